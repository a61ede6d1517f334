#include "model/files/tables/table_header.h"

#include "model/files/clock_reading.h"
#include "model/files/tables/column_headers.h"
#include "model/files/values.h"

#include <algorithm>
#include <map>

namespace hirka {
namespace {

constexpr int kHeaderSearchRows = 50;
/// Above the row with the most known names, and below it.
constexpr int kMostAddedRows = 2;

using Headings = std::vector<std::string>;

int countFilled(const Headings& cells)
{
    return static_cast<int>(
        std::count_if(cells.begin(), cells.end(), [](const auto& cell) { return !cell.empty(); }));
}

bool holdsData(const Headings& cells)
{
    return std::any_of(cells.begin(), cells.end(),
                       [](const std::string& cell) { return parseNumber(cell) || parseClockReading(cell); });
}

/// Without the words that it only repeats from a merged cell above.
Headings ownHeadings(const KeptRow& row)
{
    Headings own = row.cells;
    for (std::size_t column = 0; column < own.size(); ++column) {
        if (row.natures[column].merged)
            own[column].clear();
    }
    return own;
}

std::string joinedHeading(const std::string& upper, const std::string& lower)
{
    return upper.empty() || lower.empty() ? upper + lower : upper + ' ' + lower;
}

class HeaderFinder {
public:
    HeaderFinder(std::vector<KeptRow> rows, const TableFile::KnowsHeader& known)
        : m_rows(std::move(rows)), m_known(known)
    {
    }

    TableHeader find()
    {
        if (m_rows.empty())
            return {};
        const int known = chooseMainRow();
        if (known == 0 && holdsData(m_rows[m_top].cells))
            return {.cells = Headings(m_rows[m_top].cells.size())};
        for (int added = 0; known > 0 && added < kMostAddedRows && takesRowBelow(); ++added)
            ++m_bottom;
        for (int added = 0; known > 0 && added < kMostAddedRows && takesRowAbove(); ++added)
            --m_top;
        const Headings cells = stacked(m_top, m_bottom);
        return {.cells = cells,
                .known = std::max(known, countKnown(cells)),
                .rows = {m_rows.begin() + m_top, m_rows.begin() + m_bottom + 1},
                .titles = {m_rows.begin(), m_rows.begin() + m_top}};
    }

private:
    [[nodiscard]] bool isKnown(const std::string& cell) const
    {
        if (cell.empty() || hasDigit(cell.substr(0, 1)) || parseNumber(cell))
            return false;
        const auto [answer, unasked] = m_answers.try_emplace(cell);
        if (unasked)
            answer->second = m_known(cell);
        return answer->second;
    }

    [[nodiscard]] int countKnown(const Headings& cells) const
    {
        return static_cast<int>(
            std::count_if(cells.begin(), cells.end(), [this](const auto& cell) { return isKnown(cell); }));
    }

    /// The one with the most known names, or else the widest. "Date: | 14.03.2026" in a title yields to a
    /// row of names alone.
    int chooseMainRow()
    {
        int best = 0;
        for (int index = 0; index < std::ssize(m_rows); ++index) {
            const Headings& cells = m_rows[index].cells;
            const int count = countKnown(cells);
            const bool winsTie = count == 0 ? countFilled(cells) > countFilled(m_rows[m_top].cells)
                                            : count == best && !isWordy(m_top) && isWordy(index);
            if (count > best || (count == best && winsTie)) {
                best = count;
                m_top = m_bottom = index;
            }
        }
        return best;
    }

    [[nodiscard]] bool isWordy(int index) const
    {
        const Headings& cells = m_rows[index].cells;
        return std::none_of(cells.begin(), cells.end(),
                            [this](const std::string& cell) { return hasDigit(cell) && !isKnown(cell); });
    }

    /// "Date" and "Time" under "Arrival", or a row of units; not a remark, nor the names in another language.
    [[nodiscard]] bool takesRowBelow() const
    {
        const int below = m_bottom + 1;
        if (below == std::ssize(m_rows) || m_rows[below].line != m_rows[m_bottom].line + 1 || !isWordy(below))
            return false;
        const int before = countKnown(stacked(m_top, m_bottom));
        const int after = countKnown(stacked(m_top, below));
        return after >= before || (countFilled(ownHeadings(m_rows[below])) > 1 && 2 * after > before);
    }

    /// A row of groups, not a title: it names a column that has no name below, or a known one.
    [[nodiscard]] bool takesRowAbove() const
    {
        const int above = m_top - 1;
        if (above < 0 || m_rows[above].line != m_rows[m_top].line - 1 || !isWordy(above))
            return false;
        const Headings& upper = m_rows[above].cells;
        const Headings lower = stacked(m_top, m_bottom);
        const Headings both = stacked(above, m_bottom);
        bool allOverSubheadings = true;
        for (std::size_t column = 0; column < upper.size(); ++column) {
            if (upper[column].empty())
                continue;
            if (isKnown(both[column]))
                return true;
            allOverSubheadings = allOverSubheadings && column < lower.size() && isSubheading(lower[column]);
        }
        // "Departure" over "Date" and "Time" makes no known name, and must still count.
        return allOverSubheadings &&
               (countFilled(upper) > 1 || upper.front().empty() || namesDeparture(upper.front()));
    }

    /// "Arrival" over "Date" and "Time" gives "Arrival Date" and "Arrival Time".
    [[nodiscard]] Headings stacked(int top, int bottom) const
    {
        std::size_t width = 0;
        for (int index = top; index <= bottom; ++index)
            width = std::max(width, m_rows[index].cells.size());
        std::vector<Headings> rows;
        for (int index = top; index <= bottom; ++index)
            rows.emplace_back(index == top ? m_rows[index].cells : ownHeadings(m_rows[index])).resize(width);

        Headings names = rows.back();
        for (int level = bottom - top - 1; level >= 0; --level) {
            const std::vector<CellNature>& natures = m_rows[top + level].natures;
            std::string group;
            for (std::size_t column = 0; column < width; ++column) {
                const auto beginsHere = [column](const Headings& row) { return !row[column].empty(); };
                const bool merged = column < natures.size() && natures[column].merged;
                if (std::any_of(rows.begin(), rows.begin() + level + 1, beginsHere))
                    group = rows[level][column];
                else if (!merged && !belongsTo(group, names[column]))
                    group.clear();
                const bool divided = !names[column].empty();
                names[column] = joinedHeading(divided ? group : rows[level][column], names[column]);
                group = divided ? group : "";
            }
        }
        return names;
    }

    /// A text file does not tell how far a group reaches. It ends at a name that stands by itself.
    [[nodiscard]] bool belongsTo(const std::string& group, const std::string& name) const
    {
        return !group.empty() &&
               (isSubheading(name) || !isKnown(name) || isKnown(joinedHeading(group, name)));
    }

    std::vector<KeptRow> m_rows;
    const TableFile::KnowsHeader& m_known;
    mutable std::map<std::string, bool> m_answers; ///< asking is slow, and cells repeat
    int m_top = 0;
    int m_bottom = 0;
};

} // namespace

TableHeader findHeader(const Workbook& workbook, int sheet, const TableFile::KnowsHeader& known)
{
    std::vector<KeptRow> rows;
    workbook.forEachRow(sheet, [&](const TableRow& row) {
        if (!row.hidden && filledCells(row) > 0)
            rows.push_back(keptRow(row));
        return std::ssize(rows) < kHeaderSearchRows;
    });
    return HeaderFinder(std::move(rows), known).find();
}

} // namespace hirka
