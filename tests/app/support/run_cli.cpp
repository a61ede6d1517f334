#include "tests/app/support/run_cli.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

#include <locale>

namespace hirka::test {

CliRun runCli(const QStringList& arguments, const QStringList& environment)
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    variables.remove("LANGUAGE");
    variables.insert("LC_ALL", "C.UTF-8");
    variables.insert("XDG_CONFIG_HOME", scratchPath("config"));
    variables.insert("XDG_DATA_HOME", scratchPath("data"));
    for (const QString& pair : environment)
        variables.insert(pair.section(u'=', 0, 0), pair.section(u'=', 1));
    // A program falls back to the C locale without a word, and a test of another could then not fail.
    EXPECT_NO_THROW(std::locale(qPrintable(variables.value("LC_ALL"))).name())
        << "The locale " << qPrintable(variables.value("LC_ALL")) << " is not installed.";

    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(QCoreApplication::applicationDirPath() + "/hirka-cli", arguments);
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {.exitCode = ended ? process.exitCode() : -1,
            .out = QString::fromUtf8(process.readAllStandardOutput()),
            .err = QString::fromUtf8(process.readAllStandardError())};
}

QJsonObject cliJson(const QStringList& arguments, const QStringList& environment)
{
    const CliRun run = runCli(arguments + QStringList{"--json"}, environment);
    EXPECT_EQ(run.exitCode, 0) << qPrintable(arguments.join(u' ')) << '\n' << qPrintable(run.err);
    const QJsonDocument document = QJsonDocument::fromJson(run.out.toUtf8());
    EXPECT_TRUE(document.isObject()) << qPrintable(run.out);
    return document.object();
}

testing::AssertionResult cliRefuses(const QStringList& arguments, const QStringList& mentions)
{
    const CliRun run = runCli(arguments);
    bool refused = run.exitCode == 2 && run.out.isEmpty();
    for (const QString& mention : mentions)
        refused = refused && run.err.contains(mention);
    if (refused)
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << "exit code " << run.exitCode << '\n'
                                       << qPrintable(run.out + run.err);
}

QString scratchPath(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString scratchFile(const QString& name, const QByteArray& contents)
{
    QFile file(scratchPath(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    EXPECT_EQ(file.write(contents), contents.size());
    return file.fileName();
}

} // namespace hirka::test
