#include "model/station/formation_yard.h"

#include "model/base/units.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr int kBreaksPerDay = 2;
constexpr double kBreakPeriodS = 24 * kSecondsPerHour / kBreaksPerDay;

} // namespace

FormationYard::FormationYard(const Formation& formation)
    : m_formation(formation), m_locomotives(formation.locomotives), m_trackTaken(formation.departureTracks)
{
    for (int unit = 0; unit < formation.locomotives; ++unit)
        m_events.emplace(kBreakPeriodS * (unit + 0.5) / formation.locomotives,
                         Event{Event::Kind::BreakDue, unit});
}

void FormationYard::order(const Removal& removal, double timeS, Journal& journal)
{
    m_tally = tallyAt(timeS);
    m_nowS = timeS;
    m_waiting.push_back(removal);
    startWork(journal);
}

std::optional<Removal> FormationYard::step(Journal& journal)
{
    m_tally = tallyAt(nextEventS());
    m_nowS = nextEventS();
    const Event event = m_events.extract(m_events.begin()).mapped();
    switch (event.kind) {
    case Event::Kind::BreakDue:
        m_locomotives[event.unit].breakDue = true;
        m_events.emplace(m_nowS + kBreakPeriodS, event);
        break;
    case Event::Kind::LocomotiveFree:
        m_locomotives[event.unit].state = Engine::State::Free;
        break;
    case Event::Kind::MoveStarts:
        m_wagonsUnderWay += event.removal.wagons;
        return event.removal;
    case Event::Kind::Departure:
        m_trackTaken[event.unit] = false;
        m_wagonsUnderWay -= event.removal.wagons;
        m_wagonsDeparted += event.removal.wagons;
        break;
    }
    startWork(journal);
    return std::nullopt;
}

int FormationYard::freeDepartureTracks() const
{
    return static_cast<int>(std::count(m_trackTaken.begin(), m_trackTaken.end(), false));
}

double FormationYard::leadS(double timeS) const
{
    const auto soonestS = [&](Event::Kind kind) {
        const auto event = std::find_if(m_events.begin(), m_events.end(),
                                        [kind](const auto& entry) { return entry.second.kind == kind; });
        return event == m_events.end() ? 0 : event->first - timeS;
    };
    const bool locomotiveFree =
        std::any_of(m_locomotives.begin(), m_locomotives.end(),
                    [](const Engine& locomotive) { return locomotive.state == Engine::State::Free; });
    const FormationJob job = formationJob(m_formation, 0);
    return std::max(locomotiveFree ? 0 : soonestS(Event::Kind::LocomotiveFree),
                    freeDepartureTracks() > 0 ? 0 : soonestS(Event::Kind::Departure)) +
           waiting() * job.totalS() / m_formation.locomotives + job.finishS;
}

double FormationYard::leavesInS(int track, double timeS) const
{
    if (std::any_of(m_waiting.begin(), m_waiting.end(),
                    [track](const Removal& removal) { return removal.track == track; }))
        return leadS(timeS);
    double inS = 0;
    for (const auto& [atS, event] : m_events)
        if (event.kind == Event::Kind::MoveStarts && event.removal.track == track)
            inS = atS - timeS;
    return inS;
}

void FormationYard::report(ShiftSummary& summary) const
{
    const Tally tally = tallyAt(summary.elapsedS);
    summary.wagonsDeparted = m_wagonsDeparted;
    if (tally.workingS <= 0)
        return;
    summary.formationLoad = std::min(1.0, tally.workingS / tally.onDutyS);
    summary.formationMeanQueue = tally.waitingS / summary.elapsedS;
    summary.formationFormulaQueue =
        formationQueue(summary.formationLoad, m_jobsS / m_jobs / kSecondsPerHour, m_formation.breaksHPerDay);
}

FormationYard::Tally FormationYard::tallyAt(double timeS) const
{
    const double passedS = timeS - m_nowS;
    Tally tally = m_tally;
    for (const Engine& locomotive : m_locomotives) {
        tally.workingS += locomotive.state == Engine::State::Working ? passedS : 0;
        tally.onDutyS += locomotive.state == Engine::State::Resting ? 0 : passedS;
    }
    tally.waitingS += waiting() * passedS;
    return tally;
}

void FormationYard::startWork(Journal& journal)
{
    for (int unit = 0; unit < std::ssize(m_locomotives); ++unit) {
        Engine& locomotive = m_locomotives[unit];
        if (locomotive.state != Engine::State::Free)
            continue;
        const auto track = std::find(m_trackTaken.begin(), m_trackTaken.end(), false);
        if (locomotive.breakDue) {
            locomotive = {.state = Engine::State::Resting};
            const double endS = m_nowS + m_formation.breaksHPerDay * kSecondsPerHour / kBreaksPerDay;
            m_events.emplace(endS, Event{Event::Kind::LocomotiveFree, unit});
            journal.add(WorkBar{.row = WorkBar::Row::FormationLocomotive,
                                .unit = unit + 1,
                                .startS = m_nowS,
                                .endS = endS,
                                .label = Text::tr("Break")});
        } else if (!m_waiting.empty() && track != m_trackTaken.end()) {
            startRemoval(unit, static_cast<int>(track - m_trackTaken.begin()), journal);
        }
    }
}

void FormationYard::startRemoval(int locomotive, int departureTrack, Journal& journal)
{
    const Removal removal = m_waiting.front();
    m_waiting.pop_front();
    const FormationJob job = formationJob(m_formation, removal.wagons);
    const double moveS = m_nowS + job.finishS;
    const double freeS = m_nowS + job.totalS();
    const double departureS = moveS + job.moveS + m_formation.departureStayMin * kSecondsPerMinute;
    m_locomotives[locomotive].state = Engine::State::Working;
    m_trackTaken[departureTrack] = true;
    ++m_jobs;
    m_jobsS += job.totalS();
    m_events.emplace(moveS, Event{Event::Kind::MoveStarts, locomotive, removal});
    m_events.emplace(freeS, Event{Event::Kind::LocomotiveFree, locomotive});
    m_events.emplace(departureS, Event{Event::Kind::Departure, departureTrack, removal});
    if (!journal.enabled())
        return;

    const Text label = describe(Decision::remove(removal.track));
    journal.add(WorkBar{.row = WorkBar::Row::FormationLocomotive,
                        .unit = locomotive + 1,
                        .startS = m_nowS,
                        .endS = freeS,
                        .label = label});
    journal.add(WorkBar{.row = WorkBar::Row::DepartureTrack,
                        .unit = departureTrack + 1,
                        .startS = moveS,
                        .endS = departureS,
                        .label = Text::tr("Train from track %1").arg(removal.track)});
    journal.add(ShiftEvent{
        .timeS = departureS,
        .kind = ShiftEvent::Kind::Departure,
        .words = Text::tr("A train of %n wagon(s) from track %1 departed.", nullptr, removal.wagons)
                     .arg(removal.track),
        .track = removal.track});
}

} // namespace hirka
