#pragma once

#include "model/base/parallel.h"
#include "model/station/scenario.h"
#include "model/station/shift_log.h"

namespace hirka {

/// One recorded train: the speed that was really used, and the advisor's choice in the same position.
struct RecordedChoice {
    std::string train{};
    double timeS = 0;
    Release recorded{};
    Release advised{};
    double expectedLoss = 0;
};

struct RecordedSpeedScore {
    ShiftSummary recorded{};
    ShiftSummary advisor{};
    double score = 0; ///< of the recorded speeds alone, as scoreDecisions() gives it
    std::vector<RecordedChoice> choices{};
};

/// Plays the scenario's traffic twice: at each Arrival::recordedSpeedMps, and by the advisor. A recorded
/// speed gets its hump from the scenario's rule; park work and trains with no speed are left to the advisor.
/// It is long work. Throws InputError if no train has a recorded speed.
RecordedSpeedScore scoreRecordedSpeeds(const Scenario& scenario, Progress& progress, int threads = 0);

} // namespace hirka
