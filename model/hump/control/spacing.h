#pragma once

#include "model/hump/control/braking_modes.h"

namespace hirka {

/// What automatic control means to do to a cut at position 1 or 2.
struct PlannedBraking {
    double heightM = 0;
    double entrySquare = 0;
    double exitMps = 0;
};

struct SpacingPlan {
    int mode = 0;
    std::array<PlannedBraking, kHumpPositions> braking{};
};

/// An interval on a dividing switch, as the plan expects it.
struct PlannedInterval {
    int leader = 0;
    int follower = 0;
    int position = 0;
    double seconds = 0;
    double sigmaS = 0;
};

/// Chooses for each cut the braking that gives the largest intervals on switches and retarders.
std::vector<SpacingPlan> planSpacing(std::span<const ReleasedCut> cuts, const Wayside& wayside);
/// Those intervals of that plan which could be short. Every cut must have a `w0Sigma`.
std::vector<PlannedInterval> plannedIntervals(std::span<const ReleasedCut> cuts, const Wayside& wayside);

} // namespace hirka
