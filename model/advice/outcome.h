#pragma once

#include "model/hump/breakup.h"
#include "model/station/arrival_park.h"
#include "model/station/scenario.h"

namespace hirka {

/// What one breakup and the re-sorting after it come to.
struct Outcome {
    double cost = 0;       ///< without any wagon-hours
    double damageCost = 0; ///< of which
    HumpTime time{};
    /// An interval near the throw time of a switch counts as part of a misroute, whichever side it fell
    /// on. A few runs then show a risk that would take hundreds to see by counting.
    double misroutes = 0;
    double misrouteChance = 0;  ///< of at least one
    double sparedMisroutes = 0; ///< `misroutes` less those that happened, and that `cost` holds
    int overspeedCouplings = 0;
    int gaps = 0;
    int closeCalls = 0;
    int missedUncouplings = 0;
    double gapCost = 0;   ///< of `cost`
    double strayCost = 0; ///< of `cost`, with the re-sorting
    bool misrouted = false;
    double shuntingS = 0; ///< of the breakup's time
};

Outcome tryBreakup(const Scenario& station, const Train& train, const SortingPark& park,
                   const BreakupOptions& options);
/// Of fetching one wagon from the middle of a wrong track.
double misrouteCost(const Scenario& station);

/// The speeds among which the advisor and the searches choose: every tenth of a m/s.
constexpr int kGridSpeeds = 20;
constexpr double gridSpeedMps(int index)
{
    return (8 + index) / 10.0;
}
/// The fastest that may serve as one speed for trains with single wagons in them, as nearly all have.
double topUsualSpeedMps(const HumpSignal& signal);
/// Each of them on the main hump, and then on the low one.
std::vector<Release> gridReleases();

} // namespace hirka
