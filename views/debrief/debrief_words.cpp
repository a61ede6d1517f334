#include "views/debrief/debrief_words.h"

#include "model/base/units.h"
#include "model/debrief/session_words.h"
#include "model/files/language.h"
#include "views/common/format.h"

#include <QLocale>

namespace hirka {
namespace {

/// In a shift of more than a day, the clock alone would not tell when.
QString decisionTime(const ShownShift& shift, double timeS)
{
    const std::int64_t startClockS = shift.scenario.startClockS;
    const QString clock = formatClock(startClockS, timeS);
    return shift.log.curves.endS > 24 * kSecondsPerHour ? formatDay(startClockS, timeS) + u' ' + clock
                                                        : clock;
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

QString decisionPlace(const ShownShift& shift, int index)
{
    const DecisionRecord& record = shift.session.decisions[index];
    if (record.request.train < 0)
        return decisionTime(shift, record.timeS);
    return toQString(Text::tr("%1, train %2")
                         .arg(decisionTime(shift, record.timeS).toStdString())
                         .arg(shift.trainName(record.request.train)));
}

QString decisionContrast(const ShownShift& shift, int index)
{
    const Decision& taken = shift.session.decisions[index].decision;
    const ShownJudgement* judged = shift.judgement(index);
    if (!judged || !judged->weighed)
        return toQString(describe(taken), shift) + '.';
    if (judged->agreed)
        return toQString(Text::tr("Chosen: %1. The advisor agrees.").arg(describe(taken)), shift);
    return toQString(Text::tr("Chosen: %1. Advised: %2.").arg(describe(taken)).arg(judged->advised), shift);
}

QStringList decisionHeaders()
{
    return {toQString(Text::tr("Time")),         toQString(Text::tr("Train")),
            toQString(Text::tr("Decision")),     toQString(Text::tr("Advisor's choice")),
            toQString(Text::tr("Safety")),       toQString(Text::tr("Ready trains")),
            toQString(Text::tr("Expected loss"))};
}

QStringList decisionCells(const ShownShift& shift, int index)
{
    const DecisionRecord& record = shift.session.decisions[index];
    QStringList cells{decisionTime(shift, record.timeS),
                      QString::fromStdString(shift.trainName(record.request.train)),
                      toQString(describe(record.decision), shift)};
    if (const ShownJudgement* judged = shift.judgement(index)) {
        cells << toQString(!judged->weighed ? Text::tr("Not weighed")
                           : judged->agreed ? Text::tr("The same")
                                            : judged->advised,
                           shift)
              << toQString(safetyMark(*judged)) << formatNumber(judged->readyTrains)
              << (judged->loss.mean == 0 ? QString("–") : lossWords(shift, *judged));
    }
    return cells;
}

QString moneyIn(const ShownShift& shift, double amount)
{
    return formatMoney(amount, shift.scenario.rates.currency);
}

QString lossWords(const ShownShift& shift, const ShownJudgement& judgement)
{
    const Estimate& loss = judgement.loss;
    return loss.halfWidth < 0.5 ? moneyIn(shift, loss.mean)
                                : formatNumber(loss.mean) + " ± " + moneyIn(shift, loss.halfWidth);
}

QString noClearLoss(const ShownReview& review)
{
    return toQString(review.unsafe().empty()
                         ? Text::tr("No decision was clearly dearer than the advisor's.")
                         : Text::tr("No other decision was clearly dearer than the advisor's."));
}

QString safetyFigures(const ShownShift& shift)
{
    QStringList counts;
    for (const Figure& figure : figures(ShiftSummary{})) {
        const std::string_view key = figure.key;
        const auto found = shift.session.figures.find(figure.key);
        if (found != shift.session.figures.end() && (key == "violations" || key == "close_calls" ||
                                                     key == "catch_ups" || key == "overspeed_couplings"))
            counts << toQString(Text::tr("%1: %2").arg(figure.name).arg(found->second, 0));
    }
    return counts.join(" · ");
}

QString lessonGoals(const ShownShift& shift)
{
    if (!shift.lesson)
        return {};
    QStringList goals;
    for (const Text& goal : shift.lesson->goals)
        goals << toQString(goal);
    const QString outcome = toQString(shift.lesson->verdict) + ' ' + goals.join(" · ");
    return shift.lesson->comparison.empty() ? outcome : outcome + u'\n' + toQString(shift.lesson->comparison);
}

QString replayWarning(const SessionInfo& info, const std::vector<Text>& differences)
{
    if (differences.empty())
        return {};
    return toQString(differsFromRecord(info)) + ' ' + toQString(differences.front());
}

} // namespace hirka
