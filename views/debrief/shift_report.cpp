#include "views/debrief/shift_report.h"

#include "model/debrief/report_tables.h"
#include "views/charts/pdf_report.h"
#include "views/common/format.h"
#include "views/debrief/comparison_view.h"
#include "views/debrief/debrief_charts.h"
#include "views/debrief/debrief_words.h"
#include "views/debrief/work_drawing.h"

namespace hirka {
namespace {

void printFindings(PdfReport& pdf, const Recollection& shift, const Debrief& debrief)
{
    pdf.heading(toQString(Text::tr("What mattered most")));
    const std::vector<int> mattered = debrief.mattered();
    if (mattered.empty())
        pdf.paragraph(toQString(Text::tr("No decision was clearly worse than the advisor's.")));
    for (const int index : mattered) {
        const Judgement& judgement = debrief.decisions[index].judgement;
        pdf.paragraph(decisionPlace(shift, index) + " · " + lossWords(shift, judgement), true);
        pdf.paragraph(decisionContrast(shift, debrief, index) + ' ' + toQString(judgement.reason));
    }
    pdf.chart(lossChart(shift, &debrief));
}

void printFigures(PdfReport& pdf, const Recollection& shift, const Debrief* debrief)
{
    const std::map<std::string, double> advised = advisorFigures(debrief);
    QStringList headers{toQString(Text::tr("Figure")), toQString(Text::tr("This shift"))};
    if (!advised.empty())
        headers << toQString(Text::tr("Advisor")) << toQString(Text::tr("Difference"));
    pdf.heading(toQString(Text::tr("Results")), 200);
    pdf.table(headers, comparisonRows(namedFigures(shift.session), advised));
}

/// A strip for each half day, so that the bars can be read. A very long shift is squeezed into a few.
void printWork(PdfReport& pdf, const Recollection& shift)
{
    WorkDrawing drawing(shift, PdfReport::font(8));
    if (drawing.rows().empty())
        return;
    const int strips = std::clamp(qRound(drawing.durationS() / (12 * 3600)), 1, 6);
    const double stripS = drawing.durationS() / strips;
    const double heightPx = 1.15 * drawing.leastHeight();
    pdf.heading(toQString(Text::tr("Graph of work done")), heightPx);
    for (int strip = 0; strip < strips; ++strip) {
        drawing.layOut(pdf.reserve(heightPx), strip * stripS, (strip + 1) * stripS);
        drawing.paint(pdf.painter(), ThemeMode::Light);
    }
}

void printDecisions(PdfReport& pdf, const Recollection& shift, const Debrief* debrief)
{
    QList<QStringList> rows;
    for (int index = 0; index < std::ssize(shift.session.decisions); ++index)
        rows << decisionCells(shift, debrief, index);
    pdf.heading(toQString(Text::tr("Decisions")));
    pdf.table(debrief ? decisionHeaders() : decisionHeaders().first(3), rows, debrief ? 4 : 3);
}

} // namespace

void saveShiftReport(const QString& path, const Recollection& shift, const Debrief* debrief,
                     Progress& progress)
{
    if (!isPdf(path)) {
        exportTables(path, shiftTables(shift, debrief));
        return;
    }
    const SessionInfo& info = shift.session.info;
    PdfReport pdf(sessionTitle(info), sessionCaption(info), progress);
    const std::optional<double> score = debrief ? debrief->score : info.score;
    const std::optional<double> advisorCost = debrief ? debrief->advisorCost : info.advisorCost;
    if (score && advisorCost) {
        pdf.paragraph(
            toQString(
                Text::tr("Score: %1 out of 100. The shift cost %2, and the advisor's on the same traffic %3.")
                    .arg(*score, 0)
                    .arg(moneyIn(shift, info.cost).toStdString())
                    .arg(moneyIn(shift, *advisorCost).toStdString())),
            true);
    }
    pdf.paragraph(lessonGoals(shift));
    pdf.paragraph(replayWarning(shift.session, shift.replay));
    if (debrief && !debrief->decisions.empty())
        printFindings(pdf, shift, *debrief);
    pdf.chart(costChart(withAdvisor(shift, debrief)));
    pdf.chart(queueChart(withAdvisor(shift, debrief)), 180);
    printWork(pdf, shift);
    printFigures(pdf, shift, debrief);
    printDecisions(pdf, shift, debrief);
    pdf.save(path);
}

} // namespace hirka
