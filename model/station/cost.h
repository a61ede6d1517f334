#pragma once

#include "model/hump/breakup.h"
#include "model/hump/locomotive.h"
#include "model/hump/park_work.h"

namespace hirka {

/// An example set in hryvnias, all assumed: the thesis prints no rates.
struct Rates {
    double wagonHour = 8;
    double locomotiveHour = 600;
    double crewHour = 300;
    double fuelKg = 20;
    double electricityKwh = 2;
    double tractionTkm = 4; ///< per tonne-force·km of tractive work
    double resistanceTkm = 1;
    double brakingTkm = 2;
    double locomotiveKm = 10;
    double wagonKm = 0.3;
    double grossTonneKm = 0.005;
    double wagonRepair = 2000;
    double damagePerKmh4 = 1.43e-6; ///< damaged wagons per wagon and (km/h)⁴ of impact; published
    double resortWagon = 50;        ///< on top of the locomotive's time
    double gapM = 0.2;              ///< the coupling-up that a metre of gap causes when the train is made up

    bool operator==(const Rates&) const = default;
};

enum class CostItem : std::uint8_t {
    Waiting, ///< wagon-hours in the arrival park, outside it, and on the spare siding
    LocomotiveTime,
    Fuel,
    MechanicalWork,
    Distance,
    Electricity,
    Damage,
    Resorting,
    Settling,
    Removal,
};
constexpr int kCostItems = 10;

struct Cost {
    std::array<double, kCostItems> items{};

    [[nodiscard]] double& operator[](CostItem item) { return items[static_cast<int>(item)]; }
    [[nodiscard]] double operator[](CostItem item) const { return items[static_cast<int>(item)]; }
    [[nodiscard]] double total() const;
    Cost& operator+=(const Cost& other);
    bool operator==(const Cost&) const = default;
};

/// "waiting", "locomotive_time" and so on: the name in JSON and in the history.
const char* costItemKey(CostItem item);
Text costItemName(CostItem item);

/// A breakup's own cost: formula 5.5 of the thesis, retarders, damage, strays and gaps.
Cost breakupCost(const BreakupTotals& totals, double locomotiveMassT, const Rates& rates);
AimPrices aimPrices(const Rates& rates);
double waitingCost(double wagonSeconds, const Rates& rates);
/// Time and fuel at idle, and the distance run, of a job done by a locomotive with its crew.
double locomotiveJobCost(const ParkJob& job, const Locomotive& locomotive, const Rates& rates);

} // namespace hirka
