#include "model/station/outlook.h"
#include "tests/model/station/working_station.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

constexpr double kFetchingS = 60 * (4 + 1.7 + 2); // run in, release the securing, push up

std::string whyNot(const Shift& shift, const Decision& order)
{
    return shift.refusal(order).value_or(Text::raw("allowed")).english();
}

/// Track 5 gets 45 wagons. Then come 20 wagons for others, and last the 5 that close track 5.
Scenario closingGroupLast()
{
    return listedDay({arrivalOf(0, {{5, 45}}), arrivalOf(1, {{9, 19}, {10, 1}}), arrivalOf(2, {{5, 5}})});
}

/// The second train has wagons for `track`. Against this wind the first leaves gaps on track 5.
Scenario gapsOnTrackFive(int track)
{
    Scenario scenario = listedDay({arrivalOf(0, {{5, 2}, {20, 4}, {5, 2}}), arrivalOf(1, {{track, 4}})});
    scenario.weather.windMps = 12;
    scenario.formation.leadM = 2000;
    return scenario;
}

TEST(OrderOfHumping, TakingTheClosingGroupFirstSendsItsTrainOneHumpCycleSooner)
{
    Scenario scenario = closingGroupLast();
    scenario.work.pushUpMin = 2;
    scenario.equipment.pushing.traction = false;
    scenario.equipment.pushing.approachKmh = 0;
    Shift shift = afterBreakupOf(0, scenario);
    const Observation seen = shift.observe();
    EXPECT_TRUE(seen.find(1)->closes.empty());
    EXPECT_EQ(seen.find(2)->closes, std::vector{5});
    const Shift inTurn = playedOut(shift);
    shift.apply(Decision::chooseTrain(seen.find(2)->arrivalTrack));
    EXPECT_EQ(shift.observe().nextTrain, 2);
    const Shift outOfTurn = playedOut(shift);

    ASSERT_EQ(inTurn.departures().size(), 1U);
    ASSERT_EQ(outOfTurn.departures().size(), 1U);
    EXPECT_EQ(outOfTurn.trains()[1].ordinal, 2);
    // The other train's cycle: 7.7 min to fetch it, then 220 m and its wagons of 13.92 m at 1.2 m/s,
    // until the middle of the 20th is over the crest. That is 14.5 min.
    const double soonerS = inTurn.departures()[0].departureS - outOfTurn.departures()[0].departureS;
    EXPECT_NEAR(soonerS, kFetchingS + inTurn.trains()[1].totals.durationS, 1e-6);
    EXPECT_NEAR(soonerS / 60, (kFetchingS + (220 + 19.5 * 13.92) / 1.2) / 60, 0.05);
    EXPECT_NEAR(inTurn.summary().cost[CostItem::Waiting] - outOfTurn.summary().cost[CostItem::Waiting],
                50 * soonerS / 3600 * scenario.rates.wagonHour, 1e-6);
}

TEST(Forecast, NamesTheTrainThatWillCloseATrackAndAboutWhen)
{
    const Shift shift = afterBreakupOf(0, closingGroupLast());
    const TrackOutlook outlook = shift.observe().outlook[4];
    EXPECT_EQ(outlook.gathered, 45);
    EXPECT_EQ(outlook.closedBy, 2);
    EXPECT_NEAR(shift.timeS() + outlook.trainInS.value_or(0), playedOut(shift).trains()[2].endS, 180);
    EXPECT_FALSE(shift.observe().outlook[8].trainInS);
}

TEST(Settling, WaitsUntilTheCutsOfItsTrackHaveStopped)
{
    Shift shift = afterBreakupOf(0, gapsOnTrackFive(9));
    const double restS = shift.breakup()->startS + shift.breakup()->result.restS;
    ASSERT_GT(restS, shift.timeS() + 10);
    shift.apply(Decision::settle(5));
    EXPECT_EQ(shift.settlings().at(0).startS, restS);
    shift.apply(Decision::remove(20));
    EXPECT_EQ(shift.observe().outbound.at(0).startS, restS);
}

TEST(Removal, BeginsBetweenTheCutsOfTwoTrainsThatFollowClosely)
{
    Scenario scenario = listedDay({arrivalOf(0, {{5, 50}}), arrivalOf(1, {{9, 30}, {5, 2}})});
    humpLocomotives(scenario) = 2;
    Shift shift = afterBreakupOf(0, scenario);
    const double restS = shift.breakup()->startS + shift.breakup()->result.restS;
    const Shift end = playedOut(shift);
    ASSERT_LT(end.trains()[1].startS, restS);
    EXPECT_EQ(end.departures().at(0).startS, restS);
}

