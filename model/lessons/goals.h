#pragma once

#include "model/base/parallel.h"
#include "model/station/scenario.h"
#include "model/station/shift_log.h"

#include <span>

namespace hirka {

struct GoalResult {
    Goal goal{};
    std::optional<double> value{}; ///< nothing if the result has no such figure; the goal is then not met
    bool met = false;
    Text words{}; ///< "Misroutes: 2 (goal: at most 0)"
};

struct LessonResult {
    std::vector<GoalResult> goals{};
    Text comparison{}; ///< what the play gained or lost against the lesson's alternative, if it has one

    [[nodiscard]] int metCount() const;
    /// Every goal is met.
    [[nodiscard]] bool passed() const;
    /// One sentence: passed or not, and how many goals were met.
    [[nodiscard]] Text verdict() const;
};

/// Judges the figures of a shift, or of a run at the retarder desk. A figure counts as it is shown,
/// rounded to its decimals. A goal that is relative to a policy, or names the score, is left without a value.
LessonResult judge(const Lesson& lesson, std::span<const Figure> figures);

/// The whole verdict on a finished shift. It plays each policy that the lesson names on the same variant.
LessonResult judgeLesson(const Scenario& scenario, std::span<const Figure> figures,
                         std::optional<double> score, Progress* progress = nullptr);

/// A goal of this shift names its score.
bool needsScore(const Lesson& lesson);

/// A goal before the lesson is played: "Misroutes: at most 0". `figures` only gives the names.
Text describe(const Goal& goal, std::span<const Figure> figures);

/// The figures that its goals may name, without values.
std::vector<Figure> goalFigures(const Lesson& lesson);
/// Goals that no play could meet: an unknown figure or policy, or bounds the wrong way round.
std::vector<Fault> goalFaults(const Lesson& lesson);

/// The lesson is played at the retarder desk, not as a shift.
bool atDesk(const Lesson& lesson);

} // namespace hirka
