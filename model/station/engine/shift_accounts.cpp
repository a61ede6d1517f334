#include "model/base/units.h"
#include "model/station/engine/shift_engine.h"
#include "model/station/outlook.h"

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
    if (!m_trains.empty() && record.readyS <= m_trains.back().endS) {
        ++m_intervals;
        m_intervalsS += record.startS - m_trains.back().startS;
    }
    m_totalWaitS += record.waitS;
    m_totalSpeedMps += record.release.speedMps;
    m_trains.push_back(record);
    m_trains.back().cost[CostItem::Waiting] =
        waitingCost(totals.wagons * (record.endS - record.arrivalS), scenario().rates);
}

/// For the call that is now in force.
double Shift::Engine::reservePaidS() const
{
    return m_reserve.state == Reserve::State::Away
               ? 0
               : std::max(m_timeS, m_reserve.paidUntilS) - m_reserve.calledS;
}

double Shift::Engine::workLeftCost() const
{
    if (!scenario().accounts.wholeStay)
        return 0;
    const BreakupNorm& norm = m_timetable->norm();
    double cost = closingCost(observe(), norm);
    // A breakup that the end cuts short is paid for as it turns out, so dawdling over it saves nothing.
    if (m_finished && humping()) {
        const BreakupTotals& totals = m_breakup->result.totals;
        cost += breakupCost(totals, scenario().equipment.pushing.locomotive.massT, scenario().rates).total() -
                norm.usualCostPerT * totals.massT;
    }
    return cost;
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
    if (scenario().accounts.wholeStay)
        cost[CostItem::Waiting] = waitingCost(m_ledger.wagonSeconds(m_timeS), scenario().rates);
    else
        cost[CostItem::Waiting] += waitingCost(
            m_arrivalPark.wagonSeconds(m_timeS) + held * (m_timeS - m_heldCountedS), scenario().rates);
    cost[CostItem::LocomotiveTime] += rosterCost(m_timeS, scenario());
    cost[CostItem::Reserve] = crewedTimeCost(m_counts.reserveS + reservePaidS(), scenario().rates);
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
    summary.avoidableCost = summary.cost.total() + (m_finished ? 0 : workLeftCost()) -
                            m_floor.at(m_timeS, scenario(), m_timetable->norm());
    summary.wagonsInYard = m_ledger.wagons();
    summary.trainsDeparted = static_cast<int>(m_departures.size());
    summary.reserveS += reservePaidS();
    for (int park = 0; park < kParks; ++park)
        summary.stays[park] = m_ledger.stay(static_cast<Park>(park), m_timeS);
    if (m_intervals > 0)
        summary.humpIntervalMin = m_intervalsS / m_intervals / kSecondsPerMinute;
    if (summary.trains > 0) {
        summary.meanWaitMin = m_totalWaitS / summary.trains / kSecondsPerMinute;
        summary.meanSpeedMps = m_totalSpeedMps / summary.trains;
    }
    m_formation.report(summary);
    return summary;
}

} // namespace hirka
