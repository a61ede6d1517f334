#include "model/hump/locomotive.h"

#include "model/base/units.h"

#include <algorithm>
#include <cmath>

// The formulas are those of the rules of traction calculations, with speed in km/h.
namespace hirka {

double Locomotive::tractiveEffortTf(int notch, double speedMps) const
{
    if (notch == 0)
        return 0;
    const double kmh = std::min(speedMps * kKmhPerMps, effortSpeedsKmh.back());
    std::size_t next = 1;
    while (effortSpeedsKmh[next] < kmh)
        ++next;
    const std::vector<double>& effort = effortTf[notch - 1];
    const double part =
        (kmh - effortSpeedsKmh[next - 1]) / (effortSpeedsKmh[next] - effortSpeedsKmh[next - 1]);
    const double adhesion = 0.118 + 5 / (27.5 + kmh);
    return std::min(effort[next - 1] + part * (effort[next] - effort[next - 1]), adhesion * massT);
}

double Locomotive::resistance(double speedMps, bool underPower) const
{
    const double kmh = speedMps * kKmhPerMps;
    return underPower ? 1.9 + 0.01 * kmh + 0.0003 * kmh * kmh : 2.4 + 0.011 * kmh + 0.00035 * kmh * kmh;
}

double Locomotive::fullBrakeForceTf(double speedMps) const
{
    const double kmh = speedMps * kKmhPerMps;
    return axles * shoeForcePerAxleTf * 0.27 * (kmh + 100) / (5 * kmh + 100);
}

double startingResistanceTf(double massT, double axleLoadT)
{
    return massT * 28 / (axleLoadT + 7) * kPerMille;
}

std::vector<Fault> Locomotive::faults() const
{
    Faults found;
    found.requireRange("locomotive.mass_t", massT, 20, 600);
    found.requireRange("locomotive.length_m", lengthM, 5, 80);
    found.requireRange("locomotive.axles", axles, 2, 24);
    found.requireRange("locomotive.shoe_force_per_axle_tf", shoeForcePerAxleTf, 1, 30);
    found.requireRange("locomotive.brake_build_up_s", brakeBuildUpS, 0.5, 30);
    found.requireRange("locomotive.rail_efficiency", railEfficiency, 0.1, 1);
    found.requireRange("locomotive.idle_fuel_kg_per_min", idleFuelKgPerMin, 0, 5);
    const bool rising =
        std::adjacent_find(effortSpeedsKmh.begin(), effortSpeedsKmh.end(),
                           [](double a, double b) { return !(a < b && b < 500); }) == effortSpeedsKmh.end();
    if (effortSpeedsKmh.size() < 2 || effortSpeedsKmh.front() != 0 || !rising)
        found.add(
            {.cause = Text::tr("The table of tractive effort needs two or more speeds that rise from 0."),
             .key = "locomotive.effort_speeds_kmh"});
    for (int notch = 0; notch < kNotches; ++notch) {
        if (effortTf[notch].size() != effortSpeedsKmh.size())
            found.add({.cause = Text::tr("Notch %1 needs one tractive effort for each speed.").arg(notch + 1),
                       .key = "locomotive.effort_tf"});
        for (const double effort : effortTf[notch])
            found.requireRange("locomotive.effort_tf", effort, 0, 200);
        found.requireRange("locomotive.fuel_kg_per_h", fuelKgPerH[notch], 0, 2000);
        found.requireRange("locomotive.specific_fuel_kg_per_kwh", specificFuelKgPerKwh[notch], 0, 5);
    }
    return found.list();
}

std::vector<Fault> Pushing::faults() const
{
    Faults found;
    found.add(locomotive.faults());
    found.requireRange("pushing.start_before_crest_m", startBeforeCrestM, 10, 2000);
    found.requireRange("pushing.approach_kmh", approachKmh, 0, 25);
    found.requireRange("pushing.slowed_before_crest_m", slowedBeforeCrestM, 0, 500);
    found.requireRange("pushing.speed_band_mps", speedBandMps, 0.02, 0.5);
    found.requireRange("pushing.look_ahead_s", lookAheadS, 1, 30);
    found.requireRange("pushing.notch_delay_s", notchDelayS, 0.5, 10);
    found.requireRange("pushing.start_within_s", startWithinS, 1, 120);
    found.requireRange("pushing.fuel.kg_per_generator_kwh", fuel.kgPerGeneratorKwh, 0, 2);
    found.requireRange("pushing.fuel.motor_efficiency", fuel.motorEfficiency, 0.5, 1);
    if (fuel.kgPerTkm.empty())
        found.add({.cause = Text::tr("The fuel coefficient is missing."), .key = "pushing.fuel.kg_per_tkm"});
    for (const double term : fuel.kgPerTkm)
        found.requireRange("pushing.fuel.kg_per_tkm", term, -10, 10);
    return found.list();
}

} // namespace hirka
