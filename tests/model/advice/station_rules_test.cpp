#include "model/advice/advisor.h"
#include "model/advice/optimization.h"
#include "model/files/built_in.h"
#include "model/station/shift.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

AdvisorSettings briefAdvisor()
{
    AdvisorSettings settings = AdvisorSettings::quick();
    settings.surfaceTrains = 6;
    return settings;
}

/// The sample shift's first decision, with the published train.
struct FirstRelease {
    explicit FirstRelease(Scenario scenario = builtInScenario("sample"))
        : shift(std::move(scenario)), request(shift.advance().value_or(Request())), known(shift.observe())
    {
    }

    Shift shift;
    Request request;
    Observation known;
};

TEST(StationRules, TheAdvisorAndTheRuleKeepThemThroughAShift)
{
    Scenario scenario = builtInScenario("rush");
    scenario.hours = 3;
    scenario.traffic.withCareCutShare = 0.03;
    for (const Policy& policy : {Policy::advisor(), Policy(), Policy::table({1.4, 2.0})}) {
        Shift shift(scenario);
        play(shift, *makeAutopilot(policy, briefAdvisor()));
        ASSERT_GE(shift.summary().trains, 5);
        EXPECT_EQ(shift.summary().violations, 0);
        EXPECT_TRUE(std::ranges::any_of(shift.trains(), [](const TrainRecord& train) {
            return train.release.speedMps <= 1.1 || std::ranges::count(train.release.programmeMps, 1.1) > 0;
        }));
    }
    Shift hasty(scenario);
    play(hasty, *makeAutopilot(Policy::constant(2.0)));
    EXPECT_GT(hasty.summary().violations, 0);
}

TEST(StationRules, ACheaperViolationIsJudgedAsOne)
{
    const FirstRelease first;
    const Judgement judgement = judge(first.known, first.request, Decision::releaseAt({1.9}), briefAdvisor());
    EXPECT_TRUE(judgement.brokeRules);
    EXPECT_TRUE(judgement.violation);
    EXPECT_EQ(judgement.earned, 0);
    EXPECT_TRUE(sortingListOf(first.known, first.request).outlook(judgement.best.release).keepsRules);
    EXPECT_EQ(judgement.reason.english(), "Cut 2 is a single wagon, so 1.9 m/s is a violation.");
    EXPECT_GE(judgement.loss.mean, 0);
}

TEST(StationRules, TheAdvisedProgrammeIsJudgedNoWorseThanAnySteadySpeed)
{
    const FirstRelease first;
    const Decision programme =
        Decision::releaseAt(sortingListOf(first.known, first.request).advisedProgramme(Hump::Low).release);
    const Judgement judgement = judge(first.known, first.request, programme, briefAdvisor());
    EXPECT_FALSE(judgement.brokeRules);
    EXPECT_EQ(judgement.loss.mean, 0);
    EXPECT_GT(judgement.earned, 0);
}

TEST(StationRules, AYardWithOneCrestIsNeverAdvisedTheLowHump)
{
    Scenario scenario = builtInScenario("sample");
    scenario.equipment.yard.routes.low = nullptr;
    const FirstRelease first(scenario);
    for (const Policy& policy : {Policy::advisor(), Policy(), Policy::constant(1.2)})
        EXPECT_EQ(makeAutopilot(policy, briefAdvisor())->decide(first.known, first.request).release.hump,
                  Hump::Main);
}

TEST(StationRules, ASearchForATableStaysUnderYellowGreen)
{
    Scenario scenario = workingYard();
    scenario.traffic.trainsPerHour = 0.2;
    Progress progress;
    const Optimization found =
        optimize(scenario, SearchMethod::Best, {.searchDays = 2, .testDays = 2}, progress);
    EXPECT_LE(found.found.policy.speedsMps.back(), 6 / 3.6);
    EXPECT_EQ(found.constantSpeeds.back().speedsMps.front(), 1.6);
    EXPECT_EQ(FactorPlan().keptUnder(1.65).centreMps, (Factors{1.1, 1.4, 1.55, 1.55}));
}

} // namespace
} // namespace hirka::test
