#include "model/advice/order_advice.h"
#include "model/advice/stand_in/trial_breakups.h"
#include "model/base/units.h"
#include "model/station/arrival_park.h"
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
        // Where wagon-hours run to departure, the futures of the whole station answer for those.
        const double unheardS = observation.timeS + m_station.traffic.announceMin * kSecondsPerMinute;
        const bool oneComes = !observation.nextTrain && observation.trainsToCome.value_or(1) > 0 &&
                              unheardS < observation.endS.value_or(kNever) && !m_station.accounts.wholeStay;
        for (int key = 0; oneComes && key < kImaginedTrains; ++key)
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
        return m_trains.empty() ? 0 : cost / static_cast<double>(m_trains.size());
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

/// Why nothing is advised, even for a track that is marked as overflowing.
Text reasonToGoOn(const Observation& observation)
{
    for (const SortingTrack& track : observation.park.tracks) {
        const TrackOutlook& outlook = observation.outlook[track.number - 1];
        if (!outlook.overflows)
            continue;
        if (track.outOfUse)
            return Text::tr("Track %1 is out of use, so its wagons must be re-sorted later.")
                .arg(track.number);
        if (outlook.pullingDown)
            return Text::tr("Track %1 is short of room, but its pull-down is ordered.").arg(track.number);
        if (track.leaving > 0 && outlook.leavesInS < observation.nextBreakupInS)
            return Text::tr("Track %1 is short of room now, but its train leaves before the next breakup.")
                .arg(track.number);
        return Text::tr("Track %1 will overflow, but re-sorting those wagons costs no more than making room.")
            .arg(track.number);
    }
    return Text::tr("Nothing more needs doing in the sorting park.");
}

} // namespace

ParkAdvice advisePark(const Observation& observation, const AdvisorSettings& settings, Progress* progress)
{
    Progress unwatched;
    return weighPark(observation, settings, std::nullopt, progress != nullptr ? *progress : unwatched);
}

ParkAdvice weighPark(const Observation& observation, const AdvisorSettings& settings,
                     const std::optional<Decision>& entered, Progress& progress)
{
    const Scenario& station = *observation.station;
    const ParkPrices prices(observation);
    ParkAdvice advice{.reason = reasonToGoOn(observation)};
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
    weighOverNextHours(advice.options, observation, settings, entered, progress);

    // Removals come first, since one may spare a settling; then the next train, which decides what must fit.
    std::ranges::stable_sort(advice.options, std::greater(), [](const ParkOption& option) {
        return std::tuple(option.advised, option.advised && option.decision.kind == Decision::Kind::Remove,
                          option.advised && option.decision.kind == Decision::Kind::ChooseTrain, option.gain);
    });
    if (!advice.options.empty() && advice.options.front().advised) {
        advice.best = advice.options.front().decision;
        advice.reason = advice.options.front().reason;
    }
    return advice;
}

} // namespace hirka
