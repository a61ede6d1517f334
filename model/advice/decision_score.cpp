#include "model/advice/decision_score.h"

#include "model/station/shift.h"

#include <algorithm>
#include <chrono>
#include <list>
#include <mutex>

namespace hirka {
namespace {

/// So many positions are held in memory at once.
constexpr std::size_t kJudgedAtOnce = 64;
constexpr std::size_t kRememberedShifts = 4;

struct JudgedShift {
    Scenario scenario;
    std::vector<Decision> decisions;
    AdvisorSettings settings;
    std::timed_mutex judging{};
    std::optional<std::vector<Judgement>> judgements{};
};

std::shared_ptr<JudgedShift> rememberedShift(const Scenario& scenario, std::span<const Decision> decisions,
                                             AdvisorSettings settings)
{
    static std::mutex mutex;
    static std::list<std::shared_ptr<JudgedShift>> remembered;
    settings.threads = 1;
    const std::scoped_lock lock(mutex);
    for (const auto& shift : remembered)
        if (shift->settings == settings && std::ranges::equal(shift->decisions, decisions) &&
            shift->scenario == scenario)
            return shift;
    remembered.emplace_front(new JudgedShift{scenario, {decisions.begin(), decisions.end()}, settings});
    if (remembered.size() > kRememberedShifts)
        remembered.pop_back();
    return remembered.front();
}

std::vector<Judgement> judgeAfresh(const JudgedShift& task, int threads, Progress& progress)
{
    std::vector<Judgement> judgements;
    std::vector<std::pair<Observation, Request>> positions;
    const auto judgePositions = [&] {
        const std::size_t first = judgements.size();
        judgements.resize(first + positions.size());
        parallelFor(static_cast<int>(positions.size()), threads, [&](int index) {
            const auto& [known, request] = positions[index];
            judgements[first + index] =
                judge(known, request, task.decisions[first + index], task.settings, &progress);
            progress.step();
        });
        positions.clear();
    };
    Shift shift(task.scenario);
    for (const Decision& decision : task.decisions) {
        progress.step(0);
        const std::optional<Request> request = shift.advanceTo(decision);
        if (!request)
            break;
        Observation known = shift.observe();
        try {
            shift.apply(decision);
        } catch (const InputError&) {
            break;
        }
        positions.emplace_back(std::move(known), *request);
        if (positions.size() == kJudgedAtOnce)
            judgePositions();
    }
    judgePositions();
    return judgements;
}

} // namespace

DecisionScore scoreDecisions(std::span<const Judgement> judgements, int violations)
{
    DecisionScore result;
    double most = violations > 0 ? kScoreAfterViolation : 100;
    for (const Judgement& judgement : judgements) {
        result.lost += judgement.loss.mean;
        result.atStake += judgement.loss.mean + judgement.earned;
        if (judgement.brokeRules || judgement.violation)
            most = std::min(most, judgement.violation ? kScoreAfterViolation : kScoreAfterUndueRisk);
    }
    if (result.atStake > 0)
        result.score = 100 * (1 - result.lost / result.atStake);
    result.capped = result.score > most;
    result.score = std::min(result.score, most);
    return result;
}

Text describe(const DecisionScore& score)
{
    const Text losses =
        Text::tr("Expected losses: %1 of the %2 at stake.").arg(score.lost, 0).arg(score.atStake, 0);
    if (!score.capped)
        return losses;
    return (score.score == kScoreAfterViolation
                ? Text::tr("%1 A violation holds the score to %2.")
                : Text::tr("%1 More risk than the station allows holds the score to %2."))
        .arg(losses)
        .arg(score.score);
}

std::vector<Judgement> judgeShift(const Scenario& scenario, std::span<const Decision> decisions,
                                  const AdvisorSettings& settings, Progress& progress)
{
    const int steps = static_cast<int>(decisions.size());
    progress.addWork(steps);
    const std::shared_ptr<JudgedShift> shift = rememberedShift(scenario, decisions, settings);
    std::unique_lock lock(shift->judging, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(20)))
        progress.step(0);
    if (shift->judgements) {
        progress.step(steps);
        return *shift->judgements;
    }
    return shift->judgements.emplace(judgeAfresh(*shift, settings.threads, progress));
}

} // namespace hirka
