#pragma once

#include "model/base/units.h"
#include "model/rolling/terrain.h"

/// The forces on a rolling cut, each as its work between two places in N/kN·m; over the distance, that is
/// the specific force. Air is in air.h, and the retarders' force is Retarders::axleForceTf.
namespace hirka {

/// A place of a cut's first axle, with the ground under the cut there.
struct Place {
    double atM = 0;
    Ground ground{};
};

/// The gradient i: the drop of the cut's centre of mass.
inline double gravityWork(const Place& from, const Place& to)
{
    return (to.ground.dropM - from.ground.dropM) / kPerMille;
}

/// w0: bearings, and wheels on rails.
inline double basicResistanceWork(double w0, const Place& from, const Place& to)
{
    return w0 * (to.atM - from.atM);
}

/// k·v²: switches, crossings and curves. Route::planResistanceFactor gives k.
inline double planResistanceWork(double speedMps, const Place& from, const Place& to)
{
    return (to.ground.plan - from.ground.plan) * speedMps * speedMps;
}

/// w_snow, on that part of the way which lies under snow.
inline double snowResistanceWork(double snowW, const Place& from, const Place& to)
{
    return snowW * (to.ground.snowM - from.ground.snowM);
}

/// g′: spinning wheels add to what must be accelerated, but not to the weight.
inline double gravityOnWheelsMps2(double massT, double rotatingMassT)
{
    return kGravityMps2 / (1 + rotatingMassT / massT);
}

} // namespace hirka
