#include "model/debrief/report_tables.h"

#include "model/debrief/gradebook.h"
#include "model/debrief/session_words.h"
#include "model/debrief/table_cells.h"
#include "model/debrief/work_rows.h"
#include "model/files/language.h"
#include "model/files/wording.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

QVariant figureCell(const std::map<std::string, double>& values, const Figure& figure)
{
    const auto found = values.find(figure.key);
    return found == values.end() ? QVariant() : roundedCell(found->second, figure.decimals);
}

QVariant clockCell(const ShownShift& shift, double timeS)
{
    return QDateTime::fromSecsSinceEpoch(shift.scenario.startClockS + std::llround(timeS), Qt::UTC);
}

/// What the figures do not tell: how the score came about, the lesson's outcome, and who reckoned them.
void addRemarks(Table& table, const ShownShift& shift)
{
    const auto add = [&](const Text& name, const Text& words) {
        if (!words.empty())
            table.rows.push_back({toQString(name), toQString(words)});
    };
    add(Text::tr("About the score"), scoreAccount(shift));
    if (shift.lesson) {
        for (const Text& goal : shift.lesson->goals)
            add(Text::tr("Lesson"), goal);
        add(Text::tr("Lesson"), shift.lesson->comparison);
    }
    add(Text::tr("Program"), enginesOf(shift));
    if (!shift.differences.empty())
        add(Text::tr("Warning"), differsFromRecord(shift.session.info));
    if (!shift.logIsTrue)
        add(Text::tr("Warning"), Text::tr("The work done and the events were not stored, and are left out."));
}

Table summaryTable(const ShownShift& shift)
{
    const StoredSession& session = shift.session;
    const SessionInfo& info = session.info;
    const std::map<std::string, double> advised = advisorFigures(shift);
    Table table = emptyTable(Text::tr("Summary"), {Text::tr("Figure"), Text::tr("This shift")});
    if (!advised.empty())
        table.columns << toQString(Text::tr("Advisor"));
    table.rows = {{toQString(Text::tr("Trainee")), info.trainee},
                  {toQString(Text::tr("Scenario")), scenarioWords(info.name.toStdString())},
                  {toQString(Text::tr("Date")), info.started.toLocalTime()},
                  {toQString(Text::tr("Mode")), toQString(sessionKind(info))},
                  {toQString(Text::tr("Outcome")), toQString(sessionOutcome(info))},
                  {toQString(Text::tr("Score")), roundedCell(shift.score(), 1)}};
    for (const Figure& figure : namedFigures(session))
        table.rows.push_back(
            {toQString(figure.name), figureCell(session.figures, figure), figureCell(advised, figure)});
    addRemarks(table, shift);
    for (QVariantList& row : table.rows)
        row.resize(table.columns.size());
    return table;
}

Table decisionsTable(const ShownShift& shift)
{
    Table table = emptyTable(Text::tr("Decisions"), {Text::tr("Time"), Text::tr("Train"),
                                                     Text::tr("Decision"), Text::tr("Autopilot")});
    if (shift.review)
        table.columns << toQString(Text::tr("Advisor's choice"))
                      << toQString(
                             Text::tr("Expected loss, %1").arg(currencyName(shift.scenario.rates.currency)))
                      << toQString(Text::tr("Reason")) << toQString(Text::tr("Safety"));
    for (int index = 0; index < std::ssize(shift.session.decisions); ++index) {
        const DecisionRecord& record = shift.session.decisions[index];
        QVariantList row{
            clockCell(shift, record.timeS), QString::fromStdString(shift.trainName(record.request.train)),
            toQString(describe(record.decision), shift), shift.session.deciders[index] == Decider::Autopilot};
        if (const ShownJudgement* judged = shift.judgement(index)) {
            row << toQString(judged->weighed ? judged->advised : Text::tr("Not weighed"), shift)
                << roundedCell(judged->loss.mean, 0) << toQString(judged->reason, shift)
                << toQString(safetyMark(*judged));
        }
        row.resize(table.columns.size());
        table.rows.push_back(row);
    }
    return table;
}

Table trainsTable(const StoredSession& session)
{
    Table table =
        emptyTable(Text::tr("Trains"), {Text::tr("Train"), Text::tr("Release speed, m/s"), Text::tr("Hump")});
    const std::vector<Figure> kept = trainFigures({}, session.currency());
    for (const Figure& figure : kept)
        table.columns << toQString(figure.name);
    for (const StoredTrain& train : session.trains) {
        QVariantList row{train.name, train.release.speedMps, toQString(humpName(train.release.hump))};
        for (const Figure& figure : kept)
            row << figureCell(train.figures, figure);
        table.rows.push_back(row);
    }
    return table;
}

Table workTable(const ShownShift& shift)
{
    Table table =
        emptyTable(Text::tr("Work done"), {Text::tr("Track or performer"), Text::tr("Start"), Text::tr("End"),
                                           Text::tr("Train"), Text::tr("Operation")});
    for (const WorkRow& row : workRows(shift.log.workBars, shift.log.curves.endS, shift.scenario)) {
        for (const WorkBar& bar : row.bars) {
            table.rows.push_back({toQString(row.name), clockCell(shift, bar.startS),
                                  clockCell(shift, bar.endS),
                                  QString::fromStdString(shift.trainName(bar.train)), toQString(bar.label)});
        }
    }
    return table;
}

