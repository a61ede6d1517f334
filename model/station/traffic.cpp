#include "model/station/traffic.h"

#include "model/base/units.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace hirka {
namespace {

constexpr double kLoadBandT = 12;

int drawTrainWagons(const ConsistStatistics& consists, Random& random)
{
    const int band = random.pick(consists.trainLengthShares);
    return consists.shortestTrain + band * consists.trainBandWagons + random.below(consists.trainBandWagons);
}

/// Weights under which a cut's track, never that of the cut before, still has the wanted shares: in
/// the long run a track of weight w is visited in proportion to w·(Σw − w).
std::vector<double> followingWeights(const std::vector<double>& shares)
{
    std::vector<double> weights = shares;
    for (int round = 0; round < 6 && shares.size() > 2; ++round) {
        const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
        for (std::size_t track = 0; track < shares.size(); ++track)
            weights[track] = shares[track] / std::max(0.5, 1 - weights[track] / sum);
    }
    return weights;
}

std::vector<double> flowsOf(const ConsistStatistics& consists)
{
    std::vector<double> flows;
    std::copy_if(consists.destinationShares.begin(), consists.destinationShares.end(),
                 std::back_inserter(flows), [](double flow) { return flow > 0; });
    return flows;
}

void markNoHumpWagons(const Traffic& traffic, std::vector<Wagon>& wagons, Random random)
{
    if (random.uniform() >= traffic.noHumpTrainShare)
        return;
    for (Wagon& wagon : wagons)
        wagon.noHump = random.uniform() < traffic.noHumpWagonShare;
}

void markCutsWithCare(const Traffic& traffic, Train& train, Random random)
{
    for (const TrainCut& cut : train.cuts) {
        const bool withCare = random.uniform() < traffic.withCareCutShare;
        for (Wagon& wagon : std::span(train.wagons).subspan(cut.firstWagon, cut.wagonCount))
            wagon.withCare = withCare;
    }
}

} // namespace

Wagon generateWagon(const ConsistStatistics& consists, const Stock& stock, Random& random)
{
    const int type = random.pick(consists.typeShares);
    const int band = random.pick(consists.loadShares[type]);
    const int fullBand = static_cast<int>(consists.loadShares[type].size()) - 1;
    double loadT = 0;
    if (band == fullBand)
        loadT = consists.fullLoadT;
    else if (band > 0)
        loadT = std::round(kLoadBandT * (band - random.uniform()));
    return {.type = static_cast<WagonType>(type),
            .grossT = std::clamp(stock.specs[type].tareT + loadT, kMinGrossT, kMaxGrossT)};
}

std::vector<int> tracksOfFlows(const ConsistStatistics& consists, int trackCount)
{
    const std::vector<double> flows = flowsOf(consists);
    std::vector<int> tracksOf(flows.size(), 1);
    for (int dealt = static_cast<int>(flows.size()); dealt < trackCount; ++dealt) {
        std::size_t busiest = 0;
        for (std::size_t flow = 1; flow < flows.size(); ++flow)
            if (flows[flow] / tracksOf[flow] > flows[busiest] / tracksOf[busiest])
                busiest = flow;
        ++tracksOf[busiest];
    }
    return tracksOf;
}

std::vector<double> trackShares(const ConsistStatistics& consists, int trackCount)
{
    const std::vector<double> flows = flowsOf(consists);
    const std::vector<int> tracksOf = tracksOfFlows(consists, trackCount);
    const double total = std::accumulate(flows.begin(), flows.end(), 0.0);
    std::vector<double> shares(trackCount, 0);
    int track = 0;
    for (std::size_t flow = 0; flow < flows.size(); ++flow)
        for (int part = 0; part < tracksOf[flow]; ++part)
            shares[track++ % trackCount] += flows[flow] / tracksOf[flow] / total;
    return shares;
}

double meanTrainWagons(const ConsistStatistics& consists)
{
    double weighted = 0;
    double total = 0;
    for (int band = 0; band < std::ssize(consists.trainLengthShares); ++band) {
        weighted += band * consists.trainLengthShares[band];
        total += consists.trainLengthShares[band];
    }
    return consists.shortestTrain + consists.trainBandWagons * (weighted / total + 0.5) - 0.5;
}

Train generateTrain(const Traffic& traffic, const Stock& stock, int trackCount, std::uint64_t seed,
                    std::uint64_t trainKey)
{
    const ConsistStatistics& consists = traffic.consists;
    const std::vector<double> weights = followingWeights(trackShares(consists, trackCount));
    Random random(seed, Purpose::Consist, trainKey);
    const int length = drawTrainWagons(consists, random);
    std::vector<Wagon> wagons;
    std::vector<double> open = weights;
    while (std::ssize(wagons) < length) {
        const int track = random.pick(open) + 1;
        open = weights;
        open[track - 1] = 0;
        // A cut is one consignment, so its wagons are of one type and load.
        Wagon wagon = generateWagon(consists, stock, random);
        wagon.track = track;
        const int left = length - static_cast<int>(wagons.size());
        wagons.insert(wagons.end(), std::min(left, random.pick(consists.cutLengthShares) + 1), wagon);
    }
    markNoHumpWagons(traffic, wagons, Random(seed, Purpose::NoHump, trainKey));
    // Freight trains of one direction carry even numbers from 2002 to 3998.
    Train train =
        makeTrain(std::to_string(2002 + 2 * ((trainKey * 37 + seed % 999) % 999)), std::move(wagons));
    markCutsWithCare(traffic, train, Random(seed, Purpose::WithCare, trainKey));
    return train;
}

double generatedIntervalS(const Traffic& traffic, std::uint64_t seed, std::uint64_t index)
{
    return Random(seed, Purpose::Arrival, index)
        .erlang(traffic.erlangK, kSecondsPerHour / traffic.trainsPerHour);
}

std::vector<double> generatedArrivalsS(const Traffic& traffic, std::uint64_t seed, double untilS)
{
    std::vector<double> timesS;
    double atS = 0;
    for (const Arrival& arrival : traffic.arrivals)
        atS = std::max(atS, arrival.atS);
    while (traffic.trainsPerHour > 0) {
        atS += generatedIntervalS(traffic, seed, timesS.size());
        if (atS >= untilS)
            break;
        timesS.push_back(atS);
    }
    return timesS;
}

double meanTrainsPerHour(const Traffic& traffic)
{
    if (traffic.trainsPerHour > 0 || traffic.arrivals.size() < 2)
        return traffic.trainsPerHour;
    const auto [first, last] =
        std::minmax_element(traffic.arrivals.begin(), traffic.arrivals.end(),
                            [](const Arrival& one, const Arrival& other) { return one.atS < other.atS; });
    // Trains that all come within the hour say nothing of the hours after.
    const double hours = std::max(1.0, (last->atS - first->atS) / kSecondsPerHour);
    return std::min(kMaxTrainsPerHour, static_cast<double>(traffic.arrivals.size() - 1) / hours);
}

} // namespace hirka
