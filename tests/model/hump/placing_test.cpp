#include "model/hump/park_work.h"
#include "tests/model/hump/published.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

// Formula 1 written out for the worked example: 30 wagons in, 25 out.
double pushInS(double lengthM)
{
    return 5.44 * 5 / 2 + 3.6 * lengthM / 5;
}
double pullOutS(double lengthM)
{
    return 4.94 * 25 / 2 + 3.6 * lengthM / 25;
}
double drawBackS(double lengthM)
{
    return 4.94 * 5 / 2 + 3.6 * lengthM / 5;
}
double closeGapsS(double lengthM, double wagons)
{
    return (2.44 + 0.1 * wagons) * 3 / 2 + 3.6 * lengthM / 3;
}

constexpr double kCutM = 73.65;
constexpr double kWalkS = 0.6 * kCutM;
constexpr double kTwoSkatesS = 4.94 * 5 / 4 + 18 + 7.2 + 15;
constexpr double kLiftS = 7.2 + 15;

/// With the cut left at `frontM`, fenced by two skates; the push from the meeting point and the walk are
/// apart.
double fencedS(double frontM)
{
    return 3 * 22.2 + pushInS(400) + 7.2 + 4.8 + kTwoSkatesS + pullOutS(400 + frontM - kCutM - 50);
}
double unfencedS(double frontM)
{
    return 2 * 22.2 + pushInS(400) + 4.8 + pullOutS(400 + frontM - kCutM);
}

void expectPlacing(const PlacingTask& task, const Shunting& shunting, int variant, PlacingCase placingCase,
                   int fencingCase, double seconds)
{
    const Placing placing = planPlacing(task, shunting);
    EXPECT_EQ(placing.variant, variant);
    EXPECT_EQ(placing.placingCase, placingCase);
    EXPECT_EQ(placing.fencingCase, fencingCase);
    EXPECT_NEAR(placing.totalS(), seconds, 1e-6);
}

TEST(Placing, ThePublishedExample)
{
    const std::array publishedS{22.2, 301.6, 7.2, 157.6, 44.2, 4.8, 22.2, 46.4, 22.2, 130.3};
    const Placing placing = planPlacing({}, {});
    ASSERT_EQ(placing.operations.size(), publishedS.size());
    for (std::size_t index = 0; index < publishedS.size(); ++index)
        EXPECT_NEAR(placing.operations[index].seconds, publishedS[index], 0.1);
    EXPECT_NEAR(placing.totalS(), 758.7, 0.05);
}

TEST(Placing, EachVariant)
{
    const double onS = pushInS(200) + kWalkS;
    expectPlacing({}, {}, 1, PlacingCase::Join, 1, fencedS(200) + onS);
    expectPlacing({.coverInCut = 10}, {}, 2, PlacingCase::Join, 0, unfencedS(200) + onS);
    expectPlacing({.oldSkates = 2}, {}, 3, PlacingCase::Join, 1, fencedS(200) + onS + kLiftS);
    expectPlacing({.coverInCut = 10, .oldSkates = 2}, {}, 4, PlacingCase::Join, 0,
                  unfencedS(200) + onS + kLiftS);
    expectPlacing({.toFullTrainM = 70}, {}, 5, PlacingCase::Join, 0, unfencedS(200) + onS);
    expectPlacing({.toFullTrainM = 70, .oldSkates = 2}, {}, 6, PlacingCase::Join, 0,
                  unfencedS(200) + onS + kLiftS);
}

TEST(Placing, EachCaseOfTheTrack)
{
    const Shunting stopShort{.stopShort = true};
    const double leastM = kCutM + 50 + 10 * 13.92; // formula 6
    const double shortS = fencedS(leastM) + pushInS(leastM) + kWalkS + 3.6 + 3.6;
    expectPlacing({.freeM = 900, .standingWagons = 0}, {}, 1, PlacingCase::EmptyToSkate, 1,
                  fencedS(900) + pushInS(900) + kWalkS);
    expectPlacing({.freeM = 900, .standingWagons = 0}, stopShort, 1, PlacingCase::EmptyStopShort, 1, shortS);
    expectPlacing({.freeM = 600}, stopShort, 1, PlacingCase::OccupiedStopShort, 1, shortS);
    const double closingM = kCutM + 30 + 50; // formula 7
    expectPlacing({.freeM = 600, .followingM = 30, .toFullTrainM = 100}, stopShort, 1,
                  PlacingCase::OccupiedStopShort, 1, fencedS(closingM) + pushInS(closingM) + kWalkS + 7.2);
}

