#include "model/station/formation_yard.h"

#include "model/base/units.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr int kBreaksPerDay = 2;
constexpr double kDayS = 24 * kSecondsPerHour;
constexpr double kBreakPeriodS = kDayS / kBreaksPerDay;

} // namespace

double nextPathS(const Formation& formation, const std::vector<double>& departuresMin,
                 std::int64_t startClockS, double readyS)
{
    const auto clockS = static_cast<double>(startClockS);
    const double startOfDayS = kDayS * std::floor(clockS / kDayS) - clockS;
    const double fromS = readyS - startOfDayS;
    if (departuresMin.empty()) {
        const double intervalS = formation.pathIntervalMin * kSecondsPerMinute;
        return intervalS > 0 ? startOfDayS + intervalS * std::ceil(fromS / intervalS) : readyS;
    }
    const double midnightS = kDayS * std::floor(fromS / kDayS);
    const auto path = std::ranges::lower_bound(departuresMin, (fromS - midnightS) / kSecondsPerMinute);
    return startOfDayS + midnightS +
           (path == departuresMin.end() ? kDayS + departuresMin.front() * kSecondsPerMinute
                                        : *path * kSecondsPerMinute);
}

FormationYard::FormationYard(Formation formation, TrackPlan plan, std::int64_t startClockS)
    : m_formation(std::move(formation)), m_plan(std::move(plan)), m_startClockS(startClockS),
      m_locomotives(m_formation.locomotives), m_trackTaken(m_formation.departureTracks)
{
    for (int unit = 0; unit < m_formation.locomotives; ++unit)
        m_events.emplace(kBreakPeriodS * (unit + 0.5) / m_formation.locomotives,
                         Event{Event::Kind::BreakDue, unit});
}

void FormationYard::order(const Removal& removal, double timeS, Journal& journal)
{
    enqueue({removal}, timeS, journal);
}

void FormationYard::orderPullDown(int track, double seconds, double timeS, Journal& journal)
{
    enqueue({{.track = track}, seconds}, timeS, journal);
}

void FormationYard::enqueue(Job job, double timeS, Journal& journal)
{
    m_tally = tallyAt(timeS);
    m_nowS = timeS;
    m_waiting.push_back(std::move(job));
    startWork(journal);
}

void FormationYard::retimePullDown(int track, double seconds)
{
    for (Job& job : m_waiting)
        if (job.pullDownS && job.removal.track == track)
            job.pullDownS = seconds;
}

void FormationYard::rollOnto(int train, std::map<int, double> firstCutS, double untilS)
{
    std::erase_if(m_rolling,
                  [&](const Rolling& rolling) { return rolling.train == train || rolling.untilS <= m_nowS; });
    m_rolling.push_back({train, std::move(firstCutS), untilS});
    m_events.emplace(untilS, Event{Event::Kind::CutsStop});
}

double FormationYard::rollingUntilS(int track, double timeS) const
{
    double untilS = 0;
    for (const Rolling& rolling : m_rolling)
        if (const auto first = rolling.firstCutS.find(track);
            first != rolling.firstCutS.end() && first->second <= timeS)
            untilS = std::max(untilS, rolling.untilS);
    return untilS;
}

bool FormationYard::closes(int track, double timeS) const
{
    const auto found = m_closedUntilS.find(track);
    return found != m_closedUntilS.end() && found->second > timeS;
}

bool FormationYard::pullsDown(int track, double timeS) const
{
    return closes(track, timeS) || std::ranges::any_of(m_waiting, [track](const Job& job) {
               return job.pullDownS && job.removal.track == track;
           });
}

int FormationYard::waiting() const
{
    return static_cast<int>(std::ranges::count_if(m_waiting, [](const Job& job) { return !job.pullDownS; }));
}

