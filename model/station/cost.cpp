#include "model/station/cost.h"

#include "model/base/units.h"

#include <cmath>
#include <numeric>

namespace hirka {
namespace {

constexpr double kMetresPerKm = 1000;

double locomotiveTimeCost(double seconds, const Rates& rates)
{
    return rates.rostered ? 0 : crewedTimeCost(seconds, rates);
}

} // namespace

double Cost::total() const
{
    return std::accumulate(items.begin(), items.end(), 0.0);
}

Cost& Cost::operator+=(const Cost& other)
{
    for (int item = 0; item < kCostItems; ++item)
        items[item] += other.items[item];
    return *this;
}

const char* costItemKey(CostItem item)
{
    constexpr std::array<const char*, kCostItems> kKeys{
        "waiting",   "locomotive_time", "fuel",    "mechanical_work", "distance",     "electricity", "damage",
        "resorting", "settling",        "removal", "reserve",         "short_trains", "closing"};
    return kKeys[static_cast<int>(item)];
}

Text costItemName(CostItem item)
{
    switch (item) {
    case CostItem::Waiting:
        return Text::tr("Wagon-hours");
    case CostItem::LocomotiveTime:
        return Text::tr("Locomotive and crew time");
    case CostItem::Fuel:
        return Text::tr("Fuel");
    case CostItem::MechanicalWork:
        return Text::tr("Mechanical work");
    case CostItem::Distance:
        return Text::tr("Distance run");
    case CostItem::Electricity:
        return Text::tr("Retarder electricity");
    case CostItem::Damage:
        return Text::tr("Damage to wagons");
    case CostItem::Resorting:
        return Text::tr("Re-sorting");
    case CostItem::Settling:
        return Text::tr("Settling and gaps");
    case CostItem::Removal:
        return Text::tr("Removal to departure");
    case CostItem::Reserve:
        return Text::tr("Reserve locomotive");
    case CostItem::ShortTrains:
        return Text::tr("Short trains");
    case CostItem::Closing:
        return Text::tr("Work left at the end");
    }
    return {};
}

bool belongsToBreakup(CostItem item)
{
    return item > CostItem::Waiting && item < CostItem::Removal;
}

Text currencyName(const std::string& currency)
{
    return currency == "UAH" ? Text::tr("UAH") : Text::raw(currency);
}

double crewedTimeCost(double seconds, const Rates& rates)
{
    return seconds / kSecondsPerHour * (rates.locomotiveHour + rates.crewHour);
}

Cost breakupCost(const BreakupTotals& totals, double locomotiveMassT, const Rates& rates)
{
    const PushWork& work = totals.work;
    const double pushKm = work.distanceM / kMetresPerKm;
    Cost cost;
    cost[CostItem::LocomotiveTime] = locomotiveTimeCost(totals.durationS, rates);
    cost[CostItem::Fuel] = totals.fuelKg * rates.fuelKg;
    cost[CostItem::MechanicalWork] = work.tractionTkm * rates.tractionTkm +
                                     work.resistanceTkm * rates.resistanceTkm +
                                     std::abs(work.brakingTkm) * rates.brakingTkm;
    cost[CostItem::Distance] = pushKm * (rates.locomotiveKm + totals.wagons * rates.wagonKm +
                                         (locomotiveMassT + totals.massT) * rates.grossTonneKm) +
                               totals.shuntingM / kMetresPerKm * rates.locomotiveKm;
    cost[CostItem::Electricity] = totals.electricityKwh * rates.electricityKwh;
    cost[CostItem::Damage] =
        totals.impactSum * std::pow(kKmhPerMps, 4) * rates.damagePerKmh4 * rates.wagonRepair;
    cost[CostItem::Resorting] = totals.strayWagons * rates.resortWagon;
    cost[CostItem::Settling] =
        (totals.gapLengthM + (rates.stallsLeaveGaps ? totals.stalledGapsM : 0)) * rates.gapM;
    return cost;
}

AimPrices aimPrices(const Rates& rates)
{
    return {rates.gapM, std::pow(kKmhPerMps, 4) * rates.damagePerKmh4 * rates.wagonRepair};
}

double waitingCost(double wagonSeconds, const Rates& rates)
{
    return wagonSeconds / kSecondsPerHour * rates.wagonHour;
}

double locomotiveJobCost(const ParkJob& job, const Locomotive& locomotive, const Rates& rates)
{
    return locomotiveTimeCost(job.seconds, rates) +
           job.seconds / kSecondsPerMinute * locomotive.idleFuelKgPerMin * rates.fuelKg +
           job.distanceM / kMetresPerKm * rates.locomotiveKm;
}

} // namespace hirka
