#pragma once

#include <QtGlobal>

class QWidget;

namespace hirka {

class Workspace;

/// Replays an unfinished shift in the background, then orders it to go on. If it cannot be read, or no
/// longer plays as it was recorded, a message over `parent` says so and offers what can still be done.
void resumeShift(Workspace& workspace, qint64 id, QWidget* parent);

} // namespace hirka
