#include "model/braking/plan_trials.h"
#include "model/braking/scripted_operator.h"
#include "tests/support/own_yards.h"

#include <gtest/gtest.h>

namespace hirka {
namespace {

BreakupTask workedByHand(const Scenario& scenario, int position, int cuts)
{
    BreakupTask task = breakupTask(scenario, firstCuts(publishedTrain(), cuts), {.speedMps = 1.2});
    task.options.control.modes[position] = ControlMode::Manual;
    return task;
}

TEST(WorkingDesk, FollowingTheInstrumentsScoresWellAtEveryPosition)
{
    for (const int positions : {2, 3}) {
        for (int position = 0; position < positions; ++position) {
            const BreakupTask task = workedByHand(test::yardOfPositions(positions), position, 10);
            const double points = playAttentively(task).points();
            EXPECT_GT(points, 80) << position + 1 << " of " << positions;
            EXPECT_GT(points, playIdly(task).points() + 25) << position + 1 << " of " << positions;
        }
    }
}

TEST(WorkingDesk, TheForecastKnowsNoTrueForceButComesNearTheTruth)
{
    const auto forecastAndTruth = [](double forceSpread) {
        BreakupTask task = workedByHand(workingYard(), 1, 1);
        task.options.control.modes[0] = ControlMode::Manual;
        task.equipment.retarders.forceSpread = forceSpread;
        Desk desk(task);
        EXPECT_FALSE(desk.forecastExitMps(1, 0)) << "it is still in the train";
        desk.advanceTo(desk.pass(1, 0).entryS - 2);
        desk.setStage(1, 0, 2);
        desk.advanceTo(desk.pass(1, 0).entryS - 0.05);
        return std::pair(desk.forecastExitMps(1, 0).value_or(0), desk.pass(1, 0).exitMps);
    };
    const auto [forecastMps, trueMps] = forecastAndTruth(0);
    const auto [otherForecastMps, otherTrueMps] = forecastAndTruth(0.4);
    EXPECT_NEAR(forecastMps, trueMps, JudgedPass::kExactMps);
    EXPECT_NE(otherTrueMps, trueMps);
    EXPECT_NEAR(otherForecastMps, forecastMps, 1e-9);
}

TEST(WorkingDesk, TheForecastDoesNotJumpAsTheLeverIsReleased)
{
    Desk desk(workedByHand(workingYard(), 1, 1));
    desk.setStage(1, 0, 1);
    desk.advanceTo(desk.pass(1, 0).entryS + 2);
    const double heldMps = desk.forecastExitMps(1, 0).value_or(0);
    desk.setStage(1, 0, 0);
    EXPECT_GT(heldMps, 0);
    EXPECT_NEAR(desk.forecastExitMps(1, 0).value_or(0), heldMps, 1e-9);
}

TEST(WorkingPlan, IsFittedToNoDrawOfTheErrorsOnAnyNumberOfPositions)
{
    Progress progress;
    for (const int positions : {1, 2, 3}) {
        BreakupTask task =
            breakupTask(test::yardOfPositions(positions), firstCuts(publishedTrain(), 5), {.speedMps = 1.2});
        const RetarderPlan plan = planRetarders(task, {}, progress);
        EXPECT_EQ(std::ssize(plan.positions()), positions);
        EXPECT_TRUE(positions < 3 || plan.objective == 0);
        ++task.options.seed;
        EXPECT_EQ(planRetarders(task, {}, progress).control.plan, plan.control.plan);
    }
}

TEST(WorkingPlan, TheHighestSafeSpeedKeepsToTheSignal)
{
    Progress progress;
    const BreakupTask task = breakupTask(workingYard(), publishedTrain(), {});
    const double safeMps = highestSafeSpeedMps(task, progress).value_or(0);
    EXPECT_GE(safeMps, kMinReleaseMps);
    EXPECT_LE(safeMps, task.equipment.signal.speedMps(Aspect::YellowGreen));
}

} // namespace
} // namespace hirka
