#pragma once

#include "model/history/history.h"

namespace hirka {

/// The name, or words for its absence.
Text traineeName(const QString& trainee);
/// The mode, and whether it is a branch or the autopilot took part.
Text sessionKind(const SessionInfo& info);
/// Finished or not, and how the lesson went.
Text sessionOutcome(const SessionInfo& info);
Text outcomeWords(bool finished, std::optional<bool> passed);
/// "90 (earlier scale)"
Text onEarlierScale(double score);
Text scoreExplained();
Text earlierScaleExplained();
Text unaidedExplained();
Text differsFromRecord(const SessionInfo& info);
Text describe(const MergeCounts& counts);

} // namespace hirka
