#include "model/base/random.h"
#include "model/braking/exact_search.h"
#include "model/braking/plan_bound.h"
#include "tests/model/braking/tasks.h"

#include <gtest/gtest.h>
#include <set>

namespace hirka {
namespace {

/// Light wagons, which leave few settings to try, on a few near tracks where cuts meet. The retarders
/// are weak and the limits tight, so that some incidents cannot be avoided.
BreakupTask crowdedCase(int seed, int cuts)
{
    Random random(seed, Purpose::Study);
    Train train{.name = "case"};
    for (int cut = 0; cut < cuts; ++cut) {
        const int track = std::array{1, 1, 2, 9}[random.below(4)];
        train.wagons.push_back(
            {.grossT = random.uniform(22, 36), .w0 = random.uniform(0.5, 5), .track = track});
        train.cuts.push_back({cut, 1, track, random.uniform(430, 800)});
    }
    Scenario scenario = defaultScenario();
    scenario.equipment.pushing.traction = false;
    for (RetarderType& type : scenario.equipment.retarders.types) {
        type.energyHeightM *= random.uniform(0.05, 0.9);
        type.maxEntryMps *= random.uniform(0.85, 1.1);
    }
    return atExpectedValues(breakupTask(scenario, train, {.speedMps = random.uniform(1.5, 2.7)}));
}

int objectiveOf(const PlanSpace& space, const PlanBraking& braking)
{
    return planObjective(space.run(braking).totals);
}

TEST(ExactSearch, ThreeMethodsReachTheSameObjectiveFromAPoorStart)
{
    std::multiset<int> optima;
    int improved = 0;
    std::int64_t fullRuns = 0;
    std::int64_t prunedRuns = 0;
    for (int seed = 1; seed <= 18; ++seed) {
        SCOPED_TRACE(seed);
        const BreakupTask task = crowdedCase(seed, 2);
        const PlanSpace space(task, seed % kBrakingPositions);
        const PlanBraking unbraked(2);
        Progress progress;
        const int least = objectiveOf(space, enumerateFully(space, 1, progress));
        const std::int64_t runs = space.runs();
        EXPECT_EQ(objectiveOf(space, enumerateDirected(space, unbraked, progress)), least);
        EXPECT_EQ(objectiveOf(space, branchAndBound(space, unbraked, progress)), least);
        fullRuns += 2 * runs;
        prunedRuns += space.runs() - runs;
        optima.insert(least);
        improved += objectiveOf(space, unbraked) > least ? 1 : 0;
    }
    EXPECT_GE(optima.count(0), 3);
    EXPECT_GE(optima.size() - optima.count(0), 5) << "too few cases whose optimum is above zero";
    EXPECT_GE(improved, 8);
    EXPECT_LT(prunedRuns, fullRuns * 2 / 3);
}

TEST(ExactSearch, AgreesOnThreeCutsWithAnOptimumAboveZero)
{
    const BreakupTask task = crowdedCase(2, 3);
    Progress progress;
    const int least = planRetarders(task, {PlanMethod::Full, 1}, progress).objective;
    EXPECT_GT(least, 0);
    EXPECT_EQ(planRetarders(task, {PlanMethod::Directed, 1}, progress).objective, least);
    EXPECT_EQ(planRetarders(task, {PlanMethod::Bound, 1}, progress).objective, least);
    EXPECT_GE(planRetarders(task, {PlanMethod::Best, 1}, progress).objective, least);
}

void shuffleSlots(const PlanSpace& space, int from, Random& random, PlanBraking& braking)
{
    for (const PlanSlot& slot : std::span(space.choices()).subspan(from))
        slot.write(slot.setting(random.below(slot.settings())), braking);
}

int incidentsOfCutsBefore(const BreakupResult& result, int cut)
{
    return static_cast<int>(
        std::count_if(result.incidents.begin(), result.incidents.end(), [=](const Incident& incident) {
            return incident.cut < cut && incident.kind == IncidentKind::OverspeedCoupling;
        }));
}

TEST(PlanBound, HoldsForEveryCompletionThoughLaterCutsChangeTheFateOfEarlierOnes)
{
    int positiveBounds = 0;
    int undoneByLaterCuts = 0;
    for (int seed = 1; seed <= 400; ++seed) {
        const BreakupTask task = crowdedCase(seed, 4);
        const PlanSpace space(task, seed % 4 < kBrakingPositions ? std::optional(seed % 4) : std::nullopt);
        Random random(seed, Purpose::Sample);
        PlanBraking braking(4);
        shuffleSlots(space, 0, random, braking);
        const BreakupResult first = space.run(braking);
        const int decided = random.below(static_cast<int>(space.choices().size()));
        const int bound = unavoidableIncidents(space, first, decided);
        const int openCut = space.choices()[decided].cut;
        positiveBounds += bound > 0 ? 1 : 0;
        for (int completion = 0; completion < 8; ++completion) {
            shuffleSlots(space, decided, random, braking);
            const BreakupResult other = space.run(braking);
            ASSERT_GE(planObjective(other.totals), bound) << "seed " << seed;
            ASSERT_LE(unavoidableIncidents(space, other, decided), planObjective(first.totals)) << seed;
            undoneByLaterCuts +=
                incidentsOfCutsBefore(other, openCut) < incidentsOfCutsBefore(first, openCut) ? 1 : 0;
        }
    }
    EXPECT_GT(positiveBounds, 20);
    EXPECT_GT(undoneByLaterCuts, 0) << "the cases never show why the simple bound is wrong";
}

TEST(ExactSearch, SeparateRetardersAreNoWorseAndStillAgree)
{
    const BreakupTask task = crowdedCase(4, 1);
    Progress progress;
    const RetarderPlan tied = planRetarders(task, {PlanMethod::Full, 1}, progress);
    const RetarderPlan separate = planRetarders(task, {PlanMethod::Full, 1, true}, progress);
    EXPECT_GT(separate.tried, 4 * tied.tried);
    EXPECT_LE(separate.objective, tied.objective);
    EXPECT_EQ(planRetarders(task, {PlanMethod::Bound, 1, true}, progress).objective, separate.objective);
    EXPECT_EQ(planRetarders(task, {PlanMethod::Directed, 1, true}, progress).objective, separate.objective);
}

TEST(ExactSearch, FullEnumerationDoesNotDependOnThreads)
{
    const BreakupTask task = crowdedCase(1, 2);
    Progress progress;
    EXPECT_EQ(planRetarders(task, {PlanMethod::Full, 1, false, 1}, progress).control.plan,
              planRetarders(task, {PlanMethod::Full, 1, false, 3}, progress).control.plan);
}

TEST(ExactSearch, RefusesWhatIsTooLarge)
{
    Progress progress;
    const BreakupTask whole = test::publishedCuts(35, 1.5);
    const PlanSpace space(whole, {});
    EXPECT_THROW(enumerateFully(space, 1, progress), InputError);
    EXPECT_EQ(space.runs(), 1) << "it must refuse before it tries a plan";
    EXPECT_THROW(enumerateDirected(space, PlanBraking(35), progress), InputError);
    EXPECT_THROW(branchAndBound(space, PlanBraking(35), progress), InputError);
    EXPECT_LT(space.runs(), 600);
}

} // namespace
} // namespace hirka
