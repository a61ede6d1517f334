#include "model/base/random.h"
#include "model/history/shown.h"
#include "tests/app/history/running_copy.h"
#include "tests/model/history/history_fixture.h"
#include "tests/support/source_tree.h"

#include <QDir>
#include <QElapsedTimer>
#include <QThread>

namespace hirka::test {
namespace {

/// The rows of a query, each as one text.
QStringList rowsOf(const QString& path, const QString& sql)
{
    QStringList rows;
    Database(path, History::Access::Read).select(sql, {}, [&](const QSqlQuery& row) {
        rows << row.value(0).toString();
    });
    return rows;
}

/// Each shift with its results and all that it showed. A shift is either here whole, or differs.
QStringList wholeShifts(const QString& path)
{
    return rowsOf(path,
                  "SELECT json_array(uuid, state, score, score_scale, lesson_passed, figures, "
                  "(SELECT group_concat(kind || time_s) FROM decisions WHERE session = s.id), "
                  "(SELECT group_concat(figures) FROM trains WHERE session = s.id), "
                  "(SELECT group_concat(part || position || hex(data)) FROM shown WHERE session = s.id)) "
                  "FROM sessions s ORDER BY id");
}

/// Kills the real program at random moments. HIRKA_KILLS sets how often, over the four tests together.
class Killed : public WithHistory {
protected:
    void TearDown() override
    {
        RecordProperty("kills", m_kills);
        RecordProperty("kills_inside_a_commit", m_cutCommits);
    }

    /// A program that ends before the blow is not counted.
    [[nodiscard]] bool moreKills()
    {
        const int asked = qEnvironmentVariableIntValue("HIRKA_KILLS");
        const int wanted = (asked > 0 ? asked : 40) / 4;
        EXPECT_LT(++m_tries, 10 * wanted + 10);
        return m_kills < wanted && !HasFailure();
    }

    /// Returns how long it took, in microseconds.
    static int runWhole(const QString& path, const QStringList& command)
    {
        QElapsedTimer clock;
        clock.start();
        RunningCopy copy(path, command);
        EXPECT_EQ(copy.waitForEnd(), 0) << qPrintable(copy.messages);
        return static_cast<int>(clock.nsecsElapsed() / 1000);
    }

    /// Commits are a small part of the time, so every second blow is aimed at one.
    void strike(RunningCopy& copy, const QString& path, int withinUs)
    {
        QThread::usleep(m_random.below(withinUs));
        if (m_tries % 2 == 0) {
            while (!QFile::exists(path + "-journal") && copy.running())
                QThread::usleep(100);
            QThread::usleep(m_random.below(1500));
        }
        const int exitCode = copy.kill();
        EXPECT_LE(exitCode, 0) << qPrintable(copy.messages);
        m_kills += exitCode < 0 ? 1 : 0;
        m_cutCommits += QFile::exists(path + "-journal") ? 1 : 0;
    }

    /// A folder of its own for each try.
    QString freshCopy(const QByteArray& bytes)
    {
        const QString path = m_try.emplace().filePath("history.sqlite");
        if (!bytes.isEmpty())
            saveAtomically(path, bytes);
        return path;
    }

    static QByteArray firstRelease()
    {
        return bytesOf(QString::fromStdString(sourcePath("tests/model/history/fixtures/version-1.sqlite")));
    }

    static Scenario oneTrain()
    {
        Scenario scenario = fourTrains();
        scenario.traffic.arrivals.resize(1);
        scenario.lesson = Lesson{.goals = {{.figure = "score", .atLeast = 1}}};
        return scenario;
    }

