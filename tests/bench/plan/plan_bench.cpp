#include "model/files/built_in.h"
#include "model/plan/pinning.h"
#include "model/plan/plan.h"
#include "model/plan/plan_start.h"

#include <benchmark/benchmark.h>

namespace hirka {
namespace {

/// The sample park, three trains in, and nine more in four and a half hours.
Scenario twelveTrains()
{
    const Scenario& station = workingYard();
    RecordedTraffic traffic;
    for (int train = 0; train < 12; ++train)
        traffic.trains.push_back({station.startClockS + (train - 3) * 1800,
                                  generateTrain(station.traffic, station.equipment.stock,
                                                station.equipment.yard.trackCount(), 1, train)});
    return startPlan(station, inspectStanding(readFile(kSampleStandingPath), station), traffic,
                     station.startClockS, 6)
        .scenario;
}

/// Each in a weather of its own, so that none gains by what the advisor keeps from the one before.
void planSixHours(benchmark::State& state)
{
    Scenario scenario = twelveTrains();
    for ([[maybe_unused]] const auto round : state) {
        scenario.weather.temperatureC += 1;
        Progress progress;
        const Plan plan = makePlan(scenario, {}, {.threads = 2}, progress);
        if (plan.course.order().size() != 12)
            state.SkipWithError("Trains were left.");
        state.counters["outbound"] = static_cast<double>(plan.course.departures.size());
    }
}

void movePlannedTrain(benchmark::State& state)
{
    Progress progress;
    const Plan plan = makePlan(twelveTrains(), {}, {.threads = 2}, progress);
    const PlanStep& first = *std::ranges::find_if(plan.course.steps, &PlanStep::isBreakup);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(repinned(plan, withMoved({}, plan.course, first, 1), progress));
}

BENCHMARK(planSixHours)->Iterations(3)->UseRealTime()->MeasureProcessCPUTime()->Unit(benchmark::kMillisecond);
BENCHMARK(movePlannedTrain)
    ->Iterations(3)
    ->UseRealTime()
    ->MeasureProcessCPUTime()
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hirka

BENCHMARK_MAIN();
