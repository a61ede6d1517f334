#include "model/advice/study_days.h"
#include "model/station/timetable.h"
#include "tests/model/station/working_station.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

/// The station's side of things is the same, and a breakup takes a fraction of the time.
Scenario withQuickPhysics(Scenario scenario)
{
    scenario.equipment.instruments.inUse = false;
    scenario.equipment.pushing.traction = false;
    return scenario;
}

TEST(HumpInterval, IsThatOfRealHumpsWithOneLocomotiveAndShorterWithTwo)
{
    Scenario scenario = workingDays(5, 24);
    scenario.work.performers = {2, 4, 1, 1, 4, 1}; // so that trains are always waiting
    const double oneMin = playedOut(Shift(scenario)).summary().humpIntervalMin;
    humpLocomotives(scenario) = 2;
    const double twoMin = playedOut(Shift(scenario)).summary().humpIntervalMin;
    EXPECT_GE(oneMin, 19);
    EXPECT_LE(oneMin, 29);
    EXPECT_LE(twoMin, 0.85 * oneMin);
}

TEST(Waiting, DoesNotRiseWhenNothingStartsLater)
{
    Scenario scenario =
        listedDay({arrivalOf(0, {{5, 50}}), arrivalOf(1, {{9, 50}}), arrivalOf(2, {{7, 50}})});
    const Shift one = playedOut(Shift(scenario));
    humpLocomotives(scenario) = 3;
    const Shift three = playedOut(Shift(scenario));
    EXPECT_EQ(one.trains()[0].waitS, 0);
    for (int train = 1; train < 3; ++train) {
        const double soonerS = one.trains()[train].startS - three.trains()[train].startS;
        EXPECT_GT(soonerS, 0);
        EXPECT_NEAR(one.trains()[train].waitS - three.trains()[train].waitS, soonerS, 1e-6);
    }
}

TEST(Ledger, LittlesLawHoldsForEachPark)
{
    constexpr double kDays = 12;
    constexpr double kStepS = 600;
    Scenario scenario = withQuickPhysics(workingDays(1.5, 24 * kDays));
    scenario.warmPark = true;
    scenario.traffic.consists.destinationShares.assign(8, 1); // none whose train outlasts the run
    Shift shift(scenario);
    const auto dispatcher = makeAutopilot({});
    // The wagons present are counted in what is seen, and their stays are taken from the trains that left.
    std::array<double, kParks> present{};
    for (int step = 1; !shift.finished(); ++step) {
        while (const auto request = shift.advanceUntil(step * kStepS))
            shift.apply(dispatcher->decide(shift.observe(), *request));
        const Observation seen = shift.observe();
        for (const ObservedTrain& train : seen.trains)
            present[0] +=
                train.stage == TrainStage::Approaching ? 0 : static_cast<double>(train.train->wagons.size());
        present[1] += seen.park.wagonCount();
        for (const Removal& train : seen.outbound)
            present[2] += train.stageAt(seen.timeS) >= Removal::Stage::Moving ? train.wagons : 0;
    }
    std::array<double, kParks> staysS{};
    double wagons = 0;
    for (const Removal& train : shift.departures()) {
        for (const Consignment& part : train.consignments) {
            const double count = part.train < 0 ? 0 : part.wagons;
            wagons += count;
            staysS[0] += count * (part.humpedS - part.arrivalS);
            staysS[1] += count * (train.leftS - part.humpedS);
            staysS[2] += count * (train.departureS - train.leftS);
        }
    }
    const ShiftSummary summary = shift.summary();
    const double wagonsPerS = (summary.wagonsIn - summary.wagonsAtStart) / summary.elapsedS;
    for (int park = 0; park < kParks; ++park) {
        const double meanPresent = present[park] * kStepS / summary.elapsedS;
        const double meanStayS = staysS[park] / wagons;
        EXPECT_NEAR(wagonsPerS * meanStayS / meanPresent, 1, 0.03) << park;
        EXPECT_NEAR(summary.stays[park].dwellH() * 3600 / meanStayS, 1, 0.03) << park;
    }
}

