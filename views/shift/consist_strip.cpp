#include "views/shift/consist_strip.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/yard/wagon_look.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace hirka {
namespace {

constexpr int kConsistMarksPx = 11;
constexpr int kConsistBarsPx = 22;
constexpr int kConsistMarginPx = 3;

} // namespace

ConsistStrip::ConsistStrip(ReleasePlan& plan, QWidget* parent) : QWidget(parent), m_plan(plan)
{
    setObjectName("consist");
    setAccessibleName(tr("The train, cut by cut"));
    setAccessibleDescription(tr("← and → select a cut, and with Shift a stretch. ↑ and ↓ change its speed."));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setFont(scaledFont(0.8));
    setFixedHeight(kConsistMarksPx + kConsistBarsPx + 2 * fontMetrics().height() + 2 * kConsistMarginPx);
    connect(&plan, &ReleasePlan::changed, this, qOverload<>(&QWidget::update));
    connect(&plan, &ReleasePlan::selectionChanged, this, qOverload<>(&QWidget::update));
}

QRectF ConsistStrip::slot(int cut, int wagon) const
{
    constexpr double kCutGap = 0.3;
    const double places =
        static_cast<double>(m_plan.train().wagons.size()) + kCutGap * (m_plan.cutCount() - 1);
    const double pitch = std::min((width() - 2 * kConsistMarginPx) / places, 34.0);
    return {kConsistMarginPx + (places - wagon - 1 - kCutGap * cut) * pitch, kConsistMarksPx, pitch - 1,
            kConsistBarsPx};
}

QRectF ConsistStrip::column(int cut) const
{
    const TrainCut& own = m_plan.train().cuts[cut];
    const QRectF bars = slot(cut, own.firstWagon) | slot(cut, own.firstWagon + own.wagonCount - 1);
    return {bars.left(), 0, bars.width(), static_cast<double>(height())};
}

int ConsistStrip::cutNear(double x) const
{
    int cut = 0;
    while (cut + 1 < m_plan.cutCount() && x < column(cut).left() - 1)
        ++cut;
    return cut;
}

void ConsistStrip::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (const std::optional<ReleasePlan::Stretch>& selected = m_plan.selection()) {
        painter.setPen(QPen(colours().accent, hasFocus() ? 1.5 : 0.8));
        painter.setBrush(colours().accentSoft);
        painter.drawRoundedRect(
            (column(selected->first) | column(selected->last)).adjusted(-2, 0.75, 2, -0.75), 3, 3);
    }
    paintCuts(painter);
    paintSpeeds(painter);
}

void ConsistStrip::paintCuts(QPainter& painter) const
{
    constexpr double kFullT = 90;
    const Train& train = m_plan.train();
    double freeX = width() + 10;
    for (int index = 0; index < m_plan.cutCount(); ++index) {
        const TrainCut& cut = train.cuts[index];
        for (int place = cut.firstWagon; place < cut.firstWagon + cut.wagonCount; ++place) {
            const Wagon& wagon = train.wagons[place];
            const QColor colour = wagonColour({.wagon = wagon, .cut = index});
            const QRectF box = slot(index, place);
            const QRectF load =
                box.adjusted(0, box.height() * (1 - std::min(wagon.grossT / kFullT, 1.0)), 0, 0);
            painter.fillRect(box, withAlpha(colour, 0.16));
            painter.fillRect(load, colour);
            if (wagon.noHump)
                paintCross(painter, load);
            else if (wagon.withCare)
                paintCareMark(painter, box);
        }
        paintMark(painter, index);
        const QRectF whole = column(index);
        const QString track = fontMetrics().elidedText(
            QString::fromStdString(m_plan.station().equipment.yard.trackName(cut.track)), Qt::ElideRight,
            qRound(whole.width()) + 20);
        const double half = fontMetrics().horizontalAdvance(track) / 2.0;
        if (whole.center().x() + half > freeX)
            continue;
        painter.setPen(colours().muted);
        painter.drawText(whole.adjusted(-10, kConsistMarksPx + kConsistBarsPx, 10, 0),
                         Qt::AlignHCenter | Qt::AlignTop, track);
        freeX = whole.center().x() - half - 1;
    }
}

/// Over the coupling in question: open while the chosen speeds are safe for it, and solid when they are not.
void ConsistStrip::paintMark(QPainter& painter, int cut) const
{
    const std::optional<HardPair> pair = m_plan.hardPair(cut);
    if (!pair)
        return;
    const CutOutlook& outlook = m_plan.outlook().cuts[cut];
    const bool unsafe = m_plan.warns() && (outlook.crowded || outlook.uncouplerLate);
    const QColor colour = unsafe ? colours().danger : colours().warning;
    const bool uncoupler = pair->hardship == Hardship::Uncoupler;
    const double x =
        std::clamp(uncoupler ? column(cut).left() - 2 : column(cut).right() + 2, 5.0, width() - 5.0);
    painter.setPen(QPen(colour, 1.3));
    painter.setBrush(unsafe ? QBrush(colour) : Qt::NoBrush);
    if (uncoupler)
        painter.drawEllipse(QPointF(x, 5.5), 3.3, 3.3);
    else
        painter.drawPolygon(QPolygonF{QPointF(x - 4, 2.5), QPointF(x + 4, 2.5), QPointF(x, 9)});
}