std::vector<Removal> FormationYard::forecast(std::vector<Removal>& further, double timeS) const
{
    if (m_waiting.empty() && further.empty())
        return m_underWay;
    FormationYard future = *this;
    Journal unkept(false);
    for (const Removal& removal : further)
        future.order(removal, timeS, unkept);
    while (!future.m_waiting.empty())
        future.step(unkept);
    std::vector<Removal> trains = future.takeDeparted();
    trains.insert(trains.end(), future.m_underWay.begin(), future.m_underWay.end());
    // Only a train that was really ordered has been made up.
    const auto imagined = std::stable_partition(
        trains.begin(), trains.end(), [](const Removal& train) { return !train.consignments.empty(); });
    further.assign(imagined, trains.end());
    trains.erase(imagined, trains.end());
    return trains;
}

std::vector<double> FormationYard::locomotivesFreeS(double timeS) const
{
    if (!m_waiting.empty()) {
        FormationYard future = *this;
        Journal unkept(false);
        while (!future.m_waiting.empty())
            future.step(unkept);
        return future.locomotivesFreeS(std::max(timeS, future.m_nowS));
    }
    std::vector<double> freeS(m_locomotives.size(), timeS);
    for (const auto& [atS, event] : m_events)
        if (event.kind == Event::Kind::LocomotiveFree)
            freeS[event.unit] = atS;
    return freeS;
}

double FormationYard::busyForS(int track, double timeS) const
{
    const double closedUntilS = closes(track, timeS) ? m_closedUntilS.at(track) : timeS;
    return std::max(closedUntilS, rollingUntilS(track, timeS)) - timeS;
}

std::optional<Removal> FormationYard::step(Journal& journal)
{
    m_tally = tallyAt(nextEventS());
    m_nowS = nextEventS();
    const Event event = m_events.extract(m_events.begin()).mapped();
    const auto train = std::ranges::find(m_underWay, event.unit + 1, &Removal::departureTrack);
    switch (event.kind) {
    case Event::Kind::BreakDue:
        m_locomotives[event.unit].breakDue = true;
        m_events.emplace(m_nowS + kBreakPeriodS, event);
        break;
    case Event::Kind::LocomotiveFree:
        m_locomotives[event.unit].state = Engine::State::Free;
        break;
    case Event::Kind::MoveStarts:
        m_wagonsUnderWay += train->wagons;
        return *train;
    case Event::Kind::Departure:
        m_trackTaken[event.unit] = false;
        m_wagonsUnderWay -= train->wagons;
        m_wagonsDeparted += train->wagons;
        m_departed.push_back(std::move(*train));
        m_underWay.erase(train);
        break;
    case Event::Kind::CutsStop:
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
                    [track](const Job& job) { return !job.pullDownS && job.removal.track == track; }))
        return leadS(timeS);
    double inS = 0;
    for (const Removal& removal : m_underWay)
        if (removal.track == track)
            inS = std::max(inS, removal.leftS - timeS);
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
    if (m_jobs > 0)
        summary.formationFormulaQueue = formationQueue(
            summary.formationLoad, m_jobsS / m_jobs / kSecondsPerHour, m_formation.breaksHPerDay);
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
        const auto job = std::ranges::find_if(m_waiting, [this](const Job& each) {
            return (each.pullDownS || freeDepartureTracks() > 0) &&
                   rollingUntilS(each.removal.track, each.pullDownS ? HUGE_VAL : m_nowS) <= m_nowS &&
                   !closes(each.removal.track, m_nowS);
        });
        if (locomotive.breakDue) {
            locomotive = {.state = Engine::State::Resting};
            const double endS = m_nowS + m_formation.breaksHPerDay * kSecondsPerHour / kBreaksPerDay;
            m_events.emplace(endS, Event{Event::Kind::LocomotiveFree, unit});
            journal.add(WorkBar{.row = WorkBar::Row::FormationLocomotive,
                                .unit = unit + 1,
                                .startS = m_nowS,
                                .endS = endS,
                                .label = Text::tr("Break")});
        } else if (job != m_waiting.end()) {
            Job begun = std::move(*job);
            m_waiting.erase(job);
            locomotive.state = Engine::State::Working;
            if (begun.pullDownS)
                startPullDown(begun.removal.track, *begun.pullDownS, unit, journal);
            else
                startRemoval(std::move(begun.removal), unit, journal);
        }
    }
}

