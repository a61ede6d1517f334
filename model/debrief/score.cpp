#include "model/debrief/score.h"

#include "model/debrief/shown_shift.h"

#include <algorithm>

namespace hirka {
namespace {

/// Calls `work` for each shift that can be read, with its scenario, and names the others.
ScoringCounts
forEachReadable(const History& history, const std::vector<qint64>& ids, Progress& progress,
                const std::function<void(const StoredSession&, const ShownParts&, ScoringCounts&)>& work)
{
    ScoringCounts counts;
    progress.addWork(static_cast<int>(ids.size()));
    for (const qint64 id : ids) {
        try {
            ShownParts shown;
            const StoredSession session = history.session(id, shown);
            work(session, shown, counts);
        } catch (const UnreadableRecord& error) {
            counts.passedOver.push_back(passedOverShift(id, history.traineeOf(id), error));
        } catch (const HistoryError&) {
            throw;
        } catch (const InputError& error) {
            counts.passedOver.push_back(passedOverShift(id, history.traineeOf(id), error));
        }
        progress.step();
    }
    return counts;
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

ScoringCounts logSessions(History& history, const std::vector<qint64>& ids, Progress& progress)
{
    return forEachReadable(history, ids, progress,
                           [&](const StoredSession& session, const ShownParts& shown, ScoringCounts& counts) {
                               if (shown.log)
                                   return;
                               const Replay again = replay(session, Detail::Totals, {}, &progress);
                               counts.differing += again.exact() ? 0 : 1;
                               counts.logged +=
                                   again.exact() && history.keepLog(session, again, &progress) ? 1 : 0;
                           });
}

ScoringCounts scoreSessions(History& history, const std::vector<qint64>& ids, const AdvisorSettings& settings,
                            Progress& progress)
{
    return forEachReadable(
        history, ids, progress,
        [&](const StoredSession& session, const ShownParts& shown, ScoringCounts& counts) {
            if (!session.info.finished() || shown.review)
                return;
            const int unscored = session.info.score ? 0 : 1;
            if (!replay(session, Detail::Totals, {}, &progress).exact()) {
                counts.differing += unscored;
            } else if (storeDebrief(history, session, debrief(session, settings, progress), &progress)) {
                ++counts.reviewed;
                counts.scored += unscored;
            }
        });
}

} // namespace hirka
