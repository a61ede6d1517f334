#include "tests/model/files/made_sheets.h"

#include "model/files/values.h"
#include "tests/model/files/xlsx_maker.h"

#include <QDateTime>
#include <set>

namespace hirka::test {
namespace {

QByteArray escaped(const std::string& text)
{
    return QString::fromStdString(text).toHtmlEscaped().toUtf8();
}

QByteArray digits(double value)
{
    return QByteArray::number(value, 'g', 17);
}

QByteArray attribute(const char* name, const QByteArray& value, bool wanted = true)
{
    return wanted ? ' ' + QByteArray(name) + "=\"" + value + '"' : QByteArray();
}

QDateTime momentOf(double days)
{
    return QDateTime({1899, 12, 30}, {0, 0}, Qt::UTC).addSecs(qRound64(days * 86400));
}

QByteArray shown(const MadeCell& cell)
{
    if (cell.kind != ValueKind::Clock)
        return QByteArray::fromStdString(cell.isNumeric() ? exactNumber(cell.value) : cell.text);
    const qint64 minutes = qRound64(cell.value * 1440);
    if (cell.value < 2)
        return QByteArray::number(minutes / 60) + ':' +
               QByteArray::number(minutes % 60).rightJustified(2, '0');
    return momentOf(cell.value).toString(u"dd.MM.yyyy H:mm").toUtf8();
}

/// Calls `write(cell, line, column, covered)` from 0, and `wrap(row, line, cells)` around each row's text.
template <typename Write, typename Wrap>
QByteArray rowsText(const MadeSheet& sheet, const Write& write, const Wrap& wrap)
{
    QByteArray text;
    std::set<std::pair<int, int>> covered;
    for (int line = 0; line < std::ssize(sheet.rows); ++line) {
        QByteArray cells;
        for (int column = 0; column < std::ssize(sheet.rows[line].cells); ++column) {
            const MadeCell& cell = sheet.rows[line].cells[column];
            cells += write(cell, line, column, covered.contains({line, column}));
            for (int part = 1; part < cell.lines * cell.columns; ++part)
                covered.emplace(line + part / cell.columns, column + part % cell.columns);
        }
        text += wrap(sheet.rows[line], line, cells);
    }
    return text;
}

QByteArray xlsxSheet(const MadeSheet& sheet)
{
    const auto place = [](int line, int column) -> QByteArray {
        return static_cast<char>('A' + column) + QByteArray::number(line + 1);
    };
    QByteArray merges;
    const auto write = [&](const MadeCell& cell, int line, int column, bool) -> QByteArray {
        if (cell.lines * cell.columns > 1)
            merges += "<mergeCell" +
                      attribute("ref", place(line, column) + ':' +
                                           place(line + cell.lines - 1, column + cell.columns - 1)) +
                      "/>";
        const QByteArray start =
            "<c" + attribute("r", place(line, column)) + attribute("s", "1", cell.kind == ValueKind::Clock);
        if (cell.kind == ValueKind::Text && !cell.formula)
            return start + " t=\"inlineStr\"><is><t>" + escaped(cell.text) + "</t></is></c>";
        return start + attribute("t", "str", cell.kind == ValueKind::Text) +
               attribute("t", "e", cell.kind == ValueKind::Error) +
               (cell.formula ? "><f>Z9</f><v>" : "><v>") +
               (cell.isNumeric() ? digits(cell.value) : escaped(cell.text)) + "</v></c>";
    };
    const QByteArray rows =
        rowsText(sheet, write, [](const MadeRow& row, int line, const QByteArray& cells) -> QByteArray {
            return "<row" + attribute("r", QByteArray::number(line + 1)) +
                   attribute("hidden", "1", row.hidden) + '>' + cells + "</row>";
        });
    return "<worksheet><sheetData>" + rows + "</sheetData><mergeCells>" + merges +
           "</mergeCells></worksheet>";
}

/// The parts have unusual names, which only the relationships lead to.
QByteArray asXlsx(const MadeSheets& sheets)
{
    std::map<std::string, QByteArray> parts{
        {"_rels/.rels", "<r><Relationship Id='1' Type='x/officeDocument' Target='/book/main.xml'/></r>"},
        {"book/looks.xml",
         "<s><numFmts><numFmt numFmtId='164' formatCode='0.0\"days\"'/><numFmt numFmtId='165' "
         "formatCode='[h]'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf "
         "numFmtId='164'/><xf numFmtId='165'/></cellXfs></s>"}};
    QByteArray list = "<sheet name='Chart' r:id='chart'/>";
    QByteArray relations = "<Relationship Id='chart' Type='x/chartsheet' Target='chart.xml'/>"
                           "<Relationship Id='looks' Type='x/styles' Target='looks.xml'/>";
    for (const MadeSheet& sheet : sheets) {
        const QByteArray id = QByteArray::number(parts.size());
        list += "<sheet" + attribute("name", escaped(sheet.name)) + attribute("r:id", id) +
                attribute("state", "hidden", sheet.hidden) + "/>";
        relations += "<Relationship Type='x/worksheet'" + attribute("Id", id) +
                     attribute("Target", "../Page%20" + id) + "/>";
        parts["page " + id.toStdString()] = xlsxSheet(sheet);
    }
    parts["book/main.xml"] = "<workbook>" + list + "</workbook>";
    parts["book/_rels/main.xml.rels"] = "<r>" + relations + "</r>";
    return zipped(parts);
}

QByteArray odsCell(const MadeCell& cell, int /*line*/, int /*column*/, bool covered)
{
    if (covered)
        return "<table:covered-table-cell/>";
    QByteArray value;
    if (cell.kind == ValueKind::Number)
        value = attribute("office:value-type", "float") + attribute("office:value", digits(cell.value));
    else if (cell.kind == ValueKind::Clock && cell.value < 2)
        value = attribute("office:value-type", "time") +
                attribute("office:time-value", "PT" + shown(cell).replace(':', 'H') + "M00S");
    else if (cell.kind == ValueKind::Clock)
        value =
            attribute("office:value-type", "date") +
            attribute("office:date-value", momentOf(cell.value).toString(u"yyyy-MM-ddTHH:mm:ss").toUtf8());
    else if (cell.kind != ValueKind::Uncalculated && !cell.isEmpty())
        value = attribute("office:value-type", "string") +
                attribute("calcext:value-type", "error", cell.kind == ValueKind::Error);
    return "<table:table-cell" + value + attribute("table:formula", "of:=[.Z9]", cell.formula) +
           attribute("table:number-rows-spanned", QByteArray::number(cell.lines), cell.lines > 1) +
           attribute("table:number-columns-spanned", QByteArray::number(cell.columns), cell.columns > 1) +
           '>' +
           (value.isEmpty() ? ""
                            : "<text:p>" + (cell.isNumeric() ? "###" : escaped(cell.text)) + "</text:p>") +
           "</table:table-cell>";
}

QByteArray asOds(const MadeSheets& sheets)
{
    QByteArray tables;
    for (const MadeSheet& sheet : sheets) {
        tables +=
            "<table:table" + attribute("table:name", escaped(sheet.name)) +
            attribute("table:style-name", "off", sheet.hidden) + '>' +
            rowsText(sheet, odsCell,
                     [](const MadeRow& row, int, const QByteArray& cells) -> QByteArray {
                         return "<table:table-row" + attribute("table:visibility", "filter", row.hidden) +
                                '>' + cells +
                                "<table:table-cell table:number-columns-repeated='16000'/></table:table-row>";
                     }) +
            "<table:table-row "
            "table:number-rows-repeated='1048000'><table:table-cell/></table:table-row></table:table>";
    }
    return zipped(
        {{"content.xml", "<d><style:style style:name='off'><style:table-properties table:display='false'/>"
                         "</style:style><office:spreadsheet>" +
                             tables + "</office:spreadsheet></d>"}});
}

QByteArray xmlCell(const MadeCell& cell, int /*line*/, int column, bool covered)
{
    if (covered || cell.isEmpty())
        return {};
    const QByteArray data =
        cell.kind == ValueKind::Clock
            ? momentOf(cell.value + (cell.value < 2 ? 1 : 0)).toString(u"yyyy-MM-ddTHH:mm:ss.000").toUtf8()
            : (cell.isNumeric() ? digits(cell.value) : escaped(cell.text));
    const char* const type =
        std::array{"String", "Number", "DateTime", "Error", ""}[static_cast<int>(cell.kind)];
    return "<Cell" + attribute("ss:Index", QByteArray::number(column + 1)) +
           attribute("ss:Formula", "=R9C9", cell.formula) +
           attribute("ss:MergeDown", QByteArray::number(cell.lines - 1), cell.lines > 1) +
           attribute("ss:MergeAcross", QByteArray::number(cell.columns - 1), cell.columns > 1) + '>' +
           (cell.kind == ValueKind::Uncalculated
                ? ""
                : "<Data" + attribute("ss:Type", type) + '>' + data + "</Data>") +
           "</Cell>";
}

QByteArray asXml(const MadeSheets& sheets)
{
    QByteArray text = "<?xml version=\"1.0\"?>\n<?mso-application progid=\"Excel.Sheet\"?>\n<Workbook>";
    for (const MadeSheet& sheet : sheets) {
        text +=
            "<Worksheet" + attribute("ss:Name", escaped(sheet.name)) + "><Table>" +
            rowsText(sheet, xmlCell,
                     [](const MadeRow& row, int, const QByteArray& cells) -> QByteArray {
                         return "<Row" + attribute("ss:Hidden", "1", row.hidden) + '>' + cells + "</Row>\n";
                     }) +
            (sheet.hidden ? "</Table><Visible>SheetHidden</Visible>" : "</Table>") + "</Worksheet>";
    }
    return text + "</Workbook>";
}

/// With no end tags, as report generators write it.
QByteArray asHtml(const MadeSheet& sheet)
{
    const auto write = [](const MadeCell& cell, int, int, bool covered) -> QByteArray {
        if (covered)
            return {};
        return "<TD" + attribute("rowspan", QByteArray::number(cell.lines), cell.lines > 1) +
               attribute("colspan", QByteArray::number(cell.columns), cell.columns > 1) + '>' +
               (cell.isEmpty() ? "&nbsp;" : escaped(shown(cell).toStdString()));
    };
    return "<html><table border=1>" +
           rowsText(sheet, write,
                    [](const MadeRow& row, int, const QByteArray& cells) -> QByteArray {
                        return "<TR" + attribute("style", "display: none", row.hidden) + '>' + cells + '\n';
                    }) +
           "</table>";
}

QByteArray asText(const MadeSheet& sheet, char separator)
{
    const auto write = [&](const MadeCell& cell, int, int column, bool) -> QByteArray {
        return QByteArray(column > 0 ? 1 : 0, separator) +
               (cell.kind == ValueKind::Number ? shown(cell).replace('.', ',') : shown(cell));
    };
    return rowsText(sheet, write, [](const MadeRow& row, int, const QByteArray& cells) {
        return row.hidden ? QByteArray() : cells + "\r\n";
    });
}

} // namespace

MadeCell clockCell(double days)
{
    MadeCell cell(days);
    cell.kind = ValueKind::Clock;
    return cell;
}

MadeCell errorCell()
{
    MadeCell cell = formulaWith("#N/A");
    cell.kind = ValueKind::Error;
    return cell;
}

MadeCell uncalculatedCell()
{
    MadeCell cell = formulaWith("");
    cell.kind = ValueKind::Uncalculated;
    return cell;
}

MadeCell formulaWith(MadeCell result)
{
    result.formula = true;
    return result;
}

MadeCell mergedCell(MadeCell cell, int lines, int columns)
{
    cell.lines = lines;
    cell.columns = columns;
    return cell;
}

MadeSheet sheetOf(const std::vector<std::vector<MadeCell>>& rows)
{
    MadeSheet sheet;
    for (const std::vector<MadeCell>& cells : rows)
        sheet.rows.push_back({cells});
    return sheet;
}

QByteArray inWindows1251(const std::string& text)
{
    QByteArray bytes;
    for (const QChar letter : QString::fromStdString(text)) {
        const qsizetype other = QStringView(u"№ІіЇїЄє").indexOf(letter);
        if (other >= 0)
            bytes += "\xB9\xB2\xB3\xAF\xBF\xAA\xBA"[other];
        else
            bytes += letter.unicode() < 128 ? letter.toLatin1()
                                            : static_cast<char>(letter.unicode() - u'А' + 0xC0);
    }
    return bytes;
}

QByteArray written(const MadeSheets& sheets, MadeFormat format)
{
    switch (format) {
    case MadeFormat::Xlsx:
        return asXlsx(sheets);
    case MadeFormat::Xls:
        return compoundFileOf("Workbook", xlsStream(sheets, false));
    case MadeFormat::Xls95:
        return compoundFileOf("Book", xlsStream(sheets, true));
    case MadeFormat::Ods:
        return asOds(sheets);
    case MadeFormat::Xml:
        return asXml(sheets);
    case MadeFormat::Html:
        return asHtml(sheets.back());
    case MadeFormat::Csv:
        return asText(sheets.back(), ';');
    case MadeFormat::Tsv1251:
        break;
    }
    return inWindows1251(asText(sheets.back(), '\t').toStdString());
}

} // namespace hirka::test
