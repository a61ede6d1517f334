#include "views/debrief/debrief_charts.h"

#include "model/files/wording.h"

namespace hirka {
namespace {

ChartAxis shiftClockAxis(const Scenario& scenario)
{
    return {
        .title = toQString(Text::tr("Time")), .min = clockValue(scenario, 0), .kind = ChartAxis::Kind::Clock};
}

QString moneyTitle(const Text& title, const Scenario& scenario)
{
    return toQString(title.arg(currencyName(scenario.rates.currency)));
}

/// The second shift of a chart is dashed, so that the first shows through where they agree.
ChartSeries shiftSeries(const NamedShift& named, const ChartData& chart)
{
    return {.name = named.name,
            .points = {{clockValue(*named.scenario, 0), 0}},
            .kind = chart.series.empty() ? ChartSeries::Kind::Line : ChartSeries::Kind::Dashed};
}

/// Thousands of marks would be slow to draw, and would hide the large ones.
void keepLargest(QList<QPointF>& points)
{
    constexpr int kMostMarks = 150;
    std::stable_sort(points.begin(), points.end(), [](QPointF a, QPointF b) { return a.y() > b.y(); });
    points = points.mid(0, kMostMarks);
    std::stable_sort(points.begin(), points.end(), [](QPointF a, QPointF b) { return a.x() < b.x(); });
}

} // namespace

std::vector<NamedShift> withAdvisor(const ShownShift& shift)
{
    std::vector<NamedShift> shifts{{toQString(Text::tr("This shift")), &shift.scenario, &shift.log.curves}};
    if (const ShownScore* verdict = shift.verdict())
        shifts.push_back({toQString(Text::tr("Advisor")), &shift.scenario, &verdict->advisorCurves});
    return shifts;
}

double clockValue(const Scenario& scenario, double timeS)
{
    return static_cast<double>(scenario.startClockS) + timeS;
}

ChartData lossChart(const ShownShift& shift)
{
    const Scenario& played = shift.scenario;
    ChartData chart{.title = toQString(Text::tr("Timeline of decisions")),
                    .x = shiftClockAxis(played),
                    .y = {.title = moneyTitle(Text::tr("Loss, %1"), played), .min = 0},
                    .secondY = {.title = moneyTitle(Text::tr("Sum, %1"), played), .min = 0},
                    .emptyText = toQString(Text::tr("The advisor has not weighed these decisions yet."))};
    if (!shift.review || shift.review->decisions.empty()) {
        chart.x.max = clockValue(played, std::max(shift.log.curves.endS, 60.0));
        chart.y.max = 100;
        return chart;
    }
    using Kind = ChartSeries::Kind;
    ChartSeries sum{.name = toQString(Text::tr("Sum so far")),
                    .points = {{clockValue(played, 0), 0}},
                    .kind = Kind::Steps,
                    .tone = ChartTone::Muted,
                    .onSecondAxis = true};
    ChartSeries releases{.name = toQString(Text::tr("Release speed")), .kind = Kind::Scatter, .colour = 0};
    ChartSeries parkWork{.name = toQString(Text::tr("Other orders")), .kind = Kind::Scatter, .colour = 1};
    for (std::size_t index = 0; index < shift.review->decisions.size(); ++index) {
        const DecisionRecord& record = shift.session.decisions[index];
        const QPointF loss(clockValue(played, record.timeS), shift.review->decisions[index].loss.mean);
        if (loss.y() == 0)
            continue;
        (record.request.kind == Request::Kind::Release || record.request.kind == Request::Kind::Signal
             ? releases
             : parkWork)
                .points
            << loss;
        sum.points << loss + QPointF(0, sum.points.back().y());
    }
    sum.points << QPointF(clockValue(played, shift.log.curves.endS), sum.points.back().y());
    keepLargest(releases.points);
    keepLargest(parkWork.points);
    chart.series = {sum, releases, parkWork};
    return chart;
}

ChartData queueChart(const std::vector<NamedShift>& shifts)
{
    ChartData chart{
        .title = toQString(Text::tr("Queue")),
        .x = shiftClockAxis(*shifts.front().scenario),
        .y = {.title = toQString(Text::tr("Trains present")), .min = 0, .kind = ChartAxis::Kind::Count}};
    for (const NamedShift& named : shifts) {
        const Scenario& scenario = *named.scenario;
        ChartSeries series = shiftSeries(named, chart);
        const auto stepTo = [&](double timeS, double trains) {
            series.points << QPointF(clockValue(scenario, timeS), series.points.back().y())
                          << QPointF(clockValue(scenario, timeS), trains);
        };
        for (const ShiftSample& sample : named.curves->samples)
            stepTo(sample.timeS, sample.trainsPresent);
        stepTo(named.curves->endS, series.points.back().y());
        chart.series.push_back(series);
    }
    return chart;
}

ChartData costChart(const std::vector<NamedShift>& shifts)
{
    ChartData chart{.title = toQString(Text::tr("Cost")),
                    .x = shiftClockAxis(*shifts.front().scenario),
                    .y = {.title = moneyTitle(Text::tr("Cost, %1"), *shifts.front().scenario), .min = 0}};
    for (const NamedShift& named : shifts) {
        const Scenario& scenario = *named.scenario;
        ChartSeries series = shiftSeries(named, chart);
        for (const ShiftSample& sample : named.curves->samples)
            series.points << QPointF(clockValue(scenario, sample.timeS), sample.cost);
        series.points << QPointF(clockValue(scenario, named.curves->endS), named.curves->cost);
        chart.series.push_back(series);
    }
    return chart;
}

} // namespace hirka
