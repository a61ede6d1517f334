#include "views/lab/comparison_charts.h"

#include "model/lab/traces.h"
#include "views/common/format.h"

namespace hirka {
namespace {

constexpr double kIntervalBinS = 2;
constexpr double kCouplingBinMps = 0.1;
constexpr double kProfileStepM = 5;
constexpr double kBeforeCrestM = 50;

const Route& shownRoute(const HumpComparison& comparison, Hump hump)
{
    return comparison.trial.scenario.equipment.yard.routes.over(hump);
}

ChartData overDistance(const Route& route, const Text& title, const Text& yTitle)
{
    ChartData chart{.title = toQString(title),
                    .x = {toQString(Text::tr("Distance from the crest, m")), -kBeforeCrestM},
                    .y = {toQString(yTitle)}};
    for (const BrakingPosition& position : route.brakingPositions()) {
        chart.zones.push_back({toQString(Text::tr("BP %1").arg(chart.zones.size() + 1)),
                               position.circuit.fromM, position.circuit.toM});
    }
    return chart;
}

/// A long train is shown by an even choice of its cuts: more curves cannot be read, and are slow to draw.
std::vector<int> drawnCuts(int count)
{
    constexpr int kMostDrawn = 50;
    std::vector<int> cuts(std::min(count, kMostDrawn));
    for (int drawn = 0; drawn < std::ssize(cuts); ++drawn)
        cuts[drawn] = drawn * count / static_cast<int>(cuts.size());
    return cuts;
}

ChartSeries profileLine(const Route& route, double toM, const QString& humpName, Hump hump)
{
    ChartSeries line = humpLine({}, hump);
    line.name = toQString(Text::tr("Profile"));
    line.detail = humpName;
    line.tone = ChartTone::Muted;
    for (int step = 0; step * kProfileStepM - kBeforeCrestM <= toM; ++step) {
        const double atM = step * kProfileStepM - kBeforeCrestM;
        line.points.append({atM, railHeightM(route, atM)});
    }
    return line;
}

template <typename Values>
ChartData humpHistogram(const HumpComparison& comparison, const HumpNames& names, Values values,
                        double binWidth)
{
    ChartData chart{.y = {.title = toQString(Text::tr("Cuts")), .kind = ChartAxis::Kind::Count}};
    for (const Hump hump : comparison.humps()) {
        ChartSeries bars = humpLine(names, hump);
        bars.kind = ChartSeries::Kind::Bars;
        bars.points = histogramPoints(values(comparison.over(hump).breakup), binWidth);
        chart.series.push_back(bars);
    }
    return chart;
}

ChartAxis pushTimeAxis(const HumpComparison& comparison)
{
    const double endS = std::max(comparison.over(Hump::Main).breakup.totals.durationS,
                                 comparison.over(Hump::Low).breakup.totals.durationS);
    return {toQString(Text::tr("Time, s")), 0, endS};
}

} // namespace

HumpNames publishedHumpNames()
{
    return {toQString(Text::tr("Main hump")), toQString(Text::tr("Low hump"))};
}

ChartSeries humpLine(const HumpNames& names, Hump hump)
{
    return {.name = names[static_cast<int>(hump)],
            .kind = hump == Hump::Main ? ChartSeries::Kind::Line : ChartSeries::Kind::Dashed,
            .colour = static_cast<int>(hump)};
}

MotionCharts motionCharts(const HumpComparison& comparison, const HumpNames& names, std::optional<int> cut)
{
    const Route& main = shownRoute(comparison, Hump::Main);
    MotionCharts charts{overDistance(main, Text::tr("Speed over distance"), Text::tr("Speed, m/s")),
                        overDistance(main, Text::tr("Time over distance"), Text::tr("Time, s")),
                        overDistance(main, Text::tr("Energy height"), Text::tr("Above the design point, m"))};
    charts.speed.y.min = 0;
    charts.speed.limits = {
        {toQString(Text::tr("Coupling limit")), comparison.trial.scenario.equipment.retarders.overspeedMps}};
    charts.energy.limits = {
        {toQString(Text::tr("Design point")), main.designPointM(), true, ChartTone::Muted}};
    const int count = static_cast<int>(comparison.trial.train.cuts.size());
    const std::vector<int> cuts = cut ? std::vector{*cut} : drawnCuts(count);
    if (!cut && std::ssize(cuts) < count) {
        for (ChartData* chart : {&charts.speed, &charts.time, &charts.energy})
            chart->title = toQString(
                Text::tr("%1 (cuts: %2 of %3)").arg(chart->title.toStdString()).arg(cuts.size()).arg(count));
    }
    double furthestM = main.designPointM();
    for (const Hump hump : comparison.humps()) {
        for (const int shown : cuts) {
            ChartSeries line = humpLine(names, hump);
            line.detail = toQString(Text::tr("Cut %1").arg(shown + 1));
            for (ChartData* chart : {&charts.speed, &charts.time, &charts.energy})
                chart->series.push_back(line);
            for (const TracePoint& point : cutTrace(comparison, hump, shown)) {
                charts.speed.series.back().points.append({point.atM, point.speedMps});
                charts.time.series.back().points.append({point.atM, point.timeS});
                charts.energy.series.back().points.append({point.atM, point.energyHeightM});
                furthestM = std::max(furthestM, point.atM);
            }
        }
    }
    for (const Hump hump : comparison.humps())
        charts.energy.series.push_back(
            profileLine(shownRoute(comparison, hump), furthestM, names[static_cast<int>(hump)], hump));
    return charts;
}

ChartData trainSpeedChart(const HumpComparison& comparison, const HumpNames& names)
{
    ChartData chart{
        .title = toQString(Text::tr("Train speed")),
        .x = pushTimeAxis(comparison),
        .y = {toQString(Text::tr("Speed, m/s"))},
        .limits = {{toQString(Text::tr("Set speed")), comparison.trial.speedMps, false, ChartTone::Muted}}};
    for (const Hump hump : comparison.humps()) {
        ChartSeries& line = chart.series.emplace_back(humpLine(names, hump));
        for (const MotionPoint& point : comparison.over(hump).breakup.recording->locomotive)
            line.points.append({point.timeS, point.speedMps});
    }
    return chart;
}

ChartData notchChart(const HumpComparison& comparison, const HumpNames& names)
{
    ChartData chart{.title = toQString(Text::tr("Controller notch; −1 is braking")),
                    .x = pushTimeAxis(comparison),
                    .y = {.title = toQString(Text::tr("Notch")), .kind = ChartAxis::Kind::Count},
                    .emptyText =
                        toQString(Text::tr("At a constant speed there is no driver. Choose a locomotive."))};
    for (const Hump hump : comparison.humps()) {
        const BreakupResult& breakup = comparison.over(hump).breakup;
        ChartSeries& line = chart.series.emplace_back(humpLine(names, hump));
        line.kind = ChartSeries::Kind::Steps;
        for (const DriverAction& action : breakup.recording->driver)
            line.points.append({action.timeS, action.braking ? -1.0 : action.notch});
        if (!line.points.isEmpty())
            line.points.append(
                {std::max(breakup.totals.durationS, line.points.last().x()), line.points.last().y()});
    }
    return chart;
}

ChartData intervalChart(const HumpComparison& comparison, const HumpNames& names)
{
    ChartData chart = humpHistogram(comparison, names, neighbourIntervalsS, kIntervalBinS);
    chart.title = toQString(Text::tr("Intervals on dividing switches"));
    chart.x = {toQString(Text::tr("Interval to the cut ahead, s"))};
    chart.limits = {{toQString(Text::tr("Time to throw a switch")),
                     comparison.trial.scenario.equipment.retarders.switchThrowS, true}};
    chart.emptyText = toQString(Text::tr("No two cuts of this train part at a switch."));
    return chart;
}

ChartData couplingChart(const HumpComparison& comparison, const HumpNames& names)
{
    ChartData chart = humpHistogram(comparison, names, couplingSpeedsMps, kCouplingBinMps);
    chart.title = toQString(Text::tr("Coupling speeds"));
    chart.x = {toQString(Text::tr("Coupling speed, m/s"))};
    chart.limits = {{toQString(Text::tr("Coupling limit")),
                     comparison.trial.scenario.equipment.retarders.overspeedMps, true}};
    chart.emptyText = toQString(Text::tr("No cut of this train reaches standing wagons."));
    return chart;
}

} // namespace hirka
