#include "model/debrief/report_tables.h"

#include "model/advice/weighing.h"
#include "model/debrief/session_words.h"
#include "model/debrief/work_rows.h"
#include "model/files/language.h"
#include "model/files/wording.h"

#include <cmath>

namespace hirka {
namespace {

Table emptyTable(const Text& title, const std::vector<Text>& columns)
{
    Table table{.title = toQString(title)};
    for (const Text& column : columns)
        table.columns << toQString(column);
    return table;
}

QVariant roundedCell(std::optional<double> value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return value ? QVariant(std::round(*value * scale) / scale) : QVariant();
}

QVariant figureCell(const std::map<std::string, double>& values, const Figure& figure)
{
    const auto found = values.find(figure.key);
    return found == values.end() ? QVariant() : roundedCell(found->second, figure.decimals);
}

QVariant clockCell(const Recollection& shift, double timeS)
{
    return QDateTime::fromSecsSinceEpoch(shift.replay.shift.scenario().startClockS + std::llround(timeS),
                                         Qt::UTC);
}

Table summaryTable(const StoredSession& session, const Debrief* debrief)
{
    const SessionInfo& info = session.info;
    const std::map<std::string, double> advised = advisorFigures(debrief);
    Table table = emptyTable(Text::tr("Summary"), {Text::tr("Figure"), Text::tr("This shift")});
    if (!advised.empty())
        table.columns << toQString(Text::tr("Advisor"));
    table.rows = {{toQString(Text::tr("Trainee")), info.trainee},
                  {toQString(Text::tr("Scenario")), scenarioWords(info.name.toStdString())},
                  {toQString(Text::tr("Date")), info.started.toLocalTime()},
                  {toQString(Text::tr("Mode")), toQString(sessionKind(info))},
                  {toQString(Text::tr("Outcome")), toQString(sessionOutcome(info))},
                  {toQString(Text::tr("Score")), roundedCell(debrief ? debrief->score : info.score, 1)}};
    for (const Figure& figure : namedFigures(session))
        table.rows.push_back(
            {toQString(figure.name), figureCell(session.figures, figure), figureCell(advised, figure)});
    for (QVariantList& row : table.rows)
        row.resize(table.columns.size());
    return table;
}

Table decisionsTable(const Recollection& shift, const Debrief* debrief)
{
    Table table = emptyTable(Text::tr("Decisions"), {Text::tr("Time"), Text::tr("Train"),
                                                     Text::tr("Decision"), Text::tr("Autopilot")});
    if (debrief)
        table.columns << toQString(Text::tr("Advisor's choice"))
                      << toQString(Text::tr("Expected loss, %1")
                                       .arg(currencyName(shift.replay.shift.scenario().rates.currency)))
                      << toQString(Text::tr("Reason"));
    for (std::size_t index = 0; index < shift.session.decisions.size(); ++index) {
        const DecisionRecord& record = shift.session.decisions[index];
        QVariantList row{
            clockCell(shift, record.timeS), QString::fromStdString(shift.trainName(record.request.train)),
            toQString(describe(record.decision)), shift.session.deciders[index] == Decider::Autopilot};
        if (debrief && index < debrief->decisions.size()) {
            const Judgement& judgement = debrief->decisions[index].judgement;
            row << toQString(isWeighed(record.request, record.decision) ? describe(judgement.best)
                                                                        : Text::tr("Not weighed"))
                << roundedCell(judgement.loss.mean, 0) << toQString(judgement.reason);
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

Table workTable(const Recollection& shift)
{
    Table table =
        emptyTable(Text::tr("Work done"), {Text::tr("Track or performer"), Text::tr("Start"), Text::tr("End"),
                                           Text::tr("Train"), Text::tr("Operation")});
    for (const WorkRow& row : workRows(shift.replay.shift)) {
        for (const WorkBar& bar : row.bars) {
            table.rows.push_back({toQString(row.name), clockCell(shift, bar.startS),
                                  clockCell(shift, bar.endS),
                                  QString::fromStdString(shift.trainName(bar.train)), toQString(bar.label)});
        }
    }
    return table;
}

} // namespace

std::map<std::string, double> advisorFigures(const Debrief* debrief)
{
    return byKey(debrief && debrief->advisor ? figures(debrief->advisor->summary()) : std::vector<Figure>());
}

std::vector<Table> shiftTables(const Recollection& shift, const Debrief* debrief)
{
    std::vector<Table> tables{summaryTable(shift.session, debrief), decisionsTable(shift, debrief),
                              trainsTable(shift.session)};
    // The work is not stored but replayed, so it belongs beside the stored results only if the two agree.
    if (shift.replay.exact())
        tables.push_back(workTable(shift));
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
                              roundedCell(info.cost, 0), roundedCell(info.score, 1)});
    }
    return table;
}

Table deskRunsTable(const std::vector<StoredDeskRun>& deskRuns)
{
    Table table =
        emptyTable(Text::tr("Desk runs"),
                   {Text::tr("Trainee"), Text::tr("Scenario"), Text::tr("Date"), Text::tr("Cuts"),
                    Text::tr("Exit-speed error, m/s"), Text::tr("Reaction time, s"),
                    Text::tr("Operator's incidents"), Text::tr("Other incidents"), Text::tr("Score")});
    for (const StoredDeskRun& run : deskRuns) {
        table.rows.push_back({toQString(traineeName(run.trainee)), scenarioWords(run.name.toStdString()),
                              run.started.toLocalTime(), run.cuts, roundedCell(run.exitErrorMps, 2),
                              roundedCell(run.reactionS, 1), run.operatorIncidents, run.otherIncidents,
                              roundedCell(run.score, 1)});
    }
    return table;
}

std::vector<Table> classTables(const std::vector<SessionInfo>& sessions,
                               const std::vector<StoredDeskRun>& deskRuns)
{
    return {standingsTable(classStandings(sessions, deskRuns)), sessionsTable(sessions),
            deskRunsTable(deskRuns)};
}

} // namespace hirka