void FormationYard::startPullDown(int track, double seconds, int locomotive, Journal& journal)
{
    const double endS = m_nowS + seconds;
    m_closedUntilS[track] = endS;
    m_begunPullDowns.push_back(track);
    m_events.emplace(endS, Event{Event::Kind::LocomotiveFree, locomotive});
    journal.add(WorkBar{.row = WorkBar::Row::FormationLocomotive,
                        .unit = locomotive + 1,
                        .startS = m_nowS,
                        .endS = endS,
                        .label = describe(Decision::pullDown(track))});
    journal.add(
        ShiftEvent{.timeS = m_nowS,
                   .kind = ShiftEvent::Kind::Settling,
                   .words = Text::tr("A formation locomotive pulls down track %1, which takes %2 min.")
                                .arg(track)
                                .arg(seconds / kSecondsPerMinute, 1),
                   .track = track});
}

void FormationYard::startRemoval(Removal removal, int locomotive, Journal& journal)
{
    const FormationJob job = formationJob(m_formation, removal.wagons);
    const int departureTrack =
        static_cast<int>(std::find(m_trackTaken.begin(), m_trackTaken.end(), false) - m_trackTaken.begin());
    const double freeS = m_nowS + job.totalS();
    removal.departureTrack = departureTrack + 1;
    removal.startS = m_nowS;
    removal.leftS = m_nowS + job.finishS;
    removal.parkedS = removal.leftS + job.moveS;
    removal.readyS = removal.parkedS + m_formation.departureStayMin * kSecondsPerMinute;
    removal.departureS = takePath(removal.destination, removal.readyS);
    m_trackTaken[departureTrack] = true;
    ++m_jobs;
    m_jobsS += job.totalS();
    m_events.emplace(removal.leftS, Event{Event::Kind::MoveStarts, departureTrack});
    m_events.emplace(freeS, Event{Event::Kind::LocomotiveFree, locomotive});
    m_events.emplace(removal.departureS, Event{Event::Kind::Departure, departureTrack});
    if (journal.enabled())
        logRemoval(removal, locomotive, freeS, journal);
    m_underWay.push_back(std::move(removal));
}

/// A path takes one train, in the order in which they were made up.
double FormationYard::takePath(int destination, double readyS)
{
    const bool own =
        destination < m_plan.destinationCount() && !m_plan.destination(destination).departuresMin.empty();
    if (!own && m_formation.pathIntervalMin <= 0)
        return readyS;
    double& lastS = m_lastPathS.try_emplace(own ? destination : -1, -kDayS).first->second;
    lastS =
        nextPathS(m_formation, own ? m_plan.destination(destination).departuresMin : std::vector<double>(),
                  m_startClockS, std::max(readyS, lastS + 1));
    return std::max(readyS, lastS);
}

void FormationYard::logRemoval(const Removal& removal, int locomotive, double freeS, Journal& journal) const
{
    const Text name = removal.destination < m_plan.destinationCount()
                          ? m_plan.destination(removal.destination).name
                          : Text();
    journal.add(WorkBar{.row = WorkBar::Row::FormationLocomotive,
                        .unit = locomotive + 1,
                        .startS = removal.startS,
                        .endS = freeS,
                        .label = describe(Decision::remove(removal.track))});
    journal.add(WorkBar{.row = WorkBar::Row::DepartureTrack,
                        .unit = removal.departureTrack,
                        .startS = removal.leftS,
                        .endS = removal.readyS,
                        .label = name.empty() ? Text::tr("Train from track %1").arg(removal.track) : name});
    journal.add(WorkBar{.row = WorkBar::Row::DepartureTrack,
                        .unit = removal.departureTrack,
                        .startS = removal.readyS,
                        .endS = removal.departureS,
                        .label = Text::tr("Waiting for a path")});
    journal.add(ShiftEvent{
        .timeS = removal.departureS,
        .kind = ShiftEvent::Kind::Departure,
        .words = name.empty()
                     ? Text::tr("A train of %n wagon(s) from track %1 departed.", nullptr, removal.wagons)
                           .arg(removal.track)
                     : Text::tr("A train of %n wagon(s) departed: %1.", nullptr, removal.wagons).arg(name),
        .track = removal.track});
}

} // namespace hirka
