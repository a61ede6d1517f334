#pragma once

#include "model/hump/braking_modes.h"

namespace hirka {

/// What automatic control means to do to a cut at position 1 or 2.
struct PlannedBraking {
    double heightM = 0;
    double entrySquare = 0;
    double exitMps = 0;
};
using SpacingPlan = std::array<PlannedBraking, kHumpPositions>;

/// Chooses for each cut the braking that gives the largest intervals on switches and retarders.
std::vector<SpacingPlan> planSpacing(std::span<const ReleasedCut> cuts, const Wayside& wayside);

} // namespace hirka
