#include "views/lab/programme_charts.h"

#include "views/common/format.h"

namespace hirka {
namespace {

std::vector<ChartLimit> signalLimits(const HumpSignal& signal, bool vertical)
{
    std::vector<ChartLimit> limits;
    for (const Aspect aspect : {Aspect::Yellow, Aspect::YellowGreen, Aspect::Green}) {
        if (signal.inUse)
            limits.push_back(
                {toQString(aspectName(aspect)), signal.speedMps(aspect), vertical, ChartTone::Muted});
    }
    return limits;
}

void addCutSpeeds(ChartData& chart, const ReleaseMeans& means, const Text& name, int colour)
{
    ChartSeries set{toQString(Text::tr("%1: set").arg(name)), {}, ChartSeries::Kind::Line, colour};
    ChartSeries real{toQString(Text::tr("%1: real").arg(name)), {}, ChartSeries::Kind::Scatter, colour};
    for (int cut = 0; cut < std::ssize(means.realMps); ++cut) {
        const double setMps = means.release.cutSpeedMps(cut);
        set.points << QPointF(cut + 0.55, setMps) << QPointF(cut + 1.45, setMps);
        if (const std::optional<double> realMps = means.realMps[cut])
            real.points.append({cut + 1.0, *realMps});
    }
    chart.series.insert(chart.series.end(), {set, real});
}

} // namespace

std::array<SafetyCount, 4> safetyCounts()
{
    return {{{Text::tr("Violations"), Text::tr("A cut was released faster than the signal's rules allow it."),
              &BreakupTotals::violations, &ReleaseMeans::violations},
             {Text::tr("Close calls"),
              Text::tr("Two cuts parted at a switch with less time between them than is safe."),
              &BreakupTotals::closeCalls, &ReleaseMeans::closeCalls},
             {Text::tr("Missed uncouplings"),
              Text::tr("The uncoupler was too late, and the train had to stop and draw back."),
              &BreakupTotals::missedUncouplings, &ReleaseMeans::missedUncouplings},
             {Text::tr("Misroutes"),
              Text::tr("The switch could not be thrown in time, and the cut followed the one ahead."),
              &BreakupTotals::misroutes, &ReleaseMeans::misroutes}}};
}

ChartData cutSpeedChart(const ProgrammeComparison& comparison, const HumpSignal& signal)
{
    const auto cuts = static_cast<double>(comparison.programme.realMps.size());
    ChartData chart{.title = toQString(Text::tr("Speed of each cut at the crest")),
                    .x = {toQString(Text::tr("Cut")), 0.5, cuts + 0.5, ChartAxis::Kind::Count},
                    .y = {toQString(Text::tr("Speed, m/s"))},
                    .limits = signalLimits(signal, false)};
    addCutSpeeds(chart, comparison.programme, Text::tr("Programme", "of speeds, in the lab"), 0);
    addCutSpeeds(chart, comparison.steady, Text::tr("Steady", "speed, in the lab"), 1);
    return chart;
}

ResultData programmeTable(const ProgrammeComparison& comparison)
{
    ResultData table{
        toQString(Text::tr("Means for one breakup")),
        {{toQString(Text::tr("Figure"))},
         {toQString(
             Text::tr("Steady %1").arg(formatSpeed(comparison.steady.release.speedMps, 2).toStdString()))},
         {toQString(Text::tr("Programme", "of speeds, in the lab"))},
         {toQString(Text::tr("Change")), toQString(Text::tr("The second column less the first."))}}};
    const auto add = [&](const Text& name, const Text& help, double ReleaseMeans::*figure, int decimals) {
        const double steady = comparison.steady.*figure;
        const double programme = comparison.programme.*figure;
        table.rows.push_back({{toQString(name),
                               {steady, decimals},
                               {programme, decimals},
                               {formatSigned(programme - steady, decimals), programme - steady}},
                              table.rows.empty(),
                              toQString(help)});
    };
    add(Text::tr("From the first cut to the last, s"), {}, &ReleaseMeans::firstToLastS, 0);
    for (const SafetyCount& count : safetyCounts())
        add(count.name, count.help, count.mean, 2);
    return table;
}

QString programmeVerdict(const ProgrammeComparison& comparison)
{
    const auto& [programme, steady] = comparison;
    const double saving = steady.firstToLastS > 0 ? 1 - programme.firstToLastS / steady.firstToLastS : 0;
    const std::string speed = formatSpeed(steady.release.speedMps, 2).toStdString();
    const Text unlike = saving > 0 ? Text::tr("The programme takes %1 less time than a steady %2.")
                                   : Text::tr("The programme takes %1 more time than a steady %2.");
    QString verdict = toQString(std::abs(saving) < 0.005
                                    ? Text::tr("The programme takes as long as a steady %1.").arg(speed)
                                    : unlike.arg(formatPercent(std::abs(saving)).toStdString()).arg(speed));
    if (steady.violations > 0)
        verdict += ' ' + toQString(Text::tr("That speed breaks the signal's rules."));
    return verdict;
}

std::array<ChartData, 4> safetyCharts(std::span<const ReleaseMeans> sweep, const HumpSignal& signal)
{
    std::array<ChartData, 4> charts;
    const std::array counts = safetyCounts();
    for (std::size_t index = 0; index < charts.size(); ++index) {
        ChartSeries line{
            .kind = ChartSeries::Kind::MarkedLine, .colour = 0, .detail = toQString(counts[index].name)};
        double most = 0;
        for (const ReleaseMeans& means : sweep) {
            line.points.append({means.release.speedMps, means.*counts[index].mean});
            most = std::max(most, line.points.last().y());
        }
        charts[index] = {.title = line.detail,
                         .x = {toQString(Text::tr("Steady speed, m/s")), 0.75, 2.75},
                         // The room above is for the names of the aspects.
                         .y = {toQString(Text::tr("Mean for a train")), 0, std::max(1.0, 1.2 * most)},
                         .series = {line},
                         .limits = signalLimits(signal, true)};
    }
    return charts;
}

} // namespace hirka
