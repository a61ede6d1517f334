#pragma once

#include "model/station/event_loop.h"
#include "model/station/work_network.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <span>
#include <utility>

namespace hirka {

constexpr double kNever = std::numeric_limits<double>::infinity();

/// A train as the arrival park knows it.
struct Entrant {
    int ordinal = 0;
    double arrivalS = 0;
    double wagons = 0;
};

/// A train on an arrival track. Sets of operations have a bit for each.
struct ParkedTrain : Entrant {
    int track = 0;      ///< from 1
    int locomotive = 0; ///< the hump locomotive that stays with it, from 1
    unsigned started = 0;
    unsigned done = 0;
    unsigned startable = 0; ///< they wait only for a performer
    double enteredS = 0;
    double readyS = kNever;
    double idleSinceS = 0;
    double waitedS = 0; ///< before idleSinceS
    std::array<double, kOperations> startedS{};
    std::optional<double> atSignalS{}; ///< when it is pushed up, once that has begun
    bool pushingUp = false;

    /// A hump locomotive may run in to it, or has.
    [[nodiscard]] bool inspected() const
    {
        return ((started | startable) >> static_cast<unsigned>(kOperationsToReady) & 1U) != 0;
    }
    /// Outside, or with no work being done on it.
    [[nodiscard]] double waitS(double nowS) const
    {
        return waitedS + (started == done && !pushingUp ? nowS - idleSinceS : 0);
    }
};

/// An operation under way. The last one stands for pushing a train up.
struct ParkOperation {
    int ordinal = 0;
    int operation = 0;
    int unit = 0; ///< which of its performers, from 1; 0 for the train's own crew
    double startS = 0;
    double endS = 0;
};

/// The event engine of the arrival park: trains wait for a track, then for the performers of each
/// operation, the earliest train first, and last for the hump. It is a plain value. Its owner brings the
/// trains, and says how long the last operation, the breakup, takes.
class ArrivalPark {
public:
    /// Durations are keyed by the seed, the train and the operation.
    ArrivalPark(const WorkNetwork& work, std::uint64_t seed, double nowS = 0);
    /// The network whose only operation is the breakup: a queue with one server.
    static ArrivalPark singleServer();

    /// Times never go back, and never pass nextOperationEndS().
    void admit(const Entrant& train);
    /// Puts a train on its track as it was seen. `startedS` holds a time for each started operation;
    /// what remains of those under way is drawn.
    void restore(const Entrant& train, int track, unsigned done,
                 const std::array<std::optional<double>, kOperations>& startedS,
                 std::optional<double> atSignalS = {});
    [[nodiscard]] double nextOperationEndS() const
    {
        return m_operations.empty() ? kNever : m_operations.back().endS;
    }
    ParkOperation endOperation();

    /// The train to break up, if the hump is free and one waits only for it.
    [[nodiscard]] const ParkedTrain* due() const;
    /// That train is served first from now on, by every performer and by the hump.
    void choose(int ordinal) { m_chosen = ordinal; }
    [[nodiscard]] int chosen() const { return m_chosen; }
    /// For a breakup that starts later than it was due.
    void moveClock(double timeS);
    void startBreakup(int ordinal);
    /// Frees the arrival track. The hump and the locomotive stay taken until `freeHump`.
    ParkedTrain endBreakup(double timeS);
    void freeHump(double timeS);
    [[nodiscard]] bool hasFreeLocomotive() const;
    /// Takes the idle hump and a free locomotive, which it gives, for other work until `freeHump`.
    int takeHump(double timeS);

    /// For trains that came before the start: until `open`, no hump locomotive runs in to one.
    void holdLocomotives();
    /// Wagon-seconds count from here. The locomotives set out a second apart, so that each may first be
    /// given its train.
    void open(double timeS);
    [[nodiscard]] double nextLocomotiveS() const { return m_nextLocomotiveS; }
    void sendLocomotive();

    void addReserve(double timeS);
    /// It goes at once if it is free, and else when its work is done.
    void releaseReserve();
    [[nodiscard]] bool hasReserve() const { return m_hasReserve; }
    /// Of a train whose breakup has started: its time with no work on it until it was ready, and from then
    /// on all but the time that fetching it takes, whenever that was done.
    [[nodiscard]] double waitByNormS(const ParkedTrain& train) const;

