#include "model/plan/pinning.h"
#include "model/plan/plan.h"
#include "model/plan/plan_words.h"
#include "model/station/standing.h"
#include "tests/model/station/working_station.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

using Names = std::vector<std::string>;

/// Three trains are in and one is coming. C closes the train on track 1, and track 4 holds one already.
Scenario busyMorning(int locomotives = 1)
{
    Scenario scenario = workingDays(0, 3);
    humpLocomotives(scenario) = locomotives;
    const int whole = scenario.equipment.shunting.trainWagons;
    scenario = withStanding(std::move(scenario), {{1, "East", std::vector<Wagon>(whole - 4)},
                                                  {2, "West", std::vector<Wagon>(10)},
                                                  {4, "South", std::vector<Wagon>(whole)}});
    scenario.traffic.arrivals = {arrivalOf(0, {{2, 5}, {20, 4}}), arrivalOf(0, {{12, 5}, {2, 3}}),
                                 arrivalOf(0, {{1, 6}, {20, 3}}), arrivalOf(50, {{2, 4}, {12, 4}})};
    for (int index = 0; index < 4; ++index) {
        scenario.traffic.arrivals[index].train.name = std::string(1, static_cast<char>('A' + index));
        scenario.traffic.arrivals[index].earlierS = index < 3 ? 7200 - 600 * index : 0;
    }
    scenario.traffic.announceMin = 180;
    return scenario;
}

Plan planned(const Scenario& scenario, std::vector<Pin> pins = {}, int threads = 1)
{
    PlanSettings settings{.noisyShifts = 4, .threads = threads};
    settings.advisor.surfaceTrains = 12;
    Progress progress;
    Plan plan = makePlan(scenario, std::move(pins), settings, progress);
    EXPECT_EQ(progress.fraction(), 1);
    return plan;
}

const Plan& morningPlan()
{
    static const Plan plan = planned(busyMorning());
    return plan;
}

Plan withPins(const Plan& plan, std::vector<Pin> pins)
{
    Progress progress;
    return repinned(plan, std::move(pins), progress);
}

const PlanStep& stepOf(const Plan& plan, const std::function<bool(const PlanStep&)>& wanted)
{
    return plan.course.steps.at(std::ranges::find_if(plan.course.steps, wanted) - plan.course.steps.begin());
}

const PlanStep& breakupOf(const Plan& plan, const std::string& train)
{
    return stepOf(plan, [&](const PlanStep& step) { return step.isBreakup() && step.train == train; });
}

const PlanStep& removalOf(const Plan& plan, int track)
{
    return stepOf(plan, [&](const PlanStep& step) { return step.decision == Decision::remove(track); });
}

/// With another seed, so that any noise which was left would show.
void expectToHappenAsPlanned(const Plan& plan)
{
    Scenario quiet = withoutNoise(plan.scenario);
    quiet.seed += 77;
    Shift shift(quiet);
    Progress progress;
    follow(shift, plan.course.script, progress);
    std::vector<std::pair<double, Decision>> taken;
    for (DecisionRecord record : shift.decisions()) {
        record.decision.atS.reset();
        if (record.decision.kind != Decision::Kind::GoOn &&
            record.decision.kind != Decision::Kind::ChooseTrain)
            taken.emplace_back(record.timeS, record.decision);
    }
    ASSERT_EQ(taken.size(), plan.course.steps.size());
    for (std::size_t step = 0; step < taken.size(); ++step) {
        EXPECT_EQ(taken[step].first, plan.course.steps[step].timeS);
        EXPECT_EQ(taken[step].second, plan.course.steps[step].decision);
    }
    const std::vector<Removal> sent = outboundTrains(shift);
    ASSERT_EQ(sent.size(), plan.course.departures.size());
    for (std::size_t train = 0; train < sent.size(); ++train) {
        EXPECT_EQ(sent[train].departureS, plan.course.departures[train].train.departureS);
        EXPECT_EQ(sent[train].wagons, plan.course.departures[train].train.wagons);
    }
    EXPECT_EQ(shift.summary().cost, plan.course.summary.cost);
}

TEST(Plan, PlayedWithNoNoiseHappensAsPlanned)
{
    ASSERT_EQ(morningPlan().course.order().size(), 4U);
    ASSERT_GE(morningPlan().course.departures.size(), 2U);
    expectToHappenAsPlanned(morningPlan());
    expectToHappenAsPlanned(
        withPins(morningPlan(), {{.train = "B", .place = 0}, {.train = "A", .place = 2}}));
}

TEST(Plan, SoDoesOneOfFullTrainsIntoACrowdedPark)
{
    Scenario scenario = workingDays(0, 2.5, 5);
    std::vector<StandingTrack> standing;
    for (int track = 1; track <= 30; ++track)
        standing.push_back({track, "", std::vector<Wagon>(40 + track % 9)});
    scenario = withStanding(std::move(scenario), std::move(standing));
    for (int train = 0; train < 4; ++train)
        scenario.traffic.arrivals.push_back(
            {.train = generateTrain(scenario.traffic, scenario.equipment.stock, 30, 5, train),
             .earlierS = 3000.0 - 700 * train});
    const Plan plan = planned(scenario);
    EXPECT_GT(plan.course.departures.size(), 3U);
    expectToHappenAsPlanned(plan);
}

