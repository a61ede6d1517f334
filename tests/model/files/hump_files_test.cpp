#include "model/files/built_in.h"
#include "model/files/fuel_file.h"
#include "model/files/route_file.h"
#include "model/files/table_export.h"
#include "model/files/train_file.h"
#include "model/files/workbook.h"
#include "tests/model/files/reading.h"

#include <QDateTime>
#include <QRegularExpression>
#include <numeric>

namespace hirka::test {
namespace {

QByteArray shipped(const char* name)
{
    return readFile(QStringLiteral(":/") + name).bytes;
}

/// As a spreadsheet saves it in Ukraine.
QByteArray withSeparator(const QByteArray& text, const QString& separator)
{
    return QString(text)
        .replace(QRegularExpression("(?m)^ +"), "")
        .replace(QRegularExpression("[ ,]+"), separator)
        .replace('.', ',')
        .toUtf8();
}

} // namespace

TEST(RouteFile, ReadsTheSameHoweverItIsSaved)
{
    const QByteArray clean = shipped("humps/main.hump");
    std::vector<QByteArray> forms =
        savedForms("Основная горка\n" + QByteArray(clean).replace("TH", "тн").replace("ER", "ЕR"));
    forms.insert(forms.end(),
                 {withSeparator(clean, ";"), withSeparator(clean, "\t"), QByteArray(clean).replace('.', ','),
                  "length code marker profile\n" + clean + "\nTotal 2 400\n"});
    for (const QByteArray& form : forms)
        EXPECT_TRUE(parseRoute({form}) == *publishedRoute(Hump::Main)) << form.left(80).toStdString();
}

TEST(RouteFile, ListsEveryBrokenRowWithFileAndLine)
{
    const QByteArray broken = shipped("humps/main.hump")
                                  .replace("300.000", "NaN")
                                  .replace("1.670   0", "1.670")
                                  .replace("22.30", "22.30 x");
    const auto faults = faultsOf([&] { parseRoute({broken, "my.hump"}); });
    EXPECT_EQ(faults.size(), 3U);
    EXPECT_TRUE(names(faults, 1, "my.hump, line 1: Length: “NaN” is not a number"));
    EXPECT_TRUE(names(faults, 10, "Code: the value is missing"));
    EXPECT_TRUE(names(faults, 18, "“x”"));
    EXPECT_EQ(faultsOf([] {
                  parseRoute({shipped("humps/main.hump").replace("TH", "#"), "my.hump"});
              })
                  .at(0)
                  .file,
              "my.hump");
}

TEST(RouteFile, SavesAnUnchangedFileByteForByte)
{
    QByteArray original =
        "* Our hump\n\n" + shipped("humps/low.hump").replace("ES1", "ES1 * first switch") + "// end\n";
    original.replace('\n', "\r\n");
    EXPECT_EQ(routeText(parseRoute({original}).rows(), original), original);
}

TEST(RouteFile, KeepsCommentsAndEveryDigitThroughAnEdit)
{
    const QByteArray original = shipped("humps/main.hump")
                                    .replace("ES1", "ES1 * first switch")
                                    .replace("     8.080", "* crossing\n     8.080");
    std::vector<RouteRow> rows = parseRoute({original}).rows();
    rows[16].lengthM = 1.0 / 3;
    rows.erase(rows.begin() + 20);
    rows.insert(rows.begin() + 8, RouteRow{.lengthM = 0.1 + 0.2});
    const QByteArray text = routeText(rows, original);
    EXPECT_TRUE(text.contains("ES1  * first switch\n") && text.contains("* crossing\n"));
    EXPECT_TRUE(parseRoute({text}).rows() == rows);
    EXPECT_TRUE(parseRoute({routeText(rows)}).rows() == rows);
}

TEST(TrainFile, ReadsThePublishedTrain)
{
    const Train& train = publishedTrain();
    EXPECT_EQ(train.cuts.size(), 35U);
    EXPECT_EQ(train.wagons.size(), 57U);
    EXPECT_DOUBLE_EQ(massT(train.wagons), 3869);
    EXPECT_TRUE((train.cuts[1] == TrainCut{2, 1, 8, 1021}));
    EXPECT_TRUE((train.wagons[2] ==
                 Wagon{.type = WagonType::Flat, .plainBearings = true, .grossT = 42, .w0 = 3.6, .track = 8}));
}

TEST(TrainFile, ReadsTheSameHoweverItIsSaved)
{
    const QByteArray clean = shipped("trains/train-57.txt");
    const QByteArray bare = QString(clean).remove(QRegularExpression("(?m)^\\*.*\n")).toUtf8();
    std::vector<QByteArray> forms = savedForms(bare);
    for (const QByteArray& form : savedForms(QString(bare).toUpper().toUtf8()))
        forms.push_back(form);
    forms.insert(forms.end(),
                 {withSeparator(clean, ";"), withSeparator(clean, "\t"),
                  "Train 2104\n" + clean + "Итого 57 3869",
                  QByteArray(clean).replace("1021", "1 021").replace("4р", "4p").replace("пв", "gondola")});
    for (const QByteArray& form : forms)
        EXPECT_TRUE(parseTrain({form, "train-57.txt"}) == publishedTrain()) << form.left(80).toStdString();
}

TEST(TrainFile, ListsEveryFault)
{
    const auto faults =
        faultsOf([] { parseTrain({"2 31 700\nxx 4р 40 1\n1 3 700\nпв 4z nan 1\n1 3\nпв 4р 900\n"}, 30); });
    EXPECT_TRUE(names(faults, 1, "no track 31"));
    EXPECT_TRUE(names(faults, 1, "count is 2"));
    EXPECT_TRUE(names(faults, 2, "“xx” is not a wagon type"));
    EXPECT_TRUE(names(faults, 4, "“4z”"));
    EXPECT_TRUE(names(faults, 4, "“nan”"));
    EXPECT_TRUE(names(faults, 6, "900"));
    EXPECT_TRUE(names(faultsOf([] { parseTrain({"* nothing\n"}); }), 0, "no train"));
}

TEST(TrainFile, ReadsBackWhatItWrites)
{
    Train train = publishedTrain();
    train.wagons[0] = {.type = WagonType::Hopper,
                       .noHump = true,
                       .axles = 8,
                       .grossT = 100.0 / 3,
                       .track = 3,
                       .number = 60123452};
    train.cuts[0].aimM.reset();
    EXPECT_TRUE(parseTrain({trainText(train), "train-57.txt"}) == train);
}

TEST(Locomotives, PullHarderOnEachNotchAndNeverBeyondTheirPower)
{
    for (const auto& [key, powerKw] : {std::pair{"chme3", 993}, {"tem2", 885}}) {
        const Locomotive engine = builtInLocomotive(key);
        for (std::size_t at = 0; at < engine.effortSpeedsKmh.size(); ++at) {
            EXPECT_LE(engine.effortTf.back()[at] * 9.81 * engine.effortSpeedsKmh[at] / 3.6,
                      0.73 * powerKw + 1);
            for (int notch = 1; notch < kNotches; ++notch)
                EXPECT_GE(engine.effortTf[notch][at], engine.effortTf[notch - 1][at]);
        }
    }
    EXPECT_TRUE(names(faultsOf([] { builtInLocomotive("tem3"); }), 0, "Did you mean “tem2”"));
}

TEST(FuelFile, ReadsThePublishedTrainsHoweverTheyAreSaved)
{
    const QByteArray clean = shipped("measurements/fuel-17-trains.csv");
    std::vector<QByteArray> forms = savedForms(clean);
    forms.push_back("Замеры\n\n" + withSeparator(clean, ";").replace(";3124;", ";3 124;") +
                    "Итого;;;;;110,54\n");
    for (const QByteArray& form : forms) {
        const FuelMeasurements read = parseFuelMeasurements({form});
        ASSERT_EQ(read.trains.size(), 17U);
        ASSERT_EQ(read.models.size(), 5U);
        EXPECT_NEAR(std::accumulate(read.models[4].kg.begin(), read.models[4].kg.end(), 0.0), 110.7, 0.06);
        EXPECT_EQ(read.trains[0].grossT, 3124);
        EXPECT_EQ(read.trains[16].measuredFuelKg, 10.12);
    }
}

TEST(FuelFile, NeedsOnlyFuelAndWork)
{
    const FuelMeasurements read = parseFuelMeasurements({"Робота, ткм;Витрата палива, кг\n10,2;6,89 кг\n"});
    EXPECT_EQ(read.trains.at(0).workTkm, 10.2);
    EXPECT_EQ(read.trains.at(0).measuredFuelKg, 6.89);
    EXPECT_TRUE(names(faultsOf([] { parseFuelMeasurements({"train,fuel\n1,2\n"}); }), 1, "work_tkm"));
    EXPECT_TRUE(names(faultsOf([] { parseFuelMeasurements({"work,fuel\n1,2\n3,-\n"}); }), 3, "missing"));
    EXPECT_TRUE(names(faultsOf([] { parseFuelMeasurements({"work,fuel\n10,2,6,89\n"}); }), 2, "more cells"));
}

TEST(TableExport, KeepsFormulasAsTextInCsv)
{
    const Table table{.columns = {"Name", "Cost, UAH"},
                      .rows = {{"=1+1", -1.5}, {"say \"hi\"", QVariant()}, {" @x", 7}}};
    EXPECT_EQ(toCsv({table}),
              "\xEF\xBB\xBFName,\"Cost, UAH\"\r\n'=1+1,-1.5\r\n\"say \"\"hi\"\"\",\r\n' @x,7\r\n");
}

TEST(TableExport, KeepsFormulasAsTextInXlsx)
{
    const Table table{.title = "a/b",
                      .columns = {"Ім'я"},
                      .rows = {{"=1+1", "<b>", 2.5, QDateTime({2026, 3, 14}, {12, 0}, Qt::UTC)}}};
    const auto book = openXlsx(toXlsx({table, table}));
    EXPECT_EQ(book->sheetNames(), (std::vector<std::string>{"a b", "a b 1"}));
    std::vector<std::string> cells;
    book->forEachRow(1, [&](const TableRow& row) {
        cells.insert(cells.end(), row.cells.begin(), row.cells.end());
        return true;
    });
    EXPECT_EQ(cells, (std::vector<std::string>{"Ім'я", "=1+1", "<b>", "2.5", "46095.5"}));
}

} // namespace hirka::test
