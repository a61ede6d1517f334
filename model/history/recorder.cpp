#include "model/history/recorder.h"

#include "model/files/scenario_file.h"
#include "model/history/merge.h"
#include "model/history/play_lock.h"
#include "model/history/rows.h"
#include "model/history/shown/parts.h"
#include "model/history/shown/shift_logger.h"
#include "model/lessons/goals.h"
#include "model/lessons/variant.h"

#include <QUuid>

#include <algorithm>

namespace hirka {

/// A window must not freeze, and a file that has failed once is tried again at every decision.
constexpr int kBriefLockWaitMs = 50;

struct Recorder::Target {
    Target(const QString& path, int lockWaitMs)
        : database(path, History::Access::Write, historySchema(), lockWaitMs)
    {
    }

    /// False, with nothing written, unless the file holds just what was last recorded. It may hold more
    /// after a resume or a merge.
    bool extend(const StoredSession& session, std::span<const ShownRow> shown)
    {
        bool asLeft = false;
        database.write([&] {
            asLeft = database
                         .value("SELECT decisions = ? AND trains = ? FROM sessions WHERE id = ?",
                                {decisions, trains, id})
                         .toBool();
            if (!asLeft)
                return;
            extendSession(database, id, session);
            writeShown(database, id, shown.subspan(shownRows));
        });
        return asLeft;
    }

    Database database;
    std::unique_ptr<QLockFile> lock;
    qint64 id = 0;
    qint64 decisions = 0;
    qint64 trains = 0;
    std::size_t shownRows = 0;
};

ShiftStep stepOf(const Shift& shift, std::size_t knownDecisions, std::size_t knownTrains)
{
    const auto decisions = std::span(shift.decisions()).subspan(knownDecisions);
    const auto trains = std::span(shift.trains()).subspan(knownTrains);
    return {{decisions.begin(), decisions.end()},
            {trains.begin(), trains.end()},
            shift.summary(),
            shift.finished()};
}

Recorder::Recorder(QString path, SessionStart start) : m_path(std::move(path)), m_start(std::move(start))
{
    m_session.info = {.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces),
                      .trainee = m_start.trainee.simplified(),
                      .started = QDateTime::currentDateTimeUtc(),
                      .mode = m_start.mode,
                      .policy = m_start.policy,
                      .version = HIRKA_VERSION};
}

Recorder::~Recorder() = default;

void Recorder::record(const Shift& shift, Decider decider)
{
    note(shift.scenario(), stepOf(shift, m_session.decisions.size(), m_session.trains.size()), decider);
    write();
}

void Recorder::write()
{
    if (!m_unsaved)
        return;
    // After a failure the file is opened anew, since the remedy may be to replace it.
    const bool retrying = std::exchange(m_failing, true);
    std::unique_ptr<Target> target = std::move(m_target);
    if (target && target->extend(m_session, shownRows())) {
        keep(std::move(target));
        return;
    }
    target.reset();
    begin(m_path, retrying ? kBriefLockWaitMs : lockWaitMs());
}

void Recorder::saveAs(const QString& path)
{
    m_target.reset();
    begin(path, lockWaitMs());
}

std::span<const ShownRow> Recorder::shownRows() const
{
    return m_logger ? m_logger->rows() : std::span<const ShownRow>();
}

int Recorder::lockWaitMs() const
{
    return m_start.patient ? kLockWaitMs : kBriefLockWaitMs;
}

void Recorder::leave() noexcept
{
    try {
        if (m_target)
            m_target->database.run("UPDATE sessions SET state = 'left' WHERE id = ? AND state = 'open'",
                                   {sqlValue(m_id)});
    } catch (const HistoryError&) {
        // The shift is merely offered once more as interrupted.
    }
    m_target.reset();
}

void Recorder::note(const Scenario& scenario, const ShiftStep& step, Decider decider)
{
    if (m_session.scenarioText.isEmpty()) {
        m_logger = std::make_unique<ShiftLogger>(scenario);
        m_session.info.variant = variantNumber(scenario);
        // With the seed kept apart, all variants of a scenario share one stored text.
        Scenario stored = scenario;
        m_session.seed = std::exchange(stored.seed, 1);
        m_session.info.name = QString::fromStdString(stored.name);
        m_session.scenarioText = QString::fromUtf8(scenarioText(stored));
    } else if (step.decisions.empty() && step.trains.empty() && step.finished == m_session.info.finished()) {
        return;
    }
    m_session.decisions.insert(m_session.decisions.end(), step.decisions.begin(), step.decisions.end());
    m_session.deciders.resize(m_session.decisions.size(), decider);
    for (const TrainRecord& train : step.trains)
        m_session.trains.push_back(storedTrain(train));
    m_logger->follow(step.decisions, step.finished ? std::nullopt : std::optional(step.summary.elapsedS));
    noteResults(scenario, step);
    m_unsaved = true;
}

