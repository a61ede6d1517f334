#include "model/base/units.h"
#include "model/station/outlook.h"
#include "model/station/shift_engine.h"

namespace hirka {

bool Shift::Engine::maySignal() const
{
    return scenario().equipment.signal.inUse && !m_finished &&
           activity().kind == HumpActivity::Kind::Breakup &&
           m_timeS - m_breakup->startS < m_breakup->result.cuts.back().releaseS;
}

Request Shift::Engine::answeredBy(const Decision& decision) const
{
    if (decision.kind == Decision::Kind::Signal) {
        if (!scenario().equipment.signal.inUse)
            throw InputError(Text::tr("This yard has no hump signal."));
        if (!maySignal() || decision.signal.timeS != m_timeS)
            throw InputError(Text::tr("No train with cuts to release is on the hump at that time."));
        return {Request::Kind::Signal, m_breakup->train};
    }
    if (!m_request)
        throw InputError(Text::tr("The shift is not waiting for a decision."));
    const Request request = *m_request;
    if ((request.kind == Request::Kind::Release) != (decision.kind == Decision::Kind::Release))
        throw InputError(Text::tr("“%1” does not answer what the shift asks.").arg(describe(decision)),
                         request.kind == Request::Kind::Release
                             ? Text::tr("Choose a release speed and a hump.")
                             : Text::tr("Settle a track, remove one to departure, or go on."));
    return request;
}

void Shift::Engine::apply(const Decision& decision)
{
    const Request request = answeredBy(decision);
    switch (decision.kind) {
    case Decision::Kind::Release:
        release(request.train, decision.release);
        break;
    case Decision::Kind::Settle:
        settleTrack(decision.track);
        break;
    case Decision::Kind::Remove:
        removeTrack(decision.track, false);
        break;
    case Decision::Kind::GoOn:
        goOn();
        break;
    case Decision::Kind::Signal:
        changeSignal(decision.signal);
        break;
    }
    m_decisions.push_back({m_timeS, request, decision});
    m_journal.sample(sampleNow());
    m_journal.showUntil(m_timeS);
}

void Shift::Engine::release(int ordinal, const Release& release)
{
    const Equipment& equipment = scenario().equipment;
    auto breakup = std::make_shared<ShiftBreakup>();
    breakup->train = ordinal;
    breakup->startS = m_timeS;
    breakup->consist =
        withDrawnResistances(m_timetable->train(ordinal), equipment.stock, scenario().seed, ordinal);
    breakup->parkBefore = m_park;
    breakup->options = {.release = release,
                        .weather = m_conditions.weather,
                        .seed = scenario().seed,
                        .trainKey = static_cast<std::uint64_t>(ordinal),
                        .control = {.outages = m_conditions.outages},
                        .record = m_detail == Detail::Animation,
                        .prices = aimPrices(scenario().rates)};
    breakup->result = breakUp(equipment, breakup->consist, m_park, breakup->options);

    m_breakup = breakup;
    m_readyAtRelease = m_arrivalPark.readyTrains();
    m_humpLocomotive = m_arrivalPark.due()->locomotive;
    m_arrivalPark.startBreakup(ordinal);
    m_humpWork.push_back({HumpActivity::Kind::Breakup, m_timeS, m_timeS + breakup->result.totals.durationS});
    m_request.reset();
    if (m_journal.enabled())
        logBreakup(*breakup);
}

/// The breakup is run again with the change, which leaves all that has happened as it was.
void Shift::Engine::changeSignal(const SignalChange& change)
{
    auto breakup = std::make_shared<ShiftBreakup>(*m_breakup);
    breakup->options.signalChanges.push_back({m_timeS - breakup->startS, change.speedMps});
    breakup->result = breakUp(scenario().equipment, breakup->consist, breakup->parkBefore, breakup->options);
    m_breakup = breakup;
    m_humpWork.front().endS = std::max(m_timeS, breakup->startS + breakup->result.totals.durationS);
    if (!m_journal.enabled())
        return;
    m_journal.withdrawComing(breakup->train);
    m_journal.add(ShiftEvent{
        .timeS = m_timeS,
        .kind = ShiftEvent::Kind::Breakup,
        .words = Text::tr("The dispatcher's order: %1.").arg(describe(Decision::changeSignal(change))),
        .train = breakup->train});
    logComingOf(*breakup, m_timeS);
}

SortingTrack& Shift::Engine::checkedTrack(int number)
{
    if (number < 1 || number > std::ssize(m_park.tracks))
        throw InputError(Text::tr("There is no track %1.").arg(number),
                         Text::tr("Give a value from %1 to %2.").arg(1).arg(m_park.tracks.size()));
    if (m_park.track(number).outOfUse)
        throw InputError(Text::tr("Track %1 is out of use.").arg(number));
    return m_park.track(number);
}

void Shift::Engine::settleTrack(int number)
{
    SortingTrack& track = checkedTrack(number);
    const auto job = settlingJobAt(track, scenario());
    if (!job)
        throw InputError(Text::tr("Track %1 has nothing to settle.").arg(number));
    settle(track, scenario().equipment.shunting);
    const double startS = m_humpWork.empty() ? m_timeS : m_humpWork.back().endS;
    m_humpWork.push_back({HumpActivity::Kind::Settling, startS, startS + job->seconds, number});
    ++m_counts.settlings;
    m_counts.cost[CostItem::Settling] += jobCost(*job, scenario());
    logHumpWork(m_humpWork.back(), describe(Decision::settle(number)));
    m_journal.add(ShiftEvent{.timeS = startS,
                             .kind = ShiftEvent::Kind::Settling,
                             .words = Text::tr("The hump locomotive settles track %1, which takes %2 min.")
                                          .arg(number)
                                          .arg(job->seconds / kSecondsPerMinute, 1),
                             .track = number});
}

void Shift::Engine::removeTrack(int number, bool forced)
{
    SortingTrack& track = checkedTrack(number);
    const int wagons = removableWagons(track, scenario());
    if (wagons == 0)
        throw InputError(Text::tr("Track %1 has nothing to remove.").arg(number));
    track.leaving += wagons;
    ++m_counts.removals;
    m_counts.forcedRemovals += forced ? 1 : 0;
    m_counts.cost[CostItem::Removal] += jobCost(removalJob(wagons, scenario()), scenario());
    const Text words = forced ? Text::tr("Track %1 is full, so the station orders %n wagon(s) to departure.",
                                         nullptr, wagons)
                              : Text::tr("Track %1: %n wagon(s) ordered to departure.", nullptr, wagons);
    m_journal.add(ShiftEvent{.timeS = m_timeS,
                             .kind = ShiftEvent::Kind::Removal,
                             .words = words.arg(number),
                             .track = number,
                             .warning = forced});
    m_formation.order({number, wagons}, m_timeS, m_journal);
}

void Shift::Engine::goOn()
{
    m_request.reset();
    if (m_humpWork.empty())
        m_arrivalPark.freeHump(m_timeS);
}

} // namespace hirka
