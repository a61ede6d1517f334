#include "tests/app/support/run_cli.h"
#include "tests/support/source_tree.h"

namespace hirka::test {

TEST(TrafficCommand, GivesTheSameFiguresInEveryLocale)
{
    const QString path = QString::fromStdString(sourcePath("tests/model/files/data/wagons-uk.csv"));
    const QJsonObject result = cliJson({"traffic", path});
    EXPECT_EQ(result["trains"], 3);
    EXPECT_EQ(result["wagons"], 6);
    EXPECT_NEAR(result["mass_t"].toDouble(), 368.05, 1e-9);
    EXPECT_EQ(result["first_arrival"], "2026-03-14T22:35:00");
    EXPECT_EQ(result["last_arrival"], "2026-03-15T00:25:00");
    EXPECT_EQ(result["mean_interval_min"], 55);
    EXPECT_EQ(cliJson({"traffic", path}, {"LC_ALL=uk_UA.UTF-8", "TZ=Europe/Kyiv"}), result);
}

TEST(TrafficCommand, RefusesAnAmbiguousFileUntilItIsToldHowToReadIt)
{
    const QString path = scratchFile("bare.csv", "2104;01/02/2026 8:00\n");
    EXPECT_TRUE(cliRefuses({"traffic", path}, {"bare.csv", "Arrival"}));
    EXPECT_TRUE(
        cliRefuses({"traffic", path, "--columns", "train,arrival"}, {"line 1", "2026-02-01 or 2026-01-02"}));
    const QJsonObject result =
        cliJson({"traffic", path, "--columns", "train,arrival", "--dates", "month-first"});
    EXPECT_EQ(result["first_arrival"], "2026-01-02T08:00:00");
    EXPECT_TRUE(result["mean_interval_min"].isNull());
    EXPECT_EQ(cliJson({"shift", "--traffic", path, "--columns", "train,arrival", "--dates", "day-first"})
                  .value("breakups")[0]["arrival"],
              "2026-02-01T08:00:00");
    EXPECT_TRUE(cliRefuses({"shift", "--dates", "day-first"}, {"--traffic is missing"}));
}

TEST(TrafficCommand, ShowsADashForWhatARowPerTrainDoesNotTell)
{
    const QString path = scratchFile("times.csv", "arrival\n8:00\n8:40\n");
    EXPECT_TRUE(runCli({"traffic", path}).out.simplified().contains("Trains 2 Wagons – Mass, t –"));
    EXPECT_EQ(cliJson({"traffic", path})["wagons"], 0);
    EXPECT_EQ(cliJson({"traffic", "sample"})["wagons"], 429);
}

TEST(TrafficCommand, TellsHowItReadTheFile)
{
    const QString path =
        scratchFile("cuts.csv", "train;arrival;cut;wagons;mass;track;driver\n1;8:00;1;3;90;4;A\n");
    for (const char* words : {"Each row is a cut", "“mass” → Gross mass (t)", "Columns left out: “driver”"}) {
        EXPECT_TRUE(runCli({"traffic", path}).out.simplified().contains(QString::fromUtf8(words))) << words;
        EXPECT_TRUE(runCli({"shift", "--traffic", path, "--json"})
                        .err.simplified()
                        .contains(QString::fromUtf8(words)));
    }
    const QJsonObject result = cliJson({"traffic", path});
    EXPECT_EQ(result["row_kind"], "cut");
    EXPECT_TRUE(result["reading"].toArray().contains(
        QJsonObject{{"topic", "columns_left_out"}, {"text", "“driver”."}}));
    EXPECT_TRUE(
        cliRefuses({"traffic", path, "--columns", "train,-"}, {"Columns left out: “arrival”", "No column"}));
}

TEST(TrafficCommand, SavesAScenarioThatAShiftCanPlay)
{
    const QString scenario = scratchPath("recorded.toml");
    cliJson({"traffic", QString::fromStdString(sourcePath("tests/model/files/data/wagons.xlsx")), "--out",
             scenario});
    EXPECT_EQ(cliJson({"shift", "--scenario", scenario, "--policy", "constant:1.5"})["trains"], 3);
}

} // namespace hirka::test
