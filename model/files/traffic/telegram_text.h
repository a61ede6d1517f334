#pragma once

#include <optional>
#include <string_view>
#include <vector>

/// The marks and fields of a telegram, as they are typed and printed.
namespace hirka {

struct TextSpan {
    std::size_t start = 0;
    std::size_t end = 0;
};

/// Where a message opens in this line: at "(:", perhaps with spaces, or at half of that mark before a whole
/// consist header.
std::optional<TextSpan> findOpeningMark(std::string_view line);
/// ":)", perhaps with spaces.
std::optional<TextSpan> findClosingMark(std::string_view line);
/// Parted by spaces of any kind, or by semicolons.
std::vector<std::string_view> telegramFields(std::string_view line);
bool isConsistCode(std::string_view code);

} // namespace hirka
