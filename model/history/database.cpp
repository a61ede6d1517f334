#include "model/history/database.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlError>

#include <atomic>
#include <stdexcept>

namespace hirka {
namespace {

/// SQLite's primary result codes.
enum SqliteCode : std::uint8_t {
    SqlitePermission = 3,
    SqliteBusy = 5,
    SqliteLocked = 6,
    SqliteReadOnly = 8,
    SqliteIoError = 10,
    SqliteFull = 13,
    SqliteCannotOpen = 14,
    SqliteNotADatabase = 26,
};

HistoryError::Kind sqliteFailure(const QSqlError& error)
{
    switch (error.nativeErrorCode().toInt() & 0xff) {
    case SqliteBusy:
    case SqliteLocked:
        return HistoryError::Kind::Locked;
    case SqlitePermission:
    case SqliteReadOnly:
    case SqliteCannotOpen:
        return HistoryError::Kind::ReadOnly;
    case SqliteIoError:
    case SqliteFull:
        return HistoryError::Kind::DiskFull;
    case SqliteNotADatabase:
        return HistoryError::Kind::Foreign;
    default:
        return HistoryError::Kind::Damaged;
    }
}

} // namespace

Database::Database(const QString& path, int lockWaitMs)
    : m_path(QFileInfo(path).absoluteFilePath()), m_lockWaitMs(lockWaitMs)
{
}

Database::Database(const QString& path, History::Access access, const SchemaSteps& schema, int lockWaitMs)
    : Database(path, lockWaitMs)
{
    open(access, schema);
}

Database::~Database()
{
    close();
}

void Database::copy(const QString& path, const QString& copyPath)
{
    Database source(path, kLockWaitMs);
    source.requireDatabaseFile();
    source.connect(source.m_path, "QSQLITE_OPEN_READONLY");
    source.read([&] { source.checkedVersion(historySchema()); });
    // The copy is built anew, and so could hide damage.
    source.requireSound();
    try {
        source.run("VACUUM INTO ?", {copyPath});
    } catch (const HistoryError& error) {
        if (error.kind() == HistoryError::Kind::DiskFull)
            throw HistoryError(error.kind(), QFileInfo(copyPath).path());
        throw;
    }
}

void Database::requireDatabaseFile() const
{
    // SQLite takes a file of one byte for an empty one, and would write over it.
    if (const QFileInfo file(m_path); file.isDir() || file.size() == 1)
        throw HistoryError(HistoryError::Kind::Foreign, m_path);
}

void Database::requireSound()
{
    // What was shown may come to gigabytes and has checksums of its own, so a large file is checked without
    // it.
    constexpr qint64 kQuickBytes = 50'000'000;
    const QStringList parts =
        QFileInfo(m_path).size() < kQuickBytes
            ? QStringList{"1"}
            : QStringList{"sqlite_master", "scenarios", "sessions", "decisions", "trains", "desk_runs"};
    for (const QString& part : parts) {
        if (value("PRAGMA quick_check(" + part + ')').toString() != "ok")
            throw HistoryError(HistoryError::Kind::Damaged, m_path);
    }
}

void Database::open(History::Access access, const SchemaSteps& schema)
{
    const QFileInfo file(m_path);
    const bool writing = access == History::Access::Write;
    requireDatabaseFile();
    if (writing && !QDir().mkpath(file.absolutePath()))
        throw HistoryError(HistoryError::Kind::ReadOnly, m_path);

    // Even a reader opens the file for writing, to undo a commit that a crash cut short.
    connect(writing || file.exists() ? m_path : ":memory:");
    int version = 0;
    read([&] { version = checkedVersion(schema); });
    if (version == 0 && !writing)
        connect(":memory:");
    const bool outdated = version < std::ssize(schema);
    if (version > 0 && (writing || outdated))
        requireSound();
    // A rollback journal, not a write-ahead log: the history stays one file that can be handed in. Removing
    // the journal is what commits, and only EXTRA waits until that is on the disk too.
    run("PRAGMA synchronous = EXTRA");
    if (outdated) {
        try {
            if (version > 0)
                backUp(version);
            upgrade(schema);
        } catch (const HistoryError& error) {
            if (writing || error.kind() != HistoryError::Kind::ReadOnly)
                throw;
            connectToCopy();
            upgrade(schema);
        }
    }
    run("PRAGMA foreign_keys = ON");
    if (!writing)
        run("PRAGMA query_only = ON");
}

void Database::connect(const QString& name, const QString& options)
{
    static std::atomic<int> connections = 0;
    close();
    m_connection = QSqlDatabase::addDatabase("QSQLITE", "history-" + QString::number(++connections));
    if (!m_connection.isValid())
        throw std::runtime_error("Qt's SQLite driver is not installed");
    m_connection.setDatabaseName(name);
    m_connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=" + QString::number(m_lockWaitMs) + ';' + options);
    if (!m_connection.open())
        throw HistoryError(HistoryError::Kind::ReadOnly, m_path);
}

void Database::connectToCopy()
{
    const QTemporaryDir& folder = m_copyFolder.emplace();
    if (!folder.isValid())
        throw HistoryError(HistoryError::Kind::DiskFull, QDir::tempPath());
    const QString copyPath = folder.filePath("history.sqlite");
    run("VACUUM INTO ?", {copyPath});
    connect(copyPath);
}

void Database::close()
{
    const QString name = m_connection.connectionName();
    m_prepared.clear();
    m_connection = {};
    if (!name.isEmpty())
        QSqlDatabase::removeDatabase(name);
}

int Database::checkedVersion(const SchemaSteps& schema)
{
    const int application = value("PRAGMA application_id").toInt();
    const int version = value("PRAGMA user_version").toInt();
    if (application == 0 && version == 0 && value("SELECT count(*) FROM sqlite_master").toInt() == 0)
        return 0;
    if (application != kHistoryApplicationId)
        throw HistoryError(HistoryError::Kind::Foreign, m_path);
    if (version < 1)
        throw HistoryError(HistoryError::Kind::Damaged, m_path);
    if (version > std::ssize(schema))
        throw HistoryError(HistoryError::Kind::Newer, m_path);
    return version;
}

void Database::backUp(int version)
{
    const QString stem = m_path + ".v" + QString::number(version);
    // Only a whole copy gets the name of a backup. Another program may be making one too.
    const QString part = stem + '-' + QString::number(QCoreApplication::applicationPid()) + '-' +
                         m_connection.connectionName() + ".part";
    const auto tidy = qScopeGuard([&] { QFile::remove(part); });
    QFile::remove(part);
    run("VACUUM INTO ?", {part});
    QString backup = stem + ".bak";
    for (int copy = 2; !QFile::rename(part, backup); ++copy) {
        if (!QFileInfo::exists(backup))
            throw HistoryError(HistoryError::Kind::ReadOnly, m_path);
        backup = stem + "-" + QString::number(copy) + ".bak";
    }
}

void Database::upgrade(const SchemaSteps& schema)
{
    write([&] {
        // Asked again under the lock: another copy may have been quicker.
        for (int version = checkedVersion(schema); version < std::ssize(schema); ++version) {
            for (const QString& statement : schema[version])
                run(statement);
        }
        run("PRAGMA application_id = " + QString::number(kHistoryApplicationId));
        run("PRAGMA user_version = " + QString::number(schema.size()));
    });
}

QSqlQuery& Database::execute(const QString& sql, const QVariantList& values)
{
    auto found = m_prepared.find(sql);
    if (found == m_prepared.end()) {
        QSqlQuery query(m_connection);
        query.setForwardOnly(true);
        attempt(query, [&] { return query.prepare(sql); });
        found = m_prepared.emplace(sql, std::move(query)).first;
    }
    QSqlQuery& query = found->second;
    for (int index = 0; index < values.size(); ++index) {
        const QVariant& given = values[index];
        // Qt would store a string that was never set as NULL.
        const bool emptyText = given.typeId() == QMetaType::QString && given.toString().isEmpty();
        query.bindValue(index, emptyText ? QVariant(QString("")) : given);
    }
    attempt(query, [&] { return query.exec(); });
    return query;
}

/// SQLite's waiting is no queue, so a copy that commits without pause can keep another out. While the
/// file goes on changing it is busy, not stuck, and worth a longer wait.
void Database::attempt(const QSqlQuery& query, const std::function<bool()>& step) const
{
    constexpr int kMostWaits = 15;
    for (int waits = 1; !step(); ++waits) {
        const bool changing =
            QFileInfo(m_path).lastModified().msecsTo(QDateTime::currentDateTimeUtc()) < m_lockWaitMs / 2;
        if (sqliteFailure(query.lastError()) != HistoryError::Kind::Locked || !changing ||
            waits == kMostWaits)
            fail(query.lastError());
    }
}

int Database::run(const QString& sql, const QVariantList& values)
{
    QSqlQuery& query = execute(sql, values);
    const int changed = query.numRowsAffected();
    query.finish();
    return changed;
}

void Database::select(const QString& sql, const QVariantList& values, const RowReader& read)
{
    QSqlQuery& query = execute(sql, values);
    const auto finisher = qScopeGuard([&] { query.finish(); });
    while (query.next())
        read(query);
    if (query.lastError().isValid())
        fail(query.lastError());
}

QVariant Database::value(const QString& sql, const QVariantList& values)
{
    QSqlQuery& query = execute(sql, values);
    QVariant first = query.next() ? query.value(0) : QVariant();
    query.finish();
    return first;
}

void Database::write(const std::function<void()>& work)
{
    transact("BEGIN IMMEDIATE", work);
}

void Database::read(const std::function<void()>& work)
{
    transact("BEGIN", work);
}

void Database::transact(const QString& begin, const std::function<void()>& work)
{
    run(begin);
    auto undo = qScopeGuard([this] { m_connection.rollback(); });
    work();
    run("COMMIT");
    undo.dismiss();
}

void Database::fail(const QSqlError& error) const
{
    throw HistoryError(sqliteFailure(error), m_path);
}

} // namespace hirka
