#include "model/base/units.h"
#include "model/station/engine/shift_engine.h"

namespace hirka {

Text Shift::Engine::trainLabel(int ordinal) const
{
    return Text::raw(m_consists.at(ordinal)->name);
}

void Shift::Engine::logOperation(const ParkOperation& operation, bool becameReady)
{
    if (operation.unit > 0)
        m_journal.add(WorkBar{.row = WorkBar::Row::Performer,
                              .performer = operationPerformer(operation.operation),
                              .unit = operation.unit,
                              .startS = operation.startS,
                              .endS = operation.endS,
                              .train = operation.ordinal,
                              .label = operation.operation == kOperations - 1
                                           ? Text::tr("Push up")
                                           : operationName(operation.operation)});
    if (becameReady)
        m_journal.add(ShiftEvent{.timeS = m_timeS,
                                 .kind = ShiftEvent::Kind::Ready,
                                 .words = Text::tr("Train %1 is ready.").arg(trainLabel(operation.ordinal)),
                                 .train = operation.ordinal});
}

void Shift::Engine::logBreakup(const ShiftBreakup& breakup)
{
    const Text name = trainLabel(breakup.train);
    m_journal.add(ShiftEvent{.timeS = m_timeS,
                             .kind = ShiftEvent::Kind::Breakup,
                             .words = Text::tr("Breakup of train %1 starts: %2.")
                                          .arg(name)
                                          .arg(describe(Decision::releaseAt(breakup.options.release))),
                             .train = breakup.train});
    logComingOf(breakup, -kNever);
}

void Shift::Engine::logComingOf(const ShiftBreakup& breakup, double afterS)
{
    const Text name = trainLabel(breakup.train);
    const auto add = [&](ShiftEvent event) {
        if (event.timeS > afterS)
            m_journal.add(std::move(event));
    };
    logHumpWork(m_humpWork.back(), name);
    for (const Interruption& interruption : breakup.result.interruptions)
        add(ShiftEvent{.timeS = breakup.startS + interruption.startS,
                       .kind = ShiftEvent::Kind::Placing,
                       .words = Text::tr("%1: %2 min.")
                                    .arg(describe(interruption))
                                    .arg(totalSeconds(interruption.operations) / kSecondsPerMinute, 1),
                       .train = breakup.train,
                       .track = interruption.track,
                       .cut = interruption.cut});
    for (const Incident& incident : breakup.result.incidents)
        add(ShiftEvent{.timeS = breakup.startS + incident.timeS,
                       .kind = ShiftEvent::Kind::Incident,
                       .words = describe(incident),
                       .train = breakup.train,
                       .track = incident.track,
                       .cut = incident.cut,
                       .warning = incident.kind != IncidentKind::Gap});
    const double durationS = breakup.result.totals.durationS;
    add(ShiftEvent{
        .timeS = breakup.startS + durationS,
        .kind = ShiftEvent::Kind::Breakup,
        .words = Text::tr("Train %1 is broken up in %2 min.").arg(name).arg(durationS / kSecondsPerMinute, 1),
        .train = breakup.train});
}

void Shift::Engine::logStay(const ParkedTrain& train)
{
    WorkBar bar{.row = WorkBar::Row::Outside,
                .unit = 1,
                .startS = train.arrivalS,
                .endS = train.enteredS,
                .train = train.ordinal,
                .label = trainLabel(train.ordinal)};
    m_journal.add(bar);
    bar.row = WorkBar::Row::ArrivalTrack;
    bar.unit = train.track;
    bar.startS = train.enteredS;
    bar.endS = m_timeS;
    m_journal.add(bar);
}

void Shift::Engine::logOrder(const Text& words)
{
    m_journal.add(ShiftEvent{.timeS = m_timeS, .kind = ShiftEvent::Kind::Order, .words = words});
}

void Shift::Engine::logAccumulation(const Removal& removal)
{
    if (!m_journal.enabled())
        return;
    const Text name = m_plan.destination(removal.destination).name;
    const Text wagons = Text::tr("%n wagon(s)", nullptr, removal.wagons);
    m_journal.add(WorkBar{.row = WorkBar::Row::Accumulation,
                          .unit = removal.track,
                          .startS = std::max(removal.consignments.front().humpedS,
                                             std::exchange(m_lastMadeUpS[removal.track], m_timeS)),
                          .endS = m_timeS,
                          .label = name.empty() ? wagons : Text::tr("%1, %2").arg(name).arg(wagons)});
}

void Shift::Engine::logHumpWork(const HumpActivity& work, const Text& label)
{
    const bool breakup = work.kind == HumpActivity::Kind::Breakup;
    WorkBar bar{.row = WorkBar::Row::Hump,
                .unit = 1,
                .startS = work.startS,
                .endS = work.endS,
                .train = breakup ? m_breakup->train : -1,
                .label = label};
    m_journal.add(bar);
    bar.row = WorkBar::Row::Performer;
    bar.performer = Performer::HumpLocomotive;
    bar.unit = m_humpLocomotive;
    bar.label = breakup ? operationName(kOperations - 1) : label;
    m_journal.add(bar);
}

} // namespace hirka
