#pragma once

#include "model/station/shift.h"

namespace hirka {

/// A line of the graph of work done: one track, performer or locomotive.
struct WorkRow {
    Text name{};
    WorkBar::Row group = WorkBar::Row::ArrivalTrack;
    std::vector<WorkBar> bars{}; ///< in order of time; none overlaps another
    double busyShare = 0;        ///< of the shift, from 0 to 1
};

/// In the order in which a train passes them. Where bars would overlap, as with several trains outside,
/// the row is repeated.
std::vector<WorkRow> workRows(std::vector<WorkBar> bars, double endS, const WorkNetwork& work);
/// The same, with sorting tracks called by the station's own names.
std::vector<WorkRow> workRows(std::vector<WorkBar> bars, double endS, const Scenario& scenario);
std::vector<WorkRow> workRows(const Shift& shift);

} // namespace hirka
