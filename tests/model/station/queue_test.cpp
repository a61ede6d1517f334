#include "model/base/fault.h"
#include "model/station/formation_yard.h"
#include "model/station/queue.h"
#include "model/station/traffic.h"

#include <gtest/gtest.h>

namespace hirka {

TEST(Queue, AgreesWithPollaczekAndKhinchine)
{
    for (const double rate : {0.9, 1.5, 2.4}) {
        const double load = rate / 3;
        const double exactMin = load * 20 / (2 * (1 - load));
        const QueueResult result = simulateQueue({.trainsPerHour = rate, .erlangK = 1, .serviceMin = 20});
        EXPECT_NEAR(result.meanWaitMin, exactMin, 0.03 * exactMin);
        EXPECT_NEAR(result.formulaWaitMin.value_or(0), exactMin, 1e-9);
        EXPECT_NEAR(result.waitingShare, load, 0.01);
    }
}

TEST(Queue, EveryWaitFollowsLindleysRecursionEvenWhenOverloaded)
{
    for (const double rate : {2.5, 4.0}) {
        const Traffic traffic{.trainsPerHour = rate, .erlangK = 3};
        double waitS = 0;
        double totalS = 0;
        for (int train = 1; train < 5000; ++train)
            totalS += waitS = std::max(0.0, waitS + 1200 - generatedIntervalS(traffic, 1, train));
        EXPECT_NEAR(simulateQueue({.trainsPerHour = rate, .erlangK = 3, .serviceMin = 20, .trains = 5000})
                        .meanWaitMin,
                    totalS / 5000 / 60, 1e-6);
    }
}

TEST(Formation, GivesThePublishedQueue)
{
    EXPECT_NEAR(formationQueue(0.8, 0.6, 2), 4.103, 5e-4);
    EXPECT_DOUBLE_EQ(formationQueue(0.4, 0.6, 2), 0.8);
}

TEST(Formation, RefusesWhatTheFormulaCannotTake)
{
    for (const double load : {0.0, -0.1, 1.01, std::numeric_limits<double>::quiet_NaN()})
        EXPECT_THROW(formationQueue(load, 0.6, 2), InputError);
    EXPECT_THROW(formationQueue(0.8, 0, 2), InputError);
    EXPECT_THROW(formationQueue(0.8, 0.6, 24), InputError);
    EXPECT_GT(formationQueue(1, 0.6, 0), 0);
}

TEST(Formation, RemovalsWaitForALocomotiveADepartureTrackOrTheEndOfABreak)
{
    const auto secondMoveS = [](const Formation& formation, double orderedS) {
        Journal journal(false);
        FormationYard yard(formation);
        while (yard.nextEventS() <= orderedS)
            yard.step(journal);
        yard.order({1, 50}, orderedS, journal);
        yard.order({2, 50}, orderedS, journal);
        for (;;) {
            const double timeS = yard.nextEventS();
            if (yard.step(journal).value_or(Removal{}).track == 2)
                return timeS;
        }
    };
    const FormationJob job = formationJob({}, 50);
    EXPECT_DOUBLE_EQ(secondMoveS({}, 0), job.finishS);
    EXPECT_DOUBLE_EQ(secondMoveS({.locomotives = 1}, 0), job.totalS() + job.finishS);
    EXPECT_DOUBLE_EQ(secondMoveS({.departureTracks = 1}, 0), 2 * job.finishS + job.moveS + 3600);
    EXPECT_DOUBLE_EQ(secondMoveS({.locomotives = 1, .breaksHPerDay = 2}, 6.5 * 3600),
                     7 * 3600 + job.totalS() + job.finishS);
}

} // namespace hirka
