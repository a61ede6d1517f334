#pragma once

#include "model/hump/yard.h"

namespace hirka {

/// Where each rail lies across the plan. A lane is the spacing of two sorting tracks; track 1 is lane 0.
class TrackFan {
public:
    TrackFan(const Yard& yard, Hump hump);

    [[nodiscard]] const SwitchTree& tree() const { return m_tree; }
    [[nodiscard]] double laneAt(int track, double atM) const;
    [[nodiscard]] double lastLane() const { return m_lanes.back().back(); }
    /// The stretch over which the rails part at a switch position.
    [[nodiscard]] Span turnout(int position) const { return m_turnouts[position]; }
    /// Whether a switch stands at `position` on the rail whose lowest track is `track`.
    [[nodiscard]] bool hasSwitch(int position, int track) const;

private:
    SwitchTree m_tree;
    std::vector<Span> m_turnouts;
    std::vector<std::vector<double>> m_lanes; ///< by switch positions passed, then by track
};

} // namespace hirka
