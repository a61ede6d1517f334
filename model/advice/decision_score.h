#pragma once

#include "model/advice/advisor.h"

#include <span>

namespace hirka {

/// No shift with a violation scores more.
constexpr double kScoreAfterViolation = 50;
/// Nor one in which a release ran more risk than the station allows.
constexpr double kScoreAfterUndueRisk = 80;

/// The share of what was at stake in a shift's decisions that they secured. Luck has no part in it.
struct DecisionScore {
    double score = 100; ///< from 0 to 100
    double lost = 0;    ///< the sum of the expected losses
    double atStake = 0; ///< that, and what the decisions are expected to save against doing nothing
    bool capped = false;
};

/// `violations` are the shift's own count, which also has those of changes of the signal.
DecisionScore scoreDecisions(std::span<const Judgement> judgements, int violations);

/// How the score follows from the losses, in a sentence or two.
Text describe(const DecisionScore& score);

/// Plays the decisions again and judges each, as far as they fit. The last few shifts are remembered, and a
/// second caller waits for the first.
std::vector<Judgement> judgeShift(const Scenario& scenario, std::span<const Decision> decisions,
                                  const AdvisorSettings& settings, Progress& progress);

} // namespace hirka