TEST(Placing, ClosesOnlyTheGapsThatAreNeeded)
{
    PlacingTask task{.standingWagons = 12, .gapsM = {40, 100, 0}, .groupWagons = {2, 4, 6}};
    const double neededM = 50 + 10 * 13.92 - (200 - kCutM); // formula 10
    expectPlacing(task, {}, 1, PlacingCase::CloseGaps, 1,
                  fencedS(200 + neededM) + pushInS(200) + closeGapsS(neededM, 34) + 0.6 * (kCutM - neededM));
    expectPlacing(task, {.closeAllGaps = true}, 1, PlacingCase::CloseGaps, 1,
                  fencedS(340) + pushInS(200) + closeGapsS(140, 34)); // 14

    task.freeM = 600;
    expectPlacing(task, {}, 1, PlacingCase::CloseGaps, 1, fencedS(600) + pushInS(600) + kWalkS);

    task.freeM = 100; // formula 12: the gaps are too short to make room for the cover too
    task.followingM = 10;
    const double forTrainM = 10 + 50 - (100 - kCutM);
    expectPlacing(task, {}, 1, PlacingCase::CloseGaps, 1,
                  fencedS(100 + forTrainM) + pushInS(100) + closeGapsS(forTrainM, 32) +
                      0.6 * (kCutM - forTrainM));

    task.freeM = -10; // formulas 3 and 16: wagons stand short of the retarders' end
    task.gapsM = {40, 400, 0};
    const double frontM = kCutM + 50 + 10 * 13.92;
    expectPlacing(task, {}, 1, PlacingCase::CloseGaps, 1,
                  fencedS(frontM) - pushInS(400) + pushInS(390) + closeGapsS(frontM + 10, 34));
}

TEST(Placing, EachCaseOfFencing)
{
    const auto oneSkateS = [](double frontM, double backM) {
        return 3 * 22.2 + pushInS(400) + 7.2 + pushInS(frontM) + kWalkS + 4.8 + drawBackS(backM) + 3.6 +
               pullOutS(400 + frontM - kCutM - backM);
    };
    expectPlacing({.freeM = kCutM + 50.6}, {}, 1, PlacingCase::Join, 1,
                  fencedS(kCutM + 50.6) + pushInS(kCutM + 50.6) + kWalkS);
    expectPlacing({.freeM = kCutM + 40}, {}, 1, PlacingCase::Join, 2, oneSkateS(kCutM + 40, 25));
    expectPlacing({.freeM = kCutM + 20}, {}, 1, PlacingCase::Join, 3, oneSkateS(kCutM + 20, 19.5));
    EXPECT_THROW(planPlacing({.cutWagons = 31}, {}), InputError);
}

TEST(NoHumpWagons, AreFencedUntilTenWagonsCoverThem)
{
    const Equipment equipment = exactEquipment();
    const Wagon safe{.grossT = 80, .w0 = 1.2, .track = 4};
    const Wagon tank{.type = WagonType::Tank, .noHump = true, .grossT = 80, .track = 4};
    const Wagon other{.grossT = 80, .track = 20};
    const BreakupResult first =
        breakUp(equipment, makeTrain("", {other, tank, other, safe}), SortingPark(equipment.yard), {});
    const SortingTrack& fenced = first.park.track(4);
    EXPECT_EQ(first.cuts[1].fate, CutFate::Placed);
    EXPECT_NEAR(fenced.skateM.value_or(0), fenced.wagons[0].rearM() - 50, 1e-9);
    EXPECT_NEAR(fenced.wagons[1].frontM, fenced.wagons[0].rearM() - 50, 1e-9);

    const BreakupResult second = breakUp(equipment, makeTrain("", std::vector(9, safe)), first.park, {});
    ASSERT_EQ(second.interruptions.size(), 1U);
    EXPECT_EQ(second.interruptions[0].kind, Interruption::Kind::JoiningCover);
    EXPECT_FALSE(second.park.track(4).skateM);
    EXPECT_TRUE(second.park.track(4).gaps().empty());
}

TEST(NoHumpWagons, NearTheRetardersAreReachedOnlyByLocomotive)
{
    const Equipment equipment = exactEquipment();
    SortingPark park(equipment.yard);
    stand(park, 4, 1, 45, true);
    park.track(4).skateM = 20;
    const BreakupResult result = breakUp(equipment, makeTrain("", {{.grossT = 80, .track = 4}}), park, {});
    EXPECT_EQ(result.cuts[0].fate, CutFate::Placed);
    EXPECT_EQ(result.interruptions[0].placing.value_or(Placing()).variant, 3);
}

TEST(ParkWork, SettlingTakesThreeHalfTripsAndClosesEveryGap)
{
    SortingPark park(exactEquipment().yard);
    stand(park, 1, 2, 800);
    stand(park, 1, 3, 500);
    const double slackM = 950 - 5 * 13.92 - 500;
    EXPECT_NEAR(settlingJob(park.track(1), 350, {}).seconds,
                22.2 + halfTripS(850, 0, 25) + halfTripS(slackM, 5, 5) + halfTripS(850 + slackM, 0, 25),
                1e-9);
    settle(park.track(1), {});
    EXPECT_NEAR(park.track(1).freeM(), 500 + slackM, 1e-9);
    EXPECT_EQ(settlingJob(park.track(1), 350, {}).seconds, 0);
}

TEST(ParkWork, StraysGoHomeOrWaitForRoom)
{
    const Equipment equipment = exactEquipment();
    SortingPark park(equipment.yard);
    stand(park, 1, 3, 500);
    stand(park, 3, 68, 0);
    park.track(1).wagons[1].wagon.track = 2;
    park.track(1).wagons[2].wagon.track = 3;
    const Resorting done = resort(park, equipment.stock, 350, {});
    EXPECT_EQ(done.strays, 2);
    EXPECT_EQ(done.placed, 1);
    EXPECT_EQ(done.fullTracks, std::vector{3});
    EXPECT_EQ(park.track(2).wagonCount(), 1);
    EXPECT_EQ(park.wagonCount(), 71);
}

} // namespace
} // namespace hirka::test
