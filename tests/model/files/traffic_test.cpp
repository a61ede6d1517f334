#include "model/files/flow_statistics.h"
#include "tests/model/files/traffic_reading.h"
#include "tests/model/files/xlsx_maker.h"

#include <cmath>
#include <numeric>

namespace hirka::test {
namespace {

std::vector<RecordedTrain> erlangFlow(int order, int count, std::uint64_t seed)
{
    std::vector<RecordedTrain> trains(count);
    Random random(seed, Purpose::Sample);
    for (int index = 1; index < count; ++index)
        trains[index].clockS = trains[index - 1].clockS + std::llround(random.erlang(order, 45 * 60));
    return trains;
}

} // namespace

TEST(TrafficTable, ReadsARowPerWagon)
{
    const RecordedTraffic traffic = inspected(fixture("wagons.csv").bytes);
    ASSERT_EQ(traffic.trains.size(), 3U);
    EXPECT_TRUE(traffic.faults.empty() && traffic.warnings.empty());
    EXPECT_EQ(isoClock(traffic.trains[2].clockS), "2026-03-15T00:25:00");
    EXPECT_EQ(traffic.trains[0].train.cuts.size(), 2U);
    EXPECT_EQ(traffic.trains[1].train.name, "3510");
    EXPECT_TRUE((traffic.trains[1].train.wagons[0] == Wagon{.type = WagonType::Tank,
                                                            .noHump = true,
                                                            .grossT = 84.3,
                                                            .w0 = 1.1,
                                                            .track = 7,
                                                            .number = 73004129}));
}

TEST(TrafficTable, WorkbooksAndOtherLanguagesGiveTheSame)
{
    for (const char* name : {"wagons-uk.csv", "wagons.xlsx", "wagons.xls", "wagons.html"})
        EXPECT_TRUE(sameTraffic(fixture(name).bytes, fixture("wagons.csv").bytes)) << name;
    EXPECT_TRUE(sameTraffic(fixture("trains.xml").bytes, fixture("trains.csv").bytes));
    EXPECT_EQ(inspected(fixture("wagons.xlsx").bytes).layout.sheet, 1);
    EXPECT_FALSE(inspected(fixture("wagons.xls").bytes, {.sheet = 0}).faults.empty());
}

TEST(TrafficTable, ReadsTheSameHoweverItIsSaved)
{
    const QByteArray clean = "train,arrival,type,gross_t,track\n2104,2026-03-14 "
                             "23:35,gondola,92.5,3\n2104,2026-03-14 23:35,tank,24,4\n"
                             "3510,2026-03-15 00:10,covered,68,4\n";
    std::vector<QByteArray> forms = savedForms(
        "Ведомость за 14.03.2026, смена 1\n\nПуть;МАССА БРУТТО, т;Номер поезда;Дата;Время;Род вагона\n"
        "3;92,5;2104;14.03.2026;23:35;ПВ\n4;24;2 "
        "104;14.03.2026;23:35;цс\n;;;;;\n4;68;3510;;0:10;KP\nИтого;184,5\n");
    forms.insert(
        forms.end(),
        {QByteArray(clean).replace(',', '\t'), "sep=|\n" + QByteArray(clean).replace(',', '|'),
         clean + ",,,184.5,\nSigned\n",
         QByteArray(clean).replace("2104,2026-03-14 23:35,tank", ",,tank").replace("92.5", "\"92,5\""),
         QByteArray(clean).replace("3510", "train,arrival,type,gross_t,track\n=\"3510\""),
         QByteArray("Поїзд;Прибуття;;Тип;Маса;Колія\n;дата;час;;кг;\n1;2;3;4;5;6\n2104;14.03.26;23.35;пв;92 "
                    "500;3\n;;;цс;24 000;4\n3510;15.03.26;0.10;кр;68 000;4\n"),
         QByteArray(clean).replace("2104", "\"2,104\"") + ",,,184.5,Total\n",
         QByteArray(
             "TrainNo,Arrival "
             "Time,Type,Tare,Load,Track\n2104,46095.98264,open,22.5,70,3\n3510,46096.00694,box,23,45,4\n2104,"
             "46095.98264,tank,24,,4\n")});
    for (const QByteArray& form : forms)
        EXPECT_TRUE(sameTraffic(form, clean));
}

TEST(TrafficTable, ReadsARowPerTrainAmongOtherColumns)
{
    const QByteArray table =
        "\xEF\xBB\xBFtrain_id,departure_time,arrival_id,arrival_time,group,group,type,weight,track\n"
        "7,43862.05347,X,43862.45833,,,freight,3100,2\n2,43862.00972,X,43862.04097,,,freight,\"2,500\",1\n";
    EXPECT_EQ(arrivalsOf(table), "02-01T00:59 02-01T11:00 ");
    EXPECT_EQ(inspected(table).trains.at(0).massT, 2500);

    const Scenario scenario =
        withRecordedTraffic(defaultScenario(), inspected(fixture("trains.csv").bytes).trains);
    EXPECT_EQ(scenario.traffic.arrivals.at(1).atS, 75 * 60);
    EXPECT_EQ(scenario.traffic.arrivals.at(1).train.wagons.size(), 46U);
    EXPECT_EQ(scenario.traffic.arrivals.at(1).recordedSpeedMps, 1.7);
    EXPECT_TRUE(scenario.faults().empty());
}

TEST(TrafficTable, BareTimesCrossMidnight)
{
    EXPECT_EQ(arrivalsOf("time\n23:10\n0:25\n23:55\n7:00\n"),
              "01-01T23:10 01-01T23:55 01-02T00:25 01-02T07:00 ");
    EXPECT_EQ(arrivalsOf("time;train\n23.10;1\n0.25;2\n"), "01-01T23:10 01-02T00:25 ");
    EXPECT_EQ(arrivalsOf("time;train\n0.25;1\n0.5;2\n"), "01-01T06:00 01-01T12:00 ");
    EXPECT_EQ(arrivalsOf("arrival\n31.12 23:00\n01.01 1:00\n"), "12-31T23:00 01-01T01:00 ");
}

TEST(TrafficTable, NeverGuessesTheOrderOfDayAndMonth)
{
    const QByteArray table = "arrival\n01/02/2026 8:00\n";
    EXPECT_TRUE(names(inspected(table).faults, 2, "2026-02-01 or 2026-01-02"));
    EXPECT_TRUE(inspected(table + "9:00\n").trains.empty());
    EXPECT_EQ(inspected(table + "01/13/2026 8:00\n").layout.dateOrder, DateOrder::MonthFirst);
    EXPECT_EQ(arrivalsOf(table, {.dateOrder = DateOrder::MonthFirst}), "01-02T08:00 ");
    EXPECT_EQ(arrivalsOf(table + "01/13/2026 8:00\n"), "01-02T08:00 01-13T08:00 ");
    EXPECT_EQ(arrivalsOf(table + "13/02/2026 8:00\n"), "02-01T08:00 02-13T08:00 ");
    EXPECT_TRUE(names(inspected("arrival\n14.03.2026\n15.03.2026\n").faults, 1, "no times"));
}

TEST(TrafficTable, ListsEveryFaultAndKeepsTheSoundTrains)
{
    const RecordedTraffic traffic =
        inspected("train,arrival,type,gross_t,track\n1,8:00,tank,80,3\n2,soon,tank,80,3\n3,9:00,bus,NaN,31\n"
                  "4,9:30,tank,80,5,3\n5,9:40,tank,,\n6,9:50,tank,800,2.5\n");
    EXPECT_EQ(traffic.trains.size(), 1U);
    for (const auto& [line, mention] : {std::pair{3, "“soon”"},
                                        {4, "“bus”"},
                                        {4, "“NaN”"},
                                        {4, "track 31"},
                                        {5, "more cells"},
                                        {6, "missing"},
                                        {6, "neither"},
                                        {7, "800"},
                                        {7, "“2.5”"}})
        EXPECT_TRUE(names(traffic.faults, line, mention));
    EXPECT_TRUE(names(inspected("train,arrival,type,gross_t\n1,8:00,tank,80\n").faults, 1, "track"));
    EXPECT_TRUE(names(inspected("arrival,note\n8:00,\"a\n9:00,b\n").faults, 2, "quotation mark"));
    EXPECT_TRUE(names(inspected("<html><table>").faults, 0, "web page"));
    EXPECT_TRUE(names(inspected("").faults, 0, "empty"));
    EXPECT_TRUE(names(
        inspected(
            fixture("wagons.csv").bytes.replace("2104,2026-03-14 22:35,612", "2105,2026-03-14 22:35,612"))
            .warnings,
        3, "same moment"));
}

TEST(TrafficTable, ATableWithNoHeaderLosesNoRow)
{
    EXPECT_EQ(arrivalsOf("2104;8:00\n3510;9:00\n", {.columns = {{1, TrafficColumn::Arrival}}}),
              "01-01T08:00 01-01T09:00 ");
}

TEST(TrafficTable, GivesUnknownDestinationsFreeTracksAndSaysSo)
{
    Scenario scenario = defaultScenario();
    scenario.traffic.formationPlan = {{"Київ", 1}, {"04500", 2}};
    const RecordedTraffic traffic = inspectTraffic({"arrival,type,gross_t,destination\n8:00,tank,80,КИЇВ\n,"
                                                    "tank,80,Львів\n,tank,80,4500\n,tank,80,львів\n"},
                                                   scenario);
    std::vector<int> tracks;
    for (const Wagon& wagon : traffic.trains.at(0).train.wagons)
        tracks.push_back(wagon.track);
    EXPECT_EQ(tracks, (std::vector{1, 3, 2, 3}));
    EXPECT_EQ(traffic.warnings.size(), 1U);
    EXPECT_TRUE(names(traffic.warnings, 3, "Львів is not in the formation plan, and gets track 3"));
}

TEST(TrafficTable, CountsDatesFrom1904WhereTheWorkbookDoes)
{
    const QByteArray sheet =
        "<s><row><c t='inlineStr'><is><t>arrival</t></is></c></row><row><c><v>44633.5</v></c></row></s>";
    EXPECT_EQ(arrivalsOf(xlsxOf(sheet, "<sst/>", 1, "<workbookPr date1904='1'/>")), "03-14T12:00 ");
}

TEST(Telegrams, ReadEachWagon)
{
    const RecordedTraffic traffic = inspected(telegram("02") + telegram("904"));
    ASSERT_EQ(traffic.trains.size(), 2U);
    // One for each destination and one since the samples share their wagons; none about numbers or totals.
    EXPECT_EQ(traffic.warnings.size(), 4U);
    EXPECT_EQ(isoClock(traffic.trains[0].clockS), "2026-03-14T08:35:00");
    EXPECT_DOUBLE_EQ(traffic.trains[0].massT, 383.5);
    EXPECT_DOUBLE_EQ(traffic.trains[1].massT, 383);
    const std::vector<Wagon>& wagons = traffic.trains[0].train.wagons;
    EXPECT_TRUE((
        wagons[3] ==
        Wagon{.type = WagonType::Tank, .noHump = true, .grossT = 26.3 + 58, .track = 2, .number = 73004129}));
    EXPECT_EQ(wagons[4].type, WagonType::Gondola);
    EXPECT_EQ(inspected(telegram("904").replace("0225 0100", "0225 0086")).trains.at(0).train.wagons[4].type,
              WagonType::Tank);
    EXPECT_EQ(
        inspected(telegram("904").replace("4500 1 14", "4500 2 14")).trains.at(0).train.wagons[0].number,
        42009308U);
    EXPECT_TRUE(
        sameTraffic(telegram("02").replace("(:02", "(:902").replace(" 1 0", " 0221 0"), telegram("02")));
    for (const QByteArray& form : savedForms("Натурный лист\n" + telegram("02")))
        EXPECT_TRUE(sameTraffic(form, telegram("02")));
}

TEST(Telegrams, WarnOfMismatchesAndNameTheWagon)
{
    EXPECT_TRUE(names(inspected(telegram("904").replace("24100018", "24100017")).warnings, 4,
                      "Wagon 24100017: the check digit should be 8"));
    EXPECT_TRUE(names(inspected(telegram("904").replace("00384", "00385")).warnings, 1,
                      "gives 385 t, but wagons 60123452 to 42009308 weigh 383.5 t"));
    EXPECT_TRUE(names(inspected(telegram("904").replace("35 006", "35 007")).warnings, 1, "length of 7"));
    EXPECT_TRUE(names(inspected(telegram("904").replace(" 06 ", " 07 ")).warnings, 7,
                      "Wagon 42009308 is numbered 7"));
    EXPECT_EQ(inspected(telegram("904") + telegram("904")).trains.size(), 1U);
}

TEST(Telegrams, RefuseWhatIsCutShortOrBroken)
{
    const QByteArray cutShort = telegram("02").left(telegram("02").indexOf("06 42009308"));
    EXPECT_TRUE(names(inspected(cutShort + telegram("904")).faults, 1, "does not end"));
    EXPECT_TRUE(names(inspected(telegram("02").replace("14 03", "31 02")).faults, 1, "not a date"));
    EXPECT_TRUE(names(inspected(telegram("02").replace(" 070 ", " 07O ")).faults, 3, "“07O”"));
    EXPECT_TRUE(names(inspected("(:02 4500:)").faults, 1, "has 2 fields"));
}

TEST(Limits, RefuseAZipBombEvenIfItLiesAboutItsSize)
{
    QByteArray bomb = xlsxOf("<s>" + QByteArray("<a/>").repeated(3'000'000) + "</s>", "<sst/>", 6);
    EXPECT_TRUE(names(inspected(bomb).faults, 0, "unpacks to more than"));
    const QByteArray honest = QByteArray::fromHex("071bb700"); // 12,000,007 bytes
    ASSERT_TRUE(bomb.contains(honest));
    EXPECT_TRUE(names(inspected(bomb.replace(honest, QByteArray::fromHex("00010000"))).faults, 0, "damaged"));
}

TEST(Limits, RefuseDeepOrEndlessContents)
{
    EXPECT_TRUE(names(inspected(xlsxOf(QByteArray("<a>").repeated(100))).faults, 0, "nesting"));
    EXPECT_TRUE(names(inspected(xlsxOf("<!DOCTYPE s [<!ENTITY a 'b'>]><s>&a;</s>")).faults, 0, "damaged"));
    EXPECT_TRUE(names(inspected("arrival\n8:00\n" + QByteArray(kMaxTableRows, '\n')).faults, 0,
                      "limit of 2000000 rows"));
    EXPECT_TRUE(
        names(inspected("arrival,type,gross_t,track\n" + QByteArray("8:00,tank,80,3\n").repeated(201)).faults,
              2, "limit of 200 wagons"));
    EXPECT_TRUE(names(inspected(zipped({{"content.xml", "<a/>"}})).faults, 0, "not an XLSX"));
    for (const char* name : {"wagons.xlsx", "wagons.xls"})
        EXPECT_TRUE(names(inspected(fixture(name).bytes.left(2000)).faults, 0, "damaged"));
}

TEST(Limits, ReadingCanBeCancelled)
{
    Progress progress;
    progress.cancel();
    EXPECT_THROW(inspectTraffic(fixture("wagons.csv"), defaultScenario(), {}, &progress), Cancelled);
}

TEST(FlowStatistics, FindTheErlangOrderAndItsExpectedCounts)
{
    for (const int order : {1, 2, 4})
        EXPECT_EQ(flowStatistics(erlangFlow(order, 3000, 1)).intervals.value_or(IntervalFit{}).erlangK,
                  order);
    const IntervalFit fit = flowStatistics(erlangFlow(2, 3001, 1)).intervals.value_or(IntervalFit{});
    const double x = 2 * fit.binMin / fit.meanMin;
    EXPECT_NEAR(fit.expected.at(0), 3000 * (1 - std::exp(-x) * (1 + x)), 1e-6);
    EXPECT_NEAR(std::accumulate(fit.expected.begin(), fit.expected.end(), 0.0), 3000, 1e-6);
    EXPECT_EQ(std::accumulate(fit.observed.begin(), fit.observed.end(), 0), 3000);
}

TEST(FlowStatistics, TheTestSeldomRejectsATrueFlowAndRejectsPairedTrains)
{
    const auto fits = [](const std::vector<RecordedTrain>& trains) {
        return flowStatistics(trains).intervals.value_or(IntervalFit{}).test.value_or(GoodnessOfFit{}).fits();
    };
    int rejected = 0;
    for (int seed = 0; seed < 200; ++seed)
        rejected += fits(erlangFlow(2, 500, seed)) ? 0 : 1;
    // About 5 %; up to 10 %, since K is rounded and so uses less than the degree of freedom taken off for it.
    EXPECT_GT(rejected, 2);
    EXPECT_LT(rejected, 30);

    std::vector<RecordedTrain> pairs(300);
    for (int index = 0; index < 300; ++index)
        pairs[index].clockS = index / 2 * 7200 + index % 2 * 300;
    EXPECT_FALSE(fits(pairs));
    EXPECT_FALSE(flowStatistics(erlangFlow(2, 1, 1)).intervals);
}

TEST(FlowStatistics, GeneratedTrafficIsLikeTheRecorded)
{
    const std::vector<RecordedTrain> recorded = inspected(readFile(":/samples/made-up-day.csv").bytes).trains;
    const FlowStatistics flow = flowStatistics(recorded);
    const Scenario alike = withTrafficLike(defaultScenario(), recorded);
    ASSERT_TRUE(alike.faults().empty());
    EXPECT_NEAR(alike.traffic.trainsPerHour, 9 / (431 / 60.0), 1e-9);

    std::vector<RecordedTrain> generated;
    for (int key = 0; key < 400; ++key) {
        const Train train = generateTrain(alike.traffic, alike.equipment.stock, 30, 1, key);
        generated.push_back({.train = train,
                             .wagonCount = static_cast<int>(train.wagons.size()),
                             .massT = massT(train.wagons)});
    }
    const FlowStatistics made = flowStatistics(generated);
    EXPECT_NEAR(made.meanTrainWagons.value_or(0), 42.9, 1);
    EXPECT_NEAR(made.meanCutWagons.value_or(0), flow.meanCutWagons.value_or(0), 0.1);
    EXPECT_NEAR(made.massT / made.wagons, flow.massT / flow.wagons, 2);
}

} // namespace hirka::test
