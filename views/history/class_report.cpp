#include "views/history/class_report.h"

#include "model/debrief/report_tables.h"
#include "model/debrief/session_words.h"
#include "model/files/wording.h"
#include "views/charts/pdf_report.h"
#include "views/debrief/debrief_words.h"
#include "views/history/history_charts.h"
#include "views/history/history_tables.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr std::size_t kTraineesPerChart = 8;

void printTable(PdfReport& pdf, const Table& table, const std::vector<ColumnLook>& looks)
{
    QList<QStringList> rows;
    for (const QVariantList& row : table.rows) {
        QStringList& cells = rows.emplace_back();
        for (int column = 0; column < row.size(); ++column)
            cells << shownCell(row[column], looks[column].decimals);
    }
    if (rows.isEmpty())
        return;
    pdf.heading(table.title);
    pdf.table(table.columns, rows,
              static_cast<int>(std::find_if_not(looks.begin(), looks.end(), std::mem_fn(&ColumnLook::words)) -
                               looks.begin()));
}

} // namespace

void saveClassReport(const QString& path, const HistoryContents& contents, Progress& progress)
{
    if (!isPdf(path)) {
        exportTables(path, classTables(contents.sessions, contents.deskRuns));
        return;
    }
    const std::span<const TraineeStanding> standings = contents.standings;
    const bool single = standings.size() == 1;
    PdfReport pdf(toQString(single ? traineeName(standings.front().trainee) : Text::tr("Class report")),
                  formatMoment(QDateTime::currentDateTime()), progress, QPageLayout::Landscape);
    Table table = standingsTable(contents.standings);
    table.title = toQString(Text::tr("Results"));
    printTable(pdf, table, standingLooks());
    pdf.paragraph(toQString(unaidedExplained()));
    pdf.chart(progressChart(contents));
    printTable(pdf, attemptsTable(lessonAttempts(contents.sessions, contents.deskRuns)), attemptLooks());
    if (single) {
        printTable(pdf, sessionsTable(contents.sessions), sessionLooks());
        printTable(pdf, deskRunsTable(contents.deskRuns), deskRunLooks());
    }
    for (std::size_t first = 0; !single && first < standings.size(); first += kTraineesPerChart)
        pdf.chart(
            standingsChart(standings.subspan(first, std::min(kTraineesPerChart, standings.size() - first))),
            200);
    pdf.save(path);
}

} // namespace hirka
