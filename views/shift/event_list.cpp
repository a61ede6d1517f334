#include "views/shift/event_list.h"

#include "views/common/format.h"
#include "views/common/icons.h"
#include "views/shift/shift_words.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace hirka {
namespace {

/// Older events are in the debrief; a longer list would slow every new line.
constexpr int kMostEvents = ShiftSession::kRecalledEvents;
constexpr int kLogIndexRole = Qt::UserRole;
constexpr int kClockRole = Qt::UserRole + 1;

QIcon signOf(const LogEntry& entry)
{
    using Kind = ShiftEvent::Kind;
    if (entry.byAutopilot)
        return icon(Icon::Autopilot, Tone::Accent);
    if (entry.event.warning)
        return icon(Icon::Warning, entry.event.kind == Kind::Incident ? Tone::Danger : Tone::Warning);
    switch (entry.event.kind) {
    case Kind::Arrival:
        return icon(Icon::Arrival);
    case Kind::Ready:
        return icon(Icon::Check, Tone::Good);
    case Kind::Breakup:
        return icon(Icon::Shift, Tone::Accent);
    case Kind::Placing:
        return icon(Icon::Lock, Tone::Warning);
    case Kind::Removal:
    case Kind::Departure:
        return icon(Icon::Departure, Tone::Good);
    default:
        return icon(Icon::Info);
    }
}

class EventDelegate : public QStyledItemDelegate {
public:
    explicit EventDelegate(QListWidget* list) : QStyledItemDelegate(list), m_list(list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const bool current = option.state.testFlag(QStyle::State_HasFocus);
        if (current || option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver))
            painter->fillRect(option.rect, current || option.state.testFlag(QStyle::State_Selected)
                                               ? colours().accentSoft
                                               : colours().inset);
        const QRect box = option.rect.adjusted(2, 3, -2, 0);
        const int wordsX = indent(option);
        painter->setFont(option.font);
        painter->setPen(colours().muted);
        painter->drawText(box, index.data(kClockRole).toString());
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, box.left() + wordsX - 19, box.top(), 14, option.fontMetrics.height());
        painter->setPen(colours().text);
        painter->drawText(box.adjusted(wordsX, 0, 0, 0), Qt::TextWordWrap, index.data().toString());
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const int widthPx = m_list->viewport()->width();
        if (std::exchange(m_measuredPx, widthPx) != widthPx || m_heights.size() > 2 * kMostEvents)
            m_heights.clear();
        const QString words = index.data().toString();
        int& height = m_heights[words];
        if (height == 0)
            height = option.fontMetrics
                         .boundingRect(0, 0, widthPx - 4 - indent(option), 0, Qt::TextWordWrap, words)
                         .height() +
                     7;
        return {widthPx, height};
    }

private:
    static int indent(const QStyleOptionViewItem& option)
    {
        return option.fontMetrics.horizontalAdvance("00:00") + 24;
    }

    QListWidget* m_list;
    // The list measures every row again for each new one, and wrapping words is slow.
    mutable QHash<QString, int> m_heights;
    mutable int m_measuredPx = 0;
};

} // namespace

EventList::EventList(const Scenario& scenario, QWidget* parent)
    : QListWidget(parent), m_startClockS(scenario.startClockS), m_yard(scenario.equipment.yard)
{
    setObjectName("events");
    setAccessibleName(tr("Events"));
    setFont(scaledFont(0.92));
    setFrameShape(NoFrame);
    setItemDelegate(new EventDelegate(this));
    setResizeMode(Adjust);
    setWordWrap(true);
    setMouseTracking(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    viewport()->setCursor(Qt::PointingHandCursor);
    connect(this, &QListWidget::itemClicked, this,
            [this](const QListWidgetItem* item) { emit entryChosen(item->data(kLogIndexRole).toInt()); });
}

void EventList::follow(const std::vector<LogEntry>& log)
{
    const auto entries = static_cast<int>(log.size());
    for (m_followed = std::max(m_followed, entries - kMostEvents); m_followed < entries; ++m_followed) {
        const LogEntry& entry = log[m_followed];
        auto* item = new QListWidgetItem(signOf(entry), withUnitsUnbroken(entry.event.words, m_yard));
        item->setData(kLogIndexRole, m_followed);
        item->setData(kClockRole, formatClock(m_startClockS, entry.event.timeS));
        insertItem(0, item);
    }
    while (count() > kMostEvents)
        delete item(count() - 1);
}

void EventList::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentItem())
        emit itemClicked(currentItem());
    else if (event->key() == Qt::Key_Space)
        event->ignore();
    else
        QListWidget::keyPressEvent(event);
}

} // namespace hirka
