#include "views/desk/speed_gauge.h"

#include "model/braking/desk_score.h"
#include "views/common/controls.h"
#include "views/common/format.h"

#include <QPainter>

namespace hirka {
namespace {

constexpr double kGaugeBelowMps = 1.2;
constexpr double kGaugeAboveMps = 2.8;
constexpr int kGaugeScalePx = 30;

QColor forecastColour(const SpeedReading& reading)
{
    const double errorMps = reading.forecastMps.value_or(0) - reading.wantedMps;
    if (std::abs(errorMps) <= JudgedPass::kExactMps)
        return colours().good;
    return errorMps > 0 ? colours().warning : colours().muted;
}

} // namespace

SpeedGauge::SpeedGauge(QWidget* parent) : QWidget(parent)
{
    setFixedHeight(QFontMetrics(scaledFont(0.85)).height() + QFontMetrics(scaledFont(1.8)).height() +
                   kGaugeScalePx);
    named(this, "gauge", tr("Speed of the cut"));
    explain(this,
            tr("The bar is the cut's speed, and the band its recommended exit speed. The arrow shows the "
               "exit speed if you release now: release when it reaches the band."));
}

void SpeedGauge::setReading(const std::optional<SpeedReading>& reading)
{
    m_reading = reading;
    update();
}

void SpeedGauge::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF bar(0, height() - 18, width(), 14);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().grid);
    painter.drawRoundedRect(bar, 4, 4);
    if (!m_reading)
        return;
    paintScale(painter, bar, *m_reading);
    paintFigures(painter, QRectF(0, 0, width(), height() - kGaugeScalePx));
}

void SpeedGauge::paintFigures(QPainter& painter, const QRectF& area) const
{
    const double widthPx = area.width() / 3;
    const auto paintFigure = [&](int column, const QString& caption, double speedMps, const QColor& colour) {
        const QRectF cell(area.left() + column * widthPx, area.top(), widthPx - 4, area.height());
        painter.setFont(scaledFont(0.85));
        painter.setPen(colours().muted);
        painter.drawText(cell, Qt::AlignTop,
                         painter.fontMetrics().elidedText(caption, Qt::ElideRight, qRound(cell.width())));
        painter.setFont(scaledFont(1.8, QFont::DemiBold));
        painter.setPen(colour);
        painter.drawText(cell, Qt::AlignBottom, formatNumber(speedMps, 2));
    };
    paintFigure(0, tr("Speed, m/s"), m_reading->speedMps, colours().accent);
    paintFigure(1, tr("Recommended"), m_reading->wantedMps, colours().good);
    if (m_reading->forecastMps)
        paintFigure(2, tr("If released"), *m_reading->forecastMps, forecastColour(*m_reading));
}

void SpeedGauge::paintScale(QPainter& painter, const QRectF& bar, const SpeedReading& reading) const
{
    const auto xOf = [&](double speedMps) {
        const double share =
            (speedMps - reading.wantedMps + kGaugeBelowMps) / (kGaugeBelowMps + kGaugeAboveMps);
        return bar.left() + 7 + std::clamp(share, 0.0, 1.0) * (bar.width() - 14);
    };
    painter.setBrush(colours().accent);
    painter.drawRoundedRect(QRectF(bar.topLeft(), QPointF(xOf(reading.speedMps), bar.bottom())), 4, 4);

    painter.setPen(QPen(colours().good, 2));
    painter.setBrush(withAlpha(colours().good, 0.35));
    painter.drawRoundedRect(QRectF(QPointF(xOf(reading.wantedMps - JudgedPass::kExactMps), bar.top() - 3),
                                   QPointF(xOf(reading.wantedMps + JudgedPass::kExactMps), bar.bottom() + 3)),
                            3, 3);
    if (!reading.forecastMps)
        return;
    const QPointF tip(xOf(*reading.forecastMps), bar.top() + 2);
    painter.setPen(QPen(colours().card, 1));
    painter.setBrush(forecastColour(reading));
    painter.drawPolygon(QPolygonF{tip, tip + QPointF(-7, -13), tip + QPointF(7, -13)});
}

} // namespace hirka
