#include "model/debrief/debrief.h"

#include "model/debrief/contrast.h"
#include "model/debrief/score.h"

#include <algorithm>
#include <set>

namespace hirka {
namespace {

constexpr std::size_t kDecisionsThatMatter = 3;

int releaseCount(const StoredSession& session)
{
    return static_cast<int>(
        std::count_if(session.decisions.begin(), session.decisions.end(), [](const DecisionRecord& record) {
            return record.request.kind == Request::Kind::Release;
        }));
}

/// The advisor's reason says why its choice is good. Where it mattered, say what was wrong with the other.
void explainMattered(Debrief& review, const StoredSession& session, const AdvisorSettings& settings,
                     Progress& progress)
{
    const std::vector<int> mattered = review.mattered();
    replay(session, Detail::Totals, [&](const Shift& shift, int index) {
        progress.step(0);
        const DecisionRecord& record = session.decisions[index];
        if (record.request.kind != Request::Kind::Release ||
            std::find(mattered.begin(), mattered.end(), index) == mattered.end())
            return;
        Judgement& judgement = review.decisions[index].judgement;
        if (judgement.brokeRules)
            return;
        const Observation known = shift.observe();
        const ReleaseAdvice advice = adviseRelease(known, record.request, settings, &progress);
        const Release& taken = record.decision.release;
        const Text words = contrast(taken.programmeMps.empty()
                                        ? advice.forecast(taken)
                                        : forecastRelease(known, record.request, taken, settings, &progress),
                                    advice.forecast(judgement.best.release), known.station->rates.currency);
        if (!words.empty())
            judgement.reason = words;
    });
}

} // namespace

std::string Recollection::trainName(int ordinal) const
{
    const auto found = trainNames.find(ordinal);
    return found == trainNames.end() ? std::string() : found->second;
}

Recollection recollect(StoredSession session, Progress* progress)
{
    Replay again = replay(session, Detail::Log, {}, progress);
    std::map<int, std::string> names;
    for (const StoredTrain& train : session.trains)
        names[train.ordinal] = train.name.toStdString();
    const Observation end = again.shift.observe();
    for (const ObservedTrain& train : end.trains)
        names.try_emplace(train.ordinal, train.train->name);
    return {std::move(session), std::move(again), std::move(names)};
}

double Debrief::expectedLoss() const
{
    double sum = 0;
    for (const ReviewedDecision& decision : decisions)
        sum += decision.judgement.loss.mean;
    return sum;
}

std::vector<int> Debrief::mattered() const
{
    std::vector<int> indices;
    for (int index = 0; index < std::ssize(decisions); ++index) {
        const Judgement& judgement = decisions[index].judgement;
        if (judgement.brokeRules || (judgement.loss.mean >= 1 && judgement.loss.low() > 0))
            indices.push_back(index);
    }
    std::stable_sort(indices.begin(), indices.end(), [this](int a, int b) {
        const Judgement& one = decisions[a].judgement;
        const Judgement& other = decisions[b].judgement;
        return std::pair(one.brokeRules, one.loss.mean) > std::pair(other.brokeRules, other.loss.mean);
    });
    indices.resize(std::min(indices.size(), kDecisionsThatMatter));
    return indices;
}

Debrief reviewDecisions(const StoredSession& session, const AdvisorSettings& settings, Progress& progress)
{
    Debrief result{.advisorCost = session.info.advisorCost, .score = session.info.score};
    if (!mayAdvise(session.info))
        return result;
    progress.addWork(releaseCount(session));
    replay(session, Detail::Totals, [&](const Shift& shift, int index) {
        const DecisionRecord& record = session.decisions[index];
        const Observation known = shift.observe();
        result.decisions.push_back(
            {known.readyTrains, judge(known, record.request, record.decision, settings, &progress)});
        progress.step(record.request.kind == Request::Kind::Release ? 1 : 0);
    });
    explainMattered(result, session, settings, progress);
    return result;
}

Debrief withScore(Debrief review, const StoredSession& session, const AdvisorSettings& settings,
                  Progress& progress)
{
    if (!session.info.finished())
        return review;
    const int steps = releaseCount(session);
    progress.addWork(steps);
    const ShiftOutcome advised =
        outcomeOf(review.advisor.emplace(advisorShift(session.scenario(), settings, progress, steps)));
    review.advisorCost = session.info.advisorCost.value_or(advised.cost);
    review.score = session.info.score.value_or(shiftScore(outcomeOf(session), advised));
    return review;
}

Debrief debrief(const StoredSession& session, const AdvisorSettings& settings, Progress& progress)
{
    return withScore(reviewDecisions(session, settings, progress), session, settings, progress);
}

bool keepScore(const QString& historyPath, const Recollection& shift, const Debrief& debrief)
{
    if (shift.session.info.score || !shift.replay.exact() || !debrief.score || !debrief.advisorCost)
        return false;
    try {
        History(historyPath, History::Access::Write)
            .setScore(shift.session.info.id, *debrief.advisorCost, *debrief.score);
        return true;
    } catch (const HistoryError&) {
        return false;
    }
}

bool mayAdvise(const SessionInfo& info)
{
    return info.mode != TrainingMode::Exam || info.finished();
}

bool mayRewind(const SessionInfo& info)
{
    return info.mode != TrainingMode::Exam;
}

std::optional<ShiftBreakup> breakupAgain(const StoredSession& session, int train, Progress* progress)
{
    Shift shift(session.scenario());
    const auto reached = [&] { return shift.breakup() && shift.breakup()->train == train; };
    for (const DecisionRecord& record : session.decisions) {
        if (progress)
            progress->step(0);
        // The changes of the signal that follow a release are part of its breakup, and orders may come
        // between.
        if ((reached() && record.decision.kind != Decision::Kind::Signal && !record.decision.atS) ||
            takeAgain(shift, std::span(&record.decision, 1)) == 0)
            break;
    }
    if (!reached())
        return std::nullopt;
    ShiftBreakup breakup = *shift.breakup();
    breakup.options.record = true;
    breakup.result =
        breakUp(shift.scenario().equipment, breakup.consist, breakup.parkBefore, breakup.options);
    return breakup;
}

std::vector<SessionInfo> branchesOf(const SessionInfo& shift, const std::vector<SessionInfo>& all)
{
    std::vector<SessionInfo> family{shift};
    std::set<qint64> met{shift.id};
    for (std::size_t next = 0; next < family.size(); ++next) {
        const SessionInfo member = family[next];
        const auto adopt = [&](const auto& related) {
            for (const SessionInfo& other : all) {
                if (related(other) && met.insert(other.id).second)
                    family.push_back(other);
            }
        };
        adopt([&](const SessionInfo& other) { return other.uuid == member.parentUuid; });
        adopt([&](const SessionInfo& other) {
            return other.branch() &&
                   (other.parentUuid == member.uuid || other.parentUuid == member.parentUuid);
        });
    }
    family.erase(family.begin());
    return family;
}

} // namespace hirka
