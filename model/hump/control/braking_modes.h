#pragma once

#include "model/hump/descent/wayside.h"
#include "model/rolling/dynamics.h"
#include "model/rolling/roll.h"

namespace hirka {

/// The most positions that come before the park retarders.
constexpr int kHumpPositions = kBrakingPositions - 1;
constexpr int kModes = 32;
using ModeLanes = std::array<float, kModes>;

/// A cut as automatic control knows it when it leaves the train.
struct ReleasedCut {
    const Dynamics* dynamics = nullptr;
    MotionPoint release{};
    int track = 1;
    double aimM = 0;                 ///< of its first axle
    std::optional<double> w0Sigma{}; ///< none where its motion is known exactly
    std::optional<int> mode{};       ///< that it is bound to, being on its way
};

/// Ways to brake one cut at positions 1 and 2, spread over all that keep the entry limits and still
/// let it reach its aim, with what follows from each. One lane for each way, the fastest first.
struct BrakingModes {
    std::array<ModeLanes, kHumpPositions> heightM{};
    std::array<ModeLanes, kHumpPositions> entrySquare{};
    std::array<ModeLanes, kHumpPositions> exitSquare{};
    std::vector<ModeLanes> enterS{}; ///< by device, counted from the release
    std::vector<ModeLanes> leaveS{};
    /// σ of those times, for a cut with a `w0Sigma`.
    std::vector<ModeLanes> enterSigmaS{};
    std::vector<ModeLanes> leaveSigmaS{};
    ModeLanes breachMps{}; ///< by how much it is too fast for a retarder, or braked too slow
};

BrakingModes brakingModes(const ReleasedCut& cut, const Wayside& wayside);

} // namespace hirka
