#pragma once

#include "model/hump/breakup.h"
#include "model/station/arrival_park.h"
#include "model/station/scenario.h"

namespace hirka {

/// What one breakup and the re-sorting after it come to.
struct Outcome {
    double cost = 0; ///< without any wagon-hours
    HumpTime time{};
    int misroutes = 0;
    int overspeedCouplings = 0;
    int gaps = 0;
};

Outcome tryBreakup(const Scenario& station, const Train& train, const SortingPark& park,
                   const BreakupOptions& options);

/// The speeds among which the advisor and the searches choose: every tenth of a m/s.
constexpr int kGridSpeeds = 20;
constexpr double gridSpeedMps(int index)
{
    return (8 + index) / 10.0;
}
/// Each of them on the main hump, and then on the low one.
std::vector<Release> gridReleases();

} // namespace hirka
