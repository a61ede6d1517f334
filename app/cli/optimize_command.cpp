#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/console.h"
#include "app/cli/study_flags.h"
#include "model/advice/optimization.h"
#include "model/files/file_io.h"
#include "model/files/wording.h"

namespace hirka::cli {
namespace {

Value factorsValue(const Factors& factors, int decimals)
{
    return {std::vector(factors.begin(), factors.end()), decimals};
}

void reportTrials(Report& report, const char* key, const Text& title, const std::vector<FactorTrial>& trials,
                  const Text& currency)
{
    std::vector<std::vector<Value>> rows;
    rows.reserve(trials.size());
    for (const FactorTrial& trial : trials)
        rows.push_back(
            {factorsValue(trial.coded, 2), factorsValue(trial.speedsMps, 2), {trial.costPerDay, 0}});
    report.table(key, title,
                 {{"coded", {}},
                  {"speeds_mps", Text::tr("Speeds, m/s")},
                  {"cost_per_day", Text::tr("%1 a day").arg(currency)}},
                 rows);
}

void reportRegression(Report& report, const char* key, const Text& title, const Regression& regression)
{
    std::vector<std::vector<Value>> rows;
    rows.reserve(regression.terms.size());
    for (const RegressionTerm& term : regression.terms)
        rows.push_back(
            {term.name, {term.coefficient, 1}, {term.standardError, 1}, {term.t, 2}, term.significant});
    report.table(key, title,
                 {{"term", Text::tr("Term")},
                  {"coefficient", Text::tr("Coefficient")},
                  {"standard_error", Text::tr("Standard error")},
                  {"t", Text::raw("t")},
                  {"significant", Text::tr("Significant")}},
                 rows);
    report.note(Text::tr("A term is significant above t = %1. R² = %2.")
                    .arg(regression.criticalT, 2)
                    .arg(regression.rSquared, 3));
}

void reportBoxWilson(Report& report, const BoxWilson& study, const Text& currency)
{
    reportTrials(report, "factorial", Text::tr("1. Full factorial"), study.factorial, currency);
    reportRegression(report, "first_order", Text::tr("2. Regression"), study.firstOrder);
    reportTrials(report, "descent", Text::tr("3. Steepest descent"), study.descent, currency);
    report.note(study.stopReason);
    reportTrials(report, "composite", Text::tr("4. Trials around the best point"), study.composite, currency);
    reportRegression(report, "second_order", Text::tr("5. Second-order fit"), study.secondOrder);
}

void reportSearchSteps(Report& report, const char* key, const Text& title,
                       const std::vector<SearchStep>& steps, const Text& currency)
{
    std::vector<std::vector<Value>> rows;
    rows.reserve(steps.size());
    for (const SearchStep& step : steps)
        rows.push_back({{step.speedsMps, 2}, {step.costPerDay, 0}});
    report.table(
        key, title,
        {{"speeds_mps", Text::tr("Speeds, m/s")}, {"cost_per_day", Text::tr("%1 a day").arg(currency)}},
        rows);
}

void reportSavings(Report& report, const Optimization& result, const Text& currency)
{
    report.add("speeds_mps", Text::tr("Speeds at 1, 2, 3, and 4 or more ready trains, m/s"),
               {result.found.policy.speedsMps, 2});
    report.add("cost_per_day", Text::tr("Cost a day, %1").arg(currency), {result.found.costPerDay.mean, 0});
    const auto addAvoidable = [&](const char* key, const PolicyResult& policy) {
        if (policy.byAvoidableCost)
            report.add(key, Text::tr("Of which avoidable"), {policy.avoidableCostPerDay.mean, 0});
    };
    addAvoidable("avoidable_cost_per_day", result.found);
    report.add("baseline", Text::tr("Baseline: the threshold rule"), policyValue(result.baseline.policy));
    report.add("baseline_cost_per_day", Text::tr("Its cost a day, %1").arg(currency),
               {result.baseline.costPerDay.mean, 0});
    addAvoidable("baseline_avoidable_cost_per_day", result.baseline);
    report.add("saving_percent", Text::tr("Saving against it, %"), {result.savingPercent.mean, 2});
    report.add("saving_ci95", Text::tr("95 % interval"), intervalValue(result.savingPercent, 2));
    report.add("best_constant_mps", Text::tr("Best constant speed, m/s"),
               {result.bestConstant.policy.speedsMps.front(), 1});
    report.add("best_constant_cost_per_day", Text::tr("Its cost a day, %1").arg(currency),
               {result.bestConstant.costPerDay.mean, 0});
    addAvoidable("best_constant_avoidable_cost_per_day", result.bestConstant);
    report.add("saving_on_constant_percent", Text::tr("Saving against it, %"),
               {result.savingOnConstantPercent.mean, 2});
    report.add("saving_on_constant_ci95", Text::tr("95 % interval"),
               intervalValue(result.savingOnConstantPercent, 2));
    reportSavingBasis(report, result.found);
    report.note(
        Text::tr("The thesis reports %1 % at 0.9 trains/h, but prints neither its rates nor its baseline.")
            .arg(kPublishedSavingPercent));
}

void runOptimize(const Arguments& arguments, Report& report)
{
    Scenario scenario = studiedScenarioFrom(arguments);
    applyTrafficFlags(arguments, scenario.traffic);
    const auto method =
        static_cast<SearchMethod>(arguments.choice("method", {"box-wilson", "best"}).value_or(0));
    const StudySettings settings = studySettingsFrom(arguments, scenario);
    ConsoleProgress progress(Text::tr("Searching for the best speeds"));
    const Optimization result = optimize(scenario, method, settings, progress);
    const Text currency = currencyName(scenario.rates.currency);

    if (result.boxWilson)
        reportBoxWilson(report.group("box_wilson", Text::tr("The method of Box and Wilson")),
                        *result.boxWilson, currency);
    else
        reportSearchSteps(report, "improvements", Text::tr("Better tables, as the search met them"),
                          result.improvements, currency);
    reportSearchSteps(report, "constant_speeds", Text::tr("Constant speeds"), result.constantSpeeds,
                      currency);
    if (scenario.accounts.wholeStay)
        report.note(Text::tr("The search prices only the hump's work and the wait for it, so its figures are "
                             "neither a day's whole cost nor its avoidable cost."));
    reportPolicies(report, {result.baseline, result.bestConstant, result.found});
    const int days = playedDayCount(scenario, settings.testDays);
    report.heading(Text::tr("On %n day(s) that the search never saw", nullptr, days));
    report.set("days", days);
    reportRecordedDays(report, scenario);
    reportSavings(report, result, currency);
    if (const auto path = arguments.text("out")) {
        const Text note = Text::tr("Found for %1 trains/h and K = %2.")
                              .arg(meanTrainsPerHour(scenario.traffic))
                              .arg(scenario.traffic.erlangK);
        saveAtomically(*path, QByteArray::fromStdString(
                                  policyFileText(result.found.policy, toQString(note).toStdString())));
        report.addSavedFile("file", *path);
    }
}

Command optimizeCommand()
{
    return {
        .name = "optimize",
        .summary = Text::tr("Find the cheapest release speed for each length of the queue."),
        .details =
            Text::tr("“box-wilson” is the thesis's method, step by step; “best” is a wider search of rising "
                     "tables. The saving is measured on days that the search never saw."),
        .flags = withRecordedDayFlags(
            {rateFlag(),
             erlangFlag(),
             {"method", "box-wilson|best", Text::tr("The search (default box-wilson).")},
             daysFlag(),
             searchDaysFlag(),
             {"out", "FILE", Text::tr("Save the table as a policy file, for “shift --policy”.")}}),
        .common = {Common::Scenario, Common::Weather, Common::Seed, Common::Threads},
        .examples = {"optimize --rate 0.9 --erlang 2", "optimize --rate 2 --method best --out rush.policy"},
        .run = runOptimize};
}

const Registration kOptimizeRegistration(optimizeCommand);

} // namespace
} // namespace hirka::cli
