#include "model/debrief/score.h"
#include "tests/model/history/history_fixture.h"

namespace hirka::test {
namespace {

using ScoringAClass = WithHistory;

TEST_F(ScoringAClass, NamesEachShiftThatCannotBeReadAndScoresTheRest)
{
    Scenario scenario = fourTrains();
    scenario.traffic.arrivals.resize(1);
    for (const char* trainee : {"Anna", "Bohdan", "Clara"}) {
        scenario.name = trainee;
        recordShift(m_path, {.trainee = trainee}, Policy::constant(1.5), kToTheEnd, scenario);
    }
    runSql(m_path, "UPDATE scenarios SET toml = 'not_yet_known = 1' || char(10) || toml WHERE id = 1");
    runSql(m_path, "UPDATE decisions SET kind = 'teleport' WHERE session = 2");

    History history(m_path, History::Access::Write);
    Progress progress;
    const ScoringCounts counts = scoreSessions(history, {1, 2, 3}, AdvisorSettings::quick(), progress);
    EXPECT_EQ(counts.scored, 1);
    EXPECT_TRUE(history.session(3).info.score);
    EXPECT_EQ(progress.fraction(), 1);
    ASSERT_EQ(counts.passedOver.size(), 2U);
    EXPECT_TRUE(mentions(counts.passedOver[0], {"Shift 1 (Anna)", "line 1", "not_yet_known", "update"}));
    EXPECT_TRUE(mentions(counts.passedOver[1], {"Shift 2 (Bohdan)", "teleport", "update"}));
}

} // namespace
} // namespace hirka::test
