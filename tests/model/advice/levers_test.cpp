#include "model/advice/decision_score.h"
#include "model/advice/response_surface.h"
#include "model/advice/stand_in/yard_futures.h"
#include "tests/model/station/working_station.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

Shift advisedThrough(Scenario scenario, const Levers& levers = {})
{
    AdvisorSettings settings = AdvisorSettings::first();
    settings.levers = levers;
    Shift shift(std::move(scenario));
    play(shift, *makeAutopilot(Policy::advisor(), settings));
    return shift;
}

int ordersOf(const Shift& shift, Decision::Kind kind)
{
    return static_cast<int>(std::ranges::count(
        shift.decisions(), kind, [](const DecisionRecord& record) { return record.decision.kind; }));
}

/// The first train leaves 45 wagons for Схід, and of the three that wait only the last completes them.
Scenario closingGroupLast()
{
    Scenario scenario = listedDay({arrivalOf(0, {{1, 45}}), arrivalOf(1, {{2, 40}}), arrivalOf(2, {{3, 40}}),
                                   arrivalOf(3, {{4, 10}, {1, 5}})});
    scenario.traffic.arrivals.back().train.name = "2004";
    scenario.formation.destinations = {{"Схід", {1}}};
    return scenario;
}

TEST(Levers, TheTrainWithAClosingGroupGoesFirstAndTheReasonComesTrue)
{
    const Shift asked = afterBreakupOf(0, closingGroupLast());
    const ParkAdvice advice = advisePark(asked.observe());
    ASSERT_EQ(advice.best, Decision::chooseTrain(4));
    const std::string start = "2004 first: it closes the train for Схід ";
    ASSERT_TRUE(advice.reason.english().starts_with(start)) << advice.reason.english();

    const double soonerS =
        advisedThrough(closingGroupLast(), {.order = false}).departures().at(0).departureS -
        advisedThrough(closingGroupLast()).departures().at(0).departureS;
    EXPECT_GT(soonerS, 15 * 60);
    EXPECT_NEAR(std::stod(advice.reason.english().substr(start.size())) * 60, soonerS, 0.25 * soonerS);

    const Request request{Request::Kind::Park, 0};
    EXPECT_EQ(judge(asked.observe(), request, Decision::goOn()).loss.mean, advice.options.front().gain);
    EXPECT_EQ(judge(asked.observe(), request, advice.best).earned, advice.options.front().gain);
    EXPECT_GT(judge(asked.observe(), request, Decision::callReserve()).loss.mean, 1000);
}

TEST(Levers, RoomIsMadeFromTheFarEndWhileTrainsWait)
{
    Observation seen = afterBreakupOf(0, closingGroupLast()).observe();
    SortingTrack& track = seen.park.track(2);
    track.wagons = {{{.track = 2}, 300, 14}};
    seen.outlook[1].overflows = true;
    seen.outlook[1].settleS = seen.outlook[1].pullDownS = 600;
    const auto advised = [&](const Decision& order, const Levers& levers) {
        const ParkAdvice advice = advisePark(seen, {.levers = levers});
        return std::ranges::any_of(advice.options, [&](const ParkOption& option) {
            return option.advised && option.decision == order;
        });
    };
    EXPECT_TRUE(advised(Decision::pullDown(2), {.order = false, .lend = false}));
    EXPECT_FALSE(advised(Decision::settle(2), {.order = false, .lend = false}));
    EXPECT_TRUE(advised(Decision::settle(2), {.order = false, .pullDown = false, .lend = false}));
}

TEST(Levers, TwoJobsThatBringOneBenefitCountItOnce)
{
    // Track 2 cannot take the next train until its own is drawn out, and any long job on the hump waits that
    // out.
    Scenario scenario = listedDay({arrivalOf(0, {{2, 50}}), arrivalOf(1, {{2, 40}, {5, 1}, {6, 1}})});
    Shift shift = afterBreakupOf(0, scenario);
    shift.apply(Decision::remove(2));
    Observation seen = shift.observe();
    for (const int track : {5, 6}) {
        seen.park.track(track).wagons = {{{.track = track}, 60, 14}};
        seen.outlook[track - 1].settleS = 900;
    }
    const Request request{Request::Kind::Park, 0};
    const AdvisorSettings settings{.levers = {.lend = false}};
    const ParkAdvice advice = advisePark(seen, settings);
    ASSERT_EQ(advice.best.kind, Decision::Kind::Settle);
    const double gain = advice.options.front().gain;
    EXPECT_GT(gain, 500);
    EXPECT_NEAR(judge(seen, request, Decision::goOn(), settings).loss.mean, gain, 0.2 * gain);
}

