#include "tests/model/history/history_fixture.h"

#include <QDir>

#include <atomic>
#include <future>

namespace hirka::test {
namespace {

/// A history that is in use, or was when its program stopped.
class LiveHistory : public WithHistory {
protected:
    MergeCounts mergeOther() { return History(m_path, History::Access::Write).merge(m_other); }

    /// As if another program had left it there an hour ago.
    void leaveLock(const QByteArray& contents)
    {
        QFile lock(m_path + "-shift-1.lock");
        ASSERT_TRUE(lock.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        ASSERT_EQ(lock.write(contents), contents.size());
        ASSERT_TRUE(
            lock.setFileTime(QDateTime::currentDateTime().addSecs(-3600), QFile::FileModificationTime));
    }

    /// Changes that are in the file itself, but not committed.
    static void spillChanges(Database& database)
    {
        database.run("PRAGMA cache_size = 1");
        database.run("BEGIN IMMEDIATE");
        database.run("DELETE FROM decisions");
        database.run("INSERT INTO scenarios (sha256, toml) VALUES ('', zeroblob(1000000))");
    }
};

TEST_F(LiveHistory, ACommitAlsoSyncsTheRemovalOfItsJournal)
{
    constexpr int kExtra = 3;
    Database database(m_path, History::Access::Write);
    EXPECT_EQ(database.value("PRAGMA journal_mode").toString(), "delete");
    EXPECT_EQ(database.value("PRAGMA synchronous").toInt(), kExtra);
}

TEST_F(LiveHistory, IsMergedWhileItIsWritten)
{
    recordShift(m_other);
    constexpr int kMerges = 40;
    std::atomic<int> merges = 0;
    auto writer = std::async(std::launch::async, [&] {
        Database database(m_other, History::Access::Write);
        database.run("PRAGMA synchronous = OFF");
        for (int commit = 0; merges < kMerges; ++commit) {
            database.run("REPLACE INTO scenarios VALUES (?, ?, zeroblob(?))",
                         {100 + commit % 5, commit, 100'000 * (commit % 7)});
            // SQLite's waiting is no queue, so a writer that never rests could keep the reader out.
            if (const int seen = merges; commit % 20 == 19 && seen < kMerges)
                merges.wait(seen);
        }
    });
    while (merges < kMerges) {
        const std::optional<HistoryError::Kind> failure = failureOf([&] { mergeOther(); });
        EXPECT_EQ(failure, std::nullopt) << "merge " << merges;
        ++merges;
        merges.notify_one();
    }
    writer.get();
    EXPECT_EQ(History(m_path).sessions().size(), 1U);
}

TEST_F(LiveHistory, ACommitThatACrashCutShortIsUndoneInTheCopyOnly)
{
    const QString playing = m_folder.filePath("playing");
    recordShift(playing);
    const StoredSession whole = History(playing).session(1);
    {
        Database database(playing, History::Access::Write);
        spillChanges(database);
        for (const char* suffix : {"", "-journal"})
            ASSERT_TRUE(QFile::copy(playing + suffix, m_other + suffix));
    }
    const QByteArray crashed = bytesOf(m_other) + bytesOf(m_other + "-journal");
    EXPECT_EQ(mergeOther().added, 1);
    EXPECT_EQ(History(m_path).session(1).choices(), whole.choices());
    EXPECT_TRUE(bytesOf(m_other) + bytesOf(m_other + "-journal") == crashed);
}

TEST_F(LiveHistory, AnOldLockFromAnotherComputerHolds)
{
    recordShift(m_path, {}, Policy::constant(1.5), 1);
    leaveLock("4242\nhirka\nanother-computer\n");
    EXPECT_EQ(History(m_path).sessionsInPlay(), std::vector<qint64>{1});
    EXPECT_EQ(failureOf([&] { playOn(m_path, 1, 1, {.resumedSession = 1}); }), HistoryError::Kind::InPlay);
}

TEST_F(LiveHistory, ALockThatACrashLeftUnwrittenDoesNotHold)
{
    recordShift(m_path, {}, Policy::constant(1.5), 1);
    leaveLock({});
    EXPECT_TRUE(History(m_path).interrupted());
    leaveLock(QByteArray(60, '\0'));
    EXPECT_EQ(playOn(m_path, 1, 1, {.resumedSession = 1}), 1);
    EXPECT_EQ(QDir(m_folder.path()).entryList(QDir::Files).size(), 1);
}

} // namespace
} // namespace hirka::test
