#pragma once

#include "model/design/checklist.h"
#include "model/hump/breakup.h"

namespace hirka {

/// What a new station is put through before it is used.
struct StationCheck {
    std::vector<RuleCheck> norms{}; ///< of the main hump
    double releaseMps = 0;
    BreakupResult trial{}; ///< of a generated train into a park that is part full; it has a recording
    std::vector<Text> warnings{};
};

/// Throws InputError for a station with faults.
StationCheck checkStation(const Scenario& station);

} // namespace hirka
