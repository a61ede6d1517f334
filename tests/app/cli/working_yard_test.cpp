#include "tests/app/support/run_cli.h"

namespace hirka::test {
namespace {

QJsonObject workingBreakup(const QStringList& flags)
{
    return cliJson(QStringList{"breakup", "--scenario", "working-yard"} + flags);
}

TEST(WorkingYard, ASpeedThatBreaksARuleIsPlayedAndCounted)
{
    const QJsonObject slow = workingBreakup({"--speed", "1.1"});
    const QJsonObject fast = workingBreakup({"--speed", "2.7"});
    for (const char* const key : {"violations", "close_calls", "missed_uncouplings"}) {
        EXPECT_EQ(slow[key], QJsonValue(0)) << key;
        EXPECT_GT(fast[key].toInt(), 0) << key;
    }
    const QJsonObject shift = cliJson({"shift", "--speed", "2.7", "--hours", "2"});
    EXPECT_GT(shift["violations"].toInt(), 0);
    EXPECT_GT(shift["missed_uncouplings"].toInt(), 0);
    EXPECT_EQ(cliJson({"shift"})["violations"], QJsonValue(0));
}

TEST(WorkingYard, TheWantedSpeedIsNullWhereACutWasNotBraked)
{
    int braked = 0;
    int unbraked = 0;
    for (const QJsonValue cut : workingBreakup({"--speed", "1.1", "--wind", "8"})["cut_results"].toArray()) {
        (cut["wanted_2_mps"].isNull() ? unbraked : braked) += 1;
        EXPECT_NEAR(cut["wanted_2_mps"].toDouble(cut["exit_2_mps"].toDouble()), cut["exit_2_mps"].toDouble(),
                    1);
    }
    EXPECT_GT(braked, 0);
    EXPECT_GT(unbraked, 0);
}

TEST(WorkingYard, TakesAProgrammeGivenAdvisedOrSteady)
{
    const QJsonArray cuts =
        workingBreakup({"--cuts", "3", "--programme", "2,1.2,0.9"})["cut_results"].toArray();
    ASSERT_EQ(cuts.size(), 3);
    EXPECT_EQ(cuts[1]["ordered_mps"].toDouble(), 1.2);
    const QJsonObject advised = workingBreakup({"--programme", "advised"});
    const QJsonObject steady = workingBreakup({"--programme", "steady"});
    EXPECT_EQ(steady["speed_mps"].toDouble(), 1.65);
    EXPECT_LT(advised["first_to_last_s"].toDouble(), steady["first_to_last_s"].toDouble());
    EXPECT_EQ(advised["violations"], QJsonValue(0));
    EXPECT_TRUE(cliRefuses({"breakup", "--programme", "1.2,1.3"}, {"2 speeds", "35 cuts"}));
    EXPECT_TRUE(cliRefuses({"breakup", "--programme", "fast"}, {"--programme", "fast"}));
}

} // namespace
} // namespace hirka::test
