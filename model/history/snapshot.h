#pragma once

#include <QString>

namespace hirka {

/// Writes what a history has committed to the new file `copy`. The history may be in use, and is never
/// changed. Throws HistoryError.
void takeSnapshot(const QString& path, const QString& copy);

} // namespace hirka
