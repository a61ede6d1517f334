#include "model/hump/programme.h"
#include "tests/model/hump/working.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

SortingList publishedList(const Train& train = publishedTrain())
{
    return {working(), train, parkForAimPoints(train, working().yard, working().stock), {}};
}

TEST(Programme, TheAdvisedOneBeatsTheFastestSteadySpeedThatIsAsSafeByATenth)
{
    std::array<BreakupTotals, 2> sums;
    for (std::uint64_t seed = 1; seed <= 60; ++seed) {
        const WorkingTrain given(seed);
        const SortingList list(working(), given.train, given.park, {});
        const AdvisedProgramme advised = list.advisedProgramme(Hump::Main);
        const std::array releases{advised.release, list.fastestSteady(advised)};
        ASSERT_TRUE(releases[1].programmeMps.empty());
        for (std::size_t way = 0; way < releases.size(); ++way) {
            const BreakupTotals totals = given.run(releases[way]).totals;
            sums[way].firstToLastS += totals.firstToLastS;
            sums[way].cuts += totals.cuts;
            sums[way].misroutes += totals.misroutes + totals.missedUncouplings;
            EXPECT_EQ(totals.violations, 0) << seed;
        }
    }
    EXPECT_LE(sums[0].firstToLastS, 0.9 * sums[1].firstToLastS);
    EXPECT_LE(sums[0].misroutes, working().safety.allowedMisrouteRisk * sums[0].cuts);
}

TEST(Programme, IsFollowedAsFarAsTractionAllows)
{
    const Train train = trainOfCuts({15, 15, 1, 1, 2, 15});
    const BreakupResult result = breakUpIntoEmptyPark(
        working(), train, {.release = programmed(train, {2.2, 2.2, 1.1, 1.1, 2.5, 2.5}, Hump::Main)});
    // The driver slows in time for the single wagon, but cannot gain 1.4 m/s within two wagons.
    EXPECT_NEAR(result.cuts[2].releaseMps, 1.1, 0.11);
    EXPECT_EQ(result.cuts[4].orderedMps, 2.5);
    EXPECT_GT(result.cuts[4].releaseMps, 1.3);
    EXPECT_LT(result.cuts[4].releaseMps, 2.3);
    EXPECT_EQ(result.totals.violations, 0);
}

TEST(Programme, NeedsOneSoundSpeedForEachCut)
{
    const Train train = trainOfCuts({1, 3});
    EXPECT_THROW(programmed(train, {1.2}, Hump::Main), InputError);
    EXPECT_THROW(programmed(train, {1.2, 3.0}, Hump::Main), InputError);
    EXPECT_THROW(breakUpIntoEmptyPark(working(), train, {.release = {1.5, Hump::Main, {1.2}}}), InputError);
    EXPECT_EQ(programmed(train, {1.2, 1.2}, Hump::Low), (Release{1.2, Hump::Low}));
    EXPECT_DOUBLE_EQ(programmed(train, {1, 2}, Hump::Main).speedMps, 4 / (1 + 1.5));
}

TEST(SortingList, ForeseesTheTimeAndTheCloseCallsOfThePhysics)
{
    constexpr int kRuns = 20;
    const ReleaseOutlook outlook = publishedList().outlook({2.0});
    double closeCalls = 0;
    for (std::uint64_t seed = 1; seed <= kRuns; ++seed)
        closeCalls +=
            breakUpPublished(working(), {.release = {2.0}, .seed = seed}).totals.closeCalls / double{kRuns};
    EXPECT_NEAR(outlook.closeCalls, closeCalls, 1);
    EXPECT_EQ(outlook.violations, 21);
    EXPECT_FALSE(outlook.keepsRules);
    EXPECT_NEAR(publishedList().outlook({1.4}).firstToLastS,
                breakUpPublished(working(), {.release = {1.4}}).totals.firstToLastS, 5);
}

TEST(SortingList, KnowsNoTrueW0)
{
    Train stiff = publishedTrain();
    for (Wagon& wagon : stiff.wagons)
        wagon.w0 = 8;
    EXPECT_EQ(publishedList(stiff).advisedProgramme(Hump::Low).release,
              publishedList().advisedProgramme(Hump::Low).release);
}

TEST(SortingList, MarksThePairsThatGiveTroubleFirst)
{
    const std::vector<HardPair> pairs = publishedList().hardPairs(Hump::Main);
    ASSERT_FALSE(pairs.empty());
    ASSERT_LT(pairs.size(), publishedTrain().cuts.size() / 2);
    int marked = 0;
    int all = 0;
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        for (const Incident& incident :
             breakUpPublished(working(), {.release = {1.9}, .seed = seed}).incidents) {
            if (incident.kind != IncidentKind::CloseCall)
                continue;
            ++all;
            marked += std::ranges::count(pairs, incident.cut, &HardPair::follower) > 0 ? 1 : 0;
        }
    }
    ASSERT_GT(all, 10);
    EXPECT_GE(marked, 0.8 * all);
    EXPECT_TRUE(publishedList(trainOfCuts({4, 4, 4, 4})).hardPairs(Hump::Main).empty());
}

TEST(SortingList, SlowsForFailedRetarders)
{
    const SortingPark park = parkForAimPoints(publishedTrain(), working().yard, working().stock);
    const SortingList failed(working(), publishedTrain(), park, {},
                             {{0, 1}, {0, 30}, {1, 1}, {1, 9}, {1, 16}, {1, 30}});
    EXPECT_GT(failed.outlook({2.0}).closeCalls, publishedList().outlook({2.0}).closeCalls);
}

} // namespace
} // namespace hirka::test
