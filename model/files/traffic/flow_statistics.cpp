#include "model/files/flow_statistics.h"

#include "model/base/statistics.h"
#include "model/base/units.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace hirka {
namespace {

/// The usual condition for Pearson's test.
constexpr double kLeastExpected = 5;

/// The chance that an Erlang interval is longer than `minutes`.
double erlangTail(const IntervalFit& fit, double minutes)
{
    return minutes > 0 ? chiSquareTail(2 * fit.erlangK * minutes / fit.meanMin, 2 * fit.erlangK) : 1;
}

/// The narrowest round width that is at least `minutes`.
double roundBinMin(double minutes)
{
    for (const double width : {1, 2, 5, 10, 15, 20, 30, 40, 60, 90}) {
        if (width >= minutes)
            return width;
    }
    return 60 * std::ceil(minutes / 60);
}

/// Neighbouring bins are joined until each expects enough. The mean and K cost a degree of freedom each.
std::optional<GoodnessOfFit> pearsonTest(const IntervalFit& fit)
{
    std::vector<std::pair<double, double>> groups(1);
    for (std::size_t bin = 0; bin < fit.observed.size(); ++bin) {
        const double left = std::accumulate(fit.expected.begin() + bin, fit.expected.end(), 0.0);
        if (groups.back().second >= kLeastExpected && left >= kLeastExpected)
            groups.emplace_back();
        groups.back().first += fit.observed[bin];
        groups.back().second += fit.expected[bin];
    }
    GoodnessOfFit test{.degreesOfFreedom = static_cast<int>(groups.size()) - 3};
    if (test.degreesOfFreedom < 1)
        return {};
    for (const auto& [observed, expected] : groups)
        test.chiSquare += (observed - expected) * (observed - expected) / expected;
    test.pValue = chiSquareTail(test.chiSquare, test.degreesOfFreedom);
    return test;
}

std::optional<IntervalFit> fitIntervals(std::span<const RecordedTrain> trains)
{
    if (trains.empty() || trains.front().clockS == trains.back().clockS)
        return {};
    std::vector<double> intervals;
    RunningMean running;
    for (std::size_t index = 1; index < trains.size(); ++index)
        running.add(intervals.emplace_back(
            static_cast<double>(trains[index].clockS - trains[index - 1].clockS) / kSecondsPerMinute));

    IntervalFit fit{.meanMin = running.mean(), .variation = running.sigma() / running.mean()};
    if (intervals.size() > 1)
        fit.erlangK = static_cast<int>(std::clamp<double>(
            std::round(1 / std::max(1e-9, fit.variation * fit.variation)), 1, kMaxErlangK));
    // One long stoppage must not squeeze all the rest into the first bin.
    const double reachMin = std::min(*std::max_element(intervals.begin(), intervals.end()), 6 * fit.meanMin);
    fit.binMin = roundBinMin(reachMin / std::clamp(std::sqrt(running.count()), 5.0, 20.0));
    const int bins = static_cast<int>(reachMin / fit.binMin) + 1;
    fit.observed.resize(bins);
    for (const double minutes : intervals)
        ++fit.observed[static_cast<int>(std::min<double>(minutes / fit.binMin, bins - 1))];
    for (int bin = 0; bin < bins; ++bin) {
        const double beyond = bin + 1 < bins ? erlangTail(fit, (bin + 1) * fit.binMin) : 0;
        fit.expected.push_back(running.count() * (erlangTail(fit, bin * fit.binMin) - beyond));
    }
    fit.test = pearsonTest(fit);
    return fit;
}

void tally(std::vector<int>& counts, int size)
{
    counts.resize(std::max<std::size_t>(counts.size(), size + 1));
    ++counts[size];
}

std::optional<double> meanSize(const std::vector<int>& counts)
{
    double sum = 0;
    for (int size = 0; size < std::ssize(counts); ++size)
        sum += static_cast<double>(size) * counts[size];
    return counts.empty() ? std::nullopt
                          : std::optional(sum / std::accumulate(counts.begin(), counts.end(), 0));
}

void fitWagonMix(Scenario& scenario, std::span<const RecordedTrain> trains)
{
    constexpr double kLoadBandT = 12;
    constexpr double kEmptyWithinT = 3; // tares differ from wagon to wagon
    constexpr int kFullBand = 5;
    ConsistStatistics& consists = scenario.traffic.consists;
    consists.typeShares = {};
    consists.destinationShares.assign(scenario.equipment.yard.trackCount(), 0);
    decltype(consists.loadShares) loads{};
    RunningMean fullLoadT;
    for (const RecordedTrain& recorded : trains) {
        for (const Wagon& wagon : recorded.train.wagons) {
            const double loadT = wagon.grossT - scenario.equipment.stock.spec(wagon.type).tareT;
            const int band = loadT <= kEmptyWithinT
                                 ? 0
                                 : std::min(kFullBand, static_cast<int>(std::ceil(loadT / kLoadBandT)));
            ++consists.typeShares[static_cast<int>(wagon.type)];
            ++loads[static_cast<int>(wagon.type)][band];
            ++consists.destinationShares[(wagon.track - 1) % consists.destinationShares.size()];
            if (band == kFullBand)
                fullLoadT.add(loadT);
        }
    }
    for (int type = 0; type < kWagonTypeCount; ++type) {
        if (consists.typeShares[type] > 0)
            consists.loadShares[type] = loads[type];
    }
    if (fullLoadT.count() > 0)
        consists.fullLoadT = std::min(150.0, std::round(fullLoadT.mean()));
}

void fitNoHumpShares(Traffic& traffic, std::span<const RecordedTrain> trains)
{
    RunningMean hasAny;
    double marked = 0;
    double wagons = 0;
    for (const RecordedTrain& recorded : trains) {
        const std::vector<Wagon>& own = recorded.train.wagons;
        const auto count =
            std::count_if(own.begin(), own.end(), [](const Wagon& wagon) { return wagon.noHump; });
        hasAny.add(count > 0 ? 1 : 0);
        marked += static_cast<double>(count);
        wagons += count > 0 ? recorded.wagonCount : 0;
    }
    traffic.noHumpTrainShare = hasAny.mean();
    traffic.noHumpWagonShare = wagons > 0 ? marked / wagons : 0;
}

} // namespace

