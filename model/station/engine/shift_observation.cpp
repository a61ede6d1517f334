#include "model/base/units.h"
#include "model/station/engine/shift_engine.h"
#include "model/station/forecast.h"
#include "model/station/outlook.h"

namespace hirka {
namespace {

SortingPark withoutResistances(SortingPark park)
{
    for (SortingTrack& track : park.tracks)
        for (StandingWagon& standing : track.wagons)
            standing.wagon.w0.reset();
    for (Wagon& wagon : park.held)
        wagon.w0.reset();
    return park;
}

double nextBreakupInS(const Observation& observation)
{
    const Scenario& station = *observation.station;
    const ObservedTrain* const next = observation.find(observation.nextTrain.value_or(-1));
    if (next == nullptr)
        return std::max(observation.orderedWorkS, station.traffic.announceMin * kSecondsPerMinute +
                                                      remainingWorkS({}, station.work, 0));
    double runInS = 0;
    for (int operation = kOperationsToReady; operation < kOperations - 1; ++operation)
        runInS += next->operations[operation].done
                      ? 0
                      : station.work.durations[operation].meanMin * kSecondsPerMinute;
    return std::max(observation.orderedWorkS + runInS, readyInS(*next, observation)) +
           (next->atSignalS ? 0 : station.work.pushUpMin * kSecondsPerMinute);
}

} // namespace

HumpActivity Shift::Engine::activity() const
{
    // Settlings start once the dispatcher has gone on.
    return m_humpWork.empty() || m_request ? HumpActivity{} : m_humpWork.front();
}

Train Shift::Engine::routed(Train train, int ordinal) const
{
    return m_plan.routed(std::move(train), m_park, scenario().equipment.stock,
                         m_timetable->hasRecordedConsist(ordinal));
}

std::shared_ptr<const Train> Shift::Engine::sortingList(int ordinal) const
{
    if (!m_plan.reroutes())
        return m_consists.at(ordinal);
    if (humping() && m_breakup->train == ordinal)
        return std::make_shared<const Train>(asListed(m_breakup->consist));
    return std::make_shared<const Train>(routed(*m_consists.at(ordinal), ordinal));
}

void Shift::Engine::observeFarEnd(Observation& observation) const
{
    for (const SortingTrack& track : m_park.tracks) {
        TrackOutlook& outlook = observation.outlook[track.number - 1];
        if (track.leaving > 0)
            outlook.leavesInS = m_formation.leavesInS(track.number, m_timeS);
        outlook.oldestArrivalS = m_ledger.oldestArrivalS(track.number);
        outlook.pullingDown = m_formation.pullsDown(track.number, m_timeS);
        outlook.busyForS = m_formation.busyForS(track.number, m_timeS);
        outlook.mayLend = track.wagons.empty() && !track.outOfUse && !loanRefusal(track.number, -1);
        if (outlook.pullingDown || std::ranges::count(m_settlingsDue, track.number) > 0) {
            outlook.settleS.reset();
            outlook.pullDownS.reset();
        }
        observation.unordered.insert(observation.unordered.end(), outlook.gathered / outlook.trainWagons,
                                     {track.number, outlook.trainWagons, m_plan.userOf(track.number)});
    }
    observation.outbound = m_formation.forecast(observation.unordered, m_timeS);
    observation.formationFreeS = m_formation.locomotivesFreeS(m_timeS);
}

ObservedTrain Shift::Engine::observed(const ParkedTrain& train) const
{
    ObservedTrain seen{.ordinal = train.ordinal,
                       .train = sortingList(train.ordinal),
                       .stage = m_arrivalPark.isHumping(train) ? TrainStage::Humping : TrainStage::Ready,
                       .arrivalS = train.arrivalS,
                       .arrivalTrack = train.track,
                       .progress = 1,
                       .waitS = train.waitS(m_timeS),
                       .atSignalS = train.atSignalS,
                       .chosen = train.ordinal == m_arrivalPark.chosen()};
    seen.mayChoose = seen.stage != TrainStage::Humping && train.inspected() && !seen.chosen &&
                     train.ordinal != nextTrain();
    for (unsigned operation = 0; operation < kOperations; ++operation)
        if ((train.started >> operation & 1U) != 0)
            seen.operations[operation] = {train.startedS[operation], (train.done >> operation & 1U) != 0};
    if (train.readyS == kNever) {
        const double wholeS = remainingWorkS({}, scenario().work, 0);
        seen.stage = TrainStage::InWork;
        seen.progress =
            wholeS > 0 ? 1 - remainingWorkS(seen.operations, scenario().work, m_timeS) / wholeS : 0;
    }
    return seen;
}

std::optional<int> Shift::Engine::nextTrain() const
{
    if (m_request && m_request->kind == Request::Kind::Release)
        return m_request->train;
    // The locomotive goes to the chosen train, or else to the earliest that it may run in to.
    const auto rank = [this](const ParkedTrain& train) {
        return std::tuple(train.locomotive != 0, train.ordinal == m_arrivalPark.chosen(), train.inspected());
    };
    const ParkedTrain* next = nullptr;
    for (const ParkedTrain& train : m_arrivalPark.trains())
        if (!m_arrivalPark.isHumping(train) && (next == nullptr || rank(train) > rank(*next)))
            next = &train;
    if (next != nullptr)
        return next->ordinal;
    if (!m_arrivalPark.outside().empty())
        return m_arrivalPark.outside().front().ordinal;
    return m_counts.trainsArrived < m_announced ? std::optional(m_counts.trainsArrived) : std::nullopt;
}

Observation Shift::Engine::observe() const
{
    Observation observation{.station = m_timetable->station(),
                            .timeS = m_timeS,
                            .weather = m_conditions.weather,
                            .outages = m_conditions.outages,
                            .readyTrains = m_arrivalPark.readyTrains(),
                            .nextTrain = nextTrain(),
                            .park = withoutResistances(m_park),
                            .removalsWaiting = m_formation.waiting(),
                            .freeDepartureTracks = m_formation.freeDepartureTracks(),
                            .removalLeadS = m_formation.leadS(m_timeS),
                            .plan = m_plan,
                            .reserve = m_reserve,
                            .maySettle = hasLocomotiveToSettle()};
    const std::vector<Arrival>& listed = scenario().traffic.arrivals;
    if (scenario().hours > 0)
        observation.endS = endS();
    if (scenario().hours == 0 || scenario().traffic.trainsPerHour == 0) {
        const double heardS = m_announced > 0 ? m_timetable->arrivalS(m_announced - 1) : -kNever;
        observation.trainsToCome = static_cast<int>(
            std::ranges::count_if(listed, [heardS](const Arrival& train) { return train.atS > heardS; }));
    }
    for (const ParkedTrain& train : m_arrivalPark.trains())
        observation.trains.push_back(observed(train));
    const int firstOffTrack = m_counts.trainsArrived - static_cast<int>(m_arrivalPark.outside().size());
    for (auto at = m_consists.lower_bound(firstOffTrack); at != m_consists.end(); ++at) {
        const bool arrived = at->first < m_counts.trainsArrived;
        const double arrivalS = m_timetable->arrivalS(at->first);
        observation.trains.push_back(
            {.ordinal = at->first,
             .train = observation.trains.size() < kForeseenTrains ? sortingList(at->first) : at->second,
             .stage = arrived ? TrainStage::Outside : TrainStage::Approaching,
             .arrivalS = arrivalS,
             .waitS = arrived ? m_timeS - arrivalS : 0});
    }
    const Train* const next =
        observation.nextTrain ? observation.find(*observation.nextTrain)->train.get() : nullptr;
    observation.outlook = outlookFor(m_park, next, scenario(), m_plan);
    if (!m_humpWork.empty() && m_humpWork.back().kind != HumpActivity::Kind::Breakup)
        observation.orderedWorkS = m_humpWork.back().endS - m_timeS;
    observeFarEnd(observation);
    forecastTrains(observation);
    observation.nextBreakupInS = nextBreakupInS(observation);
    return observation;
}

} // namespace hirka
