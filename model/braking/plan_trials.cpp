#include "model/braking/plan_trials.h"

#include "model/base/random.h"

#include <cmath>

namespace hirka {
namespace {

bool isSafe(const BreakupTotals& totals)
{
    return planObjective(totals) == 0 && totals.misroutes == 0;
}

BreakupTask withRandomW0(BreakupTask task, int trial)
{
    const Stock& stock = task.equipment.stock;
    std::uint64_t place = 0;
    for (Wagon& wagon : task.train.wagons) {
        const double mean = stock.expectedW0(wagon);
        const double sigma = stock.weightClass(wagon.grossT).sigmaW0;
        Random random(task.options.seed, Purpose::Sample, trial, place++);
        wagon.w0 = mean > 0 && sigma > 0 ? std::min(kMaxW0, random.gamma(mean, sigma)) : mean;
    }
    task.options.trainKey = trial;
    return task;
}

TrialOutcome meanOutcome(const std::vector<BreakupTotals>& trials)
{
    TrialOutcome sum;
    for (const BreakupTotals& totals : trials) {
        sum.objective += planObjective(totals);
        sum.misroutes += totals.misroutes;
        sum.gaps += totals.gaps;
        sum.safeShare += isSafe(totals) ? 1 : 0;
    }
    const auto count = static_cast<double>(trials.size());
    return {sum.objective / count, sum.misroutes / count, sum.gaps / count, sum.safeShare / count};
}

} // namespace

PlanTrials tryUnderRandomW0(const BreakupTask& task, const RetarderControl& control, int trials, int threads,
                            Progress& progress)
{
    std::vector<BreakupTotals> planned(trials);
    std::vector<BreakupTotals> automatic(trials);
    progress.addWork(trials);
    parallelFor(trials, threads, [&](int trial) {
        const BreakupTask drawn = withRandomW0(task, trial);
        planned[trial] = drawn.runWith(control).totals;
        automatic[trial] = drawn.runWith({.outages = control.outages}).totals;
        progress.step();
    });
    return {trials, meanOutcome(planned), meanOutcome(automatic)};
}

std::optional<double> highestSafeSpeedMps(const BreakupTask& task, Progress& progress)
{
    // One lucky speed among unsafe ones is no advice to give.
    constexpr int kSafeInARow = 3;
    constexpr double kStepsPerMps = 1 / kSafeSpeedStepMps;
    const auto lowest = static_cast<int>(std::lround(kMinReleaseMps * kStepsPerMps));
    const auto highest = static_cast<int>(std::lround(kMaxReleaseMps * kStepsPerMps));
    BreakupTask expected = task;
    // A runner that instruments misjudge couples hard at any release speed, and would rule them all out.
    if (task.equipment.instruments.inUse)
        expected.train = asListed(task.train);
    expected = atExpectedValues(std::move(expected));
    progress.addWork(highest - lowest + 1);
    int safeSteps = 0;
    for (int step = highest; step >= lowest; --step) {
        progress.step();
        expected.options.release.speedMps = step / kStepsPerMps;
        const BreakupTotals totals = expected.runWith({.outages = task.options.control.outages}).totals;
        const bool safe = isSafe(totals) && totals.violations == 0 && totals.missedUncouplings == 0;
        safeSteps = safe ? safeSteps + 1 : 0;
        if (safeSteps == kSafeInARow || (safeSteps > 0 && step == lowest))
            return (step + safeSteps - 1) / kStepsPerMps;
    }
    return std::nullopt;
}

} // namespace hirka
