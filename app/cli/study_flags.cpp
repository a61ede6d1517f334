#include "app/cli/study_flags.h"

#include "app/cli/common_flags.h"
#include "app/cli/traffic_flags.h"
#include "model/files/file_io.h"

#include <QFileInfo>
#include <QJsonArray>

namespace hirka::cli {

Policy policyFrom(const QString& words)
{
    if (words == u"advisor" || words == u"table" || !QFileInfo(words).isFile())
        return parsePolicy(words.toStdString());
    const InputFile file = readFile(words, kMaxSmallFileBytes);
    return namingFile(file.name, [&file] { return parsePolicy(file.bytes.toStdString() + "\n"); });
}

AdvisorSettings advisorFrom(const Arguments& arguments, const AdvisorSettings& otherwise)
{
    AdvisorSettings settings = otherwise;
    if (const auto effort = arguments.choice("effort", {"quick", "full"}))
        settings = *effort == 0 ? AdvisorSettings::quick() : AdvisorSettings{};
    settings.threads = threadsFrom(arguments);
    return settings;
}

StudySettings studySettingsFrom(const Arguments& arguments)
{
    StudySettings settings;
    settings.testDays = arguments.integer("days", 2, kMaxStudyDays).value_or(settings.testDays);
    settings.searchDays = arguments.integer("search-days", 2, kMaxStudyDays).value_or(settings.searchDays);
    settings.threads = threadsFrom(arguments);
    settings.advisor = advisorFrom(arguments, settings.advisor);
    return settings;
}

StudySettings studySettingsFrom(const Arguments& arguments, const Scenario& scenario)
{
    StudySettings settings = studySettingsFrom(arguments);
    if (!arguments.has("days"))
        settings.testDays = std::max(settings.testDays, recordedDayCount(scenario));
    return settings;
}

Scenario studiedScenarioFrom(const Arguments& arguments)
{
    arguments.forbidTogether("traffic", {"rate", "erlang"});
    requireTrafficForReadingFlags(arguments);
    Scenario scenario = scenarioFrom(arguments);
    if (const auto path = arguments.text("traffic"))
        return withRecordedTraffic(scenario, recordedTrainsFrom(arguments, *path, scenario));
    if (arguments.has("rate") || arguments.has("erlang")) {
        scenario.traffic.trainsPerHour = meanTrainsPerHour(scenario.traffic);
        scenario.traffic.arrivals.clear();
    }
    return scenario;
}

void applyTrafficFlags(const Arguments& arguments, Traffic& traffic)
{
    traffic.trainsPerHour =
        arguments.number("rate", kLeastTrainsPerHour, kMaxTrainsPerHour).value_or(traffic.trainsPerHour);
    traffic.erlangK = arguments.integer("erlang", 1, kMaxErlangK).value_or(traffic.erlangK);
}

Flag rateFlag()
{
    return {"rate", "N", Text::tr("Trains an hour; without it, as in the scenario.")};
}

Flag erlangFlag()
{
    return {"erlang", "K", Text::tr("Erlang order of the intervals: 1 is random, more is steadier.")};
}

Flag daysFlag()
{
    return {
        "days", "N",
        Text::tr("Unseen days on which results are measured (default %1).").arg(StudySettings{}.testDays)};
}

Flag searchDaysFlag()
{
    return {
        "search-days", "N",
        Text::tr("Days on which a search tries each table (default %1).").arg(StudySettings{}.searchDays)};
}

std::vector<Flag> withRecordedDayFlags(std::vector<Flag> flags)
{
    flags.push_back(
        {"traffic", "FILE",
         Text::tr("Recorded trains: a table, consist telegrams, or “sample” for a made-up day.")});
    std::ranges::copy(trafficReadingFlags(), std::back_inserter(flags));
    return flags;
}

bool reportRecordedDays(Report& report, const Scenario& scenario)
{
    const int days = recordedDayCount(scenario);
    if (days > 0) {
        report.add("recorded_days", Text::tr("Recorded days"), days);
        report.add("recorded_trains", Text::tr("Recorded trains"), scenario.traffic.arrivals.size());
    }
    return days > 0;
}

void reportSavingBasis(Report& report, const PolicyResult& result)
{
    report.set("saving_of", result.byAvoidableCost ? "avoidable_cost" : "cost");
    if (result.byAvoidableCost)
        report.note(
            Text::tr("Savings are shares of the avoidable cost: what a day costs above one in which no "
                     "train waits and nothing goes wrong."));
}

Value intervalValue(const Estimate& estimate, int decimals)
{
    return {QJsonArray{estimate.low(), estimate.high()},
            Text::tr("%1 to %2").arg(estimate.low(), decimals).arg(estimate.high(), decimals)};
}

Value policyValue(const Policy& policy)
{
    return {QString::fromStdString(policyKey(policy)), describe(policy)};
}

void reportPolicies(Report& report, const std::vector<PolicyResult>& results)
{
    std::vector<std::vector<Value>> rows;
    for (const PolicyResult& result : results) {
        QJsonArray speeds;
        for (const SpeedUse& use : result.speeds)
            speeds.append(QJsonObject{{"speed_mps", use.speedMps}, {"share", use.share}});
        QJsonObject items;
        for (int item = 0; item < kCostItems; ++item)
            items.insert(QLatin1String(costItemKey(static_cast<CostItem>(item))),
                         result.itemsPerDay.items[item]);
        rows.push_back({policyValue(result.policy),
                        {result.costPerDay.mean, 0},
                        intervalValue(result.costPerDay, 0),
                        {result.avoidableCostPerDay.mean, 0},
                        {result.meanWaitMin.mean, 1},
                        {result.meanSpeedMps, 2},
                        {result.violationsPerDay, 1},
                        {result.misroutesPerDay, 1},
                        {result.trainsPerDay, 1},
                        {result.lowHumpShare, 2},
                        {result.meanIntervalS, 1},
                        {result.shortIntervalsPerTrain, 2},
                        {result.meanCouplingMps, 2},
                        {result.gapMPerTrain, 0},
                        {result.overspeedCouplingsPerDay, 1},
                        {speeds, {}},
                        {items, {}},
                        intervalValue(result.avoidableCostPerDay, 0)});
    }
    report.table("policies", Text::tr("Policies"),
                 {{"policy", Text::tr("Policy")},
                  {"cost_per_day", Text::tr("Cost a day")},
                  {"cost_ci95", Text::tr("95 % interval")},
                  {"avoidable_cost_per_day", Text::tr("Avoidable")},
                  {"mean_wait_min", Text::tr("Wait, min")},
                  {"mean_speed_mps", Text::tr("Speed, m/s")},
                  {"violations_per_day", Text::tr("Violations")},
                  {"misroutes_per_day", Text::tr("Misroutes")},
                  {"trains_per_day", {}},
                  {"low_hump_share", {}},
                  {"mean_interval_s", {}},
                  {"short_intervals_per_train", {}},
                  {"mean_coupling_mps", {}},
                  {"gap_m_per_train", {}},
                  {"overspeed_couplings_per_day", {}},
                  {"speeds", {}},
                  {"cost_items_per_day", {}},
                  {"avoidable_cost_ci95", {}}},
                 rows);
}

} // namespace hirka::cli
