#include "tests/model/files/made_sheets.h"
#include "tests/model/files/traffic_reading.h"
#include "tests/model/files/xlsx_maker.h"

#include <bit>

namespace hirka::test {
namespace {

/// A line for each row. A letter before a cell gives its kind, unless it is text; "^" marks a merged one.
std::string cellsOf(const QByteArray& bytes, int sheet = 0)
{
    const TableFile table(
        bytes, [](std::string_view) { return false; }, sheet);
    std::string text;
    table.workbook().forEachRow(sheet, [&](const TableRow& row) {
        text += std::to_string(row.line) + (row.hidden ? " hidden" : "");
        for (int column = 0; column < std::ssize(row.cells); ++column) {
            text += std::string("|") + (row.nature(column).merged ? "^" : "") +
                    std::array{"", "n:", "c:", "e:", "u:"}[static_cast<int>(row.nature(column).kind)];
            text += row.cells[column];
        }
        text += '\n';
        return true;
    });
    return text;
}

QByteArray xlsOf(const QByteArray& globals, const QByteArray& cells, int version = 0x0600)
{
    const auto begin = [&](int type) { return xlsRecord(0x0809, bytesOf(version, 2) + bytesOf(type, 6)); };
    const auto start = [&](qsizetype offset) -> QByteArray {
        return begin(5) + xlsRecord(0x0085, bytesOf(offset, 8)) + globals + xlsRecord(0x000A);
    };
    return compoundFileOf("WORKBOOK", start(start(0).size()) + begin(0x10) + cells + xlsRecord(0x000A));
}

QByteArray hexRecord(int id, const char* hex)
{
    return xlsRecord(id, QByteArray::fromHex(hex));
}

QByteArray odsOf(const QByteArray& rows)
{
    return zipped({{"content.xml",
                    "<office:spreadsheet><table:table>" + rows + "</table:table></office:spreadsheet>"}});
}

} // namespace

TEST(Workbooks, ACellMeansTheSameInEveryFormat)
{
    MadeSheet sheet =
        sheetOf({{" Поїзд <&> ", 84.3, -7, clockCell(46095.5), clockCell(1.25)},
                 {formulaWith(70.5), formulaWith("пв"), formulaWith(""), errorCell(), uncalculatedCell()},
                 {},
                 {mergedCell(clockCell(46095), 3), mergedCell("wide", 2, 2), "", 1},
                 {"", "", "", 2},
                 {"", "", "", ""},
                 {"", "", "", 3}});
    sheet.rows[4].hidden = true;
    for (const MadeFormat format : kWorkbookFormats) {
        EXPECT_EQ(cellsOf(written({sheet}, format)), "1|Поїзд <&>|n:84.3|n:-7|c:46095.5|c:1.25\n"
                                                     "2|n:70.5|пв||e:#N/A|u:=?\n"
                                                     "4|c:46095|wide|^|n:1\n"
                                                     "5 hidden|^c:46095|^wide|^|n:2\n"
                                                     "7||||n:3\n")
            << static_cast<int>(format);
    }
}

TEST(Workbooks, AHiddenSheetIsReadOnlyWhenItIsChosen)
{
    MadeSheets sheets{sheetOf({{"train", "arrival", "wagons"}, {1, "7:00", 5}}),
                      sheetOf({{"arrival"}, {"8:00"}})};
    sheets[0].name = "Старе";
    sheets[0].hidden = true;
    for (const MadeFormat format : kWorkbookFormats) {
        const QByteArray bytes = written(sheets, format);
        EXPECT_EQ(arrivalsOf(bytes), "01-01T08:00 ");
        EXPECT_EQ(arrivalsOf(bytes, {.sheet = 0}), "01-01T07:00 ");
        EXPECT_TRUE(tells(inspected(bytes), AccountTopic::Source, "not read: “Старе” (hidden)."));
    }
}

TEST(Xls, ReadsEveryKindOfNumberAndTruth)
{
    const QByteArray cells =
        hexRecord(0x027E, "0000 0000 0000 0000f03f") + hexRecord(0x027E, "0000 0100 0000 e6ffffff") +
        hexRecord(0x00BD, "0100 0100 0000 e7c00000 0000 0100f03f 0200") +
        hexRecord(0x0205, "0200 0000 0000 0100") + hexRecord(0x0205, "0200 0100 0000 0701") +
        hexRecord(0x0006, "0200 0200 0000 010000000000ffff");
    EXPECT_EQ(cellsOf(xlsOf({}, cells)), "1|n:1|n:-7\n2||n:123.45|n:0.01\n3|TRUE|e:#DIV/0!|FALSE\n");
}

TEST(Xls, FollowsAStringThatChangesItsWidthBetweenRecords)
{
    // "abпв" has a formatting run, which lies in a third record before "z". The counts are wrong.
    const QByteArray strings = hexRecord(0x00FC, "01000000 01000000 0400 08 0100 6162") +
                               hexRecord(0x003C, "01 3f04 3204") + hexRecord(0x003C, "00000000 0100 00 7a");
    const QByteArray cells =
        hexRecord(0x00FD, "0000 0000 0000 00000000") + hexRecord(0x00FD, "0000 0100 0000 01000000");
    EXPECT_EQ(cellsOf(xlsOf(strings, cells)), "1|abпв|z\n");
}

TEST(Xls, HonoursTheCodePageUnlessTheWordsOrTheUserSayOtherwise)
{
    const auto book = [](int codePage, const QByteArray& text) {
        return xlsOf(xlsRecord(0x0042, bytesOf(codePage, 2)),
                     xlsRecord(0x0204, bytesOf(0, 6) + bytesOf(text.size(), 2) + text), 0x0500);
    };
    EXPECT_EQ(cellsOf(book(866, inCodePage("Одесса", 1))), "1|Одесса\n");
    EXPECT_EQ(cellsOf(book(1252, "K\xF6ln")), "1|Köln\n");
    EXPECT_EQ(cellsOf(book(1252, inCodePage("Номер поезда", 1))), "1|Номер поезда\n");
    EXPECT_EQ(
        inspected(book(1252, "\xCA\xE8\xBF\xE2"), {.encoding = Encoding::Windows1251}).layout.headers.at(0),
        "Київ");
}

TEST(Xls, ReadsTheBareRecordsOfExcel2)
{
    const QByteArray stream = hexRecord(0x0009, "0200 1000") +
                              xlsRecord(0x001E, "\1"
                                                "0") +
                              xlsRecord(0x001E, "\4h:mm") + hexRecord(0x0004, "0000 0000 000000 02 6869") +
                              hexRecord(0x0002, "0000 0100 000000 3808") +
                              xlsRecord(0x0003, QByteArray::fromHex("0000 0200 000100") +
                                                    bytesOf(std::bit_cast<std::uint64_t>(0.25), 8)) +
                              xlsRecord(0x000A);
    EXPECT_EQ(cellsOf(stream), "1|hi|n:2104|c:0.25\n");
    EXPECT_TRUE(names(inspected(stream.chopped(4)).faults, 0, "damaged"));
}

TEST(Xls, ReadsAFileWhoseSectorsOutgrowTheHeadersList)
{
    const QByteArray filler = xlsRecord(0x00EB, QByteArray(8000, 'x')).repeated(2100);
    EXPECT_EQ(cellsOf(xlsOf(filler, hexRecord(0x027E, "0000 0000 0000 0000f03f"))), "1|n:1\n");
}

TEST(Xls, RefusesAPasswordACircleOfSectorsAndAMissingString)
{
    EXPECT_TRUE(names(inspected(xlsOf(hexRecord(0x002F, "0000"), {})).faults, 0, "password"));
    EXPECT_TRUE(
        names(inspected(xlsOf({}, hexRecord(0x00FD, "0000 0000 0000 05000000"))).faults, 0, "damaged"));
    // The directory is sector 1, and the table of sectors the last.
    QByteArray circle = xlsOf({}, {});
    EXPECT_TRUE(names(inspected(circle.replace(circle.size() - 508, 4, bytesOf(1, 4))).faults, 0, "damaged"));
}

TEST(Xlsx, ReadsStringsAndDatesHoweverTheyAreStored)
{
    const QByteArray sheet =
        "<x:s><x:row><x:c t='s'><x:v>0</x:v></x:c><x:c t='d'><x:v>2026-03-14T12:00:00Z</x:v></x:c>"
        "<x:c t='b'><x:v>1</x:v></x:c><x:c t='str'><x:v>mergeCells</x:v></x:c></x:row><x:row><x:c "
        "r='b2'><x:v>1E-3</x:v></x:c></x:row>"
        "<x:mergeCells><x:mergeCell ref='A1:A2'/></x:mergeCells></x:s>";
    const QByteArray strings =
        "<sst><si><r><t>a_x0009_</t></r><r><t>_x005F_x0041_</t></r><rPh><t>no</t></rPh></si></sst>";
    EXPECT_EQ(cellsOf(xlsxOf(sheet, strings)),
              "1|a\t_x0041_|c:46095.5|TRUE|mergeCells\n2|^a\t_x0041_|n:0.001\n");
}

TEST(Xlsx, AZeroIsNoResultWhereTheWriterAsksForCalculation)
{
    const QByteArray sheet =
        "<s><row><c><f>1+1</f><v>0</v></c><c><f>1+1</f><v>2</v></c><c><v>0</v></c></row></s>";
    EXPECT_EQ(cellsOf(xlsxOf(sheet)), "1|n:0|n:2|n:0\n");
    EXPECT_EQ(cellsOf(xlsxOf(sheet, "<sst/>", 1, "<calcPr fullCalcOnLoad='1'/>")), "1|u:=?|n:2|n:0\n");
}

TEST(Ods, UnfoldsRepeatsAndPassesOverComments)
{
    EXPECT_EQ(cellsOf(odsOf(
                  "<table:table-row table:number-rows-repeated='2'/><table:table-row-group>"
                  "<table:table-row table:number-rows-repeated='2'><table:table-cell "
                  "table:number-columns-repeated='2'>"
                  "<office:annotation><text:p>no</text:p></office:annotation><text:p>a<text:s text:c='2'/>"
                  "<text:span>b</text:span>c</text:p></table:table-cell></table:table-row></"
                  "table:table-row-group>")),
              "3|a  bc|a  bc\n4|a  bc|a  bc\n");
}

TEST(WebPages, GiveTheirTablesAndTitlesAsRows)
{
    const QByteArray page =
        "<html><head><title>no</title><style>td{}</style><script>a='<td>no'</script></head><h1>За\n"
        "  день</h1><table><tr><td><table><tr><th>Час<br>прибуття<th colspan=2>a&amp;b&#33;<th>c<!-- no -->"
        "<tr><td x:num='46095.5'>12:00<td x:num='92.46'>92<td><b>1</b>2<span "
        "hidden>no</span></table></table>End";
    EXPECT_EQ(cellsOf(page), "1|За день\n3|Час прибуття|a&b!|^|c\n4|c:46095.5|n:92.46|12\n5|End\n");
    EXPECT_EQ(cellsOf("<meta charset=koi8-r><table><tr><td>" + inCodePage("Ока", 2)), "1|Ока\n");
}

TEST(XmlSpreadsheets, CountCellsPastMergesAndPassOverComments)
{
    const QByteArray text =
        "<?xml version='1.0' encoding='windows-1251'?><Workbook><Worksheet><Row ss:Index='2'>"
        "<Cell ss:MergeDown='1'><Data "
        "ss:Type='String'>\xEF<B>\xE2</B></Data><Comment><Data>no</Data></Comment></Cell></Row>"
        "<Row><Cell><Data ss:Type='Boolean'>1</Data></Cell></Row></Worksheet></Workbook>";
    EXPECT_EQ(cellsOf(text), "2|пв\n3|^пв|TRUE\n");
}

TEST(Limits, RefuseAFewBytesThatStandForTooMany)
{
    const auto repeated = [](const char* rows, const char* columns) {
        return odsOf(QByteArray("<table:table-row table:number-rows-repeated='") + rows +
                     "'><table:table-cell table:number-columns-repeated='" + columns +
                     "'><text:p>words</text:p></table:table-cell></table:table-row>");
    };
    EXPECT_TRUE(names(inspected(repeated("99999999999", "1")).faults, 0, "limit of 2000000 rows"));
    EXPECT_TRUE(names(inspected(repeated("1000000", "99999999999")).faults, 0, "unpacks to more than"));
    EXPECT_TRUE(names(inspected(QByteArray("<div>").repeated(300)).faults, 0, "nesting"));
    EXPECT_TRUE(
        names(inspected("<Workbook>" + QByteArray("<Worksheet/>").repeated(300) + "</Workbook>").faults, 0,
              "256 sheets"));
    EXPECT_TRUE(
        names(inspected("arrival,cut,wagons,mass,track\n" + QByteArray("8:00,1,200,9000,3\n").repeated(10001))
                  .faults,
              0, "limit of 2000000 wagons"));
}

/// Their first rows are faulty markup, which would be met first if the rows were parsed.
TEST(Workbooks, TooManyRowsAreRefusedBeforeAnyIsParsed)
{
    const auto rows = [](const char* row) { return QByteArray(row).repeated(kMaxTableRows + 1); };
    for (const QByteArray& file : {xlsxOf("<worksheet><a></b>" + rows("<row/>"), "<sst/>", 0),
                                   "<html>" + QByteArray("<div>").repeated(300) + rows("<TR>")})
        EXPECT_TRUE(names(inspected(file).faults, 0, "limit of 2000000 rows"));
}

TEST(Workbooks, ATagOfEndlessAttributesIsRefused)
{
    QByteArray many;
    for (int attribute = 0; attribute < 100'000; ++attribute)
        many += "a" + QByteArray::number(attribute) + (attribute % 2 == 0 ? "='>'" : " ");
    const QByteArray table = "<table><tr><td>train<td>arrival<tr><td>1<td>8:00</table>";
    EXPECT_TRUE(names(inspected("<html><p " + many + ">" + table).faults, 0, "100 attributes"));
    const QByteArray words = QByteArray("word ").repeated(200);
    EXPECT_EQ(inspected("<html><script>if (a <b " + words + ") {}</script><!-- <p " + words +
                        " --><p title='" + words + "'>" + table)
                  .trains.size(),
              1U);
}

} // namespace hirka::test
