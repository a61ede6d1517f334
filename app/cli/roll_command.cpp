#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/console.h"
#include "model/rolling/roll_samples.h"

namespace hirka::cli {
namespace {

std::vector<Wagon> wagonsToRoll(const Arguments& arguments, const Scenario& scenario)
{
    arguments.forbidTogether("runner", {"wagon", "mass", "w0"});
    Wagon wagon;
    if (const auto runner = arguments.choice("runner", {"very-poor", "poor", "good", "very-good"})) {
        wagon = designRunner(static_cast<Runner>(*runner), scenario.runners);
    } else {
        wagon.type = wagonTypeFrom(arguments).value_or(WagonType::Gondola);
        wagon.grossT = arguments.number("mass", kMinGrossT, kMaxGrossT)
                           .value_or(scenario.equipment.stock.spec(wagon.type).tareT);
        wagon.w0 = arguments.number("w0", 0, kMaxW0);
    }
    Faults faults;
    faults.add(wagonFaults(wagon));
    faults.throwIfAny();
    std::vector<Wagon> wagons(arguments.integer("count", 1, kMaxTrainWagons).value_or(1), wagon);
    return wagons;
}

void reportLandmarks(const Route& route, const Roll& roll, Report& report)
{
    std::vector<std::vector<Value>> rows;
    const auto addPlace = [&](const Text& name, double atM) {
        if (const auto point = motionAtPlace(roll.motion, atM); point && atM >= roll.releaseM)
            rows.push_back({name, {atM, 1}, {point->timeS, 1}, {point->speedMps, 2}});
    };
    addPlace(Text::tr("Leaves the train"), roll.releaseM);
    int number = 0;
    for (const BrakingPosition& position : route.brakingPositions())
        addPlace(Text::tr("Braking position %1").arg(++number), position.circuit.fromM);
    addPlace(Text::tr("Design point"), route.designPointM());
    report.table("passes", Text::tr("On the way"),
                 {{"place", Text::tr("Place")},
                  {"at_m", Text::tr("From the crest, m")},
                  {"time_s", Text::tr("Time, s")},
                  {"speed_mps", Text::tr("Speed, m/s")}},
                 rows);
}

void reportOneRoll(const Route& route, const Cut& cut, const Roll& roll, Report& report)
{
    report.add("w0", Text::tr("Basic resistance w0, N/kN"), {cut.w0, 2});
    report.add("run_m", Text::tr("Run, m"), {roll.runM, 1});
    report.add("time_s", Text::tr("Time, s"), {roll.motion.back().timeS, 1});
    report.add("reaches_design_point", Text::tr("Reaches the design point"),
               roll.runM >= route.designPointM());
    report.set("ran_out", roll.ranOut);
    if (roll.ranOut)
        report.note(Text::tr("The cut is still moving where the route ends."));
    reportLandmarks(route, roll, report);

    Report& energy = report.group("energy_m", Text::tr("Energy heights, m"));
    energy.add("start", Text::tr("At the release"), {roll.energy.startM, 3});
    energy.add("drop", Text::tr("Gained from the drop"), {roll.energy.dropM, 3});
    energy.add("basic", Text::tr("Lost to basic resistance"), {roll.energy.basicM, 3});
    energy.add("plan", Text::tr("Lost on switches and curves"), {roll.energy.planM, 3});
    energy.add("air", Text::tr("Lost to air and wind"), {roll.energy.airM, 3});
    energy.add("snow", Text::tr("Lost to snow"), {roll.energy.snowM, 3});
    energy.add("end", Text::tr("Left at the end"), {roll.energy.endM, 3});
}

void runRollCommand(const Arguments& arguments, Report& report)
{
    const Scenario scenario = scenarioFrom(arguments, RouteUse::Rolling);
    const Release release = releaseFrom(arguments);
    const Route& route = scenario.equipment.yard.routes.over(release.hump);
    const Stock& stock = scenario.equipment.stock;
    const std::vector<Wagon> wagons = wagonsToRoll(arguments, scenario);
    const int threads = threadsFrom(arguments);
    const auto samples = arguments.integer("samples", 1, 1'000'000'000);

    report.heading(conditionsTitle(arguments, scenario.weather));
    report.add("wagon", Text::tr("Wagon type"),
               {wagonTypeKey(wagons.front().type), wagonTypeName(wagons.front().type)});
    report.add("wagons", Text::tr("Wagons"), wagons.size());
    report.add("mass_t", Text::tr("Mass, t"), {massT(wagons), 1});
    if (!samples) {
        const Cut cut(wagons, stock);
        reportOneRoll(route, cut, rollFreely(route, cut, scenario.weather, release.speedMps), report);
        return;
    }
    if (wagons.front().w0)
        warn(Text::tr("w0 is given, so every sample is the same. Leave it out to draw it by weight."));
    const RollStatistics runs = rollSamples(route, wagons, stock, scenario.weather, release.speedMps,
                                            {.samples = *samples, .seed = scenario.seed, .threads = threads});
    report.add("samples", Text::tr("Samples"), *samples);
    report.add("mean_run_m", Text::tr("Mean run, m"), {runs.meanRunM, 1});
    report.add("sigma_run_m", Text::tr("Standard deviation, m"), {runs.sigmaRunM, 1});
    report.add("least_run_m", Text::tr("Shortest run, m"), {runs.leastRunM, 1});
    report.add("reach_probability", Text::tr("Probability of reaching the design point"),
               {runs.reachProbability, 5});
}

Command rollCommand()
{
    return {.name = "roll",
            .summary = Text::tr("Roll one cut down the hump, unbraked."),
            .details = Text::tr("The run is the place of the first axle when the cut stops, from the crest."),
            .flags = {{"wagon", "TYPE", Text::tr("gondola (default), covered, flat, tank or hopper.")},
                      {"count", "N", Text::tr("Wagons in the cut (default 1).")},
                      {"mass", "T", Text::tr("Gross mass of each wagon, t (default: empty).")},
                      {"w0", "W", Text::tr("Basic resistance, N/kN (default: the mean for the weight).")},
                      {"runner", "NAME", Text::tr("A design runner: very-poor, poor, good or very-good.")},
                      {"samples", "N", Text::tr("Roll N times, drawing w0 by weight each time.")}},
            .common = {Common::Hump, Common::Speed, Common::Weather, Common::Seed, Common::Threads,
                       Common::Scenario},
            .examples = {"roll --runner very-poor --speed 1.2 --wind 5 --wind-angle 30",
                         "roll --wagon tank --count 3 --mass 80 --w0 1.2",
                         "roll --mass 25 --wind 7 --samples 100000 --json"},
            .run = runRollCommand};
}

const Registration kRollRegistration(rollCommand);

} // namespace
} // namespace hirka::cli
