#include "model/files/file_io.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace hirka {
namespace {

[[noreturn]] void refuseFile(const QString& path, Text cause, Text remedy)
{
    throw InputError(inFile({{.cause = std::move(cause), .remedy = std::move(remedy)}}, path));
}

} // namespace

InputFile readFile(const QString& path, qint64 maxBytes)
{
    const QFileInfo info(path);
    if (!info.exists())
        refuseFile(path, Text::tr("There is no such file."), Text::tr("Check its name and folder."));
    if (info.isDir())
        refuseFile(path, Text::tr("This is a folder."), Text::tr("Choose a file in it."));

    QFile file(path);
    const bool opened = file.open(QIODevice::ReadOnly);
    QByteArray bytes;
    // A pipe has no size, so the limit is also kept while reading.
    for (qint64 step = std::max<qint64>(info.size(), 4096); opened && info.size() <= maxBytes;) {
        const QByteArray part = file.read(step);
        bytes += part;
        if (part.isEmpty() || bytes.size() > maxBytes)
            break;
        step = 1 << 16;
    }
    if (file.error() != QFile::NoError)
        refuseFile(path, Text::tr("The file cannot be read: %1.").arg(file.errorString().toStdString()),
                   Text::tr("Close it in other programs, and check that you may read it."));
    if (std::max<qint64>(info.size(), bytes.size()) > maxBytes)
        refuseFile(path, Text::tr("The file is larger than the limit of %1 MB.").arg(maxBytes >> 20),
                   Text::tr("Check that it is the right file, or split it."));
    return {.bytes = bytes, .name = path};
}

void saveAtomically(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    const Text remedy =
        Text::tr("Close it in other programs, free some disk space, or choose another folder.");
    const bool opened = file.open(QIODevice::WriteOnly);
    // commit() does not notice when writing out its own buffer fails, and Qt knows no cause for a short
    // write.
    if (opened && (file.write(bytes) != bytes.size() || !file.flush()))
        refuseFile(path, Text::tr("The file cannot be saved: the disk is full or has failed."), remedy);
    if (!opened || !file.commit())
        refuseFile(path, Text::tr("The file cannot be saved: %1.").arg(file.errorString().toStdString()),
                   remedy);
}

InputError emptyFile()
{
    return InputError(Text::tr("The file is empty."), Text::tr("Check that it is the right file."));
}

std::vector<Fault> inFile(std::vector<Fault> faults, const QString& name)
{
    for (Fault& fault : faults) {
        if (fault.file.empty())
            fault.file = QDir::toNativeSeparators(name).toStdString();
    }
    return faults;
}

} // namespace hirka
