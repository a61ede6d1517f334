#include "model/files/locomotive_file.h"

namespace hirka {

void locomotiveFields(Fields& fields, Locomotive& locomotive)
{
    fields.words("key", locomotive.key);
    fields.words("name", locomotive.name);
    fields.number("mass_t", locomotive.massT);
    fields.number("length_m", locomotive.lengthM);
    fields.whole("axles", locomotive.axles);
    fields.number("shoe_force_per_axle_tf", locomotive.shoeForcePerAxleTf);
    fields.number("brake_build_up_s", locomotive.brakeBuildUpS);
    fields.number("rail_efficiency", locomotive.railEfficiency);
    fields.numbers("effort_speeds_kmh", locomotive.effortSpeedsKmh, 0);

    Fields::Rows effort(locomotive.effortTf.begin(), locomotive.effortTf.end());
    fields.note("A row for each notch, at those speeds");
    fields.rows("effort_tf", effort, kNotches, locomotive.effortSpeedsKmh.size());
    std::copy(effort.begin(), effort.end(), locomotive.effortTf.begin());

    fields.number("idle_fuel_kg_per_min", locomotive.idleFuelKgPerMin);
    fields.fixedNumbers("fuel_kg_per_h", locomotive.fuelKgPerH);
    fields.fixedNumbers("specific_fuel_kg_per_kwh", locomotive.specificFuelKgPerKwh);
}

Locomotive readLocomotive(const QString& path)
{
    Locomotive locomotive;
    readToml(
        readFile(path, kMaxSmallFileBytes),
        [&](Fields& fields) {
            locomotiveFields(fields, locomotive);
            fields.require("");
        },
        [&] { return locomotive.faults(); });
    return locomotive;
}

} // namespace hirka
