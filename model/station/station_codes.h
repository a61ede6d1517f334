#pragma once

#include "model/base/fault.h"
#include "model/station/formation.h"

#include <optional>
#include <span>

/// Station codes in a formation plan. A code has four, five or six digits: a fifth tells the stations of one
/// four-digit code apart, and a sixth is a check digit. All are compared as five digits.
namespace hirka {

struct CodeRange {
    int first = 0;
    int last = 0;

    [[nodiscard]] bool holds(const CodeRange& other) const
    {
        return first <= other.first && other.last <= last;
    }
    bool operator==(const CodeRange&) const = default;
};

/// "4500", "450003" or "4500-4599", with a dash of any kind. Nothing for other words.
std::optional<CodeRange> readCodeRange(std::string_view words);

/// The entries of a list such as "4500-4599, 4612; Одеса-Порт". Codes may also be parted by spaces.
std::vector<std::string> splitCodeList(std::string_view list);

/// The destination, from 0, with the narrowest range that holds the code, so that one may be taken out of
/// another's range.
std::optional<int> destinationOfCode(std::span<const Destination> destinations, std::string_view code);

/// Ranges that cannot be read, and those that leave in doubt where a code goes.
std::vector<Fault> codeFaults(std::span<const Destination> destinations);

} // namespace hirka
