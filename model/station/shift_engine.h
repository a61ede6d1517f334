#pragma once

#include "model/station/arrival_park.h"
#include "model/station/formation_yard.h"
#include "model/station/shift.h"
#include "model/station/timetable.h"

namespace hirka {

/// The state behind a Shift. It changes only at events and decisions, never because the clock was moved
/// between them, so the way that time is stepped changes no result.
class Shift::Engine {
public:
    Engine(Scenario scenario, Detail detail);

    std::optional<Request> advanceUntil(double timeS);
    void apply(const Decision& decision);
    [[nodiscard]] bool maySignal() const;
    [[nodiscard]] Observation observe() const;
    [[nodiscard]] ShiftSummary summary() const;
    [[nodiscard]] HumpActivity activity() const;

private:
    friend class Shift;

    [[nodiscard]] const Scenario& scenario() const { return m_timetable->scenario(); }

    // Events.
    [[nodiscard]] double nextEventS() const;
    [[nodiscard]] double nextChangeS() const;
    [[nodiscard]] double nextAnnouncementS() const;
    [[nodiscard]] double endS() const;
    void step();
    void changeConditions();
    void announce();
    void arrive();
    void endOperation();
    void endHumpWork();
    void endBreakup();
    void startResorting();
    void updatePark();
    void finish();

    // Decisions.
    [[nodiscard]] Request answeredBy(const Decision& decision) const;
    void release(int ordinal, const Release& release);
    void changeSignal(const SignalChange& change);
    void settleTrack(int number);
    void removeTrack(int number, bool forced);
    void goOn();
    [[nodiscard]] SortingTrack& checkedTrack(int number);

    // Accounts.
    void count(const TrainRecord& record);
    void countHeldWagons();
    [[nodiscard]] Cost costSoFar() const;
    [[nodiscard]] ShiftSample sampleNow() const;

    // What is seen and written down.
    [[nodiscard]] ObservedTrain observed(const ParkedTrain& train) const;
    [[nodiscard]] std::optional<int> nextTrain() const;
    [[nodiscard]] Text trainLabel(int ordinal) const;
    void logOperation(const ParkOperation& operation, bool becameReady);
    void logBreakup(const ShiftBreakup& breakup);
    void logComingOf(const ShiftBreakup& breakup, double afterS);
    void logStay(const ParkedTrain& train);
    void logHumpWork(const HumpActivity& work, const Text& label);

    std::shared_ptr<const Timetable> m_timetable;
    Detail m_detail;
    double m_timeS = 0;
    bool m_finished = false;
    std::optional<Request> m_request;

    std::size_t m_changes = 0;
    Timetable::Conditions m_conditions;
    int m_announced = 0;
    std::map<int, std::shared_ptr<const Train>> m_consists; ///< of trains announced or present, without w0
    ArrivalPark m_arrivalPark;
    SortingPark m_park;
    FormationYard m_formation;
    std::vector<Removal> m_removalsDue; ///< their wagons leave the park as soon as no breakup is under way

    std::deque<HumpActivity> m_humpWork; ///< under way, and ordered to follow
    std::shared_ptr<const ShiftBreakup> m_breakup;
    int m_readyAtRelease = 0;
    int m_humpLocomotive = 0;

    ShiftSummary m_counts; ///< its cost leaves out the wagon-hours of the arrival park
    int m_wagonsPresent = 0;
    double m_totalWaitS = 0;
    double m_totalSpeedMps = 0;
    double m_heldCountedS = 0;
    std::vector<DecisionRecord> m_decisions;
    std::vector<TrainRecord> m_trains;
    Journal m_journal;
};

} // namespace hirka
