#include "model/lessons/rehearsal.h"

#include "model/advice/decision_score.h"
#include "model/braking/scripted_operator.h"
#include "model/lessons/variant.h"
#include "model/station/shift.h"

#include <algorithm>
#include <cmath>

namespace hirka {

namespace {

AdvisorSettings rehearsingAdvisor()
{
    AdvisorSettings settings = AdvisorSettings::first();
    settings.threads = 1;
    return settings;
}

/// The plays that need no thought: doing nothing, and a slow, a middling and the usual top speed.
std::vector<Policy> thoughtlessPolicies(const Scenario& scenario)
{
    const double topMps = std::min(2.3, topSpeedMps(scenario.equipment.signal, std::array{Wagon()}));
    if (scenario.lesson && atDesk(*scenario.lesson))
        return {Policy::idle()};
    return {Policy::idle(), Policy::constant(1.2), Policy::constant(1.4), Policy::constant(topMps)};
}

bool passes(const Scenario& scenario, const Policy& policy, Progress& progress)
{
    if (scenario.lesson && atDesk(*scenario.lesson))
        return judge(*scenario.lesson, figures(playIdly(deskTask(scenario)))).passed();
    return playLesson(scenario, policy, std::nullopt, progress).result.passed();
}

void warnOfThoughtlessPlay(Rehearsal& rehearsal, const Scenario& scenario, int variants, Progress& progress)
{
    for (const Policy& policy : thoughtlessPolicies(scenario)) {
        std::atomic<int> passed = 0;
        parallelFor(variants, 0, [&](int index) {
            passed += passes(variantOf(scenario, index + 1), policy, progress) ? 1 : 0;
            progress.step();
        });
        if (passed == 0)
            continue;
        rehearsal.tooEasy = true;
        rehearsal.words.push_back(Text::tr("Take care: “%1” passes too, in %2 of %3 variants.")
                                      .arg(describe(policy))
                                      .arg(passed.load())
                                      .arg(variants));
    }
}

} // namespace

PlayedLesson playLesson(const Scenario& scenario, const Policy& policy,
                        const std::optional<AdvisorSettings>& judging, Progress& progress)
{
    Shift shift(scenario);
    const std::unique_ptr<Autopilot> autopilot = makeAutopilot(policy, rehearsingAdvisor(), &progress);
    std::vector<Decision> decisions;
    while (const std::optional<Request> request = shift.advance()) {
        progress.step(0);
        shift.apply(decisions.emplace_back(autopilot->decide(shift.observe(), *request)));
    }
    const ShiftSummary summary = shift.summary();
    std::optional<double> score;
    if (judging || (scenario.lesson && needsScore(*scenario.lesson)))
        score =
            scoreDecisions(judgeShift(scenario, decisions, judging.value_or(rehearsingAdvisor()), progress),
                           summary.violations)
                .score;
    return {judgeLesson(scenario, figures(summary), score, &progress), score};
}

LessonResult playByAutopilot(const Scenario& scenario, Progress* progress)
{
    if (scenario.lesson && atDesk(*scenario.lesson))
        return judge(*scenario.lesson, figures(playAttentively(deskTask(scenario), progress)));
    Progress unwatched;
    return playLesson(scenario, Policy::advisor(), std::nullopt, progress != nullptr ? *progress : unwatched)
        .result;
}

Rehearsal rehearse(const Scenario& scenario, int variants, Progress* progress)
{
    Progress unwatched;
    Progress& watched = progress != nullptr ? *progress : unwatched;
    watched.addWork(variants * static_cast<int>(1 + thoughtlessPolicies(scenario).size()));
    std::vector<LessonResult> results(variants);
    parallelFor(variants, 0, [&](int index) {
        results[index] = playByAutopilot(variantOf(scenario, index + 1), &watched);
        watched.step();
    });

    Rehearsal rehearsal;
    std::string failed;
    for (int index = 0; index < variants; ++index) {
        if (!results[index].passed()) {
            rehearsal.failedVariants.push_back(index + 1);
            failed += (failed.empty() ? "" : ", ") + std::to_string(index + 1);
        }
    }
    rehearsal.words.push_back(failed.empty()
                                  ? Text::tr("The autopilot passes every variant.")
                                  : Text::tr("The autopilot fails these variants: %1.").arg(failed));
    warnOfThoughtlessPlay(rehearsal, scenario, variants, watched);
    const Lesson lesson = scenario.lesson.value_or(Lesson{});
    for (std::size_t goal = 0; goal < lesson.goals.size(); ++goal) {
        double least = HUGE_VAL;
        double most = -HUGE_VAL;
        for (const LessonResult& result : results) {
            const double value = std::round(result.goals[goal].value.value_or(0) * 100) / 100;
            least = std::min(least, value);
            most = std::max(most, value);
        }
        rehearsal.words.push_back(Text::tr("%1. The autopilot gets from %2 to %3.")
                                      .arg(describe(lesson.goals[goal], goalFigures(lesson)))
                                      .arg(least)
                                      .arg(most));
    }
    return rehearsal;
}

} // namespace hirka
