#pragma once

#include "model/rolling/route.h"
#include "model/rolling/wagon.h"
#include "model/rolling/weather.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace hirka::test {

/// The plain method: Runge-Kutta IV in time, with the gradient and the plan looked up under each
/// axle. It shares no arithmetic with the fast path, whose judge and baseline it is.
class PlainRoller {
public:
    PlainRoller(const Route& route, std::span<const Wagon> wagons, const Stock& stock, const Weather& weather)
        : m_route(route), m_weather(weather), m_massT(massT(wagons))
    {
        double lengthM = 0;
        double overhangM = 0;
        for (const Wagon& wagon : wagons) {
            const WagonSpec& spec = stock.spec(wagon.type);
            const double insetM = (spec.lengthM - spec.baseM - 1.85) / 2;
            const bool leads = m_axles.empty();
            overhangM = leads ? insetM : overhangM;
            for (const double alongM : {0.0, 1.85, spec.baseM, spec.baseM + 1.85})
                m_axles.push_back({lengthM + insetM + alongM - overhangM, wagon.grossT / 4 / m_massT});
            for (std::size_t knot = 0; knot < m_dragAreaM2.size(); ++knot)
                m_dragAreaM2[knot] += spec.areaM2 * (leads ? spec.leadingDrag : spec.trailingDrag)[knot];
            lengthM += spec.lengthM;
        }
        m_gravityMps2 = 9.81 / (1 + 0.42 * static_cast<double>(m_axles.size()) / m_massT);
        for (int row = 0; row < std::ssize(route.rows()); ++row) {
            m_rowEndsM.push_back(route.rowSpan(row).toM);
            m_planFactors.push_back(route.planResistanceFactor(row));
        }
        const Profile& profile = route.profile();
        double gradient = profile.firstGradientPermille();
        for (int index = 0; index < std::ssize(profile.breaks()); ++index) {
            const GradeBreak& grade = profile.breaks()[index];
            m_knotsM.insert(m_knotsM.end(),
                            {grade.atM - profile.tangentM(index), grade.atM + profile.tangentM(index)});
        }
        std::sort(m_knotsM.begin(), m_knotsM.end());
        for (const double knotM : m_knotsM)
            m_gradients.push_back(profile.gradientPermille(knotM));
        if (m_knotsM.empty())
            m_gradients.push_back(gradient);
    }

    [[nodiscard]] double runM(double w0, double releaseMps, double stepS) const
    {
        double atM = 0;
        while (acceleration(atM, releaseMps, w0) <= 0)
            atM += releaseMps * stepS;
        for (double speed = releaseMps; atM < m_route.endM();) {
            const double a1 = acceleration(atM, speed, w0);
            if (speed + a1 * stepS <= 0)
                return atM - speed * speed / (2 * a1);
            const double v2 = speed + a1 * stepS / 2;
            const double a2 = acceleration(atM + speed * stepS / 2, v2, w0);
            const double v3 = speed + a2 * stepS / 2;
            const double a3 = acceleration(atM + v2 * stepS / 2, v3, w0);
            const double v4 = speed + a3 * stepS;
            const double a4 = acceleration(atM + v3 * stepS, v4, w0);
            atM += stepS * (speed + 2 * v2 + 2 * v3 + v4) / 6;
            speed += stepS * (a1 + 2 * a2 + 2 * a3 + a4) / 6;
        }
        return m_route.endM();
    }

private:
    [[nodiscard]] double gradientPermille(double atM) const
    {
        const auto next = std::upper_bound(m_knotsM.begin(), m_knotsM.end(), atM) - m_knotsM.begin();
        if (next == 0 || next == std::ssize(m_knotsM))
            return next == 0 ? m_gradients.front() : m_gradients.back();
        return std::lerp(m_gradients[next - 1], m_gradients[next],
                         (atM - m_knotsM[next - 1]) / (m_knotsM[next] - m_knotsM[next - 1]));
    }

    [[nodiscard]] double airW(double speedMps) const
    {
        const double along = speedMps + m_headMps;
        const double yawDeg = std::atan2(std::abs(m_crossMps), std::abs(along)) * 180 / std::numbers::pi;
        std::size_t next = 1;
        while (next + 1 < kYawKnotsDeg.size() && kYawKnotsDeg[next] < yawDeg)
            ++next;
        const double areaM2 =
            std::lerp(m_dragAreaM2[next - 1], m_dragAreaM2[next],
                      (yawDeg - kYawKnotsDeg[next - 1]) / (kYawKnotsDeg[next] - kYawKnotsDeg[next - 1]));
        return std::copysign(17.8 * areaM2 * (along * along + m_crossMps * m_crossMps) /
                                 ((273 + m_weather.temperatureC) * m_massT),
                             along);
    }

    [[nodiscard]] double acceleration(double firstAxleM, double speedMps, double w0) const
    {
        double force = -w0 - airW(speedMps);
        for (const Axle& axle : m_axles) {
            const double atM = firstAxleM - axle.offsetM;
            const auto row =
                std::upper_bound(m_rowEndsM.begin(), m_rowEndsM.end() - 1, atM) - m_rowEndsM.begin();
            force += axle.share * (gradientPermille(atM) - m_planFactors[row] * speedMps * speedMps -
                                   (atM > m_snowFromM ? m_weather.snowW : 0));
        }
        return m_gravityMps2 * force / 1000;
    }

    const Route& m_route;
    Weather m_weather;
    double m_massT;
    double m_headMps = m_weather.headWindMps();
    double m_crossMps = m_weather.crossWindMps();
    double m_snowFromM = m_route.snowFromM();
    double m_gravityMps2 = 0;
    std::vector<Axle> m_axles;
    YawTable m_dragAreaM2{};
    std::vector<double> m_rowEndsM;
    std::vector<double> m_planFactors;
    std::vector<double> m_knotsM;
    std::vector<double> m_gradients;
};

} // namespace hirka::test
