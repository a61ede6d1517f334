#include "model/files/scenario_file.h"
#include "model/files/table_export.h"
#include "model/plan/plan_start.h"
#include "model/station/standing.h"
#include "tests/model/files/reading.h"
#include "tests/model/station/working_station.h"

namespace hirka::test {
namespace {

constexpr std::int64_t kNineOClockS = 1773478800; // 2026-03-14T09:00

StandingTable standingOf(const QByteArray& bytes, const Scenario& station = workingYard())
{
    return inspectStanding({bytes, "park.csv"}, station);
}

PlanStart startOf(const QByteArray& standing, const QByteArray& traffic,
                  const Scenario& station = workingYard())
{
    const StandingTable table = standingOf(standing, station);
    return startPlan(station, table,
                     inspectTraffic({traffic}, stationAsStanding(station, table, kNineOClockS)), kNineOClockS,
                     4);
}

TEST(StandingTable, IsReadAsStationsKeepIt)
{
    const QByteArray kept = "Наявність вагонів на коліях\n\n№ колії;Призначення;К-сть вагонів;Стоїть з\n"
                            "3;Схід;41;06.40\n7;Захід;-;\n9;Південь;12;23:30\nРазом;;53;\n";
    const QByteArray workbook =
        toXlsx({{"Park",
                 {"since", "wagons", "destination", "track"},
                 {{"6:40", 41, "Схід", 3}, {{}, 0, "Захід", 7}, {"2026-03-13 23:30", 12, "Південь", 9}}}});
    for (const QByteArray& form : {kept, workbook}) {
        const StandingTable table = standingOf(form);
        ASSERT_TRUE(table.faults.empty()) << InputError(table.faults).what();
        std::vector<Fault> warnings;
        std::string read;
        for (const StandingTrack& track : table.at(kNineOClockS, warnings))
            read += std::to_string(track.track) + track.destination + std::to_string(track.wagons.size()) +
                    ' ' + std::to_string(static_cast<int>(track.sinceS / 60)) + ';';
        EXPECT_EQ(read, "3Схід41 -140;7Захід0 0;9Південь12 -570;");
        EXPECT_TRUE(warnings.empty());
        EXPECT_GT(std::ranges::count(table.account, AccountTopic::Assumed, &AccountEntry::topic), 0);
    }
}

TEST(StandingTable, ARowForEachWagonMayNameItsTrackOnce)
{
    const StandingTable table = standingOf(
        "track,destination,wagon,type,gross_t,no_hump\n"
        "4,East,66110974,gondola,90,no\n,,94547106,tank,22.5,yes\n5,West,60619814,gondola,22,no\n");
    ASSERT_EQ(table.tracks.size(), 2U) << InputError(table.faults).what();
    EXPECT_EQ(
        table.tracks[0].standing.wagons.at(1),
        (Wagon{.type = WagonType::Tank, .noHump = true, .grossT = 22.5, .track = 4, .number = 94547106}));
    const Shift shift(withStanding(workingYard(), table.untimed()));
    EXPECT_EQ(shift.park().wagonCount(), 3);
    EXPECT_TRUE(shift.park().track(4).skateM) << "a no-hump wagon stands fenced";
}

TEST(StandingTable, WhatCannotBeTrueGetsItsRowAndCause)
{
    const auto faults = [](const QByteArray& rows) {
        return standingOf("track,destination,wagons,since\n1,A,5,\n" + rows).faults;
    };
    EXPECT_TRUE(faults("2,B,40,\n").empty());
    EXPECT_TRUE(names(faults("2,B,150,\n"), 3, "cannot hold 150 wagons"));
    EXPECT_TRUE(names(faults("2,B,50,\n2,B,50,\n"), 4, "cannot hold 100 wagons"));
    EXPECT_TRUE(names(faults("31,B,4,\n"), 3, "31"));
    EXPECT_TRUE(names(faults("2,B,4.5,\n"), 3, "4.5"));
    EXPECT_TRUE(names(faults("2,B,-4,\n"), 3, "-4"));
    EXPECT_TRUE(names(faults("2,B,n/a,\n"), 3, "n/a"));
    EXPECT_TRUE(names(faults("2,B,#REF!,\n"), 3, "#REF!"));
    EXPECT_TRUE(names(faults("2,B,4,soon\n"), 3, "soon"));
    EXPECT_TRUE(names(faults(",B,4,\n"), 3, "names no track"));
    EXPECT_TRUE(
        names(standingOf("track,wagon\n1,66110974\n2,60619814\n3,66110974\n").faults, 4, "also on line 2"));
    EXPECT_TRUE(names(standingOf("destination,wagons\nA,4\n").faults, 1, "Track"));
    EXPECT_TRUE(names(faultsOf([] {
                          startOf("track,wagon\n1,60619814\n1,66110974\n",
                                  "train,arrival,wagon,gross_t,track\n2002,9:10,66110974,80,3\n");
                      }),
                      3, "also in train 2002"));
}

TEST(StandingTable, ItsDestinationsTakeTheirTracksWhateverThePlanSays)
{
    Scenario station = workingYard();
    station.formation.destinations = {
        {.name = "East", .tracks = {1}, .trainWagons = 40, .takes = {"4500-4599"}},
        {.name = "West", .tracks = {2}}};
    const Scenario scenario = startOf("track,destination,wagons\n2,4511,30\n",
                                      "train,arrival,type,gross_t,destination\n"
                                      "1,9:10,пв,80,east\n1,9:10,пв,80,West\n1,9:10,пв,80,North\n",
                                      station)
                                  .scenario;
    const TrackPlan plan(scenario);
    std::string names;
    for (const Wagon& wagon : scenario.traffic.arrivals.at(0).train.wagons)
        names += plan.on(wagon.track).name.english() + ' ';
    EXPECT_EQ(names, "East West North ");
    EXPECT_EQ(scenario.traffic.arrivals[0].train.wagons[0].track, 2);
    EXPECT_EQ(plan.on(2).trainWagons, 40);
    EXPECT_EQ(parseScenario({scenarioText(scenario)}).standing, scenario.standing);
}

TEST(StandingTable, AScenarioIsHeldToTheSameTruth)
{
    Scenario scenario = workingYard();
    scenario.standing = {{.track = 2, .wagons = std::vector<Wagon>(150)}, {.track = 2}, {.track = 99}};
    scenario.traffic.arrivals = {{.atS = 60, .earlierS = 60}};
    for (const char* mention : {"cannot hold", "listed twice", "standing[2].track", "earlier_s"})
        EXPECT_TRUE(names(scenario.faults(), 0, mention));
}

TEST(PlanStart, ATrainThatCameEarlierHasBeenWorkedOnSince)
{
    const auto firstBreakupMin = [](double earlierMin) {
        Scenario scenario = listedDay({arrivalOf(0, {{1, 10}, {2, 10}})});
        scenario.traffic.arrivals[0].earlierS = 60 * earlierMin;
        Shift shift(scenario);
        shift.advance();
        EXPECT_NEAR(shift.summary().stay(Park::Arrival).wagonSeconds, 20 * shift.timeS(), 1e-6);
        return shift.timeS() / 60;
    };
    EXPECT_NEAR(firstBreakupMin(10), firstBreakupMin(0) - 10, 1e-6);
    // However long it has stood, the locomotive has still to run in, in 4 min, and take off the shoes.
    EXPECT_NEAR(firstBreakupMin(180), 5.7, 0.02);
}

TEST(PlanStart, TakesTheTrainsOfItsHoursAndTellsOfTheRest)
{
    const PlanStart start =
        startOf("track,wagons\n1,4\n", "train,arrival\n1,2026-03-12 08:00\n2,2026-03-14 08:40\n"
                                       "2,2026-03-14 10:00\n4,2026-03-14 13:00\n");
    const std::vector<Arrival>& arrivals = start.scenario.traffic.arrivals;
    ASSERT_EQ(arrivals.size(), 2U);
    EXPECT_EQ(arrivals[0].earlierS, 1200);
    EXPECT_EQ(arrivals[1].atS, 3600);
    EXPECT_NE(arrivals[0].train.name, arrivals[1].train.name);
    for (const char* mention : {"more than a day before", "after the plan's end", "drawn at random"})
        EXPECT_TRUE(names(start.warnings, 0, mention));
    EXPECT_EQ(startOf("track,wagons\n1,4\n", "train,arrival\n1,23:50\n2,09:20\n")
                  .scenario.traffic.arrivals.at(1)
                  .atS,
              1200)
        << "bare times pass midnight";
    EXPECT_THROW(startOf("track,wagons\n1,4\n", "train,arrival\n1,2026-04-01 08:00\n"), InputError);
}

} // namespace
} // namespace hirka::test
