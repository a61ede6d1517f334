#include "model/station/engine/shift_engine.h"

#include <cmath>

namespace hirka {

bool Shift::Engine::maySignal() const
{
    return scenario().equipment.signal.inUse && !m_finished && humping() &&
           m_timeS - m_breakup->startS < m_breakup->result.cuts.back().releaseS;
}

Request Shift::Engine::unaskedOrder() const
{
    return {Request::Kind::Order, m_breakup ? m_breakup->train : -1};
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
    if (decision.atS) {
        if (decision.kind == Decision::Kind::Release || decision.kind == Decision::Kind::GoOn || m_finished ||
            asksAboutPark() || decision.atS != m_timeS)
            throw InputError(Text::tr("“%1” cannot be ordered at that time.").arg(describe(decision)));
        return unaskedOrder();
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
    // What is due at this instant comes first, as it will in a replay.
    if (decision.atS == m_timeS)
        advanceUntil(m_timeS);
    const Request request = answeredBy(decision);
    if (const std::optional<Text> why = orderRefusal(decision))
        throw InputError(*why);
    switch (decision.kind) {
    case Decision::Kind::Release:
        release(request.train, decision.release);
        break;
    case Decision::Kind::Settle:
        orderSettling(decision.track);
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
    case Decision::Kind::ChooseTrain:
        chooseTrain(decision.arrivalTrack);
        break;
    case Decision::Kind::PullDown:
        orderPullDown(decision.track);
        break;
    case Decision::Kind::Lend:
        giveTrack(decision.track, m_plan.ownerOf(decision.forTrack));
        break;
    case Decision::Kind::CallReserve:
        callReserve();
        break;
    case Decision::Kind::ReleaseReserve:
        releaseReserve();
        break;
    }
    m_decisions.push_back({m_timeS, request, decision});
    // The order may have changed which train is due, or made it wait.
    if (decision.atS && m_request) {
        m_request.reset();
        advanceUntil(m_timeS);
    }
    m_journal.sample(sampleNow());
    m_journal.showUntil(m_timeS);
}

void Shift::Engine::release(int ordinal, const Release& release)
{
    const Equipment& equipment = scenario().equipment;
    auto breakup = std::make_shared<ShiftBreakup>();
    breakup->train = ordinal;
    breakup->startS = m_timeS;
    breakup->consist = withDrawnResistances(routed(m_timetable->train(ordinal), ordinal), equipment.stock,
                                            scenario().seed, ordinal);
    breakup->parkBefore = m_park;
    for (SortingTrack& track : breakup->parkBefore.tracks)
        track.outOfUse = track.outOfUse || m_formation.closes(track.number, m_timeS);
    breakup->options = {.release = release,
                        .weather = m_conditions.weather,
                        .seed = scenario().seed,
                        .trainKey = static_cast<std::uint64_t>(ordinal),
                        .control = {.outages = m_conditions.outages},
                        .record = m_detail == Detail::Animation,
                        .prices = aimPrices(scenario().rates)};
    breakup->result = breakUp(equipment, breakup->consist, breakup->parkBefore, breakup->options);

    m_breakup = breakup;
    m_readyAtRelease = m_arrivalPark.readyTrains();
    m_humpLocomotive = m_arrivalPark.due()->locomotive;
    m_arrivalPark.moveClock(m_timeS);
    m_arrivalPark.startBreakup(ordinal);
    m_humpWork.push_back({HumpActivity::Kind::Breakup, m_timeS, m_timeS + breakup->result.totals.durationS});
    m_request.reset();
    keepLocomotivesOff();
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
    keepLocomotivesOff();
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

void Shift::Engine::keepLocomotivesOff()
{
    if (!scenario().formation.waitsForCuts)
        return;
    std::map<int, double> firstCutS;
    for (const CutResult& cut : m_breakup->result.cuts)
        for (const int track : {cut.track, cut.actualTrack})
            firstCutS.try_emplace(track, m_breakup->startS + cut.releaseS);
    // Never at the very instant at which the breakup ends, when the park does not yet show it.
    m_formation.rollOnto(m_breakup->train, std::move(firstCutS),
                         std::max(m_breakup->startS + m_breakup->result.restS,
                                  std::nextafter(m_humpWork.front().endS, kNever)));
}

void Shift::Engine::goOn()
{
    m_request.reset();
    if (m_humpWork.empty())
        freeHump();
}

} // namespace hirka
