#include "tests/app/support/run_cli.h"

namespace hirka::test {
namespace {

TEST(FuelCommand, TestsThePublishedTrainsByDefault)
{
    const QJsonObject report = cliJson({"fuel"});
    const QJsonArray models = report["models"].toArray();
    const std::array<double, 5> rankSums{0, 0, 130, 37, 86};
    EXPECT_EQ(report["trains"].toInt(), 17);
    for (int model = 0; model < std::ssize(rankSums); ++model) {
        EXPECT_EQ(models[model][u"t_plus"].toDouble(-1), rankSums[model]);
        EXPECT_EQ(models[model][u"agrees"].toBool(), model >= 3);
    }
}

TEST(FuelCommand, FitsAUsersOwnTrains)
{
    const QJsonObject report =
        cliJson({"fuel", scratchFile("own.csv", "measured_fuel_kg,work_tkm\n2,2\n7,8\n")});
    EXPECT_DOUBLE_EQ(report["kg_per_tkm"].toDouble(), 0.9);
    EXPECT_TRUE(report["models"][0][u"agrees"].isNull());
}

TEST(FuelCommand, NamesTheLineOfABadValue)
{
    EXPECT_TRUE(cliRefuses({"fuel", scratchFile("bad.csv", "measured_fuel_kg,work_tkm\n2,2\nlots,8\n")},
                           {"bad.csv", "line 3", "lots"}));
}

TEST(StudyCommand, SetsThePublishedFiguresBesideOurs)
{
    const QJsonObject report = cliJson({"study", "--trains", "1", "--sigma", "0"});
    EXPECT_EQ(report["intervals"].toArray().size(), 12);
    EXPECT_EQ(report["intervals"][0][u"published_mean_s"].toDouble(), 13.028);
    EXPECT_GT(report["intervals"][0][u"mean_s"].toDouble(), report["intervals"][2][u"mean_s"].toDouble());
    EXPECT_EQ(report["gaps"][3][u"published_per_20_trains"].toDouble(), 108);
    EXPECT_TRUE(report["gaps"][6][u"published_per_20_trains"].isNull());
    EXPECT_TRUE(cliRefuses({"study", "--trains", "0"}, {"--trains"}));
}

} // namespace
} // namespace hirka::test
