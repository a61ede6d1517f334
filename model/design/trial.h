#pragma once

#include "model/base/parallel.h"
#include "model/design/brief.h"
#include "model/hump/equipment.h"

namespace hirka {

constexpr int kTrialTrains = 20;

/// What a hump does to the same seeded trains under automatic control. Counts are for one train.
struct HumpTrial {
    double meanIntervalS = 0;
    double leastIntervalS = 0; ///< the mean of each train's least
    double misroutes = 0;
    double overspeedCouplings = 0;
    double gaps = 0;
    double gapLengthM = 0;
    double stalls = 0;
    double electricityKwh = 0;
};

/// Breaks up kTrialTrains trains over `route` at `releaseMps`, in the weather of the brief.
/// Each track holds standing wagons that end at a random place past the design point.
HumpTrial runTrial(Equipment equipment, std::shared_ptr<const Route> route, const DesignBrief& brief,
                   double releaseMps, Progress* progress = nullptr);

struct HumpTrialFigure {
    const char* key = "";
    Text name{};
    double HumpTrial::*value = nullptr;
    int decimals = 0;
};
const std::vector<HumpTrialFigure>& trialFigures();

} // namespace hirka