    [[nodiscard]] double nowS() const { return m_nowS; }
    /// In order of arrival.
    [[nodiscard]] const std::vector<ParkedTrain>& trains() const { return m_trains; }
    [[nodiscard]] std::span<const Entrant> outside() const
    {
        return std::span(m_outside).subspan(m_firstOutside);
    }
    [[nodiscard]] int trainsPresent() const;
    /// Inspected and listed, and not yet on the hump.
    [[nodiscard]] int readyTrains() const { return m_readyTrains; }
    [[nodiscard]] bool isHumping(const ParkedTrain& train) const
    {
        return (train.started & m_breakupBit) != 0;
    }
    /// Spent by all trains, from their arrival to the end of their breakup or to `timeS`.
    [[nodiscard]] double wagonSeconds(double timeS) const
    {
        return m_wagonSeconds + m_wagons * (timeS - m_nowS);
    }

private:
    struct Step {
        unsigned predecessors = 0;
        unsigned successors = 0;
        int performer = 0;
        double meanS = 0;
        double sigmaS = 0;
    };

    ArrivalPark() = default;
    ParkedTrain& find(int ordinal);
    ParkedTrain& place(const Entrant& train, int track);
    void takeFromOutside();
    void startWork();
    void startWork(ParkedTrain& train);
    void pushUp(ParkedTrain& train, double endS);
    void schedule(const ParkOperation& operation);
    void start(ParkedTrain& train, int operation, double startS, double endS);
    void markDone(ParkedTrain& train, int operation);
    int takePerformer(int performer);
    void freePerformer(int performer, int unit);
    [[nodiscard]] double drawEndS(int ordinal, int operation, double startS) const;

    std::array<Step, kOperations> m_steps{};
    unsigned m_firstSteps = 0;
    unsigned m_readySteps = 0;
    unsigned m_breakupBit = 1;
    std::array<unsigned, kSharedPerformers> m_stepsOf{};
    std::uint64_t m_seed = 0;
    double m_pushUpS = 0;
    int m_reserveUnit = 0;

    double m_nowS = 0;
    std::uint64_t m_freeTracks = 1;
    std::array<unsigned, kSharedPerformers> m_freeUnits{};
    unsigned m_staffedSteps = ~0U; ///< whose performer is free
    bool m_humpFree = true;
    int m_humpLocomotive = 0;
    unsigned m_heldLocomotives = 0;
    double m_nextLocomotiveS = kNever;
    bool m_hasReserve = false;
    bool m_reserveReleased = false;
    int m_chosen = -1;
    int m_readyTrains = 0;
    double m_wagons = 0;
    double m_wagonSeconds = 0;
    std::vector<ParkedTrain> m_trains;
    std::vector<Entrant> m_outside;
    std::size_t m_firstOutside = 0;
    std::vector<ParkOperation> m_operations; ///< the first to end is the last
};

/// How long a train takes the hump.
struct HumpTime {
    double breakupS = 0;
    double afterS = 0; ///< re-sorting and settling, once the train is gone

    [[nodiscard]] double totalS() const { return breakupS + afterS; }
};

/// The fast stand-in for a station in the event loop: it knows only how long each train takes the hump.
template <typename Next, typename Serve>
class StandInStation {
public:
    StandInStation(ArrivalPark& park, Next& next, Serve& serve)
        : m_park(park), m_next(next), m_serve(serve), m_coming(next())
    {
    }

    [[nodiscard]] static bool halted() { return false; }
    [[nodiscard]] static double endS() { return kNever; }
    [[nodiscard]] static double nextOwnEventS() { return kNever; }
    [[nodiscard]] double nextArrivalS() const { return m_coming.arrivalS; }
    [[nodiscard]] double humpWorkEndS() const { return std::min(m_breakupEndS, m_humpFreeS); }

    bool take(const ParkedTrain& train)
    {
        const HumpTime time = m_serve(train);
        m_breakupEndS = m_park.nowS() + time.breakupS;
        m_humpFreeS = m_breakupEndS + time.afterS;
        m_park.startBreakup(train.ordinal);
        return true;
    }
    void endOperation() { m_park.endOperation(); }
    void arrive()
    {
        m_park.admit(m_coming);
        m_coming = m_next();
    }
    void endHumpWork()
    {
        if (m_breakupEndS != kNever)
            m_park.endBreakup(std::exchange(m_breakupEndS, kNever));
        else
            m_park.freeHump(std::exchange(m_humpFreeS, kNever));
    }
    static void ownEvent() {}
    static void afterEvent() {}
    static void finish() {}

private:
    ArrivalPark& m_park;
    Next& m_next;
    Serve& m_serve;
    Entrant m_coming;
    double m_breakupEndS = kNever;
    double m_humpFreeS = kNever;
};

/// Runs the park until every train is broken up. `next()` gives the trains in order, and then one that
/// arrives at kNever; `serve(train)` gives the HumpTime of a train whose breakup starts now.
template <typename Next, typename Serve>
void runArrivalPark(ArrivalPark& park, Next next, Serve serve)
{
    StandInStation station(park, next, serve);
    double nowS = park.nowS();
    runEvents(park, station, nowS, kNever);
}

} // namespace hirka
