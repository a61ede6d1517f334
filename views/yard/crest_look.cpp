#include "views/yard/crest_look.h"

#include "views/common/format.h"
#include "views/common/theme.h"

#include <QPainter>

namespace hirka {

QColor lampColour(Aspect aspect)
{
    if (aspect == Aspect::Green)
        return {0x2f, 0xd6, 0x6b};
    if (aspect == Aspect::Yellow || aspect == Aspect::YellowGreen)
        return {0xff, 0xd2, 0x2e};
    return {0xff, 0x4a, 0x3d};
}

void paintSignalHead(QPainter& painter, const QRectF& head, Aspect aspect)
{
    const QColor casing(0x1c, 0x21, 0x28);
    const QColor unlit(0x45, 0x4c, 0x57);
    const double half = std::min(head.width(), head.height()) / 2;
    const double radius = half * 0.66;
    const QPointF upper = head.topLeft() + QPointF(half, half);
    const QPointF lower = head.bottomRight() - QPointF(half, half);
    painter.save();
    painter.setPen(colours().rail);
    painter.setBrush(casing);
    painter.drawRoundedRect(head, half, half);
    painter.setPen(Qt::NoPen);
    painter.setBrush(aspect == Aspect::Green ? unlit : lampColour(aspect));
    painter.drawEllipse(upper, radius, radius);
    if (aspect == Aspect::DrawBack) {
        painter.setBrush(Qt::white);
        painter.drawPolygon(QPolygonF{lower - QPointF(radius, 0), lower + QPointF(0.7, -0.9) * radius,
                                      lower + QPointF(0.7, 0.9) * radius});
    } else {
        const bool green = aspect == Aspect::Green || aspect == Aspect::YellowGreen;
        painter.setBrush(green ? lampColour(Aspect::Green) : unlit);
        painter.drawEllipse(lower, radius, radius);
    }
    painter.setPen(colours().text);
    painter.drawText(QRectF(head.left() - 205, head.top(), 200, head.height()),
                     Qt::AlignRight | Qt::AlignVCenter, toQString(aspectName(aspect)));
    painter.restore();
}

void paintUncoupler(QPainter& painter, const QPointF& rail, double wagonHeightPx, bool working)
{
    // Far larger than life, or he would be two pixels tall.
    const double unit = std::clamp(wagonHeightPx / 9, 1.0, 1.8);
    const QColor vest(0xff, 0x7a, 0x1a);
    const auto pen = [](const QColor& colour, double width) {
        return QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    };
    painter.save();
    painter.translate(rail);
    painter.scale(unit, unit);
    const QPointF hip(working ? -6 : 0, 12.5);
    const QPointF neck = hip + QPointF(working ? 1.5 : 0, -5);
    const double stride = working ? 3 : 1.4;
    painter.setPen(pen(colours().text, 1.3));
    painter.drawPolyline(QPolygonF{hip + QPointF(-stride, 5.5), hip, hip + QPointF(stride, 5.5)});
    if (working) {
        const QPointF coupling(0, -3.5);
        painter.drawPolyline(QPolygonF{neck, QPointF(0, 6), coupling});
        painter.setPen(pen(vest, 1.5));
        painter.setBrush(colours().card);
        painter.drawEllipse(coupling, 2.6, 2.6);
    }
    painter.setPen(pen(vest, 3.8));
    painter.drawLine(neck + QPointF(0, 0.6), hip - QPointF(0, 0.6));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().text);
    painter.drawEllipse(neck - QPointF(working ? -0.6 : 0, 3.3), 1.9, 1.9);
    painter.restore();
}

} // namespace hirka
