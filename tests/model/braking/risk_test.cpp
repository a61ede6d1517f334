#include "model/braking/risk.h"

#include <cmath>
#include <gtest/gtest.h>

namespace hirka {
namespace {

const RiskRecord kSeason{.cuts = 20000, .operatorIncidents = 6, .otherIncidents = 4};

ActionTables twoByTwo()
{
    return {.operators = {{Text::raw("drill"), 100, 50}, {Text::raw("school"), 500, 100}},
            .services = {{Text::raw("adjust"), 150, 50}, {Text::raw("rebuild"), 900, 75}}};
}

TEST(Risk, IsTheCostOfAnIncidentTimesItsProbability)
{
    const Risk risk = riskOf(kSeason);
    EXPECT_DOUBLE_EQ(risk.byOperator, 3);
    EXPECT_DOUBLE_EQ(risk.byOtherCauses, 2);
    EXPECT_DOUBLE_EQ(risk.total(), 5);
}

TEST(Risk, ChoosesTheCheapestPairThatMeetsTheAllowedLevel)
{
    const auto costFor = [](double allowed) { return chooseActions(kSeason, twoByTwo(), allowed).pair.cost; };
    EXPECT_EQ(costFor(5), 0);
    EXPECT_EQ(costFor(4), 100);
    EXPECT_EQ(costFor(2.5), 250);
    EXPECT_EQ(costFor(2.4), 500);
    EXPECT_EQ(costFor(0.5), 1400);
    EXPECT_TRUE(chooseActions(kSeason, twoByTwo(), 0.5).meetsAllowedRisk);
}

TEST(Risk, SaysSoWhenNoPairIsEnough)
{
    const ActionChoice choice = chooseActions(kSeason, twoByTwo(), 0.4);
    EXPECT_FALSE(choice.meetsAllowedRisk);
    EXPECT_DOUBLE_EQ(choice.pair.risk, 0.5);
    EXPECT_TRUE(choice.verdict.english().starts_with("No pair"));
    EXPECT_FALSE(chooseActions(kSeason, {}, 4).meetsAllowedRisk);
}

TEST(Risk, RefusesImpossibleCounts)
{
    EXPECT_THROW(riskOf({.cuts = 0}), InputError);
    EXPECT_THROW(riskOf({.cuts = 5, .operatorIncidents = 3, .otherIncidents = 3}), InputError);
    EXPECT_THROW(riskOf({.cuts = 5, .operatorIncidents = NAN}), InputError);
    EXPECT_THROW(chooseActions(kSeason, {.operators = {{.avoidedPercent = 120}}}, 1), InputError);
}

} // namespace
} // namespace hirka
