#include "views/charts/pdf_report.h"

#include "model/files/file_io.h"
#include "views/charts/chart.h"
#include "views/charts/result_table.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/theme.h"

#include <future>
#include <numeric>

#include <QCoreApplication>
#include <QPicture>

namespace hirka {
namespace {

constexpr int kPdfDpi = 96;
constexpr int kPdfBodyPx = 12;
constexpr int kPdfTablePx = 10;
constexpr double kPdfFooterPx = 28;
constexpr double kPdfCellPx = 5;
constexpr double kPdfGapPx = 8;

const Colours& paper()
{
    return colours(ThemeMode::Light);
}

/// Qt Charts lives on the interface thread, so the chart is recorded there. As the program ends, that
/// thread waits for this one, which is why the wait looks out for a cancel.
QPicture recordChart(const ChartData& data, QSizeF size, Progress& progress)
{
    const auto task = std::make_shared<std::packaged_task<QPicture()>>([data, size] {
        QPicture picture;
        QPainter painter(&picture);
        paintChart(painter, QRectF({}, size), data, qRound(size.width() * 1.2));
        painter.end();
        return picture;
    });
    std::future<QPicture> recorded = task->get_future();
    QMetaObject::invokeMethod(QCoreApplication::instance(), [task] { (*task)(); });
    while (recorded.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready)
        progress.step(0);
    return recorded.get();
}

} // namespace

PdfReport::PdfReport(const QString& title, const QString& caption, Progress& progress,
                     QPageLayout::Orientation orientation)
    : m_progress(progress), m_writer(&m_buffer)
{
    m_buffer.open(QIODevice::WriteOnly);
    m_writer.setCreator("Hirka");
    m_writer.setTitle(title);
    m_writer.setResolution(kPdfDpi);
    m_writer.setPageLayout(QPageLayout(QPageSize(QPageSize::A4), orientation, QMarginsF(16, 14, 14, 10),
                                       QPageLayout::Millimeter));
    begin(title, caption);
}

PdfReport::PdfReport(QPagedPaintDevice& printer, const QString& title, const QString& caption,
                     Progress& progress)
    : m_progress(progress), m_writer(&m_buffer), m_device(&printer)
{
    begin(title, caption);
}

void PdfReport::begin(const QString& title, const QString& caption)
{
    if (!m_painter.begin(m_device))
        throw InputError(Text::tr("The printer does not answer."),
                         Text::tr("Choose another, or save a PDF."));
    const double scale = m_device->logicalDpiX() / double{kPdfDpi};
    m_painter.scale(scale, scale);
    m_page = QSizeF(m_device->width() / scale, m_device->height() / scale - kPdfFooterPx);
    writeFooter();
    write(title, font(22, QFont::DemiBold), paper().text);
    write(caption, font(kPdfBodyPx), paper().muted);
    m_y += kPdfGapPx;
}

QFont PdfReport::font(int sizePx, QFont::Weight weight)
{
    QFont face = scaledFont(1, weight);
    face.setPixelSize(sizePx);
    face.setHintingPreference(QFont::PreferNoHinting);
    return face;
}

void PdfReport::writeFooter()
{
    m_painter.save();
    m_painter.setFont(font(kPdfTablePx));
    m_painter.setPen(paper().muted);
    const QRectF footer(0, m_page.height(), m_page.width(), kPdfFooterPx);
    m_painter.drawText(footer, Qt::AlignBottom, "Hirka");
    m_painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight, formatNumber(m_pageNumber));
    m_painter.restore();
}

bool PdfReport::makeRoom(double heightPx)
{
    if (m_y == 0 || m_y + heightPx <= m_page.height())
        return false;
    m_device->newPage();
    ++m_pageNumber;
    m_y = 0;
    writeFooter();
    return true;
}

QRectF PdfReport::reserve(double heightPx)
{
    m_progress.step(0);
    heightPx = std::min(heightPx, m_page.height());
    makeRoom(heightPx);
    const QRectF room(0, m_y, m_page.width(), heightPx);
    m_y += heightPx;
    return room;
}

void PdfReport::write(const QString& text, const QFont& face, const QColor& colour)
{
    m_painter.setFont(face);
    m_painter.setPen(colour);
    const double height = m_painter.boundingRect(QRectF(QPointF(), m_page), Qt::TextWordWrap, text).height();
    m_painter.drawText(reserve(height + 3), Qt::TextWordWrap, text);
}

void PdfReport::heading(const QString& text, double followingPx)
{
    m_y += kPdfGapPx;
    makeRoom(2 * kPdfBodyPx + followingPx);
    write(text, font(15, QFont::DemiBold), paper().accent);
}

void PdfReport::paragraph(const QString& text, bool strong)
{
    if (!text.isEmpty())
        write(text, font(kPdfBodyPx, strong ? QFont::DemiBold : QFont::Normal), paper().text);
}

