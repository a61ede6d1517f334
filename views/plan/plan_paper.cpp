#include "views/plan/plan_paper.h"

#include "model/plan/pinning.h"
#include "model/plan/plan_words.h"
#include "views/charts/pdf_report.h"
#include "views/common/format.h"
#include "views/plan/plan_results.h"

namespace hirka {
namespace {

QString paperTitle()
{
    return toQString(Text::tr("Plan for the next hours"));
}

void writeSteps(PdfReport& pdf, const Plan& plan)
{
    QList<QStringList> rows;
    for (const PlanStep& step : plan.course.steps) {
        const QString words = toQString(stepWords(step, plan.scenario.equipment.yard));
        rows << QStringList{
            formatClock(plan.scenario.startClockS, step.timeS),
            isPinned(plan.pins, step) ? toQString(Text::tr("%1 (pinned)").arg(words.toStdString())) : words,
            toQString(stepDetail(step)), toQString(step.reason)};
    }
    pdf.heading(toQString(Text::tr("Steps")));
    pdf.table({toQString(Text::tr("Time")), toQString(Text::tr("Step")), toQString(Text::tr("How")),
               toQString(Text::tr("Why"))},
              rows, 4);
    for (const std::string& train : plan.course.trainsLeft)
        pdf.paragraph(toQString(Text::tr("Train %1 is still waiting at the end.").arg(train)));
}

void writeCutSpeeds(PdfReport& pdf, const Plan& plan)
{
    QList<QStringList> rows;
    for (const PlanStep& step : plan.course.steps) {
        if (const QString speeds = cutSpeedWords(step); !speeds.isEmpty())
            rows << QStringList{QString::fromStdString(step.train), speeds};
    }
    if (rows.isEmpty())
        return;
    pdf.heading(toQString(Text::tr("A speed for each cut")), 120);
    pdf.table({toQString(Text::tr("Train")), toQString(Text::tr("Cuts and their speeds, m/s"))}, rows, 2);
}

void writeGraph(PdfReport& pdf, const Text& title, const Course& course, bool whole)
{
    WorkDrawing drawing = courseDrawing(course, PdfReport::font(8), whole);
    if (drawing.rows().empty())
        return;
    const double heightPx = 1.15 * drawing.leastHeight();
    pdf.heading(toQString(title), heightPx);
    drawing.layOut(pdf.reserve(heightPx), 0, drawing.durationS());
    drawing.paint(pdf.painter(), ThemeMode::Light);
}

void writePlan(PdfReport& pdf, const Plan& plan, const std::vector<Fault>& startWarnings)
{
    pdf.paragraph(toQString(planDisclaimer()), true);
    for (const QString& note : planNotes(plan, startWarnings))
        pdf.paragraph(note);
    writeSteps(pdf, plan);
    pdf.table(departureResults(plan));
    pdf.paragraph(toQString(plan.course.departures.empty()
                                ? Text::tr("No outbound train is made up in these hours.")
                                : spreadNote(plan)));
    writeCutSpeeds(pdf, plan);
    QList<QStringList> rows;
    for (const PlanFigure& figure : planFigures(plan))
        rows << QStringList{toQString(figure.name), formatNumber(figure.planned, figure.decimals),
                            formatNumber(figure.firstCome, figure.decimals)};
    pdf.heading(toQString(Text::tr("Results")), 120);
    pdf.table({toQString(Text::tr("Figure")), toQString(Text::tr("Plan")), toQString(Text::tr("First come"))},
              rows);
    writeGraph(pdf, Text::tr("Graph of work"), plan.course, true);
    writeGraph(pdf, Text::tr("First come"), plan.firstCome, false);
}

} // namespace

void savePlan(const QString& path, const Plan& plan, const std::vector<Fault>& startWarnings,
              Progress& progress)
{
    if (!isPdf(path))
        return exportTables(path, planTables(plan, startWarnings));
    PdfReport pdf(paperTitle(), planCaption(plan), progress);
    writePlan(pdf, plan, startWarnings);
    pdf.save(path);
}

void printPlan(QPagedPaintDevice& printer, const Plan& plan, const std::vector<Fault>& startWarnings)
{
    Progress progress;
    PdfReport pdf(printer, paperTitle(), planCaption(plan), progress);
    writePlan(pdf, plan, startWarnings);
}

} // namespace hirka
