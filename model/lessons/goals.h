#pragma once

#include "model/station/lesson.h"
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

    [[nodiscard]] int metCount() const;
    /// Every goal is met.
    [[nodiscard]] bool passed() const;
    /// One sentence: passed or not, and how many goals were met.
    [[nodiscard]] Text verdict() const;
};

/// Judges the figures of a shift, or of a run at the retarder desk. A figure counts as it is shown,
/// rounded to its decimals.
LessonResult judge(const Lesson& lesson, std::span<const Figure> figures);

/// A goal before the lesson is played: "Misroutes: at most 0". `figures` only gives the names.
Text describe(const Goal& goal, std::span<const Figure> figures);

/// The figures that its goals may name, without values.
std::vector<Figure> goalFigures(const Lesson& lesson);
/// Goals that no play could meet: an unknown figure, or bounds the wrong way round.
std::vector<Fault> goalFaults(const Lesson& lesson);

/// The lesson is played at the retarder desk, not as a shift.
bool atDesk(const Lesson& lesson);

} // namespace hirka
