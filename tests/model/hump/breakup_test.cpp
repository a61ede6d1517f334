#include "model/hump/scene.h"
#include "tests/model/hump/published.h"

#include <cmath>
#include <gtest/gtest.h>

namespace hirka::test {
namespace {

Wagon loadedFor(int track, double w0 = 1.2)
{
    return {.grossT = 80, .w0 = w0, .track = track};
}

TEST(Breakup, ThePublishedTrainSeparatesAndCouplesSafely)
{
    std::vector<double> meansS;
    for (const double speedMps : {1.2, 1.5, 1.7}) {
        const BreakupTotals totals = breakUpPublished(exactEquipment(), {.release = {speedMps}}).totals;
        EXPECT_EQ(totals.cuts, 35);
        EXPECT_EQ(totals.wagons, 57);
        EXPECT_EQ(totals.massT, 3869);
        EXPECT_EQ(totals.misroutes, 0);
        EXPECT_EQ(totals.overspeedCouplings, 0);
        EXPECT_EQ(totals.entryOverspeeds + totals.catchUps + totals.squeezeOuts, 0);
        EXPECT_GE(totals.minIntervalS, 2.8);
        meansS.push_back(totals.meanIntervalS);
    }
    EXPECT_NEAR(1 - meansS[2] / meansS[0], 0.40, 0.10);
}

TEST(Breakup, TooFastAReleaseMisroutesACutAfterItsLeader)
{
    const BreakupResult result = breakUpPublished(exactEquipment(), {.release = {2.7, Hump::Low}});
    ASSERT_GT(result.totals.misroutes, 0);
    for (const SwitchInterval& interval : result.intervals) {
        if (interval.seconds < 1) {
            EXPECT_TRUE(result.cuts[interval.follower].misrouted);
            EXPECT_EQ(result.cuts[interval.follower].actualTrack, result.cuts[interval.leader].actualTrack);
        }
    }
    EXPECT_GT(result.totals.strayWagons, 0);
}

TEST(Breakup, ExitSpeedsScatterAboutTheChosenOnesBySigma)
{
    for (const double sigmaMps : {0.0, 0.1}) {
        Equipment equipment = exactEquipment();
        equipment.retarders.exitErrorMps = sigmaMps;
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            for (const CutResult& cut : breakUpPublished(equipment, {.release = {1.2}, .seed = seed}).cuts) {
                for (const BrakingPass& pass : cut.braking) {
                    if (pass.stage < 2)
                        continue;
                    sum += pass.exitMps - pass.wantedMps;
                    squares += std::pow(pass.exitMps - pass.wantedMps, 2);
                    ++count;
                }
            }
        }
        EXPECT_NEAR(sum / count, 0, 0.02);
        EXPECT_NEAR(std::sqrt(squares / count), sigmaMps, 0.02);
    }
}

TEST(Breakup, ACutThatCannotReachItsAimRollsUnbrakedAndLeavesAGap)
{
    const Equipment equipment = exactEquipment();
    SortingPark park(equipment.yard);
    stand(park, 1, 3, 700);
    const Wagon runner = designRunner(Runner::VeryPoor);
    const BreakupResult result = breakUp(equipment, makeTrain("", {runner}), park, {.release = {1.2}});

    const Route& route = equipment.yard.route(Hump::Main, 1);
    const Cut cut({&runner, 1}, equipment.stock);
    const double frontM = rollFreely(route, cut, {}, 1.2).runM + cut.overhangM - route.parkOriginM();
    EXPECT_EQ(result.totals.electricityKwh, 0);
    EXPECT_NEAR(result.park.track(1).wagons.back().frontM, frontM, 0.5);
    EXPECT_EQ(result.totals.gaps, 1);
    EXPECT_NEAR(result.totals.gapLengthM, 700 - frontM, 0.5);
}

TEST(Breakup, ACouplingSharesMomentumAndPushesTheWagonsOn)
{
    Equipment equipment = exactEquipment();
    equipment.stock.airCoefficient = 0;
    SortingPark park(equipment.yard);
    stand(park, 1, 1, 300);
    const BreakupResult result = breakUp(equipment, makeTrain("", {loadedFor(1)}), park, {});

    const double impactMps = result.cuts.front().couplingMps;
    EXPECT_NEAR(impactMps, 1.38, 0.01);
    const double slowing = 9.81 / (1 + 0.42 * 4 / 80) * (1.2 - 0.6) / 1000;
    EXPECT_NEAR(result.park.track(1).wagons.front().rearM() - 300, std::pow(impactMps / 2, 2) / (2 * slowing),
                0.01);
    EXPECT_TRUE(result.park.track(1).gaps().empty());
}

TEST(Breakup, AGoodRunnerCatchesAHeldCutAndTheyRollOnAsOne)
{
    const Equipment equipment = exactEquipment();
    BreakupOptions options{.release = {2.0}};
    options.control.modes.fill(ControlMode::Timed);
    options.control.plan.resize(1);
    options.control.plan[0][0] = {{{4, 10}, {4, 6}}};
    const BreakupResult result = breakUp(equipment, makeTrain("", {loadedFor(1), loadedFor(2, 0.5)}),
                                         SortingPark(equipment.yard), options);
    EXPECT_EQ(result.totals.catchUps, 1);
    EXPECT_EQ(result.cuts[1].fate, CutFate::CaughtUp);
    EXPECT_EQ(result.park.track(1).wagonCount(), 2);
    EXPECT_TRUE(result.park.track(1).gaps().empty());
}

TEST(Breakup, StageFourTakesTheRatedEnergyHeightAndItsAir)
{
    Equipment equipment = exactEquipment();
    equipment.stock.airCoefficient = 0;
    const Train train = makeTrain("", {{.grossT = 92, .w0 = 1}});
    BreakupOptions options;
    options.control.modes.fill(ControlMode::Timed);
    const BreakupResult free = breakUp(equipment, train, SortingPark(equipment.yard), options);
    options.control.plan.resize(1);
    options.control.plan[0][0][1] = {4, 60};
    const BreakupResult braked = breakUp(equipment, train, SortingPark(equipment.yard), options);

    const double lost =
        std::pow(free.cuts[0].braking[0].exitMps, 2) - std::pow(braked.cuts[0].braking[0].exitMps, 2);
    EXPECT_NEAR(lost / (2 * 9.81 / (1 + 0.42 * 4 / 92)), 1.2, 0.01);
    EXPECT_DOUBLE_EQ(braked.totals.electricityKwh, 0.214 * 6.5 * 0.10);
}

TEST(Breakup, ACommandActsAfterItsDelayAndChangesNothingBefore)
{
    const Equipment equipment = exactEquipment();
    const Train train = makeTrain("", {{.grossT = 24, .w0 = 1.5}});
    BreakupOptions options{.record = true};
    options.control.modes[0] = ControlMode::Manual;
    const BreakupResult idle = breakUp(equipment, train, SortingPark(equipment.yard), options);
    const double orderS = idle.cuts[0].braking[0].entryS + 1;
    options.control.commands = {{orderS, 0, 1, 2}, {orderS + 0.5, 0, 1, 0}};
    const BreakupResult worked = breakUp(equipment, train, SortingPark(equipment.yard), options);

    const auto speedAt = [](const BreakupResult& result, double timeS) {
        return motionAtTime(result.recording->groups[0].motion, timeS).speedMps;
    };
    EXPECT_NEAR(speedAt(worked, orderS + 0.79), speedAt(idle, orderS + 0.79), 1e-9);
    EXPECT_LT(speedAt(worked, orderS + 1.5), speedAt(idle, orderS + 1.5) - 0.3);
    EXPECT_NEAR(worked.cuts[0].braking[0].retarders[0].seconds, 0.5 + 1.0 - 0.8, 1e-9);
    EXPECT_EQ(worked.totals.squeezeOuts, 1);
    EXPECT_EQ(sceneAt(*worked.recording, equipment.yard, orderS + 1).retarders.size(), 2U);
}

TEST(Breakup, OtherPositionsMakeUpForAFailedOne)
{
    BreakupOptions options{.release = {1.2}};
    options.control.outages = {{.position = 2, .track = 13}};
    const BreakupResult result = breakUpPublished(exactEquipment(), options);
    for (const CutResult& cut : result.cuts) {
        if (cut.track == 13) {
            EXPECT_EQ(cut.braking[2].stage, 0);
            EXPECT_LT(cut.braking[2].entryMps, 3);
        }
    }
}

TEST(Breakup, ACutForAFullTrackIsDiverted)
{
    const Equipment equipment = exactEquipment();
    SortingPark park(equipment.yard);
    stand(park, 5, 60, 10);
    const BreakupResult result = breakUp(equipment, makeTrain("", {loadedFor(5)}), park, {});
    EXPECT_TRUE(result.cuts[0].diverted);
    EXPECT_EQ(result.park.track(5), park.track(5));
    EXPECT_EQ(result.park.wagonCount(), 61);
}

TEST(Breakup, WagonsThatAGaleStallsArePushedClear)
{
    const BreakupResult result = breakUpPublished(exactEquipment(), {.weather = {-20, 18, 20}});
    EXPECT_GT(result.totals.stalls, 0);
    EXPECT_GT(result.totals.shuntingS, 0);
    for (const SortingTrack& track : result.park.tracks)
        EXPECT_GE(track.freeM(), -kTouchingM);
}

TEST(Breakup, RefusesWhatCannotBeHumped)
{
    const Equipment equipment = exactEquipment();
    const SortingPark park(equipment.yard);
    EXPECT_THROW(breakUp(equipment, makeTrain("", {loadedFor(31)}), park, {}), InputError);
    EXPECT_THROW(breakUp(equipment, makeTrain("", {}), park, {}), InputError);
    EXPECT_THROW(breakUp(equipment, makeTrain("", {loadedFor(1)}), park, {.release = {2.8}}), InputError);
    EXPECT_THROW(breakUp(equipment, makeTrain("", {loadedFor(1, std::nan(""))}), park, {}), InputError);
}

TEST(SwitchTree, SplitsHalvesThenBundlesThenTracks)
{
    Yard yard = exactEquipment().yard;
    const SwitchTree tree(yard);
    EXPECT_EQ(tree.dividingPosition(15, 16), 0);
    EXPECT_EQ(tree.dividingPosition(8, 9), 1);
    EXPECT_EQ(tree.dividingPosition(4, 5), 2);
    EXPECT_EQ(tree.dividingPosition(1, 2), 4);
    EXPECT_EQ(tree.retarderBranch(0, 30), 16);
    EXPECT_EQ(tree.retarderBranch(1, 30), 23);
    EXPECT_EQ(evenBundles(30), yard.bundles);
    for (const int tracks : {2, 7, 24, 48, 96}) {
        yard.bundles = evenBundles(tracks);
        const SwitchTree other(yard);
        for (int track = 1; track <= tracks; ++track)
            EXPECT_EQ(other.retarderBranch(2, track), track);
    }
}

} // namespace
} // namespace hirka::test
