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
    double emptyPlace = 0;          ///< for each wagon that a train lacks
    /// Locomotives and crews are paid for the whole shift, so a job costs only its fuel and wear.
    bool rostered = false;
    std::string currency = "UAH";
    /// A stalled cut is only pushed clear, so its gap remains. Unpaid, a stall may look cheaper than a gap.
    bool stallsLeaveGaps = false;

    bool operator==(const Rates&) const = default;
};

enum class CostItem : std::uint8_t {
    Waiting, ///< wagon-hours, as far as the station's Accounts count them
    LocomotiveTime,
    Fuel,
    MechanicalWork,
    Distance,
    Electricity,
    Damage,
    Resorting,
    Settling,
    Removal,
    Reserve,
    ShortTrains,
    Closing, ///< what is left in the yard at the end
};
constexpr int kCostItems = 13;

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
/// One of those that `breakupCost` gives.
bool belongsToBreakup(CostItem item);
/// The hryvnia is named in the reader's language, and any other currency as it was written.
Text currencyName(const std::string& currency);

/// What a tonne costs to break up.
struct BreakupNorm {
    double leastCostPerT = 0; ///< with no damage, strays or gaps
    double usualCostPerT = 0;
};

/// A breakup's own cost: formula 5.5 of the thesis, retarders, damage, strays and gaps.
Cost breakupCost(const BreakupTotals& totals, double locomotiveMassT, const Rates& rates);
AimPrices aimPrices(const Rates& rates);
/// Of a locomotive with its crew, however they are paid.
double crewedTimeCost(double seconds, const Rates& rates);
double waitingCost(double wagonSeconds, const Rates& rates);
/// Time and fuel at idle, and the distance run, of a job done by a locomotive with its crew.
double locomotiveJobCost(const ParkJob& job, const Locomotive& locomotive, const Rates& rates);

} // namespace hirka
