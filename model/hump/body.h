#pragma once

#include "model/hump/aiming.h"
#include "model/hump/breakup_state.h"

#include <limits>

namespace hirka {

constexpr double kNeverS = std::numeric_limits<double>::infinity();

/// One retarder's hold on a body.
struct Grip {
    bool inside = false;
    bool served = false; ///< the retarder was free and in use when the body came
    int stage = 0;
    int cut = 0; ///< in whose result the braking is noted
    double sinceS = 0;
    double untilS = kNeverS;
};

struct BodyBraking {
    double owedM = 0; ///< energy height that automatic control has yet to take
    double stepM = 0; ///< how much of it the current step takes
    std::array<Grip, kMaxRetardersPerPosition> grips{};
};

/// Wagons that move or stand as one; with no wagons, a skate. It moves in steps of constant acceleration.
struct Body {
    struct Member {
        Lot lot{};
        double behindM = 0; ///< from the body's front to the lot's
    };

    std::vector<Wagon> wagons{};
    std::vector<Member> members{};
    std::optional<Dynamics> dynamics{}; ///< made when it first moves
    int track = 1;
    double lengthM = 0;
    bool anchored = false; ///< a skate, secured no-hump wagons, or wagons that stand against either
    int mergedInto = -1;

    double timeS = 0;
    double movedS = 0; ///< when it last moved
    double frontM = 0;
    double speedMps = 0;
    double accelerationMps2 = 0;
    Place place{};
    Place stepEnd{};
    double stepEndMps = 0;
    double stepEndS = kNeverS;
    double wakeS = kNeverS; ///< the end of the step, or of a timed braking before it

    std::size_t nextEntered = 0; ///< among the devices of its route
    std::size_t nextLeft = 0;
    std::array<BodyBraking, kBrakingPositions> braking{};
    std::optional<Forecast> way{}; ///< from the park retarders on

    [[nodiscard]] const Cut& cut() const { return dynamics->cut(); }
    [[nodiscard]] bool moving() const { return stepEndS < kNeverS; }
    [[nodiscard]] int firstGroup() const { return members.front().lot.group; }
    [[nodiscard]] double speedAtMps(double atS) const
    {
        return std::max(0.0, speedMps + accelerationMps2 * (atS - timeS));
    }
    [[nodiscard]] double frontAtM(double atS) const
    {
        const double seconds = atS - timeS;
        return frontM + seconds * (speedMps + accelerationMps2 * seconds / 2);
    }
    [[nodiscard]] double rearAtM(double atS) const { return frontAtM(atS) - lengthM; }
};

} // namespace hirka
