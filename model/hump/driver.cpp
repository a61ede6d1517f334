#include "model/hump/driver.h"

#include <algorithm>

namespace hirka {

Driver::Driver(const Pushing& pushing, double setSpeedMps, int locomotives)
    : m_pushing(pushing), m_setSpeedMps(setSpeedMps), m_locomotives(locomotives),
      m_raisedS(-pushing.notchDelayS)
{
}

void Driver::decide(double timeS, double speedMps, double dragTf, double mps2PerTf)
{
    const Locomotive& locomotive = m_pushing.locomotive;
    const double mpsPerTf = mps2PerTf * m_pushing.lookAheadS;
    const double coastingMps = speedMps - dragTf * mpsPerTf;
    // The most effort that keeps the speed in its band; below zero, even coasting is too fast.
    const double mostTf = (m_setSpeedMps + m_pushing.speedBandMps - coastingMps) / mpsPerTf;
    const bool sagging = coastingMps < m_setSpeedMps - m_pushing.speedBandMps;

    const bool mayRaise = timeS - m_raisedS >= m_pushing.notchDelayS && (m_notch > 0 || sagging);
    int notch = std::min(kNotches, m_notch + (mayRaise ? 1 : 0));
    for (; notch > 0; --notch) {
        m_effortTf = m_locomotives * locomotive.tractiveEffortTf(notch, speedMps);
        // With a few wagons left even the first notch overshoots, yet the train must not be let stop.
        if (m_effortTf <= mostTf || (notch == 1 && sagging && speedMps < m_setSpeedMps))
            break;
    }
    if (notch > m_notch)
        m_raisedS = timeS;
    m_notch = notch;
    if (notch == 0)
        m_effortTf = 0;

    const double fullTf = mostTf < 0 ? m_locomotives * locomotive.fullBrakeForceTf(speedMps) : 0;
    const double builtUpTf = m_brakeTf + fullTf * (timeS - m_decidedS) / locomotive.brakeBuildUpS;
    m_brakeTf = std::max(0.0, std::min({fullTf, builtUpTf, (coastingMps - m_setSpeedMps) / mpsPerTf}));
    m_decidedS = timeS;
}

} // namespace hirka
