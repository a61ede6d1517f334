#pragma once

#include "model/files/tables/sheet_rows.h"

#include <deque>

namespace hirka {

/// Holds the cells of a format that has all its sheets in one document, so that it is parsed only once.
class StoredWorkbook final : public Workbook {
public:
    /// The rows given to the result go to this sheet, until the next is added.
    SheetRows addSheet(std::string_view name, bool hidden = false);
    void hideLastSheet() { m_sheets.back().hidden = true; }
    [[nodiscard]] bool hasSheets() const { return !m_sheets.empty(); }

    [[nodiscard]] std::vector<std::string> sheetNames() const override;
    [[nodiscard]] bool isHidden(int sheet) const override { return m_sheets[sheet].hidden; }
    void forEachRow(int sheet, const RowVisitor& visit) const override;

private:
    struct Cell {
        std::uint32_t bytes = 0;
        CellNature nature{};
    };
    struct Row {
        int line = 0;
        std::uint16_t width = 0;
        bool hidden = false;
    };
    struct Sheet {
        std::string name{};
        bool hidden = false;
        std::deque<Row> rows{};
        std::deque<Cell> cells{};
        std::string letters{};
    };

    void store(const TableRow& row);

    std::deque<Sheet> m_sheets;
    std::size_t m_storedBytes = 0;
};

} // namespace hirka
