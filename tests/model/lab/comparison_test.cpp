#include "model/files/built_in.h"
#include "model/lab/hump_study.h"
#include "model/lab/lab_trains.h"
#include "model/lab/published_sweep.h"
#include "model/lab/runner_runs.h"
#include "model/lab/traces.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace hirka {
namespace {

LabTrial sampleTrial()
{
    return {defaultScenario(), publishedTrain()};
}

TEST(HumpVerdict, IsClearOnlyWhenTheIntervalLeavesOutZero)
{
    const auto verdict = [](std::vector<double> low) {
        return judgeHumps({TrialRisk{.costs = {100, 200, 300, 400}}, TrialRisk{.costs = std::move(low)}});
    };
    const HumpVerdict steady = verdict({91, 189, 291, 389});
    EXPECT_EQ(steady.cheaper, Hump::Low);
    EXPECT_NEAR(steady.extraCost.mean, -10, 1e-9);
    EXPECT_NEAR(steady.sigma, 1.1547, 1e-4);
    EXPECT_EQ(verdict({111, 209, 311, 409}).cheaper, Hump::Main);
    const HumpVerdict lucky = verdict({40, 210, 290, 420});
    EXPECT_EQ(lucky.cheaper, std::nullopt);
    EXPECT_EQ(lucky.lowCheaperRuns, 2);
}

TEST(HumpVerdict, TheLowHumpWinsInCalmAndLosesInAWinterGale)
{
    const auto cheaper = [](const Weather& weather) {
        LabTrial trial{workingYard(), publishedTrain(), 1.2};
        trial.scenario.weather = weather;
        Progress progress;
        return judgeHumps(assessTrialRisk(trial, 40, 0, progress)).cheaper;
    };
    EXPECT_EQ(cheaper({.temperatureC = 20}), Hump::Low);
    EXPECT_EQ(cheaper({.temperatureC = -20, .windMps = 12}), Hump::Main);
}

TEST(HumpVerdict, SaysWhenNeitherHumpCopes)
{
    const auto bothMisroute = [](double windMps) {
        LabTrial trial{workingYard(), publishedTrain(), 1.7};
        trial.scenario.weather = {.temperatureC = -20, .windMps = windMps};
        Progress progress;
        return judgeHumps(assessTrialRisk(trial, 10, 0, progress)).bothMisroute;
    };
    EXPECT_FALSE(bothMisroute(0));
    EXPECT_TRUE(bothMisroute(12));
}

TEST(HumpComparison, TheLowHumpSavesFuelOnThePublishedTrain)
{
    const HumpComparison comparison = compareHumps(sampleTrial());
    const double saving = 1 - comparison.over(Hump::Low).breakup.totals.fuelKg /
                                  comparison.over(Hump::Main).breakup.totals.fuelKg;
    EXPECT_GT(saving, 0.07);
    EXPECT_LT(saving, 0.16);
    EXPECT_LT(comparison.over(Hump::Low).cost[CostItem::Fuel],
              comparison.over(Hump::Main).cost[CostItem::Fuel]);
}

TEST(HumpComparison, ATrainForATrackThatIsNotThereIsRefused)
{
    LabTrial trial = sampleTrial();
    trial.train = makeTrain("1", {{.track = 31}});
    EXPECT_THROW(compareHumps(trial), InputError);
}

TEST(HumpComparison, AnUnbrakedRunnerLosesEnergyUntilItStandsOnTheRail)
{
    LabTrial trial{defaultScenario(), makeTrain("1", {designRunner(Runner::VeryPoor)}), 1.2, false};
    trial.scenario.equipment.pushing.traction = false;
    const std::vector<TracePoint> trace = cutTrace(compareHumps(trial), Hump::Main, 0);
    const Route& route = *publishedRoute(Hump::Main);
    for (std::size_t point = 1; point < trace.size(); ++point)
        EXPECT_LE(trace[point].energyHeightM, trace[point - 1].energyHeightM + 0.01) << trace[point].atM;
    EXPECT_NEAR(trace.back().energyHeightM, railHeightM(route, trace.back().atM), 1e-3);
    const Cut cut(trial.train.wagons, {});
    EXPECT_NEAR(trace.back().atM + cut.meanOffsetM, rollFreely(route, cut, trial.scenario.weather, 1.2).runM,
                2);
}

TEST(TrialRisk, OpenRetardersMakeOverspeedCertainOnAnyNumberOfThreads)
{
    LabTrial trial = sampleTrial();
    trial.braking = false;
    Progress progress;
    const auto alone = assessTrialRisk(trial, 2, 1, progress);
    EXPECT_EQ(alone[0].overspeedChance, 1);
    EXPECT_EQ(alone[1].meanIncidentCuts, assessTrialRisk(trial, 2, 3, progress)[1].meanIncidentCuts);
    EXPECT_LT(assessTrialRisk(sampleTrial(), 2, 1, progress)[0].meanIncidentCuts,
              alone[0].meanIncidentCuts / 4);
}

TEST(RunnerRuns, AllEightPublishedRunsAreMetWithinThreeMetres)
{
    const std::vector<RunInWind> runs = runsAsPublished(defaultScenario().equipment);
    for (std::size_t wind = 0; wind < kPublishedRuns.size(); ++wind) {
        for (const int hump : {0, 1})
            EXPECT_NEAR(runs.at(wind).runM[hump], kPublishedRuns[wind].runM[hump], 3);
    }
}

RC_GTEST_PROP(LabTrains, ATrainLikeThePublishedOneHasItsShape, (std::uint64_t seed, std::uint8_t key))
{
    const Train train = trainLike(publishedTrain(), seed, key);
    RC_ASSERT(train.wagons.size() == 57U);
    RC_ASSERT(makeTrain("", train.wagons).cuts.size() == 35U);
    RC_ASSERT(trainFaults(train, 30).empty());
    std::map<int, double> aimsM;
    for (const TrainCut& cut : train.cuts)
        aimsM.emplace(cut.track, cut.aimM.value_or(0));
    for (const auto& aim : aimsM)
        RC_ASSERT(aim.second >= 545 && aim.second <= 1021);
    RC_ASSERT(trainOfRows(train.name, rowsOfTrain(train)) == train);
}

TEST(LabTrains, RowsKeepTwoCutsForOneTrackApart)
{
    const Train train{"7", {{}, {}, {}}, {{0, 1, 1, 700}, {1, 2, 1}}};
    EXPECT_EQ(trainOfRows("7", rowsOfTrain(train)), train);
}

TEST(HumpStudy, FollowsTheTrendsOfChapterFour)
{
    Progress progress;
    const HumpStudy study = studyHumps(defaultScenario(), publishedTrain(), {.trains = 6}, progress);
    ASSERT_EQ(study.cases.size(), 12);
    EXPECT_EQ(progress.fraction(), 1);
    EXPECT_GT(study.fuelSaving, 0.07);
    EXPECT_LT(study.fuelSaving, 0.16);
    for (const int first : {0, 3, 6, 9}) {
        EXPECT_GT(study.cases[first].intervals.seconds.mean, study.cases[first + 1].intervals.seconds.mean);
        EXPECT_GT(study.cases[first + 1].intervals.seconds.mean,
                  study.cases[first + 2].intervals.seconds.mean);
    }
    EXPECT_EQ(study.cases[5].release, (Release{1.7, Hump::Low}));
    EXPECT_EQ(study.cases[5].publishedIntervals.failedShare, 0.001);
}

TEST(HumpStudy, IsTheSameOnAnyNumberOfThreadsAndCanBeCancelled)
{
    Progress progress;
    const auto study = [&](int threads) {
        return studyHumps(defaultScenario(), publishedTrain(), {.trains = 2, .threads = threads}, progress);
    };
    EXPECT_EQ(study(1), study(2));
    progress.cancel();
    EXPECT_THROW(study(1), Cancelled);
}

TEST(PublishedSweep, TheCountsOfTableFiveTwoGiveTheMeanSpeedsOfTableFiveFour)
{
    int printed = 0;
    for (const int erlangK : {1, 2, 3, 4}) {
        for (const double rate : {1.0, 1.5, 2.0}) {
            if (const auto flow = publishedFlow(erlangK, rate)) {
                const auto& trains = flow->trainsBySpeed;
                EXPECT_NEAR((1.2 * trains[0] + 1.4 * trains[1] + 1.7 * trains[2]) / 20, flow->meanSpeedMps,
                            1e-9);
                ++printed;
            }
        }
    }
    EXPECT_EQ(printed, 11);
}

} // namespace
} // namespace hirka
