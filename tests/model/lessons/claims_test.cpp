#include "model/files/built_in.h"
#include "tests/model/lessons/course.h"

#include <gtest/gtest.h>

// Each sentence that a lesson or a start card asserts, with both choices played.

namespace hirka::test {
namespace {

ShiftSummary under(const char* policy, const Scenario& scenario, const Levers& levers = {})
{
    AdvisorSettings settings = AdvisorSettings::first();
    settings.levers = levers;
    Shift shift(scenario);
    play(shift, *makeAutopilot(parsePolicy(policy), settings));
    return shift.summary();
}

/// The rule plays at this speed, but `change` may put another decision in the place of each.
template <typename Change>
Shift underRuleBut(const char* policy, const Scenario& scenario, Change change)
{
    Shift shift(scenario);
    const auto rule = makeAutopilot(parsePolicy(policy));
    while (const auto request = shift.advance()) {
        const Observation seen = shift.observe();
        shift.apply(change(rule->decide(seen, *request), seen));
    }
    return shift;
}

double humpS(const Shift& shift)
{
    double seconds = 0;
    for (const TrainRecord& train : shift.trains())
        seconds += train.totals.durationS;
    return seconds;
}

Shift played(const char* policy, const Scenario& scenario)
{
    return underRuleBut(policy, scenario, [](Decision decision, const Observation&) { return decision; });
}

TEST(FirstBreakup, AboveYellowGreenIsAViolationAndSlowHoldsTheHump)
{
    const Scenario lesson = lessonNamed("first-breakup");
    const Shift brisk = played("constant:1.65", lesson);
    EXPECT_NEAR(brisk.trains().front().readyS, 30 * 60, 6 * 60);
    EXPECT_EQ(brisk.summary().violations + brisk.summary().missedUncouplings + brisk.summary().misroutes, 0);
    EXPECT_GT(under("constant:1.7", lesson).violations, 0);
    const ShiftSummary reckless = under("constant:2.7@low", lesson);
    EXPECT_GT(reckless.missedUncouplings, 0);
    EXPECT_GT(reckless.misroutes, 0);
    EXPECT_GT(humpS(played("constant:0.8", lesson)), 1.5 * humpS(brisk));
}

TEST(FirstBreakup, AFinishedTrainLeavesOnlyOnceItIsRemoved)
{
    Scenario lesson = lessonNamed("first-breakup");
    lesson.hours = 5;
    EXPECT_EQ(under("idle", lesson).trainsDeparted, 0);
    EXPECT_EQ(under("table:1.1", lesson).trainsDeparted, 2);
}

TEST(QuietTimes, TheLowHumpSavesATenthOfTheFuelAndSlownessNextToNothing)
{
    for (const Scenario& scenario : {lessonNamed("low-hump"), builtInScenario("quiet-day")}) {
        const double lowKg = under("constant:1.4@low", scenario).fuelKg;
        EXPECT_NEAR(lowKg / under("constant:1.4@main", scenario).fuelKg, 0.9, 0.03);
        EXPECT_NEAR(under("constant:0.9@low", scenario).fuelKg / lowKg, 1, 0.05);
    }
}

TEST(Rush, SpeedIsWorthMoreTheLongerTheQueue)
{
    const auto minutesSaved = [](const Scenario& scenario) {
        return under("table:1.2", scenario).meanWaitMin - under("table:1.65", scenario).meanWaitMin;
    };
    Scenario lesson = lessonNamed("rush");
    const double withSix = minutesSaved(lesson);
    lesson.traffic.arrivals.resize(2);
    EXPECT_GT(minutesSaved(lesson), 0);
    EXPECT_GT(withSix, 2 * minutesSaved(lesson));
    EXPECT_GT(minutesSaved(builtInScenario("rush")), 5);
}

TEST(Wind, TheLowHumpServesInCalmAirAndStallsCutsInAHeadWind)
{
    Scenario lesson = lessonNamed("wind");
    EXPECT_NEAR(lesson.equipment.yard.routes.low->heightM(), 3.17, 0.005);
    const ShiftSummary low = under("constant:1.4@low", lesson);
    const ShiftSummary main = under("constant:1.4", lesson);
    EXPECT_GT(low.stalls, main.stalls + 2);
    EXPECT_GT(low.avoidableCost, main.avoidableCost);
    lesson.disturbances.clear();
    const ShiftSummary calm = under("constant:1.4@low", lesson);
    EXPECT_EQ(calm.stalls, 0);
    EXPECT_LT(calm.fuelKg, under("constant:1.4@main", lesson).fuelKg);
}

TEST(WinterWind, LeavesMoreGapsThanAMildDay)
{
    Scenario winter = builtInScenario("winter-wind");
    const int gaps = under("table", winter).gaps;
    winter.weather = {.temperatureC = 15};
    winter.disturbances.clear();
    EXPECT_GT(gaps, under("table", winter).gaps);
}

TEST(FullPark, LeftAloneItOverflowsAndPullingDownSparesTheHump)
{
    const Scenario lesson = lessonNamed("full-park");
    const ShiftSummary idle = under("idle", lesson);
    const ShiftSummary tidy = under("table:1.1", lesson);
    EXPECT_GT(idle.resortedWagons, tidy.resortedWagons + 20);
    EXPECT_GT(idle.forcedRemovals, tidy.forcedRemovals + 2);

    Shift shift(lesson);
    shift.advance();
    shift.apply(Decision::releaseAt({1.4}));
    shift.advance();
    const std::vector<TrackOutlook> outlook = shift.observe().outlook;
    const int track = 1 + static_cast<int>(std::ranges::max_element(outlook, {}, &TrackOutlook::pullDownS) -
                                           outlook.begin());
    Shift pulled = shift;
    pulled.apply(Decision::pullDown(track));
    shift.apply(Decision::settle(track));
    EXPECT_EQ(pulled.observe().orderedWorkS, 0);
    EXPECT_GT(shift.observe().orderedWorkS, 120);
}

TEST(NoHump, PlacingOutlastsTheRestAtAnySpeedAndSpeedShortensTheQueue)
{
    const Scenario lesson = lessonNamed("no-hump");
    const Shift slow = played("constant:1.1", lesson);
    const Shift fast = played("constant:1.65", lesson);
    const BreakupTotals& quick = fast.trains().front().totals;
    EXPECT_GT(quick.shuntingS, quick.durationS / 2);
    EXPECT_NEAR(quick.shuntingS, slow.trains().front().totals.shuntingS, 0.15 * quick.shuntingS);
    EXPECT_LT(fast.summary().meanWaitMin, slow.summary().meanWaitMin);
}

TEST(FailedRetarder, BringsCutsCloserUnlessSomeSpeedIsGivenUp)
{
    Scenario lesson = lessonNamed("failed-retarder");
    const int failed = under("constant:1.65", lesson).closeCalls;
    EXPECT_LT(2 * under("constant:1.3", lesson).closeCalls, failed);
    EXPECT_GT(under("constant:0.8", lesson).meanWaitMin, under("constant:1.3", lesson).meanWaitMin);
    lesson.disturbances.clear();
    EXPECT_LT(under("constant:1.65", lesson).closeCalls, failed);
}

TEST(SortingList, OneSpeedIsSlowOrAViolationAndAProgrammeNeither)
{
    const Scenario lesson = lessonNamed("sorting-list");
    EXPECT_GT(under("constant:1.2", lesson).violations, 0);
    const ShiftSummary programmed = under("advisor", lesson);
    EXPECT_EQ(programmed.violations, 0);
    EXPECT_GT(programmed.meanSpeedMps, 1.2 * under("table:1.65", lesson).meanSpeedMps);
}

TEST(ClosingGroups, TwoTrainsLeaveInTimeOnlyIfTheLastGoesOutOfTurn)
{
    const Scenario lesson = lessonNamed("closing-groups");
    EXPECT_EQ(under("advisor", lesson, {.order = false}).trainsDeparted, 0);
    EXPECT_EQ(under("advisor", lesson).trainsDeparted, 2);
}

TEST(Reserve, PaysForALongQueueButNotForATrainOrTwo)
{
    const auto gainOfCalling = [](const Scenario& scenario) {
        const Shift called =
            underRuleBut("constant:1.65", scenario, [](Decision ruled, const Observation& seen) {
                if (ruled != Decision::goOn())
                    return ruled;
                if (seen.reserve.state == Reserve::State::Away && seen.timeS < 3600)
                    return Decision::callReserve();
                const bool idle = seen.reserve.state == Reserve::State::Working && seen.trains.size() < 3;
                return idle ? Decision::releaseReserve() : ruled;
            });
        return under("constant:1.65", scenario).avoidableCost - called.summary().avoidableCost;
    };
    Scenario lesson = lessonNamed("reserve");
    EXPECT_GT(gainOfCalling(lesson), 0);
    lesson.traffic.arrivals.resize(3);
    EXPECT_LT(gainOfCalling(lesson), -1000);
}

} // namespace
} // namespace hirka::test
