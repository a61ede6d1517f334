#include "model/hump/run/log.h"

#include <algorithm>

namespace hirka {

BreakupLog::BreakupLog(const BreakupSetup& setup) : m_setup(setup)
{
    const Equipment& equipment = setup.equipment;
    const Train& train = setup.train;
    m_result.cuts.reserve(train.cuts.size());
    for (const TrainCut& cut : train.cuts) {
        CutResult outcome{.track = cut.track,
                          .actualTrack = cut.track,
                          .wagons = cut.wagonCount,
                          .massT = massT(train.wagonsOf(cut)),
                          .highestStage = kTopStage};
        for (const Wagon& wagon : train.wagonsOf(cut)) {
            outcome.w0 += equipment.stock.expectedW0(wagon) * wagon.grossT / outcome.massT;
            outcome.highestStage =
                std::min(outcome.highestStage, equipment.retarders.highestStage(wagon.grossT / wagon.axles));
        }
        m_result.cuts.push_back(outcome);
    }
    if (m_setup.options.record)
        recordTrain();
}

void BreakupLog::recordTrain()
{
    const Equipment& equipment = m_setup.equipment;
    const Train& train = m_setup.train;
    m_recording = std::make_shared<Recording>();
    m_recording->hump = m_setup.options.release.hump;
    m_recording->locomotiveLengthM = equipment.pushing.locomotive.lengthM;
    double inTrainM = equipment.stock.lengthM(train.wagons);
    m_recording->locomotive.push_back({0, -equipment.pushing.startBeforeCrestM - inTrainM, 0});
    for (int cut = 0; cut < m_setup.cutCount(); ++cut) {
        RecordedGroup group{.cut = cut, .track = train.cuts[cut].track, .inTrainM = inTrainM};
        for (const Wagon& wagon : train.wagonsOf(train.cuts[cut])) {
            group.wagons.push_back({wagon, inTrainM - group.inTrainM, equipment.stock.lengthM(wagon)});
            inTrainM -= group.wagons.back().lengthM;
        }
        m_recording->groups.push_back(std::move(group));
    }
}

void BreakupLog::addIncident(IncidentKind kind, double timeS, int cut, int position, double value)
{
    m_result.incidents.push_back({kind, timeS, cut, m_result.cuts[cut].actualTrack, position, value});
}

void BreakupLog::addSafeInterval(const SwitchInterval& interval, double timeS)
{
    addInterval(interval);
    const Safety& safety = m_setup.equipment.safety;
    if (interval.seconds >= safety.closeCallS)
        return;
    ++m_result.totals.closeCalls;
    if (safety.listCloseCalls)
        addIncident(IncidentKind::CloseCall, timeS, interval.follower, interval.position, interval.seconds);
}

void BreakupLog::addInterruption(Interruption interruption)
{
    for (const ShuntOperation& operation : interruption.operations) {
        m_result.totals.shuntingS += operation.seconds;
        m_result.totals.shuntingM += std::abs(operation.moveM);
    }
    m_result.interruptions.push_back(std::move(interruption));
}

void BreakupLog::addImpact(std::size_t wagons, double impactMps)
{
    const double square = impactMps * impactMps;
    m_result.totals.impactSum += static_cast<double>(wagons) * square * square;
}

void BreakupLog::recordGone(int group, double timeS)
{
    if (m_recording)
        m_recording->groups[group].goneS = timeS;
}

void BreakupLog::recordChange(const YardChange& change)
{
    if (m_recording)
        m_recording->changes.push_back(change);
}

void BreakupLog::recordMotion(int group, const MotionPoint& front)
{
    if (!m_recording)
        return;
    // A stretch of work is reckoned after the rolling before it, which it may overlap in time.
    std::vector<MotionPoint>& motion = m_recording->groups[group].motion;
    motion.push_back({motion.empty() ? front.timeS : std::max(front.timeS, motion.back().timeS), front.atM,
                      front.speedMps});
}

void BreakupLog::countTotals()
{
    const Equipment& equipment = m_setup.equipment;
    const Train& train = m_setup.train;
    BreakupTotals& totals = m_result.totals;
    totals.cuts = m_setup.cutCount();
    totals.wagons = static_cast<int>(train.wagons.size());
    totals.massT = massT(train.wagons);
    for (const SwitchInterval& interval : m_result.intervals) {
        totals.minIntervalS = &interval == m_result.intervals.data()
                                  ? interval.seconds
                                  : std::min(totals.minIntervalS, interval.seconds);
        if (interval.neighbours())
            totals.meanIntervalS += (interval.seconds - totals.meanIntervalS) / ++totals.intervals;
    }
    for (const CutResult& cut : m_result.cuts) {
        if (cut.fate == CutFate::Coupled)
            totals.meanCouplingMps += (cut.couplingMps - totals.meanCouplingMps) / ++totals.couplings;
        totals.gapLengthM += cut.gapM;
        totals.stalledGapsM += cut.stalledGapM;
        totals.placedCuts += cut.fate == CutFate::Placed ? 1 : 0;
        totals.strayWagons += cut.fate == CutFate::Held || cut.actualTrack != cut.track ? cut.wagons : 0;
    }
    const auto count = [this](IncidentKind kind) {
        return static_cast<int>(
            std::count_if(m_result.incidents.begin(), m_result.incidents.end(),
                          [kind](const Incident& incident) { return incident.kind == kind; }));
    };
    totals.misroutes = count(IncidentKind::Misroute);
    totals.catchUps = count(IncidentKind::CatchUp);
    totals.overspeedCouplings = count(IncidentKind::OverspeedCoupling);
    totals.entryOverspeeds = count(IncidentKind::EntryOverspeed);
    totals.squeezeOuts = count(IncidentKind::SqueezedOut);
    totals.gaps = count(IncidentKind::Gap);
    totals.stalls = count(IncidentKind::Stalled);
    totals.violations = count(IncidentKind::Violation);
    totals.missedUncouplings = count(IncidentKind::MissedUncoupling);
    totals.firstToLastS = m_result.cuts.back().releaseS - m_result.cuts.front().releaseS;
    totals.tooHeavy = count(IncidentKind::TooHeavy) > 0;
    totals.fuelKg = totals.work.fuelKg[static_cast<int>(equipment.pushing.fuel.method)];
    totals.electricityKwh = totals.airM3 * equipment.retarders.electricityKwhPerM3;
}

BreakupResult BreakupLog::finish(SortingPark park, double durationS)
{
    const auto byTime = [](const auto& one, const auto& other) { return one.timeS < other.timeS; };
    m_result.park = std::move(park);
    m_result.totals.durationS = durationS;
    m_result.restS = std::max(m_result.restS, durationS);
    std::stable_sort(m_result.incidents.begin(), m_result.incidents.end(), byTime);
    std::stable_sort(m_result.advice.begin(), m_result.advice.end(), byTime);
    countTotals();
    if (m_recording) {
        for (int cut = 0; cut < m_setup.cutCount(); ++cut)
            m_recording->groups[cut].track = m_result.cuts[cut].actualTrack;
        std::stable_sort(m_recording->changes.begin(), m_recording->changes.end(), byTime);
        m_recording->endS = m_result.restS;
        m_result.recording = std::move(m_recording);
    }
    return std::move(m_result);
}

} // namespace hirka
