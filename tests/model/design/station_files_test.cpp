#include "model/design/station_edit.h"
#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "model/files/track_table.h"
#include "model/files/track_wording.h"
#include "model/files/traffic_file.h"
#include "model/station/decision.h"
#include "model/station/own_station.h"
#include "model/station/station_codes.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace hirka::test {
namespace {

std::string accountOf(const TrackTable& table)
{
    std::string words;
    for (const AccountEntry& entry : table.account)
        words += entry.words.english() + '\n';
    return words;
}

std::string trackFaults(const char* text)
{
    std::string words;
    try {
        parseTrackTable({text});
    } catch (const InputError& error) {
        for (const Fault& fault : error.faults())
            words += std::to_string(fault.line) + ": " + fault.cause.english() + '\n';
    }
    return words;
}

TEST(TrackTable, ReadsTheSameTracksHoweverTheyAreLaidOut)
{
    const std::vector<TrackRow> rows{
        {"11", 850, 1, "Одеса"}, {"12", 1050, 1, "Кривий Ріг"}, {"21а", 912.5, 2, ""}};
    for (const char* text :
         {"11\t850\t1\tОдеса\n12\t1050\t1\tКривий Ріг\n21а\t912,5\t2\t\n",
          "11\t850 м\tI\tОдеса\r\n12\t1 050 м\tI\tКривий Ріг\r\n21а\t912.5\tII\r\n",
          "Track,Length,Bundle,Destination\n11,850,A,Одеса\n12,\"1,050\",,Кривий Ріг\n21а,912.5,B,\n",
          "Парк С\n№;Пучок;№ колії;Повна довжина, м;Корисна довжина, м;Призначення\n"
          "1;3;11;900;850;Одеса\n2;3;12;1100;1050;Кривий Ріг\n3;4;21а;990;912,5;-\nРазом;;;2990;2812,5;\n"})
        EXPECT_EQ(parseTrackTable({text}).rows, rows) << text;
}

TEST(TrackTable, TellsEachGuess)
{
    const TrackTable bare = parseTrackTable({"850\tОдеса\n900\tЛьвів\n"});
    EXPECT_EQ(bare.rows, (std::vector<TrackRow>{{"1", 850, 1, "Одеса"}, {"2", 900, 1, "Львів"}}));
    for (const char* words :
         {"no header", "column 2 → Destination", "numbered from 1", "No column gives the bundles"})
        EXPECT_NE(accountOf(bare).find(words), std::string::npos) << accountOf(bare);
    const std::string told =
        accountOf(parseTrackTable({"Track;Length;Bundle;Note\n101;1.050;1;x\n102;900;;y\n"}));
    for (const char* words : {"parts thousands: row 2", "row above: row 3", "“Note”"})
        EXPECT_NE(told.find(words), std::string::npos) << told;
    EXPECT_EQ(parseTrackTable({"101\t850\n102\t900\n"}).rows[1], (TrackRow{"102", 900}));
}

TEST(TrackTable, NamesTheRowOfEachFault)
{
    const std::string faults =
        trackFaults("Track;Length;Bundle\n1;850;1\n1;850;1\n3;85O;2\n4;;2\n5;57;2\n6;900;1\n");
    for (const char* words :
         {"3: Track 1 is given twice", "4: ", "5: The track has no length", "6: ", "7: Bundle 1 comes again"})
        EXPECT_NE(faults.find(words), std::string::npos) << faults;
    EXPECT_NE(trackFaults("Колія;Довжина, ум. ваг.\n1;105\n2;110\n").find("lengths in metres"),
              std::string::npos);
    EXPECT_NE(trackFaults("hello"), "");
}

TEST(StationCodes, GoToTheNarrowestRangeThatHoldsThem)
{
    std::vector<Destination> plan{{.name = "Wide", .takes = splitCodeList("4500 – 4599 0104; Порт, 47")},
                                  {.name = "Narrow", .takes = splitCodeList("451203")}};
    EXPECT_EQ(plan[0].takes, (std::vector<std::string>{"4500-4599", "0104", "Порт", "47"}));
    EXPECT_TRUE(codeFaults(plan).empty());
    for (const char* code : {"4500", "45999", "459993", "010407", "45121"})
        EXPECT_EQ(destinationOfCode(plan, code), 0) << code;
    EXPECT_EQ(destinationOfCode(plan, "45120"), 1);
    EXPECT_EQ(destinationOfCode(plan, "46000"), std::nullopt);
    for (const char* bad : {"4590-4610", "4500-4599", "4700-4600", "45-46"}) {
        plan[1].takes = {bad};
        EXPECT_EQ(codeFaults(plan).size(), 1U) << bad;
    }
}

Scenario namedStation()
{
    return stationFrom({.name = "Ours",
                        .tracks = {{"3", 850, 1, "Одеса", {"4000-4099", "Порт"}},
                                   {"1", 900, 1, "Львів"},
                                   {"2а", 950, 2, ""}},
                        .brakingPositions = 2,
                        .skates = true},
                       workingYard());
}

std::vector<int> tracksRead(const RecordedTraffic& traffic)
{
    std::vector<int> tracks;
    for (const Wagon& wagon : traffic.trains.at(0).train.wagons)
        tracks.push_back(wagon.track);
    return tracks;
}

TEST(StationTraffic, IsSortedByTheFormationPlanAndTheTracksNames)
{
    const auto day = [](const char* column, std::initializer_list<const char*> cells) {
        QByteArray text = QByteArray("train;arrival;type;gross_t;") + column + '\n';
        for (const char* cell : cells)
            text += QByteArray("1;2026-01-01 08:00;пв;60;") + cell + '\n';
        return InputFile{text};
    };
    Scenario station = namedStation();
    const InputFile file = day("destination", {"львів", "400501", "ПОРТ", "Чоп", "Чоп"});
    const RecordedTraffic first = inspectTraffic(file, station);
    EXPECT_EQ(tracksRead(first), (std::vector{2, 1, 1, 3, 3}));
    ASSERT_EQ(first.unplanned.size(), 1U);
    EXPECT_EQ(first.unplanned[0].wagons, 2);
    giveTrack(station, first.unplanned[0].name, 2);
    EXPECT_EQ(tracksRead(inspectTraffic(file, station)), (std::vector{2, 1, 1, 2, 2}));
    EXPECT_TRUE(inspectTraffic(file, station).unplanned.empty());

    EXPECT_EQ(tracksRead(inspectTraffic(day("track", {"1", "2а", "3"}), station)), (std::vector{2, 3, 1}));
    EXPECT_EQ(inspectTraffic(day("track", {"2"}), station).faults.size(), 1U);
}

TEST(StationWords, CallSortingTracksByTheirNamesAndLeaveOtherNumbersAlone)
{
    const Yard yard = namedStation().equipment.yard;
    const auto named = [&](const Decision& decision) {
        return withTrackNames(Text::tr("%1.").arg(describe(decision)), yard).english();
    };
    EXPECT_EQ(named(Decision::settle(3)), "Settle track 2а.");
    EXPECT_EQ(named(Decision::lend(1, 2)), "Give track 3 to the destination of track 1.");
    EXPECT_EQ(named(Decision::chooseTrain(1)), "Hump the train on arrival track 1 next.");
    EXPECT_EQ(withTrackNames(describe(RetarderOutage{0, 1}), yard).english(),
              "Braking position 1 on the way to track 3 is out of use.");
}

TEST(StationFile, AScenarioBasedOnItHoldsOnlyItsOwnDayAndFollowsTheStation)
{
    const QTemporaryDir folder;
    Scenario station = namedStation();
    writeScenario(folder.filePath("ours.toml"), station);
    Scenario day = atStation(builtInScenario("winter-wind"), station);
    day.standing = {{2, "Львів", {{.grossT = 61, .track = 2, .number = 61234567}, {.track = 1}}, -5400}};
    day.traffic.arrivals = {{.earlierS = 600}};
    const QByteArray text = basedScenarioText(day, station, "ours.toml", folder.path());
    EXPECT_TRUE(text.contains("based_on = \"ours.toml\""));
    EXPECT_FALSE(text.contains("[rates]"));
    station.rates.wagonHour = day.rates.wagonHour = 11;
    writeScenario(folder.filePath("ours.toml"), station);
    EXPECT_EQ(parseScenario({text, folder.filePath("day.toml")}), day);
}

TEST(StationFile, WhatCannotBeBasedIsWrittenWholeAndADraftMayHaveFaults)
{
    Scenario oneCrest = workingYard();
    oneCrest.equipment.yard.routes.low.reset();
    EXPECT_EQ(basedScenarioText(oneCrest, workingYard(), "working-yard", {}), scenarioText(oneCrest));
    Scenario draft = namedStation();
    draft.equipment.signal.yellowKmh = 12;
    EXPECT_THROW(parseScenario({scenarioText(draft)}), InputError);
    EXPECT_EQ(parseScenarioDraft({scenarioText(draft)}), draft);
}

} // namespace
} // namespace hirka::test
