#pragma once

#include "model/history/session.h"

#include <map>

namespace hirka {

/// How a trainee has done at one lesson, in unaided shifts and at the desk.
struct LessonStanding {
    int attempts = 0;
    bool passed = false;
    std::optional<double> bestScore{}; ///< never one on the earlier scale
};

/// By the name of the lesson; one that was never finished has no entry.
std::map<QString, LessonStanding> lessonStandings(const std::vector<SessionInfo>& sessions,
                                                  const std::vector<StoredDeskRun>& deskRuns,
                                                  const QString& trainee);

/// All of one trainee's finished runs at the retarder desk.
struct DeskTotals {
    QString trainee{};
    int runs = 0;
    int cuts = 0;
    int operatorIncidents = 0;
    int otherIncidents = 0;
    double meanScore = 0;
    /// Over the runs that have such a figure; 0 if none has.
    double meanExitErrorMps = 0;
    double meanReactionS = 0;
};

/// In order of name.
std::vector<DeskTotals> deskTotals(const std::vector<StoredDeskRun>& deskRuns);

} // namespace hirka
