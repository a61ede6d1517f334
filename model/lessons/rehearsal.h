#pragma once

#include "model/advice/policy.h"
#include "model/lessons/goals.h"
#include "model/station/scenario.h"

namespace hirka {

/// The lesson as the advisor plays it, thinking quickly, or at the desk an attentive operator.
LessonResult playByAutopilot(const Scenario& scenario, Progress* progress = nullptr);

/// A shift played to its end by a policy, and judged.
struct PlayedLesson {
    LessonResult result{};
    std::optional<double> score{};
};

/// The advisor thinks quickly. The play is scored with `judging` if that is given, and else quickly if a goal
/// needs it.
PlayedLesson playLesson(const Scenario& scenario, const Policy& policy,
                        const std::optional<AdvisorSettings>& judging, Progress& progress);

/// How the autopilot fares in the variants of a class.
struct Rehearsal {
    std::vector<int> failedVariants{};
    /// The verdict, a warning for each thoughtless play that passes, then for each goal the range of its
    /// figure.
    std::vector<Text> words{};
    bool tooEasy = false; ///< there is such a warning
};

/// Plays variants 1 to `variants`, by the autopilot, by doing nothing, and at a few steady speeds.
Rehearsal rehearse(const Scenario& scenario, int variants, Progress* progress = nullptr);

} // namespace hirka
