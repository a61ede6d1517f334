#include "model/braking/braking_table.h"
#include "model/braking/plan_trials.h"
#include "tests/model/braking/tasks.h"

#include <cmath>
#include <gtest/gtest.h>

namespace hirka {
namespace {

TEST(RetarderPlan, TakesThePublishedTrainDownWithNoIncidentAndWithinAxleLoads)
{
    const BreakupTask task = test::publishedCuts(35, 1.7);
    Progress progress;
    const RetarderPlan plan = planRetarders(task, {}, progress);
    EXPECT_EQ(plan.objective, 0);
    EXPECT_TRUE(plan.proven);

    const BreakupTotals replayed = atExpectedValues(task).runWith(plan.control).totals;
    EXPECT_EQ(planObjective(replayed), 0);
    EXPECT_EQ(replayed.misroutes + replayed.squeezeOuts + replayed.stalls, 0);
    EXPECT_GE(replayed.minIntervalS, 2.8);
    for (std::size_t cut = 0; cut < plan.control.plan.size(); ++cut) {
        for (const auto& position : plan.control.plan[cut]) {
            for (const TimedBraking& timed : position) {
                EXPECT_LE(timed.stage, plan.result.cuts[cut].highestStage);
                EXPECT_EQ(std::fmod(bandOf(timed).fromS, kBandS), 0);
            }
        }
    }
}

TEST(RetarderPlan, OnePositionLeavesTheOthersAutomaticAndFillsThePapersTable)
{
    const BreakupTask task = test::publishedCuts(10, 1.5);
    Progress progress;
    const RetarderPlan plan = planRetarders(task, {.method = PlanMethod::Bound, .position = 1}, progress);
    EXPECT_EQ(plan.positions(), std::vector{1});
    EXPECT_EQ(plan.control.modes[0], ControlMode::Automatic);

    const BrakingTable table = brakingTable(task, plan, 1);
    ASSERT_EQ(table.rows.size(), 10);
    ASSERT_EQ(table.rows[0].size(), table.columns.size());
    EXPECT_EQ(table.rows[0][1].words.english(), "2 × gondola");
    EXPECT_EQ(table.rows[0][2].number, 80);
    EXPECT_EQ(table.rows[0][4].number, plan.control.plan[0][1][0].stage);
}

TEST(RetarderPlan, PlansAtTheMeanW0WhateverTheSeed)
{
    BreakupTask task = test::publishedCuts(4, 1.5);
    for (Wagon& wagon : task.train.wagons)
        wagon.w0.reset();
    Progress progress;
    const RetarderPlan first = planRetarders(task, {}, progress);
    task.options.seed = 77;
    EXPECT_EQ(planRetarders(task, {}, progress).control.plan, first.control.plan);
    EXPECT_NEAR(first.result.cuts[0].w0, 1.54, 1e-9);
}

TEST(RetarderPlan, FixedTimesFareWorseUnderRandomW0ThanAutomaticControl)
{
    BreakupTask task = test::publishedCuts(8, 1.5);
    Progress progress;
    const RetarderControl control = planRetarders(task, {}, progress).control;
    const PlanTrials trials = tryUnderRandomW0(task, control, 30, 1, progress);
    EXPECT_GT(trials.planned.objective, trials.automatic.objective);
    EXPECT_EQ(tryUnderRandomW0(task, control, 30, 3, progress).planned.objective, trials.planned.objective);

    for (WeightClass& weights : task.equipment.stock.weightClasses)
        weights.sigmaW0 = 0;
    EXPECT_EQ(tryUnderRandomW0(task, control, 3, 1, progress).planned.safeShare, 1);
}

TEST(RetarderPlan, TheHighestSafeSpeedIsSafeAndTheNextIsNot)
{
    BreakupTask task = atExpectedValues(test::publishedCuts(35, 1.5));
    task.equipment.retarders.switchThrowS = 2.5;
    Progress progress;
    const double speedMps = highestSafeSpeedMps(task, progress).value_or(0);
    ASSERT_GT(speedMps, 1.7);
    ASSERT_LT(speedMps, kMaxReleaseMps);
    const auto faultsAt = [&](double releaseMps) {
        task.options.release.speedMps = releaseMps;
        const BreakupTotals totals = task.run().totals;
        return planObjective(totals) + totals.misroutes;
    };
    EXPECT_EQ(faultsAt(speedMps), 0);
    EXPECT_GT(faultsAt(speedMps + kSafeSpeedStepMps), 0);

    task.equipment.retarders.types[0].maxEntryMps = 2;
    EXPECT_EQ(highestSafeSpeedMps(task, progress), std::nullopt);
}

TEST(RetarderPlan, CanBeCancelled)
{
    Progress progress;
    progress.cancel();
    EXPECT_THROW(planRetarders(test::publishedCuts(3, 1.5), {PlanMethod::Full, 1}, progress), Cancelled);
}

} // namespace
} // namespace hirka
