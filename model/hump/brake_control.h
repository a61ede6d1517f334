#pragma once

#include "model/hump/body.h"
#include "model/hump/spacing.h"

namespace hirka {

/// What a body will meet on its sorting track.
struct Target {
    double rearM = 0;              ///< where the wagons ahead will end, once they stand
    const Body* rolling = nullptr; ///< the body ahead, if it still moves
};

/// Works the retarders on the bodies that pass them: automatically, by a timed plan, or by commands.
class BrakeControl {
public:
    explicit BrakeControl(BreakupState& state);

    void setPlans(int firstCut, std::span<const SpacingPlan> plans);

    /// `free` is false when another body is still inside; the retarder then cannot be set for this one.
    void enter(Body& body, const Device& device, bool free, const Target& target);
    void leave(Body& body, const Device& device);
    /// Opens retarders whose time is up or whose work is done, and follows the operator's stages.
    void update(Body& body);
    /// Before `follower` becomes part of `leader`.
    void merge(Body& leader, Body& follower);
    void openAll(Body& body);

    /// The energy height taken on the way to `toM`. It notes automatic control's part in the body.
    double takeM(Body& body, double toM) const;
    /// True inside retarders whose force can change at any moment.
    [[nodiscard]] bool needsShortSteps(const Body& body) const;
    [[nodiscard]] static double nextOpeningS(const Body& body);

    [[nodiscard]] double nextCommandS() const;
    void obeyNextCommand();

private:
    [[nodiscard]] ControlMode mode(int position) const { return m_state.options.control.modes[position]; }
    [[nodiscard]] int leadCut(const Body& body) const;
    [[nodiscard]] double exitErrorMps(int cut, int position) const;
    void beginPosition(Body& body, int position, const Target& target);
    void space(Body& body, int position);
    void aim(Body& body, const Target& target);
    [[nodiscard]] int automaticStage(const Body& body, int position) const;
    void setStage(Body& body, int position, int index, int stage);
    void spendAir(int position, int fromStage, int toStage);

    BreakupState& m_state;
    std::vector<SpacingPlan> m_plans;        ///< by cut
    std::vector<RetarderCommand> m_commands; ///< in order of the time at which they take effect
    std::size_t m_nextCommand = 0;
    std::array<std::vector<int>, kBrakingPositions> m_manualStages; ///< by the retarders' branch
};

} // namespace hirka
