#include "tests/model/history/history_fixture.h"

#include <QDir>

#include <future>
#include <thread>

namespace hirka::test {
namespace {

class HistoryFile : public WithHistory {
protected:
    void expectRefusedAndKept(HistoryError::Kind kind)
    {
        const QByteArray before = bytesOf(m_path);
        EXPECT_EQ(failureOf([&] { recordShift(m_path); }), kind);
        EXPECT_EQ(failureOf([&] { History(m_path, History::Access::Write).addDeskRun({}); }), kind);
        EXPECT_EQ(failureOf([&] { History(m_other, History::Access::Write).merge(m_path); }), kind);
        EXPECT_TRUE(bytesOf(m_path) == before);
    }

    static SchemaSteps schemaWith(const QStringList& nextStep)
    {
        SchemaSteps steps = historySchema();
        steps.push_back(nextStep);
        return steps;
    }

    [[nodiscard]] QString backup() const
    {
        return m_path + ".v" + QString::number(historySchema().size()) + ".bak";
    }
};

TEST_F(HistoryFile, ReadingMakesNoFile)
{
    EXPECT_TRUE(History(m_path).sessions().empty());
    EXPECT_THROW((void)History(m_path).session(1), InputError);
    EXPECT_TRUE(QDir(m_folder.path()).isEmpty());
}

TEST_F(HistoryFile, AnotherKindOfFileIsNeverOverwritten)
{
    for (const QByteArray& bytes : {QByteArray("x"), QByteArray("train,arrival\n"), QByteArray(9000, 'x')}) {
        saveAtomically(m_path, bytes);
        expectRefusedAndKept(HistoryError::Kind::Foreign);
    }
    QFile::remove(m_path);
    runSql(m_path, "PRAGMA application_id = 0");
    expectRefusedAndKept(HistoryError::Kind::Foreign);
}

TEST_F(HistoryFile, ANewerFileIsNeverOverwritten)
{
    runSql(m_path, "PRAGMA user_version = " + QString::number(historySchema().size() + 1));
    expectRefusedAndKept(HistoryError::Kind::Newer);
}

TEST_F(HistoryFile, ADamagedFileIsNeverOverwritten)
{
    constexpr qsizetype kPage = 4096;
    recordShift(m_path);
    const QByteArray sound = bytesOf(m_path);
    for (const qsizetype page : {1, 3, 6, 7}) {
        saveAtomically(m_path, QByteArray(sound).replace(page * kPage, kPage, QByteArray(kPage, '\xff')));
        expectRefusedAndKept(HistoryError::Kind::Damaged);
    }
    saveAtomically(m_path, sound.first(sound.size() / 2));
    expectRefusedAndKept(HistoryError::Kind::Damaged);
}

TEST_F(HistoryFile, AFullDiskUndoesTheWholeCommit)
{
    recordShift(m_path);
    Database database(m_path, History::Access::Write);
    database.run("PRAGMA max_page_count = 1");
    const auto overfill = [&] {
        database.run("UPDATE sessions SET trainee = 'Changed'");
        database.run("INSERT INTO scenarios (sha256, toml) VALUES ('', zeroblob(100000))");
    };
    EXPECT_EQ(failureOf([&] { database.write(overfill); }), HistoryError::Kind::DiskFull);
    EXPECT_EQ(History(m_path).session(1).info.trainee, "");
}

TEST_F(HistoryFile, AWriterThatKeepsCommittingIsWaitedFor)
{
    runSql(m_path, "SELECT 1");
    Database waiting(m_path, History::Access::Write, historySchema(), 1000);
    std::promise<void> locked;
    auto writer = std::async(std::launch::async, [&] {
        Database busy(m_path, History::Access::Write);
        busy.run("PRAGMA synchronous = OFF");
        busy.run("PRAGMA locking_mode = EXCLUSIVE");
        for (int commit = 0; commit < 30; ++commit) {
            busy.run("INSERT INTO scenarios (sha256, toml) VALUES (?, '')", {commit});
            if (commit == 0)
                locked.set_value();
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
        }
    });
    locked.get_future().wait();
    EXPECT_EQ(waiting.value("SELECT count(*) FROM scenarios").toInt(), 30);
}

TEST_F(HistoryFile, AnUpgradeBacksTheFileUpFirst)
{
    recordShift(m_path, {.trainee = "Kept"});
    saveAtomically(backup(), "an earlier backup");
    const SchemaSteps next = schemaWith({"ALTER TABLE sessions ADD COLUMN note TEXT DEFAULT 'new'"});
    EXPECT_EQ(Database(m_path, History::Access::Read, next).value("SELECT trainee || note FROM sessions"),
              "Keptnew");

    EXPECT_EQ(bytesOf(backup()), "an earlier backup");
    const StoredSession saved = History(backup().replace(".bak", "-2.bak")).session(1);
    EXPECT_EQ(saved.info.trainee, "Kept");
    EXPECT_TRUE(replay(saved).exact());
    EXPECT_EQ(failureOf([&] { return History(m_path).sessions(); }), HistoryError::Kind::Newer);
}

TEST_F(HistoryFile, AnUpgradeThatFailsLeavesTheFileAsItWas)
{
    recordShift(m_path);
    const QByteArray before = bytesOf(m_path);
    const SchemaSteps next = schemaWith({"DELETE FROM decisions", "ALTER TABLE absent ADD COLUMN note TEXT"});
    EXPECT_TRUE(failureOf([&] { return Database(m_path, History::Access::Write, next).path().size(); }));
    EXPECT_TRUE(bytesOf(m_path) == before);
    EXPECT_EQ(History(backup()).sessions().size(), 1U);
}

TEST_F(HistoryFile, DeletingAShiftLeavesItsBranchAndNeverReusesItsNumber)
{
    recordShift(m_path);
    playOn(m_path, 1, 0, {.rewoundSession = 1});
    History history(m_path, History::Access::Write);
    history.remove(1);
    EXPECT_TRUE(history.session(2).info.branch());
    EXPECT_FALSE(history.session(2).info.parent);
    history.remove(2);
    EXPECT_EQ(Database(m_path, History::Access::Read)
                  .value("SELECT (SELECT count(*) FROM decisions) + (SELECT count(*) FROM scenarios)"),
              0);
    EXPECT_EQ(recordShift(m_path), 3);
}

} // namespace
} // namespace hirka::test
