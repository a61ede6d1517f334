#include "model/debrief/shown_shift.h"

#include "model/advice/weighing.h"
#include "model/debrief/session_words.h"
#include "model/files/track_wording.h"
#include "model/lessons/goals.h"

#include <QFileInfo>

namespace hirka {
namespace {

/// Advice bears no time.
Decision untimed(Decision decision)
{
    decision.atS.reset();
    decision.signal.timeS = 0;
    return decision;
}

bool hasGoals(const Scenario& scenario)
{
    return scenario.lesson && !scenario.lesson->goals.empty();
}

std::optional<ShownLesson> lessonOutcome(const StoredSession& session, const Scenario& scenario,
                                         std::optional<double> score, Progress* progress)
{
    if (!session.info.finished() || !hasGoals(scenario))
        return std::nullopt;
    return shownLesson(judgeLesson(scenario, namedFigures(session), score, progress));
}

/// Earlier releases stored only whether it was passed. Their goals were plain bounds on stored figures.
void recallLesson(ShownShift& shift)
{
    if (!shift.lesson && shift.session.info.lessonPassed && hasGoals(shift.scenario))
        shift.lesson = shownLesson(judge(*shift.scenario.lesson, namedFigures(shift.session)));
}

void takeLogFrom(const Replay& again, ShownShift& shift)
{
    shift.log = shownLog(again.shift);
    for (const StoredTrain& train : shift.session.trains)
        shift.log.trainNames[train.ordinal] = train.name.toStdString();
    shift.logIsTrue = again.exact();
    shift.differences = again.differences;
}

} // namespace

std::string ShownShift::trainName(int ordinal) const
{
    const auto found = log.trainNames.find(ordinal);
    return found == log.trainNames.end() ? std::string() : found->second;
}

const ShownScore* ShownShift::verdict() const
{
    return review && review->score ? &*review->score : nullptr;
}

std::optional<double> ShownShift::score() const
{
    return session.info.score || !verdict() ? session.info.score : verdict()->score;
}

std::optional<double> ShownShift::advisorCost() const
{
    return session.info.advisorCost || !verdict() ? session.info.advisorCost : verdict()->advisorCurves.cost;
}

const ShownJudgement* ShownShift::judgement(int index) const
{
    return review && index < std::ssize(review->decisions) ? &review->decisions[index] : nullptr;
}

ShownShift openShown(const QString& historyPath, qint64 id, Progress* progress)
{
    ShownParts parts;
    ShownShift shift{.historyPath = historyPath, .session = History(historyPath).session(id, parts)};
    shift.scenario = shift.session.scenario();
    shift.review = std::move(parts.review);
    shift.lesson = std::move(parts.lesson);
    recallLesson(shift);
    if (parts.log)
        shift.log = std::move(*parts.log);
    else
        takeLogFrom(replay(shift.session, Detail::Log, {}, progress), shift);
    return shift;
}

ShownShift shownShift(const Recollection& shift, const Debrief* debrief)
{
    ShownShift shown{.session = shift.session, .scenario = shift.replay.shift.scenario()};
    takeLogFrom(shift.replay, shown);
    recallLesson(shown);
    if (debrief)
        shown.review = shownReview(shift.session, *debrief);
    return shown;
}

ShownShift withReview(ShownShift shift, const AdvisorSettings& settings, Progress& progress)
{
    if (!shift.awaitsReview())
        return shift;
    StoredSession& session = shift.session;
    const Replay again = replay(session, Detail::Totals, {}, &progress);
    if (!again.exact()) {
        shift.differences = again.differences;
        shift.review = shownReview(session, reviewDecisions(session, settings, progress));
        return shift;
    }
    const Debrief found = debrief(session, settings, progress);
    const ShownReview& review = shift.review.emplace(shownReview(session, found));
    if (!shift.lesson)
        shift.lesson = lessonOutcome(session, shift.scenario, found.score, &progress);
    if (shift.lesson && !session.info.lessonPassed)
        session.info.lessonPassed = shift.lesson->passed;
    try {
        // A history that is gone, as with its stick, must not be made anew.
        if (QFileInfo::exists(shift.historyPath))
            History(shift.historyPath, History::Access::Write)
                .keepReview(session, review, shift.lesson ? &*shift.lesson : nullptr);
    } catch (const HistoryError&) {
        // It is shown all the same.
    }
    return shift;
}

std::optional<ShownBreakup> breakupToWatch(const ShownShift& shift, int train, Progress* progress)
{
    if (auto stored =
            History(shift.historyPath).breakup(shift.session.info.id, train, shift.scenario.equipment.yard))
        return stored;
    const std::optional<ShiftBreakup> again = breakupAgain(shift.session, train, progress);
    return again ? std::optional(shownBreakup(*again)) : std::nullopt;
}

Text scoreAccount(const ShownShift& shift)
{
    if (shift.session.info.earlierScale)
        return earlierScaleExplained();
    return shift.verdict() ? shift.verdict()->words : Text();
}

Text enginesOf(const ShownShift& shift)
{
    const Text played = Text::tr("Played with Hirka %1.").arg(shift.session.info.version.toStdString());
    if (!shift.review)
        return played;
    return Text::tr("%1 Judged by Hirka %2.").arg(played).arg(shift.review->engine.toStdString());
}

QString toQString(const Text& words, const ShownShift& shift)
{
    return toQString(words, shift.scenario.equipment.yard);
}

Text safetyMark(const ShownJudgement& judged)
{
    if (judged.violation)
        return Text::tr("Violation");
    return judged.brokeRules ? Text::tr("Too risky") : Text();
}

ShownReview shownReview(const StoredSession& session, const Debrief& debrief)
{
    ShownReview review{.engine = HIRKA_VERSION};
    for (std::size_t index = 0; index < debrief.decisions.size(); ++index) {
        const DecisionRecord& record = session.decisions[index];
        const Judgement& judgement = debrief.decisions[index].judgement;
        review.decisions.push_back({.weighed = isWeighed(record.request, record.decision),
                                    .agreed = untimed(judgement.best) == untimed(record.decision),
                                    .brokeRules = judgement.brokeRules,
                                    .violation = judgement.violation,
                                    .readyTrains = debrief.decisions[index].readyTrains,
                                    .loss = judgement.loss,
                                    .earned = judgement.earned,
                                    .advised = describe(judgement.best),
                                    .reason = judgement.reason});
    }
    if (debrief.advisor && debrief.decisionScore) {
        const DecisionScore& score = *debrief.decisionScore;
        review.score = {score.score,
                        score.atStake,
                        score.capped,
                        describe(score),
                        curvesOf(*debrief.advisor),
                        byKey(figures(debrief.advisor->summary()))};
    }
    return review;
}

bool storeDebrief(History& history, const StoredSession& session, const Debrief& debrief, Progress* progress)
{
    const Scenario scenario = session.scenario();
    // An outcome that is known already was judged on plain bounds, or is stored as it was shown.
    const std::optional<ShownLesson> lesson =
        session.info.lessonPassed ? std::nullopt : lessonOutcome(session, scenario, debrief.score, progress);
    return history.keepReview(session, shownReview(session, debrief), lesson ? &*lesson : nullptr);
}

} // namespace hirka
