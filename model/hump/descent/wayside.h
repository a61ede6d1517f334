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

/// One switch or retarder of the yard, whichever track a cut passes it for.
enum class DeviceId : int {};

/// A value for each switch and retarder.
template <typename Value>
class DeviceTable {
public:
    explicit DeviceTable(int devices) : m_values(devices) {}

    Value& operator[](DeviceId id) { return m_values[static_cast<int>(id)]; }
    const Value& operator[](DeviceId id) const { return m_values[static_cast<int>(id)]; }

private:
    std::vector<Value> m_values;
};

/// A retarder as it lies in the yard.
struct LaidRetarder {
    DeviceId id{};
    Span span{};
    const RetarderType* type = nullptr;
    double axleForceTf = 0; ///< at stage IV, as rated
    double forceShare = 1;  ///< that wear has left; 0 when it is out of use
    double ratedAxleLoadT = 0;

    [[nodiscard]] bool inUse() const { return forceShare > 0; }
    /// The energy height that it has taken, as rated, from a cut whose first axle has come to `atM`.
    [[nodiscard]] double gripM(const Cut& cut, double atM) const;
};

/// The switches and retarders of the whole yard as one breakup meets them.
class Wayside {
public:
    Wayside(const Yard& yard, Hump hump, const Retarders& retarders, std::span<const RetarderOutage> outages);

    [[nodiscard]] const SwitchTree& tree() const { return m_tree; }
    [[nodiscard]] const Retarders& retarders() const { return m_retarders; }
    [[nodiscard]] const Route& route(int track) const { return *m_ways[m_wayOfTrack[track]].route; }
    [[nodiscard]] int brakingPositions() const { return m_brakingPositions; }
    /// The last, which aims the cuts.
    [[nodiscard]] int parkPosition() const { return m_brakingPositions - 1; }

    /// In the order in which a cut for `track` meets them.
    [[nodiscard]] const std::vector<Device>& devices(int track) const
    {
        return m_ways[m_wayOfTrack[track]].devices;
    }
    [[nodiscard]] DeviceId id(const Device& device, int track) const;
    [[nodiscard]] int deviceCount() const
    {
        return static_cast<int>(m_wayOfTrack.size()) * m_devicesPerBranch;
    }

    /// The retarders that a cut for `track` meets at a position.
    [[nodiscard]] std::span<const LaidRetarder> laid(int position, int track) const
    {
        const LaidRow& row = m_laid[track * m_brakingPositions + position];
        return std::span(row.retarders).first(row.count);
    }
    /// LaidRetarder::gripM of all those that are in use.
    [[nodiscard]] double positionGripM(const Cut& cut, int position, int track, double atM) const;
    /// Where the first axle is as the last leaves them.
    [[nodiscard]] double clearM(const Cut& cut, int position, int track) const;
    [[nodiscard]] double maxEntryMps(int position, int track) const;
    /// The highest stage at which the position does not squeeze the cut out.
    [[nodiscard]] int highestStage(const Cut& cut, int position, int track) const
    {
        return laid(position, track).front().type->skates ? kTopStage
                                                          : m_retarders.highestStage(cut.leastAxleLoadT);
    }
    /// A stage's force as a share of stage IV's.
    [[nodiscard]] double stageShare(int stage) const { return m_stageShares[stage]; }
    /// The gentlest stage, up to `highest`, that takes `heightM` with a little to spare.
    [[nodiscard]] int stageFor(double heightM, double gripM, int highest) const;

private:
    struct Way {
        const Route* route;
        std::vector<Device> devices;
    };
    struct LaidRow {
        std::array<LaidRetarder, kMaxRetardersPerPosition> retarders{};
        std::size_t count = 0;
    };

    [[nodiscard]] LaidRow lay(int position, int track, std::span<const RetarderOutage> outages) const;

    SwitchTree m_tree;
    const Retarders& m_retarders;
    int m_brakingPositions;
    int m_devicesPerBranch;
    std::array<double, kTopStage + 1> m_stageShares{};
    std::vector<Way> m_ways;
    std::vector<int> m_wayOfTrack;
    std::vector<LaidRow> m_laid; ///< by track, then by position
};

} // namespace hirka
