#include "model/station/shift_log.h"

#include "model/base/units.h"

namespace hirka {

std::vector<Figure> figures(const ShiftSummary& summary)
{
    const auto count = [](const char* key, Text name, int value) {
        return Figure{key, std::move(name), static_cast<double>(value), 0};
    };
    std::vector<Figure> list{
        {"hours", Text::tr("Length of the shift, h"), summary.elapsedS / kSecondsPerHour, 2},
        count("trains_arrived", Text::tr("Trains arrived"), summary.trainsArrived),
        count("trains", Text::tr("Trains broken up"), summary.trains),
        count("wagons_in", Text::tr("Wagons in"), summary.wagonsIn),
        count("wagons_at_start", Text::tr("Wagons in the park at the start"), summary.wagonsAtStart),
        count("wagons_departed", Text::tr("Wagons departed"), summary.wagonsDeparted),
        count("wagons_in_yard", Text::tr("Wagons in the yard"), summary.wagonsInYard),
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
        count("removals", Text::tr("Removals to departure"), summary.removals),
        count("forced_removals", Text::tr("Removals forced by a full track"), summary.forcedRemovals),
        {"fuel_kg", Text::tr("Fuel, kg"), summary.fuelKg, 1},
        {"electricity_kwh", Text::tr("Electricity, kWh"), summary.electricityKwh, 1},
        {"formation_load", Text::tr("Load of the formation locomotives"), summary.formationLoad, 2},
        {"formation_mean_queue", Text::tr("Mean formation queue, trains"), summary.formationMeanQueue, 2}};
    if (summary.formationFormulaQueue)
        list.push_back({"formation_formula_queue", Text::tr("Formation queue by the formula, trains"),
                        *summary.formationFormulaQueue, 2});

    constexpr std::array<const char*, kCostItems> kCostKeys{
        "cost_waiting",     "cost_locomotive_time", "cost_fuel",      "cost_mechanical_work", "cost_distance",
        "cost_electricity", "cost_damage",          "cost_resorting", "cost_settling",        "cost_removal"};
    for (int item = 0; item < kCostItems; ++item)
        list.push_back({kCostKeys[item], Text::tr("%1, UAH").arg(costItemName(static_cast<CostItem>(item))),
                        summary.cost.items[item], 0});
    list.push_back({"cost_total", Text::tr("Total cost, UAH"), summary.cost.total(), 0});
    return list;
}

} // namespace hirka
