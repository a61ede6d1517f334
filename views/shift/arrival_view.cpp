#include "views/shift/arrival_view.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/shift/shift_words.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace hirka {
namespace {

QColor stageColour(TrainStage stage)
{
    const Colours& c = colours();
    return std::array{c.muted, c.danger, c.muted, c.good, c.accent}[static_cast<int>(stage)];
}

/// A mark for each wagon, filled as the work on the train goes on. A closing group stands out.
void paintConsist(QPainter& painter, const QRectF& box, const ObservedTrain& train)
{
    const auto wagons = static_cast<double>(train.train->wagons.size());
    const double pitch = box.width() / std::max(wagons, 62.0);
    const QColor done = train.stage == TrainStage::InWork ? colours().wagon : stageColour(train.stage);
    double index = 0;
    for (auto wagon = train.train->wagons.rbegin(); wagon != train.train->wagons.rend(); ++wagon) {
        const bool closing = std::ranges::count(train.closes, wagon->track) > 0;
        const QColor colour = wagon->noHump                     ? colours().danger
                              : closing                         ? colours().warning
                              : index < train.progress * wagons ? done
                                                                : colours().border;
        painter.fillRect(QRectF(box.left() + index++ * pitch, box.top(), pitch * 0.78, box.height()), colour);
    }
}

} // namespace

ArrivalView::ArrivalView(QWidget* parent) : QWidget(parent)
{
    setObjectName("arrivalView");
    setAccessibleName(tr("Arrival park"));
}

void ArrivalView::setObservation(const Observation& observation, int markedTrain)
{
    m_startClockS = observation.station->startClockS;
    m_markedTrain = markedTrain;
    m_plan = observation.plan;
    m_rows.clear();
    for (int track = 1; track <= observation.station->work.arrivalTracks; ++track)
        m_rows.push_back({.track = track});
    QStringList spoken;
    for (const ObservedTrain& train : observation.trains) {
        if (train.arrivalTrack > 0)
            m_rows[train.arrivalTrack - 1].train = train;
        else
            m_rows.push_back({.train = train});
        spoken << QString::fromStdString(train.train->name) + ": " +
                      (stateWords(train) + ' ' + closingWords(train, m_plan)).trimmed();
    }
    setAccessibleDescription(spoken.join('\n'));
    placeRows();
    update();
}

/// Rows grow thinner before they scroll out of sight.
void ArrivalView::placeRows()
{
    const int leastPx = fontMetrics().height() + 7;
    const auto rows = static_cast<int>(m_rows.size());
    const auto tracks =
        std::count_if(m_rows.begin(), m_rows.end(), [](const Row& row) { return row.track > 0; });
    const int extraPx =
        std::clamp((height() - rows * leastPx) / std::max(static_cast<int>(tracks), 1), 0, 10);
    int top = 0;
    for (Row& row : m_rows) {
        row.top = top;
        row.height = leastPx + (row.track > 0 ? extraPx : 0);
        top += row.height;
    }
    setMinimumHeight(rows * leastPx);
}

QString ArrivalView::stateWords(const ObservedTrain& train) const
{
    const bool waited = train.waitS >= 30;
    QString state;
    switch (train.stage) {
    case TrainStage::Approaching:
        return tr("due at %1").arg(formatClock(m_startClockS, train.arrivalS));
    case TrainStage::Humping:
        return tr("on the hump");
    case TrainStage::Outside:
        state = tr("outside");
        break;
    case TrainStage::InWork:
        state = formatPercent(train.progress);
        if (!waited)
            //: A train on an arrival track; %1 is how much of the work on it is done, such as "70 %"
            return tr("in work, %1").arg(state);
        break;
    case TrainStage::Ready:
        state = train.chosen ? tr("next") : tr("ready");
        break;
    }
    return waited ? tr("%1 · wait %2").arg(state, formatMinutes(train.waitS)) : state;
}

QString ArrivalView::details(const ObservedTrain& train) const
{
    QStringList lines{tr("Train %1").arg(QString::fromStdString(train.train->name)) + ": " +
                          stateWords(train),
                      tr("%n wagon(s)", nullptr, static_cast<int>(train.train->wagons.size())) + ", " +
                          tr("%n cut(s)", nullptr, static_cast<int>(train.train->cuts.size())) + ", " +
                          formatMass(massT(train.train->wagons))};
    constexpr int kEveryGroup = 100;
    lines << tr("Brings: %1").arg(bringsWords(train, m_plan, kEveryGroup));
    if (!train.closes.empty())
        lines << tr("It holds a closing group, and %1").arg(closingWords(train, m_plan));
    if (train.stage != TrainStage::Approaching)
        lines << tr("Arrived at %1").arg(formatClock(m_startClockS, train.arrivalS));
    for (int operation = 0; operation < kOperations; ++operation) {
        if (train.operations[operation].startedS && !train.operations[operation].done)
            lines << tr("Now: %1").arg(toQString(operationName(operation)));
    }
    return lines.join('\n');
}

