// A workbook is made here, in memory. Debian's libxlsxwriter prints numbers by the system's locale, and
// does not notice a failed write to its temporary files.

#include "model/base/fault.h"
#include "model/files/table_export.h"
#include "model/files/table_export_cell.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>
#include <algorithm>
#include <memory>
#include <zip.h>

namespace hirka {
namespace {

constexpr qsizetype kLongestCell = 32767;
constexpr qsizetype kMostSheetRows = 1 << 20;
constexpr qsizetype kMostSheetColumns = 1 << 14;

constexpr const char* kSheetNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
constexpr const char* kLinkNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Cell style 1 is a heading, and 2 a date with its time.
constexpr const char* kCellStyles =
    R"(<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy-mm-dd hh:mm:ss"/></numFmts>)"
    R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
    R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
    R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
    R"(<fill><patternFill patternType="gray125"/></fill></fills>)"
    R"(<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>)"
    R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>)"
    R"(<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>)"
    R"(<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>)"
    R"(<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>)"
    R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

/// The heading stays in sight, and in a table wider than a screen the first column too.
QByteArray frozenPaneXml(qsizetype columns)
{
    constexpr qsizetype kColumnsInSight = 12;
    const QByteArray pane = columns > kColumnsInSight
                                ? R"(xSplit="1" topLeftCell="B2" activePane="bottomRight")"
                                : R"(topLeftCell="A2" activePane="bottomLeft")";
    return R"(<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" state="frozen" )" + pane +
           "/></sheetView></sheetViews>";
}

struct ZippedPart {
    QByteArray path{};
    QByteArray xml{};
};

QByteArray xmlDocument(const QByteArray& root, const QByteArray& space, const QByteArray& content)
{
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<" + root + " xmlns=\"" + space +
           "\">" + content + "</" + root + '>';
}

/// Never parts the two halves of one character.
QString firstCharacters(const QString& words, qsizetype most)
{
    return words.left(words.size() > most && words[most].isLowSurrogate() ? most - 1 : most);
}

/// The format spells a character that XML cannot hold as _xHHHH_, so text that looks so is escaped too.
QByteArray sheetWords(const QString& words)
{
    static const QRegularExpression lookalike(QStringLiteral("_(?=x[0-9A-Fa-f]{4}_)"));
    const QString escaped = words.toHtmlEscaped().replace(lookalike, QStringLiteral("_x005F_"));
    QString xml;
    for (const QChar character : escaped) {
        const char16_t code = character.unicode();
        if (code == u'\r')
            xml += u"&#13;";
        else if ((code < u' ' && code != u'\t' && code != u'\n') || code >= 0xFFFE)
            xml += QString::asprintf("_x%04X_", code);
        else
            xml += character;
    }
    return xml.toUtf8();
}

/// Excel allows 31 characters, bars some, keeps "History" for itself, and wants each name once.
QStringList namesOfSheets(const std::vector<Table>& tables)
{
    static const QRegularExpression barred(QStringLiteral(R"([\[\]:*?/\\'\x00-\x1F\x{FFFE}\x{FFFF}])"));
    QStringList taken{QStringLiteral("History")};
    for (const Table& table : tables) {
        const QString title =
            firstCharacters(QString(table.title).replace(barred, QStringLiteral(" ")).simplified(), 27);
        QString name = title;
        for (int copy = 1; name.isEmpty() || taken.contains(name, Qt::CaseInsensitive); ++copy)
            name = (title + u' ' + QString::number(copy)).trimmed();
        taken << name;
    }
    return taken.mid(1);
}

/// "A1" for row 0 and column 0.
QByteArray cellAddress(qsizetype row, qsizetype column)
{
    QByteArray letters;
    for (; column >= 0; column = column / 26 - 1)
        letters.prepend(static_cast<char>('A' + column % 26));
    return letters + QByteArray::number(row + 1);
}

