#include "model/base/statistics.h"
#include "model/hump/programme.h"
#include "tests/model/hump/working.h"

#include <benchmark/benchmark.h>

// The figures of the working yard that docs/validation.md sets beside the published ones.
namespace hirka::test {
namespace {

constexpr std::uint64_t kMeasuredTrains = 500;

/// The argument is the braking position.
void exitErrors(benchmark::State& state)
{
    RunningMean all;
    RunningMean light;
    RunningMean heavy;
    RunningMean beyondHalf;
    for ([[maybe_unused]] auto round : state) {
        for (std::uint64_t seed = 1; seed <= kMeasuredTrains; ++seed) {
            for (const CutResult& cut : WorkingTrain(seed).run({1.1}).cuts) {
                const BrakingPass& pass = cut.braking[state.range(0) - 1];
                if (pass.stage == 0 || pass.exitS == pass.entryS)
                    continue;
                const double errorMps = pass.exitMps - pass.wantedMps;
                all.add(errorMps);
                (cut.massT / cut.wagons < 40 ? light : heavy).add(errorMps);
                beyondHalf.add(std::abs(errorMps) > 0.5 ? 100 : 0);
            }
        }
    }
    state.counters = {{"mean", all.mean()},
                      {"sigma", all.sigma()},
                      {"sigma_light", light.sigma()},
                      {"sigma_heavy", heavy.sigma()},
                      {"percent_beyond_half", beyondHalf.mean()}};
}
BENCHMARK(exitErrors)->DenseRange(1, 3)->Iterations(1)->Unit(benchmark::kSecond);

void couplingsAndMeasuredResistance(benchmark::State& state)
{
    RunningMean couplingMps;
    RunningMean overspeed;
    RunningMean gaps;
    std::array<double, 3> products{};
    for ([[maybe_unused]] auto round : state) {
        for (std::uint64_t seed = 1; seed <= kMeasuredTrains; ++seed) {
            for (const CutResult& cut : WorkingTrain(seed).run({1.1}).cuts) {
                gaps.add(cut.gapM > 0 ? 100 : 0);
                if (cut.fate == CutFate::Coupled) {
                    couplingMps.add(cut.couplingMps);
                    overspeed.add(cut.couplingMps > working().retarders.overspeedMps ? 100 : 0);
                }
                if (cut.wagons > 1 || !cut.measuredW0)
                    continue;
                const double meanW0 = working().stock.weightClass(cut.massT).meanW0;
                const double own = cut.w0 - meanW0;
                const double measured = *cut.measuredW0 - meanW0;
                products = {products[0] + own * own, products[1] + measured * measured,
                            products[2] + own * measured};
            }
        }
    }
    state.counters = {{"mean", couplingMps.mean()},
                      {"sigma", couplingMps.sigma()},
                      {"percent_overspeed", overspeed.mean()},
                      {"percent_gaps", gaps.mean()},
                      {"resistance_r", products[2] / std::sqrt(products[0] * products[1])}};
}
BENCHMARK(couplingsAndMeasuredResistance)->Iterations(1)->Unit(benchmark::kSecond);

/// The argument is the speed in cm/s.
void publishedTrainAtASteadySpeed(benchmark::State& state)
{
    constexpr int kRuns = 200;
    for ([[maybe_unused]] auto round : state) {
        for (std::uint64_t seed = 1; seed <= kRuns; ++seed) {
            const BreakupTotals totals =
                breakUpPublished(working(),
                                 {.release = {static_cast<double>(state.range(0)) / 100}, .seed = seed})
                    .totals;
            state.counters["violations"] += double{1} * totals.violations / kRuns;
            state.counters["close_calls"] += double{1} * totals.closeCalls / kRuns;
            state.counters["missed"] += double{1} * totals.missedUncouplings / kRuns;
            state.counters["misroutes"] += double{1} * totals.misroutes / kRuns;
            state.counters["minutes"] += totals.durationS / 60 / kRuns;
        }
    }
}
BENCHMARK(publishedTrainAtASteadySpeed)
    ->Arg(110)
    ->Arg(165)
    ->Arg(200)
    ->Arg(230)
    ->Arg(270)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

/// The argument is 1 to leave out the trains with wagons to be humped with care.
void programmeAgainstSteady(benchmark::State& state)
{
    std::array<BreakupTotals, 2> sums;
    for ([[maybe_unused]] auto round : state) {
        for (std::uint64_t seed = 1; seed <= kMeasuredTrains; ++seed) {
            const WorkingTrain given(seed);
            if (state.range(0) == 1 && std::ranges::any_of(given.train.wagons, &Wagon::withCare))
                continue;
            const SortingList list(working(), given.train, given.park, {});
            const AdvisedProgramme advised = list.advisedProgramme(Hump::Main);
            const std::array releases{advised.release, list.fastestSteady(advised)};
            for (std::size_t way = 0; way < releases.size(); ++way) {
                const BreakupTotals totals = given.run(releases[way]).totals;
                sums[way].firstToLastS += totals.firstToLastS;
                for (const auto count :
                     {&BreakupTotals::cuts, &BreakupTotals::violations, &BreakupTotals::closeCalls,
                      &BreakupTotals::misroutes, &BreakupTotals::missedUncouplings})
                    sums[way].*count += totals.*count;
            }
        }
    }
    state.counters = {{"percent_saved", 100 * (1 - sums[0].firstToLastS / sums[1].firstToLastS)},
                      {"cuts", sums[0].cuts}};
    for (std::size_t way = 0; way < sums.size(); ++way) {
        const std::string name = way == 0 ? "advised_" : "steady_";
        state.counters[name + "violations"] = sums[way].violations;
        state.counters[name + "close_calls"] = sums[way].closeCalls;
        state.counters[name + "misroutes"] = sums[way].misroutes;
        state.counters[name + "missed"] = sums[way].missedUncouplings;
    }
}
BENCHMARK(programmeAgainstSteady)->Arg(0)->Arg(1)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace hirka::test
