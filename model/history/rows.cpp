#include "model/history/rows.h"

#include "model/history/shown/shown_rows.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace hirka {
namespace {

/// Reads the columns of a row in order.
class Columns {
public:
    Columns(const Database& database, const QSqlQuery& row) : m_database(database), m_row(row) {}

    QVariant next() { return m_row.value(m_column++); }
    QString text() { return next().toString(); }
    int count() { return next().toInt(); }
    double number() { return next().toDouble(); }
    QDateTime moment() { return QDateTime::fromMSecsSinceEpoch(next().toLongLong(), Qt::UTC); }

    /// The value, up to `last`, that has this column's key.
    template <typename Enum>
    Enum choice(Enum last, const char* (*keyOf)(Enum) = storedKey)
    {
        const QString key = text();
        for (int index = 0; index <= static_cast<int>(last); ++index) {
            if (key == QLatin1String(keyOf(static_cast<Enum>(index))))
                return static_cast<Enum>(index);
        }
        throw UnreadableRecord::unknownWord(m_database.path(), key);
    }

    /// A JSON list; none for NULL.
    std::vector<double> numbers()
    {
        const QVariant stored = next();
        const QJsonDocument document = QJsonDocument::fromJson(stored.toString().toUtf8());
        if (!stored.isNull() && !document.isArray())
            throw HistoryError(HistoryError::Kind::Damaged, m_database.path());
        const QJsonArray list = document.array();
        std::vector<double> values;
        for (const QJsonValueConstRef value : list)
            values.push_back(value.toDouble());
        return values;
    }

    std::map<std::string, double> figures()
    {
        const QJsonDocument document = QJsonDocument::fromJson(text().toUtf8());
        if (!document.isObject())
            throw UnreadableRecord::incomplete(m_database.path());
        const QJsonObject object = document.object();
        std::map<std::string, double> values;
        for (auto entry = object.begin(); entry != object.end(); ++entry) {
            if (entry.value().isDouble())
                values[entry.key().toStdString()] = entry.value().toDouble();
        }
        return values;
    }

private:
    const Database& m_database;
    const QSqlQuery& m_row;
    int m_column = 0;
};

/// Reads on after a row that cannot be read. The rows must have an id and a trainee.
Database::RowReader passingOver(Faults* passedOver, decltype(&passedOverShift) name, Database::RowReader read)
{
    return [passedOver, name, read = std::move(read)](const QSqlQuery& row) {
        try {
            read(row);
        } catch (const UnreadableRecord& error) {
            if (!passedOver)
                throw;
            passedOver->add(name(row.value("id").toLongLong(), row.value("trainee").toString(), error));
        }
    };
}

QString figuresJson(const std::map<std::string, double>& figures)
{
    QJsonObject object;
    for (const auto& [key, value] : figures)
        object.insert(QString::fromStdString(key), value);
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

QVariant programmeJson(const std::vector<double>& speedsMps)
{
    QJsonArray list;
    std::copy(speedsMps.begin(), speedsMps.end(), std::back_inserter(list));
    return list.isEmpty() ? QVariant()
                          : QString::fromUtf8(QJsonDocument(list).toJson(QJsonDocument::Compact));
}

DecisionRecord readDecision(Columns& row)
{
    DecisionRecord record{.timeS = row.number()};
    record.request.train = row.count();
    Decision& decision = record.decision;
    decision.kind = row.choice(Decision::Kind::ReleaseReserve);
    decision.track = row.count();
    decision.arrivalTrack = row.count();
    decision.forTrack = row.count();
    const bool unasked = row.count() != 0;
    if (decision.kind == Decision::Kind::Release) {
        decision.release = {row.number(), row.choice(Hump::Low, humpKey), row.numbers()};
    } else if (decision.kind == Decision::Kind::Signal) {
        decision.signal = {record.timeS, optionalValue<double>(row.next())};
        record.request.kind = Request::Kind::Signal;
    } else if (unasked) {
        decision.atS = record.timeS;
        record.request.kind = Request::Kind::Order;
    } else {
        record.request.kind = Request::Kind::Park;
    }
    return record;
}

void insertDecision(Database& database, qint64 id, int position, const StoredSession& session)
{
    const DecisionRecord& record = session.decisions[position];
    const Decision& decision = record.decision;
    const bool release = decision.kind == Decision::Kind::Release;
    const auto unlessZero = [](int value) { return value != 0 ? QVariant(value) : QVariant(); };
    database.run("INSERT INTO decisions (session, position, time_s, train, kind, speed_mps, hump, track, "
                 "decider, programme, arrival_track, for_track, unasked) "
                 "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                 {id, position, record.timeS, record.request.train, storedKey(decision.kind),
                  release ? QVariant(decision.release.speedMps) : sqlValue(decision.signal.speedMps),
                  release ? QVariant(humpKey(decision.release.hump)) : QVariant(), unlessZero(decision.track),
                  storedKey(session.deciders[position]), programmeJson(decision.release.programmeMps),
                  unlessZero(decision.arrivalTrack), unlessZero(decision.forTrack),
                  unlessZero(decision.atS ? 1 : 0)});
}

qint64 scenarioRow(Database& database, const QString& toml)
{
    const QString hash = QCryptographicHash::hash(toml.toUtf8(), QCryptographicHash::Sha256).toHex();
    if (const QVariant id = database.value("SELECT id FROM scenarios WHERE sha256 = ?", {hash}); !id.isNull())
        return id.toLongLong();
    database.run("INSERT INTO scenarios (sha256, toml) VALUES (?, ?)", {hash, toml});
    return database.value("SELECT last_insert_rowid()").toLongLong();
}

} // namespace