TEST(Ledger, InThirtyOverloadedDaysAtRandomEveryWagonLeavesForItsOwnDestinationOrIsInTheYard)
{
    Scenario scenario = withQuickPhysics(workingDays(3, 24 * 30));
    scenario.traffic.noHumpTrainShare = 0.1;
    scenario.traffic.noHumpWagonShare = 0.03;
    scenario.disturbances = {
        {.kind = Disturbance::Kind::TrackOut, .atMin = 600, .durationMin = 900, .track = 17}};
    Shift shift(scenario);
    int strangersOrderedAway = 0;
    playAtRandom(shift, 7, [&](const Shift& now) {
        for (const SortingTrack& track : now.park().tracks)
            for (const StandingWagon& standing : std::span(track.wagons).first(track.leaving))
                strangersOrderedAway += standing.wagon.track != track.number ? 1 : 0;
    });
    EXPECT_EQ(strangersOrderedAway, 0);

    const Timetable timetable(scenario);
    std::map<int, int> unaccounted;
    for (const SortingTrack& track : initialPark(scenario).tracks)
        unaccounted[timetable.plan().ownerOf(track.number)] += track.wagonCount();
    for (const TrainRecord& train : shift.trains())
        for (const Wagon& wagon : timetable.train(train.ordinal).wagons)
            ++unaccounted[timetable.plan().ownerOf(wagon.track)];
    const Observation end = shift.observe();
    std::vector<Removal> ordered = shift.departures();
    ordered.insert(ordered.end(), end.outbound.begin(), end.outbound.end());
    for (const Removal& train : ordered) {
        unaccounted[train.destination] -= train.wagons;
        for (const Consignment& part : train.consignments)
            ASSERT_EQ(part.destination, train.destination);
    }
    for (const SortingTrack& track : end.park.tracks)
        for (const StandingWagon& standing : std::span(track.wagons).subspan(track.leaving))
            --unaccounted[end.plan.userOf(standing.wagon.track)];
    for (const Wagon& wagon : end.park.held)
        --unaccounted[end.plan.userOf(wagon.track)];
    for (const auto& [destination, wagons] : unaccounted)
        EXPECT_EQ(wagons, 0) << destination;

    const ShiftSummary summary = shift.summary();
    EXPECT_EQ(summary.wagonsIn, summary.wagonsDeparted + summary.wagonsInYard);
    EXPECT_GT(summary.trainsArrived, summary.trains + 100) << "it should be overloaded";
    for (std::size_t train = 1; train < shift.trains().size(); ++train)
        ASSERT_LT(shift.trains()[train].startS - shift.trains()[train - 1].endS, 4 * 3600);
    EXPECT_GT(shift.trains().back().endS, summary.elapsedS - 4 * 3600);
    EXPECT_GT(shift.departures().back().departureS, summary.elapsedS - 4 * 3600);
    for (const auto kind : {Decision::Kind::Lend, Decision::Kind::PullDown, Decision::Kind::ChooseTrain})
        EXPECT_TRUE(std::ranges::any_of(shift.decisions(), [kind](const DecisionRecord& record) {
            return record.decision.kind == kind;
        }));
}

/// The cost of a shift that ends with no further breakup, whose luck would blur what the valuation gives.
double closingCostAfter(Scenario scenario, std::span<const DecisionRecord> taken, double endS)
{
    scenario.hours = endS / 3600;
    Shift shift(std::move(scenario));
    for (const DecisionRecord& record : taken) {
        shift.advance();
        shift.apply(record.decision);
    }
    while (const auto request = shift.advance()) {
        EXPECT_EQ(request->kind, Request::Kind::Park);
        shift.apply(Decision::goOn());
    }
    return shift.summary().cost.total();
}

TEST(ClosingCost, NeverFallsBySkippingADueRemoval)
{
    int skipped = 0;
    for (std::uint64_t seed = 1; seed <= 24; ++seed) {
        SCOPED_TRACE(seed);
        Scenario scenario = withQuickPhysics(workingDays(1 + 0.5 * static_cast<double>(seed % 4), 3, seed));
        scenario.warmPark = true;
        scenario.formation.pathIntervalMin = seed % 3 == 0 ? 45 : 0;
        const std::vector<DecisionRecord> taken = playedOut(Shift(scenario)).decisions();
        const auto kindOf = [](const DecisionRecord& record) { return record.decision.kind; };
        const auto removal = std::ranges::find(taken, Decision::Kind::Remove, kindOf);
        const auto next = std::ranges::find(removal, taken.end(), Decision::Kind::Release, kindOf);
        if (next == taken.end() || next->timeS < removal->timeS + 2)
            continue;
        for (const double endS : {removal->timeS + 1, next->timeS - 1})
            EXPECT_GE(closingCostAfter(scenario, {taken.begin(), removal}, endS),
                      closingCostAfter(scenario, {taken.begin(), removal + 1}, endS) - 1e-6);
        ++skipped;
    }
    EXPECT_GE(skipped, 15);
}