/// The texts of all sheets, each once. A cell holds the index of its own.
class SharedWords {
public:
    qsizetype indexOf(const QString& words)
    {
        if (!m_indexes.contains(words)) {
            m_indexes.insert(words, m_indexes.size());
            m_xml += "<si><t xml:space=\"preserve\">" + sheetWords(firstCharacters(words, kLongestCell)) +
                     "</t></si>";
        }
        return m_indexes.value(words);
    }

    [[nodiscard]] const QByteArray& xml() const { return m_xml; }

private:
    QHash<QString, qsizetype> m_indexes;
    QByteArray m_xml;
};

double serialDays(const QDateTime& moment)
{
    return static_cast<double>(QDate(1899, 12, 30).daysTo(moment.date())) +
           moment.time().msecsSinceStartOfDay() / 86400e3;
}

QByteArray cellXml(qsizetype row, qsizetype column, const QVariant& cell, SharedWords& words)
{
    const auto holding = [&](const char* attributes, const QByteArray& value) -> QByteArray {
        return "<c r=\"" + cellAddress(row, column) + '"' + attributes + "><v>" + value + "</v></c>";
    };
    const auto digits = [](double value) {
        return QByteArray::number(value, 'g', QLocale::FloatingPointShortest);
    };
    switch (kindOfCell(cell)) {
    case CellKind::Empty:
        return {};
    case CellKind::Number:
        return holding("", digits(cell.toDouble()));
    case CellKind::Flag:
        return holding(R"( t="b")", cell.toBool() ? "1" : "0");
    case CellKind::Moment:
        return holding(R"( s="2")", digits(serialDays(cell.toDateTime())));
    case CellKind::Words:
        break;
    }
    if (cell.toString().isEmpty())
        return {};
    return holding(row == 0 ? R"( s="1" t="s")" : R"( t="s")",
                   QByteArray::number(words.indexOf(cell.toString())));
}

QByteArray columnsXml(const std::vector<qsizetype>& widths)
{
    QString xml;
    for (std::size_t column = 0; column < widths.size(); ++column)
        xml += QStringLiteral(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)")
                   .arg(column + 1)
                   .arg(widths[column] + 3);
    return xml.isEmpty() ? QByteArray() : "<cols>" + xml.toUtf8() + "</cols>";
}

QByteArray sheetXml(const Table& table, SharedWords& words)
{
    QByteArray rows;
    std::vector<qsizetype> widths;
    for (qsizetype row = 0; row <= std::ssize(table.rows); ++row) {
        const QVariantList cells = row == 0 ? QVariant(table.columns).toList() : table.rows[row - 1];
        if (std::ssize(table.rows) >= kMostSheetRows || cells.size() > kMostSheetColumns)
            throw InputError(Text::tr("The table “%1” has more rows or columns than a sheet can hold.")
                                 .arg(table.title.toStdString()),
                             Text::tr("Save it as CSV."));
        widths.resize(std::max<std::size_t>(widths.size(), cells.size()), 10);
        rows += "<row r=\"" + QByteArray::number(row + 1) + "\">";
        for (qsizetype column = 0; column < cells.size(); ++column) {
            rows += cellXml(row, column, cells[column], words);
            if (kindOfCell(cells[column]) != CellKind::Number)
                widths[column] = std::clamp<qsizetype>(cells[column].toString().size(), widths[column], 60);
        }
        rows += "</row>";
    }
    return frozenPaneXml(table.columns.size()) + columnsXml(widths) + "<sheetData>" + rows + "</sheetData>";
}

QByteArray linkXml(const QByteArray& id, const char* kind, const QByteArray& target)
{
    return "<Relationship Id=\"" + id + "\" Type=\"" + kLinkNamespace + '/' + kind + "\" Target=\"" + target +
           "\"/>";
}

QByteArray contentTypeXml(const QByteArray& name, const char* kind)
{
    return "<Override PartName=\"/xl/" + name +
           "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + kind +
           "+xml\"/>";
}