void ConsistStrip::paintSpeeds(QPainter& painter) const
{
    const Release& release = m_plan.release();
    const double topPx = height() - kConsistMarginPx - fontMetrics().height();
    const auto band = [&](int first, int last) {
        return (column(first) | column(last)).adjusted(0, topPx, 0, -kConsistMarginPx);
    };
    const auto violates = [this](int cut) { return m_plan.warns() && m_plan.outlook().cuts[cut].violation; };
    for (int first = 0, last = 0; first < m_plan.cutCount(); first = ++last) {
        const double speedMps = release.cutSpeedMps(first);
        while (last + 1 < m_plan.cutCount() && release.cutSpeedMps(last + 1) == speedMps &&
               violates(last + 1) == violates(first))
            ++last;
        const QRectF box = band(first, last);
        const double haste = (speedMps - kMinReleaseMps) / (kMaxReleaseMps - kMinReleaseMps);
        painter.setPen(Qt::NoPen);
        painter.setBrush(violates(first) ? colours().danger
                                         : withAlpha(colours().accent, 0.08 + 0.4 * haste));
        painter.drawRoundedRect(box, 3, 3);
        painter.setPen(violates(first) ? colours().card : colours().text);
        const QStringList labels =
            violates(first)
                ? QStringList{"! " + formatSpeed(speedMps, 2), "!"}
                : QStringList{formatSpeed(speedMps, 2), formatNumber(speedMps, 2), formatNumber(speedMps, 1)};
        const auto fits = [&](const QString& label) {
            return fontMetrics().horizontalAdvance(label) <= box.width() - 2;
        };
        if (const auto label = std::find_if(labels.begin(), labels.end(), fits); label != labels.end())
            painter.drawText(box, Qt::AlignCenter, *label);
    }
}

void ConsistStrip::selectUpTo(int cut, bool extends)
{
    cut = std::clamp(cut, 0, m_plan.cutCount() - 1);
    if (!extends || !m_plan.selection())
        m_anchor = cut;
    m_plan.select(ReleasePlan::Stretch{std::min(m_anchor, cut), std::max(m_anchor, cut)});
}

void ConsistStrip::mousePressEvent(QMouseEvent* event)
{
    selectUpTo(cutNear(event->position().x()), event->modifiers().testFlag(Qt::ShiftModifier));
}

void ConsistStrip::mouseMoveEvent(QMouseEvent* event)
{
    selectUpTo(cutNear(event->position().x()), true);
}

void ConsistStrip::focusInEvent(QFocusEvent* event)
{
    const bool tabbed = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    if (tabbed && !m_plan.selection())
        selectUpTo(0, false);
    QWidget::focusInEvent(event);
}

void ConsistStrip::keyPressEvent(QKeyEvent* event)
{
    const ReleasePlan::Stretch selected = m_plan.selection().value_or(ReleasePlan::Stretch());
    const int end = selected.first == m_anchor ? selected.last : selected.first;
    const bool extends = event->modifiers().testFlag(Qt::ShiftModifier);
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        selectUpTo(end + (event->key() == Qt::Key_Left ? 1 : -1), extends);
    else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)
        m_plan.changeSpeed(event->key() == Qt::Key_Up ? ReleasePlan::kStepMps : -ReleasePlan::kStepMps);
    else
        QWidget::keyPressEvent(event);
}

bool ConsistStrip::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int index = cutNear(help->pos().x());
    const TrainCut& cut = m_plan.train().cuts[index];
    QStringList lines{tr("Cut %1").arg(index + 1) + ", " +
                      formatSpeed(m_plan.release().cutSpeedMps(index), 2)};
    for (int place = cut.firstWagon; place < cut.firstWagon + cut.wagonCount; ++place) {
        if (slot(index, place).contains(help->pos()))
            lines << wagonWords(m_plan.train().wagons[place]);
    }
    lines << m_plan.remarks(index);
    lines.removeAll(QString());
    if (lines.size() == 1)
        lines << tr("The head of the train is on the right. A bar is as tall as its wagon is heavy, and "
                    "under it stands its "
                    "track. A triangle marks cuts that are hard to part, and a circle a coupling that is "
                    "hard to reach. "
                    "Drag over a stretch to give it a speed of its own.");
    QToolTip::showText(help->globalPos(), plainToolTip(lines.join(u'\n')), this);
    return true;
}

} // namespace hirka
