#pragma once

#include "model/rolling/wagon.h"

#include <string_view>

/// The words that users' files hold, in English, Ukrainian and Russian, in any case.
namespace hirka {

/// Whether the folded `word` is among `words`, which are parted by "|".
bool isOneOf(std::string_view word, std::string_view words);

std::optional<WagonType> wagonTypeNamed(std::string_view word);
/// The same, but also by the code that tracking systems give: "Полувагоны (60)", or just "60".
std::optional<WagonType> wagonTypeNamedOrCoded(std::string_view text);
Fault unknownWagonType(std::string_view word, int line);
/// "yes", "так", "1", "no" and so on. An empty cell is no.
std::optional<bool> parseYesNo(std::string_view word);
/// Whether a cell begins with "Total", "Разом", "Итого" or the like.
bool isTotalsLabel(std::string_view cell);
/// Whether a cell begins with an office or a word that stands under a document: "ДСП", "Склав", "Signed".
bool isSignatureLabel(std::string_view cell);
/// "#N/A", "#ЗНАЧ!", "Err:502" and the like, which a spreadsheet also writes into CSV.
bool isErrorValue(std::string_view cell);

/// What a note says about humping.
struct HumpNote {
    bool noHump = false;
    bool withCare = false;
    bool unclear = false; ///< it speaks of the hump, but in other words
};
HumpNote readHumpNote(std::string_view note);

/// Whether it is a Cyrillic word of the trade, which shows that a code page was guessed right.
bool isTradeWord(std::string_view word);

/// "Did you mean …?" with the nearest of the `known` words. If none is near, `otherwise`, or else a list of
/// them.
Text suggestion(std::string_view word, const std::vector<std::string>& known, const Text& otherwise = {});

} // namespace hirka
