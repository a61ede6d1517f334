#pragma once

#include "model/debrief/debrief.h"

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
QString decisionPlace(const Recollection& shift, int index);
/// What was chosen and what the advisor would have chosen.
QString decisionContrast(const Recollection& shift, const Debrief& debrief, int index);
QStringList decisionHeaders();
/// The first three only, until the advisor has weighed the decision.
QStringList decisionCells(const Recollection& shift, const Debrief* debrief, int index);
/// In the currency of that shift.
QString moneyIn(const Recollection& shift, double amount);
/// The loss, unless the decision broke a rule, which no saving makes good.
QString lossWords(const Recollection& shift, const Judgement& judgement);
/// The outcome of a lesson and each of its goals; empty for any other shift.
QString lessonGoals(const Recollection& shift);
/// Says that a replay differs from the record, and how; empty if it is exact.
QString replayWarning(const StoredSession& session, const Replay& replay);

} // namespace hirka
