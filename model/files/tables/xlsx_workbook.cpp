#include "model/files/tables/refusals.h"
#include "model/files/tables/serial_dates.h"
#include "model/files/tables/sheet_rows.h"
#include "model/files/tables/tag_search.h"
#include "model/files/tables/xml_archive.h"
#include "model/files/values.h"

#include <QDir>
#include <QRegularExpression>
#include <algorithm>
#include <utility>

namespace hirka {
namespace {

/// "C7" is column 2 and line 7. The column is negative without letters.
std::pair<int, int> columnAndLine(std::string_view reference)
{
    int column = 0;
    std::size_t at = 0;
    for (; at < reference.size() && at < 4 && (reference[at] | 32) >= 'a' && (reference[at] | 32) <= 'z';
         ++at)
        column = column * 26 + (reference[at] | 32) - 'a' + 1;
    return {column - 1, leadingCount(reference.substr(at)).value_or(0)};
}

/// Letters that XML cannot hold are written as "_x000D_".
void unescapeXlsxText(std::string& text)
{
    if (text.find("_x") == std::string::npos)
        return;
    static const QRegularExpression escape(QStringLiteral("_x([0-9A-Fa-f]{4})_"));
    const QString escaped = QString::fromStdString(text);
    QString plain;
    qsizetype done = 0;
    for (auto matches = escape.globalMatch(escaped); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        plain +=
            escaped.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    text = (plain + escaped.mid(done)).toStdString();
}

/// The runs of a shared or inline string, without its guide to pronunciation.
class XlsxString {
public:
    void open(std::string_view name) { m_phonetic = m_phonetic || name == "rPh"; }

    void close(std::string_view name, std::string_view text)
    {
        m_phonetic = m_phonetic && name != "rPh";
        if (name == "t" && !m_phonetic && (m_text += text).size() > kLongestCellBytes)
            throw damagedWorkbook();
    }

    [[nodiscard]] bool empty() const { return m_text.empty(); }

    std::string take()
    {
        unescapeXlsxText(m_text);
        return std::exchange(m_text, {});
    }

private:
    std::string m_text;
    bool m_phonetic = false;
};

/// What the sheets of a workbook share.
struct XlsxCommons {
    SharedStrings strings{};
    ClockStyles styles{};
    int serialShiftDays = 0;
    /// Programs that do not calculate write 0 for each result, and ask Excel to work them out.
    bool wantsCalculating = false;
};

class XlsxSheetScanner {
public:
    XlsxSheetScanner(const XlsxCommons& commons, SheetRows rows) : m_commons(commons), m_rows(std::move(rows))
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
            const int column = columnAndLine(element.attribute("r")).first;
            m_column = std::min(column < 0 ? m_column + 1 : column, kMaxTableColumns);
            m_type = element.attribute("t");
            m_ofClock = m_commons.styles.isClockStyle(element.count("s").value_or(0));
            m_value.clear();
            m_hasValue = false;
            m_hasFormula = false;
        } else if (element.name == "row") {
            m_line = std::max(element.count("r").value_or(0), m_line + 1);
            m_hidden = element.flag("hidden");
            m_column = -1;
            if (m_line > kMaxTableRows)
                throw tooManyRows();
        } else {
            m_inline.open(element.name);
        }
    }

    bool close(std::string_view name, std::string_view text)
    {
        if (name == "v") {
            m_value = text;
            m_hasValue = true;
        } else if (name == "c") {
            endCell();
        } else if (name == "row") {
            return m_rows.endRow(m_line, m_hidden, m_fractionRead);
        } else if (name == "f") {
            m_hasFormula = true;
        } else {
            m_inline.close(name, text);
        }
        return true;
    }

    [[nodiscard]] bool lacksResult() const
    {
        if (m_type == "str" || m_type == "inlineStr")
            return !m_hasValue;
        return m_value.empty() || (m_commons.wantsCalculating && m_value == "0" && m_type != "s");
    }

    void endCell()
    {
        if (!m_inline.empty())
            return m_rows.set(m_column, m_inline.take());
        if (m_hasFormula && lacksResult())
            return m_rows.set(m_column, "=?", ValueKind::Uncalculated);
        if (m_value.empty())
            return;
        if (m_type.empty() || m_type == "n")
            return m_rows.setNumber(m_column, m_value, m_ofClock);
        if (m_type == "s")
            return m_rows.set(m_column, m_commons.strings.at(leadingCount(trimmed(m_value)).value_or(-1)));
        if (m_type == "b")
            return m_rows.setTruth(m_column, m_value == "1" || m_value == "true");
        if (const auto serial = m_type == "d" ? serialOfIsoMoment(m_value) : std::nullopt)
            return m_rows.setNumber(m_column, *serial - (*serial < 2 ? 0 : m_commons.serialShiftDays), true);
        unescapeXlsxText(m_value);
        m_rows.set(m_column, m_value, m_type == "e" ? ValueKind::Error : ValueKind::Text);
    }

