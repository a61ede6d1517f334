#include "model/braking/scripted_operator.h"
#include "tests/model/braking/tasks.h"

#include <gtest/gtest.h>

namespace hirka {
namespace {

BreakupTask manualAt(std::initializer_list<int> positions, int cuts)
{
    BreakupTask task = test::publishedCuts(cuts, 1.2);
    for (const int position : positions)
        task.options.control.modes[position] = ControlMode::Manual;
    return task;
}

TEST(Desk, FollowingTheAdviceBeatsDoingNothingAtEveryPosition)
{
    for (const BreakupTask& task :
         {manualAt({0}, 10), manualAt({1}, 10), manualAt({2}, 10), manualAt({0, 1, 2}, 10)}) {
        const DeskScore attentive = playAttentively(task);
        const DeskScore idle = playIdly(task);
        EXPECT_GT(attentive.points(), 85);
        EXPECT_LT(idle.points(), 50);
        EXPECT_LT(attentive.exitErrorMps().value_or(1), JudgedPass::kExactMps);
        EXPECT_LT(attentive.reactionS().value_or(1), 0.3);
        EXPECT_GT(idle.reactionS().value_or(0), 3);
        EXPECT_EQ(attentive.operatorIncidents(), 0);
    }
}

TEST(Desk, TheAdviceIsNotMisledByACutThatWouldBeStoppedAndThenKnockedOn)
{
    const DeskScore score = playAttentively(manualAt({2}, 18));
    EXPECT_GT(score.points(), 99);
}

TEST(Desk, AStageTooHighForALightWagonIsTheOperatorsIncident)
{
    constexpr int kEmptyTank = 2;
    BreakupTask task = manualAt({0}, 3);
    task.equipment.retarders.types[1].maxEntryMps = 9;
    Desk desk(task);
    const double entryS = desk.pass(0, kEmptyTank).entryS;
    desk.advanceTo(entryS - 1);
    desk.setStage(0, kEmptyTank, 2);
    EXPECT_TRUE(desk.score().incidents.empty()) << "it has not happened yet";
    desk.advanceTo(entryS + 0.1);
    const DeskScore score = desk.score();
    ASSERT_EQ(score.incidents.size(), 1);
    EXPECT_EQ(score.incidents[0].incident.kind, IncidentKind::SqueezedOut);
    EXPECT_EQ(score.operatorIncidents(), 1);
}

TEST(Desk, RetardersCloseAndOpenLateAndReactionIsMeasured)
{
    Desk desk(manualAt({1}, 1));
    const Retarders& retarders = desk.task().equipment.retarders;
    const double entryS = desk.pass(1, 0).entryS;
    desk.advanceTo(entryS + 0.5);
    desk.setStage(1, 0, 1);
    desk.advanceTo(entryS + 2.5);
    desk.setStage(1, 0, 0);
    desk.advanceTo(desk.endS());
    EXPECT_NEAR(desk.pass(1, 0).retarders[0].seconds, 2 - retarders.applyS + retarders.releaseS, 1e-6);
    EXPECT_NEAR(desk.score().reactionS().value_or(0), 0.5 + retarders.applyS, 1e-6);
}

TEST(Desk, RetardersOpenOnceTheirCutHasLeftWhateverTheFrameRate)
{
    const auto commandsAt = [](double frameS) {
        Desk desk(manualAt({1}, 3));
        desk.setStage(1, 0, 1);
        while (!desk.finished())
            desk.advanceTo(desk.timeS() + frameS);
        EXPECT_EQ(desk.pass(1, 1).stage, 0);
        EXPECT_EQ(desk.task().options.control.commands.back().timeS, desk.pass(1, 0).exitS);
        return desk.task().options.control.commands;
    };
    EXPECT_EQ(commandsAt(0.03), commandsAt(50));
}

TEST(Desk, ALeverThatWouldStopTheCutKeepsItAndItsFollowersInTheLane)
{
    Desk desk(manualAt({0}, 4));
    desk.setStage(0, 0, kTopStage);
    desk.advanceTo(desk.pass(0, 0).entryS + 1);
    EXPECT_EQ(desk.lane(0), (std::vector{0, 1, 2, 3}));
    EXPECT_EQ(desk.cutInHand(0), 0);
    while (!desk.finished())
        desk.advanceTo(desk.timeS() + 5);
    EXPECT_GT(desk.score().operatorIncidents(), 0);
    EXPECT_TRUE(desk.lane(0).empty());
}

TEST(Desk, AnIncidentThatAutomaticControlHasTooIsNotTheOperators)
{
    BreakupTask task = manualAt({2}, 2);
    task.equipment.retarders.types[0].maxEntryMps = 3;
    const DeskScore score = playAttentively(task);
    EXPECT_EQ(score.otherIncidents(), 2);
    EXPECT_EQ(score.operatorIncidents(), 0);
}

TEST(Desk, ALessonSetsTheSpeedThePositionsAndTheFailedRetarders)
{
    Scenario scenario = defaultScenario();
    scenario.lesson = Lesson{.manualPositions = {false, false, true}, .deskSpeedMps = 1.1};
    scenario.disturbances = {{.kind = Disturbance::Kind::RetarderOut, .retarder = {1, 5}},
                             {.kind = Disturbance::Kind::RetarderOut, .atMin = 60}};
    const BreakupTask task = deskTask(scenario);
    EXPECT_FALSE(task.train.cuts.empty());
    EXPECT_EQ(task.options.release.speedMps, 1.1);
    EXPECT_EQ(task.options.control.modes,
              (std::array{ControlMode::Automatic, ControlMode::Automatic, ControlMode::Manual}));
    EXPECT_EQ(task.options.control.outages, (std::vector<RetarderOutage>{{1, 5}}));
}

} // namespace
} // namespace hirka
