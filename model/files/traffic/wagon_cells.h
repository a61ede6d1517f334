#pragma once

#include "model/files/traffic/traffic_builder.h"
#include "model/files/traffic/traffic_cells.h"
#include "model/files/vocabulary.h"

namespace hirka {

/// Reads the figures and the wagons in a table's rows. What cannot be read refuses the current train.
class WagonCells {
public:
    /// `cells` is moved from row to row by its owner. Without `hasMasses`, missing ones are drawn.
    WagonCells(const TableFile& table, const TrafficCells& cells, bool hasMasses, TrafficBuilder& builder);

    /// In tonnes or m/s, whatever the header's unit. Nothing for an empty cell, or, with a fault, for one
    /// that is no number. "3,124" is 3124 where anything under `least` is impossible.
    std::optional<double> number(TrafficColumn role, double least = 0);
    /// The row's count of wagons, if it is from `least` to the most that a train has.
    std::optional<int> count(int least);
    /// From the track cell, or else from the destination.
    int readTrack();
    /// Adds the row to the current train, as so many wagons that are alike.
    void addWagons(int count);

private:
    std::optional<int> whole(TrafficColumn role);
    bool mark(TrafficColumn role);
    WagonType readType(std::uint32_t number);
    void checkSum(double grossT);
    std::optional<double> readGrossT(const Wagon& wagon, int count);
    double drawnGrossT(const Wagon& wagon, int place);
    void readNote(Wagon& wagon);
    void refuse(Text cause, Text remedy);
    void assume(Assumption what) { m_builder.log().assume(what, m_cells.line()); }

    const TrafficCells& m_cells;
    bool m_hasMasses;
    TrafficBuilder& m_builder;
    std::array<double, kTrafficColumns> m_units{}; ///< how many of the file's make one of ours
    bool m_massOfOneWagon = false;                 ///< also in a row per cut, as the header says
    ConsistStatistics m_consists;
    std::map<std::string, WagonType, std::less<>> m_types;
    std::map<std::string, HumpNote, std::less<>> m_notes;
    std::map<std::string, bool, std::less<>> m_marks;
};

} // namespace hirka
