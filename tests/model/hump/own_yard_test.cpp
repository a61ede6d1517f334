#include "model/rolling/dynamics.h"
#include "tests/model/hump/working.h"
#include "tests/support/own_yards.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

std::string firstFault(const Yard& yard)
{
    const std::vector<Fault> faults = yard.faults();
    return faults.empty() ? "" : faults.front().key + ": " + faults.front().cause.english();
}

TEST(OwnYard, ALadderPartsEachTrackAtItsOwnSwitch)
{
    Yard yard = working().yard;
    makeLadder(yard);
    ASSERT_EQ(firstFault(yard), "");
    const SwitchTree tree(yard);
    for (int track = 1; track < 6; ++track) {
        for (int other = track + 1; other <= 6; ++other)
            EXPECT_EQ(tree.dividingPosition(track, other), track - 1);
    }
    EXPECT_EQ(tree.retarderBranch(1, 2), 2);
    EXPECT_EQ(tree.retarderBranch(1, 6), 3);
}

TEST(OwnYard, ATreeThatLeavesATrackOutIsRefused)
{
    Yard yard = working().yard;
    makeLadder(yard);
    yard.switches.pop_back();
    EXPECT_EQ(firstFault(yard), "yard.switches: No switch reaches track 6: nothing parts it from track 5.");
    makeLadder(yard);
    yard.switches[1].right.first = 4;
    EXPECT_EQ(firstFault(yard), "yard.switches[1].left: No switch reaches track 3.");
    makeLadder(yard);
    yard.switches[2].position = 1;
    EXPECT_EQ(firstFault(yard), "yard.switches[2].left: No way to tracks 3 to 6 comes to switch position 2.");
}

TEST(OwnYard, WithTwoBrakingPositionsSpacesAtTheFirstAndAimsAtTheSecond)
{
    for (Equipment equipment : {exactEquipment(), working()}) {
        keepBrakingPositions(equipment, {2, 3});
        equipment.retarders.types[0].energyHeightM = 1.6;
        equipment.retarders.types[0].maxEntryMps = 8.5;
        ASSERT_TRUE(equipment.faults().empty());
        const BreakupResult result = breakUpPublished(equipment, {.release = {1.1}});
        EXPECT_EQ(result.totals.misroutes + result.totals.stalls + result.totals.entryOverspeeds, 0);
        EXPECT_LT(result.totals.meanCouplingMps, 1.6);
        for (const CutResult& cut : result.cuts)
            EXPECT_TRUE(cut.braking[1].reached && !cut.braking[2].reached);
        EXPECT_THROW(breakUpPublished(equipment, {.control = {.outages = {{2, 1}}}}), InputError);
    }
}

TEST(OwnYard, WithParkRetardersAloneStillAims)
{
    Equipment equipment = exactEquipment();
    keepBrakingPositions(equipment, {3});
    equipment.retarders.types[0] = {"strong", 1.5, 9, 0.2};
    SortingPark park(equipment.yard);
    stand(park, 1, 3, 300);
    const CutResult cut = breakUp(equipment, trainOfCuts({1}), park, {}).cuts[0];
    EXPECT_EQ(cut.fate, CutFate::Coupled);
    EXPECT_NEAR(cut.couplingMps, 1.39, 0.1);
}

TEST(OwnYard, ARetarderOfItsOwnTypeTakesItsOwnEnergyHeight)
{
    Equipment equipment = exactEquipment();
    const Train train = trainOfCuts({1, 1});
    const BreakupOptions options{
        .release = {0.8},
        .control = {.modes = {ControlMode::Manual}, .commands = {{0, 0, 1, 1}, {0, 0, 30, 1}}}};
    const BreakupResult usual = breakUpIntoEmptyPark(equipment, train, options);
    equipment.retarders.ownTypes = {{{0, 30, 1}, {"half", 0.6, 7, 0.1}}};
    const BreakupResult own = breakUpIntoEmptyPark(equipment, train, options);
    EXPECT_EQ(own.cuts[0].braking[0].exitMps, usual.cuts[0].braking[0].exitMps);
    // Stage I is 1.9 of 6.5, and the wagon has 17.5 t on an axle where the rating is for 23.
    const double gainedM = 0.6 * 1.9 / 6.5 * 23 / 17.5;
    const double squares =
        std::pow(own.cuts[1].braking[0].exitMps, 2) - std::pow(usual.cuts[1].braking[0].exitMps, 2);
    EXPECT_NEAR(squares / (2 * gravityOnWheelsMps2(70, 4 * 0.42)), gainedM, 0.01);
}

TEST(OwnYard, ATrackHasItsOwnNameAndLength)
{
    Yard yard = working().yard;
    yard.ownTracks[7] = {"7а", 640};
    EXPECT_EQ(SortingPark(yard).track(7).lengthM, 640);
    EXPECT_EQ(SortingPark(yard).track(8).lengthM, 950);
    EXPECT_EQ(yard.trackName(7) + ' ' + yard.trackName(8), "7а 8");
    yard.ownTracks[31] = {};
    EXPECT_EQ(yard.faults().size(), 1U);
}

TEST(Forces, AddUpToTheAccelerationOfACut)
{
    const Weather weather{-20, 5, 30, 0.3};
    const Dynamics dynamics(*publishedRoute(Hump::Main), Cut(trainOfCuts({3}).wagons, Stock()), weather);
    constexpr double kSpeedMps = 4;
    for (const double atM : {20.0, 60.0, 230.0, 500.0}) {
        const Place from = dynamics.at(atM - 0.01);
        const Place to = dynamics.at(atM + 0.01);
        const double work = gravityWork(from, to) - basicResistanceWork(1.25, from, to) -
                            planResistanceWork(kSpeedMps, from, to) - snowResistanceWork(0.3, from, to);
        EXPECT_NEAR(dynamics.accelerationMps2(atM, kSpeedMps),
                    gravityOnWheelsMps2(210, 12 * 0.42) * kPerMille *
                        (work / 0.02 - dynamics.air()(kSpeedMps)),
                    1e-9);
    }
}

} // namespace
} // namespace hirka::test