std::vector<SessionInfo> readSessionInfos(Database& database, const QString& condition,
                                          const QVariantList& values, Faults* passedOver)
{
    std::vector<SessionInfo> infos;
    database.select(
        "SELECT s.id, s.uuid, s.trainee, s.name, s.started_ms, s.mode, s.state, s.policy, s.version, "
        "s.parent_uuid, "
        "(SELECT p.id FROM sessions p WHERE p.uuid = s.parent_uuid), s.lesson_passed, s.decisions, "
        "s.autopilot_decisions, s.elapsed_s, s.trains, s.mean_wait_min, s.cost, s.advisor_cost, s.score, "
        "s.score_scale, s.variant, s.same_attempt "
        "FROM sessions s WHERE " +
            condition + " ORDER BY s.started_ms DESC, s.id DESC",
        values, passingOver(passedOver, passedOverShift, [&](const QSqlQuery& query) {
            Columns row(database, query);
            infos.push_back({.id = row.next().toLongLong(),
                             .uuid = row.text(),
                             .trainee = row.text(),
                             .name = row.text(),
                             .started = row.moment(),
                             .mode = row.choice(TrainingMode::Exam),
                             .state = row.choice(SessionState::Finished),
                             .policy = row.text(),
                             .version = row.text(),
                             .parentUuid = row.text(),
                             .parent = optionalValue<qint64>(row.next()),
                             .lessonPassed = optionalValue<bool>(row.next()),
                             .decisions = row.count(),
                             .autopilotDecisions = row.count(),
                             .elapsedS = row.number(),
                             .trains = row.count(),
                             .meanWaitMin = row.number(),
                             .cost = row.number(),
                             .advisorCost = optionalValue<double>(row.next()),
                             .score = optionalValue<double>(row.next()),
                             .earlierScale = row.count() == kCostScale,
                             .variant = row.count(),
                             .sameAttempt = row.count() != 0});
        }));
    return infos;
}

StoredSession readSession(Database& database, qint64 id)
{
    const std::vector<SessionInfo> infos = readSessionInfos(database, "s.id = ?", {id});
    if (infos.empty()) {
        throw InputError({Fault{.cause = Text::tr("The history has no shift %1.").arg(id),
                                .remedy = Text::tr("Take a number from the list of shifts."),
                                .file = database.path().toStdString()}});
    }
    StoredSession session{.info = infos.front()};
    database.select("SELECT toml, seed, figures FROM sessions s JOIN scenarios ON scenarios.id = s.scenario "
                    "WHERE s.id = ?",
                    {id}, [&](const QSqlQuery& query) {
                        Columns row(database, query);
                        session.scenarioText = row.text();
                        session.seed = row.text().toULongLong();
                        session.figures = row.figures();
                    });
    database.select("SELECT decider, time_s, train, kind, track, arrival_track, for_track, unasked, "
                    "speed_mps, hump, programme FROM decisions "
                    "WHERE session = ? ORDER BY position",
                    {id}, [&](const QSqlQuery& query) {
                        Columns row(database, query);
                        session.deciders.push_back(row.choice(Decider::Autopilot));
                        session.decisions.push_back(readDecision(row));
                    });
    database.select(
        "SELECT train, name, speed_mps, hump, figures FROM trains WHERE session = ? ORDER BY position", {id},
        [&](const QSqlQuery& query) {
            Columns row(database, query);
            session.trains.push_back(
                {row.count(), row.text(), {row.number(), row.choice(Hump::Low, humpKey)}, row.figures()});
        });
    if (session.scenarioText.isEmpty() || std::ssize(session.decisions) != session.info.decisions ||
        std::ssize(session.trains) != session.info.trains)
        throw UnreadableRecord::incomplete(database.path());
    return session;
}

std::optional<qint64> findSession(Database& database, const QString& uuid)
{
    return optionalValue<qint64>(database.value("SELECT id FROM sessions WHERE uuid = ?", {uuid}));
}

qint64 insertSession(Database& database, const StoredSession& session)
{
    const SessionInfo& info = session.info;
    database.run("INSERT INTO sessions (uuid, parent_uuid, trainee, name, started_ms, mode, policy, version, "
                 "scenario, seed, variant, same_attempt) "
                 "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                 {info.uuid, info.branch() ? QVariant(info.parentUuid) : QVariant(), info.trainee, info.name,
                  info.started.toMSecsSinceEpoch(), storedKey(info.mode), info.policy, info.version,
                  scenarioRow(database, session.scenarioText), QString::number(session.seed), info.variant,
                  info.sameAttempt});
    const qint64 id = database.value("SELECT last_insert_rowid()").toLongLong();
    extendSession(database, id, session);
    return id;
}

