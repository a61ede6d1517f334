#pragma once

#include "model/braking/retarder_plan.h"

namespace hirka {

/// Means over many breakups of one train.
struct TrialOutcome {
    double objective = 0;
    double misroutes = 0;
    double gaps = 0;
    double safeShare = 0; ///< of breakups with an objective of 0 and no misroute
};

struct PlanTrials {
    int trials = 0;
    TrialOutcome planned{};
    TrialOutcome automatic{}; ///< on the same draws
};

constexpr int kDefaultTrials = 50;

/// How a plan fares when each wagon's w0 is drawn about its expected value, with the spread of its
/// weight class. Automatic positions keep the task's exit-speed error.
PlanTrials tryUnderRandomW0(const BreakupTask& task, const RetarderControl& control, int trials, int threads,
                            Progress& progress);

constexpr double kSafeSpeedStepMps = 0.05;

/// The highest release speed, in steps of kSafeSpeedStepMps, at which automatic control at the expected
/// values has an objective of 0 and no misroute, as it has at the two steps below. Nothing if there
/// is no such speed.
std::optional<double> highestSafeSpeedMps(const BreakupTask& task, Progress& progress);

} // namespace hirka
