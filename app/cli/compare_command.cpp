#include "app/cli/command.h"
#include "app/cli/common_flags.h"
#include "app/cli/console.h"
#include "app/cli/study_flags.h"
#include "model/advice/optimization.h"

#include <QJsonArray>

namespace hirka::cli {
namespace {

/// The threshold rule, the best constant speed, the table of Box and Wilson, and the advisor.
std::vector<PolicyResult> compareLineUp(const Scenario& scenario, const StudySettings& settings)
{
    Optimization search;
    {
        ConsoleProgress progress(Text::tr("Searching for the best speeds"));
        search = optimize(scenario, SearchMethod::BoxWilson, settings, progress);
    }
    ConsoleProgress progress(Text::tr("Comparing policies"));
    return {search.baseline, search.bestConstant, search.found,
            comparePolicies(scenario, {Policy::advisor()}, settings, progress).front()};
}

std::vector<Policy> policiesFrom(const Arguments& arguments)
{
    std::vector<Policy> policies;
    for (const QString& word : arguments.operands())
        policies.push_back(policyFrom(word));
    return policies;
}

SweepPoint compareOnRecord(const Arguments& arguments, const Scenario& scenario,
                           const StudySettings& settings)
{
    SweepPoint point{meanTrainsPerHour(scenario.traffic), scenario.traffic.erlangK};
    if (const std::vector<Policy> policies = policiesFrom(arguments); policies.empty()) {
        point.results = compareLineUp(scenario, settings);
    } else {
        ConsoleProgress progress(Text::tr("Comparing policies"));
        point.results = comparePolicies(scenario, policies, settings, progress);
    }
    return point;
}

std::vector<SweepPoint> comparePoints(const Arguments& arguments, Scenario scenario,
                                      const StudySettings& settings)
{
    std::vector<double> rates = arguments.numbers("rate", kLeastTrainsPerHour, kMaxTrainsPerHour);
    if (rates.empty())
        rates = {meanTrainsPerHour(scenario.traffic)};
    std::vector<int> erlangKs;
    for (const QString& word :
         arguments.text("erlang").value_or(QString::number(scenario.traffic.erlangK)).split(u','))
        erlangKs.push_back(parseInteger("--erlang", word, 1, kMaxErlangK));
    if (const std::vector<Policy> policies = policiesFrom(arguments); !policies.empty()) {
        ConsoleProgress progress(Text::tr("Comparing policies"));
        return sweep(scenario, policies, rates, erlangKs, settings, progress);
    }

    scenario.traffic.arrivals.clear();
    std::vector<SweepPoint> points;
    for (const int erlangK : erlangKs) {
        for (const double rate : rates) {
            scenario.traffic.trainsPerHour = rate;
            scenario.traffic.erlangK = erlangK;
            points.push_back({rate, erlangK, compareLineUp(scenario, settings)});
        }
    }
    return points;
}

void reportPoint(Report& report, const SweepPoint& point)
{
    report.set("rate", point.trainsPerHour);
    report.set("erlang", point.erlangK);
    reportPolicies(report, point.results);
    std::vector<std::vector<Value>> rows;
    for (std::size_t later = 1; later < point.results.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
            const Estimate saving = savingPercent(point.results[later], point.results[earlier]);
            rows.push_back({policyValue(point.results[later].policy),
                            policyValue(point.results[earlier].policy),
                            {saving.mean, 2},
                            intervalValue(saving, 2)});
        }
    }
    report.table("savings", Text::tr("Savings"),
                 {{"policy", Text::tr("Policy")},
                  {"against", Text::tr("Against")},
                  {"saving_percent", Text::tr("Saving, %")},
                  {"saving_ci95", Text::tr("95 % interval")}},
                 rows);
    reportSavingBasis(report, point.results.front());
}

void runCompare(const Arguments& arguments, Report& report)
{
    const Scenario scenario = studiedScenarioFrom(arguments);
    const StudySettings settings = studySettingsFrom(arguments, scenario);
    report.add("days", Text::tr("Days"), playedDayCount(scenario, settings.testDays));
    const bool recorded = reportRecordedDays(report, scenario);
    QJsonArray points;
    for (const SweepPoint& point : recorded ? std::vector{compareOnRecord(arguments, scenario, settings)}
                                            : comparePoints(arguments, scenario, settings)) {
        Report& part = report.group(
            "", recorded ? Text::tr("Recorded days")
                         : Text::tr("%1 trains/h, K = %2").arg(point.trainsPerHour).arg(point.erlangK));
        reportPoint(part, point);
        points.append(part.json());
    }
    report.set("points", points);
}

Command compareCommand()
{
    return {.name = "compare",
            .operands = "[POLICY...]",
            .summary = Text::tr("Compare policies on the same days, at several arrival rates."),
            .details = Text::tr(
                "A policy is written as for “shift --policy”. With none, it compares the threshold rule, "
                "the best constant speed, the table of Box and Wilson, and the advisor."),
            .flags = withRecordedDayFlags(
                {{"rate", "N,N,...", rateFlag().help},
                 {"erlang", "K,K,...", erlangFlag().help},
                 daysFlag(),
                 searchDaysFlag(),
                 {"effort", "quick|full",
                  Text::tr("How hard the advisor thinks (default %1).").arg(std::string("quick"))}}),
            .common = {Common::Scenario, Common::Weather, Common::Seed, Common::Threads},
            .examples = {"compare constant:1.7 table --rate 1,2 --days 20",
                         "compare --rate 0.9,1.5,2 --days 200",
                         "compare idle table --traffic sample --scenario working-yard --days 2"},
            .run = runCompare};
}

const Registration kCompareRegistration(compareCommand);

} // namespace
} // namespace hirka::cli
