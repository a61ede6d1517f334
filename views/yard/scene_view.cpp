#include "views/yard/scene_view.h"

#include "model/files/track_wording.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/yard/crest_look.h"
#include "views/yard/wagon_look.h"

#include <QPainter>
#include <QToolTip>
#include <QWheelEvent>

#include <cmath>

namespace hirka {

SceneView::SceneView(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::TabFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&Theme::instance(), &Theme::changed, this, [this] { frame(m_zoom, m_panPx); });
}

void SceneView::setYard(const Yard& yard)
{
    if (yard == m_yard)
        return;
    m_yard = yard;
    m_scene = {.hump = m_scene.hump};
    m_highlightedTrack = 0;
    m_outages.clear();
    if (m_yard.routes.main)
        survey();
    frame(m_zoom, m_panPx);
}

void SceneView::setScene(Scene scene)
{
    const bool otherHump = scene.hump != m_scene.hump;
    m_scene = std::move(scene);
    if (otherHump && m_yard.routes.main) {
        survey();
        frame(m_zoom, m_panPx);
    }
    update();
}

void SceneView::setCutLabels(std::vector<CutLabel> labels)
{
    m_labels = std::move(labels);
    update();
}

void SceneView::setHighlight(int cut, int track)
{
    m_highlightedCut = cut;
    m_highlightedTrack = track <= m_yard.trackCount() ? track : 0;
    update();
}

void SceneView::setManualPositions(const std::array<bool, kBrakingPositions>& manual)
{
    m_manual = manual;
    frame(m_zoom, m_panPx);
}

void SceneView::setOutages(std::vector<RetarderOutage> outages)
{
    if (outages == m_outages)
        return;
    m_outages = std::move(outages);
    frame(m_zoom, m_panPx);
}

void SceneView::setSignalShown(bool shown)
{
    if (std::exchange(m_signalShown, shown) != shown)
        frame(m_zoom, m_panPx);
}

void SceneView::frame(double zoom, double panPx)
{
    m_ground = {};
    update();
    if (!m_yard.routes.main)
        return;
    m_zoom = std::clamp(zoom, 1.0, 8.0);
    const double widthPx = contentsRect().width();
    m_panPx = std::clamp(panPx, 0.0, std::max(0.0, widthPx * (m_zoom - 1)));
    const Span shown = extent();
    m_pixelsPerM = std::max(widthPx, 1.0) * m_zoom / (drawnM(shown.toM) - drawnM(shown.fromM));
    m_originX = -m_panPx - drawnM(shown.fromM) * m_pixelsPerM;
}

void SceneView::zoomAbout(double x, double factor)
{
    const double zoom = std::clamp(m_zoom * factor, 1.0, 8.0);
    frame(zoom, (m_panPx + x) * zoom / m_zoom - x);
}

void SceneView::renewGround()
{
    m_ground = QPixmap(size() * devicePixelRatioF());
    m_ground.setDevicePixelRatio(devicePixelRatioF());
    m_ground.fill(colours().card);
    if (!m_yard.routes.main)
        return;
    QPainter painter(&m_ground);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(0.8));
    paintGround(painter);
    paintRuler(painter);
    painter.setPen(QPen(colours().accent, 1, Qt::DashLine));
    painter.setBrush(withAlpha(colours().accent, 0.08));
    for (const RetarderPlace& place : retarderPlaces()) {
        if (m_manual[place.position])
            painter.drawRoundedRect(place.rect, 3, 3);
    }
}

void SceneView::paintRuler(QPainter& painter) const
{
    const double top = height() - kRulerHeight;
    const Span shown = extent();
    const int stepM = m_zoom >= 3 ? 25 : 100;
    double freeX = 0;
    for (int atM = static_cast<int>(std::ceil(shown.fromM / stepM)) * stepM; atM <= shown.toM; atM += stepM) {
        const double x = xOf(atM);
        painter.setPen(colours().border);
        painter.drawLine(QLineF(x, top, x, top + 3));
        const QString words = formatLength(atM);
        const double half = painter.fontMetrics().horizontalAdvance(words) / 2.0;
        // Only the crest and what lies past it are numbered, so that the crest always is.
        if (atM < 0 || x - half < freeX || x + half > width())
            continue;
        painter.setPen(colours().muted);
        painter.drawText(QPointF(x - half, height() - 2), words);
        freeX = x + half + 14;
    }
}

