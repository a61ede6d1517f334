#include "model/station/station_codes.h"

#include <algorithm>

namespace hirka {
namespace {

std::string withPlainDashes(std::string_view words)
{
    std::string plain(words);
    for (const std::string_view dash : {"–", "—", "−", "‑", "…", ".."}) {
        for (std::size_t at = plain.find(dash); at != std::string::npos; at = plain.find(dash, at))
            plain.replace(at, dash.size(), "-");
    }
    for (const std::string_view spaced : {" -", "- "}) {
        for (std::size_t at = plain.find(spaced); at != std::string::npos; at = plain.find(spaced))
            plain.replace(at, spaced.size(), "-");
    }
    return plain;
}

std::optional<CodeRange> codesOfDigits(std::string_view digits)
{
    if (digits.size() < 4 || digits.size() > 6 || digits.find_first_not_of("0123456789") != digits.npos)
        return std::nullopt;
    const int code = std::stoi(std::string(digits.substr(0, 5)));
    return digits.size() == 4 ? CodeRange{code * 10, code * 10 + 9} : CodeRange{code, code};
}

std::vector<std::string> partsOf(std::string_view list, const char* separators)
{
    std::vector<std::string> parts;
    while (!list.empty()) {
        const std::string_view part = list.substr(0, list.find_first_of(separators));
        list.remove_prefix(std::min(list.size(), part.size() + 1));
        if (const std::size_t first = part.find_first_not_of(' '); first != part.npos)
            parts.emplace_back(part.substr(first, part.find_last_not_of(' ') + 1 - first));
    }
    return parts;
}

bool onlyDigitsAndDashes(const std::string& words)
{
    return words.find_first_not_of("0123456789- ") == std::string::npos;
}

} // namespace

std::optional<CodeRange> readCodeRange(std::string_view words)
{
    const std::string plain = withPlainDashes(words);
    const std::size_t dash = plain.find('-');
    const std::optional<CodeRange> from = codesOfDigits(plain.substr(0, dash));
    const std::optional<CodeRange> to = dash == plain.npos ? from : codesOfDigits(plain.substr(dash + 1));
    if (!from || !to || from->first > to->last)
        return std::nullopt;
    return CodeRange{from->first, to->last};
}

std::vector<std::string> splitCodeList(std::string_view list)
{
    std::vector<std::string> entries;
    for (std::string& entry : partsOf(list, ",;\t\n")) {
        if (const std::string plain = withPlainDashes(entry); onlyDigitsAndDashes(plain))
            std::ranges::move(partsOf(plain, " "), std::back_inserter(entries));
        else
            entries.push_back(std::move(entry));
    }
    return entries;
}

std::optional<int> destinationOfCode(std::span<const Destination> destinations, std::string_view code)
{
    const std::optional<CodeRange> sought = codesOfDigits(code);
    std::optional<int> found;
    int narrowest = 0;
    for (int index = 0; sought && index < std::ssize(destinations); ++index) {
        for (const std::string& entry : destinations[index].takes) {
            const std::optional<CodeRange> range = readCodeRange(entry);
            if (range && range->holds({sought->first, sought->first}) &&
                (!found || range->last - range->first < narrowest)) {
                found = index;
                narrowest = range->last - range->first;
            }
        }
    }
    return found;
}

std::vector<Fault> codeFaults(std::span<const Destination> destinations)
{
    struct Claim {
        CodeRange range;
        const std::string* words;
        const Destination* destination;
    };
    std::vector<Fault> faults;
    std::vector<Claim> claims;
    for (std::size_t index = 0; index < destinations.size(); ++index) {
        const Destination& destination = destinations[index];
        const std::string key = "formation.destinations[" + std::to_string(index) + "].takes";
        for (const std::string& entry : destination.takes) {
            const std::optional<CodeRange> range = readCodeRange(entry);
            if (const std::string plain = withPlainDashes(entry);
                !range && onlyDigitsAndDashes(plain) && plain.find('-') != plain.npos)
                faults.push_back(
                    {.cause = Text::tr("“%1” is not a range of station codes.").arg(entry),
                     .remedy = Text::tr("Give two codes of four to six digits, the lower first: 4500-4599."),
                     .key = key});
            if (!range)
                continue;
            const auto clash = std::ranges::find_if(claims, [&](const Claim& other) {
                return other.destination != &destination && other.range.first <= range->last &&
                       range->first <= other.range.last &&
                       other.range.holds(*range) == range->holds(other.range);
            });
            if (clash != claims.end())
                faults.push_back({.cause = Text::tr("The codes %1 of “%2” overlap the codes %3 of “%4”.")
                                               .arg(entry)
                                               .arg(destination.name)
                                               .arg(*clash->words)
                                               .arg(clash->destination->name),
                                  .remedy = Text::tr("Part them, or let one lie wholly inside the other."),
                                  .key = key});
            claims.push_back({*range, &entry, &destination});
        }
    }
    return faults;
}

} // namespace hirka
