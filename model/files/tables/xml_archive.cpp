#include "model/files/tables/xml_archive.h"

#include "model/files/tables/refusals.h"
#include "model/files/tables/tag_search.h"
#include "model/files/workbook.h"

#include <zip.h>

namespace hirka {
namespace {

QByteArray archiveKey(const char* name)
{
    const QByteArray key = QByteArray::fromPercentEncoding(name).toLower().replace('\\', '/');
    return key.startsWith('/') ? key.mid(1) : key;
}

} // namespace

XmlArchive::XmlArchive(QByteArray bytes) : m_bytes(std::move(bytes)), m_zip(nullptr, zip_discard)
{
    zip_source_t* const source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    m_zip.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_zip) {
        zip_source_free(source);
        throw damagedWorkbook();
    }
    for (zip_int64_t index = 0; index < zip_get_num_entries(m_zip.get(), 0); ++index) {
        if (const char* const name = zip_get_name(m_zip.get(), index, 0))
            m_entries.emplace(archiveKey(name), index);
    }
}

bool XmlArchive::has(const std::string& part) const
{
    return m_entries.contains(archiveKey(part.c_str()));
}

void XmlArchive::unpack(const std::string& part,
                        const std::function<bool(std::string_view, double)>& take) const
{
    const auto index = m_entries.find(archiveKey(part.c_str()));
    zip_stat_t entry{};
    if (index == m_entries.end() || zip_stat_index(m_zip.get(), index->second, 0, &entry) != 0)
        throw damagedWorkbook();
    const zip_uint64_t plausible = std::max<zip_uint64_t>(kMaxPackingRatio * m_bytes.size(), 8 << 20);
    if (entry.size > std::min<zip_uint64_t>(kMaxUnpackedBytes, plausible))
        throw unpacksTooLarge();
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(m_zip.get(), index->second, 0), zip_fclose);
    if (!file)
        throw damagedWorkbook();

    std::vector<char> chunk(kXmlChunkBytes);
    for (zip_uint64_t total = 0;;) {
        const zip_int64_t size = zip_fread(file.get(), chunk.data(), chunk.size());
        // The size that an archive declares may be a lie.
        if (size < 0 || (total += size) > entry.size)
            throw damagedWorkbook();
        const double fractionRead = static_cast<double>(total) / static_cast<double>(entry.size + 1);
        if (!take({chunk.data(), static_cast<std::size_t>(size)}, fractionRead) || size == 0)
            return;
    }
}

void XmlArchive::scan(const std::string& part, const XmlHandlers& handlers) const
{
    XmlScanner scanner(handlers);
    unpack(part, [&](std::string_view chunk, double fractionRead) {
        if (handlers.progress)
            handlers.progress(fractionRead);
        return scanner.feed(chunk);
    });
}

void XmlArchive::scanFrom(const std::string& part, std::string_view element, const XmlHandlers& handlers,
                          const std::function<void(std::string_view)>& passed) const
{
    constexpr std::size_t kOverlapBytes = 64;
    XmlScanner scanner(handlers);
    std::string window;
    bool found = false;
    unpack(part, [&](std::string_view chunk, double /*fractionRead*/) {
        if (found)
            return scanner.feed(chunk);
        if (passed)
            passed(chunk);
        // A tag may lie across two chunks.
        window.erase(0, window.size() - std::min(window.size(), kOverlapBytes)).append(chunk);
        const std::size_t start = startTagAt(window, element);
        found = start != std::string_view::npos;
        return !found || scanner.feed(std::string_view(window).substr(start));
    });
}

} // namespace hirka
