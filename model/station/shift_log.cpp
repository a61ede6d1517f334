#include "model/station/shift_log.h"

#include "model/base/units.h"

namespace hirka {

double ParkStay::dwellH() const
{
    return wagonsIn + wagonsOut > 0 ? 2 * wagonSeconds / kSecondsPerHour / (wagonsIn + wagonsOut) : 0;
}

double ShiftSummary::meanDwellH() const
{
    return stay(Park::Arrival).dwellH() + stay(Park::Sorting).dwellH() + stay(Park::Departure).dwellH();
}

std::vector<Figure> figures(const ShiftSummary& summary)
{
    const auto count = [](const char* key, Text name, int value) {
        return Figure{key, std::move(name), static_cast<double>(value), 0};
    };
    std::vector<Figure> list{
        {"hours", Text::tr("Length of the shift, h"), summary.elapsedS / kSecondsPerHour, 2},
        count("trains_arrived", Text::tr("Trains arrived"), summary.trainsArrived),
        count("trains", Text::tr("Trains broken up"), summary.trains),
        count("wagons_arrived", Text::tr("Wagons arrived"), summary.wagonsIn - summary.wagonsAtStart),
        count("wagons_at_start", Text::tr("Wagons in the park at the start"), summary.wagonsAtStart),
        count("wagons_in", Text::tr("Wagons arrived or there at the start"), summary.wagonsIn),
        count("wagons_departed", Text::tr("Wagons departed"), summary.wagonsDeparted),
        count("wagons_in_yard", Text::tr("Wagons in the yard"), summary.wagonsInYard),
        count("trains_departed", Text::tr("Trains sent"), summary.trainsDeparted),
        {"mean_dwell_h", Text::tr("Mean dwell, h"), summary.meanDwellH(), 2},
        {"dwell_arrival_h", Text::tr("Dwell in the arrival park, h"), summary.stay(Park::Arrival).dwellH(),
         2},
        {"dwell_sorting_h", Text::tr("Dwell in the sorting park, h"), summary.stay(Park::Sorting).dwellH(),
         2},
        {"dwell_departure_h", Text::tr("Dwell in the departure park, h"),
         summary.stay(Park::Departure).dwellH(), 2},
        {"hump_interval_min", Text::tr("Hump interval, min"), summary.humpIntervalMin, 1},
        {"mean_wait_min", Text::tr("Mean wait, min"), summary.meanWaitMin, 1},
        {"mean_speed_mps", Text::tr("Mean release speed, m/s"), summary.meanSpeedMps, 2},
        count("violations", Text::tr("Violations"), summary.violations),
        count("close_calls", Text::tr("Close calls"), summary.closeCalls),
        count("missed_uncouplings", Text::tr("Missed uncouplings"), summary.missedUncouplings),
        count("misroutes", Text::tr("Misroutes"), summary.misroutes),
        count("catch_ups", Text::tr("Catch-ups"), summary.catchUps),
        count("overspeed_couplings", Text::tr("Overspeed couplings"), summary.overspeedCouplings),
        count("gaps", Text::tr("Gaps"), summary.gaps),
        count("stalls", Text::tr("Stalled cuts"), summary.stalls),
        count("resorted_wagons", Text::tr("Wagons re-sorted"), summary.resortedWagons),
        count("placed_cuts", Text::tr("Cuts placed by locomotive"), summary.placedCuts),
        count("settlings", Text::tr("Settlings"), summary.settlings),
        count("pull_downs", Text::tr("Pull-downs"), summary.pullDowns),
        count("removals", Text::tr("Removals to departure"), summary.removals),
        count("forced_removals", Text::tr("Removals forced by a full track"), summary.forcedRemovals),
        count("short_trains", Text::tr("Short trains"), summary.shortTrains),
        {"reserve_h", Text::tr("Reserve locomotive, h"), summary.reserveS / kSecondsPerHour, 1},
        {"fuel_kg", Text::tr("Fuel, kg"), summary.fuelKg, 1},
        {"electricity_kwh", Text::tr("Electricity, kWh"), summary.electricityKwh, 1},
        {"formation_load", Text::tr("Load of the formation locomotives"), summary.formationLoad, 2},
        {"formation_mean_queue", Text::tr("Mean formation queue, trains"), summary.formationMeanQueue, 2}};
    if (summary.formationFormulaQueue)
        list.push_back({"formation_formula_queue", Text::tr("Formation queue by the formula, trains"),
                        *summary.formationFormulaQueue, 2});

    constexpr std::array<const char*, kCostItems> kCostKeys{
        "cost_waiting",     "cost_locomotive_time", "cost_fuel",      "cost_mechanical_work", "cost_distance",
        "cost_electricity", "cost_damage",          "cost_resorting", "cost_settling",        "cost_removal",
        "cost_reserve",     "cost_short_trains",    "cost_closing"};
    const auto money = [&summary](const char* key, const Text& name, double value) {
        return Figure{key, Text::tr("%1, %2").arg(name).arg(currencyName(summary.currency)), value, 0};
    };
    for (int item = 0; item < kCostItems; ++item)
        list.push_back(
            money(kCostKeys[item], costItemName(static_cast<CostItem>(item)), summary.cost.items[item]));
    list.push_back(money("avoidable_cost", Text::tr("Avoidable cost"), summary.avoidableCost));
    list.push_back(money("cost_total", Text::tr("Total cost"), summary.cost.total()));
    return list;
}

} // namespace hirka