TEST(ClosingCost, RisesWithANeedlessLastMinuteRemoval)
{
    int needless = 0;
    for (std::uint64_t seed = 1; seed <= 24; ++seed) {
        SCOPED_TRACE(seed);
        Scenario scenario = withQuickPhysics(workingDays(1 + 0.5 * static_cast<double>(seed % 4), 4, seed));
        scenario.warmPark = true;
        scenario.formation.pathIntervalMin = seed % 3 == 0 ? 45 : 0;
        Shift shift(scenario);
        const auto rule = makeAutopilot(Policy::constant(1.2));
        while (const auto request = shift.advanceUntil(4 * 3600 - 60))
            shift.apply(rule->decide(shift.observe(), *request));
        const double cost = playedOut(shift).summary().cost.total();
        const Observation seen = shift.observe();
        for (const SortingTrack& track : seen.park.tracks) {
            const TrackOutlook& outlook = seen.outlook[track.number - 1];
            if (outlook.finished || !outlook.removeS)
                continue;
            Shift hasty = shift;
            hasty.apply(Decision::remove(track.number).at(hasty.timeS()));
            EXPECT_GT(playedOut(hasty).summary().cost.total(), cost) << "track " << track.number;
            ++needless;
        }
    }
    EXPECT_GE(needless, 300);
}

TEST(ClosingCost, RisesWithASecondLocomotiveOnAQuietDay)
{
    Scenario scenario = withQuickPhysics(workingDays(0.9, 12));
    const ShiftSummary one = playedOut(Shift(scenario)).summary();
    Shift called(scenario);
    called.apply(Decision::callReserve().at(0));
    EXPECT_GT(playedOut(called).summary().avoidableCost, one.avoidableCost + 0.9 * 12 * 900);
    humpLocomotives(scenario) = 2;
    EXPECT_GT(playedOut(Shift(scenario)).summary().cost.total(), one.cost.total() + 0.9 * 12 * 900);
}

TEST(AvoidableCost, StandsOnAFloorThatNoDispatcherMoves)
{
    const Scenario scenario = workingDays(2, 12);
    const ShiftSummary ruled = playedOut(Shift(scenario), {}).summary();
    const ShiftSummary idle = playedOut(Shift(scenario), Policy::idle()).summary();
    EXPECT_NEAR(ruled.cost.total() - ruled.avoidableCost, idle.cost.total() - idle.avoidableCost, 1e-6);
    EXPECT_GT(ruled.avoidableCost, 0);
    EXPECT_LT(ruled.avoidableCost, 0.3 * ruled.cost.total());
    EXPECT_GT(idle.avoidableCost, 1.5 * ruled.avoidableCost);
    EXPECT_EQ(ruled.cost[CostItem::LocomotiveTime], 3 * 12 * 900);
}

TEST(StudyDays, EndWithAsManyWagonsGatheringAsTheyBeganWith)
{
    constexpr int kDays = 12;
    const Scenario station = studyStation(withQuickPhysics(workingDays(1, 24)));
    double gained = 0;
    for (int day = 0; day < kDays; ++day) {
        const Shift end = playedOut(Shift(studyDay(station, DayKind::Test, day)));
        EXPECT_EQ(end.timeS(), 24 * 3600);
        gained -= end.summary().wagonsAtStart;
        for (const TrackOutlook& outlook : end.observe().outlook)
            gained += outlook.gathered;
    }
    // A day's change has a σ of about 90 wagons. From the usual start it gains about 115.
    EXPECT_NEAR(gained / kDays, 0, 55);
}

} // namespace
} // namespace hirka::test
