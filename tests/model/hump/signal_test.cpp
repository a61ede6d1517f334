#include "model/base/units.h"
#include "model/hump/scene.h"
#include "tests/model/hump/working.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

BreakupTotals sumOverSeeds(double speedMps, int seeds)
{
    BreakupTotals sum;
    for (int seed = 1; seed <= seeds; ++seed) {
        const BreakupTotals totals =
            breakUpPublished(working(), {.release = {speedMps}, .seed = static_cast<std::uint64_t>(seed)})
                .totals;
        for (const auto count : {&BreakupTotals::violations, &BreakupTotals::closeCalls,
                                 &BreakupTotals::misroutes, &BreakupTotals::missedUncouplings})
            sum.*count += totals.*count;
    }
    return sum;
}

void expectBalanced(const PushWork& work)
{
    EXPECT_NEAR(work.tractionTkm, work.liftTkm + work.resistanceTkm + work.brakingTkm + work.kineticTkm,
                0.01 * work.tractionTkm);
}

TEST(WorkingHump, ThePublishedTrainIsSafeOnYellowAndNotAtTheTopSpeed)
{
    const BreakupTotals slow = sumOverSeeds(1.1, 30);
    EXPECT_EQ(slow.violations, 0);
    EXPECT_LE(slow.misroutes + slow.missedUncouplings, 1);
    const BreakupTotals fast = sumOverSeeds(2.7, 10);
    EXPECT_EQ(fast.violations, 10 * 35);
    EXPECT_GE(fast.closeCalls, 10);
    EXPECT_GE(fast.missedUncouplings, 10);
}

TEST(Signal, HoldsSingleWagonsToYellowGreenAndThoseWithCareToYellow)
{
    Train train = trainOfCuts({4, 1, 4, 4});
    train.wagons[6].withCare = true;
    const auto violators = [&](const Equipment& equipment, double speedMps) {
        std::vector<int> cuts;
        for (const Incident& incident :
             breakUpIntoEmptyPark(equipment, train, {.release = {speedMps}}).incidents) {
            if (incident.kind == IncidentKind::Violation)
                cuts.push_back(incident.cut);
        }
        return cuts;
    };
    EXPECT_EQ(violators(working(), 4 / kKmhPerMps), std::vector<int>());
    EXPECT_EQ(violators(working(), 1.67), (std::vector{2}));
    EXPECT_EQ(violators(working(), 1.7), (std::vector{1, 2}));
    EXPECT_EQ(violators(working(), 2.55), (std::vector{0, 1, 2, 3}));
    Equipment lenient = working();
    lenient.signal.holdSingleWagons = lenient.signal.holdWithCare = false;
    EXPECT_EQ(violators(lenient, 2.5), std::vector<int>());
    EXPECT_EQ(violators(defaultScenario().equipment, 2.7), std::vector<int>());
}

TEST(Signal, ThatComesTooLateForTheTrainToSlowIsNoExcuse)
{
    Train train = trainOfCuts({10, 10, 2, 15, 15});
    train.wagons[20].withCare = true;
    BreakupOptions options{.release = {2.2}};
    const double dueS = breakUpIntoEmptyPark(working(), train, options).cuts[2].releaseS;
    options.signalChanges = {{dueS - 2, 1.1}};
    EXPECT_EQ(breakUpIntoEmptyPark(working(), train, options).totals.violations, 1);
    options.signalChanges = {{dueS - 60, 1.1}};
    EXPECT_EQ(breakUpIntoEmptyPark(working(), train, options).totals.violations, 0);
}

TEST(Signal, AChangeAltersNothingBeforeItsTime)
{
    for (const Equipment& equipment : {working(), defaultScenario().equipment}) {
        BreakupOptions options{.release = {1.6}, .record = true};
        const BreakupResult plain = breakUpPublished(equipment, options);
        options.signalChanges = {{300, 0.0}, {380, 1.1}};
        const BreakupResult changed = breakUpPublished(equipment, options);
        const Scene before = sceneAt(*plain.recording, equipment.yard, 299);
        const Scene same = sceneAt(*changed.recording, equipment.yard, 299);
        ASSERT_EQ(before.wagons.size(), same.wagons.size());
        // A recording joins the ends of steps, and a step that spans the change may end elsewhere.
        for (std::size_t index = 0; index < before.wagons.size(); ++index)
            EXPECT_NEAR(before.wagons[index].frontM, same.wagons[index].frontM, 0.05);
        for (std::size_t cut = 0; plain.cuts[cut].releaseS < 300; ++cut)
            EXPECT_EQ(plain.cuts[cut].releaseS, changed.cuts[cut].releaseS);
        EXPECT_EQ(changed.cuts.back().orderedMps, 1.1);
        EXPECT_GT(changed.totals.durationS, plain.totals.durationS + 80);
        EXPECT_EQ(changed.totals.misroutes, 0);
        expectBalanced(changed.totals.work);
    }
}

