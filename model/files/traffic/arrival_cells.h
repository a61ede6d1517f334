#pragma once

#include "model/files/traffic/traffic_builder.h"
#include "model/files/traffic/traffic_cells.h"

namespace hirka {

/// Reads arrivals from a table's rows, with the dates that stand above them: in the title, on rows of their
/// own, or in merged cells.
class ArrivalCells {
public:
    /// `cells` is moved from row to row by its owner.
    ArrivalCells(const TableFile& table, const TrafficCells& cells, bool hasBareTimes,
                 TrafficBuilder& builder);

    /// If the row's one cell with digits is a date for the rows below, keeps that date and returns true.
    bool takeDateRow();
    /// The date in a row that is left out may be the only one for the rows below.
    void keepDateCell();
    /// Gives the builder's current train its arrival, or refuses it.
    void read(DraftTrain& train);
    /// Throws InputError if there were dates but no times.
    void finish();

private:
    struct DateAbove {
        ClockReading reading{};
        DatePlace place = DatePlace::Apart;
        int line = 0;
    };

    void readTitles();
    std::optional<ClockReading> clockIn(int column);
    std::optional<ClockReading> dateCell();
    bool readTime(DraftTrain& train);
    bool readDate(DraftTrain& train);
    void takeDateAbove(DraftTrain& train);
    void refuse(TrafficColumn role);

    const TableFile& m_table;
    const TrafficCells& m_cells;
    bool m_hasBareTimes;
    TrafficBuilder& m_builder;
    std::optional<DateAbove> m_dateAbove; ///< until a train takes it
    bool m_titleDatesDiffer = false;
    std::optional<int> m_titleMonth; ///< its first day
    std::string m_lastDateCell;
    RowSet m_dateRows;
    bool m_sawArrival = false;
    bool m_sawTime = false;
};

} // namespace hirka
