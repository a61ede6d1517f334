#include "model/history/merge.h"

#include "model/history/last_digits.h"
#include "model/history/rows.h"
#include "model/history/shown/shown_rows.h"
#include "model/history/snapshot.h"

#include <QDir>
#include <QFileInfo>
#include <QTemporaryDir>
#include <QUuid>

#include <algorithm>

namespace hirka {
namespace {

auto sessionProgress(const StoredSession& session)
{
    return std::tuple(session.decisions.size(), session.trains.size(), session.info.finished());
}

/// It depends only on where the two part, so every later merge finds the same branch again.
QString branchUuid(const StoredSession& stored, const StoredSession& session)
{
    const int shared = sharedDecisions(stored.decisions, session.decisions);
    QString parting = QString::number(shared);
    if (shared < std::ssize(stored.decisions) && shared < std::ssize(session.decisions))
        parting += QString::fromStdString(describe(session.decisions[shared].decision).english());
    else
        parting = "results";
    return QUuid::createUuidV5(QUuid(), session.info.uuid + parting).toString(QUuid::WithoutBraces);
}

/// A figure that only one of two releases knows is no difference.
bool sameTrainResult(const StoredTrain& one, const StoredTrain& other)
{
    const auto agrees = [&](const auto& figure) {
        const auto found = other.figures.find(figure.first);
        return found == other.figures.end() || sameButForLastDigits(found->second, figure.second);
    };
    return one.ordinal == other.ordinal && one.name == other.name && one.release == other.release &&
           std::all_of(one.figures.begin(), one.figures.end(), agrees);
}

TakenSession::Outcome takeInFrom(Database& database, Database& other, qint64 id)
{
    StoredSession session = readSession(other, id);
    // Somebody else's unfinished shift is not to be offered as this person's interrupted one.
    if (session.info.state == SessionState::Open)
        session.info.state = SessionState::Left;
    const TakenSession taken = takeIn(database, session);
    if (!taken.behind)
        copyShown(database, taken.id, other, id);
    return taken.outcome;
}

MergeCounts takeInAll(Database& database, Database& other)
{
    MergeCounts counts;
    Faults passedOver;
    std::vector<SessionInfo> infos = readSessionInfos(other, "1", {}, &passedOver);
    std::reverse(infos.begin(), infos.end());
    for (const SessionInfo& info : infos) {
        try {
            const TakenSession::Outcome outcome = takeInFrom(database, other, info.id);
            counts.added += outcome == TakenSession::Outcome::Added ? 1 : 0;
            counts.continued += outcome == TakenSession::Outcome::Continued ? 1 : 0;
            counts.known += outcome == TakenSession::Outcome::Known ? 1 : 0;
        } catch (const UnreadableRecord& error) {
            // All reading comes before any writing, so nothing of this shift has been taken.
            passedOver.add(passedOverShift(info.id, info.trainee, error));
        }
    }
    for (const StoredDeskRun& run : readDeskRuns(other, &passedOver))
        counts.deskRuns += insertDeskRun(database, run) ? 1 : 0;
    counts.passedOver = passedOver.list();
    return counts;
}

} // namespace

bool sameCourse(const StoredSession& one, const StoredSession& other)
{
    const auto decisions = std::min(std::ssize(one.decisions), std::ssize(other.decisions));
    const auto trains = std::min(std::ssize(one.trains), std::ssize(other.trains));
    const auto outruns = [](const StoredSession& longer, const StoredSession& ended) {
        return ended.info.finished() && sessionProgress(longer) > sessionProgress(ended);
    };
    return sharedDecisions(one.decisions, other.decisions) == decisions &&
           std::equal(one.trains.begin(), one.trains.begin() + trains, other.trains.begin(),
                      sameTrainResult) &&
           !outruns(one, other) && !outruns(other, one);
}

TakenSession takeIn(Database& database, StoredSession& session)
{
    while (const std::optional<qint64> id = findSession(database, session.info.uuid)) {
        const StoredSession stored = readSession(database, *id);
        if (sameCourse(stored, session)) {
            if (sessionProgress(session) > sessionProgress(stored)) {
                extendSession(database, *id, session);
                forgetShown(database, *id, ShownPart::Log);
                forgetShown(database, *id, ShownPart::Breakup);
                return {*id, TakenSession::Outcome::Continued};
            }
            return {*id,
                    addScore(database, *id, session.info) ? TakenSession::Outcome::Continued
                                                          : TakenSession::Outcome::Known,
                    sessionProgress(session) < sessionProgress(stored)};
        }
        session.info.uuid = branchUuid(stored, session);
        session.info.parentUuid = stored.info.uuid;
        session.info.sameAttempt = false;
    }
    // An attempt goes on once. Whoever resumes it again, in this file or a copy, has hindsight.
    session.info.sameAttempt = session.info.sameAttempt &&
                               !database
                                    .value("SELECT 1 FROM sessions WHERE same_attempt AND parent_uuid = ?",
                                           {session.info.parentUuid})
                                    .toBool();
    return {insertSession(database, session), TakenSession::Outcome::Added};
}

MergeCounts mergeHistory(Database& database, const QString& otherPath)
{
    if (QFileInfo(otherPath) == QFileInfo(database.path()))
        return {.known = database.value("SELECT count(*) FROM sessions").toInt()};
    // The other history is read from a copy, since opening it may upgrade it or undo a broken commit.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw HistoryError(HistoryError::Kind::DiskFull, QDir::tempPath());
    const QString copy = folder.filePath("history");
    takeSnapshot(otherPath, copy);
    try {
        Database other(copy, History::Access::Write);
        MergeCounts counts;
        database.write([&] { counts = takeInAll(database, other); });
        // The numbers of the records are the other file's too.
        for (Fault& fault : counts.passedOver)
            fault.file = QDir::toNativeSeparators(otherPath).toStdString();
        return counts;
    } catch (const HistoryError& error) {
        if (QFileInfo(QString::fromStdString(error.faults().front().file)) == QFileInfo(copy))
            throw HistoryError(error.kind(), otherPath);
        throw;
    }
}

} // namespace hirka
