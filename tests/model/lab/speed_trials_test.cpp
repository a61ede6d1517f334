#include "model/lab/speed_trials.h"
#include "tests/support/own_yards.h"

#include <gtest/gtest.h>

namespace hirka {
namespace {

TEST(SpeedTrials, EachCountRisesFromNothingAsASteadySpeedDoes)
{
    Progress progress;
    const LabTrial trial{workingYard(), publishedTrain()};
    const std::vector<ReleaseMeans> sweep = sweepSteadySpeeds(trial, {.repeats = 4}, progress);
    ASSERT_EQ(sweep.size(), 20);
    EXPECT_EQ(sweep.front().release.speedMps, kMinReleaseMps);
    EXPECT_EQ(sweep.back().release.speedMps, kMaxReleaseMps);
    EXPECT_EQ(progress.fraction(), 1);

    const HumpSignal& signal = trial.scenario.equipment.signal;
    const auto singles = std::count_if(trial.train.cuts.begin(), trial.train.cuts.end(),
                                       [](const TrainCut& cut) { return cut.wagonCount == 1; });
    for (const ReleaseMeans& means : sweep) {
        const double speedMps = means.release.speedMps;
        const auto forbidden = speedMps > signal.speedMps(Aspect::Green) + 0.01 ? std::ssize(trial.train.cuts)
                               : speedMps > signal.speedMps(Aspect::YellowGreen) ? singles
                                                                                 : 0;
        EXPECT_EQ(means.violations, forbidden) << speedMps;
    }
    EXPECT_EQ(sweep.front().missedUncouplings + sweep.front().misroutes, 0);
    EXPECT_GT(sweep.back().missedUncouplings, 0);
    EXPECT_GT(sweep.back().closeCalls, sweep.front().closeCalls);
}

TEST(SpeedTrials, TheProgrammeKeepsTheRulesAndIsQuickerThanASteadySpeedAsSafe)
{
    Progress progress;
    const auto [programme, steady] =
        compareProgramme({workingYard(), publishedTrain()}, {}, {.repeats = 10}, progress);
    EXPECT_EQ(programme.release.programmeMps.size(), 35);
    EXPECT_TRUE(steady.release.programmeMps.empty());
    EXPECT_EQ(programme.violations + steady.violations, 0);
    EXPECT_LT(programme.firstToLastS, steady.firstToLastS);
    for (const std::optional<double> realMps : steady.realMps)
        EXPECT_NEAR(realMps.value_or(0), steady.release.speedMps, 0.25);
}

TEST(SpeedTrials, FiguresAreMeansOfWholeBreakupsOnAnyNumberOfThreads)
{
    Progress progress;
    const LabTrial trial{workingYard(), publishedTrain()};
    const ReleaseMeans means = compareProgramme(trial, 2.4, {Hump::Low, 2, 1}, progress).steady;
    EXPECT_EQ(means, compareProgramme(trial, 2.4, {Hump::Low, 2, 2}, progress).steady);
    const BreakupTotals first = trial.run({2.4, Hump::Low}, 1).totals;
    const BreakupTotals second = trial.run({2.4, Hump::Low}, 2).totals;
    EXPECT_NE(first.firstToLastS, second.firstToLastS);
    EXPECT_EQ(means.firstToLastS, (first.firstToLastS + second.firstToLastS) / 2);
    EXPECT_EQ(means.closeCalls, (first.closeCalls + second.closeCalls) / 2.0);
}

TEST(SpeedTrials, ALongGroupIsSplitAndAPlacedCutHasNoRealSpeed)
{
    Progress progress;
    std::vector<Wagon> wagons(18, {.grossT = 60, .track = 3});
    wagons.push_back({.noHump = true, .track = 9});
    LabTrial trial{test::yardOfPositions(2), makeTrain("1", wagons)};
    const ReleaseMeans means = compareProgramme(trial, {}, {.repeats = 1}, progress).programme;
    ASSERT_EQ(means.realMps.size(), 3);
    EXPECT_TRUE(means.realMps[1] && !means.realMps[2]);

    EXPECT_THROW(compareProgramme(trial, 9, {}, progress), InputError);
    EXPECT_THROW(sweepSteadySpeeds(trial, {.repeats = 0}, progress), InputError);
    trial.scenario = test::ladderYard(2);
    EXPECT_THROW(sweepSteadySpeeds(trial, {}, progress), InputError);
}

} // namespace
} // namespace hirka