TEST(Levers, TheReserveIsCalledForALongQueueOnlyAndLetGoAfterIt)
{
    Scenario rush = workingDays(0, 9);
    rush.warmPark = true;
    rush.work.pushUpMin = 8;
    rush.work.performers = {4, 6, 4, 4, 4, 1};
    for (int train = 0; train < 15; ++train)
        rush.traffic.arrivals.push_back({.atS = 180.0 * train});
    const Shift busy = advisedThrough(rush);
    EXPECT_EQ(ordersOf(busy, Decision::Kind::CallReserve), 1);
    EXPECT_EQ(ordersOf(busy, Decision::Kind::ReleaseReserve), 1);
    EXPECT_LT(busy.summary().meanWaitMin,
              0.8 * advisedThrough(rush, {.reserve = false}).summary().meanWaitMin);

    rush.traffic.arrivals.resize(4);
    EXPECT_EQ(advisedThrough(rush).summary().reserveS, 0);
}

TEST(Levers, EveryOrderCanBeCarriedOutAndNoRuleIsBroken)
{
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        SCOPED_TRACE(seed);
        Scenario scenario = workingDays(3, 4, seed);
        scenario.warmPark = true;
        scenario.traffic.withCareCutShare = 0.05;
        scenario.formation.pathIntervalMin = seed == 2 ? 40 : 0;
        humpLocomotives(scenario) = seed == 3 ? 2 : 1;
        scenario.disturbances = {
            {.kind = Disturbance::Kind::TrackOut, .atMin = 50, .durationMin = 90, .track = 17}};
        Shift shift(scenario);
        const auto advisor = makeAutopilot(Policy::advisor(), AdvisorSettings::first());
        while (const auto request = shift.advance()) {
            const Observation seen = shift.observe();
            const Suggestion suggestion = advisor->suggest(seen, *request);
            if (request->kind == Request::Kind::Release) {
                EXPECT_TRUE(sortingListOf(seen, *request).outlook(suggestion.decision.release).keepsRules);
            } else if (std::ranges::any_of(seen.outlook, &TrackOutlook::overflows)) {
                EXPECT_FALSE(suggestion.reason.english().starts_with("Nothing more"));
            }
            shift.apply(suggestion.decision);
        }
        EXPECT_GE(shift.summary().trains, 7);
        EXPECT_EQ(shift.summary().violations, 0);
    }
}

TEST(Levers, AProgrammeThatMisroutesInThePhysicsIsNotAdvisedAndMakesNoCrawlLookCheap)
{
    // A long cut that only just fits is held back in the throat, which the sorting list does not foresee.
    Scenario scenario =
        listedDay({arrivalOf(0, {{28, 3}, {10, 15}, {14, 4}, {2, 1}}), arrivalOf(1, {{1, 50}})});
    for (Wagon& wagon : scenario.traffic.arrivals.front().train.wagons)
        wagon.grossT = 22;
    Shift shift(scenario);
    const Request request = shift.advance().value_or(Request{});
    Observation seen = shift.observe();
    seen.park.track(10).wagons = {{{.track = 10}, 245, 14}};
    const ReleaseAdvice advice = adviseRelease(seen, request);
    ASSERT_TRUE(advice.programmes.at(0).keepsRules);
    ASSERT_GT(advice.programmes.at(0).meanMisroutes, 0.2);
    EXPECT_LT(advice.forecast(advice.best).meanMisroutes, 0.2);
    EXPECT_GE(advice.best.speedMps, 1.1);
}

TEST(Futures, HumpEveryTrainEvenIfTheLastMustWaitForAPullDown)
{
    Observation seen =
        afterBreakupOf(0, listedDay({arrivalOf(0, {{1, 5}}), arrivalOf(1, {{1, 5}})})).observe();
    seen.park.track(1).wagons = {{{.track = 1}, 100, 14}};
    Progress progress;
    const YardFutures futures(seen, 2, {}, progress);
    EXPECT_GT(futures.run({Decision::pullDown(1)}).meanEndsS.at(0), seen.timeS + 1);
    EXPECT_GE(futures.run({Decision::pullDown(1)}).meanEndsS.at(0), futures.run({}).meanEndsS.at(0));
}

