#pragma once

#include "model/hump/scene.h"

#include <QColor>
#include <QRectF>

class QPainter;

/// How rolling stock looks and is described, the same in every view.
namespace hirka {

/// A cut keeps its colour in the train, on the way down and in the speed trace.
QColor cutColour(int cut);
QColor wagonColour(const SceneWagon& wagon);
/// Of a closed retarder and a moving switch.
QColor workingColour();
/// It has left the train and still moves.
bool isRolling(const SceneWagon& wagon);
/// "Tank, 72 t, for track 12; on plain bearings". `yard` gives the track's name.
QString wagonWords(const Wagon& wagon, const Yard& yard = {});
QString trackName(const Yard& yard, int track);
/// "I" to "IV"
QString stageNumeral(int stage);

/// These stand on y = 0 and reach from x = 0 to `size.width()`.
void paintWagonSide(QPainter& painter, const Wagon& wagon, const QSizeF& size, const QColor& colour);
void paintLocomotiveSide(QPainter& painter, const QSizeF& size);
/// Tells a no-hump wagon, or a retarder out of use, without its colour.
void paintCross(QPainter& painter, const QRectF& body);
/// Tells a wagon to be humped with care: a yellow triangle, as it is held to the yellow signal.
void paintCareMark(QPainter& painter, const QRectF& body);
/// Whichever of the two this wagon needs, if any.
void paintWagonMark(QPainter& painter, const Wagon& wagon, const QRectF& body);
void paintSkate(QPainter& painter, const QPointF& at, double size);

} // namespace hirka
