#pragma once

#include "model/debrief/shown_shift.h"

namespace hirka {

/// PDF with charts, XLSX or CSV, by the ending of the name. Without a review, the advisor's part is left
/// out. It is long work. Throws InputError.
void saveShiftReport(const QString& path, const ShownShift& shift, Progress& progress);

} // namespace hirka
