#include "tests/app/support/run_cli.h"

namespace hirka::test {

TEST(ShiftCommand, PlaysTheSampleShiftTrainByTrain)
{
    const CliRun run = runCli({"shift"});
    EXPECT_EQ(run.exitCode, 0);
    EXPECT_TRUE(run.out.contains("Misroutes") && run.out.contains("Total cost")) << run.out.toStdString();
    const QJsonObject json = cliJson({"shift"});
    EXPECT_EQ(json["breakups"][0]["wagons"].toInt(), 57);
    EXPECT_EQ(json["breakups"].toArray().size(), json["trains"].toInt());
    EXPECT_TRUE(json["session_id"].isNull());
}

TEST(ShiftCommand, BreaksUpEveryRecordedTrainAndStoresTheShift)
{
    const QString traffic = scratchFile("two.csv", "train,arrival,type,gross_t,track\n"
                                                   "2002,2026-01-05 08:00,gondola,80,3\n"
                                                   "2002,2026-01-05 08:00,tank,24,9\n"
                                                   "2004,2026-01-05 20:10,flat,40,9\n");
    const QString history = scratchPath("two.sqlite");
    const QJsonObject json = cliJson({"shift", "--traffic", traffic, "--db", history, "--policy", "advisor"});
    EXPECT_EQ(json["trains"].toInt(), 2);
    EXPECT_EQ(json["wagons_in"].toInt(), 3);
    EXPECT_EQ(json["wagons_departed"].toInt() + json["wagons_in_yard"].toInt(), 3);
    const QJsonObject stored =
        cliJson({"history", "show", QString::number(json["session_id"].toInt()), "--db", history});
    EXPECT_EQ(stored["cost_total"].toDouble(), json["cost_total"].toDouble());
}

TEST(ShiftCommand, RefusesBadFlags)
{
    EXPECT_TRUE(cliRefuses({"shift", "--policy", "constant:9"}, {"9", "2.7"}));
    EXPECT_TRUE(cliRefuses({"shift", "--policy", scratchFile("bad.policy", "# mine\ntable:1.2,x")},
                           {"bad.policy", "line 2"}));
    EXPECT_TRUE(cliRefuses({"shift", "--hours", "-1"}, {"hours"}));
    EXPECT_TRUE(cliRefuses({"shift", "--traffic", "day.csv", "--rate", "2"}, {"traffic", "rate"}));
    EXPECT_TRUE(cliRefuses({"shift", "--db", scratchFile("letter.txt", "Dear sir, this is no history.")},
                           {"letter.txt"}));
}

TEST(QueueCommand, GivesThePollaczekKhinchineWait)
{
    EXPECT_NEAR(
        cliJson({"queue", "--rate", "2", "--erlang", "1", "--service-min", "20"})["mean_wait_min"].toDouble(),
        20, 0.6);
}

TEST(FormationCommand, GivesThePublishedQueueOrTheReasonWhyNot)
{
    EXPECT_NEAR(
        cliJson({"formation", "--load", "0.8", "--time", "0.6", "--breaks", "2"})["mean_queue"].toDouble(),
        4.103, 5e-4);
    EXPECT_TRUE(cliRefuses({"formation", "--load", "1.2", "--time", "0.6", "--breaks", "24"},
                           {"load is 1.2", "24 h"}));
}

TEST(OptimizeCommand, SavesAPolicyThatShiftsAndComparisonsUse)
{
    const QString file = scratchPath("found.policy");
    const QJsonObject found =
        cliJson({"optimize", "--rate", "0.1", "--days", "3", "--search-days", "2", "--out", file});
    const double saving = found["saving_percent"].toDouble();
    EXPECT_NEAR(saving,
                100 * (1 - found["cost_per_day"].toDouble() / found["baseline_cost_per_day"].toDouble()),
                1e-9);
    EXPECT_LE(found["saving_ci95"][0].toDouble(), saving);
    EXPECT_GE(found["saving_ci95"][1].toDouble(), saving);
    EXPECT_EQ(cliJson({"shift", "--hours", "1", "--policy", file})["breakups"][0]["speed_mps"].toDouble(),
              found["speeds_mps"][0].toDouble());
    const QJsonObject compared = cliJson({"compare", "table", file, "--rate", "0.1", "--days", "3"});
    EXPECT_EQ(compared["points"][0]["savings"][0]["saving_percent"].toDouble(), saving);
}

} // namespace hirka::test
