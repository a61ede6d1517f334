#include "model/hump/push/driver.h"

#include "model/base/units.h"

#include <algorithm>
#include <limits>

namespace hirka {

Driver::Driver(const Pushing& pushing, int locomotives)
    : m_pushing(pushing), m_locomotives(locomotives), m_raisedS(-pushing.notchDelayS)
{
}

Controls Driver::hold(double setSpeedMps, double timeS, double speedMps, double dragTf, double mps2PerTf)
{
    const double mpsPerTf = mps2PerTf * m_pushing.lookAheadS;
    const double coastingMps = speedMps - dragTf * mpsPerTf;
    // The most effort that keeps the speed in its band; below zero, even coasting is too fast.
    const double mostTf = (setSpeedMps + m_pushing.speedBandMps - coastingMps) / mpsPerTf;
    const bool sagging = coastingMps < setSpeedMps - m_pushing.speedBandMps;

    const bool mayRaise = timeS - m_raisedS >= m_pushing.notchDelayS && (m_controls.notch > 0 || sagging);
    int notch = std::min(kNotches, m_controls.notch + (mayRaise ? 1 : 0));
    for (; notch > 0; --notch) {
        m_controls.effortTf = m_locomotives * m_pushing.locomotive.tractiveEffortTf(notch, speedMps);
        // With a few wagons left even the first notch overshoots, yet the train must not be let stop.
        if (m_controls.effortTf <= mostTf || (notch == 1 && sagging && speedMps < setSpeedMps))
            break;
    }
    if (notch > m_controls.notch)
        m_raisedS = timeS;
    m_controls.notch = notch;
    if (notch == 0)
        m_controls.effortTf = 0;
    applyBrake(mostTf < 0 ? (coastingMps - setSpeedMps) / mpsPerTf : 0, timeS, speedMps);
    return m_controls;
}

Controls Driver::stop(double timeS, double speedMps, double dragTf, double mps2PerTf)
{
    /// Where the locomotive's own brake cannot give this, the wagons' brakes are taken to.
    constexpr double kLeastSlowingMps2 = 0.01;
    m_controls.notch = 0;
    m_controls.effortTf = 0;
    applyBrake(std::numeric_limits<double>::infinity(), timeS, speedMps);
    return {0, 0, std::max(m_controls.brakeTf, kLeastSlowingMps2 / mps2PerTf - dragTf)};
}

double Driver::plannedSlowingMps2(double speedMps, double inertiaT) const
{
    /// The rest is kept for the brake to build up, and for a falling grade.
    constexpr double kPlannedShare = 0.7;
    return kPlannedShare * m_locomotives * m_pushing.locomotive.fullBrakeForceTf(speedMps) * kGravityMps2 /
           inertiaT;
}

void Driver::applyBrake(double wantedTf, double timeS, double speedMps)
{
    const Locomotive& locomotive = m_pushing.locomotive;
    if (wantedTf > 0) {
        const double fullTf = m_locomotives * locomotive.fullBrakeForceTf(speedMps);
        const double builtUpTf =
            m_controls.brakeTf + fullTf * (timeS - m_decidedS) / locomotive.brakeBuildUpS;
        m_controls.brakeTf = std::min({fullTf, builtUpTf, wantedTf});
    } else {
        m_controls.brakeTf = 0;
    }
    m_decidedS = timeS;
}

} // namespace hirka
