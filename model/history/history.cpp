#include "model/history/history.h"

#include "model/history/merge.h"
#include "model/history/play_lock.h"
#include "model/history/replay.h"
#include "model/history/rows.h"
#include "model/history/shown/parts.h"
#include "model/history/shown/shift_logger.h"

#include <QStandardPaths>
#include <QUuid>

#include <algorithm>

namespace hirka {
namespace {

std::vector<qint64> sessionsLacking(Database& database, const char* part, const QString& condition)
{
    std::vector<qint64> ids;
    database.select("SELECT id FROM sessions s WHERE trains <= ? AND " + condition +
                        " AND NOT EXISTS (SELECT 1 FROM shown WHERE session = s.id AND part = ?) "
                        "ORDER BY started_ms DESC, id DESC",
                    {kMostShownTrains, part},
                    [&](const QSqlQuery& row) { ids.push_back(row.value(0).toLongLong()); });
    return ids;
}

/// Does `work` if the shift lacks the part, and is as it was read.
bool fillIn(Database& database, const SessionInfo& info, ShownPart part, const std::function<void()>& work)
{
    bool wanted = false;
    database.write([&] {
        wanted = !hasShown(database, info.id, part) &&
                 database
                     .value("SELECT uuid = ? AND decisions = ? AND trains = ? AND (state = 'finished') = ? "
                            "FROM sessions WHERE id = ?",
                            {info.uuid, info.decisions, info.trains, info.finished(), info.id})
                     .toBool();
        if (wanted)
            work();
    });
    return wanted;
}

} // namespace

QString defaultHistoryPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/hirka/history.sqlite";
}

MergeCounts& MergeCounts::operator+=(const MergeCounts& other)
{
    added += other.added;
    continued += other.continued;
    known += other.known;
    deskRuns += other.deskRuns;
    passedOver.insert(passedOver.end(), other.passedOver.begin(), other.passedOver.end());
    return *this;
}

History::History(const QString& path, Access access) : m_database(std::make_unique<Database>(path, access)) {}

History::History(History&& other) noexcept = default;
History::~History() = default;

std::vector<SessionInfo> History::sessions(Faults& passedOver) const
{
    return readSessionInfos(*m_database, "1", {}, &passedOver);
}

std::vector<SessionInfo> History::sessions() const
{
    Faults unreported;
    return sessions(unreported);
}

StoredSession History::session(qint64 id) const
{
    StoredSession stored;
    m_database->read([&] { stored = readSession(*m_database, id); });
    return stored;
}

StoredSession History::session(qint64 id, ShownParts& shown) const
{
    StoredSession stored;
    m_database->read([&] {
        stored = readSession(*m_database, id);
        shown = readShown(*m_database, stored.info);
    });
    return stored;
}

std::optional<ShownBreakup> History::breakup(qint64 id, int train, const Yard& yard) const
{
    return readBreakup(*m_database, id, train, yard);
}

std::vector<qint64> History::unlogged() const
{
    return sessionsLacking(*m_database, "log", "1");
}

std::vector<qint64> History::unreviewed() const
{
    return sessionsLacking(*m_database, "review",
                           "state = 'finished' AND mode <> 'demonstration' AND "
                           "(autopilot_decisions = 0 OR autopilot_decisions < decisions)");
}

std::optional<SessionInfo> History::interrupted() const
{
    Faults unreported;
    const std::vector<SessionInfo> open = readSessionInfos(*m_database, "s.state = 'open'", {}, &unreported);
    const std::vector<qint64> inPlay = sessionsInPlay();
    for (const SessionInfo& info : open) {
        if (std::find(inPlay.begin(), inPlay.end(), info.id) == inPlay.end())
            return info;
    }
    return std::nullopt;
}

std::vector<qint64> History::sessionsInPlay() const
{
    return lockedSessions(m_database->path());
}

QStringList History::trainees() const
{
    QStringList names;
    m_database->select("SELECT trainee FROM sessions UNION SELECT trainee FROM desk_runs", {},
                       [&](const QSqlQuery& row) { names << row.value(0).toString(); });
    return names;
}

QString History::traineeOf(qint64 id) const
{
    return m_database->value("SELECT trainee FROM sessions WHERE id = ?", {id}).toString();
}

QDateTime History::startOf(qint64 id) const
{
    return QDateTime::fromMSecsSinceEpoch(
        m_database->value("SELECT started_ms FROM sessions WHERE id = ?", {id}).toLongLong(), Qt::UTC);
}

