#include "model/files/record_line.h"

#include "model/files/values.h"
#include "model/files/vocabulary.h"

#include <algorithm>

namespace hirka {
namespace {

using RecordFields = std::vector<std::string_view>;

RecordFields fieldsBetween(std::string_view line, std::string_view separator)
{
    RecordFields fields;
    bool quoted = false;
    for (std::size_t start = 0, at = 0; at <= line.size(); ++at) {
        if (at < line.size() && line[at] == '"')
            quoted = !quoted;
        if (at < line.size() && (quoted || at < start || !line.substr(at).starts_with(separator)))
            continue;
        std::string_view field = trimmed(line.substr(start, at - start));
        if (field.size() >= 2 && field.front() == '"' && field.back() == '"')
            field = trimmed(field.substr(1, field.size() - 2));
        if (!field.empty())
            fields.push_back(field);
        start = at + separator.size();
    }
    return fields;
}

/// A spreadsheet's cell stays whole if it is one number, such as "1 021".
RecordFields splitCellsAtSpaces(const RecordFields& cells)
{
    RecordFields fields;
    for (const std::string_view cell : cells) {
        const RecordFields words =
            cells.size() > 1 && parseNumber(cell) ? RecordFields{cell} : fieldsBetween(cell, " ");
        fields.insert(fields.end(), words.begin(), words.end());
    }
    return fields;
}

RecordFields splitFields(std::string_view line)
{
    for (const std::string_view separator : {";", "\t", "|", ", "}) {
        if (line.find(separator) != std::string_view::npos)
            return splitCellsAtSpaces(fieldsBetween(line, separator));
    }
    RecordFields fields = fieldsBetween(line, " ");
    if (fields.size() == 1)
        fields = fieldsBetween(line, "\u00A0");
    return fields.size() == 1 ? fieldsBetween(line, ",") : fields;
}

} // namespace

RecordLine splitRecordLine(std::string_view line)
{
    line = trimmed(line);
    if (line.starts_with('#') || line.starts_with("\"*") || line.starts_with("\"#"))
        return {.comment = line};
    const std::size_t commentAt = std::min({line.find('*'), line.find("//"), line.size()});
    RecordLine record{.fields = splitFields(line.substr(0, commentAt)), .comment = line.substr(commentAt)};
    if (!record.fields.empty() && isTotalsLabel(record.fields.front()))
        record.fields.clear();
    return record;
}

void joinThousands(std::vector<std::string_view>& fields, std::size_t first)
{
    if (fields.size() != first + 2)
        return;
    const std::string_view joined(fields[first].data(),
                                  fields.back().data() + fields.back().size() - fields[first].data());
    if (fields[first].find_first_of(".,") == std::string_view::npos && parseNumber(joined)) {
        fields.pop_back();
        fields.back() = joined;
    }
}

} // namespace hirka
