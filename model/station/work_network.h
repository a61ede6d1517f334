#pragma once

#include "model/base/text.h"

#include <array>

namespace hirka {

enum class Performer : std::uint8_t {
    Signaller,
    OfficeOperator,
    Computer,
    InspectionOperator,
    InspectionTeam,
    HumpLocomotive,
    TrainCrew, ///< each train's own
};
constexpr int kSharedPerformers = 6;
constexpr int kOperations = 14;
/// A train is ready once so many of the first operations are done.
constexpr int kOperationsToReady = 11;
constexpr int kMaxArrivalTracks = 32;

/// A normal distribution cut off at zero.
struct WorkDuration {
    double meanMin = 0;
    double sigmaMin = 0;

    bool operator==(const WorkDuration&) const = default;
};

/// The work on each arriving train (table 5.1 of the thesis). Operations count from 0 here.
struct WorkNetwork {
    int arrivalTracks = 6;
    std::array<int, kSharedPerformers> performers{2, 2, 1, 1, 2, 1}; ///< how many, by Performer
    /// The last operation, the breakup, takes its time from the physics.
    std::array<WorkDuration, kOperations - 1> durations{{{2.0, 0.2},
                                                         {2.0, 0.2},
                                                         {6.1, 0},
                                                         {0.6, 0},
                                                         {1.0, 0.2},
                                                         {0.3, 0},
                                                         {7.5, 1.0},
                                                         {20.0, 3.0},
                                                         {5.0, 1.0},
                                                         {0.3, 0},
                                                         {1.5, 0.2},
                                                         {4.0, 0.5},
                                                         {1.7, 0.2}}};
    /// From the arrival track to where the physics takes over. It needs the locomotive, but not the hump.
    double pushUpMin = 0;
    bool hasReserve = false; ///< a further hump locomotive may be called
    double reserveCallMin = 20;
    double reserveLeastH = 2; ///< that it is paid for

    bool operator==(const WorkNetwork&) const = default;
};

/// The operations that must be done before this one starts, as a bit for each.
unsigned operationPredecessors(int operation);
/// Through all the operations before the breakup, with these durations.
double longestChainS(const std::array<double, kOperations - 1>& durationsS);
Text operationName(int operation);
Performer operationPerformer(int operation);
Text performerName(Performer performer);

} // namespace hirka
