#include "tests/app/support/run_cli.h"
#include "tests/support/source_tree.h"

namespace hirka::test {
namespace {

TEST(HumpCommand, GivesThePublishedHeights)
{
    const QJsonObject main = cliJson({"hump"});
    EXPECT_NEAR(main["height_m"].toDouble(), 3.820, 0.002);
    EXPECT_NEAR(main["design_point_m"].toDouble(), 400.62, 0.01);
    EXPECT_NEAR(main["first_switch_m"].toDouble(), 34.01, 0.01);
    EXPECT_NEAR(main["concavity"].toDouble(), 0.58, 0.01);
    const QJsonObject low = cliJson({"hump", "--hump", "low"});
    EXPECT_NEAR(low["height_m"].toDouble(), 3.520, 0.002);
    EXPECT_EQ(cliJson({"hump", "--hump", sourcePath("resources/humps/low.hump").c_str()}), low);
}

TEST(HumpCommand, NamesTheFileAndLineOfAFault)
{
    const QString path = scratchFile("broken.hump", "100 0 # 0.0\nten 0 TH\n1 77 FW\n");
    EXPECT_TRUE(cliRefuses({"hump", "--hump", path}, {"broken.hump", "line 2"}));
    EXPECT_TRUE(cliRefuses({"hump", "--hump", scratchPath("absent.hump")}, {"absent.hump"}));
}

TEST(RollCommand, GivesThePublishedRuns)
{
    const std::array winds{"0", "2", "5", "7"};
    const std::array mainM{642, 552, 426, 362};
    const std::array lowM{606, 522, 406, 342};
    for (std::size_t at = 0; at < winds.size(); ++at) {
        const QStringList common{"roll", "--speed", "1.2", "--wind", winds[at], "--wind-angle", "30"};
        EXPECT_NEAR(cliJson(common + QStringList{"--mass", "22", "--w0", "4.5"})["run_m"].toDouble(),
                    mainM[at], 5);
        EXPECT_NEAR(
            cliJson(common + QStringList{"--runner", "very-poor", "--hump", "low"})["run_m"].toDouble(),
            lowM[at], 5);
    }
}

TEST(RollCommand, SamplesDependOnTheSeedAndNotOnThreads)
{
    const QStringList roll{"roll", "--mass", "24", "--wind", "9", "--wind-angle", "30", "--samples", "5000"};
    const QJsonObject runs = cliJson(roll + QStringList{"--threads", "1"});
    EXPECT_EQ(cliJson(roll + QStringList{"--threads", "3"}), runs);
    EXPECT_NE(cliJson(roll + QStringList{"--seed", "2"})["mean_run_m"], runs["mean_run_m"]);
    EXPECT_GT(runs["reach_probability"].toDouble(), 0);
    EXPECT_LT(runs["reach_probability"].toDouble(), 1);
}

TEST(RollCommand, RefusesImpossibleWagons)
{
    EXPECT_TRUE(cliRefuses({"roll", "--wagon", "boat"}, {"boat", "gondola"}));
    EXPECT_TRUE(cliRefuses({"roll", "--mass", "0"}, {"--mass"}));
    EXPECT_TRUE(cliRefuses({"roll", "--runner", "good", "--w0", "1"}, {"together"}));
}

TEST(BreakupCommand, BreaksUpThePublishedTrain)
{
    const QJsonObject result = cliJson({"breakup", "--speed", "1.7", "--sigma", "0"});
    EXPECT_EQ(result["cuts"], 35);
    EXPECT_EQ(result["wagons"], 57);
    EXPECT_EQ(result["mass_t"], 3869);
    EXPECT_EQ(result["misroutes"], 0);
    EXPECT_EQ(result["overspeed_couplings"], 0);
    EXPECT_GE(result["min_interval_s"].toDouble(), 2.8);
    for (const char* key :
         {"duration_s", "mean_interval_s", "catch_ups", "gaps", "work_tkm", "electricity_kwh"})
        EXPECT_TRUE(result[key].isDouble()) << key;
    EXPECT_EQ(result["cut_results"].toArray().size(), 35);
    EXPECT_EQ(result["fuel_by_method_kg"]["tractive_work"], result["fuel_kg"]);
    double sum = 0;
    for (const QJsonValue item : result["cost"].toObject())
        sum += item.toDouble();
    EXPECT_NEAR(sum, result["cost_total"].toDouble(), 1e-6);
}

TEST(BreakupCommand, PushSigmaAndScenarioTakeEffect)
{
    const auto figure = [](const char* key, const QStringList& flags) {
        return cliJson(QStringList{"breakup"} + flags)[key].toDouble();
    };
    EXPECT_LT(figure("fuel_kg", {"--push", "chme3", "--hump", "low"}),
              figure("fuel_kg", {"--push", "chme3"}));
    EXPECT_NE(figure("duration_s", {"--push", "tem2"}), figure("duration_s", {}));
    EXPECT_GT(figure("overspeed_couplings", {"--sigma", "0.8"}), 0);
    EXPECT_GT(figure("gap_length_m", {"--scenario", "winter-wind"}), figure("gap_length_m", {}));
}

TEST(BreakupCommand, ReadsAUsersTrainAndRefusesABadOne)
{
    const QJsonObject lone =
        cliJson({"breakup", "--train", scratchFile("one.txt", "1 3 700\nпв 4р 80 1.2\n")});
    EXPECT_EQ(lone["mass_t"], 80);
    EXPECT_TRUE(lone["min_interval_s"].isNull());
    EXPECT_TRUE(cliRefuses({"breakup", "--train", scratchFile("far.txt", "1 31 700\nпв 4р 80 1.2\n")},
                           {"far.txt", "line 1"}));
    EXPECT_TRUE(cliRefuses({"breakup", "--push", "horse"}, {"constant, chme3, tem2"}));
}

TEST(ShuntCommand, WorksThePublishedExample)
{
    const QJsonObject placing = cliJson({"shunt", "--train-wagons", "30", "--cut-wagons", "5", "--wagon",
                                         "covered", "--to-meeting", "400", "--to-stop", "200"});
    const std::array publishedS{22.2, 301.6, 7.2, 157.6, 44.2, 4.8, 22.2, 46.4, 22.2, 130.3};
    const QJsonArray operations = placing["operations"].toArray();
    ASSERT_EQ(operations.size(), publishedS.size());
    for (int at = 0; at < operations.size(); ++at)
        EXPECT_NEAR(operations[at]["seconds"].toDouble(), publishedS[at], 0.1);
    EXPECT_NEAR(placing["total_s"].toDouble(), 758.7, 0.1);
    EXPECT_EQ(cliJson({"shunt"}), placing);
}

TEST(ShuntCommand, ReachesEveryVariantAndTheOperatorsChoices)
{
    const auto variantOf = [](const QStringList& flags) {
        return cliJson(QStringList{"shunt"} + flags)["variant"].toInt();
    };
    EXPECT_EQ(variantOf({"--cut-wagons", "12", "--cover", "10"}), 2);
    EXPECT_EQ(variantOf({"--fenced", "0"}), 3);
    EXPECT_EQ(variantOf({"--fenced", "0", "--cut-wagons", "12", "--cover", "10"}), 4);
    EXPECT_EQ(variantOf({"--to-full-train", "50"}), 5);
    EXPECT_EQ(variantOf({"--to-full-train", "50", "--fenced", "0"}), 6);

    const auto totalS = [](const QStringList& flags) {
        return cliJson(QStringList{"shunt"} + flags)["total_s"].toDouble();
    };
    EXPECT_LT(totalS({"--push-kmh", "10"}), 758);
    EXPECT_LT(totalS({"--empty", "--to-stop", "800", "--stop-short"}),
              totalS({"--empty", "--to-stop", "800"}));
    const QStringList gaps{"--groups", "4,12", "--gaps", "300"};
    EXPECT_GT(totalS(gaps + QStringList{"--close-all-gaps"}), totalS(gaps));
    EXPECT_TRUE(
        cliRefuses({"shunt", "--train-wagons", "3", "--cut-wagons", "5"}, {"--cut-wagons", "1 to 3"}));
    EXPECT_TRUE(cliRefuses({"shunt", "--gaps", "10,20"}, {"--groups"}));
}

} // namespace
} // namespace hirka::test
