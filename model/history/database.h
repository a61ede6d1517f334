#pragma once

#include "model/history/history.h"
#include "model/history/schema.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QTemporaryDir>
#include <QVariant>

namespace hirka {

/// How long a call waits for another program to finish its own.
constexpr int kLockWaitMs = 4000;

/// A connection to a history file of the current version. Every failure is a HistoryError.
class Database {
public:
    using RowReader = std::function<void(const QSqlQuery& row)>;

    /// An older file is first copied to "<path>.v<version>.bak", then upgraded. Where that is not allowed, a
    /// reader gets an upgraded copy.
    Database(const QString& path, History::Access access, const SchemaSteps& schema = historySchema(),
             int lockWaitMs = kLockWaitMs);
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;
    ~Database();

    /// Has SQLite copy a history of any version as it is, under its locks, to a new file. The history is only
    /// read, so one with a commit to undo fails as ReadOnly.
    static void copy(const QString& path, const QString& copyPath);

    [[nodiscard]] const QString& path() const { return m_path; }
    /// Returns the number of rows changed.
    int run(const QString& sql, const QVariantList& values = {});
    void select(const QString& sql, const QVariantList& values, const RowReader& read);
    /// The first column of the first row; null if there is none.
    QVariant value(const QString& sql, const QVariantList& values = {});
    /// All of `work` or none of it.
    void write(const std::function<void()>& work);
    /// `work` sees one state of the file.
    void read(const std::function<void()>& work);

private:
    /// Not connected yet.
    explicit Database(const QString& path, int lockWaitMs);

    void open(History::Access access, const SchemaSteps& schema);
    void connect(const QString& name, const QString& options = {});
    void connectToCopy();
    void requireDatabaseFile() const;
    void requireSound();
    void close();
    int checkedVersion(const SchemaSteps& schema);
    void backUp(int version);
    void upgrade(const SchemaSteps& schema);
    void transact(const QString& begin, const std::function<void()>& work);
    QSqlQuery& execute(const QString& sql, const QVariantList& values);
    void attempt(const QSqlQuery& query, const std::function<bool()>& step) const;
    [[noreturn]] void fail(const QSqlError& error) const;

    QString m_path;
    int m_lockWaitMs;
    std::optional<QTemporaryDir> m_copyFolder;
    QSqlDatabase m_connection;
    std::map<QString, QSqlQuery> m_prepared;
};

template <typename Value>
QVariant sqlValue(const std::optional<Value>& value)
{
    return value ? QVariant(*value) : QVariant();
}

template <typename Value>
std::optional<Value> optionalValue(const QVariant& value)
{
    return value.isNull() ? std::nullopt : std::optional(value.value<Value>());
}

} // namespace hirka
