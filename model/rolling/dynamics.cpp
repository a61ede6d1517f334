#include "model/rolling/dynamics.h"

namespace hirka {

Dynamics::Dynamics(const Route& route, Cut cut, const Weather& weather)
    : m_route(&route), m_cut(std::move(cut)), m_air(m_cut.dragPerTonne, weather), m_snowW(weather.snowW)
{
}

Stride Dynamics::step(const Place& from, const Place& to, double speedSquared, double brakeHeightM) const
{
    // With u = v² at the start and U at the end, and the plan's work taken by the trapezoid rule:
    //     U = u + gain·(drive − brake − plan·(u + U)/2 − w_air·length)
    // That is linear in U but for the air, which is taken at the mean of u and a first guess of U.
    const double halfPlan = gain() * planResistanceWork(1, from, to) / 2;
    const double scale = 1 / (1 + halfPlan);
    const double withoutAir =
        (speedSquared * (1 - halfPlan) + gain() * (drive(from, to) - brakeHeightM / kPerMille)) * scale;
    const double lossPerAirW = gain() * (to.atM - from.atM) * scale;
    const double guess = withoutAir - lossPerAirW * m_air(std::sqrt(speedSquared));
    const double airW = m_air(std::sqrt((speedSquared + std::max(guess, 0.0)) / 2));
    return {withoutAir - lossPerAirW * airW, airW};
}

double Dynamics::stepEndM(double firstAxleM) const
{
    const double evenUntilM = m_route->terrain().evenUntilM(firstAxleM - m_cut.wheelbaseM(), firstAxleM);
    return std::clamp(evenUntilM, firstAxleM + kUnevenStepM, firstAxleM + kEvenStepM);
}

Place Dynamics::stop(const Place& from, Place to, double speedSquared, double brakeHeightM) const
{
    const double brakePerM = brakeHeightM / (to.atM - from.atM);
    const double limitM = to.atM;
    for (int refinement = 0; refinement < 3; ++refinement) {
        const double lengthM = to.atM - from.atM;
        const double lost = speedSquared - step(from, to, speedSquared, brakePerM * lengthM).speedSquared;
        if (lost <= 0)
            break;
        to = at(std::min(limitM, from.atM + lengthM * speedSquared / lost));
    }
    return to;
}

double Dynamics::meanAccelerationMps2(const Place& from, const Place& to, double speedMps) const
{
    const double work = drive(from, to) - planResistanceWork(speedMps, from, to);
    return gain() / 2 * (work / (to.atM - from.atM) - m_air(speedMps));
}

double Dynamics::accelerationMps2(double firstAxleM, double speedMps) const
{
    return meanAccelerationMps2(at(firstAxleM - 0.01), at(firstAxleM + 0.01), speedMps);
}

double Dynamics::releaseM(double pushMps) const
{
    // A cut that a gale holds back even on the steepest grade is let go where that grade is behind it.
    const double latestM = std::min(m_cut.wheelbaseM() + 30, m_route->endM());
    const double stepM = 1 + m_cut.wheelbaseM() / 50;
    Place place = at(0);
    double before = accelerationMps2(0, pushMps);
    double beforeM = 0;
    while (before <= 0 && place.atM < latestM) {
        const Place next = at(place.atM + stepM);
        const double acceleration = meanAccelerationMps2(place, next, pushMps);
        const double middleM = place.atM + stepM / 2;
        if (acceleration > 0)
            return beforeM + (middleM - beforeM) * before / (before - acceleration);
        before = acceleration;
        beforeM = middleM;
        place = next;
    }
    return std::min(place.atM, latestM);
}

} // namespace hirka
