#include "model/hump/fuel.h"

#include "model/base/units.h"

#include <algorithm>

namespace hirka {

std::array<double, 4> fuelBurntKg(const Pushing& pushing, int notch, double effortTf, double speedMps,
                                  double seconds)
{
    const Locomotive& locomotive = pushing.locomotive;
    const FuelSettings& fuel = pushing.fuel;
    const double idleKg = locomotive.idleFuelKgPerMin * seconds / kSecondsPerMinute;
    if (notch == 0)
        return {idleKg, idleKg, idleKg, 0};

    const double hours = seconds / kSecondsPerHour;
    const double railKwh = effortTf * kGravityMps2 * speedMps * hours;
    double kgPerTkm = 0;
    for (auto term = fuel.kgPerTkm.rbegin(); term != fuel.kgPerTkm.rend(); ++term)
        kgPerTkm = kgPerTkm * speedMps * kKmhPerMps + *term;
    return {
        std::max(idleKg, railKwh / locomotive.railEfficiency * locomotive.specificFuelKgPerKwh[notch - 1]),
        locomotive.fuelKgPerH[notch - 1] * hours,
        idleKg + fuel.kgPerGeneratorKwh * railKwh / fuel.motorEfficiency,
        std::max(0.0, kgPerTkm) * effortTf * speedMps * seconds / 1000};
}

} // namespace hirka
