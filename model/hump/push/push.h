#pragma once

#include "model/hump/breakup_result.h"
#include "model/hump/push/driver.h"
#include "model/hump/push/rod.h"
#include "model/hump/push/uncoupler.h"
#include "model/rolling/dynamics.h"

namespace hirka {

/// A cut that is to leave the train.
struct PushedCut {
    PushedCut(const Dynamics& cutDynamics, int wagonCount, double setMps, double workS);

    const Dynamics* dynamics;
    int wagons;
    double speedMps;
    double partsAtM; ///< its front, where it draws away from a train at that speed
    double uncouplingS;
};

/// A train that is pushed until some of its cuts have left it.
struct PushTask {
    enum class Kind : std::uint8_t {
        Real,
        Rehearsal, ///< the same motion, with no work reckoned
        Plan,      ///< a rehearsal that goes on past a coupling which is missed
    };

    Kind kind = Kind::Real;
    const Route* route = nullptr;
    Weather weather{};
    std::span<const Wagon> wagons{};   ///< all that are left of the train
    std::span<const PushedCut> cuts{}; ///< from the head
    double usualMps = 0;
    double headM = 0;
    double startS = 0;
    double startMps = 0;
    int locomotives = 1;
    Recording* recording = nullptr; ///< takes the motion of the locomotive and the uncoupler, and the signal
};

/// The moment a cut leaves the train.
struct Separation {
    MotionPoint firstAxle{};
    double nextHeadM = 0; ///< the head of what remains
    double orderedMps = 0;
    double topMps = 0;   ///< since the cut before it left
    bool missed = false; ///< the uncoupler was late
};

/// A stop to draw back to a coupling that was missed.
struct DrawBack {
    double startS = 0;
    std::vector<ShuntOperation> operations{};
};

/// The train, its driver and the uncoupler, stepped in time. The train shortens as each cut leaves.
class Push {
public:
    enum class Event : std::uint8_t { Moved, Parted, DrewBack, Stalled };

    Push(const Equipment& equipment, const PushTask& task, const SignalOrder& order = {});

    void obey(const SignalOrder& order);
    /// While any cut is left, and the train has not stalled.
    Event step();

    [[nodiscard]] int cutsGone() const { return m_next; }
    [[nodiscard]] bool done() const { return m_next == std::ssize(m_task.cuts); }
    [[nodiscard]] MotionPoint head() const { return {m_task.startS + m_timeS, m_headM, m_speedMps}; }
    [[nodiscard]] const PushWork& work() const { return m_work; }
    /// The latest of each.
    [[nodiscard]] const Separation& separation() const { return m_separation; }
    [[nodiscard]] const DrawBack& drawBack() const { return m_drawBack; }

private:
    [[nodiscard]] double orderedMps(int cut) const;
    [[nodiscard]] double targetMps() const;
    [[nodiscard]] bool keepsUpWithCut() const;
    void beginCut();
    void part();
    void goBackForCoupling(Uncoupler& late);
    std::pair<double, double> advance(double limitM, bool stopping);
    void drive(const Drag& drag, bool stopping);
    void holdSpeed(const Drag& drag);
    void jumpTo(double speedMps);
    std::pair<double, double> move(double limitM);
    void reckon(const Drag& drag, double startMps, double lengthM, double seconds);
    void recordMotion();
    void recordSignal(Aspect aspect);

    const Equipment& m_equipment;
    const Pushing& m_pushing;
    PushTask m_task;
    Rod m_rod;
    Driver m_driver;
    std::vector<Uncoupler> m_uncouplers;
    SignalOrder m_order;
    bool m_steady; ///< every cut has the same speed

    int m_next = 0;
    int m_wagonsGone = 0;
    double m_partsAtM = 0; ///< the head, where the next cut leaves
    int m_delays = 0;      ///< of that place, for a train that gathers speed
    double m_timeS = 0;    ///< from the start of this push, as are the next two
    double m_startedS = 0;
    double m_movedS = 0;
    double m_travelM = 0;
    double m_headM;
    double m_speedMps;
    double m_topMps = 0;
    double m_accelerationMps2 = 0;
    Controls m_controls;
    PushWork m_work;
    Separation m_separation;
    DrawBack m_drawBack;
};

/// When each cut would leave. A rehearsal ends where the train stalls; a plan takes it that help comes.
std::vector<Separation> rehearse(const Equipment& equipment, const PushTask& task,
                                 const SignalOrder& order = {});

} // namespace hirka
