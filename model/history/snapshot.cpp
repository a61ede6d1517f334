#include "model/history/snapshot.h"

#include "model/history/database.h"

#include <QDir>
#include <QFileInfo>

namespace hirka {
namespace {

/// A crash has left a commit half made, which SQLite would have to undo in the file itself before it reads
/// it. Until then no program holds the file, so its bytes can be copied and the commit undone in the copy.
/// False if some program has undone it meanwhile, and may have written since.
bool copyCrashedHistory(const QString& path, const QString& copy)
{
    const QString journal = path + "-journal";
    const QDateTime crashed = QFileInfo(journal).lastModified();
    bool copied = true;
    for (const char* suffix : {"-journal", ""}) {
        copied = copied && QFile::copy(path + suffix, copy + suffix) &&
                 QFile::setPermissions(copy + suffix, QFile::ReadOwner | QFile::WriteOwner);
    }
    if (!crashed.isValid() || QFileInfo(journal).lastModified() != crashed) {
        QFile::remove(copy);
        QFile::remove(copy + "-journal");
        return false;
    }
    if (copied)
        return true;
    if (!QFileInfo(journal).isReadable())
        throw HistoryError(HistoryError::Kind::ReadOnly, journal);
    throw HistoryError(HistoryError::Kind::DiskFull, QFileInfo(copy).path());
}

} // namespace

void takeSnapshot(const QString& path, const QString& copy)
{
    const QFileInfo file(path);
    if (!file.exists())
        throw HistoryError(HistoryError::Kind::Missing, path);
    if (!file.isFile())
        throw HistoryError(HistoryError::Kind::Foreign, path);
    if (!file.isReadable())
        throw HistoryError(HistoryError::Kind::ReadOnly, path);
    try {
        Database::copy(path, copy);
    } catch (const HistoryError& error) {
        if (error.kind() != HistoryError::Kind::ReadOnly)
            throw;
        if (!copyCrashedHistory(file.canonicalFilePath(), copy))
            Database::copy(path, copy);
    }
}

} // namespace hirka
