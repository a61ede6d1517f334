#include "tests/model/history/history_fixture.h"

namespace hirka::test {
namespace {

/// The parameter is an SQL expression: the figures as another release would have stored them.
class OtherFigures : public WithHistory, public testing::WithParamInterface<const char*> {
protected:
    static void storeAsOtherRelease(const QString& path)
    {
        for (const char* table : {"trains", "sessions"})
            runSql(path, QString("UPDATE %1 SET figures = %2").arg(table, GetParam()));
    }
};

INSTANTIATE_TEST_SUITE_P(, OtherFigures,
                         testing::Values("json_remove(figures, '$.fuel_kg', '$.gaps')",
                                         "json_set(figures, '$.aaa', 1, '$.not_yet_known', 2.5)",
                                         "json_set(figures, '$.fuel_kg', NULL)"));

TEST_P(OtherFigures, AShiftResumesAsItself)
{
    recordShift(m_path, {.trainee = "First", .mode = TrainingMode::Exam}, Policy::constant(1.5), 4);
    storeAsOtherRelease(m_path);
    const StoredSession before = History(m_path).session(1);
    ASSERT_FALSE(before.trains.empty());
    EXPECT_TRUE(replay(before).exact());

    EXPECT_EQ(playOn(m_path, 1, 4, {.resumedSession = 1}), 1);
    ASSERT_EQ(History(m_path).sessions().size(), 1U);
    const StoredSession after = History(m_path).session(1);
    EXPECT_TRUE(after.info.finished() && !after.info.branch());
    EXPECT_EQ(after.info.trainee, "First");
    EXPECT_EQ(after.info.mode, TrainingMode::Exam);
    EXPECT_EQ(after.trains.front(), before.trains.front());
    EXPECT_TRUE(replay(after).exact());
}

TEST_P(OtherFigures, AShiftMergesAsItself)
{
    recordShift(m_other, {}, Policy::constant(1.5), 4);
    History(m_path, History::Access::Write).merge(m_other);
    storeAsOtherRelease(m_path);
    playOn(m_other, 1, 4, {.resumedSession = 1});
    EXPECT_EQ(History(m_path, History::Access::Write).merge(m_other).continued, 1);
    EXPECT_EQ(History(m_path).sessions().size(), 1U);
}

using OtherResults = WithHistory;

TEST_F(OtherResults, AResumeBranchesUnderTheTraineesName)
{
    recordShift(m_path, {.trainee = "First"}, Policy::constant(1.5), 4);
    runSql(m_path, "UPDATE trains SET figures = json_set(figures, '$.fuel_kg', 999)");
    const SessionInfo branch = History(m_path).session(playOn(m_path, 1, 4, {.resumedSession = 1})).info;
    EXPECT_EQ(branch.parent, 1);
    EXPECT_EQ(branch.trainee, "First");
}

TEST_F(OtherResults, OnlyTheFirstResumeIsTheSameAttempt)
{
    recordShift(m_path, {.mode = TrainingMode::Exam}, Policy::constant(1.5), 4);
    changePhysics(m_path);
    const SessionInfo first = History(m_path).session(playOn(m_path, 1, 4, {.resumedSession = 1})).info;
    EXPECT_TRUE(first.sameAttempt);
    EXPECT_EQ(first.mode, TrainingMode::Exam);
    EXPECT_FALSE(History(m_path).interrupted());
    EXPECT_FALSE(History(m_path).session(playOn(m_path, 1, 4, {.resumedSession = 1})).info.sameAttempt);
    EXPECT_FALSE(History(m_path).session(playOn(m_path, 1, 2, {.rewoundSession = 1})).info.sameAttempt);
}

TEST_F(OtherResults, OtherLastDigitsAreNoDifference)
{
    recordShift(m_path, {}, Policy::constant(1.5), 4);
    changePhysics(m_path, 1 + 1e-12);
    const StoredSession stored = History(m_path).session(1);
    const Replay again = replay(stored);
    ASSERT_NE(storedTrain(again.shift.trains().at(0)), stored.trains.at(0));
    EXPECT_TRUE(again.exact());
    EXPECT_EQ(playOn(m_path, 1, 4, {.resumedSession = 1}), 1);
    // As little as lies between g = 9.81 and 9.80665.
    changePhysics(m_path, 1.0003);
    EXPECT_FALSE(replay(History(m_path).session(1)).exact());
}

} // namespace
} // namespace hirka::test
