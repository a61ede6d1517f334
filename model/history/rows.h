#pragma once

#include "model/history/database.h"

/// Shifts and desk runs as rows of the tables. The caller opens the transaction.
namespace hirka {

/// `condition` is SQL over the table of sessions, named `s`. The latest first. A row that cannot be read
/// is named in `passedOver` and left out; without that, it throws UnreadableRecord.
std::vector<SessionInfo> readSessionInfos(Database& database, const QString& condition = "1",
                                          const QVariantList& values = {}, Faults* passedOver = nullptr);
StoredSession readSession(Database& database, qint64 id);
std::optional<qint64> findSession(Database& database, const QString& uuid);
/// Returns its new id.
qint64 insertSession(Database& database, const StoredSession& session);
/// Adds the decisions and trains that stored session `id` lacks, and takes over the results.
void extendSession(Database& database, qint64 id, const StoredSession& session);
/// Gives a finished shift the score of `scored`, and its lesson's outcome, unless it has a score. Returns
/// whether it did.
bool addScore(Database& database, qint64 id, const SessionInfo& scored);

std::vector<StoredDeskRun> readDeskRuns(Database& database, Faults* passedOver = nullptr);
/// False if it is there already. A finished run takes the place of its own unfinished row.
bool insertDeskRun(Database& database, const StoredDeskRun& run);

} // namespace hirka
