#pragma once

#include "model/base/parallel.h"
#include "views/charts/chart_data.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace hirka {

struct ResultData;

/// An A4 document, filled from the top, on any thread. All words are plain text. Once `progress` is
/// cancelled, the next call throws Cancelled.
class PdfReport {
public:
    PdfReport(const QString& title, const QString& caption, Progress& progress,
              QPageLayout::Orientation orientation = QPageLayout::Portrait);
    /// On a printer, which must outlive it, in place of a file. Throws InputError if it cannot be started.
    PdfReport(QPagedPaintDevice& printer, const QString& title, const QString& caption, Progress& progress);

    /// It stays on one page with the next `followingPx`.
    void heading(const QString& text, double followingPx = 60);
    void paragraph(const QString& text, bool strong = false);
    /// The first `textColumns` hold words. The headers are repeated on each page.
    void table(const QStringList& headers, const QList<QStringList>& rows, int textColumns = 1);
    /// Under its title; nothing for one with no rows.
    void table(const ResultData& data);
    /// Waits for the interface thread, which alone can draw a chart.
    void chart(const ChartData& data, double heightPx = 220);
    /// Room to paint in, on this page or the next.
    QRectF reserve(double heightPx);
    [[nodiscard]] QPainter& painter() { return m_painter; }
    /// Ends the document and saves it atomically. Throws InputError.
    void save(const QString& path);

    static QFont font(int sizePx, QFont::Weight weight = QFont::Normal);

private:
    void begin(const QString& title, const QString& caption);
    /// Returns whether it began a new page.
    bool makeRoom(double heightPx);
    void writeFooter();
    void write(const QString& text, const QFont& face, const QColor& colour);
    std::vector<double> columnWidths(const QStringList& headers, const QList<QStringList>& rows,
                                     int textColumns);
    double rowHeight(const QStringList& cells, const std::vector<double>& widths);
    void writeRow(const QStringList& cells, const std::vector<double>& widths, int textColumns,
                  const QColor& ground);

    Progress& m_progress;
    QBuffer m_buffer;
    QPdfWriter m_writer;
    QPagedPaintDevice* m_device = &m_writer;
    QPainter m_painter;
    QSizeF m_page;
    double m_y = 0;
    int m_pageNumber = 1;
};

/// Asks where to save a report, as PDF, XLSX or CSV; empty if the user cancels.
QString chooseReportFile(QWidget* parent, const QString& name);
bool isPdf(const QString& path);

} // namespace hirka
