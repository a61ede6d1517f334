#include "model/advice/futures.h"

#include "model/base/units.h"

#include <cmath>

namespace hirka {
namespace {

constexpr double kRungRatio = 1.2;

/// The first arrival after `lastS` that has not been announced by `unheardS`.
double firstUnannouncedS(const Traffic& traffic, double lastS, double unheardS, Random& random)
{
    const double meanS = kSecondsPerHour / traffic.trainsPerHour;
    for (int attempt = 0; attempt < 20; ++attempt) {
        const double atS = lastS + random.erlang(traffic.erlangK, meanS);
        if (atS > unheardS)
            return atS;
    }
    // Long overdue: only the last phase of the interval is left.
    return unheardS + random.erlang(1, meanS / traffic.erlangK);
}

void restoreTrain(ArrivalPark& park, const Entrant& entrant, const ObservedTrain& seen)
{
    std::array<std::optional<double>, kOperations> startedS;
    unsigned done = 0;
    for (unsigned operation = 0; operation < kOperations; ++operation) {
        startedS[operation] = seen.operations[operation].startedS;
        done |= seen.operations[operation].done ? 1U << operation : 0;
    }
    park.restore(entrant, seen.arrivalTrack, done, startedS, seen.atSignalS);
}

} // namespace

Futures::Futures(const Observation& observation, int ordinal, const ResponseSurface& surface,
                 const AdvisorSettings& settings, Progress& progress)
    : m_surface(surface), m_progress(progress), m_rates(observation.station->rates),
      m_later(surface.usualRelease(observation.readyTrains)),
      m_asked(static_cast<int>(observation.find(ordinal) - observation.trains.data()))
{
    for (const ObservedTrain& train : observation.trains)
        m_features.emplace_back(*train.train, observation.station->equipment.stock);
    for (int index = 0; index < settings.futures; ++index) {
        const std::uint64_t seed = Random(kAdvisorSeed, Purpose::Future, ordinal, index).bits();
        m_futures.push_back(imagine(observation, seed, settings.horizonH * kSecondsPerHour));
        m_futures.back().unhinderedWagonS = wagonSeconds(m_futures.back(), 0);
    }
}

Futures::Future Futures::imagine(const Observation& observation, std::uint64_t seed, double horizonS) const
{
    const Traffic& traffic = observation.station->traffic;
    const auto& specimens = m_surface.specimens();
    Random random(seed, Purpose::Future);
    const auto drawSpecimen = [&] { return &specimens[random.below(static_cast<int>(specimens.size()))]; };
    const auto humpS = [this](const TrainFeatures& features, double extraS) {
        return std::max(0.0, m_surface.humpS(features, m_later) + extraS);
    };

    Future future{ArrivalPark(observation.station->work, seed, observation.timeS)};
    future.park.choose(m_asked);
    if (observation.reserve.state == Reserve::State::Working ||
        observation.reserve.state == Reserve::State::Leaving)
        future.park.addReserve(observation.timeS);
    for (int index = 0; index < std::ssize(observation.trains); ++index) {
        const ObservedTrain& seen = observation.trains[index];
        // The asked train's own wagon-hours belong to its breakup.
        const Entrant entrant{index, seen.arrivalS, index == m_asked ? 0 : m_features[index].wagons};
        future.trains.push_back({entrant, humpS(m_features[index], drawSpecimen()->extraS)});
        if (seen.arrivalTrack > 0) {
            restoreTrain(future.park, entrant, seen);
            future.firstOffTrack = index + 1;
        }
    }
    if (traffic.trainsPerHour <= 0)
        return future;
    const double unheardS = observation.timeS + traffic.announceMin * kSecondsPerMinute;
    double atS = firstUnannouncedS(traffic, observation.trains.back().arrivalS, unheardS, random);
    while (atS < observation.timeS + horizonS) {
        const ResponseSurface::Specimen* const specimen = drawSpecimen();
        const Entrant entrant{static_cast<int>(future.trains.size()), atS, specimen->features.wagons};
        future.trains.push_back({entrant, humpS(specimen->features, specimen->extraS)});
        atS += random.erlang(traffic.erlangK, kSecondsPerHour / traffic.trainsPerHour);
    }
    return future;
}

double Futures::wagonSeconds(const Future& future, double humpS) const
{
    m_progress.step(0);
    ArrivalPark park = future.park;
    std::size_t next = future.firstOffTrack;
    runArrivalPark(
        park,
        [&] {
            return next < future.trains.size() ? future.trains[next++].entrant : Entrant{.arrivalS = kNever};
        },
        [&](const ParkedTrain& parked) {
            return HumpTime{parked.ordinal == m_asked ? humpS : future.trains[parked.ordinal].humpS};
        });
    return park.wagonSeconds(park.nowS());
}

const std::vector<double>& Futures::rung(int index)
{
    std::vector<double>& costs = m_rungs[index];
    if (costs.empty())
        for (const Future& future : m_futures)
            costs.push_back(waitingCost(
                wagonSeconds(future, std::pow(kRungRatio, index)) - future.unhinderedWagonS, m_rates));
    return costs;
}

std::vector<double> Futures::delayCosts(double humpS)
{
    const int below = static_cast<int>(std::log(std::max(1.0, humpS)) / std::log(kRungRatio));
    const double share = (humpS / std::pow(kRungRatio, below) - 1) / (kRungRatio - 1);
    std::vector<double> costs = rung(below);
    const std::vector<double>& above = rung(below + 1);
    for (std::size_t index = 0; index < costs.size(); ++index)
        costs[index] += share * (above[index] - costs[index]);
    return costs;
}

double Futures::meanDelayCost(double humpS)
{
    return estimateOf(delayCosts(humpS)).mean;
}

} // namespace hirka
