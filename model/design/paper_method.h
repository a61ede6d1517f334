#pragma once

#include "model/design/design_space.h"
#include "model/design/optimiser.h"

/// The steps of designHump that follow the paper.
namespace hirka {

/// Step 1: the speed section of least drop that separates the runners and lets the wagons arrive, with
/// the least gradients below it. Throws InputError with the binding constraint if there is none.
Gradients chooseSpeedSection(const DesignSpace& space);

/// Steps 1 to 5, from that speed section.
Design followPaper(const DesignSpace& space, const Gradients& separating, Progress& progress);
constexpr int kPaperSteps = 24;

DesignedProfile measured(const DesignSpace& space, Route profile);

} // namespace hirka
