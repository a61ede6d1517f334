#include "tests/model/history/history_fixture.h"

namespace hirka::test {
namespace {

class Merging : public WithHistory {
protected:
    MergeCounts mergeOther() { return History(m_path, History::Access::Write).merge(m_other); }
};

TEST_F(Merging, TwiceChangesNothingAndTheOtherFileIsNeverTouched)
{
    recordShift(m_path, {.trainee = "Instructor"});
    recordShift(m_other, {.trainee = "Student"});
    playOn(m_other, 1, 2, {.trainee = "Student", .rewoundSession = 1}, Policy::constant(2));
    History(m_other, History::Access::Write)
        .addDeskRun({.trainee = "Student",
                     .manualPositions = {false, true, true},
                     .cuts = 35,
                     .exitErrorMps = 0.25,
                     .score = 80});
    const QByteArray handedIn = bytesOf(m_other);

    const MergeCounts first = mergeOther();
    EXPECT_EQ(first.added, 2);
    EXPECT_EQ(first.deskRuns, 1);
    const QByteArray merged = bytesOf(m_path);
    EXPECT_EQ(mergeOther().known, 2);
    EXPECT_TRUE(bytesOf(m_path) == merged);
    EXPECT_TRUE(bytesOf(m_other) == handedIn);

    const History history(m_path);
    EXPECT_EQ(history.trainees(), QStringList({"Instructor", "Student"}));
    EXPECT_EQ(history.session(3).info.parent, 2);
    EXPECT_TRUE(replay(history.session(3)).exact());
    const StoredDeskRun run = history.deskRuns().at(0);
    EXPECT_EQ(run.manualPositions, (std::array{false, true, true}));
    EXPECT_EQ(run.exitErrorMps, 0.25);
    EXPECT_FALSE(run.reactionS);
}

TEST_F(Merging, AShiftHandedInAgainIsBroughtUpToDate)
{
    recordShift(m_other, {}, Policy::constant(1.5), 3);
    mergeOther();
    EXPECT_FALSE(History(m_path).interrupted());

    playOn(m_other, 1, 3, {.resumedSession = 1});
    EXPECT_EQ(mergeOther().continued, 1);
    History(m_other, History::Access::Write).setScore(1, 900, 88);
    EXPECT_EQ(mergeOther().continued, 1);
    ASSERT_EQ(History(m_path).sessions().size(), 1U);
    EXPECT_EQ(History(m_path).session(1).figures, History(m_other).session(1).figures);
    EXPECT_EQ(History(m_path).session(1).info.score, 88);
}

TEST_F(Merging, AShiftFinishedInTwoWaysKeepsBoth)
{
    recordShift(m_other, {}, Policy::constant(1.5), 2);
    mergeOther();
    playOn(m_path, 1, 2, {.resumedSession = 1}, Policy::constant(1));
    playOn(m_other, 1, 2, {.resumedSession = 1}, Policy::constant(2));

    EXPECT_EQ(mergeOther().added, 1);
    EXPECT_EQ(mergeOther().known, 1);
    EXPECT_EQ(History(m_path).session(2).info.parent, 1);
    EXPECT_EQ(History(m_path).session(2).figures, History(m_other).session(1).figures);
}

TEST_F(Merging, ABrokenFileIsNamedAndNothingOfItIsTaken)
{
    recordShift(m_other);
    recordShift(m_other);
    // It is read last, when the shifts have been taken in already.
    runSql(m_other, "DROP TABLE desk_runs");
    try {
        mergeOther();
        ADD_FAILURE() << "the merge went through";
    } catch (const HistoryError& error) {
        EXPECT_EQ(error.kind(), HistoryError::Kind::Damaged);
        EXPECT_TRUE(error.faults().front().file.ends_with("other.sqlite"));
    }
    EXPECT_TRUE(History(m_path).sessions().empty());
}

TEST_F(Merging, AFileThatIsMissingOrItselfAddsNothing)
{
    recordShift(m_path);
    EXPECT_EQ(failureOf([&] { mergeOther(); }), HistoryError::Kind::Missing);
    EXPECT_EQ(History(m_path, History::Access::Write).merge(m_path).known, 1);
}

} // namespace
} // namespace hirka::test
