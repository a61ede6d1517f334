#include "model/hump/retarders.h"

#include <algorithm>

namespace hirka {

const std::vector<CatalogueRetarder>& retarderCatalogue()
{
    // The manual gives no lengths or air volumes. They are those of the thesis's type for the same place.
    const auto hump = [](const char* name, double heightM, double entryMps) {
        return CatalogueRetarder{{name, heightM, entryMps, 0.214}, 12.475, false};
    };
    const auto park = [](const char* name, double heightM) {
        return CatalogueRetarder{{name, heightM, 6, 0.029}, 3.6, true};
    };
    // All assumed: one axle of four slides with a friction of 0.17, for at most 20 m.
    constexpr double kSkidM = 20;
    static const std::vector<CatalogueRetarder> catalogue{
        hump("КНП-5", 1.2, 7),
        hump("ВЗПГ-3", 1.0, 8),
        hump("ВЗПГ-5", 1.3, 8),
        hump("ВЗП-3", 0.8, 8.5),
        hump("ВЗП-5", 1.4, 8.5),
        hump("КЗ-3", 1.0, 8.5),
        hump("КЗ-5", 1.4, 8.5),
        hump("НК-114", 1.4, 8),
        park("РНЗ-2М", 0.45),
        park("ПНЗ-1", 0.26),
        {{"skates", 0.17 * kSkidM / 4, 4.5, 0, true, 0.3}, kSkidM, true}};
    return catalogue;
}

int Retarders::highestStage(double axleLoadT) const
{
    int stage = 0;
    while (stage < kTopStage && axleLoadT >= stageLeastAxleLoadT[stage])
        ++stage;
    return stage;
}

double Retarders::axleForceTf(int position, int stage, double retarderLengthM) const
{
    return axleForceTf(types[position], stage, retarderLengthM);
}

double Retarders::axleForceTf(const RetarderType& type, int stage, double retarderLengthM) const
{
    if (stage == 0)
        return 0;
    return type.energyHeightM * ratedAxleLoadT / retarderLengthM * stagePressureKgfCm2[stage - 1] /
           stagePressureKgfCm2.back();
}

double Retarders::airPerApplicationM3(int position, int stage) const
{
    return airPerApplicationM3(types[position], stage);
}

double Retarders::airPerApplicationM3(const RetarderType& type, int stage) const
{
    return stage == 0 ? 0 : type.airVolumeM3 * stagePressureKgfCm2[stage - 1];
}

void Retarders::refit(int before, int after)
{
    if (std::min(before, after) >= 1 && std::max(before, after) <= kBrakingPositions)
        std::swap(types[before - 1], types[after - 1]);
}

Text describe(const RetarderOutage& outage)
{
    const auto placed = [&](const Text& words) { return words.arg(outage.position + 1).arg(outage.track); };
    if (outage.worn())
        return placed(
                   outage.retarder
                       ? Text::tr("A retarder of braking position %1 on the way to track %2 is worn to %3 % "
                                  "of its force.")
                       : Text::tr("Braking position %1 on the way to track %2 is worn to %3 % of its force."))
            .arg(100 * outage.forceShare, 0);
    return placed(outage.retarder
                      ? Text::tr("A retarder of braking position %1 on the way to track %2 is out of use.")
                      : Text::tr("Braking position %1 on the way to track %2 is out of use."));
}

std::vector<Fault> placeFaults(const RetarderPlace& place, const Yard& yard, const std::string& keyStem)
{
    Faults found;
    found.requireRange(keyStem + "position", place.position + 1.0, 1, yard.brakingPositions());
    found.requireRange(keyStem + "track", place.track, 1, yard.trackCount());
    if (found.empty() && place.retarder) {
        const BrakingPosition& position =
            yard.route(Hump::Main, place.track).brakingPositions()[place.position];
        found.requireRange(keyStem + "retarder", *place.retarder + 1.0, 1,
                           static_cast<double>(position.retarders.size()));
    }
    return found.list();
}

std::vector<Fault> Retarders::faults() const
{
    Faults found;
    const auto checkType = [&found](const RetarderType& type, const std::string& keyStem) {
        found.requireRange(keyStem + "energy_height_m", type.energyHeightM, 0.01, 5);
        found.requireRange(keyStem + "max_entry_mps", type.maxEntryMps, 1, 15);
        found.requireRange(keyStem + "air_volume_m3", type.airVolumeM3, 0, 5);
        found.requireRange(keyStem + "eye_error_mps", type.eyeErrorMps, 0, 1);
    };
    for (const RetarderType& type : types)
        checkType(type, "retarders.types.");
    for (std::size_t index = 0; index < ownTypes.size(); ++index)
        checkType(ownTypes[index].type, "retarders.own_types[" + std::to_string(index) + "].");
    for (int stage = 0; stage < kTopStage; ++stage) {
        found.requireRange("retarders.stage_pressure_kgf_cm2", stagePressureKgfCm2[stage],
                           stage == 0 ? 0.1 : stagePressureKgfCm2[stage - 1], 20);
        found.requireRange("retarders.stage_least_axle_load_t", stageLeastAxleLoadT[stage],
                           stage == 0 ? 0 : stageLeastAxleLoadT[stage - 1], 40);
    }
    found.requireRange("retarders.rated_axle_load_t", ratedAxleLoadT, 5, 40);
    found.requireRange("retarders.apply_s", applyS, 0, 5);
    found.requireRange("retarders.release_s", releaseS, 0, 5);
    found.requireRange("retarders.electricity_kwh_per_m3", electricityKwhPerM3, 0, 1);
    found.requireRange("retarders.exit_error_mps", exitErrorMps, 0, 1);
    found.requireRange("retarders.force_spread", forceSpread, 0, 0.5);
    found.requireRange("retarders.delay_spread_s", delaySpreadS, 0, 1);
    found.requireRange("retarders.coupling_mps", couplingMps, 0.3, 3);
    found.requireRange("retarders.overspeed_mps", overspeedMps, couplingMps, 5);
    found.requireRange("retarders.switch_throw_s", switchThrowS, 0, 5);
    return found.list();
}

} // namespace hirka
