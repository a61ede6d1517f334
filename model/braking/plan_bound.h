#pragma once

#include "model/braking/plan_space.h"

namespace hirka {

/// A lower bound on the objective of every plan that agrees with `result`'s plan in its first
/// `decided` slots: the incidents of `result` that no other slot can undo.
///
/// Counting all incidents of the decided cuts would be wrong, since a later cut can strike an earlier
/// one and so change its fate. But a slot changes nothing before its cut reaches those retarders,
/// and from there the cut can only get at earlier ones on the tracks that those retarders serve.
int unavoidableIncidents(const PlanSpace& space, const BreakupResult& result, int decided);

} // namespace hirka