TEST(PullingDown, LeavesTheHumpFreeButHoldsATrainWithCutsForThatTrack)
{
    const auto secondStartS = [](int track, std::optional<Decision> order) {
        Shift shift = afterBreakupOf(0, gapsOnTrackFive(track));
        if (order)
            shift.apply(*order);
        shift.apply(Decision::goOn());
        shift.advance();
        EXPECT_EQ(shift.park().track(5).slackM() < kTouchingM, order.has_value());
        return shift.timeS();
    };
    EXPECT_EQ(secondStartS(9, Decision::pullDown(5)), secondStartS(9, {}));
    EXPECT_GT(secondStartS(9, Decision::settle(5)), secondStartS(9, {}) + 120);

    const Shift before = afterBreakupOf(0, gapsOnTrackFive(5));
    const double restS = before.breakup()->startS + before.breakup()->result.restS;
    EXPECT_NEAR(secondStartS(5, Decision::pullDown(5)),
                restS + before.observe().outlook[4].pullDownS.value_or(0), 1e-6);
}

TEST(TrackPlan, ALentTrackTakesWhatIsOverATrainAndReturnsWhenItsOwnHasLeft)
{
    Scenario scenario = listedDay({arrivalOf(0, {{5, 50}}), arrivalOf(20, {{5, 60}})});
    scenario.formation.destinations = {{"East", {5}}, {"West", {6, 7}}, {"Depot", {8}}};
    scenario.formation.finishMin = 60;
    Shift shift = afterBreakupOf(0, scenario);
    EXPECT_EQ(whyNot(shift, Decision::lend(5, 6)), "Track 5 is not empty.");
    EXPECT_EQ(whyNot(shift, Decision::lend(8, 5)), "Track 8 is the last that its destination has.");
    shift.apply(Decision::lend(7, 5));
    EXPECT_EQ(whyNot(shift, Decision::lend(6, 5)), "Track 6 is the last that its destination has.");
    EXPECT_EQ(shift.observe().plan.on(7).name.english(), "East");
    shift.apply(Decision::remove(5));

    const Shift end = playedOut(shift);
    ASSERT_EQ(end.departures().size(), 2U);
    EXPECT_EQ(end.departures()[1].track, 7);
    EXPECT_EQ(end.departures()[1].wagons, 50);
    EXPECT_EQ(end.departures()[1].destination, end.departures()[0].destination);
    EXPECT_EQ(end.park().track(5).wagonCount(), 10);
    EXPECT_EQ(end.summary().resortedWagons, 0);
    EXPECT_EQ(end.observe().plan.on(7).name.english(), "West");
}

TEST(ShortTrain, PaysForItsEmptyPlacesAndTakesItsDestinationsNextPath)
{
    Scenario scenario = listedDay({arrivalOf(0, {{5, 30}})});
    scenario.formation.destinations = {{"East", {5}, 40, {13 * 60 + 30, 9 * 60}}};
    Shift shift = afterBreakupOf(0, scenario);
    shift.apply(Decision::remove(5));
    const Removal foreseen = shift.observe().outbound.at(0);
    EXPECT_EQ(foreseen.stageAt(4 * 3600), Removal::Stage::WaitingForPath);
    const Shift end = playedOut(shift);
    EXPECT_EQ(end.summary().cost[CostItem::ShortTrains], 10 * scenario.rates.emptyPlace);
    EXPECT_EQ(end.departures().at(0).departureS, 5.5 * 3600); // the shift starts at 08:00
    EXPECT_EQ(foreseen.departureS, 5.5 * 3600);
}

TEST(Departures, EachPathTakesOneTrain)
{
    Scenario scenario = listedDay({arrivalOf(0, {{5, 50}}), arrivalOf(0, {{6, 50}})}, 8);
    scenario.formation.pathIntervalMin = 180; // at 09:00, 12:00 and so on
    const Shift end = playedOut(Shift(scenario));
    ASSERT_EQ(end.departures().size(), 2U);
    EXPECT_EQ(end.departures()[0].departureS, 4 * 3600);
    EXPECT_EQ(end.departures()[1].departureS, 7 * 3600);
}

