#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/console.h"
#include "app/cli/task_flags.h"
#include "model/braking/braking_table.h"
#include "model/braking/plan_trials.h"

#include <QJsonArray>

namespace hirka::cli {
namespace {

PlanRequest planRequestFrom(const Arguments& arguments, int positions)
{
    QStringList keys;
    for (int method = 0; method < kPlanMethods; ++method)
        keys << QLatin1String(planMethodKey(static_cast<PlanMethod>(method)));
    PlanRequest request{.method = static_cast<PlanMethod>(arguments.choice("method", keys).value_or(0)),
                        .eachRetarder = arguments.has("each-retarder"),
                        .threads = threadsFrom(arguments)};
    if (const auto position = arguments.integer("position", 1, positions))
        request.position = *position - 1;
    if (request.eachRetarder && request.method == PlanMethod::Best)
        throw InputError(Text::tr("--each-retarder needs an exact method."),
                         Text::tr("Choose one of: %1.").arg(keys.mid(1).join(u", ").toStdString()));
    return request;
}

/// An entry for each cut and retarder.
QJsonArray planJson(const BreakupTask& task, const RetarderPlan& plan)
{
    QJsonArray entries;
    for (int cut = 0; cut < std::ssize(plan.result.cuts); ++cut) {
        for (const int position : plan.positions()) {
            const CutResult& about = plan.result.cuts[cut];
            for (int retarder = 0; retarder < task.retarderCount(cut, position); ++retarder) {
                const TimedBraking& timed = plan.control.plan[cut][position][retarder];
                const TimeBand band = bandOf(timed);
                entries.append(QJsonObject{{"cut", cut + 1},
                                           {"position", position + 1},
                                           {"retarder", retarder + 1},
                                           {"stage", timed.stage},
                                           {"highest_stage", about.highestStage},
                                           {"from_s", band.fromS},
                                           {"to_s", band.toS}});
            }
        }
    }
    return entries;
}

void reportPlanTable(const BreakupTask& task, const RetarderPlan& plan, int position, Report& report)
{
    const BrakingTable table = brakingTable(task, plan, position);
    std::vector<Column> columns;
    for (const Text& title : table.columns)
        columns.push_back({"", title});
    std::vector<std::vector<Value>> rows;
    for (const auto& cells : table.rows) {
        std::vector<Value>& row = rows.emplace_back();
        for (const BrakingCell& cell : cells)
            row.push_back(cell.number ? Value(*cell.number, cell.decimals) : Value(cell.words));
    }
    report.table("", table.title, columns, rows);
}

void reportPlanTrials(const PlanTrials& trials, Report& report)
{
    Report& part = report.group("random_w0", Text::tr("Under random w0"));
    part.add("trials", Text::tr("Trials"), trials.trials);
    const auto addOutcome = [&](const char* key, const Text& title, const TrialOutcome& outcome) {
        Report& figures = part.group(key, title);
        figures.add("mean_objective", Text::tr("Mean objective"), {outcome.objective, 2});
        figures.add("mean_misroutes", Text::tr("Mean misroutes"), {outcome.misroutes, 2});
        figures.add("mean_gaps", Text::tr("Mean gaps"), {outcome.gaps, 2});
        figures.add("safe_share", Text::tr("Share of safe breakups"), {outcome.safeShare, 2});
    };
    addOutcome("plan", Text::tr("Following the plan"), trials.planned);
    addOutcome("automatic", Text::tr("Automatic control"), trials.automatic);
}

void runRetardersCommand(const Arguments& arguments, Report& report)
{
    const Scenario scenario = scenarioFrom(arguments);
    const BreakupTask task = taskFrom(arguments, scenario);
    const PlanRequest request = planRequestFrom(arguments, task.brakingPositions());
    const int trials = arguments.integer("trials", 0, 100'000).value_or(kDefaultTrials);
    ConsoleProgress progress(planMethodName(request.method));
    const RetarderPlan plan = planRetarders(task, request, progress);
    const std::optional<double> safeMps = highestSafeSpeedMps(task, progress);

    const BreakupTotals& totals = plan.result.totals;
    report.heading(conditionsTitle(arguments, scenario.weather));
    report.add("method", Text::tr("Method"), {planMethodKey(request.method), planMethodName(request.method)});
    report.add("cuts", Text::tr("Cuts"), totals.cuts);
    report.add("objective", Text::tr("Objective"), plan.objective);
    report.add("proven", Text::tr("Proven to be the least"), plan.proven);
    report.add("catch_ups", Text::tr("Catch-ups"), totals.catchUps);
    report.add("entry_overspeeds", Text::tr("Entry overspeeds"), totals.entryOverspeeds);
    report.add("overspeed_couplings", Text::tr("Overspeed couplings"), totals.overspeedCouplings);
    report.add("misroutes", Text::tr("Misroutes"), totals.misroutes);
    report.add("gaps", Text::tr("Gaps"), totals.gaps);
    report.add("min_interval_s", Text::tr("Smallest interval, s"),
               totals.intervals > 0 ? Value(totals.minIntervalS, 1) : Value());
    report.add("plans_tried", Text::tr("Plans tried"), plan.tried);
    report.add("highest_safe_speed_mps", Text::tr("Highest safe release speed, m/s"), {safeMps, 2});
    reportIncidents(plan.result, task.equipment.yard, report);
    report.set("plan", planJson(task, plan));
    for (const int position : plan.positions())
        reportPlanTable(task, plan, position, report);
    if (trials > 0)
        reportPlanTrials(tryUnderRandomW0(task, plan.control, trials, request.threads, progress), report);
}

Command retardersCommand()
{
    std::vector<Flag> flags = taskFlags();
    flags.insert(
        flags.end(),
        {{"position", "N", Text::tr("Plan only this braking position; the others stay automatic.")},
         {"method", "NAME",
          Text::tr("best (default) is a quick search. full, directed and bound are exact: full "
                   "enumeration, directed enumeration, and branch and bound.")},
         {"each-retarder", "", Text::tr("Let the retarders of a position differ freely in stage and time.")},
         {"trials", "N", Text::tr("Breakups under random w0 that try the plan (default 50).")}});
    return {.name = "retarders",
            .summary = Text::tr("Plan the stage and braking time for each cut and retarder."),
            .details =
                Text::tr("The objective is the sum of catch-ups, entry overspeeds and overspeed couplings, "
                         "at the expected w0 and with no exit-speed error."),
            .flags = flags,
            .common = {Common::Hump, Common::Speed, Common::Weather, Common::Seed, Common::Threads,
                       Common::Scenario},
            .examples = {"retarders --speed 1.7", "retarders --cuts 10 --position 2 --method bound",
                         "retarders --cuts 2 --position 2 --method full --json"},
            .run = runRetardersCommand};
}

const Registration kRetardersRegistration(retardersCommand);

} // namespace
} // namespace hirka::cli
