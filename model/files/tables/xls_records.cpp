#include "model/files/tables/xls_records.h"

#include <QtEndian>

namespace hirka::xls {
namespace {

constexpr int kRecordHeaderBytes = 4;

bool isBegin(RecordId id)
{
    return id == RecordId::Begin || id == RecordId::Begin2 || id == RecordId::Begin3 ||
           id == RecordId::Begin4;
}

std::optional<RecordId> firstRecordId(QByteArrayView stream)
{
    if (stream.size() < kRecordHeaderBytes)
        return {};
    return static_cast<RecordId>(qFromLittleEndian<quint16>(stream.data()));
}

int versionOf(RecordId begin, int stated)
{
    if (begin != RecordId::Begin)
        return begin == RecordId::Begin2 ? 2 : (begin == RecordId::Begin3 ? 3 : 4);
    return stated >= 0x0600 ? 8 : std::max(2, stated >> 8);
}

} // namespace

bool startsWithBegin(QByteArrayView stream)
{
    // The length keeps out UTF-16 text that starts with a tab.
    const auto id = firstRecordId(stream);
    return id && isBegin(*id) && (stream[2] == 4 || stream[2] == 6 || stream[2] == 8 || stream[2] == 16) &&
           stream[3] == 0;
}

Records::Records(QByteArrayView stream, const NarrowDecoder& decoder, int version)
    : m_rest(stream), m_decoder(decoder), m_version(version)
{
    constexpr int kWorksheet = 0x0010;
    const RecordId begin = take();
    if (!isBegin(begin))
        throw damagedWorkbook();
    const int stated = versionOf(begin, word());
    m_version = version > 0 ? version : stated;
    m_isSheet = word() == kWorksheet;
}

RecordId Records::take()
{
    const auto id = firstRecordId(m_rest);
    const int size = id ? qFromLittleEndian<quint16>(m_rest.data() + 2) : 0;
    if (!id || kRecordHeaderBytes + size > m_rest.size())
        throw damagedWorkbook();
    m_body = m_rest.sliced(kRecordHeaderBytes, size);
    m_rest = m_rest.sliced(kRecordHeaderBytes + size);
    return *id;
}

std::optional<RecordId> Records::next()
{
    for (int depth = 0;;) {
        const RecordId id = take();
        if (isBegin(id))
            ++depth;
        else if (id == RecordId::End && depth-- == 0)
            return {};
        else if (id != RecordId::End && depth == 0)
            return id;
    }
}

bool Records::hasMore()
{
    while (m_body.empty() && firstRecordId(m_rest) == RecordId::Continue)
        take();
    return !m_body.empty();
}

void Records::skip(qint64 bytes)
{
    while (bytes > 0 && hasMore()) {
        const qint64 step = std::min(bytes, m_body.size());
        m_body = m_body.sliced(step);
        bytes -= step;
    }
}

int Records::byte()
{
    if (!hasMore())
        throw damagedWorkbook();
    const auto value = static_cast<unsigned char>(m_body.front());
    m_body = m_body.sliced(1);
    return value;
}

int Records::word()
{
    const int low = byte();
    return low | byte() << 8;
}

std::uint32_t Records::doubleWord()
{
    const auto low = static_cast<std::uint32_t>(word());
    return low | static_cast<std::uint32_t>(word()) << 16U;
}

std::uint64_t Records::quadWord()
{
    const std::uint64_t low = doubleWord();
    return low | std::uint64_t{doubleWord()} << 32U;
}

/// In BIFF8, each record that a string runs on into says anew how wide its letters are.
QString Records::letters(int count, bool wide)
{
    QString text;
    while (count > 0) {
        if (m_body.empty() && m_version == 8)
            wide = (byte() & 1) != 0;
        else if (!hasMore())
            throw damagedWorkbook();
        if (wide && m_body.size() == 1)
            throw damagedWorkbook();
        const auto here = static_cast<int>(std::min<qint64>(count, m_body.size() / (wide ? 2 : 1)));
        for (int letter = 0; wide && letter < here; ++letter)
            text += QChar(word());
        if (!wide) {
            text += m_decoder(m_body.first(here));
            skip(here);
        }
        count -= here;
    }
    return text;
}

std::string Records::text(int length)
{
    if (m_version < 8)
        return letters(length, false).toStdString();
    constexpr int kWide = 1;
    constexpr int kPhonetic = 4;
    constexpr int kRich = 8;
    // Some programs write no flags for an empty string at a record's end.
    const int flags = length == 0 && !hasMore() ? 0 : byte();
    const qint64 runBytes = (flags & kRich) != 0 ? 4 * word() : 0;
    const qint64 phoneticBytes = (flags & kPhonetic) != 0 ? doubleWord() : 0;
    const QString read = letters(length, (flags & kWide) != 0);
    skip(runBytes + phoneticBytes);
    return read.toStdString();
}

} // namespace hirka::xls
