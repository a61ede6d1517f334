#pragma once

#include "model/base/fault.h"

#include <QByteArray>
#include <QString>

namespace hirka {

/// The most that any reader takes. A year of traffic is about a quarter of it.
constexpr qint64 kMaxFileBytes = qint64{128} << 20;
/// The most for routes, trains, locomotives and measurements, which are a few kilobytes.
constexpr qint64 kMaxSmallFileBytes = qint64{4} << 20;

/// A file's bytes, and the name that faults give for it.
struct InputFile {
    QByteArray bytes{};
    QString name{};
};

/// Throws InputError if it cannot be read or is larger than `maxBytes`.
InputFile readFile(const QString& path, qint64 maxBytes = kMaxFileBytes);
/// Writes all of it or leaves the old file as it was. Throws InputError.
void saveAtomically(const QString& path, const QByteArray& bytes);

InputError emptyFile();
/// Gives the file's name to each fault that has none.
std::vector<Fault> inFile(std::vector<Fault> faults, const QString& name);

/// Runs `read`, and gives the file's name to the faults that it throws.
template <typename Read>
auto namingFile(const QString& name, const Read& read)
{
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(inFile(error.faults(), name));
    }
}

} // namespace hirka
