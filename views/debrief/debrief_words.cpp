#include "views/debrief/debrief_words.h"

#include "model/advice/weighing.h"
#include "model/base/units.h"
#include "model/debrief/session_words.h"
#include "model/files/language.h"
#include "model/lessons/goals.h"
#include "views/common/format.h"

#include <QLocale>

namespace hirka {
namespace {

/// In a shift of more than a day, the clock alone would not tell when.
QString decisionTime(const Recollection& shift, double timeS)
{
    const Shift& played = shift.replay.shift;
    const std::int64_t startClockS = played.scenario().startClockS;
    const QString clock = formatClock(startClockS, timeS);
    return played.timeS() > 24 * kSecondsPerHour ? formatDay(startClockS, timeS) + u' ' + clock : clock;
}

} // namespace

QString sessionTitle(const SessionInfo& info)
{
    return info.name.isEmpty() ? toQString(Text::tr("Debrief")) : scenarioWords(info.name.toStdString());
}

QString sessionCaption(const SessionInfo& info)
{
    return QStringList{toQString(traineeName(info.trainee)), formatMoment(info.started),
                       toQString(sessionKind(info)), toQString(sessionOutcome(info))}
        .join(" · ");
}

QString formatMoment(const QDateTime& moment)
{
    const QDateTime local = moment.toLocalTime();
    return QLocale().toString(local.date(), QLocale::ShortFormat) + local.time().toString(" HH:mm");
}

QString formatDay(std::int64_t startClockS, double timeS)
{
    return QLocale().toString(QDateTime::fromSecsSinceEpoch(startClockS + qRound64(timeS), Qt::UTC).date(),
                              u"d MMM");
}

QString decisionPlace(const Recollection& shift, int index)
{
    const DecisionRecord& record = shift.session.decisions[index];
    return toQString(Text::tr("%1, train %2")
                         .arg(decisionTime(shift, record.timeS).toStdString())
                         .arg(shift.trainName(record.request.train)));
}

QString decisionContrast(const Recollection& shift, const Debrief& debrief, int index)
{
    const Decision& taken = shift.session.decisions[index].decision;
    const Decision& best = debrief.decisions[index].judgement.best;
    if (!isWeighed(shift.session.decisions[index].request, taken))
        return toQString(describe(taken)) + '.';
    if (taken == best)
        return toQString(Text::tr("Chosen: %1. The advisor agrees.").arg(describe(taken)));
    return toQString(Text::tr("Chosen: %1. Advised: %2.").arg(describe(taken)).arg(describe(best)));
}

QStringList decisionHeaders()
{
    return {toQString(Text::tr("Time")),         toQString(Text::tr("Train")),
            toQString(Text::tr("Decision")),     toQString(Text::tr("Advisor's choice")),
            toQString(Text::tr("Ready trains")), toQString(Text::tr("Expected loss"))};
}

QStringList decisionCells(const Recollection& shift, const Debrief* debrief, int index)
{
    const DecisionRecord& record = shift.session.decisions[index];
    QStringList cells{decisionTime(shift, record.timeS),
                      QString::fromStdString(shift.trainName(record.request.train)),
                      toQString(describe(record.decision))};
    if (debrief && index < std::ssize(debrief->decisions)) {
        const ReviewedDecision& review = debrief->decisions[index];
        const bool same = review.judgement.best == record.decision;
        cells << toQString(!isWeighed(record.request, record.decision) ? Text::tr("Not weighed")
                           : same                                      ? Text::tr("The same")
                                                                       : describe(review.judgement.best))
              << formatNumber(review.readyTrains)
              << (same ? QString("–") : lossWords(shift, review.judgement));
    }
    return cells;
}

QString moneyIn(const Recollection& shift, double amount)
{
    return formatMoney(amount, shift.replay.shift.scenario().rates.currency);
}

QString lossWords(const Recollection& shift, const Judgement& judgement)
{
    const Estimate& loss = judgement.loss;
    if (judgement.brokeRules)
        return toQString(Text::tr("Broke a rule"));
    return loss.halfWidth < 0.5 ? moneyIn(shift, loss.mean)
                                : formatNumber(loss.mean) + " ± " + moneyIn(shift, loss.halfWidth);
}

QString lessonGoals(const Recollection& shift)
{
    const std::optional<Lesson>& lesson = shift.replay.shift.scenario().lesson;
    if (!lesson || !shift.session.info.lessonPassed)
        return {};
    const LessonResult result = judge(*lesson, namedFigures(shift.session));
    QStringList goals;
    for (const GoalResult& goal : result.goals)
        goals << toQString(goal.words);
    return toQString(result.verdict()) + ' ' + goals.join(" · ");
}

QString replayWarning(const StoredSession& session, const Replay& replay)
{
    if (replay.exact())
        return {};
    return toQString(differsFromRecord(session.info)) + ' ' + toQString(replay.differences.front());
}

} // namespace hirka
