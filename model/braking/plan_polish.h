#pragma once

#include "model/braking/plan_space.h"

namespace hirka {

/// Improves a plan's Merit by small changes to the cuts that have an incident or the smallest
/// intervals. It runs a fixed number of breakups at most, so the result never depends on the machine.
Braking polish(const PlanSpace& space, Braking braking, Progress& progress);

} // namespace hirka