TEST(ReserveLocomotive, RunsInWhileTheOtherHumpsAndIsPaidForAtLeastTwoHours)
{
    Shift shift(closingGroupLast());
    shift.apply(Decision::callReserve().at(0));
    const Shift kept = playedOut(shift);
    EXPECT_EQ(kept.trains()[1].startS, kept.trains()[0].endS);
    EXPECT_EQ(kept.summary().cost[CostItem::Reserve], 6 * 900);

    // Released with a train on its hook, it humps that one and no other.
    shift.advance();
    shift.apply(Decision::releaseAt({1.2}));
    shift.apply(Decision::releaseReserve().at(shift.timeS()));
    EXPECT_EQ(shift.observe().reserve.state, Reserve::State::Leaving);
    const Shift released = playedOut(shift);
    EXPECT_EQ(released.trains()[1].startS, released.trains()[0].endS);
    EXPECT_EQ(released.observe().reserve.state, Reserve::State::Away);
    EXPECT_EQ(released.summary().cost[CostItem::Reserve], 2 * 900);
}

TEST(Orders, GivenDuringABreakupFollowIt)
{
    Shift shift = afterBreakupOf(0, gapsOnTrackFive(5));
    shift.apply(Decision::goOn());
    shift.advanceUntil(shift.timeS() + 60);
    EXPECT_EQ(whyNot(shift, Decision::settle(5)), "The hump locomotive is already with the next train.");
    shift.advance();
    shift.apply(Decision::releaseAt({1.2}));
    shift.advanceUntil(shift.timeS() + 30);
    shift.apply(Decision::settle(5).at(shift.timeS()));
    shift.apply(Decision::remove(20).at(shift.timeS()));
    EXPECT_EQ(shift.summary().settlings, 0);
    shift.advance();
    EXPECT_EQ(shift.summary().settlings, 1);
    EXPECT_EQ(shift.park().track(20).leaving, 4);
    EXPECT_EQ(playedOut(shift).summary().wagonsDeparted, 4);
}

TEST(Orders, GivenWhileATrainAwaitsItsSpeedMayMakeItWait)
{
    Shift shift = afterBreakupOf(0, gapsOnTrackFive(5));
    shift.apply(Decision::goOn());
    const std::optional<Request> release = shift.advance();
    const double dueS = shift.timeS();
    shift.apply(Decision::remove(20).at(dueS));
    EXPECT_EQ(shift.request(), release);
    const double pullDownS = shift.observe().outlook[4].pullDownS.value_or(0);
    shift.apply(Decision::pullDown(5).at(dueS));
    EXPECT_FALSE(shift.request());
    EXPECT_EQ(shift.advance(), release);
    EXPECT_EQ(shift.timeS(), dueS + pullDownS);
}

TEST(Orders, ThatCannotBeCarriedOutSayWhyAndChangeNothing)
{
    Shift shift(closingGroupLast());
    shift.advanceUntil(600);
    const ShiftSummary before = shift.summary();
    for (const auto& [order, why] : std::vector<std::pair<Decision, std::string>>{
             {Decision::chooseTrain(2), "Train 2 is still being inspected."},
             {Decision::chooseTrain(6), "No train stands on arrival track 6."},
             {Decision::remove(5), "Track 5 has nothing to remove."},
             {Decision::pullDown(5), "Track 5 has nothing to settle."},
             {Decision::lend(5, 31), "There is no track 31."},
             {Decision::lend(5, 9), "Track 5 is the last that its destination has."},
             {Decision::releaseReserve(), "The reserve locomotive is not on call."}}) {
        EXPECT_EQ(whyNot(shift, order), why);
        EXPECT_THROW(shift.apply(order.at(600)), InputError);
    }
    EXPECT_THROW(shift.apply(Decision::callReserve().at(599)), InputError);
    EXPECT_THROW(shift.apply(Decision::callReserve()), InputError);
    EXPECT_THROW(shift.apply(Decision::goOn().at(600)), InputError);
    EXPECT_EQ(shift.summary(), before);
    EXPECT_TRUE(shift.decisions().empty());
    EXPECT_EQ(whyNot(Shift(defaultScenario()), Decision::callReserve()),
              "This station has no reserve locomotive.");
}

} // namespace
} // namespace hirka::test
