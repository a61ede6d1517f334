#include "model/history/shown.h"
#include "tests/model/history/history_fixture.h"
#include "tests/support/source_tree.h"

#include <QScopeGuard>

#include <sys/fsuid.h>
#include <unistd.h>

namespace hirka::test {
namespace {

/// The parameter is a schema version. Each fixture was written by the first release of its version, holds
/// the same shifts, and is never made again. The figures here are the file's, as the sqlite3 shell shows
/// them.
class ReleasedHistory : public WithHistory, public testing::WithParamInterface<int> {
protected:
    void SetUp() override
    {
        const std::string name = "version-" + std::to_string(GetParam()) + ".sqlite";
        const std::string fixture = sourcePath("tests/model/history/fixtures/" + name);
        saveAtomically(m_path, readFile(QString::fromStdString(fixture)).bytes);
    }
};

INSTANTIATE_TEST_SUITE_P(, ReleasedHistory, testing::Range(1, static_cast<int>(historySchema().size()) + 1));

std::vector<double> figureOfEachTrain(const StoredSession& session, const char* key)
{
    std::vector<double> values;
    values.reserve(session.trains.size());
    for (const StoredTrain& train : session.trains)
        values.push_back(train.figures.at(key));
    return values;
}

void expectReleasedFirstShift(const StoredSession& shift)
{
    EXPECT_EQ(shift.info.trainee, "Слухач 1");
    EXPECT_EQ(shift.info.started.toMSecsSinceEpoch(), 1797733052782);
    EXPECT_EQ(shift.info.score, 90);
    EXPECT_TRUE(shift.info.earlierScale);
    EXPECT_EQ(shift.info.lessonPassed, true);
    EXPECT_NEAR(shift.info.advisorCost.value_or(0), 2409.15875708641, 1e-10);
    EXPECT_NEAR(shift.info.elapsedS, 5554.95697745547, 1e-10);
    EXPECT_EQ(shift.info.meanWaitMin, 5.287832781763309);
    EXPECT_EQ(shift.info.cost, 2676.8430634293454);
    EXPECT_EQ(shift.scenario().name, "Four trains");
    EXPECT_EQ(shift.scenario().seed, 7U);
    const std::map<std::string, double> figures{{"trains", 4},
                                                {"wagons_in", 609},
                                                {"wagons_at_start", 423},
                                                {"gaps", 12},
                                                {"overspeed_couplings", 1},
                                                {"fuel_kg", 11.866419734996855},
                                                {"cost_damage", 115.88869404629838},
                                                {"cost_waiting", 1280.350451588859},
                                                {"cost_total", 2676.8430634293454}};
    for (const auto& [key, value] : figures)
        EXPECT_EQ(shift.figures.at(key), value) << key;
    EXPECT_EQ(shift.figures.size(), 34U);

    EXPECT_EQ(figureOfEachTrain(shift, "wagons"), (std::vector<double>{50, 59, 34, 43}));
    EXPECT_EQ(figureOfEachTrain(shift, "cost_total"),
              (std::vector{664.3181071428028, 769.6262687204435, 537.9770861237838, 704.9216014423151}));
    ASSERT_EQ(shift.decisions.size(), 8U);
    EXPECT_EQ(shift.decisions[6].decision, Decision::releaseAt({1.5, Hump::Low}));
    EXPECT_EQ(shift.decisions[6].request.train, 3);
    EXPECT_EQ(shift.decisions[6].timeS, 4561.271650583608);
    EXPECT_EQ(shift.decisions[7].decision.kind, Decision::Kind::GoOn);
}

void expectReleasedBranch(const StoredSession& branch)
{
    EXPECT_EQ(branch.info.parent, 1);
    EXPECT_EQ(branch.info.cost, 2497.1010258603505);
    EXPECT_FALSE(branch.info.earlierScale);
    EXPECT_EQ(branch.figures.at("mean_speed_mps"), 1.875);
    EXPECT_EQ(figureOfEachTrain(branch, "gaps"), (std::vector<double>{4, 2, 2, 2}));
    EXPECT_EQ(branch.trains.at(1).name, "2104");
    EXPECT_EQ(branch.trains.at(1).release, (Release{2, Hump::Main}));
}

void expectReleasedExam(const StoredSession& exam)
{
    EXPECT_EQ(exam.info.trainee, "=1+1");
    EXPECT_EQ(exam.info.mode, TrainingMode::Exam);
    EXPECT_FALSE(exam.info.finished());
    EXPECT_EQ(exam.info.decisions, 3);
    EXPECT_EQ(exam.info.cost, 1363.853500663423);
    EXPECT_EQ(figureOfEachTrain(exam, "min_interval_s"), std::vector{6.826234919829318});
}

void expectReleasedContents(const History& history)
{
    EXPECT_TRUE(history.check().empty());
    ASSERT_EQ(history.sessions().size(), 3U);
    expectReleasedFirstShift(history.session(1));
    expectReleasedBranch(history.session(2));
    expectReleasedExam(history.session(3));
    const StoredDeskRun run = history.deskRuns().at(0);
    EXPECT_EQ(run.manualPositions, (std::array{false, false, true}));
    EXPECT_EQ(std::tuple(run.cuts, run.operatorIncidents, run.otherIncidents), std::tuple(35, 2, 1));
    EXPECT_EQ(std::tuple(run.speedMps, run.exitErrorMps, run.reactionS, run.score),
              std::tuple(1.2, 0.2, 0.9, 75.0));
}

TEST_P(ReleasedHistory, OpensWithItsFiguresAndTakesNewShifts)
{
    const History history(m_path, History::Access::Write);
    expectReleasedContents(history);
    EXPECT_EQ(history.session(2).info.score.has_value(), GetParam() >= 3);
    EXPECT_EQ(history.interrupted().value_or(SessionInfo()).id, 3);
    EXPECT_EQ(recordShift(m_path), 4);
}

TEST_P(ReleasedHistory, IsReadWhereItMayNotBeWritten)
{
    const QByteArray before = readFile(m_path).bytes;
    const QFile::Permissions usual = QFile::permissions(m_folder.path());
    const QFile::Permissions read = QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther;
    ASSERT_TRUE(QFile::setPermissions(m_path, read));
    ASSERT_TRUE(
        QFile::setPermissions(m_folder.path(), read | QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther));
    {
        // Permissions do not bind root. For any other user the call does nothing.
        constexpr uid_t kNobody = 65534;
        setfsuid(kNobody);
        const auto restore = qScopeGuard([&] {
            setfsuid(geteuid());
            QFile::setPermissions(m_folder.path(), usual);
        });
        expectReleasedContents(History(m_path));
    }
    EXPECT_EQ(readFile(m_path).bytes, before);
}

TEST_P(ReleasedHistory, MergesWithItsFigures)
{
    History history(m_other, History::Access::Write);
    EXPECT_EQ(history.merge(m_path).added, 3);
    expectReleasedContents(history);
}

/// An earlier file is filled in from a replay, to what the later fixtures hold.
TEST_P(ReleasedHistory, ShowsWhatItShowed)
{
    History history(m_path, History::Access::Write);
    EXPECT_EQ(history.unlogged().size(), GetParam() >= 3 ? 0U : 3U);
    for (const qint64 id : history.unlogged())
        EXPECT_TRUE(history.keepLog(history.session(id), replay(history.session(id))));
    expectReleasedContents(history);
    ShownParts shown;
    const StoredSession session = history.session(1, shown);
    const ShownLog log = shown.log.value_or(ShownLog());
    EXPECT_EQ(log.trainNames.at(3), "2108");
    EXPECT_NEAR(log.curves.cost, 2676.8430634293454, 1e-6);
    EXPECT_EQ(std::ranges::count(log.workBars, WorkBar::Row::Hump, &WorkBar::row), 4);
    EXPECT_NE(log.events.at(0).words.english().find("2102"), std::string::npos);
    const ShownBreakup second =
        history.breakup(1, 1, session.scenario().equipment.yard).value_or(ShownBreakup());
    EXPECT_EQ(second.wagons, 59);
    ASSERT_EQ(shown.review.has_value(), GetParam() >= 3);
    if (shown.review) {
        EXPECT_EQ(shown.review->engine, "0.2.0");
        EXPECT_NEAR(shown.review->expectedLoss(), 336.37, 0.01);
        EXPECT_NEAR(history.session(2).info.score.value_or(-1), 0, 1e-6);
    }
}

/// If this fails, the physics has changed under the shifts that users have stored.
TEST_P(ReleasedHistory, ReplaysToItsFigures)
{
    for (const qint64 id : {1, 2, 3}) {
        const StoredSession stored = History(m_path).session(id);
        const Replay again = replay(stored);
        EXPECT_EQ(again.decisionsTaken, stored.info.decisions);
        // The last digits depend on the system's mathematical library.
        const std::map<std::string, double> now = byKey(figures(again.shift.summary()));
        for (const auto& [key, value] : stored.figures)
            EXPECT_NEAR(now.at(key), value, 1e-9 * std::abs(value)) << "shift " << id << ": " << key;
    }
}

} // namespace
} // namespace hirka::test
