#pragma once

#include "model/station/formation.h"
#include "model/station/journal.h"
#include "model/station/track_plan.h"

#include <deque>
#include <utility>

namespace hirka {

/// The first path from `readyS` on, of a destination's own `departuresMin` or else the station's; `readyS`
/// where there are none. Times count from `startClockS`.
double nextPathS(const Formation& formation, const std::vector<double>& departuresMin,
                 std::int64_t startClockS, double readyS);

/// Removals and pull-downs wait in turn for a formation locomotive, and removals for a departure track too.
/// Each locomotive takes half its daily breaks every twelve hours, at other times than the rest, once its job
/// is done.
class FormationYard {
public:
    explicit FormationYard(Formation formation, TrackPlan plan = {}, std::int64_t startClockS = 0);

    void order(const Removal& removal, double timeS, Journal& journal);
    void orderPullDown(int track, double seconds, double timeS, Journal& journal);
    /// For one that has not begun, when its track has changed.
    void retimePullDown(int track, double seconds);
    /// The tracks whose pull-down has begun since this was last asked.
    std::vector<int> takeBegunPullDowns() { return std::exchange(m_begunPullDowns, {}); }
    /// A breakup sends cuts to each of these tracks from its time on, until `untilS`. No job begins on a
    /// track meanwhile, and no pull-down before. A second call for one train takes the place of the first.
    void rollOnto(int train, std::map<int, double> firstCutS, double untilS);
    [[nodiscard]] double nextEventS() const { return m_events.begin()->first; }
    /// Gives the removal whose wagons leave their sorting track, if that is the event.
    std::optional<Removal> step(Journal& journal);

    /// Removals only.
    [[nodiscard]] int waiting() const;
    /// Of the breakups that have released a cut for it by `timeS`; 0 if there is none.
    [[nodiscard]] double rollingUntilS(int track, double timeS) const;
    /// A locomotive is pulling it down, so no cut may roll onto it.
    [[nodiscard]] bool closes(int track, double timeS) const;
    /// That, or it is ordered.
    [[nodiscard]] bool pullsDown(int track, double timeS) const;
    /// The trains that are not yet gone, with the times that they will have if only `further` ones are
    /// ordered now. Those get their times too.
    [[nodiscard]] std::vector<Removal> forecast(std::vector<Removal>& further, double timeS) const;
    /// When each locomotive will have done its job or break, and all that waits.
    [[nodiscard]] std::vector<double> locomotivesFreeS(double timeS) const;
    /// How long cuts or a pull-down still keep other work off a track.
    [[nodiscard]] double busyForS(int track, double timeS) const;
    /// Those that have departed since this was last asked.
    std::vector<Removal> takeDeparted() { return std::exchange(m_departed, {}); }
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
        enum class Kind : std::uint8_t { BreakDue, LocomotiveFree, MoveStarts, Departure, CutsStop };

        Kind kind = Kind::BreakDue;
        int unit = 0; ///< the locomotive, or for a train its departure track, from 0
    };
    struct Job {
        Removal removal{};
        std::optional<double> pullDownS{}; ///< then only the track of `removal` counts
    };
    struct Rolling {
        int train = 0;
        std::map<int, double> firstCutS{}; ///< by track
        double untilS = 0;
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
    void enqueue(Job job, double timeS, Journal& journal);
    void startPullDown(int track, double seconds, int locomotive, Journal& journal);
    void startRemoval(Removal removal, int locomotive, Journal& journal);
    void logRemoval(const Removal& removal, int locomotive, double freeS, Journal& journal) const;
    double takePath(int destination, double readyS);

    Formation m_formation;
    TrackPlan m_plan; ///< for the names and paths of destinations
    std::int64_t m_startClockS = 0;
    double m_nowS = 0;
    std::multimap<double, Event> m_events; ///< never empty, since a break is always to come
    std::deque<Job> m_waiting;
    std::vector<Removal> m_underWay;
    std::vector<Removal> m_departed;
    std::vector<int> m_begunPullDowns;
    std::vector<Rolling> m_rolling;
    std::map<int, double> m_closedUntilS; ///< by track
    std::map<int, double> m_lastPathS;    ///< by destination, and -1 for the station's paths
    std::vector<Engine> m_locomotives;
    std::vector<bool> m_trackTaken;
    Tally m_tally;
    int m_jobs = 0;
    double m_jobsS = 0;
    int m_wagonsUnderWay = 0;
    int m_wagonsDeparted = 0;
};

} // namespace hirka
