#include "model/debrief/class_table.h"

#include <gtest/gtest.h>

namespace hirka {
namespace {

SessionInfo scoredShift(int day, double score)
{
    return {.trainee = "A",
            .name = "Rush",
            .started = QDateTime(QDate(2026, 3, day), QTime(9, 0), Qt::UTC),
            .state = SessionState::Finished,
            .lessonPassed = true,
            .score = score};
}

TEST(ClassTable, CountsOnlyUnaidedShiftsTowardScores)
{
    std::vector<SessionInfo> shifts{scoredShift(2, 80),  scoredShift(1, 60),  scoredShift(3, 100),
                                    scoredShift(4, 100), scoredShift(5, 100), scoredShift(6, 100)};
    shifts[0].mode = TrainingMode::Exam;
    shifts[2].autopilotDecisions = 1;
    shifts[3].parentUuid = "another";
    shifts[4].mode = TrainingMode::Demonstration;
    shifts[5].state = SessionState::Open;
    const std::vector<TraineeStanding> table =
        classStandings(shifts, {{.trainee = "B", .score = 40}, {.trainee = "B", .score = 50}});

    ASSERT_EQ(table.size(), 2U);
    EXPECT_EQ(table[0].shifts, 5);
    EXPECT_EQ(table[0].unaidedShifts, 2);
    EXPECT_EQ(table[0].meanScore, 70);
    EXPECT_EQ(table[0].latestScore, 80);
    EXPECT_EQ(table[0].lessonsPassed, 1);
    EXPECT_EQ(table[0].examsPassed, 1);
    EXPECT_EQ(table[0].lastActive, shifts[5].started);
    EXPECT_FALSE(table[1].meanScore);
    EXPECT_EQ(table[1].meanDeskScore, 45);
}

} // namespace
} // namespace hirka
