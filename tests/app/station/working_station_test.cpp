#include "tests/app/support/run_cli.h"
#include "tests/support/source_tree.h"

namespace hirka::test {
namespace {

TEST(WorkingStation, ShiftReportsWhatStationsDoAndIdlingCostsMore)
{
    const QStringList day{"shift", "--scenario", "working-yard", "--hours", "24"};
    const QJsonObject ruled = cliJson(day);
    const QJsonObject idle = cliJson(day + QStringList{"--policy", "idle"});
    EXPECT_GT(ruled["trains_departed"].toInt(), 15);
    EXPECT_EQ(ruled["departures"].toArray().size(), ruled["trains_departed"].toInt());
    EXPECT_GT(ruled["hump_interval_min"].toDouble(), 15);
    EXPECT_GT(idle["mean_dwell_h"].toDouble(), ruled["mean_dwell_h"].toDouble());
    EXPECT_GT(idle["avoidable_cost"].toDouble(), ruled["avoidable_cost"].toDouble());
    EXPECT_EQ(idle["removals"], idle["forced_removals"]);
    EXPECT_NEAR(idle["mean_speed_mps"].toDouble(), 4 / 3.6, 1e-9);
    EXPECT_EQ(idle["violations"].toInt(), 0);
}

TEST(WorkingStation, ALessonIsPlayedInAVariantScoredAndJudged)
{
    const QStringList lesson{
        "shift",   "--scenario", QString::fromStdString(sourcePath("resources/lessons/02-low-hump.toml")),
        "--score", "--effort",   "quick"};
    const QJsonObject advised = cliJson(lesson + QStringList{"--variant", "7", "--policy", "advisor"});
    const QJsonObject idle = cliJson(lesson + QStringList{"--variant", "8", "--policy", "idle"});
    EXPECT_TRUE(advised["lesson_passed"].toBool());
    EXPECT_GE(advised["score"].toDouble(), 95);
    EXPECT_EQ(idle["lesson_passed"], QJsonValue(false));
    EXPECT_EQ(idle["score"], QJsonValue(0));
    EXPECT_EQ(idle["expected_loss"], idle["at_stake"]);
    const QJsonObject other = cliJson(lesson + QStringList{"--variant", "9", "--policy", "idle"});
    EXPECT_EQ(idle["wagons_in"], other["wagons_in"]);
    EXPECT_NE(idle["cost_total"], other["cost_total"]);
    EXPECT_TRUE(cliRefuses({"shift", "--variant", "1000"}, {"--variant"}));
}

TEST(WorkingStation, CompareGivesTheAvoidableCostAboveOneFloor)
{
    const QJsonArray policies = cliJson({"compare", "table", "idle", "--scenario", "working-yard", "--days",
                                         "2"})["points"][0]["policies"]
                                    .toArray();
    const auto floorOf = [&](int index) {
        return policies[index]["cost_per_day"].toDouble() -
               policies[index]["avoidable_cost_per_day"].toDouble();
    };
    EXPECT_GT(policies[0]["avoidable_cost_per_day"].toDouble(), 0);
    EXPECT_NEAR(floorOf(0), floorOf(1), 1e-6);
}

TEST(WorkingStation, AScenarioNamesItsDestinationsAndItsCurrency)
{
    const QString file = scratchFile("own.toml", R"(based_on = "working-yard"
hours = 12
[rates]
currency = "EUR"
[[formation.destinations]]
name = "Схід %1"
tracks = [1, 2, 3, 4, 5, 6]
train_wagons = 40
departures_min = [720, 1080]
)");
    const QString history = scratchPath("own.sqlite");
    QStringList sent;
    for (const QJsonValue train :
         cliJson({"shift", "--scenario", file, "--db", history})["departures"].toArray())
        if (train["destination"] == "Схід %1" && train["wagons"] == 40)
            sent << train["time"].toString().mid(11, 5);
    EXPECT_EQ(sent, (QStringList{"12:00", "18:00"}));
    EXPECT_TRUE(cliJson({"history", "replay", "1", "--db", history})["exact"].toBool());
    for (const QString& words :
         {runCli({"shift", "--scenario", file}).out, runCli({"history", "show", "1", "--db", history}).out}) {
        EXPECT_TRUE(words.contains("Total cost, EUR"));
        EXPECT_FALSE(words.contains("UAH"));
    }
}

TEST(WorkingStation, AFormationPlanThatCannotWorkIsRefusedWithItsLine)
{
    const QString file = scratchFile("twice.toml", R"([[formation.destinations]]
name = "East"
tracks = [1, 2]
[[formation.destinations]]
name = "West"
tracks = [2, 31]
departures_min = [1500]
)");
    EXPECT_TRUE(cliRefuses({"shift", "--scenario", file}, {"line 6", "Track 2 is already given to “East”",
                                                           "31", "line 7", "departures_min"}));
}

} // namespace
} // namespace hirka::test
