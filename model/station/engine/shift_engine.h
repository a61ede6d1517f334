#pragma once

#include "model/station/arrival_park.h"
#include "model/station/engine/ledger.h"
#include "model/station/formation_yard.h"
#include "model/station/shift.h"
#include "model/station/timetable.h"
#include "model/station/valuation.h"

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
    template <typename Park, typename Station>
    friend void hirka::runEvents(Park& park, Station& station, double& nowS, double untilS);

    [[nodiscard]] const Scenario& scenario() const { return m_timetable->scenario(); }

    [[nodiscard]] bool asksAboutPark() const { return m_request && m_request->kind == Request::Kind::Park; }
    [[nodiscard]] bool humping() const { return activity().kind == HumpActivity::Kind::Breakup; }

    // What the event loop asks for.
    [[nodiscard]] bool halted() const { return m_request || m_finished; }
    [[nodiscard]] double nextOwnEventS() const;
    [[nodiscard]] double nextArrivalS() const { return m_timetable->arrivalS(m_counts.trainsArrived); }
    [[nodiscard]] double humpWorkEndS() const
    {
        return m_humpWork.empty() ? kNever : m_humpWork.front().endS;
    }
    [[nodiscard]] double endS() const;
    bool take(const ParkedTrain& train);
    void ownEvent();
    void endOperation();
    void arrive();
    void endHumpWork();
    void afterEvent();
    void finish();

    // Events.
    [[nodiscard]] double nextChangeS() const;
    [[nodiscard]] double nextAnnouncementS() const;
    void workBeforeStart();
    void changeConditions();
    void announce();
    void stepFormation();
    void endBreakup();
    void startResorting();
    void freeHump();
    void updatePark();

    // Decisions.
    [[nodiscard]] Request unaskedOrder() const;
    [[nodiscard]] Request answeredBy(const Decision& decision) const;
    void release(int ordinal, const Release& release);
    void changeSignal(const SignalChange& change);
    void keepLocomotivesOff();
    void goOn();

    // Orders.
    [[nodiscard]] std::optional<Text> orderRefusal(const Decision& decision) const;
    [[nodiscard]] std::optional<Text> trackRefusal(const Decision& decision) const;
    [[nodiscard]] std::optional<Text> loanRefusal(int number, int destination) const;
    [[nodiscard]] std::optional<Text> choiceRefusal(int arrivalTrack) const;
    [[nodiscard]] std::optional<Text> reserveRefusal(bool calling) const;
    [[nodiscard]] bool hasLocomotiveToSettle() const;
    [[nodiscard]] const ParkedTrain* trainOn(int arrivalTrack) const;
    void chooseTrain(int arrivalTrack);
    void orderSettling(int number);
    void settleTrack(int number);
    void orderPullDown(int number);
    void removeTrack(int number, bool forced);
    void giveTrack(int number, int destination);
    void callReserve();
    void reserveComes();
    void releaseReserve();
    void seeReserveOff();

    // Accounts.
    void count(const TrainRecord& record);
    void countHeldWagons();
    [[nodiscard]] double reservePaidS() const;
    [[nodiscard]] double workLeftCost() const;
    [[nodiscard]] Cost costSoFar() const;
    [[nodiscard]] ShiftSample sampleNow() const;

    // What is seen and written down.
    [[nodiscard]] Train routed(Train train, int ordinal) const;
    [[nodiscard]] std::shared_ptr<const Train> sortingList(int ordinal) const;
    void observeFarEnd(Observation& observation) const;
    [[nodiscard]] ObservedTrain observed(const ParkedTrain& train) const;
    [[nodiscard]] std::optional<int> nextTrain() const;
    [[nodiscard]] Text trainLabel(int ordinal) const;
    void logOperation(const ParkOperation& operation, bool becameReady);
    void logBreakup(const ShiftBreakup& breakup);
    void logComingOf(const ShiftBreakup& breakup, double afterS);
    void logStay(const ParkedTrain& train);
    void logOrder(const Text& words);
    void logAccumulation(const Removal& removal);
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
    TrackPlan m_plan;
    FormationYard m_formation;
    Reserve m_reserve;
    std::vector<Removal> m_removalsDue; ///< their wagons leave the park as soon as no breakup is under way

    std::deque<HumpActivity> m_humpWork; ///< under way, and ordered to follow
    std::vector<int> m_settlingsDue;     ///< ordered during a breakup, to follow it
    std::shared_ptr<const ShiftBreakup> m_breakup;
    int m_readyAtRelease = 0;
    int m_humpLocomotive = 0;

    ShiftSummary m_counts; ///< its cost leaves out what grows with time
    Ledger m_ledger;
    CostFloor m_floor;
    int m_intervals = 0;
    double m_intervalsS = 0;
    double m_totalWaitS = 0;
    double m_totalSpeedMps = 0;
    double m_heldCountedS = 0;
    std::vector<DecisionRecord> m_decisions;
    std::vector<TrainRecord> m_trains;
    std::vector<Removal> m_departures;
    std::map<int, double> m_lastMadeUpS; ///< by track, for the journal
    Journal m_journal;
};

} // namespace hirka
