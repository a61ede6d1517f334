#include "model/base/units.h"
#include "model/station/outlook.h"
#include "model/station/shift_engine.h"

namespace hirka {

Shift::Engine::Engine(Scenario scenario, Detail detail)
    : m_timetable(std::make_shared<const Timetable>(std::move(scenario))), m_detail(detail),
      m_conditions(m_timetable->conditionsAfter(0)),
      m_arrivalPark(m_timetable->scenario().work, m_timetable->scenario().seed),
      m_park(initialPark(m_timetable->scenario())), m_formation(m_timetable->scenario().formation),
      m_journal(detail != Detail::Totals)
{
    m_counts.wagonsAtStart = m_park.wagonCount();
    m_counts.wagonsIn = m_counts.wagonsAtStart;
    m_journal.sample(sampleNow());
    while (nextChangeS() <= 0)
        changeConditions();
    while (nextAnnouncementS() <= 0)
        announce();
}

std::optional<Request> Shift::Engine::advanceUntil(double timeS)
{
    while (!m_request && !m_finished) {
        const double eventS = nextEventS();
        const ParkedTrain* const due = m_arrivalPark.due();
        // All that happens at one instant happens before the dispatcher is asked.
        if (due != nullptr && eventS > m_timeS) {
            m_request = Request{Request::Kind::Release, due->ordinal};
            break;
        }
        const double lastS = endS();
        if (!(std::min(eventS, lastS) <= std::max(timeS, m_timeS))) {
            m_timeS = std::max(m_timeS, timeS);
            break;
        }
        m_timeS = std::min(eventS, lastS);
        if (lastS <= eventS)
            finish();
        else
            step();
    }
    m_journal.showUntil(m_timeS);
    return m_request;
}

double Shift::Engine::nextEventS() const
{
    return std::min({nextChangeS(), nextAnnouncementS(), m_formation.nextEventS(),
                     m_arrivalPark.nextOperationEndS(), m_humpWork.empty() ? kNever : m_humpWork.front().endS,
                     m_timetable->arrivalS(m_counts.trainsArrived)});
}

double Shift::Engine::nextChangeS() const
{
    const auto& changes = m_timetable->changes();
    return m_changes < changes.size() ? changes[m_changes].atS : kNever;
}

double Shift::Engine::nextAnnouncementS() const
{
    return m_timetable->arrivalS(m_announced) - scenario().traffic.announceMin * kSecondsPerMinute;
}

double Shift::Engine::endS() const
{
    if (scenario().hours > 0)
        return scenario().hours * kSecondsPerHour;
    if (m_counts.trains < m_timetable->trainCount() || !m_humpWork.empty())
        return kNever;
    return std::max(m_arrivalPark.nowS(), m_breakup->startS + m_breakup->result.restS);
}

void Shift::Engine::step()
{
    if (nextChangeS() <= m_timeS) {
        changeConditions();
    } else if (nextAnnouncementS() <= m_timeS) {
        announce();
    } else if (m_formation.nextEventS() <= m_timeS) {
        if (const auto removal = m_formation.step(m_journal)) {
            m_removalsDue.push_back(*removal);
            updatePark();
        }
    } else if (m_arrivalPark.nextOperationEndS() <= m_timeS) {
        endOperation();
    } else if (m_timetable->arrivalS(m_counts.trainsArrived) <= m_timeS) {
        arrive();
    } else {
        endHumpWork();
    }
    if (m_journal.enabled())
        m_journal.sample(sampleNow());
}

void Shift::Engine::changeConditions()
{
    const Timetable::Change change = m_timetable->changes()[m_changes++];
    const Disturbance& disturbance = scenario().disturbances[change.disturbance];
    m_conditions = m_timetable->conditionsAfter(m_changes);
    updatePark();
    m_journal.add(ShiftEvent{.timeS = m_timeS,
                             .kind = ShiftEvent::Kind::Disturbance,
                             .words = describe(disturbance, change.begins),
                             .track = disturbance.kind == Disturbance::Kind::TrackOut ? disturbance.track : 0,
                             .warning = change.begins});
}

void Shift::Engine::announce()
{
    m_consists.emplace(m_announced, std::make_shared<const Train>(asListed(m_timetable->train(m_announced))));
    ++m_announced;
}

void Shift::Engine::arrive()
{
    const int ordinal = m_counts.trainsArrived++;
    const Train& train = *m_consists.at(ordinal);
    const int wagons = static_cast<int>(train.wagons.size());
    m_counts.wagonsIn += wagons;
    m_wagonsPresent += wagons;
    m_arrivalPark.admit({ordinal, m_timeS, static_cast<double>(wagons)});
    if (!m_journal.enabled())
        return;
    const ParkedTrain& newest = m_arrivalPark.trains().back();
    const bool outside = newest.ordinal != ordinal;
    const Text words =
        outside
            ? Text::tr("Train %1 of %n wagon(s) waits outside: no arrival track is free.", nullptr, wagons)
            : Text::tr("Train %1 of %n wagon(s) arrived on arrival track %2.", nullptr, wagons);
    m_journal.add(ShiftEvent{.timeS = m_timeS,
                             .kind = ShiftEvent::Kind::Arrival,
                             .words = words.arg(train.name).arg(newest.track),
                             .train = ordinal,
                             .warning = outside});
}

void Shift::Engine::endOperation()
{
    const int readyBefore = m_arrivalPark.readyTrains();
    const ParkOperation operation = m_arrivalPark.endOperation();
    if (m_journal.enabled())
        logOperation(operation, m_arrivalPark.readyTrains() > readyBefore);
}

void Shift::Engine::endHumpWork()
{
    const HumpActivity::Kind kind = m_humpWork.front().kind;
    m_humpWork.pop_front();
    if (kind == HumpActivity::Kind::Breakup) {
        endBreakup();
        startResorting();
    }
    if (!m_humpWork.empty())
        return;
    if (kind == HumpActivity::Kind::Settling)
        m_arrivalPark.freeHump(m_timeS);
    else
        m_request = Request{Request::Kind::Park, m_breakup->train};
}

void Shift::Engine::endBreakup()
{
    const ParkedTrain train = m_arrivalPark.endBreakup(m_timeS);
    const BreakupResult& result = m_breakup->result;
    countHeldWagons();
    m_park = result.park;
    updatePark();
    count({.ordinal = train.ordinal,
           .name = m_breakup->consist.name,
           .arrivalS = train.arrivalS,
           .readyS = train.readyS,
           .startS = m_breakup->startS,
           .endS = m_timeS,
           .waitS = train.waitedS,
           .readyTrains = m_readyAtRelease,
           .release = m_breakup->options.release,
           .totals = result.totals,
           .cost =
               breakupCost(result.totals, scenario().equipment.pushing.locomotive.massT, scenario().rates)});
    logStay(train);
    m_consists.erase(train.ordinal);
}

void Shift::Engine::startResorting()
{
    if (m_breakup->result.totals.strayWagons == 0 && m_park.held.empty())
        return;
    const Resorting resorting = resortAt(m_park, scenario());
    for (const int number : resorting.fullTracks) {
        const SortingTrack& track = m_park.track(number);
        if (track.leaving == 0 && removableWagons(track, scenario()) > 0)
            removeTrack(number, true);
    }
    if (resorting.job.seconds <= 0)
        return;
    m_counts.cost[CostItem::Resorting] += jobCost(resorting.job, scenario());
    m_humpWork.push_back({HumpActivity::Kind::Resorting, m_timeS, m_timeS + resorting.job.seconds});
    logHumpWork(m_humpWork.back(), Text::tr("Re-sorting"));
    m_journal.add(
        ShiftEvent{.timeS = m_timeS,
                   .kind = ShiftEvent::Kind::Resorting,
                   .words = Text::tr("The hump locomotive re-sorts %n wagon(s), which takes %1 min.", nullptr,
                                     std::max(resorting.strays, resorting.placed))
                                .arg(resorting.job.seconds / kSecondsPerMinute, 1),
                   .train = m_breakup->train,
                   .warning = true});
}

void Shift::Engine::updatePark()
{
    // A breakup was reckoned on the park as it stood at its start.
    if (activity().kind == HumpActivity::Kind::Breakup)
        return;
    for (SortingTrack& track : m_park.tracks)
        track.outOfUse = false;
    for (const int number : m_conditions.closedTracks)
        m_park.track(number).outOfUse = true;
    for (const Removal& removal : m_removalsDue) {
        SortingTrack& track = m_park.track(removal.track);
        const int staying = track.leaving - removal.wagons;
        takeTrain(track, removal.wagons, scenario().equipment.shunting);
        track.leaving = staying;
    }
    m_removalsDue.clear();
}

void Shift::Engine::finish()
{
    m_finished = true;
    for (const ParkedTrain& train : m_arrivalPark.trains())
        logStay(train);
    for (const Entrant& train : m_arrivalPark.outside())
        m_journal.add(WorkBar{.row = WorkBar::Row::Outside,
                              .unit = 1,
                              .startS = train.arrivalS,
                              .endS = m_timeS,
                              .train = train.ordinal,
                              .label = trainLabel(train.ordinal)});
    m_journal.close(sampleNow());
}

} // namespace hirka
