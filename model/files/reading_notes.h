#pragma once

#include "model/base/fault.h"
#include "model/files/reading_account.h"

namespace hirka {

/// What its owner must be told of a file that has been read.
struct ReadingNotes {
    std::string file{};
    std::vector<Fault> warnings{};
    ReadingAccount account{};
};

} // namespace hirka
