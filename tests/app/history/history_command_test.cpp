#include "tests/app/support/run_cli.h"
#include "tests/model/history/history_fixture.h"
#include "tests/support/source_tree.h"

namespace hirka::test {
namespace {

using HistoryCommand = WithHistory;

TEST_F(HistoryCommand, ShowAndReplayGiveWhatTheShiftGave)
{
    const QJsonObject played =
        cliJson({"shift", "--hours", "3", "--rate", "2", "--seed", "5", "--db", m_path});
    ASSERT_GT(played["trains"].toInt(), 0);
    const QString id = QString::number(played["session_id"].toInt());
    for (const char* action : {"show", "replay", "export"}) {
        const QJsonObject stored = cliJson({"history", action, id, "--db", m_path});
        for (const char* key : {"trains", "wagons_in", "wagons_departed", "wagons_in_yard", "mean_wait_min",
                                "cost_total", "session_id"})
            EXPECT_TRUE(stored.contains(key) && stored[key] == played[key]) << action << ' ' << key;
    }
    EXPECT_TRUE(cliJson({"history", "replay", id, "--db", m_path})["exact"].toBool());
    EXPECT_TRUE(cliJson({"history", "list", "--db", m_path}).value("sessions")[0]["id"] ==
                played["session_id"]);
    EXPECT_TRUE(cliJson({"history", "check", "--db", m_path})["ok"].toBool());
}

TEST_F(HistoryCommand, AReplayThatDiffersSaysSo)
{
    recordShift(m_path);
    const double cost = History(m_path).session(1).info.cost;
    changePhysics(m_path);
    EXPECT_EQ(cliJson({"history", "show", "1", "--db", m_path})["cost_total"].toDouble(), cost);
    const QJsonObject again = cliJson({"history", "replay", "1", "--db", m_path});
    EXPECT_FALSE(again["exact"].toBool(true));
    EXPECT_FALSE(again["differences"].toArray().isEmpty());
    EXPECT_TRUE(runCli({"history", "replay", "1", "--db", m_path}).err.contains("differs"));
}

TEST_F(HistoryCommand, ScoresAndGradesAClassOfTheFirstRelease)
{
    saveAtomically(
        m_path, bytesOf(QString::fromStdString(sourcePath("tests/model/history/fixtures/version-1.sqlite"))));
    const QJsonObject done = cliJson({"history", "score", "--db", m_path});
    EXPECT_EQ(std::pair(done["filled_in"].toInt(), done["scored"].toInt()), std::pair(3, 1));
    const QJsonObject first = cliJson({"history", "show", "1", "--db", m_path});
    EXPECT_TRUE(first["score"] == 90 && first["score_scale"] == "earlier");
    EXPECT_TRUE(cliJson({"history", "show", "2", "--db", m_path})["score_scale"] == "decisions");
    const QString report = runCli({"history", "export", "1", "--db", m_path}).out;
    EXPECT_TRUE(report.contains("Expected loss") && report.contains("Work done") &&
                report.contains("Events"));
    changePhysics(m_path);
    EXPECT_TRUE(runCli({"history", "export", "1", "--db", m_path}).out == report);

    const QJsonValue exam = cliJson({"history", "class", "--db", m_path}).value("gradebook")[0];
    EXPECT_TRUE(exam["trainee"] == "=1+1" && exam["mode"] == "exam" && exam["finished"] == false &&
                exam["attempt"] == 1);
}

TEST_F(HistoryCommand, MergesOnceAndExportsNamesAsText)
{
    recordShift(m_other, {.trainee = "=1+1"});
    EXPECT_EQ(cliJson({"history", "merge", m_other, "--db", m_path})["added"].toInt(), 1);
    EXPECT_EQ(cliJson({"history", "merge", m_other, "--db", m_path})["added"].toInt(-1), 0);
    EXPECT_EQ(cliJson({"history", "class", "--db", m_path}).value("trainees")[0]["trainee"].toString(),
              "=1+1");

    const QString csv = runCli({"history", "export", "1", "--db", m_path}).out;
    EXPECT_TRUE(csv.contains("=1+1") && !csv.contains(",=1+1") && !csv.contains(",\"=1+1"));
    for (const char* name : {"shift.xlsx", "shift.toml"})
        cliJson({"history", "export", "1", "--db", m_path, "--out", m_folder.filePath(name)});
    EXPECT_TRUE(bytesOf(m_folder.filePath("shift.xlsx")).startsWith("PK"));
    EXPECT_TRUE(readScenario(m_folder.filePath("shift.toml")) == fourTrains());
}

TEST_F(HistoryCommand, NamesAShiftThatItPassesOver)
{
    recordShift(m_other, {.trainee = "Anna"});
    recordShift(m_other, {.trainee = "Bohdan"});
    runSql(m_other, "UPDATE sessions SET mode = 'contest' WHERE id = 1");
    for (const auto& [action, rows] : {std::pair("list", "sessions"), {"class", "trainees"}}) {
        const QJsonObject result = cliJson({"history", action, "--db", m_other});
        EXPECT_EQ(result[rows].toArray().size(), 1);
        EXPECT_TRUE(result["passed_over"][0].toString().contains("Shift 1 (Anna)"));
    }
    const CliRun merge = runCli({"history", "merge", m_other, "--db", m_path});
    EXPECT_EQ(merge.exitCode, 1);
    EXPECT_TRUE(merge.out.contains("Shifts added: 1") && merge.err.contains("Shift 1 (Anna)"));
    EXPECT_TRUE(cliRefuses({"history", "show", "1", "--db", m_other}, {"contest", "newer"}));
}

TEST_F(HistoryCommand, RefusesWhatItCannotDo)
{
    recordShift(m_path);
    EXPECT_TRUE(cliRefuses({"history", "show", "7", "--db", m_path}, {"no shift 7"}));
    EXPECT_TRUE(cliRefuses({"history", "show", "--db", m_path}, {"history show ID"}));
    EXPECT_TRUE(cliRefuses({"history", "lsit", "--db", m_path}, {"list"}));
    EXPECT_TRUE(cliRefuses({"history", "check", "--db", m_other}, {"other.sqlite", "no such file"}));
    EXPECT_TRUE(cliRefuses({"history", "export", "1", "--db", m_path, "--out", m_folder.filePath("a.pdf")},
                           {"window", ".xlsx"}));
    EXPECT_FALSE(QFile::exists(m_other));

    runSql(m_path, "DELETE FROM trains");
    const CliRun check = runCli({"history", "check", "--db", m_path});
    EXPECT_EQ(check.exitCode, 1);
    EXPECT_TRUE(check.out.contains("shift 1"));
}

} // namespace
} // namespace hirka::test