Table eventsTable(const ShownShift& shift)
{
    Table table = emptyTable(Text::tr("Events"),
                             {Text::tr("Time"), Text::tr("Train"), Text::tr("Event"), Text::tr("Warning")});
    for (const ShiftEvent& event : shift.log.events) {
        table.rows.push_back({clockCell(shift, event.timeS),
                              QString::fromStdString(shift.trainName(event.train)),
                              toQString(event.words, shift), event.warning});
    }
    return table;
}

/// Scores on the earlier scale get a last column of their own, if there are any.
template <typename Row, typename ScoreOf>
void addEarlierScores(Table& table, const Text& title, const std::vector<Row>& rows, const ScoreOf& scoreOf)
{
    if (std::none_of(rows.begin(), rows.end(), [&](const Row& row) { return scoreOf(row).has_value(); }))
        return;
    table.columns << toQString(title);
    for (std::size_t index = 0; index < rows.size(); ++index)
        table.rows[index] << roundedCell(scoreOf(rows[index]), 1);
}

} // namespace

std::map<std::string, double> advisorFigures(const ShownShift& shift)
{
    return shift.verdict() ? shift.verdict()->advisorFigures : std::map<std::string, double>();
}

std::map<std::string, double> advisorFigures(const Debrief* debrief)
{
    return byKey(debrief && debrief->advisor ? figures(debrief->advisor->summary()) : std::vector<Figure>());
}

std::vector<Table> shiftTables(const Recollection& shift, const Debrief* debrief)
{
    return shiftTables(shownShift(shift, debrief));
}

std::vector<Table> shiftTables(const ShownShift& shift)
{
    std::vector<Table> tables{summaryTable(shift), decisionsTable(shift), trainsTable(shift.session)};
    if (shift.logIsTrue)
        tables.insert(tables.end(), {workTable(shift), eventsTable(shift)});
    return tables;
}

Table standingsTable(const std::vector<TraineeStanding>& standings)
{
    Table table = emptyTable(Text::tr("Class"),
                             {Text::tr("Trainee"), Text::tr("Shifts"), Text::tr("Unaided"),
                              Text::tr("Mean score"), Text::tr("Latest score"), Text::tr("Mean wait, min"),
                              Text::tr("Lessons passed"), Text::tr("Exams"), Text::tr("Exams passed"),
                              Text::tr("Desk runs"), Text::tr("Desk score"), Text::tr("Last active")});
    for (const TraineeStanding& row : standings) {
        table.rows.push_back({toQString(traineeName(row.trainee)), row.shifts, row.unaidedShifts,
                              roundedCell(row.meanScore, 1), roundedCell(row.latestScore, 1),
                              roundedCell(row.meanWaitMin, 1), row.lessonsPassed, row.exams, row.examsPassed,
                              row.deskRuns, roundedCell(row.meanDeskScore, 1), row.lastActive.toLocalTime()});
    }
    addEarlierScores(table, Text::tr("Mean score, earlier scale"), standings,
                     [](const TraineeStanding& row) { return row.earlierMeanScore; });
    return table;
}

Table sessionsTable(const std::vector<SessionInfo>& sessions)
{
    Table table = emptyTable(Text::tr("Shifts"),
                             {Text::tr("No."), Text::tr("Date"), Text::tr("Trainee"), Text::tr("Scenario"),
                              Text::tr("Mode"), Text::tr("Outcome"), Text::tr("Trains"),
                              Text::tr("Mean wait, min"), Text::tr("Cost"), Text::tr("Score")});
    for (const SessionInfo& info : sessions) {
        table.rows.push_back({info.id, info.started.toLocalTime(), toQString(traineeName(info.trainee)),
                              scenarioWords(info.name.toStdString()), toQString(sessionKind(info)),
                              toQString(sessionOutcome(info)), info.trains, roundedCell(info.meanWaitMin, 1),
                              roundedCell(info.cost, 0),
                              roundedCell(info.earlierScale ? std::nullopt : info.score, 1)});
    }
    addEarlierScores(table, Text::tr("Score, earlier scale"), sessions,
                     [](const SessionInfo& info) { return info.earlierScale ? info.score : std::nullopt; });
    return table;
}

Table deskRunsTable(const std::vector<StoredDeskRun>& deskRuns)
{
    Table table = emptyTable(Text::tr("Desk runs"),
                             {Text::tr("Trainee"), Text::tr("Scenario"), Text::tr("Date"), Text::tr("Cuts"),
                              Text::tr("Exit-speed error, m/s"), Text::tr("Reaction time, s"),
                              Text::tr("Operator's incidents"), Text::tr("Other incidents"),
                              Text::tr("Score"), Text::tr("Outcome")});
    for (const StoredDeskRun& run : deskRuns) {
        QVariantList& row = table.rows.emplace_back(QVariantList{toQString(traineeName(run.trainee)),
                                                                 scenarioWords(run.name.toStdString()),
                                                                 run.started.toLocalTime()});
        if (run.finished)
            row << run.cuts << roundedCell(run.exitErrorMps, 2) << roundedCell(run.reactionS, 1)
                << run.operatorIncidents << run.otherIncidents << roundedCell(run.score, 1);
        row.resize(table.columns.size() - 1);
        row << toQString(outcomeWords(run.finished, run.lessonPassed));
    }
    return table;
}

std::vector<Table> classTables(const std::vector<SessionInfo>& sessions,
                               const std::vector<StoredDeskRun>& deskRuns)
{
    return {standingsTable(classStandings(sessions, deskRuns)), sessionsTable(sessions),
            deskRunsTable(deskRuns), gradebookTable(gradebook(sessions, deskRuns)),
            attemptsTable(lessonAttempts(sessions, deskRuns))};
}

} // namespace hirka
