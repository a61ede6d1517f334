#include "model/base/random.h"
#include "tests/app/support/run_cli.h"
#include "tests/model/history/history_fixture.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QThread>

#ifdef Q_OS_LINUX
#include <csignal>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#endif

namespace hirka::test {
namespace {

constexpr int kPatienceMs = 120'000;

/// The real program, playing a shift into a history and telling each decision that it has committed.
class PlayingCopy {
public:
    /// `confine` runs in the new process, before the program does.
    PlayingCopy(const QString& path, const QStringList& flags, const std::function<void()>& confine = {})
    {
        QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
        variables.remove("LANGUAGE");
        variables.insert("LC_ALL", "C.UTF-8");
        variables.insert("XDG_CONFIG_HOME", scratchPath("config"));
        m_process.setProcessEnvironment(variables);
#ifdef Q_OS_LINUX
        m_process.setChildProcessModifier(confine);
#endif
        m_process.setReadChannel(QProcess::StandardError);
        m_process.start(QCoreApplication::applicationDirPath() + "/hirka-cli",
                        QStringList{"shift", "--rate", "2", "--confirm", "--db", path} + flags);
    }

    void waitForDecisions(int count)
    {
        while (decisions < count && m_process.waitForReadyRead(kPatienceMs))
            readLines();
    }

    /// Returns the exit code, or -1 if it did not end by itself.
    int waitForEnd()
    {
        m_process.waitForFinished(kPatienceMs);
        readLines();
        return m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1;
    }

    int kill()
    {
        m_process.kill();
        return waitForEnd();
    }

    qint64 session = 0;
    int decisions = 0; ///< confirmed
    QString messages;

private:
    void readLines()
    {
        while (m_process.canReadLine()) {
            const QString line = QString::fromUtf8(m_process.readLine());
            if (line.startsWith("confirmed ")) {
                session = line.section(' ', 1, 1).toLongLong();
                decisions = line.section(' ', 2, 2).toInt();
            } else {
                messages += line;
            }
        }
    }

    QProcess m_process;
};

class NothingLost : public WithHistory {
protected:
    static void expectConfirmedAreStored(const QString& path, const PlayingCopy& copy)
    {
        const History history(path);
        EXPECT_TRUE(history.check().empty());
        if (copy.decisions > 0) {
            EXPECT_GE(history.session(copy.session).info.decisions, copy.decisions);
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

TEST_F(NothingLost, KilledAtAHundredRandomMoments)
{
    Random random(1, Purpose::Sample);
    int cutCommits = 0;
    for (int kill = 0; kill < 100; ++kill) {
        SCOPED_TRACE(kill);
        // Every fifth is killed while it makes a new file.
        const bool fresh = kill % 5 == 0;
        const QString path = fresh ? m_folder.filePath(QString::number(kill)) : m_path;
        PlayingCopy copy(path, {"--hours", "700", "--seed", QString::number(kill)});
        for (const QDeadlineTimer limit(kPatienceMs); fresh && !QFile::exists(path) && !limit.hasExpired();)
            QThread::usleep(200);
        copy.waitForDecisions(fresh ? 0 : 1 + random.below(5));
        QThread::usleep(random.below(8000));
        ASSERT_EQ(copy.kill(), -1) << qPrintable(copy.messages);

        cutCommits += QFile::exists(path + "-journal") ? 1 : 0;
        expectConfirmedAreStored(path, copy);
        if (copy.decisions > 0) {
            EXPECT_EQ(History(path).interrupted().value_or(SessionInfo()).id, copy.session);
        }
        if (copy.decisions > 0 && kill % 10 == 1) {
            EXPECT_TRUE(replay(History(path).session(copy.session)).exact());
        }
    }
    EXPECT_EQ(History(m_path).sessions().size(), 80U);
    RecordProperty("kills_inside_a_commit", cutCommits);
}

TEST_F(NothingLost, TwoCopiesAtOnceBothKeepTheirShifts)
{
    PlayingCopy first(m_path, {"--hours", "8000"});
    first.waitForDecisions(1);
    PlayingCopy second(m_path, {"--hours", "3"});
    EXPECT_EQ(second.waitForEnd(), 0) << qPrintable(second.messages);
    EXPECT_TRUE(second.messages.contains("Another copy")) << qPrintable(second.messages);
    EXPECT_EQ(History(m_path).sessionsInPlay(), std::vector{first.session});
    EXPECT_FALSE(History(m_path).interrupted());
    first.kill();
    expectConfirmedAreStored(m_path, first);
    EXPECT_TRUE(replay(History(m_path).session(second.session)).exact());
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
    cliJson({"shift", "--rate", "2", "--hours", "1", "--db", m_other});
    PlayingCopy copy(m_path, {"--hours", "24"}, diskOf(bytesOf(m_other).size()));
    EXPECT_EQ(copy.waitForEnd(), 1);
    EXPECT_TRUE(copy.messages.contains("disk is full")) << qPrintable(copy.messages);
    EXPECT_GT(copy.decisions, 0);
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
