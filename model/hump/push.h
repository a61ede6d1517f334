#pragma once

#include "model/hump/breakup_result.h"
#include "model/hump/equipment.h"
#include "model/rolling/dynamics.h"

namespace hirka {

/// A train that starts, and is pushed until some of its cuts have left it.
struct PushTask {
    const Route* route = nullptr;
    Weather weather{};
    std::span<const Wagon> wagons{};   ///< all that are left of the train
    std::span<const Dynamics> cuts{};  ///< those that are to leave, from the head
    std::span<const TrainCut> sizes{}; ///< of the same cuts
    double headM = 0;
    double startS = 0;
    double speedMps = 0;
    int locomotives = 1;
    bool record = false;
};

/// The moment a cut leaves the train.
struct Separation {
    MotionPoint firstAxle{};
    double nextHeadM = 0; ///< the head of what remains
    PushWork work{};      ///< since the start
};

struct Push {
    bool stalled = false; ///< the locomotives could not start the train, or keep it moving
    std::vector<Separation> separations{};
    std::vector<MotionPoint> locomotive{};
    std::vector<DriverAction> driver{};
};

/// Moves the train as a flexible rod of even mass that shortens as each cut leaves (thesis 3.3).
Push pushTrain(const Equipment& equipment, const PushTask& task);

} // namespace hirka
