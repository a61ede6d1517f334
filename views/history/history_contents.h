#pragma once

#include "model/debrief/class_table.h"

namespace hirka {

/// All that the History screen shows, read in one go.
struct HistoryContents {
    std::vector<SessionInfo> sessions{};
    std::vector<StoredDeskRun> deskRuns{};
    std::vector<TraineeStanding> standings{};
    std::vector<qint64> inPlay{};

    /// Throws HistoryError.
    static HistoryContents read(const QString& path);
    /// One trainee's part, or without one everybody's.
    [[nodiscard]] HistoryContents of(const std::optional<QString>& trainee) const;
    /// Finished shifts that have no score yet.
    [[nodiscard]] std::vector<qint64> unscored() const;
};

} // namespace hirka
