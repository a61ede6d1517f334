#include "model/advice/policy.h"
#include "model/braking/scripted_operator.h"
#include "model/files/scenario_file.h"
#include "model/lessons/rehearsal.h"
#include "model/lessons/variant.h"
#include "model/rolling/roll.h"
#include "model/station/shift.h"
#include "tests/support/source_tree.h"

#include <QDir>
#include <gtest/gtest.h>

namespace hirka::test {
namespace {

QFileInfoList lessonFiles(const QString& pattern = "*")
{
    return QDir(QString::fromStdString(sourcePath("resources/lessons")))
        .entryInfoList({pattern + ".toml"}, QDir::Files, QDir::Name);
}

Scenario lessonNamed(const QString& name)
{
    return readScenario(lessonFiles("*" + name).first().filePath());
}

/// One speed and hump whatever happens, but that a tidy one slows for wagons to be humped with care.
struct Stubborn : Dispatcher {
    Stubborn(Release always, bool worksPark) : release(std::move(always)), tidy(worksPark) {}

    Decision decide(const Observation& observation, const Request& request) override
    {
        if (request.kind != Request::Kind::Release)
            return tidy ? suggestParkWork(observation).decision : Decision::goOn();
        const bool slows =
            tidy && std::ranges::any_of(observation.find(request.train)->train->wagons, &Wagon::withCare);
        return Decision::releaseAt(
            {slows ? std::min(release.speedMps, 1.1) : release.speedMps, release.hump});
    }

    Release release;
    bool tidy;
};

LessonResult playedBy(Dispatcher& dispatcher, const Scenario& scenario)
{
    const Lesson lesson = scenario.lesson.value_or(Lesson{});
    if (atDesk(lesson))
        return judge(lesson, figures(playIdly(deskTask(scenario))));
    Shift shift(scenario);
    play(shift, dispatcher);
    return judge(lesson, figures(shift.summary()));
}

std::string outcome(const LessonResult& result)
{
    std::string words;
    for (const GoalResult& goal : result.goals)
        words += goal.words.english() + '\n';
    return words;
}

TEST(Lessons, TheAutopilotPassesEachAndACarelessDispatcherFailsIt)
{
    Stubborn hasty({kMaxReleaseMps, Hump::Low}, false);
    ASSERT_GE(lessonFiles().size(), 8);
    for (const QFileInfo& file : lessonFiles()) {
        const Scenario scenario = readScenario(file.filePath());
        const Lesson lesson = scenario.lesson.value_or(Lesson{});
        EXPECT_FALSE(lesson.guidance.empty());
        EXPECT_TRUE(goalFaults(lesson).empty());
        const LessonResult advised = playByAutopilot(scenario);
        EXPECT_TRUE(advised.passed()) << scenario.name << '\n' << outcome(advised);
        for (int variant = 0; variant <= 3; ++variant) {
            SCOPED_TRACE(scenario.name + ", variant " + std::to_string(variant));
            const LessonResult ruled = atDesk(lesson)
                                           ? playByAutopilot(variantOf(scenario, variant))
                                           : playedBy(*makeAutopilot({}), variantOf(scenario, variant));
            EXPECT_TRUE(ruled.passed()) << outcome(ruled);
            const LessonResult careless = playedBy(hasty, variantOf(scenario, variant));
            EXPECT_FALSE(careless.passed()) << outcome(careless);
        }
    }
}

TEST(Lessons, EachIsFailedByTheMistakeItTeachesAndPassedWithoutIt)
{
    struct Point {
        const char* lesson;
        Stubborn wrong;
        Stubborn right;
    };
    for (Point point : {Point{"first-breakup", {{0.8, Hump::Main}, true}, {{1.5, Hump::Main}, false}},
                        Point{"low-hump", {{1.4, Hump::Main}, true}, {{1.4, Hump::Low}, true}},
                        Point{"rush", {{1.2, Hump::Main}, true}, {{1.6, Hump::Main}, true}},
                        Point{"wind", {{1.4, Hump::Low}, true}, {{1.4, Hump::Main}, true}},
                        Point{"full-park", {{1.1, Hump::Main}, false}, {{1.5, Hump::Main}, true}},
                        Point{"no-hump", {{0.8, Hump::Main}, true}, {{1.6, Hump::Main}, true}},
                        Point{"failed-retarder", {{1.65, Hump::Main}, true}, {{1.2, Hump::Main}, true}},
                        Point{"exam", {{1.1, Hump::Main}, false}, {{1.6, Hump::Main}, true}}}) {
        SCOPED_TRACE(point.lesson);
        const LessonResult wrong = playedBy(point.wrong, lessonNamed(point.lesson));
        EXPECT_FALSE(wrong.passed()) << outcome(wrong);
        const LessonResult right = playedBy(point.right, lessonNamed(point.lesson));
        EXPECT_TRUE(right.passed()) << outcome(right);
    }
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
        .goals = {{.figure = "score", .atLeast = 50}, {.figure = "gaps", .atMost = 1, .atLeast = 2}}};
    EXPECT_EQ(goalFaults(lesson).size(), 2U);
    lesson.manualPositions[2] = true;
    ASSERT_EQ(goalFaults(lesson).size(), 1U);
    EXPECT_EQ(goalFaults(lesson).front().key, "lesson.goals[1].figure");
}

TEST(Variants, DifferOnlyInASeedThatShowsTheirNumber)
{
    const Scenario scenario = lessonNamed("rush");
    EXPECT_EQ(variantOf(scenario, 0), scenario);
    Scenario seventh = variantOf(scenario, 7);
    EXPECT_EQ(seventh.seed, scenario.seed * 1000 + 7);
    seventh.seed = scenario.seed;
    EXPECT_EQ(seventh, scenario);
    EXPECT_THROW(variantOf(scenario, 1000), InputError);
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
    EXPECT_EQ(rehearsal.words.back().english(),
              "Trains broken up: at least 3. The autopilot gets from 2 to 2.");
}

} // namespace
} // namespace hirka::test