void extendSession(Database& database, qint64 id, const StoredSession& session)
{
    const int decisions = static_cast<int>(session.decisions.size());
    const int trains = static_cast<int>(session.trains.size());
    for (int position = database.value("SELECT decisions FROM sessions WHERE id = ?", {id}).toInt();
         position < decisions; ++position)
        insertDecision(database, id, position, session);
    for (int position = database.value("SELECT trains FROM sessions WHERE id = ?", {id}).toInt();
         position < trains; ++position) {
        const StoredTrain& train = session.trains[position];
        database.run("INSERT INTO trains (session, position, train, name, speed_mps, hump, figures) VALUES "
                     "(?, ?, ?, ?, ?, ?, ?)",
                     {id, position, train.ordinal, train.name, train.release.speedMps,
                      humpKey(train.release.hump), figuresJson(train.figures)});
    }
    const SessionInfo& info = session.info;
    const qint64 byAutopilot =
        std::count(session.deciders.begin(), session.deciders.end(), Decider::Autopilot);
    database.run("UPDATE sessions SET state = ?, lesson_passed = ?, decisions = ?, autopilot_decisions = ?, "
                 "elapsed_s = ?, trains = ?, mean_wait_min = ?, cost = ?, figures = ? WHERE id = ?",
                 {storedKey(info.state), sqlValue(info.lessonPassed), decisions, byAutopilot, info.elapsedS,
                  trains, info.meanWaitMin, info.cost, figuresJson(session.figures), id});
    addScore(database, id, info);
    forgetShown(database, id, ShownPart::Review);
}

bool addScore(Database& database, qint64 id, const SessionInfo& scored)
{
    return scored.score && database.run("UPDATE sessions SET advisor_cost = ?, score = ?, score_scale = ?, "
                                        "lesson_passed = coalesce(lesson_passed, ?) "
                                        "WHERE id = ? AND state = 'finished' AND score IS NULL",
                                        {sqlValue(scored.advisorCost), *scored.score,
                                         scored.earlierScale ? kCostScale : kDecisionScale,
                                         sqlValue(scored.lessonPassed), id}) > 0;
}

std::vector<StoredDeskRun> readDeskRuns(Database& database, Faults* passedOver)
{
    std::vector<StoredDeskRun> runs;
    database.select(
        "SELECT manual_positions, uuid, started_ms, trainee, name, version, mode, speed_mps, "
        "cuts, exit_error_mps, "
        "reaction_s, operator_incidents, other_incidents, score, lesson_passed, variant, finished, id "
        "FROM desk_runs "
        "ORDER BY started_ms, id",
        {}, passingOver(passedOver, passedOverDeskRun, [&](const QSqlQuery& query) {
            Columns row(database, query);
            const QString positions = row.text();
            runs.push_back({.uuid = row.text(),
                            .started = row.moment(),
                            .trainee = row.text(),
                            .name = row.text(),
                            .version = row.text(),
                            .mode = row.choice(TrainingMode::Exam),
                            .manualPositions = {positions.contains('1'), positions.contains('2'),
                                                positions.contains('3')},
                            .speedMps = row.number(),
                            .cuts = row.count(),
                            .exitErrorMps = optionalValue<double>(row.next()),
                            .reactionS = optionalValue<double>(row.next()),
                            .operatorIncidents = row.count(),
                            .otherIncidents = row.count(),
                            .score = row.number(),
                            .lessonPassed = optionalValue<bool>(row.next()),
                            .variant = row.count(),
                            .finished = row.count() != 0});
        }));
    return runs;
}

bool insertDeskRun(Database& database, const StoredDeskRun& run)
{
    QString positions;
    for (int position = 0; position < kBrakingPositions; ++position) {
        if (run.manualPositions[position])
            positions += QString::number(position + 1);
    }
    return database.run(
               "INSERT INTO desk_runs (uuid, trainee, name, started_ms, mode, version, manual_positions, "
               "speed_mps, cuts, exit_error_mps, reaction_s, operator_incidents, other_incidents, score, "
               "lesson_passed, variant, finished) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) "
               "ON CONFLICT (uuid) DO UPDATE SET cuts = excluded.cuts, exit_error_mps = "
               "excluded.exit_error_mps, "
               "reaction_s = excluded.reaction_s, operator_incidents = excluded.operator_incidents, "
               "other_incidents = excluded.other_incidents, score = excluded.score, "
               "lesson_passed = excluded.lesson_passed, finished = 1 WHERE excluded.finished AND NOT "
               "finished",
               {run.uuid, run.trainee, run.name, run.started.toMSecsSinceEpoch(), storedKey(run.mode),
                run.version, positions, run.speedMps, run.cuts, sqlValue(run.exitErrorMps),
                sqlValue(run.reactionS), run.operatorIncidents, run.otherIncidents, run.score,
                sqlValue(run.lessonPassed), run.variant, run.finished}) > 0;
}

} // namespace hirka
