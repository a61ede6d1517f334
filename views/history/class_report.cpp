#include "views/history/class_report.h"

#include "model/debrief/report_tables.h"
#include "model/debrief/session_words.h"
#include "model/files/wording.h"
#include "views/debrief/debrief_words.h"
#include "views/debrief/pdf_report.h"
#include "views/history/history_charts.h"
#include "views/history/history_tables.h"
#include "views/history/rows_view.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr std::size_t kTraineesPerChart = 8;

void printTable(PdfReport& pdf, const Table& table, const std::vector<int>& decimals)
{
    QList<QStringList> rows;
    for (const QVariantList& row : table.rows) {
        QStringList& cells = rows.emplace_back();
        for (int column = 0; column < row.size(); ++column)
            cells << shownCell(row[column], decimals[column]);
    }
    if (rows.isEmpty())
        return;
    pdf.heading(table.title);
    pdf.table(table.columns, rows, static_cast<int>(std::count(decimals.begin(), decimals.end(), -1)));
}

} // namespace

void saveClassPdf(const QString& path, const HistoryContents& contents)
{
    const std::span<const TraineeStanding> standings = contents.standings;
    const bool single = standings.size() == 1;
    PdfReport pdf(toQString(single ? traineeName(standings.front().trainee) : Text::tr("Class report")),
                  formatMoment(QDateTime::currentDateTime()), QPageLayout::Landscape);
    Table table = standingsTable(contents.standings);
    table.title = toQString(Text::tr("Results"));
    printTable(pdf, table, kStandingDecimals);
    pdf.paragraph(toQString(unaidedExplained()));
    pdf.chart(progressChart(contents));
    if (single) {
        printTable(pdf, sessionsTable(contents.sessions), kSessionDecimals);
        printTable(pdf, deskRunsTable(contents.deskRuns), kDeskRunDecimals);
    }
    for (std::size_t first = 0; !single && first < standings.size(); first += kTraineesPerChart)
        pdf.chart(
            standingsChart(standings.subspan(first, std::min(kTraineesPerChart, standings.size() - first))),
            200);
    pdf.save(path);
}

} // namespace hirka