Text verdict(const std::optional<IntervalFit>& fit)
{
    if (!fit || !fit->test)
        return Text::tr("There are too few trains to test the fit.");
    const Text words = fit->test->fits()
                           ? Text::tr("The intervals agree with an Erlang distribution with K = %1.")
                           : Text::tr("The intervals differ from an Erlang distribution with K = %1, so "
                                      "generated traffic is only roughly alike.");
    return words.arg(fit->erlangK);
}

FlowStatistics flowStatistics(std::span<const RecordedTrain> trains)
{
    FlowStatistics flow{.trains = static_cast<int>(trains.size()), .intervals = fitIntervals(trains)};
    for (const RecordedTrain& recorded : trains) {
        flow.wagons += recorded.wagonCount;
        flow.massT += recorded.massT;
        flow.recordedSpeeds += recorded.speedMps ? 1 : 0;
        if (recorded.wagonCount > 0)
            tally(flow.trainsByWagons, recorded.wagonCount);
        for (const TrainCut& cut : recorded.train.cuts)
            tally(flow.cutsByWagons, cut.wagonCount);
        for (const Wagon& wagon : recorded.train.wagons)
            flow.noHumpWagons += wagon.noHump ? 1 : 0;
    }
    flow.meanTrainWagons = meanSize(flow.trainsByWagons);
    flow.meanCutWagons = meanSize(flow.cutsByWagons);
    return flow;
}

std::span<const RecordedTrain> trainsBetween(std::span<const RecordedTrain> trains, std::int64_t fromClockS,
                                             std::int64_t toClockS)
{
    const auto first = std::partition_point(trains.begin(), trains.end(),
                                            [&](const auto& train) { return train.clockS < fromClockS; });
    const auto last = std::partition_point(first, trains.end(),
                                           [&](const auto& train) { return train.clockS <= toClockS; });
    return {first, last};
}

Scenario withTrafficLike(Scenario scenario, std::span<const RecordedTrain> trains)
{
    const FlowStatistics flow = flowStatistics(trains);
    Traffic& traffic = scenario.traffic;
    traffic.arrivals = {Arrival{}};
    if (scenario.hours == 0)
        scenario.hours = Scenario().hours;
    if (flow.intervals) {
        traffic.trainsPerHour = std::min(kMaxTrainsPerHour, 60 / flow.intervals->meanMin);
        traffic.erlangK = flow.intervals->erlangK;
    }
    if (flow.meanTrainWagons) {
        const auto shortest = std::find_if(flow.trainsByWagons.begin(), flow.trainsByWagons.end(),
                                           [](int count) { return count > 0; });
        traffic.consists.shortestTrain = static_cast<int>(shortest - flow.trainsByWagons.begin());
        traffic.consists.trainBandWagons = 1;
        traffic.consists.trainLengthShares.assign(shortest, flow.trainsByWagons.end());
    }
    if (flow.meanCutWagons) {
        traffic.consists.cutLengthShares.assign(flow.cutsByWagons.begin() + 1, flow.cutsByWagons.end());
        fitWagonMix(scenario, trains);
        fitNoHumpShares(traffic, trains);
    }
    return scenario;
}

} // namespace hirka
