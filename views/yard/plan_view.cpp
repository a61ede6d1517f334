#include "views/yard/plan_view.h"

#include "views/common/format.h"
#include "views/common/theme.h"
#include "views/yard/crest_look.h"
#include "views/yard/wagon_look.h"

#include <QPainter>

#include <cmath>

namespace hirka {
namespace {

constexpr double kPlanTopPx = 7;

/// Hollow as far as its force is gone.
void paintWornRetarder(QPainter& painter, const QRectF& box, double forceShare)
{
    painter.fillRect(box, colours().card);
    painter.fillRect(box.adjusted(0, box.height() * (1 - forceShare), 0, 0),
                     withAlpha(colours().warning, 0.6));
    painter.setPen(colours().warning);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);
}

} // namespace

PlanView::PlanView(QWidget* parent) : SceneView(parent)
{
    setObjectName("planView");
    setAccessibleName(tr("Plan of the yard"));
    setAccessibleDescription(tr("The yard from above. The approach and the sorting tracks are drawn at a "
                                "third of the scale of the switches."));
}

void PlanView::survey()
{
    m_fan = std::make_unique<TrackFan>(yard(), scene().hump);
    m_throat = {-30, route().parkOriginM()};
    const QFontMetrics metrics(scaledFont(0.8));
    m_endM = 0;
    m_namePx = 15;
    for (int track = 1; track <= yard().trackCount(); ++track) {
        m_endM = std::max(m_endM, endM(track));
        m_namePx = std::clamp(metrics.horizontalAdvance(trackName(yard(), track)) + 2, m_namePx, 52);
    }
    // The names of many tracks stand in two columns.
    setContentsMargins(0, 0, (yard().trackCount() > 8 ? 2 : 1) * m_namePx + 2, 0);
}

Span PlanView::extent() const
{
    return {-360, m_endM};
}

double PlanView::drawnM(double atM) const
{
    const double withinM = std::clamp(atM, m_throat.fromM, m_throat.toM);
    return withinM + (atM - withinM) / 3;
}

double PlanView::lanePx() const
{
    return (height() - kRulerHeight - 2 * kPlanTopPx) / std::max(m_fan->lastLane(), 1.0);
}

double PlanView::wagonWidth() const
{
    return std::clamp(std::floor(lanePx() * 0.68), 2.0, 8.0);
}

QPointF PlanView::pointAt(int track, double atM) const
{
    const int known = std::clamp(track, 1, yard().trackCount());
    return {xOf(atM), kPlanTopPx + m_fan->laneAt(known, atM) * lanePx()};
}

double PlanView::endM(int track) const
{
    return yard().route(scene().hump, track).parkOriginM() + yard().usableLengthM(track);
}

QPolygonF PlanView::railLine(int track, double fromM, double toM) const
{
    constexpr int kBendPoints = 10;
    QPolygonF line{pointAt(track, fromM)};
    for (int position = 0; position < m_fan->tree().positions(); ++position) {
        const Span turnout = m_fan->turnout(position);
        for (int i = 0; i <= kBendPoints; ++i) {
            const double atM = turnout.fromM + turnout.lengthM() * i / kBendPoints;
            if (atM > fromM && atM < toM)
                line << pointAt(track, atM);
        }
    }
    return line << pointAt(track, toM);
}

QRectF PlanView::rectAlong(int track, const Span& span, double widthPx) const
{
    const double y = pointAt(track, (span.fromM + span.toM) / 2).y();
    return {QPointF(xOf(span.fromM), y - widthPx / 2), QPointF(xOf(span.toM), y + widthPx / 2)};
}

const BrakingPosition& PlanView::brakingOf(int position, int track) const
{
    return yard().route(scene().hump, track).brakingPositions()[position];
}

bool PlanView::standsApart(int position, int track) const
{
    const int first = m_fan->tree().retarderBranch(position, track);
    return first + 2 <= yard().trackCount() && m_fan->tree().retarderBranch(position, first + 2) == first;
}

double PlanView::forceShare(const RetarderPlace& place, int index) const
{
    double share = 1;
    for (const RetarderOutage& outage : outages()) {
        if (outage.position == place.position && outage.retarder.value_or(index) == index &&
            m_fan->tree().retarderBranch(outage.position, outage.track) == place.track)
            share = std::min(share, outage.forceShare);
    }
    return share;
}

