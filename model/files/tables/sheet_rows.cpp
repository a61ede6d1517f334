#include "model/files/tables/sheet_rows.h"

#include "model/files/tables/refusals.h"
#include "model/files/values.h"

#include <algorithm>
#include <cmath>

namespace hirka {

SheetRows::SheetRows(RowVisitor visit, std::vector<MergedRange> merges)
    : m_visit(std::move(visit)), m_merges(std::move(merges))
{
    std::stable_sort(m_merges.begin(), m_merges.end(),
                     [](const auto& one, const auto& other) { return one.firstLine < other.firstLine; });
}

void SheetRows::set(int column, std::string_view text, ValueKind kind)
{
    text = trimmed(text);
    if (column < 0 || column >= kMaxTableColumns || text.empty())
        return;
    if (text.size() > kLongestCellBytes)
        throw damagedWorkbook();
    spend(std::ssize(text));
    for (; m_width <= column; ++m_width)
        m_cells[m_width].text.clear();
    m_cells[column].text = text;
    m_cells[column].kind = kind;
}

void SheetRows::setNumber(int column, double value, bool ofClock)
{
    if (std::isfinite(value))
        set(column, exactNumber(value == 0 ? 0 : value), ofClock ? ValueKind::Clock : ValueKind::Number);
    else
        set(column, "#NUM!", ValueKind::Error);
}

void SheetRows::setNumber(int column, std::string_view digits, bool ofClock)
{
    const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
    constexpr std::size_t kExactDigits = 15;
    // Most numbers are whole, and are already in their fewest digits.
    if (digits.size() <= kExactDigits && !digits.starts_with('0') &&
        std::all_of(digits.begin(), digits.end(), isDigit))
        set(column, digits, ofClock ? ValueKind::Clock : ValueKind::Number);
    else if (const auto value = parseNumber(digits))
        setNumber(column, *value, ofClock);
    else
        set(column, digits);
}

void SheetRows::setTruth(int column, bool value)
{
    set(column, value ? "TRUE" : "FALSE");
}

void SheetRows::merge(const MergedRange& range)
{
    const bool spreads = range.lastLine > range.firstLine || range.lastColumn > range.firstColumn;
    if (spreads && range.firstColumn < kMaxTableColumns)
        m_merges.push_back(range);
}

bool SheetRows::isCovered(int line, int column) const
{
    return column < std::ssize(m_covers) && line <= m_covers[column].lastLine &&
           line != m_covers[column].ownLine;
}

void SheetRows::beginMerges(int line)
{
    for (; m_nextMerge < m_merges.size() && m_merges[m_nextMerge].firstLine <= line; ++m_nextMerge) {
        const MergedRange& range = m_merges[m_nextMerge];
        const int first = range.firstColumn;
        const int last = std::min(range.lastColumn, kMaxTableColumns - 1);
        if (first < 0 || first > last || range.lastLine < line)
            continue;
        const bool filled = range.firstLine == line && first < m_width;
        spend(last - first + (filled ? std::ssize(m_cells[first].text) : 0));
        m_covers.resize(std::max<std::size_t>(m_covers.size(), last + 1));
        std::fill(m_covers.begin() + first, m_covers.begin() + last + 1, Cover{.lastLine = range.lastLine});
        m_covers[first].ownLine = range.firstLine;
        if (filled)
            m_covers[first].cell = m_cells[first];
    }
    if (m_nextMerge == m_merges.size()) {
        m_merges.clear();
        m_nextMerge = 0;
    }
    while (!m_covers.empty() && m_covers.back().lastLine < line)
        m_covers.pop_back();
}

/// A row that holds only the lower parts of merged cells is blank.
bool SheetRows::gatherCells(int line)
{
    m_views.clear();
    m_natures.clear();
    bool own = false;
    for (int column = 0; column < std::max(m_width, static_cast<int>(m_covers.size())); ++column) {
        const bool merged = isCovered(line, column);
        const Cell& cell = merged ? m_covers[column].cell : m_cells[column];
        const bool filled = (merged || column < m_width) && !cell.text.empty();
        m_views.push_back(filled ? std::string_view(cell.text) : std::string_view());
        m_natures.push_back({filled ? cell.kind : ValueKind::Text, merged});
        own = own || (filled && !merged);
    }
    spend(std::ssize(m_views));
    while (!m_views.empty() && m_views.back().empty()) {
        m_views.pop_back();
        m_natures.pop_back();
    }
    return own;
}

bool SheetRows::endRow(int line, bool hidden, double fractionRead, int copies)
{
    beginMerges(line);
    const bool blank = m_width == 0 || !gatherCells(line);
    m_width = 0;
    if (blank)
        return true;
    if (qint64{line} + copies - 1 > kMaxTableRows)
        throw tooManyRows();
    qint64 bytes = 0;
    for (std::size_t column = 0; column < m_views.size(); ++column) {
        const int unpaidCopies = m_natures[column].merged ? copies : copies - 1;
        bytes += (std::ssize(m_views[column]) + 1) * unpaidCopies;
    }
    spend(bytes);
    for (int copy = 0; copy < copies; ++copy) {
        if (!m_visit({line + copy, m_views, fractionRead, m_natures, hidden}))
            return false;
    }
    return true;
}

/// Shared strings, merges and repeats let a few bytes stand for a great many.
void SheetRows::spend(qint64 bytes)
{
    if ((m_spentBytes += bytes) > kMaxUnpackedBytes)
        throw unpacksTooLarge();
}

void SharedStrings::add(std::string_view text)
{
    if (std::ssize(m_letters) + std::ssize(m_ends) * 8 > kMaxFileBytes)
        throw tooManyRows();
    m_letters += text;
    m_ends.push_back(m_letters.size());
}

std::string_view SharedStrings::at(std::int64_t index) const
{
    if (index < 0 || index + 1 >= std::ssize(m_ends))
        throw damagedWorkbook();
    return std::string_view(m_letters).substr(m_ends[index], m_ends[index + 1] - m_ends[index]);
}

} // namespace hirka
