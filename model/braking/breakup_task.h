#pragma once

#include "model/hump/breakup.h"
#include "model/station/scenario.h"

namespace hirka {

/// One train at the crest: all that a breakup needs.
struct BreakupTask {
    Equipment equipment{};
    Train train{};
    SortingPark park{};
    BreakupOptions options{};

    [[nodiscard]] BreakupResult run() const { return breakUp(equipment, train, park, options); }
    /// Under another control, and never recorded.
    [[nodiscard]] BreakupResult runWith(RetarderControl control) const;
    [[nodiscard]] int brakingPositions() const { return equipment.yard.brakingPositions(); }
    [[nodiscard]] const Route& routeOf(int cut) const;
    [[nodiscard]] int retarderCount(int cut, int position) const;
};

/// `train` in the scenario's yard and weather, with the park that its aim points describe.
BreakupTask breakupTask(const Scenario& scenario, Train train, Release release);
/// The scenario's first train, given or generated, with the weather and the failed retarders of its
/// first moment. A lesson sets the speed and the manual positions.
BreakupTask deskTask(const Scenario& scenario);
/// The head of a train, up to `cuts` cuts.
Train firstCuts(Train train, int cuts);

} // namespace hirka
