#include "views/yard/side_view.h"

#include "views/common/format.h"
#include "views/common/theme.h"
#include "views/yard/crest_look.h"
#include "views/yard/wagon_look.h"

#include <QPainter>

namespace hirka {

SideView::SideView(QWidget* parent) : SceneView(parent)
{
    setObjectName("sideView");
    setAccessibleName(tr("Side view of the hump"));
    setAccessibleDescription(tr("The hump from the side, with heights exaggerated. Each rolling cut carries "
                                "the number of its track."));
}

void SideView::survey()
{
    // Both humps share one scale, so that the low one looks lower.
    const double footM = extent().toM;
    const double dropM = route().profile().dropM(footM);
    m_reliefM = std::max({yard().routes.over(Hump::Main).profile().dropM(footM), dropM, 0.5});
    m_crestBelowHighestM = m_reliefM - dropM;
}

Span SideView::extent() const
{
    return {-235, route().parkOriginM() + 90};
}

double SideView::wagonHeight() const
{
    return std::clamp(7.5 * pixelsPerM(), 7.0, std::max(7.0, height() / 5.0));
}

QPointF SideView::pointAt(int, double atM) const
{
    constexpr double kMostExaggeration = 14;
    const double foot = height() - kRulerHeight - 22;
    const double roomPx = foot - wagonHeight() - (signalShown() ? signalSize().height() + 5 : 18);
    const double pixelsPerDropM = std::min(roomPx / m_reliefM, kMostExaggeration * pixelsPerM());
    return {xOf(atM),
            foot - (m_reliefM - m_crestBelowHighestM - route().profile().dropM(atM)) * pixelsPerDropM};
}

bool SideView::shows(const SceneWagon& wagon) const
{
    // Seen from the side, the standing wagons of all tracks would hide each other.
    const bool parked = !wagon.inTrain && wagon.speedMps == 0 && wagon.frontM > route().parkOriginM();
    return (!parked || wagon.track == highlightedTrack()) && xOf(wagon.frontM) > 0 &&
           xOf(wagon.frontM - wagon.lengthM) < width();
}

std::vector<SceneView::RetarderPlace> SideView::retarderPlaces() const
{
    std::vector<RetarderPlace> places;
    for (int position = 0; position < yard().brakingPositions(); ++position) {
        const Span& circuit = route().brakingPositions()[position].circuit;
        const QRectF along = QRectF(pointAt(0, circuit.fromM), pointAt(0, circuit.toM)).normalized();
        places.push_back({position, 0, along.adjusted(-4, -wagonHeight() - 3, 4, 21)});
    }
    return places;
}

QSizeF SideView::signalSize() const
{
    // In a low view the lamps lie side by side, or they would flatten the hump.
    return height() < 115 ? kSignalHeadPx.transposed() : kSignalHeadPx;
}

QRectF SideView::signalHead() const
{
    const QSizeF size = signalSize();
    return {pointAt(0, 0) - QPointF(size.width() / 2, wagonHeight() + 3 + size.height()), size};
}

void SideView::paintRetarder(QPainter& painter, const Span& retarder, const QColor& colour,
                             double belowPx) const
{
    painter.setPen(QPen(colour, 4, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QLineF(pointAt(0, retarder.fromM), pointAt(0, retarder.toM)).translated(0, belowPx));
}

void SideView::paintGround(QPainter& painter) const
{
    const Colours& c = colours();
    const Span shown = extent();
    const double bottom = height() - kRulerHeight;
    QPolygonF rail;
    constexpr int kPoints = 400;
    for (int i = 0; i <= kPoints; ++i)
        rail << pointAt(0, shown.fromM + shown.lengthM() * i / kPoints);
    QLinearGradient earth(0, pointAt(0, 0).y(), 0, bottom);
    earth.setColorAt(0, c.ground);
    earth.setColorAt(1, blend(c.card, c.ground, 0.55));
    painter.setPen(Qt::NoPen);
    painter.setBrush(earth);
    painter.drawPolygon(rail + QPolygonF{{rail.last().x(), bottom}, {rail.first().x(), bottom}});
    painter.setPen(QPen(c.rail, 1.6));
    painter.drawPolyline(rail);

    const QPointF crest = pointAt(0, 0);
    painter.setPen(QPen(c.rail, 1, Qt::DotLine));
    painter.drawLine(crest, QPointF(crest.x(), bottom));
    painter.setPen(c.muted);
    // In a low view the ground before the crest is the uncouplers'.
    const bool aside = signalShown() && bottom - pointAt(0, -60).y() < 42;
    painter.drawText(aside ? QRectF(width() - 304, 0, 300, 18)
                           : QRectF(crest.x() - 306, bottom - 20, 300, 18),
                     Qt::AlignRight | Qt::AlignVCenter,
                     toQString(humpName(scene().hump)) + ", " + formatLength(route().heightM(), 2));

    for (const RetarderPlace& place : retarderPlaces()) {
        for (const Span& retarder : route().brakingPositions()[place.position].retarders)
            paintRetarder(painter, retarder, c.rail, 4.5);
        painter.setPen(c.muted);
        painter.drawText(place.rect.adjusted(-40, 0, 40, 0), Qt::AlignHCenter | Qt::AlignBottom,
                         //: Short for "braking position 1"
                         tr("BP %1").arg(place.position + 1));
    }
}

void SideView::paintClosedRetarders(QPainter& painter) const
{
    std::array<int, kBrakingPositions> stages{};
    for (const SceneRetarder& closed : scene().retarders) {
        const std::vector<Span>& retarders = route().brakingPositions()[closed.position].retarders;
        if (closed.index < std::ssize(retarders))
            paintRetarder(painter, retarders[closed.index], workingColour(), 2.5);
        stages[closed.position] = std::max(stages[closed.position], closed.stage);
    }
    painter.setPen(colours().warning);
    for (const RetarderPlace& place : retarderPlaces()) {
        const double x = std::max(place.rect.right() - 2, place.rect.center().x() + 18);
        painter.drawText(QRectF(x, place.rect.top(), 30, place.rect.height()), Qt::AlignBottom,
                         stageNumeral(stages[place.position]));
    }
}

QSizeF SideView::standOnRail(QPainter& painter, double frontM, double lengthM) const
{
    const QLineF chord(pointAt(0, frontM - lengthM), pointAt(0, frontM));
    painter.resetTransform();
    painter.translate(chord.p1() - QPointF(0, 0.8));
    painter.rotate(-chord.angle());
    return {chord.length(), wagonHeight()};
}

void SideView::paintScene(QPainter& painter) const
{
    painter.save();
    for (const SceneWagon& wagon : scene().wagons) {
        if (shows(wagon))
            paintWagonSide(painter, wagon.wagon, standOnRail(painter, wagon.frontM, wagon.lengthM),
                           wagonColour(wagon));
    }
    if (const auto& locomotive = scene().locomotive)
        paintLocomotiveSide(painter, standOnRail(painter, locomotive->frontM, locomotive->lengthM));
    painter.restore();
    for (const SceneUncoupler& uncoupler : scene().uncouplers)
        paintUncoupler(painter, pointAt(0, uncoupler.atM), wagonHeight(), uncoupler.working);
    paintClosedRetarders(painter);
    for (const SceneSkate& skate : scene().skates) {
        if (skate.track == highlightedTrack())
            paintSkate(painter, pointAt(0, skate.atM) - QPointF(0, 4), 7);
    }
    paintLabels(painter, wagonHeight() + 6, true);
}

} // namespace hirka
