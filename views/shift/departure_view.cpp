#include "views/shift/departure_view.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/yard/wagon_look.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace hirka {
namespace {

QColor outboundColour(Removal::Stage stage)
{
    const Colours& c = colours();
    return std::array{c.warning, c.accent, c.accent, c.muted, c.warning, c.good}[static_cast<int>(stage)];
}

QString outboundWords(Removal::Stage stage)
{
    //: The stages of a train in the departure park, in a narrow column
    return std::array{DepartureView::tr("queued"),        DepartureView::tr("forming"),
                      DepartureView::tr("moving"),        DepartureView::tr("preparing"),
                      DepartureView::tr("awaits a path"), DepartureView::tr("left")}[static_cast<int>(stage)];
}

} // namespace

DepartureView::DepartureView(QWidget* parent) : QWidget(parent)
{
    setObjectName("departureView");
    setAccessibleName(tr("Departure park"));
}

DepartureView::Row DepartureView::rowOf(const Removal& train, const Observation& observation)
{
    const Removal::Stage stage = train.stageAt(observation.timeS);
    const bool gone = stage == Removal::Stage::Departed;
    const QString name = toQString(observation.plan.label(train.destination));
    const QString clock = formatClock(observation.station->startClockS, train.departureS);
    QStringList details{name + ": " + outboundWords(stage),
                        tr("%n wagon(s) from track %1", nullptr, train.wagons)
                            .arg(trackName(observation.station->equipment.yard, train.track)),
                        (gone ? tr("Departed at %1") : tr("Departs at %1")).arg(clock)};
    if (stage == Removal::Stage::Queued)
        details << tr("It waits for a formation locomotive, a departure track, or its last cuts.");
    return {stage,
            stage == Removal::Stage::Queued || gone ? 0 : train.departureTrack,
            name,
            outboundWords(stage) + " · " + clock,
            details.join('\n'),
            std::clamp((observation.timeS - train.startS) / (train.departureS - train.startS), 0.0, 1.0)};
}

void DepartureView::setObservation(const Observation& observation, std::span<const Removal> departed)
{
    std::vector<Removal> trains = observation.outbound;
    std::ranges::stable_sort(trains, {}, &Removal::departureS);
    if (!departed.empty())
        trains.push_back(departed.back());
    m_rows.clear();
    QStringList spoken;
    for (const Removal& train : trains) {
        m_rows.push_back(rowOf(train, observation));
        spoken << m_rows.back().name + ": " + m_rows.back().state;
    }
    setAccessibleDescription(spoken.join('\n'));
    setMinimumHeight(static_cast<int>(m_rows.size()) * rowPx());
    update();
}

void DepartureView::paintEvent(QPaintEvent*)
{
    const Colours& c = colours();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF line(26, 0, width() - 32, fontMetrics().height());
    for (const Row& row : m_rows) {
        const QColor colour = outboundColour(row.stage);
        const bool gone = row.stage == Removal::Stage::Departed;
        painter.setFont(font());
        painter.setPen(c.muted);
        if (row.track > 0)
            painter.drawText(QRectF(0, line.top(), 22, rowPx() - 2), Qt::AlignCenter,
                             QString::number(row.track));
        else
            paintIcon(painter, gone ? Icon::Check : Icon::Departure, QRectF(4, line.top(), 14, rowPx() - 2),
                      colour);
        painter.setPen(colour);
        painter.drawText(line, Qt::AlignRight, row.state);
        const int namePx = static_cast<int>(line.width()) - fontMetrics().horizontalAdvance(row.state) - 6;
        painter.setFont(scaledFont(1, gone ? QFont::Normal : QFont::DemiBold));
        painter.setPen(gone ? c.muted : c.text);
        painter.drawText(line, Qt::AlignLeft,
                         painter.fontMetrics().elidedText(row.name, Qt::ElideRight, namePx));
        if (!gone) {
            painter.fillRect(QRectF(line.left(), line.bottom(), line.width(), 3), c.border);
            painter.fillRect(QRectF(line.left(), line.bottom(), line.width() * row.progress, 3), colour);
        }
        line.translate(0, rowPx());
    }
}

bool DepartureView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const int index = help->pos().y() / rowPx(); index >= 0 && index < std::ssize(m_rows))
        QToolTip::showText(help->globalPos(), plainToolTip(m_rows[index].details), this,
                           {0, index * rowPx(), width(), rowPx()});
    return true;
}

} // namespace hirka
