#include "views/studies/policy_sections.h"

#include "views/common/format.h"
#include "views/studies/study_pages.h"

#include <cmath>
#include <set>

namespace hirka {
namespace {

QString policyName(const PolicyResult& result)
{
    return toQString(describe(result.policy));
}

ChartData dayCostChart(const std::vector<PolicyResult>& results, const std::string& currency)
{
    ChartData chart{.title = ComparePage::tr("Saving day by day"),
                    .x = {ComparePage::tr("Day"), 0.5, static_cast<double>(results[0].dayCosts.size()) + 0.5,
                          ChartAxis::Kind::Count},
                    .y = {ComparePage::tr("Saving, %1").arg(toQString(currencyName(currency)))},
                    .limits = {{ComparePage::tr("Baseline"), 0, false, ChartTone::Muted}},
                    .emptyText = ComparePage::tr("Tick two or more policies to compare them.")};
    for (int policy = 1; policy < std::ssize(results); ++policy) {
        ChartSeries line{policyName(results[policy]), {}, ChartSeries::Kind::MarkedLine, policy};
        for (int day = 0; day < std::ssize(results[policy].dayCosts); ++day)
            line.points.append(
                {day + 1.0, results[0].comparedDayCosts()[day] - results[policy].comparedDayCosts()[day]});
        chart.series.push_back(line);
    }
    return chart;
}

/// A column for each policy.
ResultData tableAcrossPolicies(const QString& title, const std::vector<PolicyResult>& results)
{
    ResultData table{title, {{ComparePage::tr("Figure")}}};
    for (const PolicyResult& result : results)
        table.columns.push_back({policyName(result)});
    return table;
}

template <typename Figure>
ResultRow rowAcrossPolicies(const QString& name, int decimals, const std::vector<PolicyResult>& results,
                            Figure figure)
{
    ResultRow row{{name}};
    for (const PolicyResult& result : results)
        row.cells.emplace_back(std::invoke(figure, result), decimals);
    return row;
}

StudySection costItemSection(const std::vector<PolicyResult>& results, const std::string& currency)
{
    ResultData table = tableAcrossPolicies(
        ComparePage::tr("Cost per day, %1").arg(toQString(currencyName(currency))), results);
    for (int index = 0; index < kCostItems; ++index) {
        table.rows.push_back(rowAcrossPolicies(
            toQString(costItemName(static_cast<CostItem>(index))), 0, results,
            [index](const PolicyResult& result) { return result.itemsPerDay.items[index]; }));
    }
    table.rows.push_back(
        rowAcrossPolicies(ComparePage::tr("Total"), 0, results,
                          [](const PolicyResult& result) { return result.costPerDay.mean; }));
    table.rows.back().strong = true;
    if (results.front().byAvoidableCost)
        table.rows.push_back(
            rowAcrossPolicies(ComparePage::tr("Of which avoidable"), 0, results,
                              [](const PolicyResult& result) { return result.avoidableCostPerDay.mean; }));
    return {.title = ComparePage::tr("Where the money goes"), .tables = {table}};
}

ChartData speedUseChart(const std::vector<PolicyResult>& results)
{
    std::set<double> speedsMps;
    for (const PolicyResult& result : results) {
        for (const auto& [speedMps, share] : speedShares(result))
            speedsMps.insert(speedMps);
    }
    ChartData chart{.title = ComparePage::tr("Speeds used"),
                    .x = {ComparePage::tr("Release speed, m/s")},
                    .y = {ComparePage::tr("Trains, %")}};
    for (const double speedMps : speedsMps)
        chart.x.categories << formatNumber(speedMps, 2);
    for (const PolicyResult& result : results) {
        ChartSeries bars{policyName(result), {}, ChartSeries::Kind::Bars};
        for (const auto& [speedMps, share] : speedShares(result))
            bars.points.append(
                {static_cast<double>(std::distance(speedsMps.begin(), speedsMps.find(speedMps))),
                 100 * share});
        chart.series.push_back(bars);
    }
    return chart;
}

StudySection qualitySection(const std::vector<PolicyResult>& results)
{
    ResultData table = tableAcrossPolicies(ComparePage::tr("Quality of the work"), results);
    table.rows = {
        rowAcrossPolicies(ComparePage::tr("Mean speed, m/s"), 2, results, &PolicyResult::meanSpeedMps),
        rowAcrossPolicies(ComparePage::tr("Over the low hump, %"), 0, results,
                          [](const PolicyResult& result) { return 100 * result.lowHumpShare; }),
        rowAcrossPolicies(ComparePage::tr("Mean interval, s"), 1, results, &PolicyResult::meanIntervalS),
        rowAcrossPolicies(ComparePage::tr("Violations per day"), 1, results, &PolicyResult::violationsPerDay),
        rowAcrossPolicies(ComparePage::tr("Misroutes per day"), 2, results, &PolicyResult::misroutesPerDay),
        rowAcrossPolicies(ComparePage::tr("Overspeed couplings per day"), 1, results,
                          &PolicyResult::overspeedCouplingsPerDay),
        rowAcrossPolicies(ComparePage::tr("Gaps per train, m"), 0, results, &PolicyResult::gapMPerTrain)};
    return {.title = table.title, .tables = {table}, .charts = {speedUseChart(results)}, .wideTables = true};
}

} // namespace

std::map<double, double> speedShares(const PolicyResult& result)
{
    const double stepsPerMps = result.policy.kind == Policy::Kind::Advisor ? 10 : 1e6;
    std::map<double, double> shares;
    for (const SpeedUse& use : result.speeds)
        shares[std::round(use.speedMps * stepsPerMps) / stepsPerMps] += use.share;
    return shares;
}

QString formatEstimate(const Estimate& estimate, int decimals)
{
    return formatNumber(estimate.mean, decimals) + QStringLiteral(" ± ") +
           formatNumber(estimate.halfWidth, decimals);
}

ResultColumn comparedCostColumn(const PolicyResult& result, const std::string& currency)
{
    const QString money = toQString(currencyName(currency));
    if (!result.byAvoidableCost)
        return {ComparePage::tr("Cost per day, %1").arg(money)};
    return {
        ComparePage::tr("Avoidable cost per day, %1").arg(money),
        ComparePage::tr("Savings are shares of the avoidable cost: what a day costs above one in which no "
                        "train waits and nothing goes wrong.")};
}

ResultData policyCostTable(const std::vector<PolicyResult>& results, const std::string& currency)
{
    const ResultColumn halfWidth{QStringLiteral("±"), ComparePage::tr("95 % interval"), true};
    ResultData table{
        ComparePage::tr("Policies on the same days"),
        {{ComparePage::tr("Policy")},
         comparedCostColumn(results.front(), currency),
         halfWidth,
         {ComparePage::tr("Saving, %"),
          ComparePage::tr("On the first policy, from the differences day by day.")},
         halfWidth,
         {ComparePage::tr("Mean wait, min"), ComparePage::tr("How long a ready train waits for the hump.")},
         halfWidth,
         {ComparePage::tr("Violations per day"),
          ComparePage::tr("A cut was released faster than the signal's rules allow it.")},
         {ComparePage::tr("Against the baseline"),
          ComparePage::tr("There is no clear difference while the interval of the saving holds zero. More "
                          "days may show one.")}}};
    for (const PolicyResult& result : results) {
        const Estimate saving = savingPercent(result, results.front());
        const QString verdict = result.violationsPerDay > 0 ? ComparePage::tr("breaks the rules")
                                : table.rows.empty()        ? QStringLiteral("–")
                                : saving.low() > 0          ? ComparePage::tr("cheaper")
                                : saving.high() < 0         ? ComparePage::tr("dearer")
                                                            : ComparePage::tr("no clear difference");
        table.rows.push_back({{policyName(result),
                               {result.comparedCostPerDay().mean, 0},
                               {result.comparedCostPerDay().halfWidth, 0},
                               {saving.mean, 1},
                               {saving.halfWidth, 1},
                               {result.meanWaitMin.mean, 1},
                               {result.meanWaitMin.halfWidth, 1},
                               {result.violationsPerDay, 1},
                               verdict}});
    }
    return table;
}

std::vector<StudySection> comparisonSections(const std::vector<PolicyResult>& results,
                                             const std::string& currency)
{
    return {
        {.title = ComparePage::tr("Cost"),
         .explanation = ComparePage::tr(
             "Every policy meets the same trains. The first is the baseline, and ± is the 95 % interval."),
         .tables = {policyCostTable(results, currency)},
         .charts = {dayCostChart(results, currency)},
         .wideTables = true},
        costItemSection(results, currency),
        qualitySection(results)};
}

} // namespace hirka
