#include "model/base/random.h"
#include "model/design/elements.h"
#include "model/design/profile_edit.h"
#include "model/design/route_rows.h"
#include "model/design/runners.h"
#include "model/files/route_file.h"
#include "tests/model/design/published.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

constexpr int kFirst = 5; ///< the element of 47.3 ‰

/// The integral of the resistance of switches and curves.
double planWork(const Route& route)
{
    double sum = 0;
    for (int row = 0; row < std::ssize(route.rows()); ++row)
        sum += route.planResistanceFactor(row) * route.rows()[row].lengthM;
    return sum;
}

void expectSamePlan(const Route& route, const Route& original)
{
    EXPECT_NEAR(route.startM(), original.startM(), 1e-6);
    EXPECT_NEAR(route.endM(), original.endM(), 1e-6);
    EXPECT_NEAR(planWork(route), planWork(original), 1e-6);
    const std::vector<DividingElement> elements = dividingElements(route);
    const std::vector<DividingElement> originals = dividingElements(original);
    ASSERT_EQ(elements.size(), originals.size());
    for (std::size_t index = 0; index < elements.size(); ++index) {
        EXPECT_NEAR(elements[index].circuit.fromM, originals[index].circuit.fromM, 1e-6);
        EXPECT_NEAR(elements[index].circuit.toM, originals[index].circuit.toM, 1e-6);
    }
    for (int position = 0; position < 3; ++position)
        EXPECT_NEAR(retarderSpan(route.brakingPositions()[position]).lengthM(),
                    retarderSpan(original.brakingPositions()[position]).lengthM(), 1e-6);
}

TEST(Elements, OfThePublishedHumpAreThoseOfTheThesis)
{
    EXPECT_EQ(firstElement(mainHump().profile()), kFirst);
    EXPECT_EQ(descentGradients(mainHump()), (std::vector{47.3, 22.3, 15.0, 7.93, 2.0, 0.6}));
    EXPECT_NEAR(firstStraight(mainHump()).lengthM(), 20.31, 0.005);
    const std::vector<ProfileElement> elements = profileElements(mainHump());
    EXPECT_NEAR(elements[kFirst + 1].dropM, 0.0473 * 29.35, 1e-4);
    EXPECT_EQ(elements[kFirst - 1].zone, Zone::Approach);
    EXPECT_EQ(elements[kFirst + 1].zone, Zone::SpeedSection);
    EXPECT_EQ(elements[kFirst + 2].zone, Zone::FirstBraking);
    EXPECT_EQ(elements[kFirst + 3].zone, Zone::SecondBraking);
    EXPECT_EQ(elements[kFirst + 4].zone, Zone::SwitchZone);
    EXPECT_EQ(elements[kFirst + 5].zone, Zone::SortingTrack);
}

TEST(Editing, AGradientChangesOneNumberAndTheHeightByItsLength)
{
    const Route edited = withGradient(mainHump(), kFirst + 2, 13);
    EXPECT_NEAR(edited.heightM(), mainHump().heightM() - 0.002 * 39.43, 1e-6);
    EXPECT_EQ(withGradient(edited, kFirst + 2, 15), mainHump());
}

TEST(Editing, TheSummitStaysAtTheCrest)
{
    const Route edited = withGradient(mainHump(), kFirst, 40);
    EXPECT_NEAR(edited.profile().breaks()[kFirst].atM, 5, 1e-6);
    EXPECT_NEAR(edited.profile().gradientPermille(0), 0, 1e-6);
    expectSamePlan(edited, mainHump());
}

TEST(Editing, ADraggedPointLandsWhereItWasPut)
{
    for (const int index : {kFirst - 2, kFirst + 1, kFirst + 2, kFirst + 4}) {
        const ProfileElement was = profileElements(mainHump())[index];
        const Route edited =
            withPointAt(mainHump(), index, was.span.fromM - 2, was.dropM - 0.05, DragMode::Carry);
        EXPECT_NEAR(profileElements(edited)[index].span.fromM, was.span.fromM - 2, 1e-6);
        EXPECT_NEAR(profileElements(edited)[index].dropM, was.dropM - 0.05, 0.001) << index;
    }
    EXPECT_NEAR(withPointAt(mainHump(), kFirst + 2, 70, 2.0, DragMode::KeepOthers).heightM(),
                mainHump().heightM(), 0.001);
}

TEST(Editing, NoRunOfEditsHarmsThePlanOrIsLostInAFile)
{
    Random random(1, Purpose::Study);
    Route route = mainHump();
    int made = 0;
    for (int edit = 0; edit < 300; ++edit) {
        const int index = kFirst + 1 + random.below(3);
        const double atM = std::round(random.uniform(20, 340) * 100) / 100;
        try {
            const bool crowded = route.profile().breaks().size() > mainHump().profile().breaks().size();
            route = edit % 3 != 0 ? withBreakAt(route, index, atM)
                    : crowded     ? withoutBreak(route, index)
                                  : withBreakAdded(route, atM);
            ++made;
        } catch (const InputError&) {
            continue;
        }
        expectSamePlan(route, mainHump());
    }
    EXPECT_GT(made, 100);
    EXPECT_LT(route.rows().size(), mainHump().rows().size() + 15);
    EXPECT_EQ(parseRoute({routeText(route.rows()), "edited.hump"}), route);
}

