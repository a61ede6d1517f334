#pragma once

#include "model/braking/breakup_task.h"

#include <QString>

namespace hirka {

/// A run to play at the desk.
struct DeskOrder {
    BreakupTask task{};
    QString name{}; ///< as the history shows it
    TrainingMode mode = TrainingMode::Practice;
    std::optional<Lesson> lesson{};
    int variant = 0;
};

} // namespace hirka
