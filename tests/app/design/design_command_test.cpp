#include "tests/app/support/run_cli.h"

namespace hirka::test {
namespace {

TEST(DesignCommand, WritesARouteThatOtherCommandsConfirm)
{
    const QString path = scratchPath("designed.hump");
    const QStringList weather{"--temp", "-10", "--wind", "5", "--wind-angle", "30", "--speed", "1.2"};
    const QJsonObject design = cliJson(QStringList{"design", "--out", path, "--trial", "1.5"} + weather);
    EXPECT_LT(design["height_m"].toDouble(), 3.820 * 0.93);
    EXPECT_EQ(design["gradients"].toArray().last().toDouble(), 0.6);
    EXPECT_GT(design["method"]["line_r_squared"].toDouble(), 0.95);
    EXPECT_FALSE(design["trial"].toArray().isEmpty());
    for (const QJsonValue rule : design["norms"].toArray())
        EXPECT_TRUE(rule["met"].toBool());

    const QJsonObject hump = cliJson({"hump", "--hump", path});
    EXPECT_DOUBLE_EQ(hump["height_m"].toDouble(), design["height_m"].toDouble());
    EXPECT_DOUBLE_EQ(hump["concavity"].toDouble(), design["concavity"].toDouble());
    const QJsonObject roll =
        cliJson(QStringList{"roll", "--hump", path, "--mass", "22", "--w0", "4.5"} + weather);
    EXPECT_NEAR(roll["run_m"].toDouble(), 400.62 + 1.5, 1.5);
}

TEST(DesignCommand, DerivesTheLowHumpAndPlacesTheCrest)
{
    EXPECT_NEAR(cliJson({"design", "--low", "40"})["height_m"].toDouble(), 3.520, 0.0005);
    EXPECT_NEAR(
        cliJson({"design", "--crest", "--limits", "drop_to_retarders=2.373"})["first_switch_m"].toDouble(),
        34.01, 0.5);
}

TEST(DesignCommand, RefusesWhatCannotBeDone)
{
    EXPECT_TRUE(cliRefuses({"design", "--wind", "20"}, {"binding constraint"}));
    EXPECT_TRUE(cliRefuses({"design", "--limits", "first_gradeint=40"}, {"first_gradient"}));
    EXPECT_TRUE(cliRefuses({"design", "--share", "100"}, {"--share"}));
    EXPECT_TRUE(cliRefuses({"design", "--low", "60"}, {"47.3"}));
}

} // namespace
} // namespace hirka::test
