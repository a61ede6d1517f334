#pragma once

#include "model/base/fault.h"
#include "model/debrief/class_table.h"
#include "model/debrief/gradebook.h"

namespace hirka {

/// What a history holds, or one trainee's part of it.
struct HistoryContents {
    std::vector<SessionInfo> sessions{};
    std::vector<StoredDeskRun> deskRuns{};
    std::vector<TraineeStanding> standings{};
    std::vector<qint64> inPlay{};

    /// One trainee's part, or without one everybody's.
    [[nodiscard]] HistoryContents of(const std::optional<QString>& trainee) const;
    /// Finished shifts that have no score yet.
    [[nodiscard]] std::vector<qint64> unscored() const;
};

/// All that the History screen shows. Wording thousands of rows is slow, so it is done with the reading.
struct HistoryListing {
    HistoryContents contents{};
    /// Row for row as in `contents`.
    Table shifts{};
    Table deskRuns{};
    Table standings{};
    Gradebook gradebook{};
    std::vector<Fault> passedOver{}; ///< names what the lists leave out

    /// Throws HistoryError.
    static std::shared_ptr<const HistoryListing> read(const QString& path);
};

} // namespace hirka