void SceneView::paintEvent(QPaintEvent*)
{
    if (m_ground.isNull() || m_ground.devicePixelRatio() != devicePixelRatioF())
        renewGround();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_ground);
    if (!m_yard.routes.main)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(0.8, QFont::DemiBold));
    paintHighlight(painter);
    paintSignal(painter);
    paintScene(painter);
    if (hasFocus()) {
        painter.setPen(colours().accent);
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    }
}

void SceneView::paintSignal(QPainter& painter) const
{
    const QRectF head = m_signalShown ? signalHead() : QRectF();
    if (head.isEmpty())
        return;
    painter.setPen(QPen(colours().rail, 2));
    painter.drawLine(head.center(), pointAt(1, 0));
    paintSignalHead(painter, head, m_scene.signal);
}

void SceneView::paintHighlight(QPainter& painter) const
{
    if (m_highlightedCut < 0)
        return;
    QPolygonF along;
    for (const SceneWagon& wagon : m_scene.wagons) {
        if (wagon.cut == m_highlightedCut && shows(wagon))
            along << pointAt(wagon.track, wagon.frontM) << pointAt(wagon.track, wagon.frontM - wagon.lengthM);
    }
    if (along.isEmpty())
        return;
    painter.setPen(QPen(colours().accent, 1.5));
    painter.setBrush(withAlpha(colours().accent, 0.15));
    painter.drawRoundedRect(along.boundingRect().adjusted(-7, -12, 7, 9), 9, 9);
}

void SceneView::paintLabels(QPainter& painter, double risePx, bool trackNumbers) const
{
    const auto labelOf = [&](const SceneWagon& wagon) {
        if (!m_labels)
            return trackNumbers && isRolling(wagon) ? trackName(m_yard, wagon.wagon.track) : QString();
        const auto found = std::find_if(m_labels->begin(), m_labels->end(),
                                        [&](const CutLabel& label) { return label.cut == wagon.cut; });
        return found == m_labels->end() ? QString() : found->text;
    };
    std::vector<QRectF> taken;
    int labelledCut = -1;
    for (const SceneWagon& wagon : m_scene.wagons) {
        const QString words =
            wagon.cut >= 0 && wagon.cut != labelledCut && shows(wagon) ? labelOf(wagon) : QString();
        const QPointF anchor =
            words.isEmpty() ? QPointF(-1, 0) : pointAt(wagon.track, wagon.frontM - wagon.lengthM / 2);
        if (anchor.x() < 0 || anchor.x() > width())
            continue;
        labelledCut = wagon.cut;
        QRectF pill({}, painter.fontMetrics().size(0, words) + QSize(10, 2));
        pill.moveCenter(anchor - QPointF(0, risePx + pill.height() / 2));
        pill.moveTop(std::max(pill.top(), 1.0));
        pill.moveLeft(std::max(1.0, std::min(pill.left(), width() - pill.width() - 1)));
        if (const QRectF head = m_signalShown ? signalHead() : QRectF(); head.intersects(pill))
            pill.moveLeft(head.right() + 2);
        const auto covers = [&pill](const QRectF& other) { return other.intersects(pill); };
        while (pill.top() > pill.height() && std::any_of(taken.begin(), taken.end(), covers))
            pill.translate(0, -pill.height() - 1);
        while (pill.left() > 1 && std::any_of(taken.begin(), taken.end(), covers))
            pill.translate(-4, 0);
        taken.push_back(pill);
        painter.setPen(cutColour(wagon.cut));
        painter.drawLine(anchor - QPointF(0, risePx - 3),
                         QPointF(std::clamp(anchor.x(), pill.left(), pill.right()), pill.bottom()));
        painter.setBrush(colours().card);
        painter.drawRoundedRect(pill, 5, 5);
        painter.setPen(colours().text);
        painter.drawText(pill, Qt::AlignCenter, words);
    }
}

