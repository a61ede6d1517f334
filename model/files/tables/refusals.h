#pragma once

#include "model/base/fault.h"

/// Why a whole file is no table. The readers of several formats say the same.
namespace hirka {

/// Real sheets pack about 10 to 1, and rows of empty formatted cells up to 50 to 1.
constexpr std::uint64_t kMaxPackingRatio = 200;

/// Throws InputError for text past the limit of rows, before any of it is parsed.
void requireFewLines(std::string_view text);

InputError unpacksTooLarge();
InputError nestedTooDeep(int limit);
InputError notAWorkbook();
InputError notATable();

} // namespace hirka
