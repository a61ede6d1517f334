#include "model/debrief/debrief.h"

#include "model/debrief/contrast.h"
#include "model/debrief/score.h"
#include "model/debrief/shown_shift.h"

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
void explainLoss(Judgement& judgement, const Observation& known, const DecisionRecord& record,
                 const AdvisorSettings& settings, Progress& progress)
{
    if (judgement.brokeRules || record.decision.kind != Decision::Kind::Release ||
        judgement.best.kind != Decision::Kind::Release)
        return;
    const auto forecast = [&](const Decision& decision) {
        return forecastRelease(known, record.request, decision.release, settings, &progress);
    };
    const Text words =
        contrast(forecast(record.decision), forecast(judgement.best), known.station->rates.currency);
    if (!words.empty())
        judgement.reason = words;
}

Shift comparisonShift(const StoredSession& session, Progress& progress)
{
    const int steps = releaseCount(session);
    progress.addWork(steps);
    return advisorShift(session.scenario(), AdvisorSettings::quick(), progress, steps);
}

Debrief scored(Debrief review, const StoredSession& session, Shift advisor)
{
    std::vector<Judgement> judgements;
    judgements.reserve(review.decisions.size());
    for (const ReviewedDecision& decision : review.decisions)
        judgements.push_back(decision.judgement);
    const auto violations = session.figures.find("violations");
    review.decisionScore = scoreDecisions(
        judgements, violations == session.figures.end() ? 0 : static_cast<int>(violations->second));
    review.score = session.info.score.value_or(review.decisionScore->score);
    review.advisorCost = session.info.advisorCost.value_or(advisor.summary().cost.total());
    review.advisor = std::move(advisor);
    return review;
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
    const Replay again = replay(session, Detail::Totals, {}, &progress);
    for (Judgement& judgement : judgeShift(again.shift.scenario(), again.choices(), settings, progress))
        result.decisions.push_back({.judgement = std::move(judgement)});
    const std::vector<int> dearest = shownReview(session, result).dearest();
    const auto describePosition = [&](const Shift& shift, int index) {
        if (index >= std::ssize(result.decisions))
            return;
        const Observation known = shift.observe();
        result.decisions[index].readyTrains = known.readyTrains;
        if (std::find(dearest.begin(), dearest.end(), index) != dearest.end())
            explainLoss(result.decisions[index].judgement, known, session.decisions[index], settings,
                        progress);
    };
    replay(session, Detail::Totals, describePosition, &progress);
    return result;
}

Debrief withScore(Debrief review, const StoredSession& session, const AdvisorSettings& settings,
                  Progress& progress)
{
    if (!session.info.finished())
        return review;
    if (review.decisions.empty())
        return debrief(session, settings, progress);
    return scored(std::move(review), session, comparisonShift(session, progress));
}

Debrief debrief(const StoredSession& session, const AdvisorSettings& settings, Progress& progress)
{
    if (!session.info.finished())
        return reviewDecisions(session, settings, progress);
    Debrief review;
    std::optional<Shift> advisor;
    parallelFor(2, settings.threads, [&](int half) {
        if (half == 0)
            review = reviewDecisions(session, settings, progress);
        else
            advisor = comparisonShift(session, progress);
    });
    return scored(std::move(review), session, std::move(advisor).value());
}

bool keepScore(const QString& historyPath, const Recollection& shift, const Debrief& debrief)
{
    if (shift.session.info.score || !shift.replay.exact() || !debrief.score || !debrief.advisorCost)
        return false;
    try {
        History history(historyPath, History::Access::Write);
        if (debrief.decisions.size() == shift.session.decisions.size())
            storeDebrief(history, shift.session, debrief);
        history.setScore(shift.session.info.id, *debrief.advisorCost, *debrief.score);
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
