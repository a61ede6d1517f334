#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>
#include <gtest/gtest.h>

namespace hirka::test {

struct CliRun {
    int exitCode = -1; ///< -1 after a crash
    QString out{};
    QString err{};
};

/// Runs the real hirka-cli in English, with its settings and data in a scratch folder.
/// `environment` holds "NAME=value" pairs that override that.
CliRun runCli(const QStringList& arguments, const QStringList& environment = {});
/// Runs it with --json. The test fails unless it exits with 0 and prints one object.
QJsonObject cliJson(const QStringList& arguments, const QStringList& environment = {});
/// Exit code 2, nothing on standard output, and every one of `mentions` on standard error.
testing::AssertionResult cliRefuses(const QStringList& arguments, const QStringList& mentions);

/// A path in a folder that is removed when the tests end.
QString scratchPath(const QString& name);
/// Writes a file there, and gives its path.
QString scratchFile(const QString& name, const QByteArray& contents);

} // namespace hirka::test
