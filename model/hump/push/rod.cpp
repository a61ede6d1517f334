#include "model/hump/push/rod.h"

#include "model/base/units.h"
#include "model/rolling/air.h"

namespace hirka {

Rod::Rod(const Equipment& equipment, const Route& route, const Weather& weather,
         std::span<const Wagon> wagons, int locomotives, double usualMps)
    : m_equipment(equipment), m_terrain(route.terrain()),
      m_massT(locomotives * equipment.pushing.locomotive.massT),
      m_lengthM(locomotives * equipment.pushing.locomotive.lengthM),
      m_axles(locomotives * equipment.pushing.locomotive.axles)
{
    const Stock& stock = equipment.stock;
    for (int type = 0; type < kWagonTypeCount; ++type) {
        const WagonSpec& spec = stock.specs[type];
        m_wagonAirTf[type] = AirResistance<double>(spec.trailingDrag, weather)(usualMps) *
                             stock.airCoefficient * spec.areaM2 * kPerMille;
    }
    couple(wagons, 1);
}

void Rod::couple(std::span<const Wagon> wagons, double sign)
{
    const Stock& stock = m_equipment.stock;
    for (const Wagon& wagon : wagons) {
        const double massT = sign * wagon.grossT;
        const double lengthM = sign * stock.lengthM(wagon);
        m_massT += massT;
        m_wagonsT += massT;
        m_lengthM += lengthM;
        m_wagonsM += lengthM;
        m_axles += sign * wagon.axles;
        m_rollingTf += massT * stock.expectedW0(wagon) * kPerMille;
        m_startingTf += startingResistanceTf(massT, wagon.grossT / wagon.axles);
        m_airTf += sign * m_wagonAirTf[static_cast<int>(wagon.type)];
    }
}

Drag Rod::drag(double headM, double speedMps, bool underPower) const
{
    const Ground head = m_terrain.at(headM);
    const Ground tail = m_terrain.at(headM - m_lengthM);
    const double wagonsTf = speedMps > 0 ? m_rollingTf : std::max(m_rollingTf, m_startingTf);
    const double locomotivesW = m_equipment.pushing.locomotive.resistance(speedMps, underPower);
    const double planTimesMass = m_massT * (head.plan - tail.plan) / m_lengthM * speedMps * speedMps;
    return {m_massT * (tail.dropM - head.dropM) / m_lengthM,
            wagonsTf + m_airTf + ((m_massT - m_wagonsT) * locomotivesW + planTimesMass) * kPerMille};
}

double Rod::inertiaT() const
{
    return m_massT + m_equipment.stock.rotatingMassPerAxleT * m_axles;
}

} // namespace hirka
