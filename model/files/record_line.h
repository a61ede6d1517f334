#pragma once

#include <string_view>
#include <vector>

namespace hirka {

/// A line of a route or train file.
struct RecordLine {
    std::vector<std::string_view> fields{}; ///< none on a blank, comment or totals line
    std::string_view comment{};             ///< with its mark
};

/// Fields are parted by spaces, or by the tabs, semicolons or commas that a spreadsheet leaves.
/// A comment runs from "*" or "//" to the end, or is a whole line that begins with "#".
RecordLine splitRecordLine(std::string_view line);

/// Joins fields from `first` on into one if they are a number with spaces between its thousands.
void joinThousands(std::vector<std::string_view>& fields, std::size_t first);

} // namespace hirka
