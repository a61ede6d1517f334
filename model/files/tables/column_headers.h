#pragma once

#include <string>
#include <string_view>

/// Knowing a column by its header, however that is worded.
namespace hirka {

/// A header's words, folded and sorted, without units and fillers: "Маса брутто, т" and
/// "брутто_маса" give the same.
std::string headerKey(std::string_view header);
/// Whether the header has the same key as one of `names`, which are parted by "|".
bool headerIsOneOf(const std::string& key, std::string_view names);
/// Whether any word of the header is one of `words`, which are parted by "|".
bool headerMentions(std::string_view header, std::string_view words);
bool isInKmh(std::string_view header);

} // namespace hirka
