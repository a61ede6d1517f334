#pragma once

#include <QLockFile>

#include <memory>
#include <vector>

/// A lock file beside the history marks a shift that a running program is recording.
namespace hirka {

/// Throws HistoryError if the shift is in play already, or if the lock cannot be written.
std::unique_ptr<QLockFile> lockForPlay(const QString& historyPath, qint64 session);
/// It also clears away the locks of programs that are gone.
std::vector<qint64> lockedSessions(const QString& historyPath);

} // namespace hirka
