#pragma once

#include "views/common/theme.h"

#include <QIcon>

namespace hirka {

enum class Icon : std::uint8_t {
    Shift,
    Lab,
    Desk,
    Studies,
    History,
    Play,
    Pause,
    Next,
    Rewind,
    Autopilot,
    Open,
    Save,
    Export,
    Import,
    Edit,
    Add,
    Remove,
    Close,
    Search,
    ResetZoom,
    Info,
    Warning,
    Check,
    Advice,
    Lesson,
    Person,
    Help,
    Wind,
    Lock,
    Arrival,
    Departure,
    Redo,
    Up,
    Down,
    Station,
};

/// A line drawing that follows the theme and is sharp at any size.
QIcon icon(Icon which, Tone tone = Tone::Neutral);
void paintIcon(QPainter& painter, Icon which, const QRectF& rect, const QColor& colour);

} // namespace hirka
