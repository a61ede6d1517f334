#include "model/files/table_file.h"
#include "model/files/values.h"
#include "model/files/vocabulary.h"

#include <algorithm>

namespace hirka {
namespace {

std::string_view writtenAt(const TableRow& row, int column)
{
    if (column < 0 || column >= std::ssize(row.cells))
        return {};
    // The apostrophe is a spreadsheet's mark for text.
    return row.cells[column].substr(row.cells[column].starts_with('\'') ? 1 : 0);
}

bool saysUnknown(std::string_view cell)
{
    constexpr std::array<std::string_view, 6> kUnknown{"NA", "N/A", "n/a", "н/д", "NULL", "null"};
    return std::find(kUnknown.begin(), kUnknown.end(), cell) != kUnknown.end();
}

} // namespace

KeptRow keptRow(const TableRow& row)
{
    constexpr std::size_t kKeptBytes = 1000;
    KeptRow kept{.line = row.line};
    for (int column = 0; column < std::ssize(row.cells); ++column) {
        kept.cells.emplace_back(row.cells[column].substr(0, kKeptBytes));
        kept.natures.push_back(row.nature(column));
    }
    return kept;
}

std::string_view cellAt(const TableRow& row, int column)
{
    const std::string_view cell = writtenAt(row, column);
    if (cell.empty() || (cell.front() >= '0' && cell.front() <= '9'))
        return cell;
    return cell == "-" || cell == "\u2013" || cell == "\u2014" || saysUnknown(cell) ? "" : cell;
}

bool isUnknownAt(const TableRow& row, int column)
{
    return saysUnknown(writtenAt(row, column));
}

bool isUnreadableAt(const TableRow& row, int column)
{
    const ValueKind kind = row.nature(column).kind;
    return kind == ValueKind::Text ? isErrorValue(writtenAt(row, column))
                                   : kind == ValueKind::Error || kind == ValueKind::Uncalculated;
}

std::optional<Fault> unreadableCell(const TableRow& row, int column, const Text& what)
{
    if (!isUnreadableAt(row, column))
        return {};
    if (row.nature(column).kind == ValueKind::Uncalculated)
        return Fault{.cause = Text::tr("%1: the cell holds a formula that was never calculated.").arg(what),
                     .remedy =
                         Text::tr("Open the file in a spreadsheet program, recalculate it and save it."),
                     .line = row.line};
    return Fault{.cause =
                     Text::tr("%1: the cell holds the error %2.").arg(what).arg(excerpt(row.cells[column])),
                 .remedy = Text::tr("Mend the formula, or type the value in."),
                 .line = row.line};
}

int filledCells(const TableRow& row)
{
    int filled = 0;
    for (int column = 0; column < std::ssize(row.cells); ++column)
        filled += row.cells[column].empty() || row.nature(column).merged ? 0 : 1;
    return filled;
}

std::string_view withoutUnit(std::string_view cell, std::string_view latin, std::string_view cyrillic)
{
    const std::string_view unit = cell.ends_with(latin) ? latin : cyrillic;
    return cell.ends_with(unit) ? cell.substr(0, cell.size() - unit.size()) : cell;
}

bool isRemark(const TableRow& row)
{
    return filledCells(row) == 1 &&
           std::none_of(row.cells.begin(), row.cells.end(), [](std::string_view cell) {
               return parseNumber(cell) || hasDigit(cell.substr(0, 1));
           });
}

} // namespace hirka
