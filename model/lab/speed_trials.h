#pragma once

#include "model/lab/comparison.h"

/// What ways of setting the speed do to one train, as means of many breakups.
namespace hirka {

/// Counts are for each train.
struct ReleaseMeans {
    Release release{};
    double firstToLastS = 0;
    double violations = 0;
    double closeCalls = 0;
    double missedUncouplings = 0;
    double misroutes = 0;
    /// The speed at which each cut left the train; nothing for one that the locomotive placed.
    std::vector<std::optional<double>> realMps{};

    bool operator==(const ReleaseMeans&) const = default;
};

/// Each repeat draws new errors of the retarders, instruments and uncouplers, and a new w0 for wagons without
/// their own. Every release meets the same draws.
struct SpeedTrials {
    Hump hump = Hump::Main;
    int repeats = 50;
    int threads = 0; ///< 0 uses all cores; it changes no result
};

struct ProgrammeComparison {
    ReleaseMeans programme{};
    ReleaseMeans steady{};
};

/// The advised programme beside `steadyMps`, or else beside the fastest steady speed that is as safe. Like
/// the sweep, it ignores the trial's own speed, and throws InputError for a bad train, speed or weather.
ProgrammeComparison compareProgramme(const LabTrial& trial, std::optional<double> steadyMps,
                                     const SpeedTrials& settings, Progress& progress);

/// Each steady speed from the least to the highest, in steps of 0.1 m/s.
std::vector<ReleaseMeans> sweepSteadySpeeds(const LabTrial& trial, const SpeedTrials& settings,
                                            Progress& progress);

} // namespace hirka
