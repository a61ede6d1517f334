#include "model/files/fuel_file.h"
#include "model/lab/fuel_check.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cmath>
#include <numeric>

namespace hirka {
namespace {

TEST(FuelCheck, OnlyMethodFourAgreesWithTheSeventeenTrains)
{
    const FuelCheck check = checkFuel(publishedFuelMeasurements());
    const std::array<double, 5> rankSums{0, 0, 130, 37, 86};
    ASSERT_EQ(check.models.size(), 6);
    for (std::size_t model = 0; model < rankSums.size(); ++model) {
        EXPECT_EQ(check.models[model].test.positiveRankSum, rankSums[model]) << check.models[model].key;
        EXPECT_EQ(check.models[model].test.agrees(), model >= 3) << check.models[model].key;
    }
    EXPECT_EQ(fuelVerdict(check.models[0]).english(), "too high");
    EXPECT_EQ(fuelVerdict(check.models[2]).english(), "too low");
    EXPECT_NEAR(check.measuredKg, 110.5, 0.05);
    EXPECT_NEAR(check.models[4].totalKg, 110.7, 0.05);
}

TEST(FuelCheck, TheFitFindsThePublishedCoefficient)
{
    const FuelCheck check = checkFuel(publishedFuelMeasurements());
    EXPECT_NEAR(check.kgPerTkm.value().mean, 0.85, 0.005);
    EXPECT_NEAR(check.models.back().totalKg, check.measuredKg, 1e-9);
}

TEST(FuelCheck, TheIntervalOfTheFitFollowsItsClosedForm)
{
    // k = 5/5; the residuals ±1 give a variance of (1/1 + 1/4) / 1 / 5; t = 12.706 for one degree of freedom.
    const Estimate fitted = checkFuel(std::vector{2.0, 3.0}, std::vector{1.0, 4.0}, {}).kgPerTkm.value();
    EXPECT_DOUBLE_EQ(fitted.mean, 1);
    EXPECT_NEAR(fitted.halfWidth, 12.706 * 0.5, 1e-3);
}

TEST(FuelCheck, FewTrainsGiveNoVerdictAndNoWorkGivesNoFit)
{
    const FuelCheck check = checkFuel(std::vector{1.0, 2.0}, {}, {{.key = "mine_kg", .kg = {9, 9}}});
    EXPECT_FALSE(check.kgPerTkm);
    EXPECT_EQ(fuelVerdict(check.models.at(0)).english(), "too few trains to tell");
}

TEST(SignedRank, TiesShareRanksAndEqualPairsAreLeftOut)
{
    const SignedRankTest test =
        signedRankTest(std::vector{0.3, 1.1, 5.0, 2.0}, std::vector{0.1, 1.3, 5.0, 1.0});
    EXPECT_EQ(test.pairs, 3);
    EXPECT_EQ(test.positiveRankSum, 1.5 + 3);
}

TEST(SignedRank, ManyPairsFollowTheNormalLaw)
{
    std::vector<double> differences(150);
    for (int rank = 1; rank <= 150; ++rank)
        differences[rank - 1] = rank <= 96 ? rank : -rank;
    const SignedRankTest test = signedRankTest(differences, std::vector<double>(150));
    EXPECT_NEAR(test.z, (96 * 97 / 2.0 - 150 * 151 / 4.0) / std::sqrt(150 * 151 * 301 / 24.0), 1e-12);
    EXPECT_NEAR(test.pValue, 0.059, 0.001);
}

RC_GTEST_PROP(SignedRank, TheExactChanceIsThatOfAllPatternsOfSigns, ())
{
    const int pairs = *rc::gen::inRange(1, 11);
    const auto differencesOf = [pairs](int signs) {
        std::vector<double> differences(pairs);
        for (int pair = 0; pair < pairs; ++pair)
            differences[pair] = (signs >> pair & 1) != 0 ? pair + 1 : -pair - 1;
        return differences;
    };
    const auto imbalanceOf = [&](int signs) {
        const std::vector<double> differences = differencesOf(signs);
        return std::abs(std::accumulate(differences.begin(), differences.end(), 0.0));
    };
    const int seen = *rc::gen::inRange(0, 1 << pairs);
    double chance = 0;
    for (int signs = 0; signs < 1 << pairs; ++signs)
        chance += imbalanceOf(signs) >= imbalanceOf(seen) ? 1.0 / (1 << pairs) : 0;
    RC_ASSERT(signedRankTest(differencesOf(seen), std::vector<double>(pairs)).pValue == chance);
}

} // namespace
} // namespace hirka
