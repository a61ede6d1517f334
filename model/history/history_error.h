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

private:
    Kind m_kind;
};

} // namespace hirka