TEST(Editing, AddingAndRemovingABreakKeepsTheHeight)
{
    const Route split = withBreakAdded(mainHump(), 150);
    EXPECT_NEAR(split.heightM(), mainHump().heightM(), 1e-9);
    EXPECT_EQ(withoutBreak(split, kFirst + 4), mainHump());
    EXPECT_NEAR(withoutBreak(mainHump(), kFirst + 3).heightM(), mainHump().heightM(), 0.001);
}

TEST(Editing, ImpossibleBreaksAreRefused)
{
    EXPECT_THROW(withBreakAt(mainHump(), kFirst + 2, 90), InputError);
    EXPECT_NEAR(nearestRowBorderM(mainHump(), 85), 82.87, 1e-6);
    EXPECT_THROW(withBreakAt(mainHump(), kFirst + 2, 150), InputError);
    EXPECT_THROW(withBreakAdded(mainHump(), 9000), InputError);
    EXPECT_THROW(withBreakAdded(mainHump(), 72.39), InputError);
}

TEST(Editing, ARemovedRowHandsOnItsProfileValue)
{
    const Route edited(withoutRow(mainHump().rows(), 13));
    EXPECT_EQ(descentGradients(edited), descentGradients(mainHump()));
    EXPECT_NEAR(edited.designPointM(), mainHump().designPointM() - 13.84, 1e-6);
}

TEST(Checklist, ThePublishedHumpKeepsEveryRule)
{
    EXPECT_EQ(brokenRules(mainHump()), std::vector<std::string>{});
    EXPECT_NEAR(checkOf(Rule::Reach, mainHump()).value, 426, 3);
}

TEST(Checklist, ABreachIsPlacedWhereItIs)
{
    const RuleCheck gentle = checkOf(Rule::FirstBraking, withGradient(mainHump(), kFirst + 2, 11));
    ASSERT_EQ(gentle.breaches.size(), 1U);
    EXPECT_NEAR(gentle.breaches[0].fromM, 82.87, 1e-6);
    EXPECT_NEAR(gentle.breaches[0].toM, 108.82, 1e-6);
    EXPECT_EQ(describe(gentle).english(), "11.00 < 12 ‰");

    const RuleCheck sharp = checkOf(Rule::GradientChange, withGradient(mainHump(), kFirst + 1, 20));
    ASSERT_EQ(sharp.breaches.size(), 1U);
    EXPECT_NEAR((sharp.breaches[0].fromM + sharp.breaches[0].toM) / 2, 35.26, 1e-6);

    const RuleCheck reach = checkOf(Rule::Reach, mainHump(), {.weather = {.windMps = 7, .windAngleDeg = 30}});
    ASSERT_EQ(reach.breaches.size(), 1U);
    EXPECT_NEAR(reach.breaches[0].fromM, 362, 3);
}

TEST(Checklist, EachRuleCanBeBroken)
{
    EXPECT_FALSE(checkOf(Rule::FirstGradient, withGradient(mainHump(), kFirst, 51)).met());
    EXPECT_FALSE(checkOf(Rule::FirstStraight, withBreakAt(mainHump(), kFirst + 1, 33)).met());
    EXPECT_FALSE(checkOf(Rule::NeverSteeper, withGradient(mainHump(), kFirst + 3, 16)).met());
    EXPECT_FALSE(checkOf(Rule::Intermediate, withGradient(mainHump(), kFirst + 3, 6)).met());
    EXPECT_FALSE(checkOf(Rule::SecondBraking, withGradient(mainHump(), kFirst + 3, 6)).met());
    EXPECT_FALSE(checkOf(Rule::VerticalRadius, withRadius(mainHump(), kFirst + 1, 200)).met());
    EXPECT_FALSE(checkOf(Rule::CurvesApart, withBreakAt(mainHump(), kFirst + 1, 12)).met());
    EXPECT_FALSE(checkOf(Rule::CurvesOffRetarders, withBreakAt(mainHump(), kFirst + 2, 82.5)).met());
    EXPECT_FALSE(checkOf(Rule::EntrySpeed, withGradient(mainHump(), kFirst + 1, 40)).met());
    EXPECT_FALSE(checkOf(Rule::BrakingPower, withGradient(mainHump(), kFirst + 3, 25)).met());
    EXPECT_FALSE(checkOf(Rule::Separation, mainHump(), {.topReleaseMps = 2.7}).met());
    EXPECT_EQ(brokenRules(mainHump(), {.norms = {.firstBrakingPermille = 16}}),
              std::vector<std::string>{"first_braking"});
}

TEST(Runners, OfOneKindKeepTheIntervalOfTheCrestLessTheirTimeOnTheSwitch)
{
    const DesignBrief brief{.runners = {.grossT = {50, 50, 50, 50}, .w0 = {1, 1, 1, 1}}};
    const RunnerInterval first = runnerIntervals(mainHump(), brief).front();
    const Roll roll = rollRunner(mainHump(), brief, Runner::Good, brief.topReleaseMps);
    const auto timeAt = [&](double atM) {
        return motionAtPlace(roll.motion, atM).value_or(MotionPoint{}).timeS;
    };
    const double expectedS = 13.92 / brief.topReleaseMps - (timeAt(34.01 + 11.38 + 10.5) - timeAt(34.01));
    EXPECT_NEAR(first.poorFirstS.value_or(0), expectedS, 1e-6);
    EXPECT_NEAR(first.goodFirstS.value_or(0), expectedS, 1e-6);
}

} // namespace
} // namespace hirka::test
