#include "app/cli/command.h"
#include "app/cli/console.h"
#include "model/debrief/gradebook.h"
#include "model/debrief/report_tables.h"
#include "model/debrief/score.h"
#include "model/debrief/session_words.h"
#include "model/files/scenario_file.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>
#include <limits>

namespace hirka::cli {
namespace {

QString historyPathFrom(const Arguments& arguments)
{
    return arguments.text("db").value_or(defaultHistoryPath());
}

History existingHistory(const Arguments& arguments)
{
    const QString path = historyPathFrom(arguments);
    if (!QFileInfo::exists(path))
        throw HistoryError(HistoryError::Kind::Missing, path);
    return History(path);
}

StoredSession namedSession(const Arguments& arguments)
{
    const int id = parseInteger("ID", arguments.operands()[1], 1, std::numeric_limits<int>::max());
    return existingHistory(arguments).session(id);
}

Value scoreValue(std::optional<double> score, bool earlierScale)
{
    return score && earlierScale ? Value(QJsonValue(*score), onEarlierScale(*score)) : Value(score, 0);
}

Value scaleValue(std::optional<double> score, bool earlierScale)
{
    return score ? Value(QString(earlierScale ? "earlier" : "decisions")) : Value();
}

void confirmStored(const Arguments& arguments, const QString& what)
{
    if (arguments.has("confirm"))
        writeError("confirmed " + what + u'\n');
}

Value momentValue(const QDateTime& moment)
{
    return {moment.toString(Qt::ISODate),
            Text::raw(QLocale().toString(moment.toLocalTime(), QLocale::ShortFormat).toStdString())};
}

/// What both the list and a single shift tell about it.
std::vector<Column> sessionColumns()
{
    return {{"uuid", {}},
            {"started", Text::tr("Date")},
            {"trainee", Text::tr("Trainee")},
            {"scenario", Text::tr("Scenario")},
            {"mode", Text::tr("Mode")},
            {"state", Text::tr("Outcome")},
            {"lesson_passed", {}},
            {"branch_of", {}},
            {"version", {}},
            {"advisor_cost", {}},
            {"score", Text::tr("Score")},
            {"score_scale", {}},
            {"variant", {}}};
}

std::vector<Value> sessionValues(const SessionInfo& info)
{
    return {info.uuid,
            momentValue(info.started),
            {info.trainee, traineeName(info.trainee)},
            scenarioNameValue(info.name.toStdString()),
            {storedKey(info.mode), sessionKind(info)},
            {storedKey(info.state), sessionOutcome(info)},
            info.lessonPassed ? Value(*info.lessonPassed) : Value(),
            info.parent ? Value(*info.parent) : Value(),
            info.version,
            {info.advisorCost, 0},
            scoreValue(info.score, info.earlierScale),
            scaleValue(info.score, info.earlierScale),
            info.variant};
}

void reportSession(Report& report, const SessionInfo& info, const std::vector<Figure>& results)
{
    report.add("session_id", Text::tr("Shift"), shiftIdValue(info.id));
    const std::vector<Column> columns = sessionColumns();
    const std::vector<Value> values = sessionValues(info);
    for (std::size_t index = 0; index < columns.size(); ++index)
        report.add(columns[index].key, columns[index].label, values[index]);
    report.heading(Text::tr("Results"));
    for (const Figure& figure : results)
        report.add(figure.key, figure.name, {figure.value, figure.decimals});
}

/// In JSON its place in the order of arrival, from 1; for a person its name, once it is broken up.
Value decidedTrainValue(const StoredSession& session, int ordinal)
{
    const auto train = std::find_if(session.trains.begin(), session.trains.end(),
                                    [ordinal](const StoredTrain& each) { return each.ordinal == ordinal; });
    const QString name = train == session.trains.end() ? Value().shown() : train->name;
    return {QJsonValue(ordinal + 1), Text::raw(name.toStdString())};
}

void reportStoredDecisions(Report& report, const StoredSession& session)
{
    std::vector<std::vector<Value>> rows;
    for (std::size_t index = 0; index < session.decisions.size(); ++index) {
        const DecisionRecord& record = session.decisions[index];
        const Decision& decision = record.decision;
        const bool release = decision.kind == Decision::Kind::Release;
        rows.push_back({{record.timeS, 0},
                        decidedTrainValue(session, record.request.train),
                        {storedKey(decision.kind), describe(decision)},
                        release ? Value(decision.release.speedMps, 2) : Value(),
                        release ? Value(QString(humpKey(decision.release.hump))) : Value(),
                        decision.track > 0 ? Value(decision.track) : Value(),
                        QString(storedKey(session.deciders[index]))});
    }
    report.table("decisions", Text::tr("Decisions"),
                 {{"time_s", Text::tr("Time, s")},
                  {"train", Text::tr("Train")},
                  {"kind", Text::tr("Decision")},
                  {"speed_mps", {}},
                  {"hump", {}},
                  {"track", {}},
                  {"decider", {}}},
                 rows);
}

void reportPassedOver(Report& report, const std::vector<Fault>& records)
{
    QJsonArray words;
    for (const Fault& record : records) {
        warn(describe(record));
        words.append(Value(describe(record)).json());
    }
    report.set("passed_over", words);
}

void listHistory(const Arguments& arguments, Report& report)
{
    const QString path = historyPathFrom(arguments);
    if (arguments.has("db") && !QFileInfo::exists(path))
        warn(describe(HistoryError(HistoryError::Kind::Missing, path).faults().front()));
    std::vector<Column> columns = sessionColumns();
    columns.insert(columns.begin(), {"id", Text::tr("No.")});
    columns.insert(columns.end(), {{"decisions", {}},
                                   {"trains", Text::tr("Trains")},
                                   {"mean_wait_min", {}},
                                   {"cost_total", Text::tr("Cost")}});
    std::vector<std::vector<Value>> rows;
    Faults passedOver;
    for (const SessionInfo& info : History(path).sessions(passedOver)) {
        std::vector<Value>& row = rows.emplace_back(sessionValues(info));
        row.insert(row.begin(), shiftIdValue(info.id));
        row.insert(row.end(), {info.decisions, info.trains, {info.meanWaitMin, 1}, {info.cost, 0}});
    }
    report.add("file", Text::tr("History"), QDir::toNativeSeparators(path));
    report.table("sessions", Text::tr("Shifts"), columns, rows);
    reportPassedOver(report, passedOver.list());
    if (rows.empty() && passedOver.empty())
        report.note(Text::tr("It holds no shifts. “shift --db FILE” stores one, and so does the window."));
}

void showHistory(const Arguments& arguments, Report& report)
{
    const StoredSession session = namedSession(arguments);
    reportSession(report, session.info, namedFigures(session));
    reportStoredDecisions(report, session);
}

void reportFindings(Report& report, const char* key, const Text& title, const std::vector<Text>& findings)
{
    QJsonArray words;
    if (!findings.empty())
        report.heading(title);
    for (const Text& finding : findings) {
        report.note(finding);
        words.append(Value(finding).json());
    }
    report.set(key, words);
}

void replayHistory(const Arguments& arguments, Report& report)
{
    const StoredSession session = namedSession(arguments);
    const Replay again = replay(session);
    report.add("exact", Text::tr("The same as recorded"), again.exact());
    reportSession(report, session.info, figures(again.shift.summary()));
    reportFindings(report, "differences", Text::tr("Differences"), again.differences);
    if (!again.exact())
        warn(differsFromRecord(session.info));
}

/// The name to save under, with one of `suffixes`.
QString exportPath(const Arguments& arguments, const QStringList& suffixes)
{
    QString path = arguments.text("out").value_or(QString());
    const QString suffix = QFileInfo(path).suffix().toLower();
    const Text remedy =
        Text::tr("End the name with one of: %1.").arg(("." + suffixes.join(", .")).toStdString());
    if (suffix == "pdf")
        throw InputError(Text::tr("A PDF report with charts is made in the window, on the History screen."),
                         remedy);
    if (!suffixes.contains(suffix))
        throw InputError(
            Text::tr("The name “%1” does not tell what format to write.").arg(path.toStdString()), remedy);
    if (QFileInfo(path) == QFileInfo(historyPathFrom(arguments)))
        throw InputError(Text::tr("That is the history itself."), Text::tr("Choose another name."));
    return path;
}

void exportHistory(const Arguments& arguments, Report& report)
{
    const StoredSession session = namedSession(arguments);
    const auto tables = [&] { return shiftTables(openShown(historyPathFrom(arguments), session.info.id)); };
    if (arguments.has("out")) {
        const QString path = exportPath(arguments, {"csv", "xlsx", "toml"});
        if (path.endsWith(".toml", Qt::CaseInsensitive))
            writeScenario(path, session.scenario());
        else
            exportTables(path, tables());
        report.set("session_id", session.info.id);
        report.addSavedFile("file", path);
    } else if (arguments.has("json")) {
        showHistory(arguments, report);
        report.set("scenario_toml", QString::fromUtf8(scenarioText(session.scenario())));
    } else {
        writeOut(QString::fromUtf8(toCsv(tables())));
    }
}

void reportGradebook(Report& report, const Gradebook& book)
{
    std::vector<std::vector<Value>> rows;
    for (const Gradebook::Row& row : book.rows) {
        for (const Gradebook::Attempts& attempts : row.cells) {
            if (attempts.empty())
                continue;
            const LessonAttempt& attempt = decisiveAttempt(attempts);
            const TrainingMode mode = attempt.exam ? TrainingMode::Exam : TrainingMode::Practice;
            rows.push_back(
                {{row.trainee, traineeName(row.trainee)},
                 scenarioNameValue(attempt.lesson.toStdString()),
                 {storedKey(mode), attempt.exam ? Text::tr("Exam") : Text::tr("Practice")},
                 attempt.finished,
                 {attempt.passed ? QJsonValue(*attempt.passed) : QJsonValue(), attemptOutcome(attempt)},
                 scoreValue(attempt.score, attempt.earlierScale),
                 scaleValue(attempt.score, attempt.earlierScale),
                 attempt.variant,
                 attempt.number,
                 static_cast<int>(attempts.size())});
        }
    }
    report.table("gradebook", Text::tr("Gradebook"),
                 {{"trainee", Text::tr("Trainee")},
                  {"lesson", Text::tr("Lesson")},
                  {"mode", Text::tr("Mode")},
                  {"finished", {}},
                  {"passed", Text::tr("Outcome")},
                  {"score", Text::tr("Score")},
                  {"score_scale", {}},
                  {"variant", Text::tr("Variant")},
                  {"attempt", Text::tr("Attempt")},
                  {"attempts", Text::tr("Attempts")}},
                 rows);
}

void classOfHistory(const Arguments& arguments, Report& report)
{
    const History history = existingHistory(arguments);
    Faults passedOver;
    const std::vector<SessionInfo> sessions = history.sessions(passedOver);
    const std::vector<StoredDeskRun> deskRuns = history.deskRuns(passedOver);
    reportPassedOver(report, passedOver.list());
    if (arguments.has("out")) {
        const QString path = exportPath(arguments, {"csv", "xlsx"});
        exportTables(path, classTables(sessions, deskRuns));
        report.addSavedFile("file", path);
    }
    std::vector<std::vector<Value>> rows;
    for (const TraineeStanding& row : classStandings(sessions, deskRuns)) {
        const std::optional<double> meanScore = row.meanScore ? row.meanScore : row.earlierMeanScore;
        rows.push_back({{row.trainee, traineeName(row.trainee)},
                        row.shifts,
                        row.unaidedShifts,
                        scoreValue(meanScore, !row.meanScore),
                        scaleValue(meanScore, !row.meanScore),
                        row.lessonsPassed,
                        row.exams,
                        row.examsPassed,
                        row.deskRuns});
    }
    report.table("trainees", Text::tr("Class"),
                 {{"trainee", Text::tr("Trainee")},
                  {"shifts", Text::tr("Shifts")},
                  {"unaided_shifts", Text::tr("Unaided")},
                  {"mean_score", Text::tr("Mean score")},
                  {"score_scale", {}},
                  {"lessons_passed", Text::tr("Lessons passed")},
                  {"exams", Text::tr("Exams")},
                  {"exams_passed", Text::tr("Exams passed")},
                  {"desk_runs", Text::tr("Desk runs")}},
                 rows);
    reportGradebook(report, gradebook(sessions, deskRuns));
}

void scoreHistory(const Arguments& arguments, Report& report)
{
    static_cast<void>(existingHistory(arguments));
    History history(historyPathFrom(arguments), History::Access::Write);
    Progress progress;
    const int logged = logSessions(history, history.unlogged(), progress).logged;
    Faults passedOver;
    ScoringCounts total;
    for (const SessionInfo& info : history.sessions(passedOver)) {
        const ScoringCounts counts = scoreSessions(history, {info.id}, {}, progress);
        total.scored += counts.scored;
        total.differing += counts.differing;
        for (const Fault& fault : counts.passedOver)
            passedOver.add(fault);
        if (counts.reviewed > 0)
            confirmStored(arguments, QString::number(info.id));
    }
    report.add("filled_in", Text::tr("Older shifts filled in"), logged);
    report.add("scored", Text::tr("Shifts scored"), total.scored);
    report.add("differing", Text::tr("Not scored, since the replay differs"), total.differing);
    reportPassedOver(report, passedOver.list());
}

void mergeIntoHistory(const Arguments& arguments, Report& report)
{
    const QStringList files = arguments.operands().mid(1);
    for (const QString& file : files) {
        if (!QFileInfo::exists(file))
            throw HistoryError(HistoryError::Kind::Missing, file);
    }
    History history(historyPathFrom(arguments), History::Access::Write);
    MergeCounts total;
    for (const QString& file : files) {
        total += history.merge(file);
        confirmStored(arguments, file);
    }
    report.note(describe(total));
    report.set("added", total.added);
    report.set("continued", total.continued);
    report.set("known", total.known);
    report.set("desk_runs_added", total.deskRuns);
    reportPassedOver(report, total.passedOver);
    if (!total.passedOver.empty())
        report.markFailed();
}

void checkHistory(const Arguments& arguments, Report& report)
{
    const std::vector<Text> problems = existingHistory(arguments).check();
    report.add("file", Text::tr("History"), QDir::toNativeSeparators(historyPathFrom(arguments)));
    report.add("ok", Text::tr("Sound"), problems.empty());
    reportFindings(report, "problems", Text::tr("Problems"), problems);
    if (!problems.empty())
        report.markFailed();
}

struct HistoryAction {
    const char* name = "";
    const char* operands = "";
    bool exports = false;
    void (*run)(const Arguments&, Report&) = nullptr;
};

constexpr std::array<HistoryAction, 8> kHistoryActions{{{"list", "", false, listHistory},
                                                        {"show", "ID", false, showHistory},
                                                        {"replay", "ID", false, replayHistory},
                                                        {"export", "ID", true, exportHistory},
                                                        {"class", "", true, classOfHistory},
                                                        {"score", "", false, scoreHistory},
                                                        {"merge", "FILE...", false, mergeIntoHistory},
                                                        {"check", "", false, checkHistory}}};

void runHistory(const Arguments& arguments, Report& report)
{
    QStringList names;
    for (const HistoryAction& action : kHistoryActions)
        names << action.name;
    const QStringList& words = arguments.operands();
    const HistoryAction& action =
        kHistoryActions[words.isEmpty() ? 0 : parseChoice("history", words.front(), names)];
    const QString operands = action.operands;
    const qsizetype given = std::max<qsizetype>(words.size() - 1, 0);
    const bool fits = operands.endsWith("...") ? given > 0 : given == (operands.isEmpty() ? 0 : 1);
    if (!fits || (arguments.has("out") && !action.exports)) {
        const QString usage =
            QString("history %1 %2 %3").arg(action.name, operands, action.exports ? "[--out FILE]" : "");
        throw InputError(Text::tr("These words do not fit “%1”.").arg(std::string(action.name)),
                         Text::tr("Write: %1").arg(usage.simplified().toStdString()));
    }
    action.run(arguments, report);
}

Command historyCommand()
{
    return {.name = "history",
            .operands = "list | show ID | replay ID | export ID | class | score | merge FILE... | check",
            .summary = Text::tr("List, replay, export and merge stored shifts."),
            .details = Text::tr(
                "“show” gives the results as they were recorded. “replay” plays the decisions again and says "
                "whether the results are the same. “class” gives a row for each trainee, and the gradebook. "
                "“score” scores the finished shifts that have no score. “merge” takes in "
                "other history files and never changes them. “check” looks for damage."),
            .flags =
                {{"db", "FILE", Text::tr("The history file; without it, the one in the user's data folder.")},
                 {"out", "FILE",
                  Text::tr("Where “export” and “class” save: .csv or .xlsx, or .toml for a shift's scenario. "
                           "Without it, “export” prints CSV.")},
                 {"confirm", "",
                  Text::tr("Name each shift that “score” has stored, and each file that “merge” has taken "
                           "in, on standard error.")}},
            .examples = {"history list", "shift --db class.sqlite", "history replay 1 --db class.sqlite",
                         "history export 1 --db class.sqlite --out shift.xlsx"},
            .ownFileExamples = {"history merge trainee-1.sqlite trainee-2.sqlite --db class.sqlite"},
            .run = runHistory};
}

const Registration kHistoryRegistration(historyCommand);

} // namespace
} // namespace hirka::cli
