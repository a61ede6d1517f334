#pragma once

#include "model/base/fault.h"

#include <QString>
#include <optional>
#include <string_view>

/// Single values as people type them. Nothing here depends on the system's locale.
namespace hirka {

/// Without spaces of any kind, or invisible marks, at its ends.
std::string_view trimmed(std::string_view text);

/// The bytes of the space or invisible mark that `text` starts with; 0 if there is none.
std::size_t leadingSpace(std::string_view text);
bool hasDigit(std::string_view text);

/// A finite number with a decimal point or comma, and perhaps spaces between its thousands.
std::optional<double> parseNumber(std::string_view text);
/// The same, but "3,124" or "3.124" is 3124 where anything under `least` is impossible.
std::optional<double> parseNumber(std::string_view text, double least);
/// A whole number, also when a spreadsheet wrote it as "12.0".
std::optional<int> parseInteger(std::string_view text);
/// A train's number or a station's code without the separators that a spreadsheet may put into it.
/// Other text stays as it is.
std::string plainCode(std::string_view text);
/// The fewest digits that read back as the same number.
std::string exactNumber(double value, int leastDecimals = 0);

/// For comparing words: lower case, letters and digits only, and Cyrillic letters that look like
/// Latin ones made Latin.
std::string folded(std::string_view text);

/// Words from a user's file must neither break a row nor steer the terminal.
QString withoutControls(QString words);
/// A user's value, cut short enough for a message.
std::string excerpt(std::string_view text);
std::optional<Fault> rangeFault(const Text& what, double value, double low, double high, int line);
Fault notANumber(Text what, std::string_view text, int line);
Fault notAWholeNumber(Text what, std::string_view text, int line);

} // namespace hirka
