#include "model/advice/futures.h"

#include "model/advice/stand_in/coming_trains.h"
#include "model/base/units.h"

#include <cmath>

namespace hirka {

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
    UnannouncedArrivals arrivals(observation, horizonS);
    double atS = arrivals.nextS(random);
    while (atS != kNever) {
        const ResponseSurface::Specimen* const specimen = drawSpecimen();
        const Entrant entrant{static_cast<int>(future.trains.size()), atS, specimen->features.wagons};
        future.trains.push_back({entrant, humpS(specimen->features, specimen->extraS)});
        atS = arrivals.nextS(random);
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

std::vector<double> Futures::costsAt(double humpS) const
{
    std::vector<double> costs;
    costs.reserve(m_futures.size());
    for (const Future& future : m_futures)
        costs.push_back(waitingCost(wagonSeconds(future, humpS) - future.unhinderedWagonS, m_rates));
    return costs;
}

std::vector<double> Futures::delayCosts(double humpS)
{
    return m_ladder.costs(humpS);
}

double Futures::meanDelayCost(double humpS)
{
    return m_ladder.meanCost(humpS);
}

} // namespace hirka
