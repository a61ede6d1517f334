#include "model/braking/desk.h"
#include "model/braking/retarder_plan.h"
#include "model/files/built_in.h"

#include <benchmark/benchmark.h>

namespace hirka {
namespace {

BreakupTask publishedTask()
{
    BreakupTask task = breakupTask(defaultScenario(), publishedTrain(), {.speedMps = 1.7});
    task.equipment.pushing.traction = false;
    return task;
}

void planPublishedTrain(benchmark::State& state)
{
    const BreakupTask task = publishedTask();
    for ([[maybe_unused]] auto turn : state) {
        Progress progress;
        const RetarderPlan plan = planRetarders(task, {}, progress);
        state.counters["objective"] = plan.objective;
        state.counters["min_interval_s"] = plan.result.totals.minIntervalS;
    }
}
BENCHMARK(planPublishedTrain)->Unit(benchmark::kMillisecond)->Iterations(3);

/// What one press of a lever costs: the breakup again, with its recording, and the look ahead.
void pressLever(benchmark::State& state)
{
    BreakupTask task = publishedTask();
    task.options.control.modes.fill(ControlMode::Manual);
    task.options.record = true;
    const Desk fresh(task);
    for ([[maybe_unused]] auto turn : state) {
        Desk desk = fresh;
        desk.setStage(0, 0, 1);
        benchmark::DoNotOptimize(desk.advisedStage(0, 0));
    }
}
BENCHMARK(pressLever)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hirka
