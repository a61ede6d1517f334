#include "model/hump/retarders.h"

namespace hirka {

int Retarders::highestStage(double axleLoadT) const
{
    int stage = 0;
    while (stage < kTopStage && axleLoadT >= stageLeastAxleLoadT[stage])
        ++stage;
    return stage;
}

double Retarders::axleForceTf(int position, int stage, double retarderLengthM) const
{
    if (stage == 0)
        return 0;
    return types[position].energyHeightM * ratedAxleLoadT / retarderLengthM * stagePressureKgfCm2[stage - 1] /
           stagePressureKgfCm2.back();
}

double Retarders::airPerApplicationM3(int position, int stage) const
{
    return stage == 0 ? 0 : types[position].airVolumeM3 * stagePressureKgfCm2[stage - 1];
}

std::vector<Fault> Retarders::faults() const
{
    Faults found;
    for (const RetarderType& type : types) {
        found.requireRange("retarders.types.energy_height_m", type.energyHeightM, 0.01, 5);
        found.requireRange("retarders.types.max_entry_mps", type.maxEntryMps, 1, 15);
        found.requireRange("retarders.types.air_volume_m3", type.airVolumeM3, 0, 5);
    }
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
    found.requireRange("retarders.coupling_mps", couplingMps, 0.3, 3);
    found.requireRange("retarders.overspeed_mps", overspeedMps, couplingMps, 5);
    found.requireRange("retarders.switch_throw_s", switchThrowS, 0, 5);
    return found.list();
}

} // namespace hirka