std::vector<StoredDeskRun> History::deskRuns(Faults& passedOver) const
{
    return readDeskRuns(*m_database, &passedOver);
}

std::vector<StoredDeskRun> History::deskRuns() const
{
    Faults unreported;
    return deskRuns(unreported);
}

std::vector<Text> History::check() const
{
    std::vector<Text> problems;
    m_database->select("PRAGMA integrity_check(10)", {}, [&](const QSqlQuery& row) {
        if (const QString finding = row.value(0).toString(); finding != "ok")
            problems.push_back(Text::tr("SQLite reports: %1").arg(finding.simplified().toStdString()));
    });
    if (!problems.empty())
        return problems;
    m_database->select("SELECT id FROM sessions s WHERE scenario NOT IN (SELECT id FROM scenarios) "
                       "OR decisions <> (SELECT count(*) FROM decisions WHERE session = s.id) "
                       "OR trains <> (SELECT count(*) FROM trains WHERE session = s.id) "
                       "OR NOT json_valid(figures)",
                       {}, [&](const QSqlQuery& row) {
                           problems.push_back(
                               Text::tr("Part of shift %1 is missing.").arg(row.value(0).toLongLong()));
                       });
    m_database->select("SELECT session, data FROM shown ORDER BY session", {},
                       [&, named = qint64(0)](const QSqlQuery& row) mutable {
                           // SQLite does not look inside a value, but zlib keeps a checksum.
                           const qint64 id = row.value(0).toLongLong();
                           if (!unpacks(row.value(1).toByteArray()) && std::exchange(named, id) != id)
                               problems.push_back(Text::tr("Part of shift %1 is missing.").arg(id));
                       });
    return problems;
}

void History::addDeskRun(StoredDeskRun run)
{
    run.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);
    keepDeskRun(std::move(run));
}

void History::keepDeskRun(StoredDeskRun run)
{
    run.version = HIRKA_VERSION;
    if (!run.started.isValid())
        run.started = QDateTime::currentDateTimeUtc();
    insertDeskRun(*m_database, run);
}

void History::leave(qint64 id)
{
    m_database->run("UPDATE sessions SET state = 'left' WHERE id = ? AND state = 'open'", {id});
}

void History::setScore(qint64 id, double advisorCost, double score)
{
    addScore(*m_database, id, {.advisorCost = advisorCost, .score = score});
}

bool History::keepLog(const StoredSession& session, const Replay& exact, Progress* progress)
{
    const SessionInfo& info = session.info;
    if (info.trains > kMostShownTrains)
        return false;
    const Shift& shift = exact.shift;
    ShiftLogger logger(shift.scenario());
    logger.follow(shift.decisions(), info.finished() ? std::nullopt : std::optional(shift.timeS()), progress);
    return fillIn(*m_database, info, ShownPart::Log,
                  [&] { writeShown(*m_database, info.id, logger.rows()); });
}

bool History::keepReview(const StoredSession& session, const ShownReview& review, const ShownLesson* lesson)
{
    SessionInfo info = session.info;
    std::vector<ShownRow> rows{{ShownPart::Review, 0, packReview(review)}};
    if (review.score) {
        info.score = review.score->score;
        info.advisorCost = review.score->advisorCurves.cost;
        info.earlierScale = false;
    }
    return fillIn(*m_database, info, ShownPart::Review, [&] {
        if (lesson && !hasShown(*m_database, info.id, ShownPart::Lesson)) {
            rows.push_back({ShownPart::Lesson, 0, packLesson(*lesson)});
            m_database->run("UPDATE sessions SET lesson_passed = coalesce(lesson_passed, ?) WHERE id = ?",
                            {lesson->passed, info.id});
        }
        writeShown(*m_database, info.id, rows);
        addScore(*m_database, info.id, info);
    });
}

void History::remove(qint64 id)
{
    const auto lock = lockForPlay(m_database->path(), id);
    m_database->write([&] {
        m_database->run("DELETE FROM sessions WHERE id = ?", {id});
        m_database->run("DELETE FROM scenarios WHERE id NOT IN (SELECT scenario FROM sessions)");
    });
}

MergeCounts History::merge(const QString& otherPath)
{
    return mergeHistory(*m_database, otherPath);
}

} // namespace hirka
