#include "model/files/tables/xml_archive.h"
#include "model/files/values.h"
#include "model/files/workbook.h"

#include <QDir>
#include <map>

namespace hirka {
namespace {

constexpr std::size_t kMaxSheets = 256;

/// All the strings lie in one block, since a year's file holds hundreds of thousands.
class SharedStrings {
public:
    void append(std::string_view text)
    {
        if (std::ssize(m_letters) + std::ssize(m_ends) * 8 > kMaxFileBytes)
            throw tooManyRows();
        m_letters += text;
    }

    void endString()
    {
        append("");
        m_ends.push_back(m_letters.size());
    }

    [[nodiscard]] std::string_view at(std::string_view indexText) const
    {
        const int index = parseInteger(indexText).value_or(-1);
        if (index < 0 || index + 1 >= std::ssize(m_ends))
            throw damagedWorkbook();
        return std::string_view(m_letters).substr(m_ends[index], m_ends[index + 1] - m_ends[index]);
    }

private:
    std::string m_letters;
    std::vector<std::size_t> m_ends{0};
};

/// From 0: "C7" is 2. Negative without letters.
int columnOfReference(std::string_view reference)
{
    int column = 0;
    for (std::size_t at = 0; at < reference.size() && at < 4 && reference[at] >= 'A' && reference[at] <= 'Z';
         ++at)
        column = column * 26 + reference[at] - 'A' + 1;
    return column - 1;
}

class SheetScanner {
public:
    SheetScanner(const SharedStrings& strings, const RowVisitor& visit) : m_strings(strings), m_visit(visit)
    {
    }

    XmlHandlers handlers()
    {
        return {.open = [this](const XmlElement& element) { open(element); },
                .close = [this](std::string_view name, std::string_view text) { return close(name, text); },
                .progress = [this](double fraction) { m_fractionRead = fraction; }};
    }

private:
    void open(const XmlElement& element)
    {
        if (element.name == "c") {
            const int column = columnOfReference(element.attribute("r"));
            m_column = std::min(column < 0 ? m_column + 1 : column, kMaxTableColumns);
            m_shared = element.attribute("t") == "s";
        } else if (element.name == "row") {
            m_line = parseInteger(element.attribute("r")).value_or(m_line + 1);
            m_column = -1;
            m_width = 0;
            if (++m_rowCount > kMaxTableRows)
                throw tooManyRows();
        }
    }

    bool close(std::string_view name, std::string_view text)
    {
        if (name == "row") {
            m_views.clear();
            for (int column = 0; column < m_width; ++column)
                m_views.push_back(trimmed(m_cells[column]));
            return m_visit({m_line, m_views, m_fractionRead});
        }
        if ((name == "v" || name == "t") && !text.empty() && m_column >= 0 && m_column < kMaxTableColumns) {
            for (; m_width <= m_column; ++m_width)
                m_cells[m_width].clear();
            constexpr std::size_t kLongestCellBytes = 1 << 17;
            m_cells[m_column] += m_shared ? m_strings.at(text) : text;
            if (m_cells[m_column].size() > kLongestCellBytes)
                throw damagedWorkbook();
        }
        return true;
    }

    const SharedStrings& m_strings;
    const RowVisitor& m_visit;
    std::vector<std::string> m_cells = std::vector<std::string>(kMaxTableColumns);
    std::vector<std::string_view> m_views;
    int m_rowCount = 0;
    int m_line = 0;
    int m_column = -1;
    int m_width = 0;
    bool m_shared = false;
    double m_fractionRead = 0;
};

class XlsxWorkbook final : public Workbook {
public:
    explicit XlsxWorkbook(const QByteArray& bytes) : m_archive(bytes)
    {
        if (!m_archive.has("xl/workbook.xml"))
            throw InputError(Text::tr("This archive is not an XLSX workbook."),
                             Text::tr("Open it in a spreadsheet program and save it as XLSX or CSV."));
        readSheets(readRelations());
        if (m_names.empty())
            throw damagedWorkbook();
        if (!m_stringsPart.empty() && m_archive.has(m_stringsPart))
            readStrings();
    }

    [[nodiscard]] std::vector<std::string> sheetNames() const override { return m_names; }
    [[nodiscard]] int serialShiftDays() const override { return m_from1904 ? 1462 : 0; }

    void forEachRow(int sheet, const RowVisitor& visit) const override
    {
        SheetScanner scanner(m_strings, visit);
        m_archive.scan(m_parts[sheet], scanner.handlers());
    }

private:
    using Relations = std::map<std::string, std::string, std::less<>>;

    Relations readRelations()
    {
        Relations sheetParts;
        const auto open = [&](const XmlElement& element) {
            const QString target = QString::fromStdString(std::string(element.attribute("Target")));
            const std::string part =
                QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : QStringLiteral("xl/") + target)
                    .toStdString();
            if (element.attribute("Type").ends_with("/worksheet") && sheetParts.size() < kMaxSheets)
                sheetParts.emplace(element.attribute("Id"), part);
            else if (element.attribute("Type").ends_with("/sharedStrings"))
                m_stringsPart = part;
        };
        m_archive.scan("xl/_rels/workbook.xml.rels", {.open = open});
        return sheetParts;
    }

    void readSheets(Relations sheetParts)
    {
        const auto open = [&](const XmlElement& element) {
            if (const std::string_view flag = element.attribute("date1904"); !flag.empty())
                m_from1904 = flag == "1" || flag == "true";
            const auto part = sheetParts.find(element.attribute("id"));
            if (element.name == "sheet" && part != sheetParts.end()) {
                m_names.emplace_back(element.attribute("name"));
                m_parts.push_back(sheetParts.extract(part).mapped());
            }
        };
        m_archive.scan("xl/workbook.xml", {.open = open});
    }

    void readStrings()
    {
        const auto close = [&](std::string_view name, std::string_view text) {
            if (name == "t")
                m_strings.append(text);
            else if (name == "si")
                m_strings.endString();
            return true;
        };
        m_archive.scan(m_stringsPart, {.open = [](const XmlElement&) {}, .close = close});
    }

    XmlArchive m_archive;
    std::vector<std::string> m_names;
    std::vector<std::string> m_parts;
    std::string m_stringsPart = "xl/sharedStrings.xml";
    SharedStrings m_strings;
    bool m_from1904 = false;
};

} // namespace

std::unique_ptr<Workbook> openXlsx(const QByteArray& bytes)
{
    return std::make_unique<XlsxWorkbook>(bytes);
}

} // namespace hirka
