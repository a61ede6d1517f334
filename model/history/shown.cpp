#include "model/history/shown.h"

#include "model/lessons/goals.h"
#include "model/station/shift.h"

#include <algorithm>

namespace hirka {

double ShownReview::expectedLoss() const
{
    double sum = 0;
    for (const ShownJudgement& decision : decisions)
        sum += decision.loss.mean;
    return sum;
}

std::vector<int> ShownReview::unsafe() const
{
    std::vector<int> indices;
    for (int index = 0; index < std::ssize(decisions); ++index) {
        if (decisions[index].brokeRules || decisions[index].violation)
            indices.push_back(index);
    }
    return indices;
}

std::vector<int> ShownReview::dearest() const
{
    constexpr std::size_t kLossesThatMatter = 3;
    std::vector<int> indices;
    for (int index = 0; index < std::ssize(decisions); ++index) {
        const ShownJudgement& judged = decisions[index];
        if (!judged.brokeRules && !judged.violation && judged.loss.mean >= 1 && judged.loss.low() > 0)
            indices.push_back(index);
    }
    std::stable_sort(indices.begin(), indices.end(),
                     [this](int a, int b) { return decisions[a].loss.mean > decisions[b].loss.mean; });
    indices.resize(std::min(indices.size(), kLossesThatMatter));
    return indices;
}

ShiftCurves curvesOf(const Shift& shift)
{
    return {shift.samples(), shift.timeS(), shift.summary().cost.total()};
}

ShownLog shownLog(const Shift& shift)
{
    ShownLog log{.engine = HIRKA_VERSION,
                 .decisions = static_cast<int>(shift.decisions().size()),
                 .trains = static_cast<int>(shift.trains().size()),
                 .events = shift.events(),
                 .workBars = shift.workBars(),
                 .curves = curvesOf(shift)};
    for (const TrainRecord& train : shift.trains())
        log.trainNames[train.ordinal] = train.name;
    const Observation end = shift.observe();
    for (const ObservedTrain& train : end.trains)
        log.trainNames.try_emplace(train.ordinal, train.train->name);
    return log;
}

ShownBreakup shownBreakup(const ShiftBreakup& breakup)
{
    const BreakupResult& result = breakup.result;
    ShownBreakup shown{.wagons = result.totals.wagons,
                       .durationS = result.totals.durationS,
                       .weather = breakup.options.weather,
                       .recording = result.recording};
    for (const Incident& incident : result.incidents)
        shown.incidents.push_back({incident.timeS, describe(incident)});
    return shown;
}

ShownLesson shownLesson(const LessonResult& result)
{
    ShownLesson shown{
        .passed = result.passed(), .verdict = result.verdict(), .comparison = result.comparison};
    for (const GoalResult& goal : result.goals)
        shown.goals.push_back((goal.met ? Text::tr("✓ %1") : Text::tr("✗ %1")).arg(goal.words));
    return shown;
}

} // namespace hirka
