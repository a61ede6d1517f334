#include "model/advice/advisor.h"
#include "model/advice/futures.h"
#include "model/station/outlook.h"
#include "model/station/valuation.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr int kImaginedTrains = 24;

/// Prices the state of a track by the overflow that the next train is expected to cause on it.
class ParkPrices {
public:
    explicit ParkPrices(const Observation& observation) : m_station(*observation.station)
    {
        for (const ObservedTrain& train : observation.trains) {
            if (train.ordinal == observation.nextTrain)
                m_trains.push_back(*train.train);
            if (train.stage == TrainStage::Ready || train.stage == TrainStage::Outside)
                m_waitingWagons += static_cast<double>(train.train->wagons.size());
        }
        // A train that is not announced yet comes to the hump with no chance to work the park first.
        for (int key = 0; !observation.nextTrain && key < kImaginedTrains; ++key)
            m_trains.push_back(generateTrain(m_station.traffic, m_station.equipment.stock,
                                             m_station.equipment.yard.trackCount(), kAdvisorSeed, key));
    }

    /// With the wagon-hours of the trains that wait for the hump meanwhile.
    [[nodiscard]] double humpJobCost(const ParkJob& job) const
    {
        return jobCost(job, m_station) + waitingCost(m_waitingWagons * job.seconds, m_station.rates);
    }

    [[nodiscard]] double overflowCost(const SortingTrack& track) const
    {
        double cost = 0;
        for (const Train& train : m_trains)
            cost += overflowCost(track, train);
        return cost / static_cast<double>(m_trains.size());
    }

private:
    [[nodiscard]] double overflowCost(const SortingTrack& track, const Train& train) const
    {
        SortingPark park;
        double roomM = track.roomM();
        for (const TrainCut& cut : train.cuts) {
            if (cut.track != track.number)
                continue;
            const std::span<const Wagon> wagons = train.wagonsOf(cut);
            const double lengthM = m_station.equipment.stock.lengthM(wagons);
            if (lengthM <= roomM)
                roomM -= lengthM;
            else
                park.held.insert(park.held.end(), wagons.begin(), wagons.end());
        }
        if (park.held.empty())
            return 0;
        const double wagonsCost = static_cast<double>(park.held.size()) * m_station.rates.resortWagon;
        // What the locomotive takes to bring them home, once there is room.
        park.tracks = SortingPark(m_station.equipment.yard).tracks;
        return wagonsCost + humpJobCost(resortAt(park, m_station).job);
    }

    const Scenario& m_station;
    std::vector<Train> m_trains;
    double m_waitingWagons = 0;
};

/// The track as the next train will find it, if that comes `laterS` later than it would now.
SortingTrack trackAtNextTrain(SortingTrack track, const Observation& observation, double laterS)
{
    if (track.leaving > 0 &&
        observation.outlook[track.number - 1].leavesInS < observation.nextBreakupInS + laterS)
        takeTrain(track, track.leaving, observation.station->equipment.shunting);
    return track;
}

/// A finished train that is left standing waits until the dispatcher is next asked about the park.
double nextWindowInS(const Observation& observation)
{
    const ObservedTrain* const next = observation.find(observation.nextTrain.value_or(-1));
    return next != nullptr ? next->humpedInS : observation.nextBreakupInS;
}

ParkOption settlingOption(const SortingTrack& track, const ParkJob& job, const ParkPrices& prices,
                          const Observation& observation)
{
    SortingTrack settled = track;
    settle(settled, observation.station->equipment.shunting);
    const double saved = prices.overflowCost(trackAtNextTrain(track, observation, 0)) -
                         prices.overflowCost(trackAtNextTrain(settled, observation, job.seconds));
    const double gain = saved - prices.humpJobCost(job);
    Text reason =
        Text::tr("Settling track %1 makes room for the next train, and saves about %2 %3 of re-sorting.");
    if (saved <= 0)
        reason =
            Text::tr("Settling track %1 costs about %2 %3, and makes no room that the next train needs.");
    else if (gain <= 0)
        reason = Text::tr("Settling track %1 costs about %2 %3 more than the re-sorting that it spares.");
    return {Decision::settle(track.number), gain, gain > 0,
            reason.arg(track.number)
                .arg(std::abs(gain), 0)
                .arg(currencyName(observation.station->rates.currency))};
}

ParkOption removalOption(const SortingTrack& track, const ParkPrices& prices, const Observation& observation)
{
    const Scenario& station = *observation.station;
    const TrackOutlook& outlook = observation.outlook[track.number - 1];
    double gain = 0;
    if (observation.removalLeadS < observation.nextBreakupInS) {
        SortingTrack cleared = track;
        takeTrain(cleared, track.leaving + outlook.removeWagons, station.equipment.shunting);
        gain = prices.overflowCost(trackAtNextTrain(track, observation, 0)) - prices.overflowCost(cleared);
    }
    // Every wagon must be removed some day, so only the empty part of a short train is a loss.
    if (!outlook.finished)
        gain -= jobCost(removalJob(outlook.removeWagons, station), station) -
                outlook.removeWagons * removalCostPerWagon(station) +
                shortTrainCost(outlook.removeWagons, outlook.trainWagons, station.rates);
    else if (station.accounts.wholeStay)
        gain += waitingCost(outlook.removeWagons * nextWindowInS(observation), station.rates);
    Text reason = Text::tr("Track %1 holds a finished train.");
    if (!outlook.finished)
        reason =
            gain > 0
                ? Text::tr("Removing track %1 early makes room for the next train, and saves about %2 %3.")
                : Text::tr("Track %1 holds less than a train, and removing it now wastes about %2 %3.");
    return {Decision::remove(track.number), gain, outlook.finished || gain > 0,
            reason.arg(track.number)
                .arg(std::abs(gain), 0)
                .arg(currencyName(observation.station->rates.currency))};
}

} // namespace

ParkAdvice advisePark(const Observation& observation)
{
    const Scenario& station = *observation.station;
    const ParkPrices prices(observation);
    ParkAdvice advice{.reason = Text::tr("Nothing more needs doing in the sorting park.")};
    for (const SortingTrack& track : observation.park.tracks) {
        const TrackOutlook& outlook = observation.outlook[track.number - 1];
        if (outlook.removeS)
            advice.options.push_back(removalOption(track, prices, observation));
        if (const auto job = outlook.settleS ? settlingJobAt(track, station) : std::nullopt) {
            ParkOption settling = settlingOption(track, *job, prices, observation);
            // One of the two makes the room, but a finished train goes in any case.
            if (outlook.removeS && settling.advised && advice.options.back().advised) {
                ParkOption& removal = advice.options.back();
                const bool settlingIsBetter = settling.gain > removal.gain;
                settling.advised = settlingIsBetter;
                removal.advised = !settlingIsBetter || outlook.finished;
            }
            advice.options.push_back(std::move(settling));
        }
    }
    std::stable_sort(
        advice.options.begin(), advice.options.end(), [](const ParkOption& one, const ParkOption& other) {
            // Removals come first: one that is under way may spare a settling.
            const auto rank = [](const ParkOption& option) {
                return std::tuple(option.advised,
                                  option.advised && option.decision.kind == Decision::Kind::Remove,
                                  option.gain);
            };
            return rank(one) > rank(other);
        });
    if (!advice.options.empty() && advice.options.front().advised) {
        advice.best = advice.options.front().decision;
        advice.reason = advice.options.front().reason;
    }
    return advice;
}

} // namespace hirka
