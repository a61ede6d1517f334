#include "model/base/units.h"
#include "model/station/engine/shift_engine.h"
#include "model/station/outlook.h"

namespace hirka {

Shift::Engine::Engine(Scenario scenario, Detail detail)
    : m_timetable(std::make_shared<const Timetable>(std::move(scenario))), m_detail(detail),
      m_conditions(m_timetable->conditionsAfter(0)),
      m_arrivalPark(m_timetable->scenario().work, m_timetable->scenario().seed,
                    std::min(0.0, m_timetable->arrivalS(0))),
      m_park(initialPark(m_timetable->scenario())), m_plan(m_timetable->plan()),
      m_formation(m_timetable->scenario().formation, m_plan, m_timetable->scenario().startClockS),
      m_ledger(static_cast<int>(m_park.tracks.size())), m_floor(m_plan, m_park),
      m_journal(detail != Detail::Totals)
{
    const std::vector<StandingTrack>& standing = m_timetable->scenario().standing;
    for (const SortingTrack& track : m_park.tracks) {
        const auto listed = std::ranges::find(standing, track.number, &StandingTrack::track);
        m_ledger.standAtStart(track.number, m_plan.userOf(track.number), track.wagonCount(),
                              listed == standing.end() ? 0 : listed->sinceS);
    }
    m_counts.currency = m_timetable->scenario().rates.currency;
    m_counts.wagonsAtStart = m_park.wagonCount();
    m_counts.wagonsIn = m_counts.wagonsAtStart;
    m_journal.sample(sampleNow());
    while (nextChangeS() <= 0)
        changeConditions();
    while (nextAnnouncementS() <= 0)
        announce();
    if (nextArrivalS() < 0)
        workBeforeStart();
}

/// Trains that came earlier are inspected and listed as they would have been, but none has been fetched.
void Shift::Engine::workBeforeStart()
{
    m_arrivalPark.holdLocomotives();
    while (std::min(nextArrivalS(), m_arrivalPark.nextOperationEndS()) < 0) {
        if (m_arrivalPark.nextOperationEndS() <= nextArrivalS())
            m_arrivalPark.endOperation();
        else
            arrive();
    }
    m_arrivalPark.open(0);
    m_journal.sample(sampleNow());
}

std::optional<Request> Shift::Engine::advanceUntil(double timeS)
{
    runEvents(m_arrivalPark, *this, m_timeS, timeS);
    m_journal.showUntil(m_timeS);
    return m_request;
}

double Shift::Engine::nextOwnEventS() const
{
    return std::min({nextChangeS(), nextAnnouncementS(), m_formation.nextEventS(),
                     m_arrivalPark.nextLocomotiveS(),
                     m_reserve.state == Reserve::State::Coming ? m_reserve.comesS : kNever});
}

/// A train waits while a locomotive is pulling down a track for which it has cuts.
bool Shift::Engine::take(const ParkedTrain& train)
{
    const auto closed = [this](int track) { return m_formation.closes(track, m_timeS); };
    if (std::ranges::any_of(m_park.tracks, closed, &SortingTrack::number)) {
        const std::shared_ptr<const Train> list = sortingList(train.ordinal);
        if (std::ranges::any_of(list->cuts, closed, &TrainCut::track))
            return false;
    }
    m_request = Request{Request::Kind::Release, train.ordinal};
    return true;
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

void Shift::Engine::ownEvent()
{
    if (nextChangeS() <= m_timeS)
        changeConditions();
    else if (nextAnnouncementS() <= m_timeS)
        announce();
    else if (m_formation.nextEventS() <= m_timeS)
        stepFormation();
    else if (m_arrivalPark.nextLocomotiveS() <= m_timeS)
        m_arrivalPark.sendLocomotive();
    else
        reserveComes();
}

void Shift::Engine::afterEvent()
{
    if (m_journal.enabled())
        m_journal.sample(sampleNow());
}

void Shift::Engine::stepFormation()
{
    if (std::optional<Removal> removal = m_formation.step(m_journal)) {
        m_ledger.moveToDeparture(removal->wagons, m_timeS);
        m_removalsDue.push_back(std::move(*removal));
    }
    for (Removal& train : m_formation.takeDeparted()) {
        m_ledger.depart(train.wagons, m_timeS);
        m_departures.push_back(std::move(train));
    }
    updatePark();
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
    m_ledger.arrive(wagons, m_timeS);
    const double cameS = m_timetable->arrivalS(ordinal);
    m_floor.add(train, cameS, m_plan, scenario());
    m_arrivalPark.admit({ordinal, cameS, static_cast<double>(wagons)});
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
    if (kind == HumpActivity::Kind::Settling) {
        freeHump();
        return;
    }
    for (const int number : std::exchange(m_settlingsDue, {}))
        settleTrack(number);
    m_request = Request{Request::Kind::Park, m_breakup->train};
}

void Shift::Engine::freeHump()
{
    m_arrivalPark.freeHump(m_timeS);
    seeReserveOff();
}

void Shift::Engine::endBreakup()
{
    const ParkedTrain train = m_arrivalPark.endBreakup(m_timeS);
    const BreakupResult& result = m_breakup->result;
    countHeldWagons();
    const SortingPark before = std::exchange(m_park, result.park);
    for (const SortingTrack& track : before.tracks)
        m_park.track(track.number).leaving = track.leaving;
    for (const TrainCut& cut : m_breakup->consist.cuts)
        m_ledger.hump(cut.track,
                      {train.ordinal, m_plan.userOf(cut.track), cut.wagonCount, train.arrivalS, m_timeS});
    updatePark();
    count({.ordinal = train.ordinal,
           .name = m_breakup->consist.name,
           .arrivalS = train.arrivalS,
           .readyS = train.readyS,
           .startS = m_breakup->startS,
           .endS = m_timeS,
           .waitS = scenario().accounts.waitByNorm ? m_arrivalPark.waitByNormS(train) : train.waitedS,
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
    const double startS = scenario().formation.waitsForCuts
                              ? std::max(m_timeS, m_breakup->startS + m_breakup->result.restS)
                              : m_timeS;
    m_humpWork.push_back({HumpActivity::Kind::Resorting, startS, startS + resorting.job.seconds});
    logHumpWork(m_humpWork.back(), Text::tr("Re-sorting"));
    m_journal.add(
        ShiftEvent{.timeS = startS,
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
    if (humping())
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
        if (m_plan.isLent(track.number) && !loanRefusal(track.number, m_plan.ownerOf(track.number)))
            giveTrack(track.number, m_plan.ownerOf(track.number));
    }
    m_removalsDue.clear();
    for (const int number : m_formation.takeBegunPullDowns()) {
        SortingTrack& track = m_park.track(number);
        ++m_counts.pullDowns;
        m_counts.cost[CostItem::Settling] += jobCost(pullDownJobAt(track, scenario()), scenario());
        settle(track, scenario().equipment.shunting);
    }
    for (const SortingTrack& track : m_park.tracks)
        if (m_formation.pullsDown(track.number, m_timeS))
            m_formation.retimePullDown(track.number, pullDownJobAt(track, scenario()).seconds);
}

void Shift::Engine::finish()
{
    m_finished = true;
    m_counts.cost[CostItem::Closing] = workLeftCost();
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