QRectF PlanView::signalHead() const
{
    const QRectF head(pointAt(1, 0) + QPointF(-kSignalHeadPx.width() / 2, 12), kSignalHeadPx);
    return head.bottom() < height() - kRulerHeight ? head : QRectF();
}

std::vector<SceneView::RetarderPlace> PlanView::retarderPlaces() const
{
    std::vector<RetarderPlace> places;
    for (int position = 0; position < yard().brakingPositions(); ++position) {
        for (int track = 1; track <= yard().trackCount(); ++track) {
            const double widthPx = std::min((standsApart(position, track) ? 3 : 1) * lanePx(), 26.0);
            if (m_fan->tree().retarderBranch(position, track) == track)
                places.push_back(
                    {position, track,
                     rectAlong(track, brakingOf(position, track).circuit, widthPx).adjusted(-3, 0, 3, 0)});
        }
    }
    return places;
}

void PlanView::paintGround(QPainter& painter) const
{
    const SwitchTree& tree = m_fan->tree();
    const auto partingM = [&](int position) { return m_fan->turnout(position).fromM; };
    const QPen railPen(blend(colours().card, colours().rail, 0.75), 1.1);
    for (int track = 1; track <= yard().trackCount(); ++track) {
        // Each track is drawn only from where it leaves its neighbour, so shared rails stay thin.
        const double fromM = track == 1 ? extent().fromM : partingM(tree.dividingPosition(track - 1, track));
        painter.setPen(railPen);
        painter.drawPolyline(railLine(track, fromM, endM(track)));
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours().rail);
        for (int position = 0; position < tree.positions(); ++position) {
            if (m_fan->hasSwitch(position, track))
                painter.drawEllipse(pointAt(track, partingM(position)), 2, 2);
        }
    }
    const QPointF crest = pointAt(1, 0);
    painter.setPen(QPen(colours().rail, 1, Qt::DotLine));
    painter.drawLine(crest - QPointF(0, 14), QPointF(crest.x(), height() - kRulerHeight));
    painter.setPen(colours().muted);
    painter.drawText(QRectF(crest.x() - 60, crest.y() - 30, 120, 15), Qt::AlignCenter, tr("Crest"));
    paintOpenRetarders(painter);
    paintTrackNames(painter);
}

void PlanView::paintTrackNames(QPainter& painter) const
{
    const double lineHeight = painter.fontMetrics().capHeight() + 3;
    const int every = static_cast<int>(std::ceil(lineHeight / lanePx()));
    painter.setPen(colours().muted);
    for (int track = 1; track <= yard().trackCount(); ++track) {
        if (every > 2 && track % every != 0)
            continue;
        const double x = xOf(extent().toM) + 2 + (every == 2 && track % 2 == 0 ? m_namePx : 0);
        painter.drawText(
            QRectF(x, pointAt(track, endM(track)).y() - 8, m_namePx, 16), Qt::AlignCenter,
            painter.fontMetrics().elidedText(trackName(yard(), track), Qt::ElideRight, m_namePx));
    }
}

void PlanView::paintOpenRetarders(QPainter& painter) const
{
    for (const RetarderPlace& place : retarderPlaces()) {
        const std::vector<Span>& retarders = brakingOf(place.position, place.track).retarders;
        double wornShare = 1;
        for (int index = 0; index < std::ssize(retarders); ++index) {
            const double share = forceShare(place, index);
            const QRectF box =
                rectAlong(place.track, retarders[index], std::min(place.rect.height() - 2, 12.0));
            if (share > 0 && share < 1) {
                paintWornRetarder(painter, box, share);
                wornShare = std::min(wornShare, share);
                continue;
            }
            painter.setPen(Qt::NoPen);
            painter.setBrush(share == 0 ? colours().danger : withAlpha(colours().rail, 0.55));
            painter.drawRoundedRect(box, 1.5, 1.5);
            if (share == 0)
                paintCross(painter, box);
        }
        if (wornShare < 1 && standsApart(place.position, place.track)) {
            painter.setPen(colours().warning);
            painter.drawText(QRectF(place.rect.center() - QPointF(30, 21), QSizeF(60, 14)), Qt::AlignCenter,
                             formatPercent(wornShare));
        }
    }
}

