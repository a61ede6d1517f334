#pragma once

#include <string>
#include <string_view>

/// Knowing a column by its header, however that is worded. Lists of names and words are parted by "|".
namespace hirka {

/// A header's words, folded and sorted, without units and fillers: "Маса брутто, т" and
/// "брутто_маса" give the same. The words in `without` are left out too.
std::string headerKey(std::string_view header, std::string_view without = {});
/// Whether the header has the same key as one of `names`.
bool headerIsOneOf(const std::string& key, std::string_view names);
/// Whether it is one of `names` with words cut short: "Вес бр., т" or "№ п-да".
bool headerShortens(std::string_view header, std::string_view names);
/// Whether any word of the header is one of `words`.
bool headerMentions(std::string_view header, std::string_view words);
bool isInKg(std::string_view header);
bool isInKmh(std::string_view header);
/// "Date", "Time", "No." and the like, whose meaning depends on the group above them.
bool isSubheading(std::string_view header);
bool namesDeparture(std::string_view header);

} // namespace hirka
