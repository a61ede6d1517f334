#include "views/yard/wagon_look.h"

#include "views/common/format.h"
#include "views/common/theme.h"
#include "views/yard/crest_look.h"

#include <QPainter>

namespace hirka {
namespace {

/// Draws the wheels, and returns the room above them.
QRectF paintWheels(QPainter& painter, const QSizeF& size)
{
    const double radius = size.height() * 0.13;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().muted);
    for (const double share : {0.22, 0.78})
        painter.drawEllipse(QPointF(size.width() * share, -radius), radius, radius);
    const double coupler = size.width() * 0.035;
    return {coupler, -size.height(), size.width() - 2 * coupler, size.height() - 1.9 * radius};
}

} // namespace

QColor cutColour(int cut)
{
    return seriesColour(cut);
}

QColor wagonColour(const SceneWagon& wagon)
{
    if (wagon.wagon.noHump)
        return colours().danger;
    return wagon.cut < 0 ? colours().wagon : cutColour(wagon.cut);
}

QColor workingColour()
{
    return QColor::fromHsv(colours().warning.hue(), colours().warning.saturation(), 240);
}

bool isRolling(const SceneWagon& wagon)
{
    return !wagon.inTrain && wagon.speedMps > 0;
}

QString wagonWords(const Wagon& wagon, const Yard& yard)
{
    const Text words =
        wagon.noHump ? Text::tr("%1, %2, for track %3; a no-hump wagon") : Text::tr("%1, %2, for track %3");
    QStringList parts{toQString(words.arg(wagonTypeName(wagon.type))
                                    .arg(formatMass(wagon.grossT).toStdString())
                                    .arg(yard.trackName(wagon.track)))};
    if (wagon.withCare)
        parts << toQString(Text::tr("hump with care"));
    if (wagon.plainBearings)
        parts << toQString(Text::tr("on plain bearings"));
    return parts.join("; ");
}

QString trackName(const Yard& yard, int track)
{
    return QString::fromStdString(yard.trackName(track));
}

QString stageNumeral(int stage)
{
    return std::array{"", "I", "II", "III", "IV"}[std::clamp(stage, 0, kTopStage)];
}

void paintWagonSide(QPainter& painter, const Wagon& wagon, const QSizeF& size, const QColor& colour)
{
    const QRectF body = paintWheels(painter, size);
    const double tall = body.height();
    painter.setBrush(colour);
    switch (wagon.type) {
    case WagonType::Gondola:
        painter.drawRect(body.adjusted(0, tall * 0.25, 0, 0));
        break;
    case WagonType::Covered:
        painter.drawRoundedRect(body, tall * 0.15, tall * 0.15);
        break;
    case WagonType::Flat:
        painter.drawRect(body.adjusted(0, tall * 0.65, 0, 0));
        break;
    case WagonType::Tank:
        painter.drawRoundedRect(body.adjusted(0, tall * 0.15, 0, 0), tall * 0.42, tall * 0.42);
        painter.drawRect(QRectF(body.center().x() - tall * 0.15, body.top(), tall * 0.3, tall * 0.3));
        break;
    case WagonType::Hopper:
        painter.drawPolygon(QPolygonF{body.topLeft(), body.topRight(),
                                      body.bottomRight() - QPointF(tall * 0.35, 0),
                                      body.bottomLeft() + QPointF(tall * 0.35, 0)});
        break;
    }
    paintWagonMark(painter, wagon, body.adjusted(0, tall * 0.25, 0, 0));
}

void paintLocomotiveSide(QPainter& painter, const QSizeF& size)
{
    const QRectF body = paintWheels(painter, size);
    const double tall = body.height();
    const QRectF cab(body.left() + body.width() * 0.14, body.top() - tall * 0.25, body.width() * 0.26,
                     tall * 1.25);
    painter.setBrush(colours().text);
    painter.drawRoundedRect(body.adjusted(0, tall * 0.2, 0, 0), tall * 0.15, tall * 0.15);
    painter.drawRect(cab);
    painter.setBrush(colours().card);
    painter.drawRect(cab.adjusted(cab.width() * 0.22, tall * 0.18, -cab.width() * 0.22, -tall * 0.72));
}

void paintCross(QPainter& painter, const QRectF& body)
{
    const double arm = std::min(body.width(), body.height()) * 0.3;
    const QPointF centre = body.center();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours().card, 1.1));
    painter.drawLine(centre - QPointF(arm, arm), centre + QPointF(arm, arm));
    painter.drawLine(centre - QPointF(arm, -arm), centre + QPointF(arm, -arm));
    painter.restore();
}

void paintCareMark(QPainter& painter, const QRectF& body)
{
    const double half = std::clamp(std::min(body.width(), body.height()) * 0.5, 3.5, 7.0);
    const QPointF centre = body.center();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours(ThemeMode::Light).text, 0.8));
    painter.setBrush(lampColour(Aspect::Yellow));
    painter.drawPolygon(QPolygonF{centre + QPointF(0, -half), centre + QPointF(half, half * 0.8),
                                  centre + QPointF(-half, half * 0.8)});
    painter.restore();
}

void paintWagonMark(QPainter& painter, const Wagon& wagon, const QRectF& body)
{
    if (wagon.noHump)
        paintCross(painter, body);
    else if (wagon.withCare)
        paintCareMark(painter, body);
}

void paintSkate(QPainter& painter, const QPointF& at, double size)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().danger);
    const double half = size / 2;
    painter.drawPolygon(
        QPolygonF{at + QPointF(-half, half), at + QPointF(half, -half), at + QPointF(half, half)});
    painter.restore();
}

} // namespace hirka
