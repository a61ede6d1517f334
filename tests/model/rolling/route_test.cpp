#include "model/files/built_in.h"

#include <cmath>
#include <gtest/gtest.h>

namespace hirka {
namespace {

TEST(Route, PublishedHumpsHaveThePublishedGeometry)
{
    const Route& main = *publishedRoute(Hump::Main);
    const Route& low = *publishedRoute(Hump::Low);
    EXPECT_NEAR(main.heightM(), 3.820, 0.002);
    EXPECT_NEAR(low.heightM(), 3.520, 0.002);
    EXPECT_NEAR(main.switches().front().fromM, 34.01, 0.005);
    EXPECT_NEAR(low.switches().front().fromM, 30.96, 0.005);
    EXPECT_NEAR(main.designPointM(), 400.62, 0.005);
    EXPECT_NEAR(low.designPointM(), 397.57, 0.005);
    EXPECT_NEAR(main.concavity(), 0.58, 0.005);
    ASSERT_EQ(main.switches().size(), 5U);
    for (const Span& circuit : main.switches())
        EXPECT_NEAR(circuit.lengthM(), 11.38, 1e-9);
    EXPECT_EQ(main.brakingPositions().back().retarders.size(), 3U);
}

TEST(Profile, GradientChangesLinearlyAcrossAVerticalCurve)
{
    const Profile profile(0, {{100, 40, 250}});
    EXPECT_DOUBLE_EQ(profile.tangentM(0), 5);
    EXPECT_DOUBLE_EQ(profile.gradientPermille(95), 0);
    EXPECT_DOUBLE_EQ(profile.gradientPermille(102.5), 30);
    EXPECT_NEAR(profile.dropM(100), 5.0 * 5 / (2 * 250), 1e-12);
    EXPECT_NEAR(profile.dropM(200), 4, 1e-12);
}

TEST(Route, ACrossingResistsTheSameInOneRowOrTwo)
{
    const Route whole({{8, RouteRow::kCrossing, "TH", 10}, {100}});
    const Route parted({{3, RouteRow::kCrossing, "TH", 10}, {5, RouteRow::kCrossing}, {100}});
    EXPECT_DOUBLE_EQ(whole.planResistanceFactor(0), 0.56 / 8);
    EXPECT_DOUBLE_EQ(parted.planResistanceFactor(1), 0.56 / 8);
}

TEST(Route, EachFaultNamesItsRow)
{
    const auto faultAt = [](int row, const auto& spoil, const std::string& words) {
        std::vector<RouteRow> rows = publishedRoute(Hump::Main)->rows();
        spoil(rows[row]);
        try {
            ADD_FAILURE() << "accepted at a height of " << Route(rows).heightM();
        } catch (const InputError& error) {
            EXPECT_NE(std::string(error.what()).find(words), std::string::npos) << error.what();
            return error.faults().front().line;
        }
        return 0;
    };
    EXPECT_EQ(faultAt(
                  3, [](RouteRow& row) { row.lengthM = std::nan(""); }, "m long"),
              4);
    EXPECT_EQ(faultAt(
                  3, [](RouteRow& row) { row.code = 5; }, "code 5"),
              4);
    EXPECT_EQ(faultAt(
                  19, [](RouteRow& row) { row.marker = "XX"; }, "XX"),
              20);
    EXPECT_EQ(faultAt(
                  19, [](RouteRow& row) { row.marker = "TH"; }, "second time"),
              20);
    EXPECT_EQ(faultAt(
                  13, [](RouteRow& row) { row.profileValue = 470; }, "470"),
              14);
    EXPECT_GT(faultAt(
                  12, [](RouteRow& row) { row.marker.clear(); }, "no crest"),
              0);
}

} // namespace
} // namespace hirka