    Random m_random{1, Purpose::Sample};
    std::optional<QTemporaryDir> m_try;
    int m_tries = 0;
    int m_kills = 0;
    int m_cutCommits = 0;
};

TEST_F(Killed, InPlay)
{
    recordShift(m_path, {}, Policy::constant(1.5), kToTheEnd, oneTrain());
    const QByteArray earlier = bytesOf(m_path);
    while (moreKills()) {
        // Every fifth is killed while it makes a new file.
        const bool fresh = m_tries % 5 == 0;
        const QString path = freshCopy(fresh ? QByteArray() : earlier);
        PlayingCopy copy(path, {"--hours", "700", "--seed", QString::number(m_tries)});
        while (!QFile::exists(path) && copy.running())
            QThread::usleep(200);
        copy.waitForConfirmed(fresh ? 0 : 1 + m_random.below(5));
        strike(copy, path, 8000);

        const History history(path);
        EXPECT_TRUE(history.check().empty());
        EXPECT_TRUE(fresh || wholeShifts(path).value(0) == wholeShifts(m_path).value(0));
        if (copy.decisions() == 0)
            continue;
        ShownParts shown;
        const StoredSession stored = history.session(copy.session(), shown);
        EXPECT_GE(stored.info.decisions, copy.decisions());
        EXPECT_TRUE(shown.log && replay(stored).exact());
        EXPECT_EQ(history.interrupted().value_or(SessionInfo()).id, copy.session());
    }
}

TEST_F(Killed, InScoring)
{
    for (const double speedMps : {1.2, 2.0})
        recordShift(m_path, {}, Policy::constant(speedMps), kToTheEnd, oneTrain());
    const QByteArray unscoredFile = bytesOf(m_path);
    const QStringList unscored = wholeShifts(m_path);
    const int wholeUs = runWhole(m_path, {"history", "score"});
    const QStringList scored = wholeShifts(m_path);
    ASSERT_TRUE(History(m_path).unreviewed().empty());
    while (moreKills()) {
        const QString path = freshCopy(unscoredFile);
        RunningCopy copy(path, {"history", "score"});
        strike(copy, path, wholeUs);

        EXPECT_TRUE(History(path).check().empty());
        const QStringList found = wholeShifts(path);
        for (int index = 0; index < scored.size(); ++index) {
            const bool confirmed = copy.confirmed.contains(QString::number(index + 1));
            EXPECT_TRUE(found.value(index) == scored[index] ||
                        (!confirmed && found.value(index) == unscored[index]));
        }
        if (m_tries % 10 == 1) {
            runWhole(path, {"history", "score"});
            EXPECT_TRUE(wholeShifts(path) == scored);
        }
    }
}

TEST_F(Killed, InMerging)
{
    recordShift(m_path, {}, Policy::constant(1.5), kToTheEnd, oneTrain());
    recordShift(m_other);
    const QString older = m_folder.filePath("older.sqlite");
    saveAtomically(older, firstRelease());
    const QByteArray own = bytesOf(m_path);
    const QByteArray handedIn = bytesOf(m_other);
    const QStringList command{"history", "merge", m_other, older};
    const int wholeUs = runWhole(m_path, command);
    const QStringList merged = wholeShifts(m_path);
    // The shifts after none, one and both of the files.
    const std::array<qsizetype, 3> stages{1, 2, 5};
    ASSERT_EQ(merged.size(), stages.back());
    while (moreKills()) {
        const QString path = freshCopy(own);
        RunningCopy copy(path, command);
        strike(copy, path, wholeUs);

        EXPECT_TRUE(History(path).check().empty());
        const QStringList found = wholeShifts(path);
        EXPECT_EQ(std::count(stages.begin() + copy.confirmed.size(), stages.end(), found.size()), 1);
        EXPECT_TRUE(found == merged.mid(0, found.size()));
        EXPECT_TRUE(bytesOf(m_other) == handedIn && bytesOf(older) == firstRelease());
    }
}

TEST_F(Killed, InUpgrading)
{
    // With no shift finished, `score` upgrades the file and fills it in, and is not held up by the advisor.
    saveAtomically(m_path, firstRelease());
    Database(m_path, History::Access::Write, {historySchema().front()})
        .run("UPDATE sessions SET state = 'left'");
    const QByteArray old = bytesOf(m_path);
    const QStringList upgraded = wholeShifts(freshCopy(old));
    const int wholeUs = runWhole(m_path, {"history", "score"});
    const QStringList filledIn = wholeShifts(m_path);
    ASSERT_TRUE(History(m_path).unlogged().empty());
    while (moreKills()) {
        const QString path = freshCopy(old);
        RunningCopy copy(path, {"history", "score"});
        // The upgrade itself comes first, and is soon over.
        strike(copy, path, m_tries % 4 < 2 ? wholeUs / 4 : wholeUs);

        const QStringList found = wholeShifts(path);
        EXPECT_TRUE(History(path).check().empty());
        for (int index = 0; index < upgraded.size(); ++index)
            EXPECT_TRUE(found.value(index) == upgraded[index] || found.value(index) == filledIn[index]);
        ASSERT_TRUE(QFile::exists(path + ".v1.bak"));
        EXPECT_TRUE(wholeShifts(path + ".v1.bak") == upgraded);
    }
}

} // namespace
} // namespace hirka::test
