#pragma once

#include "model/files/file_io.h"
#include "model/files/reading_account.h"
#include "model/station/track_rows.h"

namespace hirka {

struct TrackTable {
    std::vector<TrackRow> rows{};
    ReadingAccount account{};
};

/// A table with a row for each sorting track: its name, length, bundle, destination and station codes, of
/// which only the length must be there. It may be a file of any format or text from the clipboard, with or
/// without a header. Throws InputError with every fault, by row.
TrackTable parseTrackTable(const InputFile& file);

} // namespace hirka
