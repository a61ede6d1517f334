#include "model/history/play_lock.h"

#include "model/history/history_error.h"

#include <QDir>
#include <QFileInfo>

namespace hirka {
namespace {

const QString kLockSuffix = QStringLiteral(".lock");
constexpr int kLockMomentMs = 200;

/// The same whichever link the history was reached through.
QString lockStem(const QString& historyPath)
{
    const QFileInfo file(historyPath);
    return (file.exists() ? file.canonicalFilePath() : file.absoluteFilePath()) + "-shift-";
}

std::unique_ptr<QLockFile> playLock(const QString& historyPath, qint64 session)
{
    auto lock = std::make_unique<QLockFile>(lockStem(historyPath) + QString::number(session) + kLockSuffix);
    // It is held for hours, so its age tells nothing. Qt still clears one whose program is gone.
    lock->setStaleLockTime(0);
    return lock;
}

bool namesNoOwner(const QLockFile& lock)
{
    qint64 process = 0;
    return lock.error() == QLockFile::LockFailedError && !lock.getLockInfo(&process, nullptr, nullptr);
}

/// A crash may come between making a lock and writing its owner into it, and Qt would never clear that one.
bool takePlayLock(QLockFile& lock, int waitMs)
{
    if (lock.tryLock(waitMs))
        return true;
    if (!namesNoOwner(lock))
        return false;
    // A live owner signs it within a moment.
    if (lock.tryLock(kLockMomentMs))
        return true;
    return namesNoOwner(lock) && lock.removeStaleLockFile() && lock.tryLock(0);
}

} // namespace

std::unique_ptr<QLockFile> lockForPlay(const QString& historyPath, qint64 session)
{
    auto lock = playLock(historyPath, session);
    // Another program may hold it for a moment, only to see whether it is stale.
    if (takePlayLock(*lock, kLockMomentMs))
        return lock;
    if (lock->error() == QLockFile::LockFailedError)
        throw HistoryError(HistoryError::Kind::InPlay, historyPath);
    const bool denied = lock->error() == QLockFile::PermissionError;
    throw HistoryError(denied ? HistoryError::Kind::ReadOnly : HistoryError::Kind::DiskFull, historyPath);
}

std::vector<qint64> lockedSessions(const QString& historyPath)
{
    const QFileInfo stem(lockStem(historyPath));
    std::vector<qint64> sessions;
    for (const QString& name : stem.dir().entryList({"*" + kLockSuffix}, QDir::Files | QDir::Hidden)) {
        if (!name.startsWith(stem.fileName()))
            continue;
        const qint64 session = name.chopped(kLockSuffix.size()).mid(stem.fileName().size()).toLongLong();
        const auto lock = playLock(historyPath, session);
        if (session > 0 && !takePlayLock(*lock, 0) && lock->error() == QLockFile::LockFailedError)
            sessions.push_back(session);
    }
    return sessions;
}

} // namespace hirka
