#include "model/debrief/score.h"

#include "model/history/replay.h"

#include <algorithm>

namespace hirka {
namespace {

/// Nothing if the shift or its scenario cannot be read; `passedOver` then names it.
std::optional<StoredSession> readableSession(const History& history, qint64 id,
                                             std::vector<Fault>& passedOver)
{
    std::optional<StoredSession> session;
    try {
        session = history.session(id);
    } catch (const UnreadableRecord& error) {
        passedOver.push_back(passedOverShift(id, history.traineeOf(id), error));
        return std::nullopt;
    }
    try {
        static_cast<void>(Shift(session->scenario()));
    } catch (const InputError& error) {
        passedOver.push_back(passedOverShift(id, session->info.trainee, error));
        return std::nullopt;
    }
    return session;
}

} // namespace

ShiftOutcome outcomeOf(const Shift& shift)
{
    const ShiftSummary summary = shift.summary();
    ShiftOutcome outcome{.cost = summary.cost.total()};
    if (shift.scenario().accounts.wholeStay)
        outcome.avoidableCost = summary.avoidableCost;
    for (const TrainRecord& train : shift.trains())
        outcome.wagons += train.totals.wagons;
    return outcome;
}

ShiftOutcome outcomeOf(const StoredSession& session)
{
    ShiftOutcome outcome{.cost = session.info.cost};
    if (const auto avoidable = session.figures.find("avoidable_cost"); avoidable != session.figures.end())
        outcome.avoidableCost = avoidable->second;
    for (const StoredTrain& train : session.trains) {
        if (const auto wagons = train.figures.find("wagons"); wagons != train.figures.end())
            outcome.wagons += wagons->second;
    }
    return outcome;
}

double shiftScore(const ShiftOutcome& own, const ShiftOutcome& advisor)
{
    // The floor would hide every difference, and the closing cost already allows for work left undone.
    if (own.avoidableCost && advisor.avoidableCost) {
        const double advised = std::max(*advisor.avoidableCost, 1.0);
        return 100 * advised / std::max(*own.avoidableCost, advised);
    }
    const double ownPerWagon = own.cost / std::max(own.wagons, 1.0);
    const double advisorPerWagon = advisor.cost / std::max(advisor.wagons, 1.0);
    return ownPerWagon <= advisorPerWagon ? 100 : 100 * advisorPerWagon / ownPerWagon;
}

Shift advisorShift(const Scenario& scenario, const AdvisorSettings& settings, Progress& progress, int steps)
{
    Shift shift(scenario, Detail::Log);
    const auto advisor = makeAutopilot(Policy::advisor(), settings, &progress);
    while (const std::optional<Request> request = shift.advance()) {
        shift.apply(advisor->decide(shift.observe(), *request));
        const int step = request->kind == Request::Kind::Release && steps > 0 ? 1 : 0;
        progress.step(step);
        steps -= step;
    }
    progress.step(steps);
    return shift;
}

ScoringCounts scoreSessions(History& history, const std::vector<qint64>& ids, const AdvisorSettings& settings,
                            Progress& progress)
{
    constexpr int kStepsPerShift = 12;
    progress.addWork(kStepsPerShift * static_cast<int>(ids.size()));
    ScoringCounts counts;
    // A class plays the same lessons, and the advisor need play each only once.
    std::map<std::pair<QString, std::uint64_t>, ShiftOutcome> advised;
    for (const qint64 id : ids) {
        const std::optional<StoredSession> readable = readableSession(history, id, counts.passedOver);
        if (!readable) {
            progress.step(kStepsPerShift);
            continue;
        }
        const StoredSession& session = *readable;
        const bool wanted = session.info.finished() && !session.info.score;
        if (!wanted || !replay(session, Detail::Totals, {}, &progress).exact()) {
            counts.differing += wanted ? 1 : 0;
            progress.step(kStepsPerShift);
            continue;
        }
        const auto [entry, unplayed] = advised.try_emplace({session.scenarioText, session.seed});
        if (unplayed)
            entry->second = outcomeOf(advisorShift(session.scenario(), settings, progress, kStepsPerShift));
        else
            progress.step(kStepsPerShift);
        history.setScore(id, entry->second.cost, shiftScore(outcomeOf(session), entry->second));
        ++counts.scored;
    }
    return counts;
}

} // namespace hirka
