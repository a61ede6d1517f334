#include "model/braking/scripted_operator.h"
#include "model/files/built_in.h"
#include "model/lessons/variant.h"
#include "tests/model/lessons/course.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

LessonResult playedBy(const std::string& policy, const Scenario& scenario)
{
    Progress progress;
    return playLesson(scenario, parsePolicy(policy), std::nullopt, progress).result;
}

std::string outcome(const LessonResult& result)
{
    std::string words;
    for (const GoalResult& goal : result.goals)
        words += goal.words.english() + '\n';
    return words;
}

TEST(Lessons, TheAutopilotPassesEachAndNeitherDoingNothingNorItsAlternativeDoes)
{
    ASSERT_EQ(lessonFiles().size(), 12);
    for (const QFileInfo& file : lessonFiles()) {
        const Scenario scenario = readScenario(file.filePath());
        const Lesson lesson = scenario.lesson.value_or(Lesson{});
        SCOPED_TRACE(scenario.name);
        EXPECT_FALSE(lesson.guidance.empty());
        EXPECT_TRUE(goalFaults(lesson).empty());
        EXPECT_EQ(scenario.rates, workingYard().rates);
        const LessonResult advised = playByAutopilot(scenario);
        EXPECT_TRUE(advised.passed()) << outcome(advised);
        if (atDesk(lesson)) {
            EXPECT_FALSE(judge(lesson, figures(playIdly(deskTask(scenario)))).passed());
            continue;
        }
        EXPECT_TRUE(advised.comparison.english().ends_with("against it, luck included."));
        for (const std::string& policy : std::set<std::string>{"idle", lesson.alternative})
            EXPECT_FALSE(playedBy(policy, scenario).passed()) << policy;
    }
}

TEST(Goals, MayBeRelativeToAPolicyOnTheSameVariant)
{
    Scenario scenario = variantOf(lessonNamed("low-hump"), 4);
    scenario.lesson =
        Lesson{.goals = {{.figure = "mean_speed_mps", .atLeast = 110, .percentOf = "constant:1.2"}},
               .alternative = "constant:1.4"};
    EXPECT_FALSE(playedBy("constant:1.3", scenario).passed());
    const LessonResult result = playedBy("constant:1.4", scenario);
    EXPECT_EQ(outcome(result), "Mean release speed, m/s: 1.40 (goal: at least 110 % of the figure under "
                               "“Constant 1.2 m/s”, that is at least 1.32)\n");
    EXPECT_TRUE(result.passed());
    EXPECT_TRUE(result.comparison.english().ends_with("You gained 0 UAH against it, luck included."));
}

TEST(Goals, AreJudgedAsTheyAreShown)
{
    const std::vector<Figure> result{{"wait", Text::raw("Wait"), 20.04, 1},
                                     {"trains", Text::raw("Trains"), 3, 0}};
    const LessonResult judged = judge({.goals = {{.figure = "wait", .atMost = 20},
                                                 {.figure = "trains", .atLeast = 4},
                                                 {.figure = "luck", .atMost = 1}}},
                                      result);
    EXPECT_EQ(
        outcome(judged),
        "Wait: 20.0 (goal: at most 20)\nTrains: 3 (goal: at least 4)\nThe result has no figure “luck”.\n");
    EXPECT_TRUE(judged.goals[0].met);
    EXPECT_EQ(judged.verdict().english(), "Lesson not passed. Goals met: 1 of 3.");
}

TEST(Goals, ThatNoPlayCouldMeetAreFaults)
{
    Lesson lesson{
        .goals = {{.figure = "squeeze_outs", .atMost = 0}, {.figure = "gaps", .atMost = 1, .atLeast = 2}}};
    EXPECT_EQ(goalFaults(lesson).size(), 2U);
    lesson.manualPositions[2] = true;
    ASSERT_EQ(goalFaults(lesson).size(), 1U);
    EXPECT_EQ(goalFaults(lesson).front().key, "lesson.goals[1].figure");
    EXPECT_EQ(goalFaults({.alternative = "fastest"}).at(0).key, "lesson.alternative");
}

TEST(Variants, DifferOnlyInASeedThatShowsTheirNumber)
{
    const Scenario scenario = lessonNamed("rush");
    EXPECT_EQ(variantOf(scenario, 0), scenario);
    Scenario seventh = variantOf(scenario, 7);
    EXPECT_EQ(seventh.seed, scenario.seed * 1000 + 7);
    EXPECT_EQ(variantNumber(seventh), 7);
    EXPECT_EQ(variantNumber(scenario), 0);
    seventh.seed = scenario.seed;
    seventh.lesson = scenario.lesson;
    EXPECT_EQ(seventh, scenario);
    EXPECT_THROW(variantOf(scenario, 1000), InputError);
}

TEST(Variants, KeepTheTrainsOnlyWhereTheLessonSaysSo)
{
    const auto keeps = [](const Scenario& scenario) {
        const Observation own = Shift(scenario).observe();
        const Observation varied = Shift(variantOf(scenario, 7)).observe();
        EXPECT_EQ(own.park == varied.park, *own.trains.at(0).train == *varied.trains.at(0).train);
        return own.park == varied.park;
    };
    Scenario scenario = lessonNamed("rush");
    EXPECT_TRUE(keeps(scenario));
    scenario.lesson = Lesson{.sameTrains = false};
    EXPECT_FALSE(keeps(scenario));
}

TEST(Rehearsal, WarnsWhenDoingNothingOrOneSpeedPasses)
{
    Scenario scenario = lessonNamed("first-breakup");
    scenario.lesson = Lesson{.goals = {{.figure = "violations", .atMost = 0}}};
    const Rehearsal rehearsal = rehearse(scenario, 2);
    EXPECT_TRUE(rehearsal.tooEasy);
    EXPECT_EQ(rehearsal.words.at(1).english(), "Take care: “Doing nothing” passes too, in 2 of 2 variants.");
    EXPECT_EQ(rehearsal.words.at(2).english(),
              "Take care: “Constant 1.2 m/s” passes too, in 2 of 2 variants.");
}

TEST(Rehearsal, CanBeCancelledInAShiftAndAtTheDesk)
{
    Progress progress;
    progress.cancel();
    EXPECT_THROW(playByAutopilot(lessonNamed("rush"), &progress), Cancelled);
    EXPECT_THROW(playByAutopilot(lessonNamed("manual-braking"), &progress), Cancelled);
}

TEST(Rehearsal, NamesTheVariantsThatCannotBePassed)
{
    Scenario scenario = lessonNamed("first-breakup");
    EXPECT_TRUE(rehearse(scenario, 2).failedVariants.empty());
    scenario.lesson = Lesson{.goals = {{.figure = "trains", .atLeast = 3}}};
    const Rehearsal rehearsal = rehearse(scenario, 2);
    EXPECT_EQ(rehearsal.failedVariants, (std::vector{1, 2}));
    EXPECT_FALSE(rehearsal.tooEasy);
    EXPECT_EQ(rehearsal.words.back().english(),
              "Trains broken up: at least 3. The autopilot gets from 2 to 2.");
}

} // namespace
} // namespace hirka::test
