#include "tests/model/history/history_fixture.h"

namespace hirka::test {
namespace {

class PassedOver : public WithHistory {
protected:
    void SetUp() override
    {
        for (const char* trainee : {"Anna", "Bohdan"}) {
            recordShift(m_other, {.trainee = trainee}, Policy::constant(1.5), 3);
            History(m_other, History::Access::Write).addDeskRun({.trainee = trainee});
        }
    }
};

TEST_F(PassedOver, TheListsNameWhatTheyLeaveOut)
{
    runSql(m_other, "UPDATE sessions SET mode = 'contest' WHERE id = 2");
    runSql(m_other, "UPDATE desk_runs SET mode = 'duel' WHERE id = 1");
    const History history(m_other);
    Faults passedOver;
    EXPECT_EQ(history.sessions(passedOver).size(), 1U);
    EXPECT_EQ(history.deskRuns(passedOver).at(0).trainee, "Bohdan");
    ASSERT_EQ(passedOver.list().size(), 2U);
    EXPECT_TRUE(mentions(passedOver.list()[0], {"other.sqlite", "Shift 2 (Bohdan)", "contest", "newer"}));
    EXPECT_TRUE(mentions(passedOver.list()[1], {"Desk run 1 (Anna)", "duel"}));
    EXPECT_EQ(history.interrupted().value_or(SessionInfo()).id, 1);
    EXPECT_THROW((void)history.session(2), UnreadableRecord);
}

TEST_F(PassedOver, AMergeNamesTheShiftAndTakesTheRest)
{
    const QByteArray sound = bytesOf(m_other);
    for (const char* change : {"UPDATE sessions SET state = 'paused' WHERE id = 1",
                               "UPDATE sessions SET figures = '{' WHERE id = 1",
                               "UPDATE decisions SET kind = 'teleport' WHERE session = 1",
                               "DELETE FROM decisions WHERE session = 1 AND position = 1"}) {
        SCOPED_TRACE(change);
        QFile::remove(m_path);
        saveAtomically(m_other, sound);
        runSql(m_other, change);
        History history(m_path, History::Access::Write);
        const MergeCounts counts = history.merge(m_other);
        EXPECT_EQ(counts.added, 1);
        EXPECT_EQ(counts.deskRuns, 2);
        ASSERT_EQ(counts.passedOver.size(), 1U);
        EXPECT_TRUE(mentions(counts.passedOver[0], {"other.sqlite", "Shift 1 (Anna)"}));
        ASSERT_EQ(history.sessions().size(), 1U);
        EXPECT_EQ(history.session(1).info.trainee, "Bohdan");
        EXPECT_TRUE(history.check().empty());
    }
}

} // namespace
} // namespace hirka::test
