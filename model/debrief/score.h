#pragma once

#include "model/advice/policy.h"
#include "model/base/parallel.h"
#include "model/history/history.h"
#include "model/station/shift.h"

namespace hirka {

/// What a score on the earlier scale is reckoned from.
struct ShiftOutcome {
    double cost = 0;
    double wagons = 0;                     ///< broken up
    std::optional<double> avoidableCost{}; ///< of the advisor's, only where the accounts value what is left
};

ShiftOutcome outcomeOf(const Shift& shift);
ShiftOutcome outcomeOf(const StoredSession& session);

/// The earlier scale: the advisor's cost as a percentage of one's own, and at most 100. Both are taken per
/// wagon broken up, so that leaving trains to the next shift does not pay. Where both have an avoidable cost,
/// those are compared instead.
double shiftScore(const ShiftOutcome& own, const ShiftOutcome& advisor);

/// The same traffic, played to the end by the advisor. Makes one step of `progress` for each release, up
/// to `steps`.
Shift advisorShift(const Scenario& scenario, const AdvisorSettings& settings, Progress& progress, int steps);

struct ScoringCounts {
    int scored = 0;
    int differing = 0;               ///< left without a score, since they no longer replay as recorded
    std::vector<Fault> passedOver{}; ///< names each shift that could not be read
    int reviewed = 0;                ///< those that were scored, and those that had only a score
    int logged = 0;
};

/// Fills in the log and the breakups of those of the shifts `ids` that lack them, from a replay.
ScoringCounts logSessions(History& history, const std::vector<qint64>& ids, Progress& progress);

/// Has the advisor review those of the finished shifts `ids` that it has not, and stores each as it is done.
/// A score that a shift has stays.
ScoringCounts scoreSessions(History& history, const std::vector<qint64>& ids, const AdvisorSettings& settings,
                            Progress& progress);

} // namespace hirka
