#pragma once

#include "model/hump/control/controller.h"
#include "model/rolling/dynamics.h"

namespace hirka {

/// What is left of a dose that counts as taken.
constexpr double kSettledM = 1e-6;

/// One retarder's hold on a body.
struct Grip {
    bool inside = false;
    bool served = false; ///< the retarder was free and in use when the body came
    int stage = 0;
    int cut = 0;           ///< in whose result the braking is noted
    double forceShare = 1; ///< of the rated force
    double sinceS = 0;
    double untilS = kNeverS;
};

struct BodyBraking {
    double owedM = 0;       ///< of its dose
    double stepM = 0;       ///< how much of it the current step takes
    double lookS = kNeverS; ///< when control wants its next reading
    int readings = 0;
    std::array<Grip, kMaxRetardersPerPosition> grips{};
};

/// Wagons that move or stand as one; with no wagons, a skate. It moves in steps of constant acceleration.
struct Body {
    std::vector<Wagon> wagons{};
    std::vector<BodyMember> members{};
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

    std::size_t nextEntered = 0; ///< among the devices of its route
    std::size_t nextLeft = 0;
    std::array<BodyBraking, kBrakingPositions> braking{};
    int retardersInside = 0;

    [[nodiscard]] const Cut& cut() const { return dynamics->cut(); }
    [[nodiscard]] bool moving() const { return stepEndS < kNeverS; }
    [[nodiscard]] int firstGroup() const { return members.front().lot.group; }
    /// Wagons that stood in the park move only when a cut has struck them, and that cut is their last.
    [[nodiscard]] int leadCut(int cutCount) const
    {
        return firstGroup() < cutCount ? firstGroup() : members.back().lot.group;
    }
    [[nodiscard]] bool inRetarder() const { return retardersInside > 0; }
    [[nodiscard]] double nextLookS() const
    {
        return std::min({braking[0].lookS, braking[1].lookS, braking[2].lookS});
    }
    /// The end of a timed hold, or the next reading.
    [[nodiscard]] double nextControlS() const
    {
        double nextS = nextLookS();
        for (int position = 0; position < kBrakingPositions && inRetarder(); ++position) {
            for (const Grip& grip : braking[position].grips)
                nextS = std::min(nextS, grip.stage > 0 ? grip.untilS : kNeverS);
        }
        return nextS;
    }
    /// After any change of which grips are inside.
    void countGrips()
    {
        retardersInside = 0;
        for (const BodyBraking& position : braking) {
            for (const Grip& grip : position.grips)
                retardersInside += grip.inside ? 1 : 0;
        }
    }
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
