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

void printDecision(PdfReport& pdf, const ShownShift& shift, int index, const QString& verdict)
{
    pdf.paragraph(decisionPlace(shift, index) + " · " + verdict, true);
    pdf.paragraph(decisionContrast(shift, index) + ' ' +
                  toQString(shift.review->decisions[index].reason, shift));
}

void printFindings(PdfReport& pdf, const ShownShift& shift)
{
    pdf.heading(toQString(Text::tr("Safety")));
    pdf.paragraph(safetyFigures(shift));
    if (!shift.review)
        return;
    const ShownReview& review = *shift.review;
    for (const int index : review.unsafe())
        printDecision(pdf, shift, index, toQString(safetyMark(review.decisions[index])));
    pdf.heading(toQString(Text::tr("Money")));
    const std::vector<int> dearest = review.dearest();
    if (dearest.empty())
        pdf.paragraph(noClearLoss(review));
    for (const int index : dearest)
        printDecision(pdf, shift, index, lossWords(shift, review.decisions[index]));
    pdf.chart(lossChart(shift));
}

void printFigures(PdfReport& pdf, const ShownShift& shift)
{
    const std::map<std::string, double> advised = advisorFigures(shift);
    QStringList headers{toQString(Text::tr("Figure")), toQString(Text::tr("This shift"))};
    if (!advised.empty())
        headers << toQString(Text::tr("Advisor")) << toQString(Text::tr("Difference"));
    pdf.heading(toQString(Text::tr("Results")), 200);
    pdf.table(headers, comparisonRows(namedFigures(shift.session), advised));
}

/// A strip for each half day, so that the bars can be read. A very long shift is squeezed into a few.
void printWork(PdfReport& pdf, const ShownShift& shift)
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

void printDecisions(PdfReport& pdf, const ShownShift& shift)
{
    QList<QStringList> rows;
    for (int index = 0; index < std::ssize(shift.session.decisions); ++index)
        rows << decisionCells(shift, index);
    pdf.heading(toQString(Text::tr("Decisions")));
    pdf.table(shift.review ? decisionHeaders() : decisionHeaders().first(3), rows, shift.review ? 5 : 3);
}

} // namespace

void saveShiftReport(const QString& path, const ShownShift& shift, Progress& progress)
{
    if (!isPdf(path)) {
        exportTables(path, shiftTables(shift));
        return;
    }
    const SessionInfo& info = shift.session.info;
    PdfReport pdf(sessionTitle(info), sessionCaption(info), progress);
    const std::optional<double> score = shift.score();
    const std::optional<double> advisorCost = shift.advisorCost();
    if (score && advisorCost) {
        pdf.paragraph(
            toQString(
                Text::tr("Score: %1 out of 100. The shift cost %2, and the advisor's on the same traffic %3.")
                    .arg(*score, 0)
                    .arg(moneyIn(shift, info.cost).toStdString())
                    .arg(moneyIn(shift, *advisorCost).toStdString())),
            true);
    }
    pdf.paragraph(toQString(scoreAccount(shift)));
    pdf.paragraph(lessonGoals(shift));
    pdf.paragraph(replayWarning(info, shift.differences));
    printFindings(pdf, shift);
    pdf.chart(costChart(withAdvisor(shift)));
    pdf.chart(queueChart(withAdvisor(shift)), 180);
    printWork(pdf, shift);
    printFigures(pdf, shift);
    printDecisions(pdf, shift);
    pdf.paragraph(toQString(enginesOf(shift)));
    pdf.save(path);
}

} // namespace hirka
