#pragma once

#include "model/files/table_file.h"

namespace hirka {

/// Looks through the sheet's first visible rows. Throws InputError.
TableHeader findHeader(const Workbook& workbook, int sheet, const TableFile::KnowsHeader& known);

} // namespace hirka
