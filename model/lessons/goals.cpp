#include "model/lessons/goals.h"

#include "model/advice/policy.h"
#include "model/braking/desk_score.h"
#include "model/station/shift.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace hirka {
namespace {

Figure scoreFigure(double score)
{
    return {"score", Text::tr("Score"), score, 0};
}

double asShown(double value, int decimals)
{
    const double scale = std::pow(10, decimals);
    return std::round(value * scale) / scale;
}

/// A name that is no policy is shown as it was written.
Text policyWords(const std::string& key)
{
    try {
        return describe(parsePolicy(key));
    } catch (const InputError&) {
        return Text::raw(key);
    }
}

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

Text goalBounds(const Goal& goal)
{
    return goal.percentOf.empty()
               ? bounds(goal)
               : Text::tr("%1 % of the figure under “%2”").arg(bounds(goal)).arg(policyWords(goal.percentOf));
}

/// `reference` holds the figures of the policy that the goal is relative to.
GoalResult judgeGoal(const Goal& goal, std::span<const Figure> figures, std::span<const Figure> reference)
{
    const Figure* figure = figureOf(goal, figures);
    if (figure == nullptr && goal.figure == "score")
        return {.goal = goal, .words = describe(goal, std::array{scoreFigure(0)})};
    if (figure == nullptr)
        return {.goal = goal, .words = unknownFigure(goal)};
    const double shown = asShown(figure->value, figure->decimals);
    const Text words = Text::tr("%1: %2 (goal: %3)").arg(figure->name).arg(shown, figure->decimals);
    Goal plain = goal;
    Text wanted = goalBounds(goal);
    if (!goal.percentOf.empty()) {
        const Figure* base = figureOf(goal, reference);
        if (base == nullptr)
            return {.goal = goal, .words = words.arg(wanted)};
        for (std::optional<double>* bound : {&plain.atLeast, &plain.atMost})
            if (*bound)
                *bound = asShown(**bound / 100 * base->value, figure->decimals);
        wanted = Text::tr("%1, that is %2").arg(wanted).arg(bounds(plain));
    }
    return {.goal = goal,
            .value = figure->value,
            .met = shown >= plain.atLeast.value_or(shown) && shown <= plain.atMost.value_or(shown),
            .words = words.arg(wanted)};
}

std::vector<Figure> figuresUnder(const std::string& policy, const Scenario& scenario, Progress* progress)
{
    Shift shift(scenario);
    const auto autopilot = makeAutopilot(parsePolicy(policy), AdvisorSettings::quick(), progress);
    while (const std::optional<Request> request = shift.advance()) {
        if (progress != nullptr)
            progress->step(0);
        shift.apply(autopilot->decide(shift.observe(), *request));
    }
    return figures(shift.summary());
}

/// By each figure of a goal in which the two differ, and by money.
Text comparisonWith(const Lesson& lesson, std::span<const Figure> own, std::span<const Figure> other,
                    const std::string& currency)
{
    Text words = Text::tr("The alternative, “%1”, was played on the same trains.")
                     .arg(policyWords(lesson.alternative));
    const Goal money{"avoidable_cost"};
    for (const Goal& goal : lesson.goals) {
        const Figure* mine = figureOf(goal, own);
        const Figure* its = figureOf(goal, other);
        if (mine == nullptr || its == nullptr || goal.figure == money.figure ||
            asShown(mine->value, mine->decimals) == asShown(its->value, mine->decimals))
            continue;
        words = Text::tr("%1 %2: yours %3, against its %4.")
                    .arg(words)
                    .arg(mine->name)
                    .arg(mine->value, mine->decimals)
                    .arg(its->value, mine->decimals);
    }
    const Figure* mine = figureOf(money, own);
    const Figure* its = figureOf(money, other);
    if (mine == nullptr || its == nullptr)
        return words;
    const double gained = its->value - mine->value;
    return (gained >= 0 ? Text::tr("%1 You gained %2 %3 against it, luck included.")
                        : Text::tr("%1 You lost %2 %3 against it, luck included."))
        .arg(words)
        .arg(std::abs(gained), 0)
        .arg(currencyName(currency));
}

void addPolicyFault(std::vector<Fault>& faults, const Lesson& lesson, const std::string& policy,
                    std::string key)
{
    if (policy.empty())
        return;
    try {
        parsePolicy(policy);
    } catch (const InputError& error) {
        faults.push_back({.cause = error.faults().front().cause,
                          .remedy = error.faults().front().remedy,
                          .key = std::move(key)});
        return;
    }
    if (atDesk(lesson))
        faults.push_back({.cause = Text::tr("A lesson at the retarder desk cannot be held against a policy."),
                          .key = std::move(key)});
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
        result.goals.push_back(judgeGoal(goal, figures, {}));
    return result;
}

LessonResult judgeLesson(const Scenario& scenario, std::span<const Figure> figures,
                         std::optional<double> score, Progress* progress)
{
    const Lesson lesson = scenario.lesson.value_or(Lesson{});
    std::vector<Figure> own(figures.begin(), figures.end());
    if (score)
        own.push_back(scoreFigure(*score));
    std::map<std::string, std::vector<Figure>> played{{"", {}}};
    const auto under = [&](const std::string& policy) -> const std::vector<Figure>& {
        if (!played.contains(policy))
            played[policy] = figuresUnder(policy, scenario, progress);
        return played[policy];
    };
    LessonResult result;
    for (const Goal& goal : lesson.goals)
        result.goals.push_back(judgeGoal(goal, own, under(goal.percentOf)));
    if (!lesson.alternative.empty())
        result.comparison = comparisonWith(lesson, own, under(lesson.alternative), scenario.rates.currency);
    return result;
}

bool needsScore(const Lesson& lesson)
{
    return !atDesk(lesson) &&
           std::ranges::any_of(lesson.goals, [](const Goal& goal) { return goal.figure == "score"; });
}

Text describe(const Goal& goal, std::span<const Figure> figures)
{
    const Figure* figure = figureOf(goal, figures);
    return Text::tr("%1: %2")
        .arg(figure != nullptr ? figure->name : Text::raw(goal.figure))
        .arg(goalBounds(goal));
}

std::vector<Figure> goalFigures(const Lesson& lesson)
{
    if (atDesk(lesson))
        return figures(DeskScore{});
    std::vector<Figure> known = figures(ShiftSummary{});
    known.push_back(scoreFigure(0));
    return known;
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
        else if (goal.figure == "score" && !goal.percentOf.empty())
            faults.push_back(
                {.cause = Text::tr("A goal for the score cannot be relative to a policy."), .key = key});
        addPolicyFault(faults, lesson, goal.percentOf,
                       "lesson.goals[" + std::to_string(index) + "].percent_of");
    }
    addPolicyFault(faults, lesson, lesson.alternative, "lesson.alternative");
    return faults;
}

bool atDesk(const Lesson& lesson)
{
    return lesson.manualPositions != std::array<bool, 3>{};
}

} // namespace hirka
