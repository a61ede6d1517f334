#include "tests/app/support/run_cli.h"
#include "tests/support/source_tree.h"

#include <QFile>
#include <QJsonDocument>

// The files in data/ hold what release 0.1.0 gave. They are never made again: a later release must fit them.
namespace hirka::test {
namespace {

constexpr double kOnePartInAMillion = 1e-6;

QString releasedFile(const QString& name)
{
    return QString::fromStdString(sourcePath("tests/app/release/data/")) + name;
}

/// A later release may add keys, but may drop or change none.
void expectKept(const QJsonValue& released, const QJsonValue& now, const QString& place)
{
    ASSERT_EQ(now.type(), released.type()) << qPrintable(place);
    if (released.isObject()) {
        for (const QString& key : released.toObject().keys())
            expectKept(released[key], now[key], place + u'.' + key);
    } else if (released.isArray()) {
        ASSERT_EQ(now.toArray().size(), released.toArray().size()) << qPrintable(place);
        for (qsizetype index = 0; index < released.toArray().size(); ++index)
            expectKept(released[index], now[index], place + u'.' + QString::number(index));
    } else if (released.isDouble()) {
        EXPECT_NEAR(now.toDouble(), released.toDouble(),
                    kOnePartInAMillion * std::max(1e-3, std::abs(released.toDouble())))
            << qPrintable(place);
    } else {
        EXPECT_EQ(now, released) << qPrintable(place);
    }
}

TEST(Release, CommandsAndScenariosKeepTheirResults)
{
    QFile results(releasedFile("results.jsonl"));
    ASSERT_TRUE(results.open(QIODevice::ReadOnly));
    int commands = 0;
    for (; !results.atEnd(); ++commands) {
        const QJsonObject pinned = QJsonDocument::fromJson(results.readLine()).object();
        QStringList arguments = pinned["command"].toString().split(u' ');
        for (QString& word : arguments)
            word = QFile::exists(releasedFile(word)) ? releasedFile(word) : word;
        expectKept(pinned["result"], cliJson(arguments), pinned["command"].toString() + u':');
    }
    EXPECT_EQ(commands, 31);
}

TEST(Release, StoredShiftsReplayExactly)
{
    const QString history = scratchPath("released.sqlite");
    ASSERT_TRUE(QFile::copy(releasedFile("shifts.sqlite"), history));
    const QJsonArray shifts = cliJson({"history", "list", "--db", history})["sessions"].toArray();
    ASSERT_EQ(shifts.size(), 5);
    for (const QJsonValue shift : shifts) {
        const QString id = QString::number(shift["id"].toInt());
        const QJsonObject replayed = cliJson({"history", "replay", id, "--db", history});
        EXPECT_TRUE(replayed["exact"].toBool()) << qPrintable(id);
        EXPECT_GT(replayed["cost_total"].toDouble(), 0);
        EXPECT_EQ(replayed["cost_total"], cliJson({"history", "show", id, "--db", history})["cost_total"]);
    }
}

} // namespace
} // namespace hirka::test
