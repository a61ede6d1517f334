#pragma once

#include "model/rolling/cut.h"
#include "model/rolling/route.h"
#include "model/rolling/weather.h"

namespace hirka {

constexpr double kMinReleaseMps = 0.8;
constexpr double kMaxReleaseMps = 2.7;

/// Throws InputError for a release speed that is out of range.
void requireReleaseSpeed(double speedMps);

/// A moment of a motion. Acceleration is constant between one and the next.
struct MotionPoint {
    double timeS = 0;
    double atM = 0;
    double speedMps = 0;
};

/// The motion at `timeS`; before the first point and after the last, that point.
MotionPoint motionAtTime(std::span<const MotionPoint> motion, double timeS);
/// The motion where it first reaches `atM`; nothing if it never does.
std::optional<MotionPoint> motionAtPlace(std::span<const MotionPoint> motion, double atM);

/// Energy heights in metres: start + drop = end + the four losses.
struct EnergyBalance {
    double startM = 0;
    double dropM = 0;
    double basicM = 0;
    double planM = 0;
    double airM = 0;
    double snowM = 0;
    double endM = 0;
};

struct Roll {
    double releaseM = 0; ///< the first axle, where the cut leaves the train
    double runM = 0;     ///< the first axle, where the cut stops or the route ends
    bool ranOut = false; ///< it was still moving at the end of the route
    EnergyBalance energy{};
    std::vector<MotionPoint> motion{}; ///< of the first axle, from the release at time 0
};

/// Rolls a cut, unbraked, from a train pushed at a constant speed.
Roll rollFreely(const Route& route, const Cut& cut, const Weather& weather, double releaseMps);

} // namespace hirka
