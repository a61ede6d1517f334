#pragma once

#include "tests/app/support/run_cli.h"

#include <QCoreApplication>
#include <QProcess>

namespace hirka::test {

constexpr int kCopyPatienceMs = 120'000;

/// The real program at work on a history, telling each thing that it has committed.
class RunningCopy {
public:
    /// `confine` runs in the new process, before the program does.
    RunningCopy(const QString& path, const QStringList& command, const std::function<void()>& confine = {})
    {
        QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
        variables.remove("LANGUAGE");
        variables.insert("LC_ALL", "C.UTF-8");
        variables.insert("XDG_CONFIG_HOME", scratchPath("config"));
        // A program that is killed leaves its temporary files behind.
        variables.insert("TMPDIR", scratchPath({}));
        m_process.setProcessEnvironment(variables);
#ifdef Q_OS_LINUX
        m_process.setChildProcessModifier(confine);
#endif
        m_process.setReadChannel(QProcess::StandardError);
        m_process.start(QCoreApplication::applicationDirPath() + "/hirka-cli",
                        command + QStringList{"--confirm", "--db", path});
    }

    void waitForConfirmed(int count)
    {
        while (confirmed.size() < count && m_process.waitForReadyRead(kCopyPatienceMs))
            readLines();
    }

    [[nodiscard]] bool running()
    {
        return m_process.state() != QProcess::NotRunning && !m_process.waitForFinished(0);
    }

    /// Returns the exit code, or -1 if it did not end by itself.
    int waitForEnd()
    {
        m_process.waitForFinished(kCopyPatienceMs);
        readLines();
        return m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1;
    }

    int kill()
    {
        m_process.kill();
        return waitForEnd();
    }

    QStringList confirmed;
    QString messages;

private:
    void readLines()
    {
        while (m_process.canReadLine()) {
            const QString line = QString::fromUtf8(m_process.readLine());
            if (line.startsWith("confirmed "))
                confirmed << line.section(' ', 1).trimmed();
            else
                messages += line;
        }
    }

    QProcess m_process;
};

/// It plays a shift, and confirms each decision.
class PlayingCopy : public RunningCopy {
public:
    PlayingCopy(const QString& path, const QStringList& flags, const std::function<void()>& confine = {})
        : RunningCopy(path, QStringList{"shift", "--rate", "2"} + flags, confine)
    {
    }

    [[nodiscard]] qint64 session() const
    {
        return confirmed.value(confirmed.size() - 1).section(' ', 0, 0).toLongLong();
    }
    [[nodiscard]] int decisions() const
    {
        return confirmed.value(confirmed.size() - 1).section(' ', 1, 1).toInt();
    }
};

} // namespace hirka::test
