#include "model/debrief/gradebook.h"
#include "model/debrief/report_tables.h"
#include "model/debrief/score.h"
#include "model/debrief/trainee_progress.h"
#include "model/history/shown/parts.h"
#include "model/lessons/variant.h"
#include "tests/model/history/history_fixture.h"

namespace hirka::test {
namespace {

class KeptDebrief : public WithHistory {
protected:
    static Scenario lesson(Goal goal = {.figure = "trains", .atLeast = 2})
    {
        Scenario scenario = fourTrains();
        scenario.traffic.arrivals.resize(2);
        scenario.lesson = Lesson{.goals = {std::move(goal)}};
        return scenario;
    }

    ScoringCounts scoreAll()
    {
        History history(m_path, History::Access::Write);
        return scoreSessions(history, history.unreviewed(), AdvisorSettings::quick(), m_progress);
    }

    /// The debrief with its curves and breakups, the report, and the class's tables.
    QByteArrayList everythingShown(const QString& path)
    {
        const History history(path);
        QByteArrayList shown{toCsv(classTables(history.sessions(), history.deskRuns()))};
        for (const SessionInfo& info : history.sessions()) {
            const ShownShift shift =
                withReview(openShown(path, info.id), AdvisorSettings::quick(), m_progress);
            shown << toCsv(shiftTables(shift)) << packLog(shift.log)
                  << packReview(shift.review.value_or(ShownReview()));
            for (const StoredTrain& train : shift.session.trains)
                shown << packBreakup(breakupToWatch(shift, train.ordinal).value());
        }
        return shown;
    }

