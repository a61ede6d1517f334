#include "model/lessons/goals.h"

#include "model/braking/desk_score.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

const Figure* figureOf(const Goal& goal, std::span<const Figure> figures)
{
    const auto found = std::find_if(figures.begin(), figures.end(),
                                    [&](const Figure& figure) { return goal.figure == figure.key; });
    return found == figures.end() ? nullptr : &*found;
}

Text bounds(const Goal& goal)
{
    if (goal.atLeast && goal.atMost)
        return Text::tr("from %1 to %2").arg(*goal.atLeast).arg(*goal.atMost);
    if (goal.atLeast)
        return Text::tr("at least %1").arg(*goal.atLeast);
    if (goal.atMost)
        return Text::tr("at most %1").arg(*goal.atMost);
    return Text::tr("any value");
}

Text unknownFigure(const Goal& goal)
{
    return Text::tr("The result has no figure “%1”.").arg(goal.figure);
}

GoalResult judgeGoal(const Goal& goal, std::span<const Figure> figures)
{
    const Figure* figure = figureOf(goal, figures);
    if (figure == nullptr)
        return {.goal = goal, .words = unknownFigure(goal)};
    const double scale = std::pow(10, figure->decimals);
    const double shown = std::round(figure->value * scale) / scale;
    return {
        .goal = goal,
        .value = figure->value,
        .met = shown >= goal.atLeast.value_or(shown) && shown <= goal.atMost.value_or(shown),
        .words =
            Text::tr("%1: %2 (goal: %3)").arg(figure->name).arg(shown, figure->decimals).arg(bounds(goal))};
}

} // namespace

int LessonResult::metCount() const
{
    return static_cast<int>(
        std::count_if(goals.begin(), goals.end(), [](const GoalResult& goal) { return goal.met; }));
}

bool LessonResult::passed() const
{
    return metCount() == std::ssize(goals);
}

Text LessonResult::verdict() const
{
    if (passed())
        return Text::tr("Lesson passed.");
    return Text::tr("Lesson not passed. Goals met: %1 of %2.").arg(metCount()).arg(goals.size());
}

LessonResult judge(const Lesson& lesson, std::span<const Figure> figures)
{
    LessonResult result;
    for (const Goal& goal : lesson.goals)
        result.goals.push_back(judgeGoal(goal, figures));
    return result;
}

Text describe(const Goal& goal, std::span<const Figure> figures)
{
    const Figure* figure = figureOf(goal, figures);
    return Text::tr("%1: %2")
        .arg(figure != nullptr ? figure->name : Text::raw(goal.figure))
        .arg(bounds(goal));
}

std::vector<Figure> goalFigures(const Lesson& lesson)
{
    return atDesk(lesson) ? figures(DeskScore{}) : figures(ShiftSummary{});
}

std::vector<Fault> goalFaults(const Lesson& lesson)
{
    const std::vector<Figure> known = goalFigures(lesson);
    std::string keys;
    for (const Figure& figure : known)
        keys += (keys.empty() ? "" : ", ") + std::string(figure.key);
    std::vector<Fault> faults;
    for (std::size_t index = 0; index < lesson.goals.size(); ++index) {
        const Goal& goal = lesson.goals[index];
        const std::string key = "lesson.goals[" + std::to_string(index) + "].figure";
        if (figureOf(goal, known) == nullptr)
            faults.push_back({.cause = unknownFigure(goal),
                              .remedy = Text::tr("Choose one of these: %1.").arg(keys),
                              .key = key});
        else if (goal.atLeast && goal.atMost && *goal.atLeast > *goal.atMost)
            faults.push_back(
                {.cause = Text::tr("No result can meet the goal “%1”.").arg(describe(goal, known)),
                 .key = key});
    }
    return faults;
}

bool atDesk(const Lesson& lesson)
{
    return lesson.manualPositions != std::array<bool, 3>{};
}

} // namespace hirka
