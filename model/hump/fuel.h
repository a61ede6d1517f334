#pragma once

#include "model/hump/locomotive.h"

namespace hirka {

/// What one locomotive burns in `seconds` at a steady effort, by each FuelMethod. Notch 0 is idling.
std::array<double, 4> fuelBurntKg(const Pushing& pushing, int notch, double effortTf, double speedMps,
                                  double seconds);

} // namespace hirka