void PlanView::paintClosedRetarders(QPainter& painter) const
{
    for (const SceneRetarder& closed : scene().retarders) {
        const BrakingPosition& braking = brakingOf(closed.position, closed.track);
        if (closed.index >= std::ssize(braking.retarders))
            continue;
        const bool roomy = standsApart(closed.position, closed.track);
        const QRectF box =
            rectAlong(closed.track, braking.retarders[closed.index], roomy ? 14 : wagonWidth() + 5);
        painter.setPen(colours().warning);
        painter.setBrush(workingColour());
        painter.drawRoundedRect(box, 1.5, 1.5);
        if (roomy)
            painter.drawText(box.adjusted(-10, 14, 10, 14), Qt::AlignCenter, stageNumeral(closed.stage));
    }
}

void PlanView::paintWays(QPainter& painter) const
{
    if (const int track = highlightedTrack(); track > 0) {
        painter.setPen(QPen(withAlpha(colours().accent, 0.3), wagonWidth() + 4, Qt::SolidLine, Qt::RoundCap));
        painter.drawPolyline(railLine(track, 0, endM(track)));
    }
    for (const SceneWagon& wagon : scene().wagons) {
        if (!wagon.leadsCut || wagon.cut < 0 || !isRolling(wagon) || wagon.frontM >= m_throat.toM)
            continue;
        painter.setPen(QPen(withAlpha(cutColour(wagon.cut), 0.7), 1));
        painter.drawPolyline(railLine(wagon.track, wagon.frontM, m_throat.toM));
    }
}

void PlanView::paintSwitches(QPainter& painter) const
{
    for (const SceneSwitch& set : scene().switches) {
        if (!m_fan->hasSwitch(set.position, m_fan->tree().branch(set.position, set.track)))
            continue;
        const Span turnout = m_fan->turnout(set.position);
        const double middleM = turnout.fromM + turnout.lengthM() * 0.3;
        const QPointF before = pointAt(set.previousTrack, middleM);
        QLineF blade(pointAt(set.track, turnout.fromM),
                     before + (pointAt(set.track, middleM) - before) * set.thrown);
        blade.setLength(std::min(blade.length(), 12.0));
        const bool moving = set.thrown < 1;
        painter.setPen(
            QPen(moving ? workingColour() : colours().muted, moving ? 3 : 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(blade);
    }
}

void PlanView::paintVehicle(QPainter& painter, int track, const Span& span, double widthPx,
                            const QColor& colour) const
{
    QLineF body(pointAt(track, span.fromM), pointAt(track, span.toM));
    if (body.x2() < 0 || body.x1() > width())
        return;
    const double couplerPx = std::min(1.0, body.dx() * 0.2);
    if (body.dy() == 0) {
        painter.fillRect(
            QRectF(body.x1(), std::round(body.y1() - widthPx / 2), body.dx() - couplerPx, widthPx), colour);
        return;
    }
    body.setLength(body.length() - couplerPx);
    painter.setPen(QPen(colour, widthPx, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(body);
}

void PlanView::paintScene(QPainter& painter) const
{
    paintWays(painter);
    paintSwitches(painter);
    paintClosedRetarders(painter);
    const double widthPx = wagonWidth();
    for (const SceneWagon& wagon : scene().wagons) {
        // Only motion and bends need smooth edges, and a full park is painted much faster without.
        const bool smooth = wagon.speedMps != 0 || wagon.frontM < m_throat.toM;
        if (painter.testRenderHint(QPainter::Antialiasing) != smooth)
            painter.setRenderHint(QPainter::Antialiasing, smooth);
        const Span span{wagon.frontM - wagon.lengthM, wagon.frontM};
        const bool inThroat = span.fromM < m_throat.toM;
        paintVehicle(painter, wagon.track, span, inThroat ? widthPx + 2 : widthPx, wagonColour(wagon));
        if (wagon.wagon.noHump || wagon.wagon.withCare)
            paintWagonMark(painter, wagon.wagon, rectAlong(wagon.track, span, widthPx));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (const auto& locomotive = scene().locomotive)
        paintVehicle(painter, locomotive->track,
                     {locomotive->frontM - locomotive->lengthM, locomotive->frontM}, widthPx + 4,
                     colours().text);
    for (const SceneSkate& skate : scene().skates)
        paintSkate(painter, pointAt(skate.track, skate.atM), widthPx + 2);
    paintLabels(painter, widthPx / 2 + 7, false);
}

} // namespace hirka
