#pragma once

#include "model/station/formation.h"
#include "model/station/journal.h"

#include <deque>

namespace hirka {

struct Removal {
    int track = 1;
    int wagons = 0;
};

/// Removals wait in turn for a formation locomotive and a departure track. Each locomotive takes half
/// its daily breaks every twelve hours, at other times than the rest, once its job is done.
class FormationYard {
public:
    explicit FormationYard(const Formation& formation);

    void order(const Removal& removal, double timeS, Journal& journal);
    [[nodiscard]] double nextEventS() const { return m_events.begin()->first; }
    /// Gives the removal whose wagons leave their sorting track, if that is the event.
    std::optional<Removal> step(Journal& journal);

    [[nodiscard]] int waiting() const { return static_cast<int>(m_waiting.size()); }
    [[nodiscard]] int freeDepartureTracks() const;
    /// About how soon a removal that is ordered now would leave its track.
    [[nodiscard]] double leadS(double timeS) const;
    /// The same for the last of those ordered from `track`; 0 if there is none.
    [[nodiscard]] double leavesInS(int track, double timeS) const;
    /// Fills in the departed wagons, the load and the queues.
    void report(ShiftSummary& summary) const;
    /// Off their sorting track, and not yet departed.
    [[nodiscard]] int wagonsUnderWay() const { return m_wagonsUnderWay; }

private:
    struct Event {
        enum class Kind : std::uint8_t { BreakDue, LocomotiveFree, MoveStarts, Departure };

        Kind kind = Kind::BreakDue;
        int unit = 0; ///< the locomotive or the departure track, from 0
        Removal removal{};
    };
    struct Engine {
        enum class State : std::uint8_t { Free, Working, Resting };

        State state = State::Free;
        bool breakDue = false;
    };
    struct Tally {
        double workingS = 0;
        double onDutyS = 0;
        double waitingS = 0;
    };

    [[nodiscard]] Tally tallyAt(double timeS) const;
    void startWork(Journal& journal);
    void startRemoval(int locomotive, int departureTrack, Journal& journal);

    Formation m_formation;
    double m_nowS = 0;
    std::multimap<double, Event> m_events; ///< never empty, since a break is always to come
    std::deque<Removal> m_waiting;
    std::vector<Engine> m_locomotives;
    std::vector<bool> m_trackTaken;
    Tally m_tally;
    int m_jobs = 0;
    double m_jobsS = 0;
    int m_wagonsUnderWay = 0;
    int m_wagonsDeparted = 0;
};

} // namespace hirka
