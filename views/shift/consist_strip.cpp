#include "views/shift/consist_strip.h"

#include "views/common/controls.h"
#include "views/yard/wagon_look.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace hirka {
namespace {
constexpr int kConsistBarsPx = 26;
}

ConsistStrip::ConsistStrip(std::shared_ptr<const Train> train, QWidget* parent)
    : QWidget(parent), m_train(std::move(train))
{
    setObjectName("consist");
    setAccessibleName(tr("The train, cut by cut"));
    setFont(scaledFont(0.8));
    setFixedHeight(kConsistBarsPx + fontMetrics().height() + 2);
}

QRectF ConsistStrip::slot(int cut, int wagon) const
{
    constexpr double kCutGap = 0.3;
    const double places =
        static_cast<double>(m_train->wagons.size()) + kCutGap * static_cast<double>(m_train->cuts.size() - 1);
    const double pitch = std::min(width() / places, 34.0);
    return {(places - wagon - 1 - kCutGap * cut) * pitch, 0, pitch - 1, kConsistBarsPx};
}

void ConsistStrip::paintEvent(QPaintEvent*)
{
    constexpr double kFullT = 90;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    double freeX = width() + 10;
    for (int index = 0; index < std::ssize(m_train->cuts); ++index) {
        const TrainCut& cut = m_train->cuts[index];
        QRectF whole;
        for (int place = cut.firstWagon; place < cut.firstWagon + cut.wagonCount; ++place) {
            const Wagon& wagon = m_train->wagons[place];
            const QColor colour = wagonColour({.wagon = wagon, .cut = index});
            const QRectF box = slot(index, place);
            const QRectF load =
                box.adjusted(0, box.height() * (1 - std::min(wagon.grossT / kFullT, 1.0)), 0, 0);
            painter.fillRect(box, withAlpha(colour, 0.16));
            painter.fillRect(load, colour);
            if (wagon.noHump)
                paintCross(painter, load);
            whole |= box;
        }
        const QString track = QString::number(cut.track);
        const double half = fontMetrics().horizontalAdvance(track) / 2.0;
        if (whole.center().x() + half > freeX)
            continue;
        painter.setPen(colours().muted);
        painter.drawText(whole.adjusted(-10, 0, 10, height() - kConsistBarsPx),
                         Qt::AlignHCenter | Qt::AlignBottom, track);
        freeX = whole.center().x() - half - 1;
    }
}

bool ConsistStrip::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString words = tr("A cut is a group of wagons that roll together. The head of the train is on the "
                       "right; a bar is as tall "
                       "as its wagon is heavy, and the number under a cut is its track.");
    for (int index = 0; index < std::ssize(m_train->cuts); ++index) {
        const TrainCut& cut = m_train->cuts[index];
        for (int place = cut.firstWagon; place < cut.firstWagon + cut.wagonCount; ++place) {
            if (slot(index, place).contains(help->pos()))
                words = tr("Cut %1").arg(index + 1) + '\n' + wagonWords(m_train->wagons[place]);
        }
    }
    QToolTip::showText(help->globalPos(), plainToolTip(words), this);
    return true;
}

} // namespace hirka
