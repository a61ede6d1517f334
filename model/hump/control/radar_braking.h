#pragma once

#include "model/hump/control/controller.h"
#include "model/rolling/dynamics.h"

namespace hirka {

/// What to do with a position's retarders until the next reading.
struct BrakingWish {
    int stage = 0;
    std::optional<double> releaseInS{};
    double lookInS = 0;
};

/// From one radar reading, how a cut is brought to the wanted speed by the time that it is at `exit`.
/// It counts on the rated force and the usual delays, since it cannot know better.
class RadarBraking {
public:
    static constexpr double kLookS = 0.5;

    RadarBraking(const Dynamics& believed, const Wayside& wayside, const Reading& reading, const Place& exit,
                 double wantedMps);

    /// With the retarders open. A cut that has been braked is let off a greater excess.
    [[nodiscard]] BrakingWish whileOpen(bool brakedBefore) const;
    /// With the retarders set to `stage`, which bites from `bitesInS` on.
    [[nodiscard]] BrakingWish whileClosed(int stage, double bitesInS) const;

private:
    /// The energy height that a stage would take between two moments from now.
    [[nodiscard]] double takenM(int stage, double fromS, double toS) const;
    /// At stage IV, from a moment on until the exit.
    [[nodiscard]] double gripLeftM(double fromS) const;
    [[nodiscard]] double gripAheadM(double aheadM) const;
    [[nodiscard]] double heightAboveM(double square, double speedMps) const;

    const Cut& m_cut;
    const Wayside& m_wayside;
    const Reading& m_reading;
    double m_exitM;
    double m_wantedMps;
    double m_floorMps; ///< that the cut must keep on the way
    int m_highest;
    double m_freeExitSquare;
    double m_freeMps2; ///< its mean acceleration up to the exit, unbraked
};

} // namespace hirka
