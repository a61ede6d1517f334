#include "model/base/statistics.h"
#include "model/hump/scene.h"
#include "tests/model/hump/working.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

std::vector<YardChange> retarderChanges(const BreakupResult& result, double untilS)
{
    std::vector<YardChange> changes;
    for (const YardChange& change : result.recording->changes) {
        if (change.kind == YardChange::Kind::Retarder && change.timeS < untilS)
            changes.push_back(change);
    }
    return changes;
}

bool sameChanges(const std::vector<YardChange>& one, const std::vector<YardChange>& other)
{
    const auto parts = [](const YardChange& change) {
        return std::tie(change.timeS, change.position, change.index, change.track, change.value);
    };
    return std::equal(one.begin(), one.end(), other.begin(), other.end(),
                      [&](const YardChange& a, const YardChange& b) { return parts(a) == parts(b); });
}

TEST(Instruments, TheExitErrorAtPosition2IsLikeTheTulsaLogsAndWorseForLightCuts)
{
    RunningMean all;
    RunningMean light;
    RunningMean heavy;
    int beyondHalf = 0;
    for (std::uint64_t seed = 1; seed <= 120; ++seed) {
        for (const CutResult& cut : WorkingTrain(seed).run({1.1}).cuts) {
            const BrakingPass& pass = cut.braking[1];
            if (pass.stage == 0)
                continue;
            const double errorMps = pass.exitMps - pass.wantedMps;
            all.add(errorMps);
            (cut.massT / cut.wagons < 40 ? light : heavy).add(errorMps);
            beyondHalf += std::abs(errorMps) > 0.5 ? 1 : 0;
        }
    }
    ASSERT_GT(all.count(), 2000);
    EXPECT_GE(all.sigma(), 0.10);
    EXPECT_LE(all.sigma(), 0.25);
    EXPECT_GT(light.sigma(), heavy.sigma());
    EXPECT_GT(beyondHalf, 0);
    EXPECT_LT(beyondHalf, 0.026 * all.count());
}

TEST(Instruments, WithNoErrorsOfTheirOwnBringCutsNearTheWantedSpeed)
{
    Equipment exact = working();
    exact.instruments.radarErrorMps = exact.retarders.forceSpread = exact.retarders.delaySpreadS = 0;
    RunningMean errorMps;
    for (const CutResult& cut : breakUpPublished(exact, {.release = {1.1}}).cuts) {
        if (cut.braking[1].stage > 0)
            errorMps.add(std::abs(cut.braking[1].exitMps - cut.braking[1].wantedMps));
        // The radars tell w0 exactly, but for the steps in which the way is reckoned.
        EXPECT_NEAR(cut.measuredW0.value_or(-1), cut.w0, 0.05 * cut.w0);
    }
    ASSERT_GT(errorMps.count(), 35 / 2);
    EXPECT_LT(errorMps.mean(), 0.05);
}

TEST(Instruments, ATrueW0ChangesNoCommandBeforeARadarHasMetItsCut)
{
    constexpr int kCut = 20;
    Equipment equipment = working();
    // A driver would feel the wagon in his train, and the train's speed is an instrument too.
    equipment.pushing.traction = false;
    Train train = publishedTrain();
    const SortingPark park = parkForAimPoints(train, equipment.yard, equipment.stock);
    const BreakupOptions options{.release = {1.6}, .record = true};
    const BreakupResult usual = breakUp(equipment, train, park, options);
    train.wagons[train.cuts[kCut].firstWagon].w0 = 6;
    const BreakupResult stiff = breakUp(equipment, train, park, options);

    const double noticedS = std::min(usual.cuts[kCut].braking[0].entryS, stiff.cuts[kCut].braking[0].entryS);
    ASSERT_GT(retarderChanges(usual, noticedS).size(), 100U);
    EXPECT_TRUE(sameChanges(retarderChanges(usual, noticedS), retarderChanges(stiff, noticedS)));
    EXPECT_EQ(usual.cuts[kCut].braking[0].wantedMps, stiff.cuts[kCut].braking[0].wantedMps);
    EXPECT_FALSE(sameChanges(retarderChanges(usual, noticedS + 100), retarderChanges(stiff, noticedS + 100)));

    // The thesis's control does know, which shows that this test can tell.
    equipment.instruments.inUse = false;
    EXPECT_NE(breakUp(equipment, publishedTrain(), park, options).cuts[kCut].braking[0].wantedMps,
              breakUp(equipment, train, park, options).cuts[kCut].braking[0].wantedMps);
}

