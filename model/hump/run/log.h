#pragma once

#include "model/hump/run/setup.h"

namespace hirka {

/// Where the parts of a breakup write down what happens: its result so far, and its recording.
class BreakupLog {
public:
    explicit BreakupLog(const BreakupSetup& setup);

    [[nodiscard]] CutResult& cut(int index) { return m_result.cuts[index]; }
    /// When the last wagon that has moved so far came to rest.
    [[nodiscard]] double restS() const { return m_result.restS; }
    /// Null unless asked for.
    [[nodiscard]] Recording* recording() { return m_recording.get(); }

    void addIncident(IncidentKind kind, double timeS, int cut, int position = 0, double value = 0);
    void addInterval(const SwitchInterval& interval) { m_result.intervals.push_back(interval); }
    /// One that the cuts survived.
    void addSafeInterval(const SwitchInterval& interval, double timeS);
    void addInterruption(Interruption interruption);
    void addAdvice(const BrakingAdvice& advice) { m_result.advice.push_back(advice); }
    void addImpact(std::size_t wagons, double impactMps);
    void addAir(double volumeM3) { m_result.totals.airM3 += volumeM3; }
    void addWork(const PushWork& work) { m_result.totals.work += work; }
    void movedAt(double timeS) { m_result.restS = std::max(m_result.restS, timeS); }

    void recordChange(const YardChange& change);
    void recordMotion(int group, const MotionPoint& front);
    void recordGone(int group, double timeS);

    BreakupResult finish(SortingPark park, double durationS);

private:
    void recordTrain();
    void countTotals();

    const BreakupSetup& m_setup;
    BreakupResult m_result;
    std::shared_ptr<Recording> m_recording;
};

} // namespace hirka
