#pragma once

#include "model/files/traffic_file.h"

namespace hirka {

/// Finds the cells of a row by what they hold.
class TrafficCells {
public:
    explicit TrafficCells(const std::vector<TrafficColumn>& roles)
    {
        m_columns.fill(-1);
        for (int column = 0; column < std::ssize(roles); ++column)
            m_columns[static_cast<int>(roles[column])] = column;
        // A column named "Date" may hold the time too.
        if (!has(TrafficColumn::Arrival))
            std::swap(m_columns[static_cast<int>(TrafficColumn::Arrival)],
                      m_columns[static_cast<int>(TrafficColumn::Date)]);
    }

    /// Below 0 if there is none.
    [[nodiscard]] int column(TrafficColumn role) const { return m_columns[static_cast<int>(role)]; }
    [[nodiscard]] bool has(TrafficColumn role) const { return column(role) >= 0; }
    void drop(TrafficColumn role) { m_columns[static_cast<int>(role)] = -1; }

    void setRow(const TableRow& row) { m_row = row; }
    [[nodiscard]] const TableRow& row() const { return m_row; }
    [[nodiscard]] int line() const { return m_row.line; }
    [[nodiscard]] std::string_view operator[](TrafficColumn role) const
    {
        return cellAt(m_row, column(role));
    }
    [[nodiscard]] CellNature nature(TrafficColumn role) const { return m_row.nature(column(role)); }

private:
    std::array<int, kTrafficColumns> m_columns{};
    TableRow m_row;
};

/// The cells that tell one train's rows from the next's.
class TrainHeading {
public:
    /// Merged cells leave the train and its arrival only in its first row.
    [[nodiscard]] bool isContinuedBy(const TrafficCells& cells) const
    {
        for (std::size_t index = 0; index < kRoles.size(); ++index) {
            const std::string_view cell = cells[kRoles[index]];
            if (!cell.empty() && cell != m_cells[index])
                return false;
        }
        return true;
    }

    void take(const TrafficCells& cells)
    {
        for (std::size_t index = 0; index < kRoles.size(); ++index)
            m_cells[index] = cells[kRoles[index]];
    }

private:
    static constexpr std::array kRoles{TrafficColumn::Train, TrafficColumn::Arrival, TrafficColumn::Minute,
                                       TrafficColumn::Date};
    std::array<std::string, kRoles.size()> m_cells;
};

} // namespace hirka
