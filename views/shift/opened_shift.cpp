#include "views/shift/opened_shift.h"

#include "model/history/replay.h"

namespace hirka {

bool opensAtOnce(const ShiftOrder& order)
{
    constexpr std::size_t kFewTrains = 200;
    constexpr double kFewHours = 100;
    return order.decisions.empty() && order.scenario.traffic.arrivals.size() <= kFewTrains &&
           order.scenario.hours <= kFewHours;
}

OpenedShift openShift(ShiftOrder order, Progress& progress)
{
    const Policy policy =
        order.policy.isEmpty() ? Policy::advisor() : parsePolicy(order.policy.toStdString());
    const Shift atStart(std::move(order.scenario), Detail::Animation);
    Shift shift = atStart;
    progress.addWork(static_cast<int>(order.decisions.size()));
    for (const Decision& decision : order.decisions) {
        if (takeAgain(shift, {&decision, 1}) == 0)
            break;
        progress.step();
    }
    // A resumed shift shows its breakup again, if one was cut short; any other opens at a decision.
    if (order.opensAtS)
        shift.advanceUntil(*order.opensAtS);
    else if (!order.resumedSession || shift.activity().kind != HumpActivity::Kind::Breakup)
        shift.advance();

    // Whoever orders a new shift with a policy wants to see that policy play.
    const bool forPolicy = (!order.policy.isEmpty() || order.guide) && !order.resumedSession;
    const bool autopilotOn =
        order.mode == TrainingMode::Demonstration || (order.mode == TrainingMode::Practice && forPolicy);
    return {.atStart = atStart,
            .shift = std::move(shift),
            .policy = policy,
            .mode = order.mode,
            .resumedSession = order.resumedSession,
            .rewoundSession = order.rewoundSession,
            .autopilotOn = autopilotOn && !order.rewoundSession,
            .guide = order.guide};
}

Shift shiftAsItWas(Shift shift, std::span<const DecisionRecord> decisions, double timeS, Progress& progress)
{
    progress.addWork(static_cast<int>(decisions.size()));
    for (const DecisionRecord& record : decisions) {
        if (record.timeS > timeS)
            break;
        shift.advanceTo(record.decision);
        shift.apply(record.decision);
        progress.step();
    }
    shift.advanceUntil(timeS);
    return shift;
}

} // namespace hirka
