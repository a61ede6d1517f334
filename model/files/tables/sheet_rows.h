#pragma once

#include "model/files/workbook.h"

namespace hirka {

/// Excel's longest cell is 32,767 letters.
constexpr std::size_t kLongestCellBytes = 1 << 17;
constexpr std::size_t kMaxSheets = 256;

/// Lines count from 1, and columns from 0.
struct MergedRange {
    int firstLine = 0;
    int lastLine = 0;
    int firstColumn = 0;
    int lastColumn = 0;
};

/// Puts the cells of a sheet together into rows, so that values, merges and limits are the same in every
/// format. Throws InputError past a limit.
class SheetRows {
public:
    explicit SheetRows(RowVisitor visit, std::vector<MergedRange> merges = {});

    /// A column past the limit is passed over.
    void set(int column, std::string_view text, ValueKind kind = ValueKind::Text);
    void setNumber(int column, double value, bool ofClock);
    /// A number as XML writes it.
    void setNumber(int column, std::string_view digits, bool ofClock);
    void setTruth(int column, bool value);
    /// For formats that tell of a merge in its first cell.
    void merge(const MergedRange& range);
    /// Whether a merge that began on an earlier line reaches this cell.
    [[nodiscard]] bool isCovered(int line, int column) const;
    /// Hands on the row, as `copies` lines from `line`, unless it is blank. Returns false to stop.
    bool endRow(int line, bool hidden, double fractionRead = 0, int copies = 1);

private:
    struct Cell {
        std::string text{};
        ValueKind kind = ValueKind::Text;
    };
    struct Cover {
        int lastLine = 0;
        int ownLine = 0; ///< where the covering cell itself stands, if that is in this column
        Cell cell{};
    };

    void beginMerges(int line);
    bool gatherCells(int line);
    void spend(qint64 bytes);

    RowVisitor m_visit;
    std::vector<MergedRange> m_merges; ///< by first line
    std::size_t m_nextMerge = 0;
    std::vector<Cover> m_covers;
    std::vector<Cell> m_cells = std::vector<Cell>(kMaxTableColumns);
    int m_width = 0;
    std::vector<std::string_view> m_views;
    std::vector<CellNature> m_natures;
    qint64 m_spentBytes = 0;
};

/// A workbook's table of strings. They lie in one block, since a year's file holds hundreds of thousands.
class SharedStrings {
public:
    void add(std::string_view text);
    /// Throws InputError if there is none.
    [[nodiscard]] std::string_view at(std::int64_t index) const;

private:
    std::string m_letters;
    std::vector<std::size_t> m_ends{0};
};

} // namespace hirka
