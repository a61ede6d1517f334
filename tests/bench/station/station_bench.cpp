#include "model/advice/advisor.h"
#include "model/advice/optimization.h"
#include "model/advice/response_surface.h"
#include "model/files/built_in.h"
#include "model/station/queue.h"
#include "model/station/shift.h"

#include <benchmark/benchmark.h>

namespace hirka {
namespace {

Scenario stationAt(double trainsPerHour, double hours)
{
    Scenario scenario = defaultScenario();
    scenario.traffic.trainsPerHour = trainsPerHour;
    scenario.hours = hours;
    return scenario;
}

/// Full physics at 2 trains an hour, for so many days. The time for a train should not grow with them.
void shiftOfDays(benchmark::State& state)
{
    const Scenario scenario = stationAt(2, 24 * static_cast<double>(state.range(0)));
    std::int64_t trains = 0;
    while (state.KeepRunning()) {
        Shift shift(scenario);
        play(shift, *makeAutopilot({}));
        trains += shift.summary().trains;
    }
    state.SetItemsProcessed(trains);
}
BENCHMARK(shiftOfDays)->Name("ShiftOfDays")->Arg(1)->Arg(30)->Unit(benchmark::kMillisecond);
BENCHMARK(shiftOfDays)->Name("LongShiftOfDays")->Arg(365)->Unit(benchmark::kSecond);

/// The working yard at its usual 1.3 trains an hour, with its closing accounts.
void workingDays(benchmark::State& state)
{
    Scenario scenario = builtInScenario("working-yard");
    scenario.hours = 24 * static_cast<double>(state.range(0));
    std::int64_t trains = 0;
    while (state.KeepRunning()) {
        Shift shift(scenario);
        play(shift, *makeAutopilot({}));
        trains += shift.summary().trains;
    }
    state.SetItemsProcessed(trains);
}
BENCHMARK(workingDays)->Name("WorkingYardDays")->Arg(1)->Arg(10)->Arg(100)->Unit(benchmark::kMillisecond);

void copyOfAShift(benchmark::State& state)
{
    Shift shift(stationAt(2, 24), Detail::Log);
    play(shift, *makeAutopilot({}));
    while (state.KeepRunning())
        benchmark::DoNotOptimize(Shift(shift));
}
BENCHMARK(copyOfAShift)->Name("CopyOfAShift")->Unit(benchmark::kMillisecond);

void queueTrains(benchmark::State& state)
{
    const QueueTask task{.trainsPerHour = 2.4};
    while (state.KeepRunning())
        benchmark::DoNotOptimize(simulateQueue(task));
    state.SetItemsProcessed(state.iterations() * task.trains);
}
BENCHMARK(queueTrains)->Name("QueueTrains")->Unit(benchmark::kMillisecond);

/// The published train with another behind it. With `first`, each call meets new weather, so that it
/// must also fit the response surface.
void releaseAdvice(benchmark::State& state)
{
    Scenario scenario = stationAt(2, 8);
    scenario.traffic.arrivals = {{.train = publishedTrain()}, {.atS = 300}};
    Shift shift(scenario);
    const Request request = shift.advance().value_or(Request{});
    Observation observation = shift.observe();
    const AdvisorSettings settings{.threads = static_cast<int>(state.range(0))};
    adviseRelease(observation, request, settings);
    static int newWeathers = 0;
    while (state.KeepRunning()) {
        if (state.range(1) != 0)
            observation.weather.temperatureC = scenario.weather.temperatureC + 0.001 * ++newWeathers;
        benchmark::DoNotOptimize(adviseRelease(observation, request, settings));
    }
    state.counters["futures"] = settings.futures;
}
BENCHMARK(releaseAdvice)
    ->Name("ReleaseAdvice")
    ->ArgNames({"threads", "first"})
    ->Args({1, 0})
    ->Args({2, 0})
    ->Args({2, 1})
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->MeasureProcessCPUTime();

/// Not a time: the error of a surface fitted to so many trains, on trains that it never saw.
void responseSurfaceError(benchmark::State& state)
{
    Progress progress;
    SurfaceError error;
    while (state.KeepRunning())
        error = ResponseSurface::of(defaultScenario(), {}, static_cast<int>(state.range(0)), 0, progress)
                    ->measureError(96, 0, progress);
    state.counters = {{"error_s", error.humpS},
                      {"mean_s", error.meanHumpS},
                      {"error_uah", error.cost},
                      {"mean_uah", error.meanCost}};
}
BENCHMARK(responseSurfaceError)
    ->Name("ResponseSurfaceError")
    ->Arg(AdvisorSettings{}.surfaceTrains)
    ->Arg(AdvisorSettings::quick().surfaceTrains)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

void policyComparison(benchmark::State& state)
{
    Progress progress;
    const StudySettings settings{.testDays = 24, .threads = static_cast<int>(state.range(0))};
    while (state.KeepRunning())
        benchmark::DoNotOptimize(comparePolicies(stationAt(1.5, 24), {Policy{}}, settings, progress));
}
BENCHMARK(policyComparison)
    ->Name("PolicyComparison")
    ->ArgName("threads")
    ->Arg(1)
    ->Arg(2)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->MeasureProcessCPUTime();

/// As `optimize --rate 0.9` runs it: with the best constant speed, and the days that test the result.
void boxWilsonStudy(benchmark::State& state)
{
    Progress progress;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(optimize(stationAt(0.9, 24), SearchMethod::BoxWilson, {}, progress));
}
BENCHMARK(boxWilsonStudy)
    ->Name("BoxWilsonStudy")
    ->Unit(benchmark::kSecond)
    ->UseRealTime()
    ->MeasureProcessCPUTime();

} // namespace
} // namespace hirka
