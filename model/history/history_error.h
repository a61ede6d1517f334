#pragma once

#include "model/base/fault.h"

#include <QString>

namespace hirka {

/// The history file cannot be read or written. What it held before is untouched.
class HistoryError : public InputError {
public:
    enum class Kind : std::uint8_t {
        Missing,
        Foreign, ///< not a history of this program
        Damaged,
        Newer, ///< written by a later release
        DiskFull,
        ReadOnly,
        Locked,
        InPlay, ///< another copy of the program is playing this very shift
    };

    HistoryError(Kind kind, const QString& path);

    [[nodiscard]] Kind kind() const { return m_kind; }
    /// The disk or another program is in the way, rather than the file that the user named.
    [[nodiscard]] bool circumstantial() const { return m_kind >= Kind::DiskFull; }

protected:
    HistoryError(Kind kind, const QString& path, Fault fault);

private:
    Kind m_kind;
};

/// One shift or desk run cannot be read, and the rest of the file may well be sound.
class UnreadableRecord : public HistoryError {
public:
    /// It holds a word that this release does not know, as one from a later release may.
    static UnreadableRecord unknownWord(const QString& path, const QString& word);
    static UnreadableRecord incomplete(const QString& path);

private:
    UnreadableRecord(const QString& path, Fault fault);
};

/// Names the record that `error` kept from being read.
Fault passedOverShift(qint64 id, const QString& trainee, const InputError& error);
Fault passedOverDeskRun(qint64 id, const QString& trainee, const InputError& error);

/// What to do about a lock that no program holds, when only its own computer could tell.
Text abandonedLockRemedy();

} // namespace hirka
