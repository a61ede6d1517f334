#include "tests/app/support/run_cli.h"

namespace hirka::test {
namespace {

TEST(RetardersCommand, PlansThePublishedTrain)
{
    const QJsonObject result = cliJson({"retarders", "--speed", "1.7", "--trials", "5"});
    EXPECT_EQ(result["objective"], 0);
    EXPECT_GT(result["highest_safe_speed_mps"].toDouble(), 1.7);
    EXPECT_TRUE(result["random_w0"]["plan"]["mean_objective"].isDouble());
    const QJsonArray plan = result["plan"].toArray();
    EXPECT_EQ(plan.size(), 35 * 7);
    for (const QJsonValue entry : plan) {
        EXPECT_LE(entry["stage"].toInt(), entry["highest_stage"].toInt());
        EXPECT_EQ(entry["to_s"].toDouble() - entry["from_s"].toDouble(), entry["stage"] == 0 ? 0 : 0.5);
    }
}

TEST(RetardersCommand, ExactMethodsAgreeWhereAnIncidentCannotBeAvoided)
{
    // Axles this light take no stage at all, so the second cut couples too fast whatever is done.
    const QString train = scratchFile("light.txt", "1 3 450\nпв 4р 30 1.0\n1 9 420\nпл 4р 19 0.5\n");
    const auto objectiveBy = [&](const char* method) {
        return cliJson({"retarders", "--train", train, "--position", "2", "--method", method})["objective"]
            .toInt();
    };
    const int least = objectiveBy("full");
    EXPECT_GT(least, 0);
    EXPECT_EQ(objectiveBy("directed"), least);
    EXPECT_EQ(objectiveBy("bound"), least);
}

TEST(RetardersCommand, RefusesBadRequests)
{
    EXPECT_TRUE(cliRefuses({"retarders", "--method", "full"}, {"too large", "fewer cuts"}));
    EXPECT_TRUE(cliRefuses({"retarders", "--method", "guess"}, {"best, full, directed, bound"}));
    EXPECT_TRUE(cliRefuses({"retarders", "--position", "4"}, {"1 to 3"}));
    EXPECT_TRUE(cliRefuses({"retarders", "--cuts", "36"}, {"1 to 35"}));
    EXPECT_TRUE(cliRefuses({"retarders", "--each-retarder"}, {"exact method"}));
}

const QStringList kRiskOfASeason{"risk", "--cuts", "20000", "--operator-incidents", "6", "--other-incidents",
                                 "4"};

TEST(RiskCommand, FollowsTheFormula)
{
    EXPECT_EQ(cliJson(kRiskOfASeason)["risk"], 5);
    EXPECT_EQ(cliJson(kRiskOfASeason + QStringList{"--incident-cost", "2000"})["risk"], 1);
    EXPECT_TRUE(cliRefuses({"risk"}, {"--cuts is missing"}));
    EXPECT_TRUE(cliRefuses({"risk", "--cuts", "0"}, {"--cuts"}));
    EXPECT_TRUE(cliRefuses({"risk", "--cuts", "5", "--other-incidents", "6"}, {"more incidents"}));
}

TEST(RiskCommand, ChoosesAmongAStationsOwnActions)
{
    const QByteArray drill = "[[operators]]\nname = \"Drill\"\ncost = 100\navoided_percent = 50\n";
    const auto with = [](const QByteArray& actions, const char* allowed) {
        return kRiskOfASeason +
               QStringList{"--actions", scratchFile("actions.toml", actions), "--allowed-risk", allowed};
    };
    const QJsonObject met = cliJson(with(drill, "4"));
    EXPECT_EQ(met["meets_allowed_risk"], true);
    EXPECT_EQ(met["risk_after"], 3.5);
    EXPECT_EQ(met["operators"][0]["chosen"], true);
    EXPECT_TRUE(runCli(with(drill, "1")).out.contains("No pair of actions"));
    EXPECT_TRUE(cliRefuses(with(QByteArray(drill).replace("50", "150"), "4"), {"actions.toml", "line 4"}));
    EXPECT_TRUE(cliRefuses(with(QByteArray(drill).replace("cost", "cots"), "4"), {"line 3", "cots"}));
}

} // namespace
} // namespace hirka::test
