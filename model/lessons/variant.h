#pragma once

#include "model/station/scenario.h"

namespace hirka {

/// A trainee's own copy of a scenario: the same task with other random draws (consists, resistances,
/// work times). Variant 0 is the scenario itself. The new seed ends in the variant's three digits, so
/// an instructor can tell from a stored shift which one was played.
/// Throws InputError for a number outside 0 to kLastVariant.
Scenario variantOf(Scenario scenario, int variant);

/// The number that `variantOf` gave a lesson; 0 for the lesson itself, and for any other scenario.
int variantNumber(const Scenario& scenario);

} // namespace hirka