TEST(Instruments, ACutThatEntersARetarderWhichIsStillClosedIsBrakedByIt)
{
    Equipment equipment = working();
    equipment.retarders.releaseS = 5;
    const BreakupResult result = breakUpPublished(equipment, {.release = {2.2}, .record = true});
    const SwitchTree tree(equipment.yard);
    int caught = 0;
    for (const CutResult& cut : result.cuts) {
        const BrakingPass& pass = cut.braking[0];
        for (const SceneRetarder& closed :
             sceneAt(*result.recording, equipment.yard, pass.entryS).retarders) {
            if (closed.position != 0 || closed.index != 0 ||
                tree.retarderBranch(0, closed.track) != tree.retarderBranch(0, cut.actualTrack))
                continue;
            ++caught;
            EXPECT_GE(pass.retarders[0].stage, closed.stage);
            EXPECT_GT(pass.retarders[0].seconds, 0);
        }
    }
    EXPECT_GT(caught, 0);
}

TEST(Instruments, WornRetardersTakeTheirShareOfTheEnergy)
{
    Equipment equipment = exactEquipment();
    const Train train = trainOfCuts({1});
    const auto takenM = [&](std::vector<RetarderOutage> outages) {
        BreakupOptions options{.control = {.modes = {ControlMode::Manual},
                                           .commands = {{0, 0, 1, 1}},
                                           .outages = std::move(outages)}};
        const double exitMps = breakUpIntoEmptyPark(equipment, train, options).cuts[0].braking[0].exitMps;
        return -exitMps * exitMps;
    };
    const double none = takenM({{0, 1}});
    EXPECT_NEAR((takenM({{.position = 0, .track = 1, .forceShare = 0.6}}) - none) / (takenM({}) - none), 0.6,
                0.005);
}

TEST(Instruments, ControlMakesUpForWearByHoldingLonger)
{
    const auto meanOver = [](std::vector<RetarderOutage> outages, auto measure) {
        RunningMean mean;
        for (const CutResult& cut :
             breakUpPublished(working(), {.release = {1.1}, .control = {.outages = std::move(outages)}})
                 .cuts) {
            if (cut.track <= 15 && cut.braking[0].stage > 0)
                mean.add(measure(cut.braking[0]));
        }
        return mean.mean();
    };
    const std::vector<RetarderOutage> worn{{.position = 0, .track = 1, .forceShare = 0.5}};
    const auto heldS = [](const BrakingPass& pass) {
        return pass.retarders[0].seconds + pass.retarders[1].seconds;
    };
    const auto errorMps = [](const BrakingPass& pass) { return pass.exitMps - pass.wantedMps; };
    EXPECT_GT(meanOver(worn, heldS), meanOver({}, heldS));
    EXPECT_GT(meanOver(worn, errorMps), meanOver({}, errorMps) + 0.05);
}

TEST(Instruments, AimLowerAsAHardCouplingGetsDearer)
{
    const auto wantedMps = [](AimPrices prices) {
        return breakUpIntoEmptyPark(working(), trainOfCuts({1}), {.prices = prices})
            .cuts[0]
            .braking[2]
            .wantedMps;
    };
    EXPECT_LT(wantedMps({.gapM = 0.2, .impact = 50}), wantedMps({}) - 0.3);
    // However dear a gap is, control never aims above the allowed coupling speed.
    EXPECT_EQ(wantedMps({.gapM = 10, .impact = 0.48}), wantedMps({.gapM = 1000, .impact = 0.48}));
}

TEST(PlainBearings, RaiseADrawnW0AndLeaveAGivenOne)
{
    Train train = makeTrain("", {{.grossT = 40}, {.grossT = 40, .w0 = 1.0}});
    const Train onRollers = withDrawnResistances(train, working().stock, 1, 0);
    train.wagons[0].plainBearings = train.wagons[1].plainBearings = true;
    const Train onPlain = withDrawnResistances(train, working().stock, 1, 0);
    EXPECT_NEAR(onPlain.wagons[0].w0.value_or(0) - onRollers.wagons[0].w0.value_or(0), 2.1, 1e-12);
    EXPECT_EQ(onPlain.wagons[1].w0, 1.0);
    EXPECT_EQ(withDrawnResistances(train, Stock(), 1, 0).wagons[0].w0, onRollers.wagons[0].w0);
}

} // namespace
} // namespace hirka::test
