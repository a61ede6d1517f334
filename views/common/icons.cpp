#include "views/common/icons.h"

#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace hirka {
namespace {

/// SVG path data on a grid of 24 by 24.
const char* iconOutline(Icon which)
{
    switch (which) {
    case Icon::Shift:
        return "M2 19C6 19 6 14 9 14S15 20 22 20M10 9.5L12 5L20 8.5L18 13ZM12 12.7h.1M16 14.5h.1";
    case Icon::Lab:
        return "M9 3h6M10 3v6L4.5 19a1.3 1.3 0 0 0 1.2 2h12.6a1.3 1.3 0 0 0 1.2-2L14 9V3M7 15h10";
    case Icon::Desk:
        return "M6 4v16M12 4v16M18 4v16M3.5 15h5M9.5 8h5M15.5 13h5";
    case Icon::Studies:
        return "M4 4v16h16M8 15l4-5l3 3l5-7";
    case Icon::History:
        return "M3.5 12a8.5 8.5 0 1 0 2.8-6.3L3.5 8.5M3.5 4v4.5H8M12 8v4.5l3 2";
    case Icon::Station:
        return "M2 12h20M5 12l5-7h12M5 12l5 7h12M13 5l3 3.5h6M13 19l3-3.5h6";
    case Icon::Play:
        return "M7 5L19 12L7 19Z";
    case Icon::Pause:
        return "M7 5h2v14H7ZM15 5h2v14h-2Z";
    case Icon::Next:
        return "M5 5L15 12L5 19ZM19 5v14";
    case Icon::Rewind:
        return "M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3";
    case Icon::Autopilot:
        return "M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0M15.5 8.5l-2 5l-5 2l2-5Z";
    case Icon::Open:
        return "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8Z";
    case Icon::Save:
        return "M4 4h13l3 3v13H4ZM8 4v5h7M8 20v-6h8v6";
    case Icon::Export:
        return "M12 15V4M8 8l4-4l4 4M4 14v6h16v-6";
    case Icon::Import:
        return "M12 4v11M8 11l4 4l4-4M4 14v6h16v-6";
    case Icon::Edit:
        return "M4 20l1-5L16 4l4 4L9 19ZM13.5 6.5l4 4";
    case Icon::Add:
        return "M12 5v14M5 12h14";
    case Icon::Remove:
        return "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13";
    case Icon::Close:
        return "M6 6l12 12M18 6L6 18";
    case Icon::Search:
        return "M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5L20 20";
    case Icon::ResetZoom:
        return "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5";
    case Icon::Info:
        return "M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0M12 11v5.5M12 7.6v.1";
    case Icon::Warning:
        return "M12 3.5L22 20H2ZM12 10v4M12 17v.1";
    case Icon::Check:
        return "M5 12.5l5 5L19 7";
    case Icon::Advice:
        return "M9 17c0-3-3-4-3-8a6 6 0 0 1 12 0c0 4-3 5-3 8ZM10 21h4";
    case Icon::Lesson:
        return "M2 9l10-5l10 5l-10 5ZM6 11.5V17c3 3 9 3 12 0v-5.5M22 9v6";
    case Icon::Person:
        return "M8 8a4 4 0 1 0 8 0a4 4 0 1 0-8 0M4.5 20.5c1-7 14-7 15 0";
    case Icon::Help:
        return "M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0M9.3 9.5c.5-3.5 5.4-3 5.4 0c0 2-2.7 2-2.7 4M12 16.8v.1";
    case Icon::Wind:
        return "M3 9h9a2.5 2.5 0 1 0-2.3-3.5M3 13h15a3 3 0 1 0-2.7-4.2M3 17h10a2.2 2.2 0 1 1-2 3.2";
    case Icon::Lock:
        return "M5 11h14v10H5ZM8 11V7a4 4 0 0 1 8 0v4";
    case Icon::Arrival:
        return "M3 12h12M10 7l5 5l-5 5M20 5v14";
    case Icon::Departure:
        return "M9 12h12M16 7l5 5l-5 5M4 5v14";
    case Icon::Redo:
        return "M15 5l5 5l-5 5M20 10H10a5 5 0 0 0 0 10h3";
    case Icon::Up:
        return "M12 19V5M6 11l6-6l6 6";
    case Icon::Down:
        return "M12 5v14M6 13l6 6l6-6";
    }
    return "";
}

class LineIconEngine : public QIconEngine {
public:
    LineIconEngine(Icon which, Tone tone) : m_which(which), m_tone(tone) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const QColor live = state == QIcon::On ? colours().accent : toneColour(m_tone);
        paintIcon(*painter, m_which, rect, mode == QIcon::Disabled ? colours().rail : live);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new LineIconEngine(m_which, m_tone); }

private:
    Icon m_which;
    Tone m_tone;
};

} // namespace

QIcon icon(Icon which, Tone tone)
{
    return QIcon(new LineIconEngine(which, tone));
}

void paintIcon(QPainter& painter, Icon which, const QRectF& rect, const QColor& colour)
{
    const QString drawing =
        QString("<svg viewBox='0 0 24 24'><path d='%1' fill='none' stroke='%2' "
                "stroke-width='1.8' stroke-linecap='round' stroke-linejoin='round'/></svg>")
            .arg(iconOutline(which), colour.name());
    QRectF square(0, 0, std::min(rect.width(), rect.height()), std::min(rect.width(), rect.height()));
    square.moveCenter(rect.center());
    QSvgRenderer(drawing.toLatin1()).render(&painter, square);
}

} // namespace hirka
