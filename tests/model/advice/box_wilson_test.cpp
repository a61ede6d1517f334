#include "model/advice/box_wilson.h"
#include "model/base/random.h"

#include <cmath>
#include <gtest/gtest.h>

namespace hirka {
namespace {

/// A bowl around `least`, on days that differ much from each other and a little from trial to trial.
TableCosts bowl(const Factors& least, const Factors& weights)
{
    return [=, random = Random(1, Purpose::Study)](const std::vector<Factors>& tables) mutable {
        std::vector<std::vector<double>> costs;
        for (const Factors& table : tables) {
            double cost = 0;
            for (int factor = 0; factor < kFactors; ++factor)
                cost += weights[factor] * std::pow(table[factor] - least[factor], 2);
            costs.emplace_back();
            for (int day = 0; day < 6; ++day)
                costs.back().push_back(cost + 5000 + 1000 * day + random.normal());
        }
        return costs;
    };
}

} // namespace

TEST(BoxWilson, FindsTheBottomOfABowl)
{
    const Factors least{1.6, 1.9, 2.0, 2.2};
    const BoxWilson study = boxWilson({}, bowl(least, {4000, 1000, 4000, 4000}));
    EXPECT_EQ(study.factorial.size(), 16U);
    EXPECT_EQ(study.factorial.front().speedsMps, (Factors{1.0, 1.2, 1.7, 2.0}));
    // The slope at the centre, times the step.
    EXPECT_NEAR(study.firstOrder.terms[1].coefficient, 2 * 4000 * -0.5 * 0.1, 0.5);
    EXPECT_EQ(study.stopReason.english(), "The cost began to rise.");
    EXPECT_GT(study.secondOrder.rSquared, 0.999);
    for (int factor = 0; factor < kFactors; ++factor)
        EXPECT_NEAR(study.optimumMps[factor], least[factor], 0.03);
}

TEST(BoxWilson, TellsFactorsThatMatterFromThoseThatDoNot)
{
    const BoxWilson study = boxWilson({}, bowl({1.3, 1.5, 2, 2}, {100, 100, 0, 0}));
    for (int factor = 0; factor < kFactors; ++factor) {
        EXPECT_EQ(study.firstOrder.terms[factor + 1].significant, factor < 2);
        EXPECT_EQ(study.descentStepMps[factor] > 0, factor < 2);
    }
}

TEST(BoxWilson, KeepsWithinTheLimitsOfSpeed)
{
    const BoxWilson study = boxWilson({}, bowl({9, 9, 9, 9}, {400, 100, 400, 400}));
    EXPECT_EQ(study.optimumMps, (Factors{2.7, 2.7, 2.7, 2.7}));
    EXPECT_THROW(boxWilson({.centreMps = {0.8, 1, 2, 2}}, {}), InputError);
}

} // namespace hirka
