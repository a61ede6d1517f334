#include "tests/app/support/run_cli.h"

#include <QFile>

namespace hirka::test {
namespace {

QString parkFile()
{
    return scratchFile("park.csv", "Колія;Призначення;Вагонів\n4;Схід;46\n9;Захід;12\n");
}

QString trainsFile()
{
    return scratchFile("trains.csv", "train,arrival,cut,wagons,destination\n"
                                     "2002,2026-03-14 07:50,1,9,Захід\n2002,2026-03-14 07:50,2,5,Північ\n"
                                     "2004,2026-03-14 08:10,1,6,Схід\n2004,2026-03-14 08:10,2,4,Захід\n");
}

QStringList planOf(const QStringList& more)
{
    return QStringList{"plan",       "--standing", parkFile(),        "--traffic",
                       trainsFile(), "--now",      "2026-03-14T09:00"} +
           more;
}

TEST(PlanCommand, GivesStepsAndDeparturesAndSavesThem)
{
    const QJsonObject plan =
        cliJson(planOf({"--hours", "4", "--first", "2004", "--out", scratchPath("plan.xlsx")}));
    const QJsonArray steps = plan["steps"].toArray();
    EXPECT_EQ(steps[0][u"kind"], "breakup");
    EXPECT_EQ(steps[0][u"train"], "2004");
    EXPECT_LT(steps[0][u"time"].toString(), "2026-03-14T09:10");
    for (const auto& step : steps)
        EXPECT_NE(step.toObject().contains("train"), step.toObject().contains("track"));
    const QJsonValue east = plan["departures"][0];
    EXPECT_EQ(east[u"destination"], "Схід");
    EXPECT_EQ(east[u"track"], 4);
    EXPECT_EQ(east[u"track_name"], "4");
    EXPECT_EQ(east[u"wagons"], 50);
    EXPECT_GT(east[u"time"].toString(), "2026-03-14T10:10");
    EXPECT_TRUE(plan["note"].toString().contains("controls nothing"));
    QFile saved(scratchPath("plan.xlsx"));
    EXPECT_TRUE(saved.open(QIODevice::ReadOnly) && saved.read(2) == "PK");
}

TEST(PlanCommand, RefusesWhatCannotBeTrue)
{
    EXPECT_TRUE(cliRefuses(
        {"plan", "--standing", scratchFile("full.csv", "track,destination,wagons\n1,A,3\n2,B,120\n")},
        {"full.csv", "line 3", "cannot hold"}));
    EXPECT_TRUE(cliRefuses({"plan", "--traffic", trainsFile(), "--now", "9:00"}, {"--now"}));
    EXPECT_TRUE(cliRefuses(planOf({"--first", "7"}), {"--first"}));
    EXPECT_TRUE(cliRefuses(planOf({"--out", scratchPath("plan.pdf")}), {"window"}));
    EXPECT_TRUE(cliRefuses({"plan"}, {"--traffic"}));
}

TEST(ShiftCommand, StartsFromTheStandingTable)
{
    const QJsonObject shift = cliJson({"shift", "--scenario", "working-yard", "--standing", parkFile(),
                                       "--traffic", trainsFile(), "--hours", "5"});
    EXPECT_EQ(shift["wagons_in"], 58 + 24);
    EXPECT_EQ(shift["departures"][0][u"destination"], "Схід");
}

TEST(RecordedDays, AreComparedAsTheyWere)
{
    const QJsonObject report = cliJson(
        {"compare", "idle", "table", "--scenario", "working-yard", "--traffic", trainsFile(), "--days", "3"});
    EXPECT_EQ(report["recorded_days"], 1);
    const QJsonValue point = report["points"][0];
    EXPECT_EQ(point[u"policies"][0][u"trains_per_day"], 2);
    const auto avoidable = [&](int policy) {
        return point[u"policies"][policy][u"avoidable_cost_per_day"].toDouble();
    };
    EXPECT_NEAR(point[u"savings"][0][u"saving_percent"].toDouble(), 100 * (1 - avoidable(1) / avoidable(0)),
                1e-6);
    EXPECT_TRUE(cliRefuses({"compare", "table", "--traffic", trainsFile(), "--rate", "1"}, {"--rate"}));
}

TEST(RecordedDays, AScenarioTellsHowItsTrafficFileWasRead)
{
    trainsFile();
    const CliRun run = runCli(
        {"shift", "--scenario",
         scratchFile("day.toml", "start_clock = 2026-03-14T08:00:00\n[traffic]\nfile = \"trains.csv\"\n")});
    EXPECT_EQ(run.exitCode, 0) << run.err.toStdString();
    for (const char* mention : {"Північ", "drawn at random", "Each row is a cut", "start are left out: 1"})
        EXPECT_TRUE(run.err.contains(mention)) << mention << '\n' << run.err.toStdString();
}

} // namespace
} // namespace hirka::test
