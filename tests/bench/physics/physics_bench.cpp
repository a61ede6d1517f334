#include "model/files/built_in.h"
#include "model/hump/programme.h"
#include "model/rolling/roll_samples.h"
#include "tests/support/runge_kutta.h"

#include <benchmark/benchmark.h>
#include <chrono>

namespace hirka {
namespace {

template <typename Work>
double secondsFor(const Work& work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The argument is the wind in m/s, at 30°. Both methods draw the same w0 for an empty gondola.
void rollSamplesAgainstRungeKutta(benchmark::State& state)
{
    constexpr int kPlainRolls = 400;
    constexpr int kFastRolls = 1000000;
    const Route& route = *publishedRoute(Hump::Main);
    const std::vector<Wagon> wagons(1);
    const Stock stock;
    const Weather weather{-10, static_cast<double>(state.range(0)), 30};
    const test::PlainRoller plain(route, wagons, stock, weather);
    const auto meanM = [&](int samples, int threads) {
        return rollSamples(route, wagons, stock, weather, 1.2, {samples, 1, threads}).meanRunM;
    };
    double plainS = 0;
    double oneS = 0;
    double twoS = 0;
    double plainMeanM = 0;
    for ([[maybe_unused]] auto round : state) {
        plainMeanM = 0;
        plainS += secondsFor([&] {
            for (int sample = 0; sample < kPlainRolls; ++sample)
                plainMeanM += plain.runM(sampleW0(wagons, stock, 1, sample), 1.2, 0.1) / kPlainRolls;
        });
        oneS += secondsFor([&] { benchmark::DoNotOptimize(meanM(kFastRolls, 1)); });
        twoS += secondsFor([&] { benchmark::DoNotOptimize(meanM(kFastRolls, 2)); });
    }
    state.counters["rolls_per_s"] = static_cast<double>(state.iterations()) * kFastRolls / oneS;
    state.counters["times_plain"] = plainS / kPlainRolls / (oneS / kFastRolls);
    state.counters["two_threads_gain"] = oneS / twoS;
    state.counters["mean_run_error_m"] = std::abs(meanM(kPlainRolls, 1) - plainMeanM);
}
BENCHMARK(rollSamplesAgainstRungeKutta)->Arg(0)->Arg(5)->Iterations(5)->Unit(benchmark::kMillisecond);

/// The argument is 1 to keep the motion for animation.
void publishedTrainWithTraction(benchmark::State& state)
{
    const Equipment& equipment = defaultScenario().equipment;
    const SortingPark park = parkForAimPoints(publishedTrain(), equipment.yard, equipment.stock);
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(breakUp(equipment, publishedTrain(), park, {.record = state.range(0) == 1}));
}
BENCHMARK(publishedTrainWithTraction)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);

void publishedTrainOnTheWorkingYard(benchmark::State& state)
{
    const Equipment& equipment = workingYard().equipment;
    const SortingPark park = parkForAimPoints(publishedTrain(), equipment.yard, equipment.stock);
    double workingS = 0;
    double publishedS = 0;
    for ([[maybe_unused]] auto round : state) {
        workingS +=
            secondsFor([&] { benchmark::DoNotOptimize(breakUp(equipment, publishedTrain(), park, {})); });
        state.PauseTiming();
        publishedS += secondsFor([&] {
            benchmark::DoNotOptimize(breakUp(defaultScenario().equipment, publishedTrain(), park, {}));
        });
        state.ResumeTiming();
    }
    state.counters["times_published"] = workingS / publishedS;
}
BENCHMARK(publishedTrainOnTheWorkingYard)->Unit(benchmark::kMillisecond);

/// The argument is 1 for a station with no limit on single wagons, where the search has most to do.
void advisedProgramme(benchmark::State& state)
{
    Equipment equipment = workingYard().equipment;
    equipment.signal.holdSingleWagons = state.range(0) == 0;
    const SortingPark park = parkForAimPoints(publishedTrain(), equipment.yard, equipment.stock);
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(
            SortingList(equipment, publishedTrain(), park, {}).advisedProgramme(Hump::Main));
}
BENCHMARK(advisedProgramme)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace hirka
