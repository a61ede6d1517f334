#pragma once

#include "model/hump/control/automatic_control.h"
#include "model/hump/control/belief.h"
#include "model/hump/control/radar_braking.h"

namespace hirka {

/// Control that sees only the sorting list, axle counters, radars and the fill of the tracks. A retarder is
/// worked for the first cut that comes to it, until that one has left.
class SensingControl final : public AutomaticControl {
public:
    explicit SensingControl(const BreakupSetup& setup);

    [[nodiscard]] Actuation actuation() const override { return Actuation::Setting; }
    void parted(const Reading& reading) override;
    Commands enter(const Reading& reading) override;
    Commands look(const Reading& reading) override;
    Commands leave(const Reading& reading) override;
    Commands lose(int cut, double timeS) override;

private:
    /// A cut's way through one position.
    struct Pass {
        int track = 1;
        double wantedMps = 0;
        double aimM = kNeverS;
        int stage = 0;
        double orderedS = 0;         ///< when the stage was last ordered from 0, or to it
        bool braked = false;         ///< it has had what the plan meant for it, which may be nothing
        bool releaseAdvised = false; ///< and the operator has not yet opened the retarders
        int retardersLeft = 0;
    };
    struct Followed {
        std::optional<Belief> belief{};
        std::size_t members = 0;
        std::optional<MotionPoint> atCrest{};
        std::array<std::optional<Pass>, kBrakingPositions> passes{};
        std::array<std::optional<Place>, kBrakingPositions> exits{}; ///< kept, since each look needs its own
    };
    struct Worked {
        std::optional<int> cut{};
        int stage = 0;
    };

    Belief& beliefOf(const Reading& reading);
    void aim(Pass& pass, const Reading& reading);
    void work(Pass& pass, const Reading& reading, const RadarBraking& braking, Commands& commands);
    static void advise(Pass& pass, const Reading& reading, const RadarBraking& braking, Commands& commands);
    /// Sets those of the position's retarders that are free, or already worked for this cut.
    void set(int cut, int position, const Pass& pass, double timeS, Commands& commands);
    void giveUp(int cut, const RetarderPlace& place, double timeS, Commands& commands);
    void end(int cut, int position, double timeS, Commands& commands);

    std::vector<Followed> m_cuts;
    DeviceTable<Worked> m_worked;
};

} // namespace hirka
