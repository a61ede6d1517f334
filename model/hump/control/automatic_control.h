#pragma once

#include "model/hump/control/aiming.h"
#include "model/hump/control/spacing.h"

#include <map>

namespace hirka {

/// What the two kinds of automatic control share: the plan that spaces the cuts, and the forecast of where
/// each will come to stand. It reads every position, and recommends an exit speed where another works it.
class AutomaticControl : public Controller {
public:
    explicit AutomaticControl(const BreakupSetup& setup) : m_setup(setup), m_plans(setup.cutCount()) {}

    /// The cuts of a push, from `firstCut` on. The first `gone` of them are on their way already.
    void expect(int firstCut, std::vector<ReleasedCut> cuts, int gone);

    /// A cut has left the train.
    virtual void parted(const Reading& /*reading*/) {}
    /// Bodies have joined past the last retarder.
    virtual void joined(const Reading& /*reading*/) {}
    /// A cut is no longer to be braked: it has run into others, or taken another route.
    virtual Commands lose(int /*cut*/, double /*timeS*/) { return {}; }

protected:
    /// What a cut will meet on its sorting track.
    struct Target {
        double rearM = kNeverS;              ///< where the wagons ahead will end, once they stand
        const SeenWagons* rolling = nullptr; ///< those just ahead, if they still move
    };

    [[nodiscard]] const BreakupSetup& setup() const { return m_setup; }
    [[nodiscard]] ControlMode mode(int position) const { return m_setup.options.control.modes[position]; }
    [[nodiscard]] const PlannedBraking& plan(int cut, int position) const
    {
        return m_plans[cut].braking[position];
    }
    [[nodiscard]] Target targetOf(std::span<const SeenWagons> ahead) const;
    /// Lowers `exit` to the speed at which the cut does no harm to one that rolls ahead of it.
    void keepBehind(MotionPoint& exit, const ParkPassage& passage, double aimM, const Target& target) const;
    void foresee(BodyId body, const Forecast& way) { m_ways[body] = way; }

private:
    const BreakupSetup& m_setup;
    std::vector<SpacingPlan> m_plans;  ///< by cut
    std::map<BodyId, Forecast> m_ways; ///< from the park retarders on
};

} // namespace hirka
