#include "model/design/station_check.h"
#include "model/design/station_edit.h"
#include "model/design/switch_layout.h"
#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "model/station/own_station.h"
#include "model/station/shift.h"
#include "model/station/timetable.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace hirka::test {
namespace {

Scenario outlined(int tracks, int bundles, int positions, bool skates = false)
{
    return stationFrom({.name = "Ours",
                        .tracks = evenTrackRows(tracks, bundles, 850),
                        .brakingPositions = positions,
                        .skates = skates},
                       workingYard());
}

std::string brokenNorms(const Scenario& station)
{
    std::string broken;
    for (const RuleCheck& norm : checkStation(station).norms)
        broken += norm.met() ? "" : std::string(ruleKey(norm.rule)) + ' ' + describe(norm).english() + "; ";
    return broken;
}

TEST(GuidedStart, LaysAHumpThatKeepsTheNormsAndSortsATrain)
{
    for (const Scenario& station : {outlined(24, 3, 3), outlined(32, 4, 3), outlined(16, 2, 2),
                                    outlined(18, 3, 2), builtInScenario("small-yard")}) {
        SCOPED_TRACE(station.equipment.yard.trackCount());
        EXPECT_EQ(brokenNorms(station), "");
        const StationCheck check = checkStation(station);
        EXPECT_GT(check.trial.totals.cuts, 15);
        EXPECT_EQ(check.trial.totals.misroutes + check.trial.totals.stalls, 0);
        EXPECT_TRUE(check.warnings.empty());
    }
}

TEST(GuidedStart, ThreeBundlesOfEightEachHaveTheirOwnRetarders)
{
    const Scenario station = outlined(24, 3, 3);
    const SwitchTree tree(station.equipment.yard);
    for (int track = 1; track <= 24; ++track)
        EXPECT_EQ(tree.retarderBranch(1, track), 1 + (track - 1) / 8 * 8);
    EXPECT_EQ(station.equipment.yard.switches.size(), 23U);
    EXPECT_FALSE(station.equipment.yard.hasLowHump());
    EXPECT_TRUE(isAssumed(station, StationPart::Profile));
    EXPECT_FALSE(isAssumed(station, StationPart::Tracks));
    EXPECT_EQ(parseScenario({scenarioText(station)}), station);
}

TEST(StationEdit, AnOwnProfileOutlivesAChangeOfTheThroat)
{
    Scenario station = outlined(16, 2, 3);
    setGrades(station, {{40, 42}, {60, 14}, {70, 8}, {130, 1.5}, {0, 0.6}});
    const std::vector<Grade> given = gradesOf(*station.equipment.yard.routes.main);
    // Past a summit of radius R, a gradient i lies as if it began R·i/2 from the crest.
    EXPECT_NEAR(station.equipment.yard.routes.main->profile().dropM(250),
                ((40 - 350 * 0.042 / 2) * 42 + 60 * 14 + 70 * 8 + 80 * 1.5) / 1000, 1e-6);
    setTracks(station, evenTrackRows(24, 3, 1400));
    const Yard& yard = station.equipment.yard;
    EXPECT_EQ(yard.usableLengthM(24), 1400);
    ASSERT_EQ(gradesOf(*yard.routes.main).size(), given.size());
    for (std::size_t index = 0; index < given.size(); ++index)
        EXPECT_EQ(gradesOf(*yard.routes.main)[index].gradientPermille, given[index].gradientPermille);
    EXPECT_TRUE(station.faults().empty());
}

TEST(StationEdit, ThePublishedRouteIsKeptWhileTheTracksFitIt)
{
    Scenario station = workingYard();
    setTracks(station, evenTrackRows(24, 3, 900));
    EXPECT_EQ(station.equipment.yard.routes, workingYard().equipment.yard.routes);
    EXPECT_EQ(SwitchTree(station.equipment.yard).retarderBranch(1, 24), 17);
    setSwitches(station, ladderSwitches(station.equipment.yard.bundles));
    EXPECT_EQ(station.equipment.yard.routes.main->switches().size(), 2U + 7);
    EXPECT_TRUE(isAssumed(station, StationPart::Throat));
}

TEST(StationEdit, ATrainThatNoTrackHoldsIsWarnedOf)
{
    Scenario station = outlined(6, 1, 2);
    std::vector<TrackRow> rows = trackRowsOf(station);
    rows[4].lengthM = 400;
    setTracks(station, rows);
    ASSERT_EQ(checkStation(station).warnings.size(), 1U);
    EXPECT_NE(checkStation(station).warnings[0].english().find("tracks: 5."), std::string::npos);
}

TEST(Skates, TakeTheSameHeightFromALightWagonAndAHeavyOneAndUseNoAir)
{
    Equipment equipment = outlined(8, 1, 1, true).equipment;
    equipment.instruments = {};
    equipment.retarders.forceSpread = equipment.retarders.delaySpreadS = 0;
    // Less than would stop a wagon.
    equipment.retarders.types[0].energyHeightM = 0.1;
    for (const double grossT : {22.0, 88.0}) {
        const Train train = makeTrain("", {{.grossT = grossT, .w0 = 0.5, .track = 3}});
        const auto pass = [&](int stage) {
            return breakUp(equipment, train, SortingPark(equipment.yard),
                           {.control = {.modes = {ControlMode::Manual}, .commands = {{0, 0, 3, stage}}}});
        };
        const BreakupResult braked = pass(kTopStage);
        const double squares =
            std::pow(pass(0).cuts[0].braking[0].exitMps, 2) - std::pow(braked.cuts[0].braking[0].exitMps, 2);
        EXPECT_NEAR(squares / (2 * 9.81 * grossT / (grossT + 4 * 0.42)), 0.1, 0.004);
        EXPECT_EQ(braked.totals.squeezeOuts, 0);
        EXPECT_EQ(braked.totals.airM3, 0);
    }
}

TEST(Skates, BrakeCutsLessExactlyThanRetardersDo)
{
    // The median, since the odd cut that is too fast for the position says nothing of exactness.
    const auto exitError = [](const Scenario& station) {
        std::vector<double> errors;
        for (const CutResult& cut : checkStation(station).trial.cuts) {
            if (const BrakingPass& pass = cut.braking[1]; pass.stage > 0)
                errors.push_back(std::abs(pass.exitMps - pass.wantedMps));
        }
        EXPECT_GT(errors.size(), 20U);
        std::ranges::sort(errors);
        return errors.at(errors.size() / 2);
    };
    // Half of a normal scatter lies within 0.674 σ, and the skateman's σ is 0.3 m/s.
    EXPECT_NEAR(exitError(outlined(16, 2, 2, true)), 0.674 * 0.3, 0.07);
    EXPECT_GT(exitError(outlined(16, 2, 2, true)), 1.3 * exitError(outlined(16, 2, 2)));
    Scenario wrong = outlined(16, 2, 2, true);
    std::swap(wrong.equipment.retarders.types[0], wrong.equipment.retarders.types[1]);
    EXPECT_EQ(wrong.faults().at(0).key, "retarders.position_1.skates");
}

TEST(AtStation, ADayKeepsItsWeatherAndTrainsAndTakesTheRest)
{
    Scenario station = outlined(12, 2, 2);
    station.rates.wagonHour = 3;
    Scenario day = builtInScenario("sample");
    day.disturbances = {{.kind = Disturbance::Kind::TrackOut, .track = 30},
                        {.kind = Disturbance::Kind::TrackOut, .track = 12}};
    const Scenario moved = atStation(day, station);
    EXPECT_TRUE(moved.faults().empty());
    EXPECT_EQ(moved.equipment, station.equipment);
    EXPECT_EQ(moved.rates, station.rates);
    EXPECT_EQ(moved.weather, day.weather);
    EXPECT_EQ(moved.traffic.arrivals.at(0).train.name, "2104");
    EXPECT_EQ(moved.disturbances, std::vector{day.disturbances[1]});
    EXPECT_EQ(atStation(day, workingYard()), day);
}

int between(int low, int high)
{
    return *rc::gen::resize(100, rc::gen::inRange(low, high + 1));
}

std::vector<TrackRow> anyTracks()
{
    const int count = between(2, 40);
    std::vector<TrackRow> rows = evenTrackRows(count, between(1, std::min(count, 6)), 0);
    for (TrackRow& row : rows) {
        row.lengthM = between(0, 9) == 0 ? between(100, 400) : between(400, 1500);
        row.destination = between(0, 3) == 0 ? "" : "to " + std::to_string(between(1, count));
    }
    return rows;
}

void editAtRandom(Scenario& station)
{
    switch (between(0, 5)) {
    case 0:
        return setTracks(station, anyTracks());
    case 1:
        return setSwitches(station, ladderSwitches(station.equipment.yard.bundles));
    case 2:
        return setGrades(station, {{1.0 * between(25, 60), 1.0 * between(1, 60)},
                                   {1.0 * between(20, 150), 1.0 * between(-2, 25)},
                                   {1.0 * between(20, 300), 1.0 * between(-2, 8)},
                                   {0, 0.1 * between(-10, 20)}});
    case 3: {
        std::vector<BrakingChoice> braking = usualBraking(between(1, 3), between(0, 1) == 1);
        braking.front() = {retarderCatalogue()[between(0, 9)].type, between(1, kMaxRetardersPerPosition)};
        return setBraking(station, braking);
    }
    case 4:
        station.formation.pathIntervalMin = between(0, 120);
        station.equipment.shunting.trainWagons = between(5, 80);
        return;
    default:
        return setTwoCrests(station, true);
    }
}

TEST(AnyStation, PlaysADayWithEveryWagonAccountedFor)
{
    // Each case is a whole day, so there are fewer than usual unless the caller asks.
    rc::detail::TestParams params = rc::detail::configuration().testParams;
    params.maxSuccess = std::max(1, params.maxSuccess / 5);
    params.disableShrinking = true;
    const auto property = [] {
        Scenario station = stationFrom({.name = "Any",
                                        .tracks = anyTracks(),
                                        .brakingPositions = between(1, 3),
                                        .skates = between(0, 2) == 0,
                                        .arrivalTracks = between(1, 8),
                                        .humpLocomotives = between(1, 3),
                                        .trainsPerDay = 1.0 * between(5, 24)},
                                       workingYard());
        for (int edits = between(0, 3); edits > 0; --edits) {
            Scenario edited = station;
            try {
                editAtRandom(edited);
            } catch (const InputError&) {
                continue;
            }
            station = edited;
        }
        RC_ASSERT(station.faults().empty());
        RC_ASSERT(parseScenario({scenarioText(station)}) == station);
        station.hours = 24;
        station.traffic.noHumpTrainShare = 0.2;
        station.traffic.noHumpWagonShare = 0.03;
        Shift shift(station);
        int wagons = shift.park().wagonCount();
        while (const std::optional<Request> request = shift.advance())
            shift.apply(request->kind == Request::Kind::Release ? Decision::releaseAt({1.2})
                                                                : Decision::goOn());
        const ShiftSummary summary = shift.summary();
        const Timetable timetable(station);
        for (int train = 0; train < summary.trainsArrived; ++train)
            wagons += static_cast<int>(timetable.train(train).wagons.size());
        RC_ASSERT(summary.trains > 0);
        RC_ASSERT(summary.wagonsDeparted + summary.wagonsInYard == wagons);
        RC_ASSERT(std::isfinite(summary.cost.total()));
    };
    const rc::detail::TestResult result =
        rc::detail::checkTestable(property, rc::detail::TestMetadata{}, params);
    std::ostringstream words;
    rc::detail::printResultMessage(result, words);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << words.str();
}

} // namespace
} // namespace hirka::test