TEST(PhantomTrain, IsNotImaginedAfterTheListOrTheShiftHasEnded)
{
    Scenario scenario = defaultScenario();
    scenario.hours = 0;
    scenario.traffic.arrivals = {arrivalOf(0, {{1, 5}}), arrivalOf(20, {{2, 5}}), arrivalOf(300, {{3, 5}})};
    const auto afterCramping = [&](int ordinal) {
        Observation seen = afterBreakupOf(ordinal, scenario).observe();
        for (SortingTrack& track : seen.park.tracks) {
            track.wagons = {{{.track = track.number}, 14, 14}};
            seen.outlook[track.number - 1].settleS = 600;
        }
        return std::ranges::max(advisePark(seen).options, {},
                                [](const ParkOption& option) {
                                    return std::pair(option.decision.kind == Decision::Kind::Settle,
                                                     option.gain);
                                })
            .gain;
    };
    const double withOneToCome = afterCramping(1);
    const double afterTheLast = afterCramping(2);
    EXPECT_LT(afterTheLast, 0);
    EXPECT_GT(withOneToCome, afterTheLast + 50);

    const auto delayOfFirst = [](Scenario played) {
        Shift shift(std::move(played));
        shift.advance();
        return adviseRelease(shift.observe(), {}, AdvisorSettings::first()).forecast({0.8}).delayCost;
    };
    scenario.traffic.arrivals.resize(1);
    scenario.traffic.trainsPerHour = 2;
    scenario.traffic.announceMin = 0;
    scenario.seed = 3;
    scenario.hours = 8;
    Scenario ending = scenario;
    ending.hours = 0;
    EXPECT_GT(delayOfFirst(scenario), 0);
    EXPECT_EQ(delayOfFirst(ending), 0);
}

TEST(StandIn, KnowsOfFailedAndWornRetarders)
{
    Shift shift(workingDays(2, 4));
    const Request request = shift.advance().value_or(Request{});
    const Observation sound = shift.observe();
    Progress progress;
    for (const double forceShare : {0.0, 0.3}) {
        Observation failed = sound;
        for (const int track : {1, 9, 16, 30})
            for (const int position : {0, 1})
                failed.outages.push_back({.position = position, .track = track, .forceShare = forceShare});
        const Train& train = *sound.find(request.train)->train;
        // Control does not know of wear, so it slows nothing for it, and the cuts only strike harder.
        if (forceShare == 0) {
            EXPECT_GT(TrialBreakups::of(failed, 0, progress)->humpS(train),
                      TrialBreakups::of(sound, 0, progress)->humpS(train));
        }
        EXPECT_GT(forecastRelease(failed, request, {1.1}).breakupCost,
                  forecastRelease(sound, request, {1.1}).breakupCost);

        const Scenario& published = defaultScenario();
        const TrainFeatures features(train, published.equipment.stock);
        EXPECT_GT(ResponseSurface::of(published, {}, 6, 0, progress, failed.outages)->cost(features, {2.3}),
                  ResponseSurface::of(published, {}, 6, 0, progress)->cost(features, {2.3}));
    }
}

TEST(DecisionScore, IsTheShareOfTheStakeThatWasNotLostAndIsCappedByBrokenRules)
{
    std::vector<Judgement> judgements{{.loss = {10}, .earned = 50}, {.earned = 40}};
    const DecisionScore plain = scoreDecisions(judgements, 0);
    EXPECT_EQ(plain.score, 90);
    EXPECT_EQ(describe(plain).english(), "Expected losses: 10 of the 100 at stake.");
    EXPECT_EQ(scoreDecisions(judgements, 1).score, kScoreAfterViolation);
    judgements.push_back({.brokeRules = true});
    EXPECT_EQ(scoreDecisions(judgements, 0).score, kScoreAfterUndueRisk);
    judgements.push_back({.loss = {900}});
    EXPECT_NEAR(scoreDecisions(judgements, 1).score, 9, 1e-9);
    EXPECT_FALSE(scoreDecisions(judgements, 1).capped);
}

TEST(DecisionScore, RanksTheAdvisorTheRuleAndDoingNothing)
{
    const Scenario scenario = closingGroupLast();
    const auto scoreOf = [&](const Policy& policy) {
        Shift shift(scenario);
        play(shift, *makeAutopilot(policy, AdvisorSettings::first()));
        std::vector<Decision> decisions;
        for (const DecisionRecord& record : shift.decisions())
            decisions.push_back(record.decision);
        Progress progress;
        const std::vector<Judgement> judgements =
            judgeShift(scenario, decisions, AdvisorSettings::first(), progress);
        EXPECT_EQ(judgements.size(), decisions.size());
        return scoreDecisions(judgements, shift.summary().violations).score;
    };
    const double ruled = scoreOf({});
    EXPECT_GE(scoreOf(Policy::advisor()), 95);
    EXPECT_LT(ruled, 80);
    EXPECT_GT(ruled, 20);
    EXPECT_EQ(scoreOf(Policy::idle()), 0);
    EXPECT_LE(scoreOf(Policy::constant(2.7)), kScoreAfterViolation);
}

} // namespace
} // namespace hirka::test
