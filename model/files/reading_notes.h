#pragma once

#include "model/base/fault.h"
#include "model/files/reading_account.h"

#include <QString>

namespace hirka {

/// What its owner must be told of a file that has been read.
struct ReadingNotes {
    std::string file{};
    std::vector<Fault> warnings{};
    ReadingAccount account{};
};

struct Scenario;
/// As in scenario_file.h, and adds how each traffic file that it names was read.
Scenario readScenario(const QString& path, std::vector<ReadingNotes>& notes);

} // namespace hirka
