#pragma once

#include "model/base/parallel.h"
#include "model/history/session.h"
#include "model/station/shift.h"

namespace hirka {

/// Advances and applies each decision in turn, and stops at the first that does not fit, as may happen
/// once the physics has been corrected. Returns how many were taken.
int takeAgain(Shift& shift, std::span<const Decision> decisions);

/// A stored shift, played again by this release.
struct Replay {
    Shift shift;                     ///< as far as it was recorded, or as its decisions fit
    int decisionsTaken = 0;          ///< fewer than were stored if one no longer fits
    std::vector<Text> differences{}; ///< from what was recorded; none when it is exact

    /// But for last digits.
    [[nodiscard]] bool exact() const { return differences.empty(); }
    /// The decisions that were taken, as a ShiftOrder takes them.
    [[nodiscard]] std::vector<Decision> choices() const;
};

/// Called with the shift as it stands just before it takes stored decision `index`.
using DecisionWatcher = std::function<void(const Shift& shift, int index)>;

/// Throws InputError only if the stored scenario cannot be read. `progress` serves to cancel it.
Replay replay(const StoredSession& session, Detail detail = Detail::Totals, const DecisionWatcher& watch = {},
              Progress* progress = nullptr);

/// To replay a shift only as far as the moment of decision `index`.
StoredSession beforeDecision(StoredSession session, int index);

/// The trains that were broken up in a stored shift, in that order.
std::vector<Train> trainsOf(const StoredSession& session, Progress* progress = nullptr);

} // namespace hirka
