#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/task_flags.h"
#include "model/files/track_wording.h"
#include "model/hump/programme.h"

namespace hirka::cli {
namespace {

void reportBreakupTotals(const BreakupTotals& totals, Report& report)
{
    const auto interval = [&](double seconds) { return totals.intervals > 0 ? Value(seconds, 1) : Value(); };
    report.add("cuts", Text::tr("Cuts"), totals.cuts);
    report.add("wagons", Text::tr("Wagons"), totals.wagons);
    report.add("mass_t", Text::tr("Mass, t"), {totals.massT, 0});
    report.add("duration_s", Text::tr("Duration, s"), {totals.durationS, 0});
    report.add("first_to_last_s", Text::tr("From the first cut to the last, s"), {totals.firstToLastS, 0});
    report.add("min_interval_s", Text::tr("Smallest interval, s"), interval(totals.minIntervalS));
    report.add("mean_interval_s", Text::tr("Mean interval, s"), interval(totals.meanIntervalS));
    report.add("violations", Text::tr("Violations"), totals.violations);
    report.add("close_calls", Text::tr("Close calls"), totals.closeCalls);
    report.add("missed_uncouplings", Text::tr("Missed uncouplings"), totals.missedUncouplings);
    report.add("misroutes", Text::tr("Misroutes"), totals.misroutes);
    report.add("catch_ups", Text::tr("Catch-ups"), totals.catchUps);
    report.add("entry_overspeeds", Text::tr("Entry overspeeds"), totals.entryOverspeeds);
    report.add("overspeed_couplings", Text::tr("Overspeed couplings"), totals.overspeedCouplings);
    report.add("gaps", Text::tr("Gaps"), totals.gaps);
    report.add("gap_length_m", Text::tr("Length of gaps, m"), {totals.gapLengthM, 0});
    report.add("stalls", Text::tr("Stalled cuts"), totals.stalls);
    report.add("placed_cuts", Text::tr("Cuts placed by locomotive"), totals.placedCuts);
    report.set("too_heavy", totals.tooHeavy);
    report.add("work_tkm", Text::tr("Tractive work, tf·km"), {totals.work.tractionTkm, 2});
    report.add("fuel_kg", Text::tr("Fuel, kg"), {totals.fuelKg, 2});
    report.add("air_m3", Text::tr("Retarder air, m³"), {totals.airM3, 1});
    report.add("electricity_kwh", Text::tr("Electricity, kWh"), {totals.electricityKwh, 2});
}

Value cutFateValue(CutFate fate)
{
    switch (fate) {
    case CutFate::Coupled:
        return {"coupled", Text::tr("coupled")};
    case CutFate::StoppedShort:
        return {"stopped_short", Text::tr("stopped short")};
    case CutFate::CaughtUp:
        return {"caught_up", Text::tr("caught up")};
    case CutFate::Placed:
        return {"placed", Text::tr("placed")};
    case CutFate::Held:
        return {"held", Text::tr("held")};
    }
    return {};
}

void reportCutTable(const BreakupResult& result, const Yard& yard, Report& report)
{
    std::vector<std::vector<Value>> rows;
    for (const CutResult& cut : result.cuts) {
        std::vector<Value> row{rows.size() + 1,
                               cut.wagons,
                               {cut.massT, 0},
                               {cut.w0, 2},
                               {cut.track, Text::raw(yard.trackName(cut.track))},
                               cut.actualTrack,
                               {cut.releaseS, 1},
                               {cut.releaseMps, 2}};
        row.push_back(cut.orderedMps > 0 ? Value(cut.orderedMps, 2) : Value());
        for (const BrakingPass& pass : cut.braking) {
            row.push_back(pass.stage > 0 ? Value(pass.wantedMps, 2) : Value());
            row.push_back(pass.reached ? Value(pass.exitMps, 2) : Value());
        }
        const bool struck = cut.fate == CutFate::Coupled || cut.fate == CutFate::CaughtUp;
        row.push_back(cutFateValue(cut.fate));
        row.push_back(struck ? Value(cut.couplingMps, 2) : Value());
        row.push_back(cut.fate == CutFate::StoppedShort ? Value(cut.gapM, 0) : Value());
        rows.push_back(std::move(row));
    }
    report.table("cut_results", Text::tr("Cuts, with the exit speed from each braking position in m/s"),
                 {{"cut", Text::tr("Cut")},
                  {"wagons", Text::tr("Wagons")},
                  {"mass_t", Text::tr("Mass, t")},
                  {"w0", Text::raw("w0")},
                  {"track", Text::tr("Track")},
                  {"actual_track"},
                  {"release_s"},
                  {"release_mps"},
                  {"ordered_mps", Text::tr("Set, m/s")},
                  {"wanted_1_mps"},
                  {"exit_1_mps", Text::tr("Exit %1").arg(1)},
                  {"wanted_2_mps"},
                  {"exit_2_mps", Text::tr("Exit %1").arg(2)},
                  {"wanted_3_mps"},
                  {"exit_3_mps", Text::tr("Exit %1").arg(3)},
                  {"outcome", Text::tr("Outcome")},
                  {"coupling_mps", Text::tr("Impact, m/s")},
                  {"gap_m", Text::tr("Gap, m")}},
                 rows);
}

void reportInterruptions(const BreakupResult& result, const Yard& yard, Report& report)
{
    std::vector<std::vector<Value>> rows;
    for (const Interruption& stop : result.interruptions)
        rows.push_back(
            {{stop.startS, 1}, withTrackNames(describe(stop), yard), {totalSeconds(stop.operations), 1}});
    report.table("interruptions", Text::tr("Work by locomotive"),
                 {{"time_s", Text::tr("Time, s")},
                  {"description", Text::tr("Event")},
                  {"seconds", Text::tr("Duration, s")}},
                 rows);
}

void reportFuelAndCost(const BreakupTask& task, const BreakupTotals& totals, const Rates& rates,
                       Report& report)
{
    const auto fuelBy = [&](FuelMethod method) {
        return Value(totals.work.fuelKg[static_cast<int>(method)], 2);
    };
    Report& fuel = report.group("fuel_by_method_kg", Text::tr("Fuel by each method, kg"));
    fuel.add("diesel_power", Text::tr("1. Diesel power"), fuelBy(FuelMethod::DieselPower));
    fuel.add("notch", Text::tr("2. Time on each notch"), fuelBy(FuelMethod::ByNotch));
    fuel.add("generator_work", Text::tr("3. Generator work"), fuelBy(FuelMethod::GeneratorWork));
    fuel.add("tractive_work", Text::tr("4. Tractive work"), fuelBy(FuelMethod::TractiveWork));

    const Cost cost = breakupCost(totals, task.equipment.pushing.locomotive.massT, rates);
    Report& items =
        report.group("cost", Text::tr("Cost at the scenario's rates, %1").arg(currencyName(rates.currency)));
    for (int index = 0; index < kCostItems; ++index) {
        const auto item = static_cast<CostItem>(index);
        if (belongsToBreakup(item))
            items.add(costItemKey(item), costItemName(item), {cost[item], 2});
    }
    items.add("", Text::tr("Total"), {cost.total(), 2});
    report.set("cost_total", cost.total());
}

/// The release that --programme asks for.
Release programmeFrom(const Arguments& arguments, const BreakupTask& task)
{
    const Hump hump = task.options.release.hump;
    const std::optional<QString> word = arguments.text("programme");
    if (word != u"advised" && word != u"steady")
        return programmed(task.train, arguments.numbers("programme", kMinReleaseMps, kMaxReleaseMps), hump);
    const SortingList list(task.equipment, task.train, task.park, task.options.weather);
    const AdvisedProgramme advised = list.advisedProgramme(hump);
    return word == u"advised" ? advised.release : list.fastestSteady(advised);
}

void runBreakupCommand(const Arguments& arguments, Report& report)
{
    const Scenario scenario = scenarioFrom(arguments);
    arguments.forbidTogether("programme", {"speed"});
    BreakupTask task = taskFrom(arguments, scenario);
    if (arguments.has("programme"))
        task.options.release = programmeFrom(arguments, task);
    const BreakupResult result = task.run();
    report.heading(conditionsTitle(arguments, scenario.weather, task.options.release));
    report.set("speed_mps", task.options.release.speedMps);
    reportBreakupTotals(result.totals, report);
    reportCutTable(result, task.equipment.yard, report);
    reportIncidents(result, task.equipment.yard, report);
    reportInterruptions(result, task.equipment.yard, report);
    reportFuelAndCost(task, result.totals, scenario.rates, report);
}

Command breakupCommand()
{
    std::vector<Flag> flags = taskFlags();
    flags.push_back(
        {"programme", "V,V,…|advised|steady",
         Text::tr(
             "A speed for each cut, m/s; the advised ones; or the fastest single speed that is as safe.")});
    return {.name = "breakup",
            .summary = Text::tr("Break up one train under automatic retarder control."),
            .details = Text::tr("Intervals are those on the switches that part two cuts. Wagons stand in the "
                                "sorting park up to the aim points of the train file."),
            .flags = flags,
            .common = {Common::Hump, Common::Speed, Common::Weather, Common::Seed, Common::Scenario},
            .examples = {"breakup --speed 1.7 --sigma 0", "breakup --hump low --push chme3 --json",
                         "breakup --scenario working-yard --programme advised"},
            .ownFileExamples = {"breakup --train our-train.txt --hump our-yard.hump"},
            .run = runBreakupCommand};
}

const Registration kBreakupRegistration(breakupCommand);

} // namespace
} // namespace hirka::cli
