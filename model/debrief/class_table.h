#pragma once

#include "model/history/session.h"

namespace hirka {

/// A finished shift that shows what the trainee can do: no demonstration, no autopilot and no hindsight
/// from a rewind.
bool unaided(const SessionInfo& info);

/// A row of the class table. Scores, waits and lessons are those of unaided shifts only.
struct TraineeStanding {
    QString trainee{};
    int shifts = 0; ///< finished
    int unaidedShifts = 0;
    std::optional<double> meanScore{};
    std::optional<double> latestScore{};
    std::optional<double> meanWaitMin{};
    int lessonsPassed = 0; ///< different ones, at the desk too
    int exams = 0;         ///< all that were started
    int examsPassed = 0;
    int deskRuns = 0;
    std::optional<double> meanDeskScore{};
    QDateTime lastActive{};
    std::optional<double>
        earlierMeanScore{}; ///< of the scores on the earlier scale, which the others leave out
};

/// In order of name.
std::vector<TraineeStanding> classStandings(const std::vector<SessionInfo>& sessions,
                                            const std::vector<StoredDeskRun>& deskRuns);

} // namespace hirka