    const XlsxCommons& m_commons;
    SheetRows m_rows;
    double m_fractionRead = 0;
    int m_line = 0;
    bool m_hidden = false;
    int m_column = -1;
    std::string m_type;
    std::string m_value;
    XlsxString m_inline;
    bool m_ofClock = false;
    bool m_hasValue = false;
    bool m_hasFormula = false;
};

class XlsxWorkbook final : public Workbook {
public:
    explicit XlsxWorkbook(const QByteArray& bytes) : m_archive(bytes)
    {
        const std::string main = partOfType(relationsOf({}), "officeDocument", "xl/workbook.xml");
        if (!m_archive.has(main) || main.ends_with(".bin"))
            throw notAWorkbook();
        const Relations relations = relationsOf(main);
        readSheets(main, relations);
        if (m_sheets.empty())
            throw notAWorkbook();
        if (const std::string part = partOfType(relations, "sharedStrings", "xl/sharedStrings.xml");
            m_archive.has(part))
            readStrings(part);
        if (const std::string part = partOfType(relations, "styles", "xl/styles.xml"); m_archive.has(part))
            readStyles(part);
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
    [[nodiscard]] int serialShiftDays() const override { return m_commons.serialShiftDays; }

    void forEachRow(int sheet, const RowVisitor& visit) const override
    {
        const std::string& part = m_sheets[sheet].part;
        if (m_mergedSheet != sheet) {
            m_merges = readMerges(part);
            m_mergedSheet = sheet;
        }
        XlsxSheetScanner scanner(m_commons, SheetRows(visit, m_merges));
        m_archive.scan(part, scanner.handlers());
    }

private:
    struct Sheet {
        std::string name{};
        std::string part{};
        bool hidden = false;
    };
    struct Relation {
        std::string type{};
        std::string part{};
    };
    using Relations = std::map<std::string, Relation, std::less<>>;

    /// Those of the archive itself for an empty name.
    [[nodiscard]] Relations relationsOf(const std::string& owner) const
    {
        constexpr std::size_t kMaxRelations = 4096;
        const std::string folder = owner.substr(0, owner.rfind('/') + 1);
        const std::string list = folder + "_rels/" + owner.substr(folder.size()) + ".rels";
        Relations relations;
        const auto open = [&](const XmlElement& element) {
            const std::string_view type = element.attribute("Type");
            QString target =
                QString::fromStdString(std::string(element.attribute("Target"))).replace(u'\\', u'/');
            target = target.startsWith(u'/') ? target.mid(1) : QString::fromStdString(folder) + target;
            if (element.name == "Relationship" && relations.size() < kMaxRelations)
                relations.emplace(element.attribute("Id"),
                                  Relation{std::string(type.substr(type.rfind('/') + 1)),
                                           QDir::cleanPath(target).toStdString()});
        };
        if (m_archive.has(list))
            m_archive.scan(list, {.open = open});
        return relations;
    }

    static std::string partOfType(const Relations& relations, std::string_view type, const char* usual)
    {
        const auto found = std::find_if(relations.begin(), relations.end(),
                                        [&](const auto& entry) { return entry.second.type == type; });
        return found == relations.end() ? usual : found->second.part;
    }

    void readSheets(const std::string& part, const Relations& relations)
    {
        const auto addSheet = [&](const XmlElement& element, const Relation& relation) {
            const bool known = std::any_of(m_sheets.begin(), m_sheets.end(),
                                           [&](const Sheet& sheet) { return sheet.part == relation.part; });
            const std::string_view state = element.attribute("state");
            if (relation.type == "worksheet" && !known && m_sheets.size() < kMaxSheets)
                m_sheets.push_back({std::string(element.attribute("name")), relation.part,
                                    state == "hidden" || state == "veryHidden"});
        };
        const auto open = [&](const XmlElement& element) {
            if (element.name == "workbookPr" && element.flag("date1904"))
                m_commons.serialShiftDays = kShiftOf1904Days;
            else if (element.name == "calcPr")
                m_commons.wantsCalculating = element.flag("fullCalcOnLoad");
            else if (const auto relation = relations.find(element.attribute("id"));
                     element.name == "sheet" && relation != relations.end())
                addSheet(element, relation->second);
        };
        m_archive.scan(part, {.open = open});
    }

    void readStrings(const std::string& part)
    {
        XlsxString string;
        const auto close = [&](std::string_view name, std::string_view text) {
            string.close(name, text);
            if (name == "si")
                m_commons.strings.add(string.take());
            return true;
        };
        m_archive.scan(
            part, {.open = [&](const XmlElement& element) { string.open(element.name); }, .close = close});
    }

    void readStyles(const std::string& part)
    {
        bool ofCells = false;
        const auto open = [&](const XmlElement& element) {
            ofCells = ofCells || element.name == "cellXfs";
            if (element.name == "numFmt")
                m_commons.styles.defineFormat(element.count("numFmtId").value_or(0),
                                              element.attribute("formatCode"));
            else if (element.name == "xf" && ofCells)
                m_commons.styles.addStyle(element.count("numFmtId").value_or(0));
        };
        m_archive.scan(part, {.open = open, .close = [](std::string_view name, std::string_view) {
                                  return name != "cellXfs";
                              }});
    }

    /// They stand after the cells, which are far quicker to unpack twice than to parse twice. On the way the
    /// rows are counted.
    [[nodiscard]] std::vector<MergedRange> readMerges(const std::string& part) const
    {
        std::vector<MergedRange> merges;
        const auto open = [&](const XmlElement& element) {
            const std::string_view range = element.attribute("ref");
            const auto first = columnAndLine(range);
            const auto last = columnAndLine(range.substr(range.find(':') + 1));
            merges.push_back({first.second, last.second, first.first, last.first});
            if (std::ssize(merges) > 2 * kMaxTableRows)
                throw tooManyRows();
        };
        const auto close = [](std::string_view name, std::string_view) { return name != "mergeCells"; };
        RowCounter rows("row");
        m_archive.scanFrom(part, "mergeCells", {.open = open, .close = close},
                           [&](std::string_view chunk) { rows.feed(chunk); });
        return merges;
    }

    XmlArchive m_archive;
    XlsxCommons m_commons;
    std::vector<Sheet> m_sheets;
    mutable int m_mergedSheet = -1;
    mutable std::vector<MergedRange> m_merges; ///< of the sheet that was read last
};

} // namespace

std::unique_ptr<Workbook> openXlsx(const QByteArray& bytes)
{
    return std::make_unique<XlsxWorkbook>(bytes);
}

} // namespace hirka
