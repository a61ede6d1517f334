#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/console.h"
#include "app/cli/traffic_flags.h"
#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "model/files/values.h"
#include "model/plan/pinning.h"
#include "model/plan/plan_start.h"
#include "model/plan/plan_words.h"

#include <QJsonArray>

#include <cmath>

namespace hirka::cli {
namespace {

std::optional<ClockReading> nowFrom(const Arguments& arguments)
{
    const auto words = arguments.text("now");
    if (!words)
        return std::nullopt;
    const std::optional<ClockReading> now = parseClockReading(words->toStdString());
    if (!now || !now->day || !now->second || now->yearless || now->otherDay ||
        hirka::parseNumber(words->toStdString()))
        throw InputError(
            Text::tr("%1 cannot be “%2”.").arg(Text::raw("--now")).arg(excerpt(words->toStdString())),
            Text::tr("Write a date and a time, such as 2026-03-14T08:30."));
    return now;
}

PlanStart planStartFrom(const Arguments& arguments)
{
    if (!arguments.has("standing"))
        arguments.require({"traffic"});
    requireTrafficForReadingFlags(arguments);
    const Scenario station = scenarioFrom(arguments, workingYard());
    const std::optional<ClockReading> now = nowFrom(arguments);
    const StandingTable standing = standingFrom(arguments, station);
    std::int64_t clockS = now ? clockSeconds(*now) : station.startClockS;
    RecordedTraffic traffic;
    if (const auto path = arguments.text("traffic"))
        traffic = recordedTrafficTold(arguments, *path, stationAsStanding(station, standing, clockS));
    if (!now && !traffic.trains.empty())
        clockS = traffic.trains.front().clockS;
    return startPlan(station, standing, traffic, clockS,
                     arguments.number("hours", 0.1, kMaxPlanHours).value_or(kUsualPlanHours));
}

std::vector<Pin> pinsFrom(const Arguments& arguments, const Scenario& scenario)
{
    std::vector<Pin> pins;
    for (const QString& word : arguments.text("first").value_or(QString()).split(u',', Qt::SkipEmptyParts)) {
        const std::string name = word.trimmed().toStdString();
        if (std::ranges::none_of(scenario.traffic.arrivals,
                                 [&](const Arrival& each) { return each.train.name == name; }) ||
            std::ranges::count(pins, name, &Pin::train) > 0)
            throw InputError(Text::tr("%1 cannot be “%2”.").arg(Text::raw("--first")).arg(excerpt(name)),
                             Text::tr("Name trains of the plan, each once."));
        pins.push_back({.train = name, .place = static_cast<int>(pins.size())});
    }
    return pins;
}

Value planClock(const Plan& plan, double timeS)
{
    const std::string iso = isoClock(plan.scenario.startClockS + std::llround(timeS));
    return {QString::fromStdString(iso), Text::raw(iso.substr(iso.find('T') + 1, 5))};
}

/// A breakup has a train, and park work a track. An order for the reserve has the train that it goes with.
QJsonObject stepJson(const Plan& plan, const Course& course, const PlanStep& step)
{
    const Decision& decision = step.decision;
    QJsonObject json{{"time", planClock(plan, step.timeS).json()},
                     {"kind", stepKey(step)},
                     {"reason", Value(step.reason).json()}};
    if (decision.track > 0) {
        json["track"] = decision.track;
        json["track_name"] = QString::fromStdString(plan.scenario.equipment.yard.trackName(decision.track));
    } else {
        const bool own = !step.train.empty() || course.order().empty();
        json["train"] = QString::fromStdString(own ? step.train : course.order().front());
    }
    if (step.wagons > 0)
        json["wagons"] = step.wagons;
    if (!step.destination.empty())
        json["destination"] = Value(step.destination).json();
    if (step.isBreakup()) {
        json["end"] = planClock(plan, step.endS).json();
        json["speed_mps"] = decision.release.speedMps;
        json["hump"] = humpKey(decision.release.hump);
        json["programme_mps"] = Value(decision.release.programmeMps, 2).json();
    }
    return json;
}

void reportPlanSteps(Report& report, const Plan& plan, const Course& course, const Text& title)
{
    std::vector<std::vector<Value>> rows;
    QJsonArray steps;
    for (const PlanStep& step : course.steps) {
        rows.push_back(
            {planClock(plan, step.timeS), stepWords(step, plan.scenario.equipment.yard), stepDetail(step)});
        steps.append(stepJson(plan, course, step));
    }
    report.table("", title, {{"", Text::tr("Time")}, {"", Text::tr("Step")}, {"", Text::tr("How")}}, rows);
    report.set("steps", steps);
}

void reportPlanDepartures(Report& report, const Plan& plan)
{
    std::vector<std::vector<Value>> rows;
    for (const PlannedDeparture& departure : plan.course.departures) {
        const Removal& train = departure.train;
        const PlannedDeparture* const inTurn = counterpart(plan.course, departure, plan.firstCome);
        rows.push_back({departure.destination,
                        {train.track, Text::raw(plan.scenario.equipment.yard.trackName(train.track))},
                        plan.scenario.equipment.yard.trackName(train.track),
                        train.wagons,
                        departure.closedBy.empty() ? Value() : Value(departure.closedBy),
                        planClock(plan, train.readyS),
                        planClock(plan, departure.earliestS),
                        planClock(plan, departure.latestS),
                        {departure.chance, Text::raw(std::to_string(std::lround(100 * departure.chance)))},
                        planClock(plan, train.departureS),
                        inTurn != nullptr ? planClock(plan, inTurn->train.readyS) : Value(),
                        train.departureS > plan.course.shift->timeS()});
    }
    report.table("departures", Text::tr("Outbound trains"),
                 {{"destination", Text::tr("Destination")},
                  {"track", Text::tr("Track")},
                  {"track_name", {}},
                  {"wagons", Text::tr("Wagons")},
                  {"closed_by", Text::tr("Last wagons from")},
                  {"ready", Text::tr("Ready", "an outbound train")},
                  {"ready_earliest", Text::tr("Earliest")},
                  {"ready_latest", Text::tr("Latest")},
                  {"chance", Text::tr("Chance, %")},
                  {"time", Text::tr("Departs")},
                  {"first_come_ready", Text::tr("First come")},
                  {"after_end", {}}},
                 rows);
    report.note(rows.empty() ? Text::tr("No outbound train is made up in these hours.") : spreadNote(plan));
}

void reportPlanCosts(Report& report, const Plan& plan)
{
    std::vector<std::vector<Value>> rows;
    for (const PlanFigure& figure : planFigures(plan))
        rows.push_back({figure.name, {figure.planned, figure.decimals}, {figure.firstCome, figure.decimals}});
    report.table("", Text::tr("Results"),
                 {{"", Text::tr("Figure")}, {"", Text::tr("Plan")}, {"", Text::tr("First come")}}, rows);
    report.set("currency", QString::fromStdString(plan.scenario.rates.currency));
    report.set("avoidable_cost", plan.course.summary.avoidableCost);
    if (!plan.pins.empty())
        report.add("cost_of_pins", Text::tr("Your pins cost"), {plan.costOfPins(), 0});
    Report inTurn;
    reportPlanSteps(inTurn, plan, plan.firstCome, {});
    inTurn.set("avoidable_cost", plan.firstCome.summary.avoidableCost);
    report.set("first_come", inTurn.json());
    QJsonArray left;
    for (const std::string& train : plan.course.trainsLeft) {
        left.append(QString::fromStdString(train));
        report.note(Text::tr("Train %1 is still waiting at the end.").arg(train));
    }
    report.set("trains_left", left);
}

void runPlan(const Arguments& arguments, Report& report)
{
    const std::optional<QString> out = arguments.text("out");
    if (out && out->endsWith(u".pdf", Qt::CaseInsensitive))
        throw InputError(Text::tr("A PDF with the graph of work is made in the window, on the Plan screen."),
                         Text::tr("Give a name that ends in .xlsx or .csv."));
    const PlanStart start = planStartFrom(arguments);
    for (const Fault& warning : start.warnings)
        warn(describe(warning));
    const Plan plan = [&] {
        ConsoleProgress progress(Text::tr("Making the plan"));
        return makePlan(start.scenario, pinsFrom(arguments, start.scenario),
                        {.threads = threadsFrom(arguments)}, progress);
    }();
    for (const Text& warning : plan.warnings)
        warn(warning);

    report.add("now", Text::tr("Start"), isoClock(plan.scenario.startClockS));
    report.add("hours", Text::tr("Hours"), {plan.scenario.hours, 1});
    reportPlanSteps(report, plan, plan.course, Text::tr("Steps"));
    reportPlanDepartures(report, plan);
    reportPlanCosts(report, plan);
    report.note(planDisclaimer());
    report.set("note", Value(planDisclaimer()).json());
    if (!out)
        return;
    if (out->endsWith(u".toml", Qt::CaseInsensitive))
        writeScenario(*out, plan.scenario);
    else
        exportTables(*out, planTables(plan, start.warnings));
    report.addSavedFile("file", *out);
}

Command planCommand()
{
    std::vector<Flag> flags{
        standingFlag(),
        {"traffic", "FILE",
         Text::tr("The trains that are in or announced: a table, consist telegrams, or “sample”.")},
        {"now", "TIME",
         Text::tr("When the plan starts, such as 2026-03-14T08:30; without it, as the first train arrives.")},
        {"hours", "H", Text::tr("How far to plan, h (default %1).").arg(kUsualPlanHours)},
        {"first", "TRAIN,...", Text::tr("Pin these trains to go first, in this order.")},
        {"out", "FILE", Text::tr("Save the plan as XLSX or CSV, or its hours as a scenario (.toml).")}};
    std::ranges::copy(trafficReadingFlags(), std::back_inserter(flags));
    return {
        .name = "plan",
        .summary = Text::tr("Plan the next hours from the yard as it stands."),
        .details = Text::tr("It gives the order, speed and hump for each train, the park work, and when each "
                            "outbound train is ready. Every train of the file is taken as not yet broken up. "
                            "Without a scenario it plans for the working yard. It only advises."),
        .flags = flags,
        .common = {Common::Scenario, Common::Weather, Common::Seed, Common::Threads},
        .examples = {"plan --standing sample --traffic sample --now 2026-03-14T09:45 --hours 4"},
        .ownFileExamples =
            {"plan --scenario our-station.toml --standing park.xlsx --traffic trains.txt --out plan.xlsx"},
        .run = runPlan};
}

const Registration kPlanRegistration(planCommand);

} // namespace
} // namespace hirka::cli