std::vector<ZippedPart> workbookParts(const std::vector<Table>& tables)
{
    std::vector<ZippedPart> parts;
    QByteArray links;
    QByteArray types =
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Default Extension="xml" ContentType="application/xml"/>)" +
        contentTypeXml("workbook.xml", "sheet.main");
    // Gives the id by which the workbook refers to the part.
    const auto add = [&](const QByteArray& name, const char* kind, const char* root, const QByteArray& xml) {
        parts.push_back({"xl/" + name, xmlDocument(root, kSheetNamespace, xml)});
        QByteArray id = "rId" + QByteArray::number(std::ssize(parts));
        links += linkXml(id, kind, name);
        types += contentTypeXml(name, kind);
        return id;
    };

    const QStringList names = namesOfSheets(tables);
    SharedWords words;
    QByteArray sheets;
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QByteArray number = QByteArray::number(index + 1);
        const QByteArray id = add("worksheets/sheet" + number + ".xml", "worksheet", "worksheet",
                                  sheetXml(tables[index], words));
        sheets += "<sheet name=\"" + sheetWords(names[index]) + "\" sheetId=\"" + number + "\" xmlns:r=\"" +
                  kLinkNamespace + "\" r:id=\"" + id + "\"/>";
    }
    add("styles.xml", "styles", "styleSheet", kCellStyles);
    add("sharedStrings.xml", "sharedStrings", "sst", words.xml());

    const QByteArray package = "http://schemas.openxmlformats.org/package/2006/";
    const auto linksPart = [&](const char* path, const QByteArray& xml) {
        return ZippedPart{path, xmlDocument("Relationships", package + "relationships", xml)};
    };
    const QByteArray book = "<bookViews><workbookView/></bookViews><sheets>" + sheets + "</sheets>";
    // In the order by which programs tell a workbook from other archives.
    parts.insert(parts.begin(),
                 {{"[Content_Types].xml", xmlDocument("Types", package + "content-types", types)},
                  linksPart("_rels/.rels", linkXml("rId1", "officeDocument", "xl/workbook.xml")),
                  {"xl/workbook.xml", xmlDocument("workbook", kSheetNamespace, book)},
                  linksPart("xl/_rels/workbook.xml.rels", links)});
    return parts;
}

/// In memory, libzip fails only for want of it.
void requireZipped(bool done)
{
    if (!done)
        throw InputError(Text::tr("There is not enough memory to make the workbook."),
                         Text::tr("Save it as CSV."));
}

void zipInto(zip_source_t* target, const std::vector<ZippedPart>& parts)
{
    constexpr int kUsualCompression = 6;
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open_from_source(target, ZIP_TRUNCATE, nullptr), zip_discard);
    requireZipped(archive != nullptr);
    zip_source_keep(target);
    for (const ZippedPart& part : parts) {
        zip_source_t* const source =
            zip_source_buffer(archive.get(), part.xml.constData(), part.xml.size(), 0);
        const zip_int64_t index = zip_file_add(archive.get(), part.path.constData(), source, 0);
        if (index < 0)
            zip_source_free(source);
        requireZipped(index >= 0 &&
                      zip_set_file_compression(archive.get(), index, ZIP_CM_DEFLATE, kUsualCompression) == 0);
    }
    requireZipped(zip_close(archive.get()) == 0);
    std::ignore = archive.release();
}

QByteArray zippedBytes(const std::vector<ZippedPart>& parts)
{
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> target(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zipInto(target.get(), parts);
    zip_stat_t written{};
    requireZipped(zip_source_stat(target.get(), &written) == 0 && zip_source_open(target.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(written.size), '\0');
    requireZipped(zip_source_read(target.get(), bytes.data(), written.size) == bytes.size());
    return bytes;
}

} // namespace

QByteArray toXlsx(const std::vector<Table>& tables)
{
    // A workbook has at least one sheet.
    return zippedBytes(tables.empty() ? workbookParts({Table()}) : workbookParts(tables));
}

} // namespace hirka
