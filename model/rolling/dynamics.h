#pragma once

#include "model/rolling/air.h"
#include "model/rolling/cut.h"
#include "model/rolling/forces.h"
#include "model/rolling/route.h"

namespace hirka {

/// The end of a step. `speedSquared` is negative when the cut cannot get that far.
struct Stride {
    double speedSquared = 0;
    double airW = 0; ///< the mean over the step, N/kN
};

/// The longest steps on the way down, and along an even sorting track.
constexpr double kUnevenStepM = 5;
constexpr double kEvenStepM = 25;

/// The equation of motion of one cut, as v² stepped over distance:
///     d(v²)/ds = 2·g′·10⁻³·(i − w0 − k·v² − w_air − w_snow − w_brake)
class Dynamics {
public:
    Dynamics(const Route& route, Cut cut, const Weather& weather);

    [[nodiscard]] const Cut& cut() const { return m_cut; }
    [[nodiscard]] const Route& route() const { return *m_route; }
    [[nodiscard]] const AirResistance<double>& air() const { return m_air; }
    /// The change of v² for each N/kN over each metre.
    [[nodiscard]] double gain() const { return 2 * m_cut.reducedGravityMps2 * kPerMille; }

    /// For a control that learns the resistance on the way.
    void assumeW0(double w0) { m_cut.w0 = w0; }

    [[nodiscard]] Place at(double firstAxleM) const
    {
        return {firstAxleM, m_route->terrain().under(m_cut.axles, m_cut.meanOffsetM, firstAxleM)};
    }

    /// The work of gravity less that of the resistances that do not depend on speed, N/kN·m.
    [[nodiscard]] double drive(const Place& from, const Place& to) const
    {
        return gravityWork(from, to) - basicResistanceWork(m_cut.w0, from, to) -
               snowResistanceWork(m_snowW, from, to);
    }

    /// Works backward too. `brakeHeightM` is the energy height that retarders take on the way.
    [[nodiscard]] Stride step(const Place& from, const Place& to, double speedSquared,
                              double brakeHeightM = 0) const;
    /// Where a sound step from here ends.
    [[nodiscard]] double stepEndM(double firstAxleM) const;
    /// Where the cut stops, on a step that it cannot finish.
    [[nodiscard]] Place stop(const Place& from, Place to, double speedSquared, double brakeHeightM = 0) const;
    /// Unbraked.
    [[nodiscard]] double accelerationMps2(double firstAxleM, double speedMps) const;
    /// Where its own acceleration first exceeds that of a train pushed at a constant speed.
    [[nodiscard]] double releaseM(double pushMps) const;

private:
    [[nodiscard]] double meanAccelerationMps2(const Place& from, const Place& to, double speedMps) const;

    const Route* m_route;
    Cut m_cut;
    AirResistance<double> m_air;
    double m_snowW;
};

} // namespace hirka
