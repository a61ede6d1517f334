#include "model/debrief/contrast.h"
#include "model/debrief/debrief.h"
#include "model/debrief/recorded_speeds.h"
#include "model/debrief/score.h"
#include "model/debrief/work_rows.h"
#include "tests/model/history/history_fixture.h"

#include <algorithm>

namespace hirka::test {
namespace {

class Debriefing : public WithHistory {
protected:
    Debrief debriefOf(qint64 id)
    {
        return debrief(History(m_path).session(id), AdvisorSettings::quick(), m_progress);
    }

    Progress m_progress;
};

TEST(ShiftScore, IsTheRatioOfCostsPerWagon)
{
    EXPECT_DOUBLE_EQ(shiftScore({1250, 100}, {1000, 100}), 80);
    EXPECT_DOUBLE_EQ(shiftScore({900, 100}, {1000, 100}), 100);
    EXPECT_DOUBLE_EQ(shiftScore({1000, 50}, {1000, 100}), 50);
    EXPECT_DOUBLE_EQ(shiftScore({}, {}), 100);
}

TEST_F(Debriefing, FollowingTheAdvisorLosesNothing)
{
    // A judgement takes at least four runs, and agrees with advice only if that is as careful.
    AdvisorSettings settings = AdvisorSettings::quick();
    settings.mostRuns = 4;
    Recorder(m_path, {}).record(advisorShift(fourTrains(), settings, m_progress, 0));
    const Debrief found = debrief(History(m_path).session(1), settings, m_progress);
    EXPECT_EQ(found.score, 100);
    EXPECT_EQ(found.advisorCost,
              advisorShift(fourTrains(), AdvisorSettings::quick(), m_progress, 0).summary().cost.total());
    EXPECT_EQ(found.expectedLoss(), 0);
    EXPECT_TRUE(found.mattered().empty());
    EXPECT_EQ(m_progress.fraction(), 1);
}

TEST_F(Debriefing, RecklessSpeedIsWhatMattered)
{
    const Debrief found = debriefOf(recordShift(m_path, {}, Policy::constant(2.7)));
    const StoredSession session = History(m_path).session(1);
    EXPECT_LT(found.score.value_or(100), 90);
    ASSERT_EQ(found.decisions.size(), session.decisions.size());
    const std::vector<int> mattered = found.mattered();
    ASSERT_FALSE(mattered.empty());
    const Judgement& worst = found.decisions[mattered.front()].judgement;
    EXPECT_EQ(session.decisions[mattered.front()].decision.kind, Decision::Kind::Release);
    EXPECT_LT(worst.best.release.speedMps, 2.7);
    EXPECT_FALSE(worst.reason.empty());
}

TEST(Contrast, NamesWhatMadeAReleaseDearer)
{
    const ReleaseForecast best{.breakupCost = 500, .delayCost = 100, .durationS = 480};
    const ReleaseForecast slow{.breakupCost = 500, .delayCost = 300, .durationS = 840};
    const ReleaseForecast fast{.breakupCost = 900, .delayCost = 80, .durationS = 420, .misrouteChance = 0.5};
    EXPECT_EQ(contrast(slow, best).english(),
              "It holds the hump 6.0 min longer, and the trains behind it lose about 200 UAH by waiting.");
    EXPECT_EQ(
        contrast(fast, best).english(),
        "The chance of a misroute is 50 % instead of 0 %. The breakup itself costs about 400 UAH more.");
    EXPECT_TRUE(contrast(best, best).empty());
}

TEST(Mattered, AreTheThreeLargestLossesThatAreBeyondDoubt)
{
    Debrief found;
    for (const Estimate loss : {Estimate{10, 1}, {500, 600}, {0, 0}, {40, 5}, {20, 0}, {30, 0}})
        found.decisions.push_back({.judgement = {.loss = loss}});
    EXPECT_EQ(found.mattered(), (std::vector{3, 5, 4}));
}

TEST_F(Debriefing, ALossDoesNotDependOnWhatCameLater)
{
    recordShift(m_path, {}, Policy::constant(2.2), 1);
    Scenario busier = fourTrains();
    busier.disturbances.push_back(
        {.kind = Disturbance::Kind::BunchedArrivals, .atMin = 200, .durationMin = 10});
    recordShift(m_path, {}, Policy::constant(2.2), 1, busier);
    EXPECT_EQ(debriefOf(1).decisions.at(0).judgement.loss, debriefOf(2).decisions.at(0).judgement.loss);
    EXPECT_FALSE(debriefOf(1).score);
}

TEST_F(Debriefing, AnExamGetsNoAdviceUntilItIsOver)
{
    recordShift(m_path, {.mode = TrainingMode::Exam}, Policy::constant(1.5), 2);
    EXPECT_TRUE(debriefOf(1).decisions.empty());
    playOn(m_path, 1, 2, {.resumedSession = 1});
    EXPECT_FALSE(debriefOf(1).decisions.empty());
    EXPECT_FALSE(mayRewind(History(m_path).session(1).info));
}

TEST_F(Debriefing, AScoreIsStoredOnceAndOnlyForAnExactReplay)
{
    recordShift(m_path, {}, Policy::constant(2.7));
    recordShift(m_path, {}, Policy::constant(2.5));
    History history(m_path, History::Access::Write);
    const Debrief found = debriefOf(1);
    EXPECT_EQ(scoreSessions(history, {1}, AdvisorSettings::quick(), m_progress).scored, 1);
    EXPECT_EQ(history.session(1).info.score, found.score);

    changePhysics(m_path);
    EXPECT_EQ(debriefOf(1).score, found.score);
    EXPECT_EQ(scoreSessions(history, {1, 2}, AdvisorSettings::quick(), m_progress).differing, 1);
    EXPECT_FALSE(keepScore(m_path, recollect(history.session(2)), debriefOf(2)));
    EXPECT_FALSE(history.session(2).info.score);
}

TEST_F(Debriefing, CanBeCancelled)
{
    recordShift(m_path);
    m_progress.cancel();
    EXPECT_THROW(debriefOf(1), Cancelled);
    const StoredSession session = History(m_path).session(1);
    EXPECT_THROW(recollect(session, &m_progress), Cancelled);
    EXPECT_THROW(breakupAgain(session, 3, &m_progress), Cancelled);
    EXPECT_THROW(trainsOf(session, &m_progress), Cancelled);
}

TEST_F(Debriefing, EveryBreakupRunsAgainAsRecorded)
{
    recordShift(m_path);
    const StoredSession session = History(m_path).session(1);
    for (const StoredTrain& train : session.trains) {
        const ShiftBreakup again = breakupAgain(session, train.ordinal).value_or(ShiftBreakup());
        EXPECT_NE(again.result.recording, nullptr);
        EXPECT_EQ(again.result.totals.fuelKg, train.figures.at("fuel_kg"));
        EXPECT_EQ(again.result.totals.minIntervalS, train.figures.at("min_interval_s"));
    }
    EXPECT_FALSE(breakupAgain(session, 99));
}

TEST_F(Debriefing, TheGraphOfWorkHoldsEveryBarAndNoneOverlap)
{
    Scenario scenario = fourTrains();
    scenario.work.arrivalTracks = 1;
    recordShift(m_path, {}, Policy::constant(1.5), kToTheEnd, scenario);
    const Recollection shift = recollect(History(m_path).session(1));
    std::size_t bars = 0;
    int rowsOutside = 0;
    for (const WorkRow& row : workRows(shift.replay.shift)) {
        bars += row.bars.size();
        rowsOutside += row.group == WorkBar::Row::Outside ? 1 : 0;
        EXPECT_LE(row.busyShare, 1 + 1e-9);
        for (std::size_t next = 1; next < row.bars.size(); ++next)
            EXPECT_LE(row.bars[next - 1].endS, row.bars[next].startS + 1e-6);
    }
    EXPECT_EQ(bars, shift.replay.shift.workBars().size());
    EXPECT_EQ(rowsOutside, 3);
}

TEST(Branches, AreTheWholeFamilyWithTheParentFirst)
{
    const std::vector<SessionInfo> all{{.id = 5, .uuid = "stranger"},
                                       {.id = 4, .uuid = "nephew", .parentUuid = "sibling"},
                                       {.id = 3, .uuid = "sibling", .parentUuid = "root"},
                                       {.id = 2, .uuid = "own", .parentUuid = "root"},
                                       {.id = 1, .uuid = "root"}};
    std::vector<qint64> ids;
    for (const SessionInfo& info : branchesOf(all[3], all))
        ids.push_back(info.id);
    EXPECT_EQ(ids, (std::vector<qint64>{1, 3, 4}));
    EXPECT_TRUE(branchesOf(all[0], all).empty());
}

TEST(RecordedSpeeds, AreScoredAgainstTheAdvisor)
{
    Scenario scenario = fourTrains();
    Progress progress;
    EXPECT_THROW(scoreRecordedSpeeds(scenario, progress), InputError);
    for (const int train : {0, 2, 3})
        scenario.traffic.arrivals[train].recordedSpeedMps = 2.7;

    const RecordedSpeedScore result = scoreRecordedSpeeds(scenario, progress, 2);
    ASSERT_EQ(result.choices.size(), 3U);
    EXPECT_EQ(result.choices[0].train, "2102");
    EXPECT_EQ(result.choices[0].recorded, (Release{2.7, Hump::Main}));
    EXPECT_GT(
        result.choices[0].expectedLoss + result.choices[1].expectedLoss + result.choices[2].expectedLoss, 0);
    EXPECT_GT(result.recorded.cost.total(), result.advisor.cost.total());
    EXPECT_LT(result.score, 100);
    EXPECT_EQ(scoreRecordedSpeeds(scenario, progress, 1).score, result.score);
}

} // namespace
} // namespace hirka::test