    Progress m_progress;
};

TEST_F(KeptDebrief, OutlivesThePhysics)
{
    recordShift(m_path, {.trainee = "A"}, Policy::constant(2.7), kToTheEnd, lesson());
    recordShift(m_path, {.trainee = "B", .mode = TrainingMode::Exam}, Policy::constant(1.2), kToTheEnd,
                lesson());
    recordShift(m_path, {.trainee = "C", .mode = TrainingMode::Exam}, Policy::constant(1.5), 3, lesson());
    EXPECT_EQ(scoreAll().scored, 2);
    const QByteArrayList before = everythingShown(m_path);
    EXPECT_TRUE(before.back().size() > 1000 && before.join().contains("Work done") &&
                before.join().contains("at stake"));

    changePhysics(m_path);
    for (const qint64 id : {1, 2, 3})
        ASSERT_FALSE(replay(History(m_path).session(id)).exact());
    EXPECT_TRUE(everythingShown(m_path) == before);
    History(m_other, History::Access::Write).merge(m_path);
    EXPECT_TRUE(everythingShown(m_other) == before);
}

TEST_F(KeptDebrief, TheScoreAgreesWithTheLossesBesideIt)
{
    recordShift(m_path, {}, Policy::constant(2.7), kToTheEnd, lesson());
    scoreAll();
    const ShownShift shift = openShown(m_path, 1);
    ASSERT_TRUE(shift.review && shift.verdict());
    const double lost = shift.review->expectedLoss();
    EXPECT_GT(lost, 0);
    EXPECT_NEAR(shift.session.info.score.value_or(-1), 100 * (1 - lost / shift.verdict()->atStake), 1e-9);
}

TEST(ShownReview, KeepsSafetyApartFromMoney)
{
    const ShownReview review{.decisions = {{.loss = {20}},
                                           {.brokeRules = true, .violation = true, .loss = {900}},
                                           {.loss = {50, 60}},
                                           {.loss = {30}}}};
    EXPECT_EQ(review.unsafe(), std::vector{1});
    EXPECT_EQ(review.dearest(), (std::vector{3, 0}));
    EXPECT_EQ(review.expectedLoss(), 1000);
}

TEST_F(KeptDebrief, ALessonThatNamesTheScoreIsJudgedWhenItIsScored)
{
    for (const Policy& policy : {Policy::constant(kMinReleaseMps), Policy::advisor()})
        recordShift(m_path, {}, policy, kToTheEnd, lesson({.figure = "score", .atLeast = 85}));
    EXPECT_FALSE(History(m_path).session(1).info.lessonPassed);
    History instructors(m_other, History::Access::Write);
    instructors.merge(m_path);
    scoreAll();
    EXPECT_EQ(instructors.merge(m_path).continued, 2);
    for (const QString& path : {m_path, m_other}) {
        const ShownShift shift = openShown(path, 1);
        EXPECT_EQ(shift.session.info.lessonPassed, false);
        EXPECT_NE(shift.lesson.value_or(ShownLesson()).goals.at(0).english().find("85"), std::string::npos);
        EXPECT_LT(shift.score().value_or(100), 85);
        EXPECT_EQ(openShown(path, 2).session.info.lessonPassed, true);
    }
}

TEST_F(KeptDebrief, AnOlderShiftIsFilledInAndKeepsItsScore)
{
    recordShift(m_path, {}, Policy::constant(2.7), kToTheEnd, lesson());
    const QByteArray log = packLog(openShown(m_path, 1).log);
    forgetWhatWasShown(m_path);
    runSql(m_path, "UPDATE sessions SET score = 91, advisor_cost = 1000, score_scale = 1");
    History history(m_path, History::Access::Write);
    EXPECT_EQ(logSessions(history, history.unlogged(), m_progress).logged, 1);
    const ScoringCounts counts = scoreAll();
    EXPECT_EQ(std::pair(counts.reviewed, counts.scored), std::pair(1, 0));

    changePhysics(m_path);
    const ShownShift shift = openShown(m_path, 1);
    EXPECT_TRUE(packLog(shift.log) == log);
    EXPECT_TRUE(shift.review && shift.lesson && shift.session.info.earlierScale);
    EXPECT_EQ(shift.score(), 91);
}

TEST_F(KeptDebrief, AReportSaysWhatAnOlderShiftHasLost)
{
    recordShift(m_path, {}, Policy::constant(1.5), kToTheEnd, lesson());
    forgetWhatWasShown(m_path);
    changePhysics(m_path);
    History history(m_path, History::Access::Write);
    EXPECT_EQ(logSessions(history, {1}, m_progress).differing, 1);
    const std::vector<Table> tables = shiftTables(openShown(m_path, 1));
    EXPECT_EQ(tables.size(), 3U);
    EXPECT_TRUE(toCsv(tables).contains("are left out"));
}

TEST_F(KeptDebrief, AnInterruptedExamIsOneAttemptUnderAnotherPhysics)
{
    recordShift(m_path, {.trainee = "A", .mode = TrainingMode::Exam}, Policy::constant(1.5), 3,
                variantOf(lesson(), 7));
    EXPECT_EQ(classStandings(History(m_path).sessions(), {}).at(0).exams, 1);
    changePhysics(m_path);
    ASSERT_EQ(playOn(m_path, 1, 3, {.resumedSession = 1}), 2);
    const std::vector<SessionInfo> sessions = History(m_path).sessions();
    const TraineeStanding standing = classStandings(sessions, {}).at(0);
    EXPECT_EQ(std::tuple(standing.exams, standing.examsPassed, standing.lessonsPassed), std::tuple(1, 1, 1));
    const std::vector<LessonAttempt> attempts = lessonAttempts(sessions, {});
    ASSERT_EQ(attempts.size(), 1U);
    EXPECT_EQ(attempts[0].variant, 7);
    EXPECT_EQ(attempts[0].session, 2);
}

SessionInfo gradedShift(int day, const char* lesson, std::optional<bool> passed, std::optional<double> score)
{
    return {.id = day,
            .trainee = "A",
            .name = lesson,
            .started = QDateTime(QDate(2026, 3, day), QTime(9, 0), Qt::UTC),
            .state = passed ? SessionState::Finished : SessionState::Left,
            .lessonPassed = passed,
            .score = score,
            .variant = 10 + day};
}

TEST(Gradebook, ShowsTheFirstPassAndCountsEveryStartedExam)
{
    std::vector<SessionInfo> shifts{gradedShift(1, "One", false, 40), gradedShift(2, "One", true, 80),
                                    gradedShift(3, "One", true, 95),  gradedShift(4, "One", {}, {}),
                                    gradedShift(5, "One", false, 30), gradedShift(6, "One", {}, {}),
                                    gradedShift(7, "Two", true, 100)};
    shifts[4].mode = shifts[5].mode = TrainingMode::Exam;
    shifts[6].autopilotDecisions = 1;
    const std::vector<StoredDeskRun> stopped{{.started = shifts[6].started,
                                              .trainee = "B",
                                              .name = "Desk",
                                              .mode = TrainingMode::Exam,
                                              .variant = 2,
                                              .finished = false}};

    const Table table = gradebookTable(gradebook(shifts, stopped));
    ASSERT_EQ(table.columns.size(), 16);
    EXPECT_EQ(table.columns[6], "Exam: One");
    const QVariantList none(5);
    EXPECT_EQ(table.rows.at(0),
              (QVariantList{"A", "Passed", 80.0, 12, 2, 3, "Not passed", 30.0, 15, 1, 2} + none));
    EXPECT_EQ(table.rows.at(1), (QVariantList{"B"} + none + none + QVariantList{"Unfinished", {}, 2, 1, 1}));
    const std::vector<TraineeStanding> standings = classStandings(shifts, stopped);
    EXPECT_EQ(std::pair(standings[0].exams, standings[1].exams), std::pair(2, 1));
    EXPECT_FALSE(standings[1].meanDeskScore);
    EXPECT_TRUE(deskTotals(stopped).empty());
}

TEST(EarlierScale, IsNeverSetBesideTheNewOne)
{
    std::vector<SessionInfo> shifts{gradedShift(1, "One", true, 100), gradedShift(2, "One", true, 60)};
    shifts[0].earlierScale = true;
    const TraineeStanding standing = classStandings(shifts, {}).at(0);
    EXPECT_EQ(standing.meanScore, 60);
    EXPECT_EQ(standing.earlierMeanScore, 100);
    EXPECT_EQ(lessonStandings(shifts, {}, "A").at("One").bestScore, 60);
    EXPECT_EQ(sessionsTable(shifts).rows[0].last(2), (QVariantList{{}, 100.0}));
    EXPECT_EQ(gradebookTable(gradebook(shifts, {})).rows[0][2], "100 (earlier scale)");
}

} // namespace
} // namespace hirka::test
