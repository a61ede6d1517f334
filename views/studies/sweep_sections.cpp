#include "views/studies/sweep_sections.h"

#include "model/lab/published_sweep.h"
#include "views/common/format.h"
#include "views/studies/policy_sections.h"
#include "views/studies/study_controls.h"
#include "views/studies/study_pages.h"

#include <set>

namespace hirka {
namespace {

const std::vector<double>& thesisSpeedsMps()
{
    static const std::vector<double> speedsMps = ThresholdRule().speedsMps;
    return speedsMps;
}

std::optional<PublishedFlow> publishedFor(const SweepPoint& point, const Policy& policy,
                                          const ThresholdRule& rule)
{
    if (policy.kind == Policy::Kind::Constant)
        return publishedFlow(point.erlangK, point.trainsPerHour, policy.speedsMps.front());
    if (policy.kind == Policy::Kind::Table &&
        (policy.speedsMps.empty() ? rule.speedsMps : policy.speedsMps) == thesisSpeedsMps())
        return publishedFlow(point.erlangK, point.trainsPerHour);
    return std::nullopt;
}

/// The figures of tables 5.3 and 5.4 are too many for one table on a screen.
enum class FlowPart : std::uint8_t { Queue, Quality };

void addFlowColumns(ResultData& table, FlowPart part)
{
    if (part == FlowPart::Queue) {
        table.addColumnPair(SweepPage::tr("Mean speed, m/s"));
        table.addColumnPair(SweepPage::tr("Mean wait, min"),
                            SweepPage::tr("How long a ready train waits for the hump."));
        table.addColumnPair(SweepPage::tr("Mean interval, s"),
                            SweepPage::tr("The time between two cuts on the switch that parts them."));
    } else {
        table.addColumnPair(SweepPage::tr("Under 3 s"), SweepPage::tr("Intervals under 3 s in 20 trains."));
        table.addColumnPair(SweepPage::tr("Coupling, m/s"));
        table.addColumnPair(SweepPage::tr("Mean gap, m"),
                            SweepPage::tr("A cut that stops short of the standing wagons leaves a gap."));
    }
}

void addFlowCells(ResultRow& row, FlowPart part, const PolicyResult& ours,
                  const std::optional<PublishedFlow>& published)
{
    const auto add = [&](double value, auto field, int decimals) {
        row.cells.emplace_back(value, decimals);
        row.cells.emplace_back(published ? std::optional<double>((*published).*field) : std::nullopt,
                               decimals);
    };
    if (part == FlowPart::Queue) {
        add(ours.meanSpeedMps, &PublishedFlow::meanSpeedMps, 2);
        add(ours.meanWaitMin.mean, &PublishedFlow::meanWaitMin, 1);
        add(ours.meanIntervalS, &PublishedFlow::meanIntervalS, 1);
    } else {
        add(ours.shortIntervalsPerTrain * kPublishedSweepTrains, &PublishedFlow::shortIntervals, 0);
        add(ours.meanCouplingMps, &PublishedFlow::meanCouplingMps, 2);
        add(ours.meanGapM, &PublishedFlow::meanGapM, 0);
    }
}

ResultData trafficTable(const QString& title)
{
    return {.title = title,
            .columns = {{QStringLiteral("K"), StudyControls::erlangHelp()}, {SweepPage::tr("Trains/h")}},
            .textColumns = 0};
}

ResultRow trafficRow(const SweepPoint& point)
{
    return {{{point.erlangK, 0}, {point.trainsPerHour, 2}}};
}

/// A line with its 95 % band for each K, and the published figures as marks of the same colour.
template <typename Ours>
ChartData chartOverRate(const SweepResults& results, const QString& title, const QString& yTitle, Ours ours,
                        double PublishedFlow::*field)
{
    ChartData chart{.title = title, .x = {SweepPage::tr("Arrivals, trains/h")}, .y = {yTitle}};
    std::set<int> erlangKs;
    for (const SweepPoint& point : results.points)
        erlangKs.insert(point.erlangK);
    int colour = 0;
    for (const int erlangK : erlangKs) {
        ChartSeries line{QStringLiteral("K = %1").arg(erlangK), {}, ChartSeries::Kind::Line, colour++};
        ChartSeries band{.name = line.name,
                         .kind = ChartSeries::Kind::Band,
                         .colour = line.colour,
                         .detail = SweepPage::tr("95 % interval")};
        ChartSeries marks{
            SweepPage::tr("%1, thesis").arg(line.name), {}, ChartSeries::Kind::Scatter, line.colour};
        for (const SweepPoint& point : results.points) {
            if (point.erlangK != erlangK)
                continue;
            const Estimate value = ours(point.results[0]);
            line.points.append({point.trainsPerHour, value.mean});
            if (value.halfWidth > 0) {
                band.points.append({point.trainsPerHour, std::max(value.low(), 0.0)});
                band.upper.append(value.high());
            }
            if (const auto published = publishedFor(point, point.results[0].policy, results.rule))
                marks.points.append({point.trainsPerHour, (*published).*field});
        }
        if (line.points.size() == 1)
            line.kind = ChartSeries::Kind::MarkedLine;
        for (const ChartSeries& series : {line, band, marks}) {
            if (!series.points.isEmpty())
                chart.series.push_back(series);
        }
    }
    return chart;
}

ResultData speedUseTable(const SweepResults& results)
{
    const Policy& policy = results.points.front().results[0].policy;
    const bool asPublished =
        policy.kind == Policy::Kind::Table && publishedFor(results.constants, policy, results.rule);
    std::set<double> speedsMps;
    if (asPublished)
        speedsMps.insert(thesisSpeedsMps().begin(), thesisSpeedsMps().end());
    for (const SweepPoint& point : results.points) {
        for (const auto& [speedMps, share] : speedShares(point.results[0]))
            speedsMps.insert(speedMps);
    }
    ResultData table = trafficTable(SweepPage::tr("Trains at each speed, % (table 5.2)"));
    for (const double speedMps : speedsMps) {
        if (asPublished)
            table.addColumnPair(formatSpeed(speedMps));
        else
            table.columns.push_back({formatSpeed(speedMps, 2)});
    }
    for (const SweepPoint& point : results.points) {
        ResultRow& row = table.rows.emplace_back(trafficRow(point));
        const std::optional<PublishedFlow> published = publishedFor(point, policy, results.rule);
        std::map<double, double> shares = speedShares(point.results[0]);
        std::size_t column = 0;
        for (const double speedMps : speedsMps) {
            row.cells.emplace_back(100 * shares[speedMps], 0);
            if (asPublished)
                row.cells.emplace_back(
                    published
                        ? std::optional(100.0 * published->trainsBySpeed.at(column++) / kPublishedSweepTrains)
                        : std::nullopt,
                    0);
        }
    }
    return table;
}

ResultData flowTable(const SweepResults& results, FlowPart part)
{
    ResultData table = trafficTable(part == FlowPart::Queue
                                        ? SweepPage::tr("The station at each traffic (table 5.4)")
                                        : SweepPage::tr("Quality of the work at each traffic (table 5.4)"));
    addFlowColumns(table, part);
    for (const SweepPoint& point : results.points)
        addFlowCells(table.rows.emplace_back(trafficRow(point)), part, point.results[0],
                     publishedFor(point, point.results[0].policy, results.rule));
    return table;
}

ResultData constantSpeedTable(const SweepResults& results, FlowPart part)
{
    ResultData table{part == FlowPart::Queue
                         ? SweepPage::tr("Constant speeds at 2 trains/h and K = 2 (table 5.3)")
                         : SweepPage::tr("Quality of the work at those speeds (table 5.3)"),
                     {{SweepPage::tr("Policy")}}};
    addFlowColumns(table, part);
    for (const PolicyResult& result : results.constants.results) {
        table.rows.push_back({{toQString(describe(result.policy))}});
        addFlowCells(table.rows.back(), part, result,
                     publishedFor(results.constants, result.policy, results.rule));
    }
    return table;
}

} // namespace

std::vector<StudySection> sweepSections(const SweepResults& results)
{
    const QString caution =
        SweepPage::tr("The thesis's figures are those of the published yard.") + ' ' +
        SweepPage::tr(
            "Each published figure rests on only 20 trains, so compare the trend rather than the digits.");
    const auto wait = [](const PolicyResult& result) { return result.meanWaitMin; };
    const auto speed = [](const PolicyResult& result) { return Estimate{result.meanSpeedMps}; };
    return {
        {.title = SweepPage::tr("Waiting and speed"),
         .explanation = caution,
         .charts = {chartOverRate(results, SweepPage::tr("Waiting"), SweepPage::tr("Mean wait, min"), wait,
                                  &PublishedFlow::meanWaitMin),
                    chartOverRate(results, SweepPage::tr("Release speed"), SweepPage::tr("Mean speed, m/s"),
                                  speed, &PublishedFlow::meanSpeedMps)},
         .wideTables = true},
        {.title = SweepPage::tr("Speeds used"), .explanation = caution, .tables = {speedUseTable(results)}},
        {.title = SweepPage::tr("Constant speeds"),
         .explanation = caution,
         .tables = {constantSpeedTable(results, FlowPart::Queue),
                    constantSpeedTable(results, FlowPart::Quality)}},
        {.title = SweepPage::tr("At each traffic"),
         .explanation = caution,
         .tables = {flowTable(results, FlowPart::Queue)}},
        {.title = SweepPage::tr("Quality of the work"),
         .explanation = caution,
         .tables = {flowTable(results, FlowPart::Quality)}}};
}

} // namespace hirka
