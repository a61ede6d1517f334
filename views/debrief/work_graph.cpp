#include "views/debrief/work_graph.h"

#include "views/common/controls.h"

#include <QPainter>
#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>

#include <cmath>

namespace hirka {
namespace {

constexpr double kClosestWorkViewS = 600;
constexpr double kWorkZoomStep = 1.5;

} // namespace

WorkGraph::WorkGraph(std::shared_ptr<const ShownShift> shift, QWidget* parent) : QAbstractScrollArea(parent)
{
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    connect(&Theme::instance(), &Theme::changed, viewport(), qOverload<>(&QWidget::update));
    m_runner.run(
        [shift = std::move(shift), font = scaledFont(0.88)](Progress&) { return WorkDrawing(*shift, font); },
        [this](WorkDrawing drawing) {
            m_drawing = std::move(drawing);
            showAll();
        });
}

WorkGraph::WorkGraph(WorkDrawing drawing, QWidget* parent)
    : QAbstractScrollArea(parent), m_drawing(std::move(drawing))
{
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    connect(&Theme::instance(), &Theme::changed, viewport(), qOverload<>(&QWidget::update));
    showAll();
}

int WorkGraph::rowCount() const
{
    return m_drawing ? static_cast<int>(m_drawing->rows().size()) : 0;
}

void WorkGraph::zoom(double factor)
{
    zoomAround(factor, horizontalScrollBar()->value() + m_shownS / 2);
}

void WorkGraph::showAll()
{
    m_shownS = m_drawing ? m_drawing->durationS() : 1;
    fitScrollBars();
}

void WorkGraph::zoomAround(double factor, double timeS)
{
    if (!m_drawing)
        return;
    const double share = (timeS - horizontalScrollBar()->value()) / m_shownS;
    m_shownS = std::min(std::max(m_shownS / factor, kClosestWorkViewS), m_drawing->durationS());
    fitScrollBars();
    horizontalScrollBar()->setValue(qRound(timeS - share * m_shownS));
}

void WorkGraph::fitScrollBars()
{
    if (!m_drawing)
        return;
    horizontalScrollBar()->setRange(0, qRound(m_drawing->durationS() - m_shownS));
    horizontalScrollBar()->setPageStep(qRound(m_shownS));
    horizontalScrollBar()->setSingleStep(qRound(m_shownS / 20));
    verticalScrollBar()->setRange(0, std::max(0, qRound(m_drawing->leastHeight()) - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(fontMetrics().height());
    viewport()->update();
}

void WorkGraph::follow(int train)
{
    const std::optional<double> startS = m_drawing ? m_drawing->firstWorkS(train) : std::nullopt;
    m_train = startS ? std::max(train, -1) : -1;
    if (startS && train >= 0)
        horizontalScrollBar()->setValue(qRound(*startS - m_shownS / 10));
    viewport()->update();
}

void WorkGraph::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colours().card);
    if (!m_drawing)
        return;
    const double fromS = horizontalScrollBar()->value();
    m_drawing->layOut(QRectF(0, -verticalScrollBar()->value(), viewport()->width(),
                             viewport()->height() + verticalScrollBar()->maximum()),
                      fromS, fromS + m_shownS);
    m_drawing->paint(painter, Theme::instance().mode(), m_train);
}

void WorkGraph::resizeEvent(QResizeEvent* /*event*/)
{
    fitScrollBars();
}

void WorkGraph::wheelEvent(QWheelEvent* event)
{
    if (m_drawing && event->modifiers().testFlag(Qt::ControlModifier))
        zoomAround(std::pow(kWorkZoomStep, event->angleDelta().y() / 120.0),
                   m_drawing->timeAt(event->position().x()));
    else
        QAbstractScrollArea::wheelEvent(event);
}

void WorkGraph::keyPressEvent(QKeyEvent* event)
{
    const bool sideways = event->key() == Qt::Key_Left || event->key() == Qt::Key_Right;
    if (sideways && event->modifiers().testFlag(Qt::ControlModifier))
        follow(m_train + (event->key() == Qt::Key_Left ? -1 : 1));
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal)
        zoom(kWorkZoomStep);
    else if (event->key() == Qt::Key_Minus)
        zoom(1 / kWorkZoomStep);
    else if (event->key() == Qt::Key_0)
        showAll();
    else
        QAbstractScrollArea::keyPressEvent(event);
}

void WorkGraph::mousePressEvent(QMouseEvent* event)
{
    const WorkBar* bar = m_drawing ? m_drawing->barAt(event->position()) : nullptr;
    m_train = bar && bar->train != m_train ? bar->train : -1;
    viewport()->update();
}

bool WorkGraph::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !m_drawing)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const WorkBar* bar = m_drawing->barAt(help->pos());
    QToolTip::showText(help->globalPos(), bar ? plainToolTip(m_drawing->describe(*bar)) : QString(), this);
    return true;
}

} // namespace hirka