void PdfReport::chart(const ChartData& data, double heightPx)
{
    m_y += kPdfGapPx;
    const QRectF room = reserve(heightPx);
    const QPicture picture = recordChart(data, room.size(), m_progress);
    m_painter.save();
    m_painter.translate(room.topLeft());
    // A picture is played at the ratio of the two resolutions.
    m_painter.scale(picture.logicalDpiX() / double{kPdfDpi}, picture.logicalDpiY() / double{kPdfDpi});
    m_painter.drawPicture(0, 0, picture);
    m_painter.restore();
}

/// Figures get the width that they need, and the columns of words share the rest.
std::vector<double> PdfReport::columnWidths(const QStringList& headers, const QList<QStringList>& rows,
                                            int textColumns)
{
    const QFontMetricsF metrics(font(kPdfTablePx, QFont::DemiBold), m_device);
    std::vector<double> widths;
    for (qsizetype column = 0; column < headers.size(); ++column) {
        double width = 0;
        for (const QString& word : headers[column].split(' '))
            width = std::max(width, metrics.horizontalAdvance(word));
        for (const QStringList& row : rows)
            width = std::max(width, metrics.horizontalAdvance(row.value(column)));
        widths.push_back(std::min(width, m_page.width() / 3) + 2 * kPdfCellPx + 2);
    }
    const double total = std::accumulate(widths.begin(), widths.end(), 0.0);
    const double words = std::accumulate(widths.begin(), widths.begin() + textColumns, 0.0);
    const double spare = m_page.width() - total;
    const bool wordsGiveWay = spare < 0 && -spare < words / 2;
    for (int column = 0; column < (wordsGiveWay ? textColumns : headers.size()); ++column)
        widths[column] += spare * widths[column] / (wordsGiveWay ? words : total);
    return widths;
}

double PdfReport::rowHeight(const QStringList& cells, const std::vector<double>& widths)
{
    double height = 0;
    for (int column = 0; column < cells.size(); ++column) {
        const QRectF room(0, 0, widths[column] - 2 * kPdfCellPx, m_page.height());
        height = std::max(height, m_painter.boundingRect(room, Qt::TextWordWrap, cells[column]).height());
    }
    return height + 4;
}

void PdfReport::writeRow(const QStringList& cells, const std::vector<double>& widths, int textColumns,
                         const QColor& ground)
{
    QRectF cell = reserve(rowHeight(cells, widths));
    m_painter.fillRect(cell, ground);
    m_painter.setPen(paper().text);
    for (int column = 0; column < cells.size(); ++column) {
        cell.setWidth(widths[column]);
        const Qt::Alignment side = Qt::AlignVCenter | (column < textColumns ? Qt::AlignLeft : Qt::AlignRight);
        m_painter.drawText(cell.adjusted(kPdfCellPx, 0, -kPdfCellPx, 0),
                           static_cast<int>(side.toInt()) | Qt::TextWordWrap, cells[column]);
        cell.moveLeft(cell.right());
    }
}

void PdfReport::table(const QStringList& headers, const QList<QStringList>& rows, int textColumns)
{
    const std::vector<double> widths = columnWidths(headers, rows, textColumns);
    const auto writeHeaders = [&] {
        m_painter.setFont(font(kPdfTablePx, QFont::DemiBold));
        writeRow(headers, widths, textColumns, paper().accentSoft);
        m_painter.setFont(font(kPdfTablePx));
    };
    writeHeaders();
    m_progress.addWork(static_cast<int>(rows.size()));
    for (qsizetype row = 0; row < rows.size(); ++row) {
        m_progress.step();
        if (makeRoom(rowHeight(rows[row], widths)))
            writeHeaders();
        writeRow(rows[row], widths, textColumns, row % 2 == 0 ? paper().card : paper().inset);
    }
    m_y += kPdfGapPx;
}

void PdfReport::table(const ResultData& data)
{
    if (data.rows.empty())
        return;
    QStringList headers;
    for (const ResultColumn& column : data.columns)
        headers << column.title;
    QList<QStringList> rows;
    for (const ResultRow& row : data.rows) {
        QStringList& cells = rows.emplace_back(headers.size());
        std::ranges::transform(row.cells, cells.begin(), &ResultCell::shown);
    }
    makeRoom(8 * kPdfBodyPx);
    paragraph(data.title, true);
    table(headers, rows, data.textColumns);
}

void PdfReport::save(const QString& path)
{
    m_painter.end();
    saveAtomically(path, m_buffer.data());
}

QString chooseReportFile(QWidget* parent, const QString& name)
{
    return chooseFileToSave(parent, FileKind::Export, toQString(Text::tr("Save report")),
                            "PDF (*.pdf);;Excel (*.xlsx);;CSV (*.csv)", name + ".pdf");
}

bool isPdf(const QString& path)
{
    return path.endsWith(".pdf", Qt::CaseInsensitive);
}

} // namespace hirka
