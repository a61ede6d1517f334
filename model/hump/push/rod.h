#pragma once

#include "model/hump/equipment.h"
#include "model/rolling/route.h"
#include "model/rolling/weather.h"

namespace hirka {

/// What holds a train back, in tonnes-force.
struct Drag {
    double liftTf = 0; ///< of the gradient
    double resistanceTf = 0;

    [[nodiscard]] double totalTf() const { return liftTf + resistanceTf; }
};

/// The locomotives and the wagons that they still push, as a flexible rod of even mass (thesis 3.3).
class Rod {
public:
    /// Air is reckoned at `usualMps`, since it matters little at the speeds of humping.
    Rod(const Equipment& equipment, const Route& route, const Weather& weather, std::span<const Wagon> wagons,
        int locomotives, double usualMps);

    void uncouple(std::span<const Wagon> wagons) { couple(wagons, -1); }

    [[nodiscard]] Drag drag(double headM, double speedMps, bool underPower) const;
    [[nodiscard]] double wagonsM() const { return m_wagonsM; }
    /// With the spinning wheels.
    [[nodiscard]] double inertiaT() const;

private:
    void couple(std::span<const Wagon> wagons, double sign);

    const Equipment& m_equipment;
    const Terrain& m_terrain;
    std::array<double, kWagonTypeCount> m_wagonAirTf{};
    double m_massT;
    double m_lengthM;
    double m_axles;
    double m_wagonsT = 0;
    double m_wagonsM = 0;
    double m_rollingTf = 0;  ///< basic resistance of the wagons
    double m_startingTf = 0; ///< the same from rest
    double m_airTf = 0;
};

} // namespace hirka
