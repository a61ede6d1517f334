#pragma once

#include "model/debrief/shown_shift.h"

/// Sentences that the window and the printed report share.
namespace hirka {

/// The name of its scenario, or words in place of one.
QString sessionTitle(const SessionInfo& info);
/// Trainee, date, mode and what sets the shift apart, in one line.
QString sessionCaption(const SessionInfo& info);
QString formatMoment(const QDateTime& moment);
/// "3 Jan": the day on the station clock.
QString formatDay(std::int64_t startClockS, double timeS);
/// "09:12, train 2104"
QString decisionPlace(const ShownShift& shift, int index);
/// What was chosen and what the advisor would have chosen.
QString decisionContrast(const ShownShift& shift, int index);
QStringList decisionHeaders();
/// The first three only, until the advisor has weighed the decision.
QStringList decisionCells(const ShownShift& shift, int index);
/// In the currency of that shift.
QString moneyIn(const ShownShift& shift, double amount);
QString lossWords(const ShownShift& shift, const ShownJudgement& judgement);
QString noClearLoss(const ShownReview& review);
/// "Catch-ups: 0 · Violations: 1" and so on.
QString safetyFigures(const ShownShift& shift);
/// The outcome of a lesson and each of its goals; empty for any other shift.
QString lessonGoals(const ShownShift& shift);
/// Says that a replay differs from the record, and how; empty if it is exact.
QString replayWarning(const SessionInfo& info, const std::vector<Text>& differences);

} // namespace hirka