TEST(Signal, StopsTheTrainUntilTheNextOrTheLongestStop)
{
    BreakupOptions options{.release = {1.4}, .record = true, .signalChanges = {{250, 0.0}}};
    const BreakupResult result = breakUpPublished(working(), options);
    const auto at = [&](double timeS) { return sceneAt(*result.recording, working().yard, timeS); };
    EXPECT_EQ(at(240).signal, Aspect::YellowGreen);
    EXPECT_EQ(at(252).signal, Aspect::Red);
    const auto speedMps = [&](double timeS) {
        return motionAtTime(result.recording->locomotive, timeS).speedMps;
    };
    EXPECT_GT(speedMps(252), 1);
    EXPECT_EQ(speedMps(320), 0);
    EXPECT_EQ(speedMps(549), 0);
    EXPECT_EQ(at(552).signal, Aspect::YellowGreen);
    EXPECT_GT(speedMps(600), 0.5);
    EXPECT_EQ(result.park.wagonCount(), breakUpPublished(working(), {}).park.wagonCount());

    options.signalChanges = {{250, 1.0}, {200, 1.0}};
    EXPECT_THROW(breakUpPublished(working(), options), InputError);
}

TEST(Uncoupler, KeepsUpWithSingleWagonsUntilHisWalkBackTakesTooLong)
{
    Equipment equipment = working();
    equipment.pushing.traction = false;
    equipment.uncoupling.workSigmaS = 0;
    // A coupling comes every 13.92/v seconds. He spends 3 on one, and walks to meet the next at 1.4 + v, so
    // he keeps up while 3 + 13.92/(1.4 + v) ≤ 13.92/v.
    const double limitMps = (std::sqrt(1.4 * 1.4 + 4 * 1.4 * 13.92 / 3) - 1.4) / 2;
    const Train singles = trainOfCuts(std::vector(100, 1));
    const auto missed = [&](double speedMps) {
        return breakUpIntoEmptyPark(equipment, singles, {.release = {speedMps}}).totals.missedUncouplings;
    };
    EXPECT_EQ(missed(limitMps - 0.01), 0);
    EXPECT_GT(missed(limitMps + 0.1), 0);
}

TEST(Uncoupler, AMissedCouplingStopsTheTrainWhichDrawsBackAndStartsAgain)
{
    const BreakupResult result = breakUpPublished(working(), {.release = {2.7}, .record = true});
    ASSERT_GT(result.totals.missedUncouplings, 0);
    const Interruption& stop = result.interruptions.front();
    ASSERT_EQ(stop.kind, Interruption::Kind::DrawingBack);
    const double endS = stop.startS + totalSeconds(stop.operations);
    const std::vector<MotionPoint>& locomotive = result.recording->locomotive;
    EXPECT_NEAR(motionAtTime(locomotive, endS).atM, motionAtTime(locomotive, stop.startS).atM - 30, 2);
    EXPECT_NEAR(motionAtTime(locomotive, endS).speedMps, 0, 1e-6);
    EXPECT_GT(result.cuts[stop.cut].releaseS, endS);
    EXPECT_EQ(sceneAt(*result.recording, working().yard, endS - 10).signal, Aspect::DrawBack);
    EXPECT_TRUE(sceneAt(*result.recording, working().yard, endS - 0.2).uncouplers.front().working);
    EXPECT_GT(result.totals.durationS, breakUpPublished(working(), {.release = {1.65}}).totals.durationS);
    expectBalanced(result.totals.work);
}

TEST(Uncoupler, AloneCannotGetFromASingleWagonToTheEndOfALongCut)
{
    const Train train = trainOfCuts({1, 15, 1, 15, 1});
    EXPECT_EQ(breakUpIntoEmptyPark(working(), train, {.release = {1.6}}).totals.missedUncouplings, 0);
    Equipment alone = working();
    alone.uncoupling.secondFromM = 0;
    EXPECT_GT(breakUpIntoEmptyPark(alone, train, {.release = {1.1}}).totals.missedUncouplings, 0);
}

TEST(LongestCut, IsKeptByUncouplingInEvenParts)
{
    std::vector<int> sizes;
    for (const CutResult& cut : breakUpIntoEmptyPark(working(), trainOfCuts({15, 17}), {}).cuts)
        sizes.push_back(cut.wagons);
    EXPECT_EQ(sizes, (std::vector{15, 9, 8}));
}

TEST(Approach, IsFasterThanTheReleaseAndSlowsForTheFirstCut)
{
    const BreakupResult result = breakUpPublished(working(), {.release = {1.1}, .record = true});
    double topMps = 0;
    for (const MotionPoint& point : result.recording->locomotive)
        topMps = point.timeS < result.cuts[0].releaseS ? std::max(topMps, point.speedMps) : topMps;
    EXPECT_GT(topMps, 2);
    EXPECT_LE(topMps, 10 / kKmhPerMps + 0.1);
    EXPECT_NEAR(result.cuts[0].releaseMps, 1.1, 0.11);
    Equipment creeping = working();
    creeping.pushing.approachKmh = 0;
    EXPECT_LT(result.cuts[0].releaseS, breakUpPublished(creeping, {.release = {1.1}}).cuts[0].releaseS - 30);
}

} // namespace
} // namespace hirka::test
