#include "views/charts/reading.h"

#include <QPainter>

#include <cmath>

namespace hirka {
namespace {

constexpr double kReachPx = 30;

QPointF nearestOnSegment(QPointF from, QPointF to, QPointF position)
{
    const QPointF along = to - from;
    const double length = QPointF::dotProduct(along, along);
    return length > 0
               ? from + along * std::clamp(QPointF::dotProduct(position - from, along) / length, 0.0, 1.0)
               : from;
}

QPointF barTop(const ChartPlot& plot, int series, QPointF value)
{
    return value + QPointF(barOffsets(plot.data(), series).at(0.5), 0);
}

/// The place nearest to `position` on what is drawn for one point of a series.
QPointF nearestPlace(const ChartPlot& plot, int index, qsizetype point, QPointF position)
{
    const ChartSeries& series = plot.data().series[index];
    const auto place = [&](QPointF value) { return plot.toPosition(value, series.onSecondAxis); };
    const QPointF value = series.points[point];
    const QPointF next = series.points.value(point + 1, value);
    switch (series.kind) {
    case ChartSeries::Kind::Line:
    case ChartSeries::Kind::Dashed:
        return nearestOnSegment(place(value), place(next), position);
    case ChartSeries::Kind::Steps:
        return nearestOnSegment(place(value), place({next.x(), value.y()}), position);
    case ChartSeries::Kind::Bars: {
        const QPointF top = barTop(plot, index, value);
        return nearestOnSegment(place(top), place({top.x(), 0}), position);
    }
    default:
        return place(value);
    }
}

bool isReadable(const ChartPlot& plot, int series)
{
    const ChartSeries& found = plot.data().series[series];
    return !found.points.isEmpty() && !plot.isHidden(found);
}

} // namespace

std::optional<ChartReading> readingNear(const ChartPlot& plot, QPointF position)
{
    if (!plot.plotArea().adjusted(-4, -4, 4, 4).contains(position))
        return std::nullopt;
    std::optional<ChartReading> best;
    double bestPx = kReachPx;
    for (int index = 0; index < std::ssize(plot.data().series); ++index) {
        const ChartSeries& series = plot.data().series[index];
        const bool between =
            series.kind == ChartSeries::Kind::Line || series.kind == ChartSeries::Kind::Dashed;
        for (int point = 0; point < series.points.size() && isReadable(plot, index); ++point) {
            const QPointF place = nearestPlace(plot, index, point, position);
            const double distancePx = QLineF(place, position).length();
            if (distancePx < bestPx) {
                bestPx = distancePx;
                best = {index, point,
                        between ? plot.toValue(place, series.onSecondAxis) : series.points[point]};
            }
        }
    }
    return best;
}

std::optional<ChartReading> steppedReading(const ChartPlot& plot, std::optional<ChartReading> from,
                                           int seriesStep, int pointStep)
{
    const int count = static_cast<int>(plot.data().series.size());
    const int direction = seriesStep < 0 ? -1 : 1;
    for (int tried = 0; tried < count; ++tried) {
        const int index = ((from ? from->series + seriesStep : 0) + direction * tried + 2 * count) % count;
        if (!isReadable(plot, index))
            continue;
        const QList<QPointF>& points = plot.data().series[index].points;
        const int size = static_cast<int>(points.size());
        const int stride = std::max(1, size / 60);
        const int point = from ? std::clamp(from->point + pointStep * stride, 0, size - 1) : 0;
        return ChartReading{index, point, points[point]};
    }
    return std::nullopt;
}

QString seriesLabel(const ChartSeries& series)
{
    const bool both = !series.name.isEmpty() && !series.detail.isEmpty();
    return series.name + (both ? QStringLiteral(" · ") : QString()) + series.detail;
}

QString readingText(const ChartData& data, const ChartReading& reading)
{
    const ChartSeries& series = data.series[reading.series];
    const ChartAxis& y = series.onSecondAxis ? data.secondY : data.y;
    QString value = axisValueText(y, reading.value.y());
    if (reading.point < series.upper.size())
        value += QStringLiteral(" – ") + axisValueText(y, series.upper[reading.point]);
    const auto titled = [](const QString& title, const QString& text) {
        return title.isEmpty() ? text : title + QStringLiteral(": ") + text;
    };
    QStringList lines{seriesLabel(series), titled(data.x.title, axisValueText(data.x, reading.value.x())),
                      titled(y.title, value)};
    lines.removeAll(QString());
    return lines.join(u'\n');
}

void paintReading(QPainter& painter, const ChartPlot& plot, const ChartReading& reading,
                  const ChartStyle& style)
{
    const ChartSeries& series = plot.data().series[reading.series];
    const bool bars = series.kind == ChartSeries::Kind::Bars;
    const QPointF place = plot.toPosition(bars ? barTop(plot, reading.series, reading.value) : reading.value,
                                          series.onSecondAxis);
    if (!std::isfinite(place.x() + place.y()))
        return;
    const QRectF area = plot.plotArea();
    painter.setPen(QPen(style.text, 1.5));
    painter.setBrush(style.background);
    if (area.adjusted(-1, -1, 1, 1).contains(place))
        painter.drawEllipse(place, 4, 4);

    const QString text = readingText(plot.data(), reading);
    painter.setFont(style.font);
    QRectF box = painter.boundingRect(area, 0, text).adjusted(0, 0, 12, 8);
    box.moveBottomLeft(place + QPointF(10, -8));
    if (box.right() > area.right())
        box.moveRight(std::min(place.x() - 10, area.right()));
    box.moveTo(std::max(box.left(), 1.0), std::max(std::min(box.top(), area.bottom() - box.height()), 1.0));
    painter.setPen(QPen(style.mutedText, 1));
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(style.text);
    painter.drawText(box.adjusted(6, 4, 0, 0), 0, text);
}

} // namespace hirka
