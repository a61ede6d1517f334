#include "model/history/history.h"

#include "model/history/merge.h"
#include "model/history/play_lock.h"
#include "model/history/rows.h"

#include <QStandardPaths>
#include <QUuid>

#include <algorithm>

namespace hirka {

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
    return problems;
}

void History::addDeskRun(StoredDeskRun run)
{
    run.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);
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
    m_database->run("UPDATE sessions SET advisor_cost = ?, score = ? WHERE id = ? AND state = 'finished' AND "
                    "score IS NULL",
                    {advisorCost, score, id});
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
