#include "model/base/units.h"
#include "model/station/shift_engine.h"

namespace hirka {

void Shift::Engine::count(const TrainRecord& record)
{
    const BreakupTotals& totals = record.totals;
    ++m_counts.trains;
    m_counts.violations += totals.violations;
    m_counts.closeCalls += totals.closeCalls;
    m_counts.missedUncouplings += totals.missedUncouplings;
    m_counts.misroutes += totals.misroutes;
    m_counts.catchUps += totals.catchUps;
    m_counts.overspeedCouplings += totals.overspeedCouplings;
    m_counts.gaps += totals.gaps;
    m_counts.stalls += totals.stalls;
    m_counts.resortedWagons += totals.strayWagons;
    m_counts.placedCuts += totals.placedCuts;
    m_counts.fuelKg += totals.fuelKg;
    m_counts.electricityKwh += totals.electricityKwh;
    m_counts.cost += record.cost;
    m_wagonsPresent -= totals.wagons;
    m_totalWaitS += record.waitS;
    m_totalSpeedMps += record.release.speedMps;
    m_trains.push_back(record);
    m_trains.back().cost[CostItem::Waiting] =
        waitingCost(totals.wagons * (record.endS - record.arrivalS), scenario().rates);
}

void Shift::Engine::countHeldWagons()
{
    const auto held = static_cast<double>(m_park.held.size());
    m_counts.cost[CostItem::Waiting] += waitingCost(held * (m_timeS - m_heldCountedS), scenario().rates);
    m_heldCountedS = m_timeS;
}

Cost Shift::Engine::costSoFar() const
{
    const auto held = static_cast<double>(m_park.held.size());
    Cost cost = m_counts.cost;
    cost[CostItem::Waiting] += waitingCost(
        m_arrivalPark.wagonSeconds(m_timeS) + held * (m_timeS - m_heldCountedS), scenario().rates);
    return cost;
}

ShiftSample Shift::Engine::sampleNow() const
{
    return {m_timeS, m_arrivalPark.trainsPresent(), m_arrivalPark.readyTrains(), costSoFar().total()};
}

ShiftSummary Shift::Engine::summary() const
{
    ShiftSummary summary = m_counts;
    summary.elapsedS = m_timeS;
    summary.cost = costSoFar();
    summary.wagonsInYard = m_wagonsPresent + m_park.wagonCount() + m_formation.wagonsUnderWay();
    // These have set off, and the park shows them until the breakup ends.
    for (const Removal& removal : m_removalsDue)
        summary.wagonsInYard -= removal.wagons;
    if (summary.trains > 0) {
        summary.meanWaitMin = m_totalWaitS / summary.trains / kSecondsPerMinute;
        summary.meanSpeedMps = m_totalSpeedMps / summary.trains;
    }
    m_formation.report(summary);
    return summary;
}

} // namespace hirka
