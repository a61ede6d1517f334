#include "tests/app/history/running_copy.h"
#include "tests/model/history/history_fixture.h"

#ifdef Q_OS_LINUX
#include <csignal>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#endif

namespace hirka::test {
namespace {

class NothingLost : public WithHistory {
protected:
    static void expectConfirmedAreStored(const QString& path, const PlayingCopy& copy)
    {
        const History history(path);
        EXPECT_TRUE(history.check().empty());
        if (copy.decisions() > 0) {
            EXPECT_GE(history.session(copy.session()).info.decisions, copy.decisions());
        }
    }

    /// It fails with `message`; with a second file to fall back on, the whole shift is there.
    void expectRescued(const QString& path, const QString& message, const std::function<void()>& confine = {})
    {
        PlayingCopy failing(path, {"--hours", "3"}, confine);
        PlayingCopy rescued(path, {"--hours", "3", "--rescue-db", m_other}, confine);
        EXPECT_EQ(failing.waitForEnd(), 1);
        EXPECT_TRUE(failing.messages.contains(message)) << qPrintable(failing.messages);
        ASSERT_EQ(rescued.waitForEnd(), 0) << qPrintable(rescued.messages);
        EXPECT_TRUE(rescued.messages.contains(message)) << qPrintable(rescued.messages);
        const StoredSession saved = History(m_other).session(1);
        EXPECT_TRUE(saved.info.finished() && saved.info.trains > 0 && replay(saved).exact());
    }
};

TEST_F(NothingLost, TwoCopiesAtOnceBothKeepTheirShifts)
{
    PlayingCopy first(m_path, {"--hours", "8000"});
    first.waitForConfirmed(1);
    PlayingCopy second(m_path, {"--hours", "3"});
    EXPECT_EQ(second.waitForEnd(), 0) << qPrintable(second.messages);
    EXPECT_TRUE(second.messages.contains("Another copy")) << qPrintable(second.messages);
    EXPECT_EQ(History(m_path).sessionsInPlay(), std::vector{first.session()});
    EXPECT_FALSE(History(m_path).interrupted());
    first.kill();
    expectConfirmedAreStored(m_path, first);
    EXPECT_TRUE(replay(History(m_path).session(second.session())).exact());
}

TEST_F(NothingLost, ALockedHistory)
{
    Database holder(m_path, History::Access::Write);
    holder.run("BEGIN EXCLUSIVE");
    expectRescued(m_path, "locked by another program");
}

TEST_F(NothingLost, ADamagedOrNewerHistoryIsLeftAlone)
{
    recordShift(m_path);
    saveAtomically(m_path, bytesOf(m_path).first(10'000));
    runSql(m_other, "PRAGMA user_version = 999");
    for (const auto& [path, message] : {std::pair(m_path, "damaged"), std::pair(m_other, "newer Hirka")}) {
        const QByteArray before = bytesOf(path);
        for (const QStringList& command :
             {QStringList{"shift", "--hours", "1"}, QStringList{"history", "check"}}) {
            const CliRun run = runCli(command + QStringList{"--db", path});
            EXPECT_EQ(run.exitCode, 2);
            EXPECT_TRUE(run.err.contains(message)) << qPrintable(run.err);
        }
        EXPECT_TRUE(bytesOf(path) == before);
    }
}

#ifdef Q_OS_LINUX

/// To the program, a limit on the size of its files is a disk that fills.
std::function<void()> diskOf(qsizetype bytes)
{
    return [bytes] {
        std::signal(SIGXFSZ, SIG_IGN);
        const rlimit limit{static_cast<rlim_t>(bytes), static_cast<rlim_t>(bytes)};
        setrlimit(RLIMIT_FSIZE, &limit);
    };
}

TEST_F(NothingLost, AFullDisk)
{
    runSql(m_path, "INSERT INTO scenarios (sha256, toml) VALUES ('', zeroblob(300000))");
    expectRescued(m_path, "disk is full", diskOf(bytesOf(m_path).size()));
    EXPECT_TRUE(History(m_path).check().empty());
}

TEST_F(NothingLost, ADiskThatFillsDuringTheShift)
{
    cliJson({"shift", "--rate", "2", "--hours", "3", "--db", m_other});
    PlayingCopy copy(m_path, {"--hours", "24"}, diskOf(bytesOf(m_other).size()));
    EXPECT_EQ(copy.waitForEnd(), 1);
    EXPECT_TRUE(copy.messages.contains("disk is full")) << qPrintable(copy.messages);
    EXPECT_GT(copy.decisions(), 0);
    expectConfirmedAreStored(m_path, copy);
}

TEST_F(NothingLost, AReadOnlyFolder)
{
    const QString folder = m_folder.filePath("read-only");
    recordShift(folder + "/history.sqlite");
    const QByteArray before = bytesOf(folder + "/history.sqlite");
    QFile::setPermissions(folder, QFile::ReadOwner | QFile::ExeOwner);
    // Root writes anywhere, unless it gives that right up.
    const auto asAnyUser = [] { prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0); };
    expectRescued(folder + "/history.sqlite", "read-only", asAnyUser);
    expectRescued(folder + "/new.sqlite", "read-only", asAnyUser);
    EXPECT_TRUE(bytesOf(folder + "/history.sqlite") == before);
    QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

#endif

} // namespace
} // namespace hirka::test
