#include "views/charts/chart_plot.h"

#include <QFontMetricsF>
#include <QPainter>

namespace hirka {
namespace {

constexpr double kMarginPx = 8;
constexpr double kHeadingPx = 26;
constexpr double kDeepestZoom = 500;

/// The part of `shown` between two fractions, moved or cut to stay inside `full`.
AxisRange zoomedRange(AxisRange shown, AxisRange fractions, AxisRange full)
{
    const double span = std::clamp(shown.span() * fractions.span(), full.span() / kDeepestZoom, full.span());
    if (span >= full.span() * (1 - 1e-9))
        return full;
    const double min = std::clamp(shown.at(fractions.at(0.5)) - span / 2, full.min, full.max - span);
    return {min, min + span};
}

} // namespace

void ChartPlot::setData(ChartData data)
{
    if (data.x.title != m_data.x.title || data.y.title != m_data.y.title)
        resetZoom();
    m_data = std::move(data);
    m_full = fullRanges(m_data);
}

bool ChartPlot::isEmpty() const
{
    return std::all_of(m_data.series.begin(), m_data.series.end(),
                       [](const ChartSeries& series) { return series.points.isEmpty(); });
}

void ChartPlot::toggleHidden(const QString& name)
{
    if (!m_hidden.removeOne(name))
        m_hidden.append(name);
}

void ChartPlot::copyViewFrom(const ChartPlot& other)
{
    setData(other.m_data);
    m_zoom = other.m_zoom;
    m_hidden = other.m_hidden;
}

ChartRanges ChartPlot::ranges() const
{
    return m_zoom.value_or(m_full);
}

void ChartPlot::zoomTo(AxisRange xFractions, AxisRange yFractions)
{
    const ChartRanges shown = ranges();
    m_zoom =
        ChartRanges{zoomedRange(shown.x, xFractions, m_full.x), zoomedRange(shown.y, yFractions, m_full.y),
                    zoomedRange(shown.secondY, yFractions, m_full.secondY)};
    if (m_zoom->x == m_full.x && m_zoom->y == m_full.y)
        resetZoom();
}

QPointF ChartPlot::toPosition(QPointF value, bool onSecondAxis) const
{
    const ChartRanges shown = ranges();
    const AxisRange y = onSecondAxis ? shown.secondY : shown.y;
    return {m_plotArea.left() + shown.x.fractionOf(value.x()) * m_plotArea.width(),
            m_plotArea.bottom() - y.fractionOf(value.y()) * m_plotArea.height()};
}

QPointF ChartPlot::toValue(QPointF position, bool onSecondAxis) const
{
    const ChartRanges shown = ranges();
    const AxisRange y = onSecondAxis ? shown.secondY : shown.y;
    return {shown.x.at((position.x() - m_plotArea.left()) / m_plotArea.width()),
            y.at((m_plotArea.bottom() - position.y()) / m_plotArea.height())};
}

void ChartPlot::paint(QPainter& painter, QSizeF size, const ChartStyle& style, double cornerPx)
{
    painter.setRenderHint(QPainter::Antialiasing);
    const double topPx = paintHeading(painter, size, style, cornerPx);
    if (!m_layer)
        m_layer = std::make_unique<SeriesLayer>();
    m_layer->update(m_data, m_hidden, ranges(), style, size - QSizeF(4, topPx + 2));
    m_plotArea = m_layer->plotArea().translated(2, topPx);

    painter.setFont(style.font);
    paintZones(painter, style);
    m_layer->paint(painter, {2, topPx});
    paintLimits(painter, style);
    if (isEmpty() && !m_data.emptyText.isEmpty()) {
        constexpr int kCentred = Qt::AlignCenter | Qt::TextWordWrap;
        painter.fillRect(painter.boundingRect(m_plotArea, kCentred, m_data.emptyText).adjusted(-6, -4, 6, 4),
                         style.background);
        painter.setPen(style.mutedText);
        painter.drawText(m_plotArea, kCentred, m_data.emptyText);
    }
}

double ChartPlot::paintHeading(QPainter& painter, QSizeF size, const ChartStyle& style, double cornerPx)
{
    QFont font = style.font;
    font.setBold(true);
    font.setPixelSize(font.pixelSize() + 1);
    const QFontMetricsF metrics(font);
    const QRectF row(kMarginPx, 2, size.width() - 2 * kMarginPx - cornerPx, kHeadingPx - 2);
    const QString title = metrics.elidedText(m_data.title, Qt::ElideRight, row.width());
    painter.setFont(font);
    painter.setPen(style.text);
    painter.drawText(row, Qt::AlignVCenter | Qt::TextSingleLine, title);

    // Height is scarce, so the legend shares the title's row where it fits on it.
    const double titlePx = title.isEmpty() ? 0 : metrics.horizontalAdvance(title) + 16;
    const QRectF beside(row.left() + titlePx, 5, row.width() - titlePx, size.height());
    double bottomPx = kHeadingPx;
    if (m_legend.layOut(m_data, style, beside) > kHeadingPx || beside.width() < 150) {
        const QRectF below(kMarginPx, kHeadingPx, size.width() - 2 * kMarginPx, size.height() / 4);
        bottomPx += m_legend.layOut(m_data, style, below);
    }
    m_legend.paint(painter, m_data, m_hidden, style);
    return bottomPx;
}

void ChartPlot::paintZones(QPainter& painter, const ChartStyle& style) const
{
    const QFontMetricsF metrics(style.font);
    double labelledToPx = 0;
    for (const ChartZone& zone : m_data.zones) {
        const QRectF box = QRectF(QPointF(toPosition({zone.from, 0}).x(), m_plotArea.top()),
                                  QPointF(toPosition({zone.to, 0}).x(), m_plotArea.bottom())) &
                           m_plotArea;
        if (box.isEmpty())
            continue;
        QColor shade = style.colourOf(zone.tone);
        shade.setAlphaF(0.15F);
        painter.fillRect(box, shade);
        const double widthPx = metrics.horizontalAdvance(zone.name);
        const double leftPx = std::max(box.center().x() - widthPx / 2, m_plotArea.left() + 2);
        if (leftPx > labelledToPx && leftPx + widthPx < m_plotArea.right()) {
            painter.setPen(style.mutedText);
            painter.drawText(QPointF(leftPx, box.top() + metrics.ascent() + 1), zone.name);
            labelledToPx = leftPx + widthPx;
        }
    }
}

void ChartPlot::paintLimits(QPainter& painter, const ChartStyle& style) const
{
    const QFontMetricsF metrics(style.font);
    const QRectF& area = m_plotArea;
    std::vector<QRectF> labels;
    for (const ChartLimit& limit : m_data.limits) {
        const QPointF at = toPosition({limit.value, limit.value});
        const QLineF line = limit.vertical ? QLineF(at.x(), area.top(), at.x(), area.bottom())
                                           : QLineF(area.left(), at.y(), area.right(), at.y());
        if (!area.adjusted(-1, -1, 1, 1).contains(line.center()))
            continue;
        painter.setPen(QPen(style.colourOf(limit.tone), 1, Qt::DashLine));
        painter.drawLine(line);
        QRectF label(0, 0, metrics.horizontalAdvance(limit.name) + 8, metrics.height());
        label.moveTopLeft(limit.vertical ? line.p1() : line.p2() - QPointF(label.width(), label.height()));
        if (label.right() > area.right() + 1)
            label.moveRight(at.x());
        label.moveTop(std::max(label.top(), area.top()));
        for (const QRectF& other : labels) {
            if (other.intersects(label))
                label.moveTop(other.bottom());
        }
        labels.push_back(label);
        QColor backing = style.background;
        backing.setAlphaF(0.75F);
        painter.fillRect(label.adjusted(2, 1, -2, -1), backing);
        painter.drawText(label, Qt::AlignCenter | Qt::TextSingleLine | Qt::TextDontClip, limit.name);
    }
}

} // namespace hirka
