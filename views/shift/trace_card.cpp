#include "views/shift/trace_card.h"

#include "model/station/shift_scene.h"
#include "views/charts/chart.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"
#include "views/yard/wagon_look.h"

#include <QStackedLayout>

namespace hirka {
namespace {

QList<QPointF> tracePoints(std::span<const MotionPoint> motion, double timeS)
{
    QList<QPointF> points;
    for (const MotionPoint& point : motion) {
        if (point.timeS > timeS)
            break;
        const QPointF place(point.atM, point.speedMps);
        const QPointF step = points.isEmpty() ? place : place - points.last();
        if (points.isEmpty() || std::abs(step.x()) > 12 || std::abs(step.y()) > 0.08)
            points << place;
    }
    const MotionPoint now = motionAtTime(motion, timeS);
    return points << QPointF(now.atM, now.speedMps);
}

ChartData traceFrame(const Equipment& equipment, Hump hump)
{
    const Route& route = equipment.yard.routes.over(hump);
    ChartData data{.x = {.title = TraceCard::tr("Distance from the crest, m"),
                         .min = 0,
                         .max = route.parkOriginM() + 300},
                   .y = {.title = TraceCard::tr("Speed, m/s"), .min = 0, .max = 8},
                   .emptyText = TraceCard::tr("Each cut draws its speed here as it rolls.")};
    for (int position = 0; position < equipment.yard.brakingPositions(); ++position) {
        const Span& circuit = route.brakingPositions()[position].circuit;
        data.zones.push_back(
            {.name = TraceCard::tr("BP %1").arg(position + 1), .from = circuit.fromM, .to = circuit.toM});
    }
    data.limits = {
        {.name = TraceCard::tr("Entry limit"),
         .value = equipment.retarders.types[std::max(0, equipment.yard.brakingPositions() - 2)].maxEntryMps,
         .tone = ChartTone::Warning},
        {.name = TraceCard::tr("Coupling limit"), .value = equipment.retarders.overspeedMps}};
    return data;
}

std::vector<ChartSeries> cutTraces(const ShiftBreakup& breakup, const Yard& yard, double timeS, int markedCut)
{
    std::vector<ChartSeries> traces;
    const QString others = markedCut >= 0 ? TraceCard::tr("Other cuts") : TraceCard::tr("Cuts at rest");
    // Until the breakup is over, the chart is for the cuts that roll.
    const bool over = timeS >= breakup.result.restS;
    for (int cut = 0; cut < std::ssize(breakup.result.cuts); ++cut) {
        const std::vector<MotionPoint>& motion = breakup.result.recording->groups[cut].motion;
        if (motion.empty() || motion.front().timeS > timeS ||
            breakup.result.cuts[cut].fate >= CutFate::Placed)
            continue;
        const bool rolling = motionAtTime(motion, timeS).speedMps > 0;
        if (!rolling && cut != markedCut && !over)
            continue;
        const bool coloured = markedCut >= 0 ? cut == markedCut : rolling;
        const QString words = TraceCard::tr("Cut %1 to track %2")
                                  .arg(cut + 1)
                                  .arg(trackName(yard, breakup.result.cuts[cut].track));
        traces.push_back(
            {.name = coloured ? (markedCut >= 0 ? words : TraceCard::tr("Rolling cuts")) : others,
             .points = tracePoints(motion, timeS),
             .colour = cut,
             .tone = coloured ? ChartTone::Series : ChartTone::Muted,
             .detail = words});
    }
    std::stable_partition(traces.begin(), traces.end(),
                          [](const ChartSeries& trace) { return trace.tone == ChartTone::Muted; });
    return traces;
}

} // namespace

TraceCard::TraceCard(QWidget* parent)
    : Card(tr("Speed trace"), parent), m_pages(new QStackedLayout),
      m_chart(named(new Chart, "speedTrace", tr("Speed trace"))),
      m_operations(named(readOnlyTable({tr("Operation"), tr("Time")}), "operations",
                         tr("Operations of the locomotive")))
{
    m_operations->setFont(scaledFont(0.92));
    body()->addLayout(m_pages);
    m_pages->addWidget(m_chart);
    m_pages->addWidget(m_operations);
}

void TraceCard::showBreakup(const Equipment& equipment, const std::shared_ptr<const ShiftBreakup>& breakup,
                            double timeS, int markedCut)
{
    if (breakup != m_breakup) {
        m_breakup = breakup;
        m_listed = nullptr;
        m_drawn.reset();
    }
    if (const Interruption* interruption = breakup ? interruptionAt(breakup->result, timeS) : nullptr) {
        showOperations(*interruption, timeS);
        return;
    }
    m_listed = nullptr;
    m_pages->setCurrentWidget(m_chart);
    setTitle(tr("Speed trace"));
    setNote({});
    const std::pair moment(breakup ? std::min(timeS, breakup->result.restS) : 0, markedCut);
    if (std::exchange(m_drawn, moment) == moment)
        return;
    ChartData data = traceFrame(equipment, breakup ? breakup->options.release.hump : Hump::Main);
    if (breakup)
        data.series = cutTraces(*breakup, equipment.yard, timeS, markedCut);
    m_chart->setData(std::move(data));
}

void TraceCard::showOperations(const Interruption& interruption, double timeS)
{
    if (std::exchange(m_listed, &interruption) != &interruption) {
        setTitle(tr("Work by locomotive"));
        const QString total = formatDuration(totalSeconds(interruption.operations));
        setNote(interruption.placing ? tr("%1; variant %2, case %3")
                                           .arg(total)
                                           .arg(interruption.placing->variant)
                                           .arg(toQString(placingCaseName(interruption.placing->placingCase)))
                                     : total);
        m_operations->setRowCount(0);
        for (const ShuntOperation& operation : interruption.operations) {
            const int row =
                appendRow(m_operations, {toQString(operation.name), formatSeconds(operation.seconds)});
            m_operations->item(row, 0)->setToolTip(plainToolTip(toQString(operation.name)));
        }
        m_pages->setCurrentWidget(m_operations);
    }
    int row = 0;
    for (double endS = interruption.startS; row + 1 < m_operations->rowCount(); ++row) {
        endS += interruption.operations[row].seconds;
        if (timeS < endS)
            break;
    }
    if (row != m_operations->currentRow())
        m_operations->setCurrentCell(row, 0);
}

} // namespace hirka
