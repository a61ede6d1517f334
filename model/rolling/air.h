#pragma once

#include "model/rolling/wagon.h"
#include "model/rolling/weather.h"

#include <algorithm>
#include <cmath>

namespace hirka {

/// Resistance of air and wind to one cut. Free of branches, so that it also runs in vector lanes.
template <typename Real>
class AirResistance {
public:
    AirResistance() = default;
    AirResistance(const YawTable& dragPerTonne, const Weather& weather)
        : m_headMps(static_cast<Real>(weather.headWindMps())),
          m_crossMps(static_cast<Real>(std::abs(weather.crossWindMps())))
    {
        const double kelvin = 273 + weather.temperatureC;
        m_headOnDrag = static_cast<Real>(dragPerTonne[0] / kelvin);
        for (int knot = 0; knot < kSpans; ++knot)
            m_dragPerDeg[knot] = static_cast<Real>((dragPerTonne[knot + 1] - dragPerTonne[knot]) / kelvin /
                                                   (kYawKnotsDeg[knot + 1] - kYawKnotsDeg[knot]));
    }

    [[nodiscard]] bool yaws() const { return m_crossMps > Real(1e-6); }

    /// N/kN; negative when the wind pushes.
    [[nodiscard]] Real operator()(Real speedMps) const
    {
        return yaws() ? oblique(speedMps) : straight(speedMps);
    }

    [[nodiscard]] Real straight(Real speedMps) const
    {
        const Real along = speedMps + m_headMps;
        return m_headOnDrag * along * std::abs(along);
    }

    [[nodiscard]] Real oblique(Real speedMps) const
    {
        const Real along = speedMps + m_headMps;
        const Real yaw = yawDeg(std::abs(along), m_crossMps);
        const Real drag = m_headOnDrag + rise<0>(yaw) + rise<1>(yaw) + rise<2>(yaw) + rise<3>(yaw) +
                          rise<4>(yaw) + rise<5>(yaw);
        return std::copysign(drag * (along * along + m_crossMps * m_crossMps), along);
    }

private:
    static constexpr int kSpans = kYawKnotsDeg.size() - 1;

    /// What one span of the table adds to the drag at this yaw.
    template <int Knot>
    [[nodiscard]] Real rise(Real yaw) const
    {
        constexpr auto kWidth = static_cast<Real>(kYawKnotsDeg[Knot + 1] - kYawKnotsDeg[Knot]);
        const Real past = yaw - static_cast<Real>(kYawKnotsDeg[Knot]);
        const Real above = past > 0 ? past : 0;
        return m_dragPerDeg[Knot] * (above < kWidth ? above : kWidth);
    }

    /// The arc tangent to 0.001° (Abramowitz and Stegun, 4.4.47).
    static Real yawDeg(Real along, Real across)
    {
        const bool steep = across > along;
        const Real ratio = (steep ? along : across) / (steep ? across : along);
        const Real square = ratio * ratio;
        const Real series =
            Real(0.9998660) +
            square * (Real(-0.3302995) +
                      square * (Real(0.1801410) + square * (Real(-0.0851330) + square * Real(0.0208351))));
        const Real degrees = Real(57.29577951) * ratio * series;
        return steep ? 90 - degrees : degrees;
    }

    Real m_headMps = 0;
    Real m_crossMps = 0;
    Real m_headOnDrag = 0;
    std::array<Real, kSpans> m_dragPerDeg{};
};

} // namespace hirka
