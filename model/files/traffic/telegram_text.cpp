#include "model/files/traffic/telegram_text.h"

#include "model/files/traffic/traffic_builder.h"
#include "model/files/values.h"

#include <algorithm>

namespace hirka {
namespace {

std::optional<TextSpan> findLooseMark(std::string_view line, char first, char second)
{
    for (auto start = line.find(first); start != std::string_view::npos;
         start = line.find(first, start + 1)) {
        std::size_t at = start + 1;
        while (const std::size_t space = leadingSpace(line.substr(at)))
            at += space;
        if (at < line.size() && line[at] == second)
            return TextSpan{start, at + 1};
    }
    return {};
}

} // namespace

std::optional<TextSpan> findOpeningMark(std::string_view line)
{
    if (const auto whole = findLooseMark(line, '(', ':'))
        return whole;
    constexpr std::size_t kLeastHeaderFields = 13;
    const std::size_t start = line.find_first_not_of(" \t");
    if (start == std::string_view::npos || (line[start] != '(' && line[start] != ':'))
        return {};
    const auto fields = telegramFields(line.substr(start + 1));
    if (fields.size() < kLeastHeaderFields || !isConsistCode(fields.front()))
        return {};
    return TextSpan{start, start + 1};
}

std::optional<TextSpan> findClosingMark(std::string_view line)
{
    return findLooseMark(line, ':', ')');
}

std::vector<std::string_view> telegramFields(std::string_view line)
{
    constexpr std::size_t kMostFields = 64;
    std::vector<std::string_view> fields;
    for (std::size_t start = 0, at = 0; at <= line.size() && fields.size() < kMostFields;) {
        const std::size_t gap = at == line.size() || line[at] == ';' ? 1 : leadingSpace(line.substr(at));
        if (gap > 0 && at > start)
            fields.push_back(line.substr(start, at - start));
        at += std::max<std::size_t>(gap, 1);
        start = gap > 0 ? at : start;
    }
    return fields;
}

bool isConsistCode(std::string_view code)
{
    return code == "02" || code == "902" || code == "904" || code == "0002" || code == "0902" ||
           code == "0904";
}

bool holdsTelegrams(std::string_view text)
{
    for (std::string_view line : splitLines(text.substr(0, 1 << 16))) {
        while (const auto mark = findOpeningMark(line)) {
            line.remove_prefix(mark->end);
            const auto fields = telegramFields(line.substr(0, 32));
            if (!fields.empty() && isConsistCode(fields.front()))
                return true;
        }
    }
    return false;
}

} // namespace hirka
