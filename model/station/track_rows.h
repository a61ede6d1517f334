#pragma once

#include "model/station/scenario.h"

namespace hirka {

/// A line of a station's table of sorting tracks. Lines stand in the order of the tracks on the ground.
struct TrackRow {
    std::string name{};
    double lengthM = 0;
    int bundle = 1;                   ///< a new number begins a new bundle
    std::string destination{};        ///< may be empty
    std::vector<std::string> takes{}; ///< to add to what that destination takes

    bool operator==(const TrackRow&) const = default;
};

constexpr double kShortestTrackM = 100;
constexpr double kLongestTrackM = 5000;

/// With no `takes`.
std::vector<TrackRow> trackRowsOf(const Scenario& station);

/// `tracks` of one length, numbered from 1, shared evenly among `bundles`.
std::vector<TrackRow> evenTrackRows(int tracks, int bundles, double lengthM);

/// Sets the bundles, the tracks and their destinations, but neither the switches nor the route. A destination
/// that stays keeps its codes, its paths and the length of its train. Throws InputError for too many or too
/// few tracks, an impossible length, or a name that is empty or given twice.
void setTrackRows(Scenario& station, const std::vector<TrackRow>& rows);

} // namespace hirka
