#pragma once

#include "model/base/parallel.h"
#include "model/lessons/goals.h"
#include "model/station/scenario.h"

namespace hirka {

/// The lesson as the advisor plays it, thinking quickly, or at the desk an attentive operator.
LessonResult playByAutopilot(const Scenario& scenario, Progress* progress = nullptr);

/// How the autopilot fares in the variants of a class.
struct Rehearsal {
    std::vector<int> failedVariants{};
    std::vector<Text> words{}; ///< the verdict, then for each goal the range of its figure
};

/// Plays variants 1 to `variants`.
Rehearsal rehearse(const Scenario& scenario, int variants, Progress* progress = nullptr);

} // namespace hirka
