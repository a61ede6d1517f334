#include "views/charts/legend.h"

#include <QFontMetricsF>
#include <QPainter>

namespace hirka {
namespace {

constexpr double kSwatchPx = 22;

void paintSwatch(QPainter& painter, QPointF centre, const ChartData& data, int series,
                 const ChartStyle& style)
{
    const ChartSeries::Kind kind = data.series[series].kind;
    const bool scatter = kind == ChartSeries::Kind::Scatter;
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.colourOf(data, series));
    if (kind == ChartSeries::Kind::Band || kind == ChartSeries::Kind::Bars) {
        painter.drawRoundedRect(QRectF(centre - QPointF(7, 5), QSizeF(14, 10)), 2, 2);
    } else if (scatter && hasSquareMarks(data, series)) {
        painter.drawRect(QRectF(centre - QPointF(4, 4), QSizeF(8, 8)));
    } else if (scatter || kind == ChartSeries::Kind::MarkedLine) {
        painter.drawEllipse(centre, 4, 4);
    }
    if (!scatter && kind != ChartSeries::Kind::Band && kind != ChartSeries::Kind::Bars) {
        painter.setPen(style.penOf(data, series));
        painter.drawLine(centre - QPointF(9, 0), centre + QPointF(9, 0));
    }
}

} // namespace

double ChartLegend::layOut(const ChartData& data, const ChartStyle& style, const QRectF& room)
{
    const QFontMetricsF metrics(style.font);
    const double rowPx = metrics.height() + 3;
    m_entries.clear();
    QPointF next = room.topLeft();
    for (int series = 0; series < std::ssize(data.series); ++series) {
        const QString& name = data.series[series].name;
        const auto sameName = [&](const Entry& entry) { return entry.name == name; };
        if (name.isEmpty() || std::any_of(m_entries.begin(), m_entries.end(), sameName))
            continue;
        const double widthPx = std::min(kSwatchPx + metrics.horizontalAdvance(name) + 4, room.width());
        if (next.x() + widthPx > room.right() && !m_entries.empty())
            next = {room.left(), next.y() + rowPx};
        if (!m_entries.empty() && next.y() + rowPx > room.bottom())
            break;
        m_entries.push_back({name, series, QRectF(next, QSizeF(widthPx, rowPx))});
        next.rx() += widthPx + 8;
    }
    return m_entries.empty() ? 0 : m_entries.back().box.bottom() - room.top();
}

void ChartLegend::paint(QPainter& painter, const ChartData& data, const QStringList& hidden,
                        const ChartStyle& style) const
{
    painter.save();
    for (const Entry& entry : m_entries) {
        QFont font = style.font;
        font.setStrikeOut(hidden.contains(entry.name));
        painter.setFont(font);
        painter.setOpacity(font.strikeOut() ? 0.5 : 1);
        paintSwatch(painter, {entry.box.left() + 9, entry.box.center().y()}, data, entry.series, style);
        const QRectF words = entry.box.adjusted(kSwatchPx, 0, 0, 0);
        painter.setPen(style.text);
        painter.drawText(words, Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip,
                         QFontMetricsF(font).elidedText(entry.name, Qt::ElideRight, words.width()));
    }
    painter.restore();
}

QString ChartLegend::nameAt(QPointF position) const
{
    for (const Entry& entry : m_entries) {
        if (entry.box.contains(position))
            return entry.name;
    }
    return {};
}

} // namespace hirka