void Recorder::noteResults(const Scenario& scenario, const ShiftStep& step)
{
    const ShiftSummary& summary = step.summary;
    const std::vector<Figure> results = figures(summary);
    m_session.figures = byKey(results);
    SessionInfo& info = m_session.info;
    info.elapsedS = summary.elapsedS;
    info.meanWaitMin = summary.meanWaitMin;
    info.cost = summary.cost.total();
    if (!step.finished)
        return;
    info.state = SessionState::Finished;
    // A lesson that names the score is judged when the shift is scored.
    const std::optional<Lesson>& lesson = scenario.lesson;
    if (!lesson || lesson->goals.empty() || needsScore(*lesson))
        return;
    const ShownLesson outcome = shownLesson(judgeLesson(scenario, results, std::nullopt));
    info.lessonPassed = outcome.passed;
    m_logger->add({ShownPart::Lesson, 0, packLesson(outcome)});
}

/// Takes over who the shift was, or whose branch it is, from the session that it starts from.
void Recorder::adoptOrigin(Database& database)
{
    const std::optional<qint64> id = m_start.resumedSession ? m_start.resumedSession : m_start.rewoundSession;
    if (!id)
        return;
    const StoredSession origin = readSession(database, *id);
    std::copy_n(origin.deciders.begin(), sharedDecisions(origin.decisions, m_session.decisions),
                m_session.deciders.begin());
    const bool goesOn = m_start.resumedSession && !origin.info.finished() && sameCourse(origin, m_session) &&
                        origin.decisions.size() <= m_session.decisions.size();
    if (goesOn) {
        m_session.info.uuid = origin.info.uuid;
        m_session.info.parentUuid = origin.info.parentUuid;
        m_session.info.trainee = origin.info.trainee;
        m_session.info.started = origin.info.started;
        m_session.info.mode = origin.info.mode;
        m_session.info.sameAttempt = origin.info.sameAttempt;
    } else {
        const bool resumed = m_start.resumedSession && !origin.info.finished();
        m_session.info.parentUuid = origin.info.uuid;
        m_session.info.sameAttempt = resumed && (!origin.info.branch() || origin.info.sameAttempt);
        if (resumed)
            m_session.info.mode = origin.info.mode;
        if (resumed || m_session.info.trainee.isEmpty())
            m_session.info.trainee = origin.info.trainee;
    }
    m_start.resumedSession.reset();
    m_start.rewoundSession.reset();
}

void Recorder::begin(const QString& path, int waitMs)
{
    auto target = std::make_unique<Target>(path, waitMs);
    Database& database = target->database;
    if (path == m_path)
        database.read([&] { adoptOrigin(database); });
    const bool shared = !lockedSessions(path).empty();
    qint64& id = target->id;
    database.write([&] {
        const TakenSession taken = takeIn(database, m_session);
        id = taken.id;
        if (!taken.behind) {
            forgetShown(database, id, ShownPart::Log);
            writeShown(database, id, shownRows());
        }
        if (m_session.info.sameAttempt)
            database.run("UPDATE sessions SET state = 'left' WHERE uuid = ? AND state = 'open'",
                         {m_session.info.parentUuid});
        target->lock = lockForPlay(path, id);
        database.run("UPDATE sessions SET state = 'open' WHERE id = ? AND state = 'left'", {id});
    });
    if (shared)
        m_notice =
            Text::tr("Another copy of Hirka is recording into the same history. Both shifts are kept.");
    m_start.resumedSession.reset();
    m_start.rewoundSession.reset();
    m_path = path;
    m_id = id;
    keep(std::move(target));
}

/// All is on the disk. The file stays open, and the shift locked, for as long as there is more to come.
void Recorder::keep(std::unique_ptr<Target> target)
{
    target->decisions = std::ssize(m_session.decisions);
    target->trains = std::ssize(m_session.trains);
    target->shownRows = shownRows().size();
    m_unsaved = false;
    m_failing = false;
    if (m_session.info.finished())
        return;
    target->database.run("PRAGMA busy_timeout = " + QString::number(lockWaitMs()));
    m_target = std::move(target);
}

} // namespace hirka
