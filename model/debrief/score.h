#pragma once

#include "model/advice/policy.h"
#include "model/base/parallel.h"
#include "model/history/history.h"
#include "model/station/shift.h"

namespace hirka {

/// What a score is reckoned from.
struct ShiftOutcome {
    double cost = 0;
    double wagons = 0;                     ///< broken up
    std::optional<double> avoidableCost{}; ///< of the advisor's, only where the accounts value what is left
};

ShiftOutcome outcomeOf(const Shift& shift);
ShiftOutcome outcomeOf(const StoredSession& session);

/// The advisor's cost as a percentage of one's own, and at most 100. Both are taken per wagon broken
/// up, so that leaving trains to the next shift does not pay. Where both have an avoidable cost, those are
/// compared instead.
double shiftScore(const ShiftOutcome& own, const ShiftOutcome& advisor);

/// The same traffic, played to the end by the advisor. Makes one step of `progress` for each release, up
/// to `steps`.
Shift advisorShift(const Scenario& scenario, const AdvisorSettings& settings, Progress& progress, int steps);

struct ScoringCounts {
    int scored = 0;
    int differing = 0;               ///< left without a score, since they no longer replay as recorded
    std::vector<Fault> passedOver{}; ///< names each shift that could not be read
};

/// Scores those of the finished shifts `ids` that have no score yet, and stores each as it is done.
ScoringCounts scoreSessions(History& history, const std::vector<qint64>& ids, const AdvisorSettings& settings,
                            Progress& progress);

} // namespace hirka
