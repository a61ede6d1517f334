#pragma once

#include "model/hump/working_rules.h"

#include <QColor>
#include <QRectF>

class QPainter;

/// How the hump signal and the uncouplers look.
namespace hirka {

constexpr QSizeF kSignalHeadPx{13, 23};

/// Of a lit lamp, in either theme. Yellow-green gives its yellow one, and draw back its red one.
QColor lampColour(Aspect aspect);
/// Two lamps along `head`, which may stand or lie, with the aspect's name to their left.
void paintSignalHead(QPainter& painter, const QRectF& head, Aspect aspect);
/// He stands in front of the train, below `rail`. At work he leans in with his pole to the coupling.
void paintUncoupler(QPainter& painter, const QPointF& rail, double wagonHeightPx, bool working);

} // namespace hirka