TEST(Plan, TellsWhenEachTrainIsReadyAndHowSurely)
{
    const Plan& plan = morningPlan();
    EXPECT_EQ(removalOf(plan, 4).timeS, 0) << "a train that stands finished is ordered away at once";
    const PlannedDeparture& south = plan.course.departures.at(0);
    const PlannedDeparture& east = plan.course.departures.at(1);
    EXPECT_EQ(south.destination.english(), "South");
    EXPECT_EQ(south.earliestS, south.latestS);
    EXPECT_EQ(east.closedBy, "C");
    EXPECT_EQ(east.chance, 1);
    EXPECT_LT(east.earliestS, east.latestS);
    EXPECT_LT(east.latestS - east.earliestS, 900);
    EXPECT_GT(east.train.readyS, breakupOf(plan, "C").endS + 60 * plan.scenario.formation.departureStayMin);
    EXPECT_EQ(plan.firstCome.order(), (Names{"A", "B", "C", "D"}));
    EXPECT_GE(plan.savingOnFirstCome(), 0);
    EXPECT_EQ(plan.course.summary.violations, 0);

    const Plan onTwo = planned(busyMorning(), {}, 2);
    EXPECT_EQ(onTwo.course.summary, plan.course.summary);
    EXPECT_EQ(onTwo.course.departures.at(1).latestS, east.latestS);
}

TEST(Plan, PinnedTrainsKeepTheirPlacesAtACost)
{
    const auto order = [](const Names& trains) {
        std::vector<Pin> pins;
        for (const std::string& train : trains)
            pins.push_back({.train = train, .place = static_cast<int>(pins.size())});
        return pins;
    };
    const Plan closing = withPins(morningPlan(), order({"C", "B", "A"}));
    const Plan dawdling = withPins(morningPlan(), order({"B", "A", "C"}));
    EXPECT_EQ(closing.course.order(), (Names{"C", "B", "A", "D"}));
    EXPECT_EQ(dawdling.course.order(), (Names{"B", "A", "C", "D"}));
    EXPECT_TRUE(closing.warnings.empty());
    EXPECT_GT(dawdling.costOfPins(), closing.costOfPins());
    EXPECT_GT(dawdling.course.departures.at(1).train.readyS,
              closing.course.departures.at(1).train.readyS + 600);
    EXPECT_EQ(planned(busyMorning(2), order({"C", "B", "A"})).course.order(), (Names{"C", "B", "A", "D"}));

    const Plan swapped =
        withPins(closing, withMoved(closing.pins, closing.course, breakupOf(closing, "C"), 1));
    EXPECT_EQ(swapped.course.order(), (Names{"B", "C", "A", "D"}));
    const Plan tooSoon = withPins(morningPlan(), order({"D"}));
    ASSERT_EQ(tooSoon.warnings.size(), 1U);
    EXPECT_NE(tooSoon.warnings[0].english().find("goes in place 4"), std::string::npos);
}

TEST(Plan, AnOrderCanBePutOffAndASpeedFixed)
{
    const Plan& plan = morningPlan();
    const Plan later = withPins(plan, withMoved({}, plan.course, removalOf(plan, 4), 1));
    EXPECT_EQ(removalOf(later, 4).place, 0);
    EXPECT_TRUE(isPinned(later.pins, removalOf(later, 4)));
    EXPECT_GT(later.costOfPins(), 0);
    expectToHappenAsPlanned(later);

    const Plan fast = withPins(plan, withRelease({}, breakupOf(plan, "A"), {2.7, Hump::Low}));
    EXPECT_EQ(breakupOf(fast, "A").decision.release, (Release{2.7, Hump::Low}));
    ASSERT_EQ(fast.warnings.size(), 1U);
    EXPECT_NE(fast.warnings[0].english().find("signal's rules"), std::string::npos);
}

TEST(Plan, CallsTracksAsTheStationDoes)
{
    Scenario scenario = busyMorning();
    scenario.equipment.yard.ownTracks[4].name = "41";
    const Plan plan = planned(scenario);
    EXPECT_EQ(stepWords(removalOf(plan, 4), scenario.equipment.yard).english(),
              "Remove track 41 to departure");
    EXPECT_EQ(removalOf(plan, 4).reason.english(), "Track 41 holds a finished train.");
}

TEST(Plan, ListsTheSpeedsOfNeighbouringCutsTogether)
{
    PlanStep step{.decision = Decision::releaseAt({1.5})};
    EXPECT_EQ(cutSpeedWords(step), "");
    step.decision.release.programmeMps = {2, 2, 2, 1, 2};
    EXPECT_EQ(cutSpeedWords(step).simplified(), "1–3 → 2; 4 → 1; 5 → 2");
}

TEST(Plan, PinsOutlastFresherFiles)
{
    const Plan plan = withPins(
        morningPlan(), {{.train = "B", .place = 0}, {.train = "C", .place = 1}, {.train = "A", .place = 2}});
    Scenario fresher = plan.scenario;
    fresher.traffic.arrivals.erase(fresher.traffic.arrivals.begin() + 1);
    EXPECT_EQ(carriedOver(plan.pins, plan.course, fresher),
              (std::vector<Pin>{{.train = "C", .place = 0}, {.train = "A", .place = 1}}));
}

TEST(Plan, CanBeCancelled)
{
    Progress progress;
    progress.cancel();
    EXPECT_THROW(makePlan(busyMorning(), {}, {}, progress), Cancelled);
}

} // namespace
} // namespace hirka::test