/// The trains that it closes, or else its largest groups, as far as there is room.
void ArrivalView::paintBrought(QPainter& painter, QRectF line, const ObservedTrain& train) const
{
    painter.setFont(scaledFont(0.85));
    painter.setPen(train.closes.empty() ? colours().muted : colours().warning);
    const QFontMetrics metrics = painter.fontMetrics();
    QString words;
    if (!train.closes.empty()) {
        paintIcon(painter, Icon::Departure, QRectF(line.left(), line.top(), 13, line.height()),
                  colours().warning);
        line.setLeft(line.left() + 15);
        const QString first = toQString(m_plan.label(m_plan.userOf(train.closes.front())));
        words = first + " +" + QString::number(train.closes.size() - 1);
        if (train.closes.size() == 1 || metrics.horizontalAdvance(words) > line.width())
            words = metrics.elidedText(first, Qt::ElideRight, qRound(line.width()));
    }
    for (int most = 3; most > 0 && train.closes.empty() && words.isEmpty(); --most)
        if (const QString brings = bringsWords(train, m_plan, most);
            metrics.horizontalAdvance(brings) <= line.width())
            words = brings;
    painter.drawText(line, Qt::AlignVCenter, words);
}

void ArrivalView::paintRow(QPainter& painter, const Row& row) const
{
    const Colours& c = colours();
    const QRectF box(0, row.top, width(), row.height - 2);
    if (row.train && row.train->ordinal == m_markedTrain) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(c.accentSoft);
        painter.drawRoundedRect(box, 5, 5);
    }
    painter.setFont(font());
    painter.setPen(c.muted);
    if (row.track > 0)
        painter.drawText(QRectF(0, box.top(), 22, box.height()), Qt::AlignCenter, QString::number(row.track));
    else if (row.train)
        paintIcon(painter, Icon::Arrival, QRectF(4, box.top(), 14, box.height()),
                  stageColour(row.train->stage));
    const double sparePx = box.height() - fontMetrics().height();
    const double marginPx = std::floor(sparePx / 7);
    const QRectF line(26, box.top() + (row.track > 0 ? marginPx : sparePx / 2), width() - 32,
                      fontMetrics().height());
    const QRectF bar(line.left(), line.bottom() + marginPx, line.width(),
                     std::min(sparePx - 2 * marginPx - 2, 7.0));
    if (!row.train) {
        painter.setPen(c.muted);
        painter.drawText(line, Qt::AlignRight, tr("free"));
        painter.fillRect(QRectF(bar.left(), std::floor(bar.center().y()), bar.width(), 1), c.border);
        return;
    }
    const QString state = stateWords(*row.train);
    painter.setPen(stageColour(row.train->stage));
    painter.drawText(line, Qt::AlignRight, state);
    const int namePx = static_cast<int>(line.width()) - fontMetrics().horizontalAdvance(state) - 6;
    painter.setFont(scaledFont(1, QFont::DemiBold));
    painter.setPen(c.text);
    painter.drawText(line, Qt::AlignLeft,
                     painter.fontMetrics().elidedText(QString::fromStdString(row.train->train->name),
                                                      Qt::ElideRight, namePx));
    const double usedPx =
        painter.fontMetrics().horizontalAdvance(QString::fromStdString(row.train->train->name)) + 6;
    if (namePx - usedPx >= 13)
        paintBrought(painter, QRectF(line.left() + usedPx, line.top(), namePx - usedPx, line.height()),
                     *row.train);
    if (row.track > 0)
        paintConsist(painter, bar, *row.train);
}

void ArrivalView::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Row& row : m_rows) {
        if (event->rect().intersects({0, row.top, width(), row.height}))
            paintRow(painter, row);
    }
}

void ArrivalView::mouseReleaseEvent(QMouseEvent* event)
{
    for (const Row& row : m_rows)
        if (row.train && row.track > 0 && QRect(0, row.top, width(), row.height).contains(event->pos())) {
            emit trainClicked(row.track, event->globalPosition().toPoint());
            return;
        }
}

bool ArrivalView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    for (const Row& row : m_rows) {
        const QRect box(0, row.top, width(), row.height);
        if (row.train && box.contains(help->pos()))
            QToolTip::showText(help->globalPos(), plainToolTip(details(*row.train)), this, box);
    }
    return true;
}

} // namespace hirka
