#pragma once

#include "model/braking/plan_space.h"

namespace hirka {

/// Improves a plan's PlanMerit by small changes to the cuts that have an incident or the smallest
/// intervals. It runs a fixed number of breakups at most, so the result never depends on the machine.
PlanBraking polish(const PlanSpace& space, PlanBraking braking, Progress& progress);

} // namespace hirka
