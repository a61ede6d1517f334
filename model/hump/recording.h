#pragma once

#include "model/hump/retarders.h"
#include "model/hump/sorting_park.h"
#include "model/hump/working_rules.h"
#include "model/rolling/roll.h"

/// The motion of a breakup, kept for animation and charts. Places are metres from the crest in use.
namespace hirka {

/// A cut of the train, or wagons that stood in the park.
struct RecordedGroup {
    int cut = -1; ///< -1 for wagons that stood in the park
    int track = 1;
    std::vector<StandingWagon> wagons{}; ///< frontM counts from the group's front, so it is 0 or less
    double inTrainM = 0;                 ///< from the locomotive's coupler to its front, while it is pushed
    std::vector<MotionPoint> motion{};   ///< of its front; a cut's begins as it leaves the train
    std::optional<double> goneS{};       ///< when it is taken to the spare siding
};

/// The locomotive's controls from `timeS` on.
struct DriverAction {
    double timeS = 0;
    int notch = 0;
    bool braking = false;
};

/// A change in the yard from `timeS` on.
struct YardChange {
    enum class Kind : std::uint8_t {
        Retarder,   ///< `index` of braking `position` on the way to `track` goes to stage `value`
        Switch,     ///< the switch of `position` is set toward `track`
        Skate,      ///< on `track`, laid at `value` in the park, or lifted when that is negative
        TrainRoute, ///< the train is headed for `track`
        Signal,     ///< the hump signal shows the Aspect `index`
    };

    double timeS = 0;
    Kind kind = Kind::Retarder;
    int position = 0;
    int index = 0;
    int track = 1;
    double value = 0;
};

/// He moves evenly from one to the next.
struct UncouplerPoint {
    double timeS = 0;
    double atM = 0;
    bool working = false; ///< at a coupling, from `timeS` on
};

struct Recording {
    Hump hump = Hump::Main;
    double endS = 0;
    double locomotiveLengthM = 0;
    std::vector<MotionPoint> locomotive{}; ///< of its front coupler
    std::vector<DriverAction> driver{};
    std::vector<RecordedGroup> groups{};                     ///< the cuts first, in order
    std::vector<YardChange> changes{};                       ///< in order of time
    std::array<std::vector<UncouplerPoint>, 2> uncouplers{}; ///< the one at the crest, and the second
};

} // namespace hirka
