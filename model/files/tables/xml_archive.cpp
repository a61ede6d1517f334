#include "model/files/tables/xml_archive.h"

#include "model/files/workbook.h"

#include <expat.h>
#include <zip.h>

namespace hirka {
namespace {

constexpr int kMaxXmlDepth = 64;
/// Excel's longest cell is 32,767 letters.
constexpr std::size_t kMaxXmlTokenBytes = 1 << 20;
constexpr int kXmlChunkBytes = 1 << 16;
/// Real sheets pack about 10 to 1, and rows of empty formatted cells up to 50 to 1.
constexpr zip_uint64_t kMaxPackingRatio = 200;

std::string_view localName(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

/// Exceptions must not pass through Expat's C frames, so they are carried around them.
class XmlScanner {
public:
    explicit XmlScanner(const XmlHandlers& handlers) : m_handlers(handlers)
    {
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(), call<&XmlScanner::open>, call<&XmlScanner::close>);
        XML_SetCharacterDataHandler(m_parser.get(), call<&XmlScanner::addText>);
        XML_SetStartDoctypeDeclHandler(m_parser.get(), call<&XmlScanner::refuseDoctype>);
    }

    /// An empty chunk is the end. Returns false once a handler has asked to stop.
    bool feed(const char* chunk, int size)
    {
        m_sinceTagBytes += size;
        const XML_Status status = XML_Parse(m_parser.get(), chunk, size, size == 0 ? 1 : 0);
        if (m_error)
            std::rethrow_exception(m_error);
        if (!m_stopped && (status != XML_STATUS_OK || m_sinceTagBytes > kMaxXmlTokenBytes))
            throw damagedWorkbook();
        return !m_stopped;
    }

private:
    template <auto Handler, typename... Arguments>
    static void XMLCALL call(void* self, Arguments... arguments)
    {
        auto& scanner = *static_cast<XmlScanner*>(self);
        if (scanner.m_stopped)
            return;
        try {
            (scanner.*Handler)(arguments...);
        } catch (...) {
            scanner.m_error = std::current_exception();
            scanner.m_stopped = true;
        }
        if (scanner.m_stopped)
            XML_StopParser(scanner.m_parser.get(), XML_FALSE);
    }

    void open(const char* name, const char** attributes)
    {
        if (++m_depth > kMaxXmlDepth)
            throw InputError(Text::tr("The nesting is deeper than the limit of %1.").arg(kMaxXmlDepth),
                             Text::tr("Check that it is the right file."));
        passTag();
        m_handlers.open({localName(name), attributes});
    }

    void close(const char* name)
    {
        --m_depth;
        m_stopped = m_handlers.close && !m_handlers.close(localName(name), m_text);
        passTag();
    }

    void addText(const char* text, int size) { m_text.append(text, size); }

    /// No spreadsheet writes one, and its entities could multiply without end.
    void refuseDoctype(const char* /*name*/, const char* /*system*/, const char* /*id*/, int /*subset*/)
    {
        throw damagedWorkbook();
    }

    void passTag()
    {
        m_text.clear();
        m_sinceTagBytes = 0;
    }

    const XmlHandlers& m_handlers;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser{XML_ParserCreate(nullptr),
                                                                          XML_ParserFree};
    std::string m_text;
    std::size_t m_sinceTagBytes = 0;
    int m_depth = 0;
    bool m_stopped = false;
    std::exception_ptr m_error;
};

InputError unpacksTooLarge()
{
    return InputError(Text::tr("The workbook unpacks to more than the limit of %1 MB, or %2 times its size.")
                          .arg(kMaxUnpackedBytes >> 20)
                          .arg(kMaxPackingRatio),
                      Text::tr("Check that it is the right file, or split it."));
}

} // namespace

std::string_view XmlElement::attribute(std::string_view wanted) const
{
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
        if (localName(pair[0]) == wanted)
            return pair[1];
    }
    return {};
}

XmlArchive::XmlArchive(QByteArray bytes) : m_bytes(std::move(bytes)), m_zip(nullptr, zip_discard)
{
    zip_source_t* const source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    m_zip.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_zip) {
        zip_source_free(source);
        throw damagedWorkbook();
    }
}

bool XmlArchive::has(const std::string& part) const
{
    return zip_name_locate(m_zip.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void XmlArchive::scan(const std::string& part, const XmlHandlers& handlers) const
{
    zip_stat_t entry{};
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen(m_zip.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    if (!file || zip_stat(m_zip.get(), part.c_str(), ZIP_FL_NOCASE, &entry) != 0)
        throw damagedWorkbook();
    const zip_uint64_t plausible = std::max<zip_uint64_t>(kMaxPackingRatio * m_bytes.size(), 8 << 20);
    if (entry.size > std::min<zip_uint64_t>(kMaxUnpackedBytes, plausible))
        throw unpacksTooLarge();

    XmlScanner scanner(handlers);
    std::vector<char> chunk(kXmlChunkBytes);
    for (zip_uint64_t total = 0;;) {
        const zip_int64_t size = zip_fread(file.get(), chunk.data(), chunk.size());
        // The size that an archive declares may be a lie.
        if (size < 0 || (total += size) > entry.size)
            throw damagedWorkbook();
        if (handlers.progress)
            handlers.progress(static_cast<double>(total) / static_cast<double>(entry.size + 1));
        if (!scanner.feed(chunk.data(), static_cast<int>(size)) || size == 0)
            return;
    }
}

} // namespace hirka