const SceneWagon* SceneView::wagonAt(const QPointF& point) const
{
    const SceneWagon* nearest = nullptr;
    double nearestPx = std::max(14.0, 8 * m_pixelsPerM);
    for (const SceneWagon& wagon : m_scene.wagons) {
        const double distancePx =
            QLineF(point, pointAt(wagon.track, wagon.frontM - wagon.lengthM / 2)).length();
        if (distancePx < nearestPx && shows(wagon)) {
            nearest = &wagon;
            nearestPx = distancePx;
        }
    }
    return nearest;
}

std::optional<SceneView::RetarderPlace> SceneView::retarderAt(const QPointF& point) const
{
    if (!m_yard.routes.main)
        return std::nullopt;
    for (const RetarderPlace& place : retarderPlaces()) {
        if (place.rect.contains(point))
            return place;
    }
    return std::nullopt;
}

QString SceneView::retarderWords(const RetarderPlace& place) const
{
    QStringList lines{
        tr("Braking position %1. Its retarders squeeze the wheels to slow a cut, at stage I to IV.")
            .arg(place.position + 1)};
    const SwitchTree tree(m_yard);
    for (const RetarderOutage& outage : m_outages) {
        if (outage.position == place.position &&
            (place.track == 0 || tree.retarderBranch(outage.position, outage.track) == place.track))
            lines << toQString(describe(outage), m_yard);
    }
    return lines.join('\n');
}

QString SceneView::wordsAt(const QPointF& point) const
{
    if (m_signalShown && m_yard.routes.main && signalHead().contains(point))
        return tr("Hump signal: %1").arg(toQString(aspectName(m_scene.signal)));
    if (const SceneWagon* wagon = m_yard.routes.main ? wagonAt(point) : nullptr) {
        if (wagon->cut < 0)
            return wagonWords(wagon->wagon, m_yard);
        return tr("Cut %1").arg(wagon->cut + 1) + ": " + formatSpeedWithKmh(std::abs(wagon->speedMps)) +
               '\n' + wagonWords(wagon->wagon, m_yard);
    }
    if (const auto place = retarderAt(point))
        return retarderWords(*place);
    return accessibleDescription() + '\n' +
           tr("Ctrl+wheel zooms, dragging pans, and a double click shows everything.");
}

bool SceneView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(wordsAt(help->pos())), this,
                       QRect(help->pos() - QPoint(6, 6), QSize(12, 12)));
    return true;
}

void SceneView::resizeEvent(QResizeEvent*)
{
    frame(m_zoom, m_panPx);
}

void SceneView::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAbout(event->position().x(), std::pow(1.002, event->angleDelta().y()));
    else
        event->ignore();
}

void SceneView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoomAbout(width() / 2.0, key == Qt::Key_Minus ? 1 / 1.4 : 1.4);
    else if (m_zoom > 1 && (key == Qt::Key_Left || key == Qt::Key_Right))
        frame(m_zoom, m_panPx + (key == Qt::Key_Left ? -60 : 60));
    else if (m_zoom > 1 && key == Qt::Key_0)
        frame(1, 0);
    else
        event->ignore();
}

void SceneView::mousePressEvent(QMouseEvent* event)
{
    m_dragX = event->position().x();
    if (event->button() != Qt::LeftButton || !m_yard.routes.main)
        return;
    const auto place = retarderAt(event->position());
    const SceneWagon* wagon = wagonAt(event->position());
    if (wagon && wagon->cut >= 0 && !(place && m_manual[place->position]))
        emit cutClicked(wagon->cut);
    else if (place)
        emit retarderClicked(place->position, place->track);
}

void SceneView::mouseMoveEvent(QMouseEvent* event)
{
    const double x = event->position().x();
    if (event->buttons().testFlag(Qt::LeftButton) && m_zoom > 1)
        frame(m_zoom, m_panPx + std::exchange(m_dragX, x) - x);
    const auto place = retarderAt(event->position());
    const bool workable = place && m_manual[place->position];
    setCursor(workable ? Qt::PointingHandCursor : m_zoom > 1 ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

void SceneView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (retarderAt(event->position()))
        mousePressEvent(event);
    else
        frame(1, 0);
}

} // namespace hirka
