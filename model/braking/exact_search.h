#pragma once

#include "model/braking/plan_space.h"

/// Three ways to a plan with the least objective. Each throws InputError for a search that is too
/// large: full enumeration at once, and the other two after a short try, since their bounds often
/// settle even a whole train.
namespace hirka {

/// Of the plans with the least objective, the one with the best PlanMerit.
PlanBraking enumerateFully(const PlanSpace& space, int threads, Progress& progress);
/// Counts through whole plans outward from `start`. After each it changes the latest slot that can
/// undo one of its incidents, and so passes over all plans that keep them.
PlanBraking enumerateDirected(const PlanSpace& space, const PlanBraking& start, Progress& progress);
/// Decides slot after slot, always going on from the partial plan with the lowest bound.
PlanBraking branchAndBound(const PlanSpace& space, const PlanBraking& start, Progress& progress);

} // namespace hirka
