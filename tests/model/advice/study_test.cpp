#include "model/advice/optimization.h"
#include "model/advice/study_days.h"
#include "model/files/built_in.h"

#include <gtest/gtest.h>

namespace hirka {
namespace {

Scenario stationWith(double trainsPerHour)
{
    Scenario scenario = defaultScenario();
    scenario.traffic.trainsPerHour = trainsPerHour;
    return scenario;
}

} // namespace

TEST(Study, ASavingIsMeasuredDayByDay)
{
    const auto result = [](const std::vector<double>& costs) {
        return PolicyResult{.dayCosts = costs, .costPerDay = estimateOf(costs)};
    };
    const Estimate even = savingPercent(result({90, 180, 270}), result({100, 200, 300}));
    EXPECT_NEAR(even.mean, 10, 1e-9);
    EXPECT_NEAR(even.halfWidth, 0, 1e-9);
    EXPECT_NEAR(savingPercent(result({89, 91}), result({100, 100})).halfWidth, 12.706, 1e-3);
}

TEST(Study, NoSearchSeesATestDay)
{
    const Scenario station = studyStation(stationWith(1));
    for (int search = 0; search < 100; ++search)
        for (int test = 0; test < 100; ++test)
            ASSERT_NE(daySeed(station, DayKind::Search, search), daySeed(station, DayKind::Test, test));
}

TEST(Study, TheAdvisorIsCheaperThanTheThresholdRuleOnTheSameTrains)
{
    Progress progress;
    StudySettings settings{.testDays = 6};
    settings.advisor.surfaceTrains = 24;
    const auto results = comparePolicies(stationWith(0.9), {Policy{}, Policy::advisor()}, settings, progress);
    EXPECT_EQ(results[0].trainsPerDay, results[1].trainsPerDay);
    EXPECT_GT(savingPercent(results[1], results[0]).low(), 0);
    EXPECT_EQ(progress.fraction(), 1);
}

TEST(Study, DenserAndLessSteadyTrafficWaitsLonger)
{
    Progress progress;
    const auto points = sweep(defaultScenario(), {Policy{}}, {1, 2.5}, {1, 4}, {.testDays = 2}, progress);
    ASSERT_EQ(points.size(), 4U);
    const auto waitMin = [&points](int index) { return points[index].results[0].meanWaitMin.mean; };
    EXPECT_GT(waitMin(1), waitMin(0));
    EXPECT_GT(waitMin(1), waitMin(3));
    EXPECT_GT(points[1].results[0].meanSpeedMps, points[2].results[0].meanSpeedMps);
}

TEST(Study, TheBestSearchGivesARisingTableWhateverTheThreadCount)
{
    Progress progress;
    const Optimization one = optimize(stationWith(0.2), SearchMethod::Best,
                                      {.searchDays = 2, .testDays = 8, .threads = 1}, progress);
    const Optimization three = optimize(stationWith(0.2), SearchMethod::Best,
                                        {.searchDays = 2, .testDays = 8, .threads = 3}, progress);
    EXPECT_EQ(one, three);
    EXPECT_TRUE(std::is_sorted(one.found.policy.speedsMps.begin(), one.found.policy.speedsMps.end()));
    for (const SearchStep& constant : one.constantSpeeds)
        EXPECT_LE(one.improvements.back().costPerDay, constant.costPerDay);
    EXPECT_GT(one.savingPercent.mean, 0);
    EXPECT_EQ(progress.fraction(), 1);
}

TEST(Study, RecordedDaysArePlayedAsTheyWere)
{
    Scenario scenario = stationWith(0);
    const auto add = [&](double hour, int wagons) {
        scenario.traffic.arrivals.push_back({3600 * hour, makeTrain("", std::vector<Wagon>(wagons))});
    };
    // The second day has no train, and the last two hours are too few for a day of their own.
    for (const double hour : {1, 5, 9, 50, 74})
        add(hour, hour < 24 ? 4 : 7);
    EXPECT_EQ(recordedDayCount(scenario), 2);
    EXPECT_EQ(playedDayCount(scenario, 3), 4);
    const Scenario second = studyDay(studyStation(scenario), DayKind::Test, 1);
    ASSERT_EQ(second.traffic.arrivals.size(), 2U);
    EXPECT_EQ(second.traffic.arrivals[1].atS, 25 * 3600);
    EXPECT_EQ(second.traffic.arrivals[1].train.wagons.size(), 7U);
    EXPECT_EQ(second.startClockS, scenario.startClockS + 49 * 3600);

    Progress progress;
    const PolicyResult result = comparePolicies(scenario, {Policy{}}, {.testDays = 3}, progress).front();
    EXPECT_EQ(result.dayCosts.size(), 4U);
    EXPECT_EQ(result.trainsPerDay, 2.5);
    EXPECT_EQ(
        optimize(scenario, SearchMethod::Best, {.searchDays = 2, .testDays = 2}, progress).found.trainsPerDay,
        2.5);
    EXPECT_EQ(progress.fraction(), 1);
}

TEST(Study, WhereTheWholeStayIsValuedASavingIsOfTheAvoidableCost)
{
    Scenario scenario = workingYard();
    scenario.traffic.trainsPerHour = 0.4;
    Progress progress;
    const auto results =
        comparePolicies(scenario, {Policy::constant(0.8), Policy{}}, {.testDays = 2}, progress);
    const double saved = results[0].costPerDay.mean - results[1].costPerDay.mean;
    EXPECT_NEAR(savingPercent(results[1], results[0]).mean, 100 * saved / results[0].avoidableCostPerDay.mean,
                1e-6);
    EXPECT_LT(results[0].avoidableCostPerDay.mean, results[0].costPerDay.mean / 3);
}

TEST(Study, RefusesBadSettingsAndStopsWhenCancelled)
{
    Progress progress;
    EXPECT_THROW(comparePolicies(stationWith(0), {Policy{}}, {}, progress), InputError);
    EXPECT_THROW(comparePolicies(stationWith(1), {Policy{}}, {.testDays = 1}, progress), InputError);
    progress.cancel();
    EXPECT_THROW(optimize(stationWith(1), SearchMethod::BoxWilson, {}, progress), Cancelled);
}

} // namespace hirka
