#include "model/files/tables/compound_file.h"
#include "model/files/tables/xls_records.h"

#include <QStringDecoder>
#include <algorithm>

namespace hirka {
namespace {

/// The name under which Qt may know a code page that is not one of ours.
QByteArray foreignCodePageName(int codePage)
{
    if (codePage == 10000 || codePage == 32768)
        return "macintosh";
    return codePage == 10007 ? "x-mac-cyrillic" : "cp" + QByteArray::number(codePage);
}

class XlsWorkbook final : public Workbook {
public:
    XlsWorkbook(const QByteArray& bytes, std::optional<Encoding> chosen)
        : m_stream(isCompoundFile(bytes)
                       ? compoundStream(bytes, {QStringLiteral("Workbook"), QStringLiteral("Book")})
                       : bytes)
    {
        const QByteArray sample = sampleNarrowText();
        m_decoder = [](QByteArrayView text) { return QString::fromLatin1(text); };
        if (sample.isEmpty())
            return;
        chooseCodePage(sample, chosen);
        readGlobals();
    }

    [[nodiscard]] std::vector<std::string> sheetNames() const override
    {
        std::vector<std::string> names;
        names.reserve(m_sheets.size());
        for (const Sheet& sheet : m_sheets)
            names.push_back(sheet.name);
        return names;
    }

    [[nodiscard]] bool isHidden(int sheet) const override { return m_sheets[sheet].hidden; }
    [[nodiscard]] int serialShiftDays() const override { return m_from1904 ? kShiftOf1904Days : 0; }
    [[nodiscard]] std::optional<Encoding> encoding() const override { return m_encoding; }

    void forEachRow(int sheet, const RowVisitor& visit) const override
    {
        // Each ends where the next begins, so that no bytes are read for many sheets.
        const qint64 start = m_sheets[sheet].offset;
        qint64 end = m_stream.size();
        for (const Sheet& other : m_sheets) {
            if (other.offset >= start && &other != &m_sheets[sheet])
                end = std::min(end, other.offset);
        }
        if (start > end)
            throw damagedWorkbook();
        xls::visitSheet({QByteArrayView(m_stream).sliced(start, end - start), m_decoder, m_version},
                        m_commons, visit);
    }

private:
    struct Sheet {
        std::string name{};
        qint64 offset = 0;
        bool hidden = false;
    };

    /// Reads the whole workbook once, and keeps the first of its one-byte strings that are not ASCII.
    QByteArray sampleNarrowText()
    {
        constexpr qsizetype kSampleBytes = 16384;
        const auto sample = std::make_shared<QByteArray>();
        m_decoder = [sample](QByteArrayView text) {
            if (sample->size() < kSampleBytes &&
                std::any_of(text.begin(), text.end(), [](char letter) { return (letter & 0x80) != 0; }))
                sample->append(text).append(' ');
            return QString::fromLatin1(text);
        };
        readGlobals();
        for (int sheet = 0; sheet < std::ssize(m_sheets) && sample->size() < kSampleBytes; ++sheet)
            forEachRow(sheet, [](const TableRow&) { return false; });
        return *sample;
    }

    /// Many programs name no code page, or a Western one, whatever they write. In BIFF8 one-byte text should
    /// be Latin, but some put Cyrillic there too. The trade's own words show it.
    void chooseCodePage(const QByteArray& sample, std::optional<Encoding> chosen)
    {
        const bool unnamed = m_codePage == 0 || m_codePage == 367 || m_codePage == 1200;
        m_encoding = chosen ? chosen : cyrillicByTradeWords(sample);
        if (!m_encoding && m_version == 8)
            return;
        if (!m_encoding && !unnamed)
            m_encoding = encodingNamed(m_codePage == 32769 ? "cp1252" : "cp" + std::to_string(m_codePage));
        if (!m_encoding && !unnamed) {
            const auto foreign =
                std::make_shared<QStringDecoder>(foreignCodePageName(m_codePage).constData());
            m_decoder = [foreign](QByteArrayView text) -> QString { return foreign->decode(text); };
            if (foreign->isValid())
                return;
        }
        const Encoding encoding = m_encoding ? *m_encoding : detectEncoding(sample);
        m_encoding = encoding;
        m_decoder = [encoding](QByteArrayView text) { return toUnicode(text, encoding); };
    }

    void readGlobals()
    {
        xls::Records records(m_stream, m_decoder);
        m_version = records.version();
        m_commons = {};
        m_formatCount = 0;
        // Before Excel 5 a file is one sheet, with its formats among its cells.
        m_sheets.assign(records.isSheet() ? 1 : 0, Sheet{});
        while (const auto id = records.next())
            readGlobal(*id, records);
        if (m_sheets.empty())
            throw damagedWorkbook();
    }

    void readGlobal(xls::RecordId id, xls::Records& records)
    {
        using xls::RecordId;
        switch (id) {
        case RecordId::FilePass:
            throw damagedWorkbook();
        case RecordId::CodePage:
            m_codePage = records.word();
            break;
        case RecordId::Date1904:
            m_from1904 = records.word() == 1;
            break;
        case RecordId::Format2:
        case RecordId::Format: {
            const int stated = id == RecordId::Format ? records.word() : 0;
            const int format = m_version >= 5 && id == RecordId::Format ? stated : m_formatCount++;
            m_commons.styles.defineFormat(format,
                                          records.text(m_version == 8 ? records.word() : records.byte()));
            break;
        }
        case RecordId::Style:
            records.skip(2);
            m_commons.styles.addStyle(records.word());
            break;
        case RecordId::Style3:
        case RecordId::Style4:
            m_commons.styles.addStyle(records.word() >> 8);
            break;
        case RecordId::BoundSheet:
            readSheetEntry(records);
            break;
        case RecordId::SharedStrings:
            // The counts that stand first are often wrong.
            for (records.skip(8); records.hasMore();)
                m_commons.strings.add(records.text(records.word()));
            break;
        default:
            break;
        }
    }

    void readSheetEntry(xls::Records& records)
    {
        const qint64 offset = records.doubleWord();
        const bool hidden = (records.byte() & 3) != 0;
        const bool holdsCells = records.byte() == 0;
        if (holdsCells && !records.isSheet() && m_sheets.size() < kMaxSheets)
            m_sheets.push_back({records.text(records.byte()), offset, hidden});
    }

    QByteArray m_stream;
    xls::NarrowDecoder m_decoder;
    std::optional<Encoding> m_encoding;
    int m_version = 0;
    int m_codePage = 0;
    int m_formatCount = 0;
    bool m_from1904 = false;
    xls::Commons m_commons;
    std::vector<Sheet> m_sheets;
};

} // namespace

std::unique_ptr<Workbook> openXls(const QByteArray& bytes, std::optional<Encoding> encoding)
{
    return std::make_unique<XlsWorkbook>(bytes, encoding);
}

} // namespace hirka
