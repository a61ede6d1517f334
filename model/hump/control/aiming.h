#pragma once

#include "model/hump/control/controller.h"
#include "model/rolling/dynamics.h"
#include "model/rolling/roll.h"

/// How automatic control works the park retarders. Places are those of a cut's first axle.
namespace hirka {

/// Retarders under automatic control never hold a cut below this speed.
constexpr double kLeastBrakedMps = 0.5;

/// A cut's way along its sorting track as control foresees it, at a constant acceleration.
struct Forecast {
    MotionPoint from{};
    MotionPoint to{}; ///< where it couples or stops

    [[nodiscard]] double accelerationMps2() const;
};

Forecast forecast(const Dynamics& dynamics, const MotionPoint& from, double aimM);

/// The exit speed at which a cut couples at the set speed, less a margin for the error of control.
double aimedExitMps(const Dynamics& dynamics, const Retarders& retarders, double exitM, double aimM);

/// What makes the end of a cut's way uncertain, and what a miss to either side costs.
struct AimStakes {
    double w0Sigma = 0;
    int wagons = 1;
    AimPrices prices{};
};

/// The exit speed with the least expected cost of a gap and of a hard coupling together, but none at which
/// the cut is expected to couple above the set speed.
double pricedExitMps(const Dynamics& dynamics, const Retarders& retarders, double exitM, double aimM,
                     const AimStakes& stakes);

/// Lowers `exit`'s speed until running into a leader that still rolls would do no harm.
double exitBehindMps(const Dynamics& dynamics, MotionPoint exit, double aimM, const SeenWagons& leader,
                     const Forecast& leaderWay, const Retarders& retarders);

/// The time until a gap closes, if it does.
std::optional<double> secondsToClose(double gapM, double closingMps, double closingMps2);

/// A cut's way through the park retarders, on which amounts of braking can be tried.
class ParkPassage {
public:
    /// `owedM` is the energy height that earlier retarders have yet to take from a long cut.
    ParkPassage(const Dynamics& dynamics, const Wayside& wayside, int track, const MotionPoint& entry,
                double exitM, double owedM);

    [[nodiscard]] const Dynamics& dynamics() const { return m_dynamics; }
    [[nodiscard]] MotionPoint exit(double heightM) const;
    /// The energy height to take for this exit speed; 0 if the cut is too slow as it is.
    [[nodiscard]] double heightForM(double exitMps) const;
    [[nodiscard]] const MotionPoint& unbrakedExit() const { return m_unbraked; }

private:
    struct Node {
        Place place;
        double gripM;
    };

    const Dynamics& m_dynamics;
    const Wayside& m_wayside;
    int m_track;
    MotionPoint m_entry;
    double m_owedM;
    std::vector<Node> m_nodes;
    MotionPoint m_unbraked;
};

} // namespace hirka
