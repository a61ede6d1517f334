#pragma once

#include "model/hump/retarders.h"
#include "model/rolling/cut.h"

namespace hirka {

/// A switch's track circuit or a retarder's working length.
struct Device {
    Span span{};
    bool isSwitch = false;
    int position = 0;
    int index = 0; ///< of a retarder within its position
};

/// The switches and retarders of the whole yard as one breakup meets them.
class Wayside {
public:
    Wayside(const Yard& yard, Hump hump, const Retarders& retarders, std::span<const RetarderOutage> outages);

    [[nodiscard]] const SwitchTree& tree() const { return m_tree; }
    [[nodiscard]] const Retarders& retarders() const { return m_retarders; }
    [[nodiscard]] const Route& route(int track) const { return *m_ways[m_wayOfTrack[track]].route; }
    /// In the order in which a cut for `track` meets them.
    [[nodiscard]] const std::vector<Device>& devices(int track) const
    {
        return m_ways[m_wayOfTrack[track]].devices;
    }
    /// A number below slotCount(), the same for every track that shares the device.
    [[nodiscard]] int slot(const Device& device, int track) const;
    [[nodiscard]] int slotCount() const;
    [[nodiscard]] bool inUse(int position, int index, int track) const;

    /// The energy height that one retarder at stage IV has taken from a cut whose first axle is at `atM`.
    [[nodiscard]] double gripM(const Cut& cut, int position, const Span& retarder, double atM) const;
    /// The same over all the retarders of a position that are in use.
    [[nodiscard]] double positionGripM(const Cut& cut, int position, int track, double atM) const;
    /// A stage's force as a share of stage IV's.
    [[nodiscard]] double stageShare(int stage) const;
    /// The gentlest stage, up to `highest`, that takes `heightM` with a little to spare.
    [[nodiscard]] int stageFor(double heightM, double gripM, int highest) const;

private:
    struct Way {
        const Route* route;
        std::vector<Device> devices;
    };

    SwitchTree m_tree;
    const Retarders& m_retarders;
    std::span<const RetarderOutage> m_outages;
    std::vector<Way> m_ways;
    std::vector<int> m_wayOfTrack;
};

} // namespace hirka
