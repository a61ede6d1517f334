#include "model/hump/braking_modes.h"

#include "model/hump/aiming.h"
#include "model/rolling/lanes.h"

#include <limits>

namespace hirka {
namespace {

constexpr int kSecondLevels = 4;
constexpr int kFirstLevels = kModes / kSecondLevels;
constexpr double kLeastFirstExitMps = 2.8;
constexpr double kLeastThroatMps = 2.0;
constexpr double kEntryMarginMps = 0.1;
constexpr double kLeastHeightM = 0.02;

/// With air taken as linear in v², a step is v² ← keep·v² + add − braking.
struct ModeNode {
    float keep = 1;
    float add = 0;
    float lengthM = 0;
    std::array<float, kBrakingPositions> gripM{};
    double freeSquare = 0; ///< unbraked
    double decay = 1;      ///< the product of `keep` so far
};

class ModeBuilder {
public:
    ModeBuilder(const ReleasedCut& cut, const Wayside& wayside)
        : m_released(cut), m_dynamics(*cut.dynamics), m_wayside(wayside), m_retarders(wayside.retarders()),
          m_devices(wayside.devices(cut.track)), m_squarePerM(2 * m_dynamics.cut().reducedGravityMps2),
          m_highest(m_retarders.highestStage(m_dynamics.cut().leastAxleLoadT)), m_enterNode(m_devices.size()),
          m_leaveNode(m_devices.size())
    {
    }

    BrakingModes build()
    {
        layNodes();
        spreadModes();
        m_times.resize(m_nodes.size());
        m_squares.resize(m_nodes.size());
        runInWidestLanes([this] { rollModes(); });
        return collect();
    }

private:
    void layNodes()
    {
        constexpr double kSlowMps = 3;
        constexpr double kFastMps = 6;
        const Cut& cut = m_dynamics.cut();
        const double airPerSquare = (m_dynamics.air()(kFastMps) - m_dynamics.air()(kSlowMps)) /
                                    (kFastMps * kFastMps - kSlowMps * kSlowMps);
        const double airAtRest = m_dynamics.air()(kSlowMps) - airPerSquare * kSlowMps * kSlowMps;
        const double stepM = 1.6 * kUnevenStepM + cut.wheelbaseM() / 20;

        Place place = m_dynamics.at(m_released.release.atM);
        m_nodes.reserve(96);
        m_nodes.push_back({.freeSquare = m_released.release.speedMps * m_released.release.speedMps});
        for (std::size_t head = 0, tail = 0; tail < m_devices.size();) {
            const double headM = head < m_devices.size() ? m_devices[head].span.fromM
                                                         : std::numeric_limits<double>::infinity();
            const double tailM = m_devices[tail].span.toM + cut.wheelbaseM();
            if (const double markM = std::min(headM, tailM); markM > place.atM) {
                // Speed changes fastest just after the release, and the times there matter most.
                const Place next =
                    m_dynamics.at(std::min(markM, place.atM + (m_nodes.size() <= 4 ? stepM / 3 : stepM)));
                const double lengthM = next.atM - place.atM;
                const double half =
                    m_dynamics.gain() * (next.ground.plan - place.ground.plan + airPerSquare * lengthM) / 2;
                addNode((1 - half) / (1 + half),
                        m_dynamics.gain() * (m_dynamics.drive(place, next) - airAtRest * lengthM) /
                            (1 + half),
                        lengthM, next.atM);
                place = next;
            } else if (headM <= tailM) {
                m_enterNode[head++] = static_cast<int>(m_nodes.size()) - 1;
            } else {
                m_leaveNode[tail++] = static_cast<int>(m_nodes.size()) - 1;
            }
        }
        m_exitM = place.atM;
        for (std::size_t device = 0; device < m_devices.size(); ++device) {
            if (m_devices[device].isSwitch)
                continue;
            if (m_devices[device].index == 0)
                m_entryNode[m_devices[device].position] = m_enterNode[device];
            m_exitNode[m_devices[device].position] = m_leaveNode[device];
        }
    }

    void addNode(double keep, double add, double lengthM, double atM)
    {
        const ModeNode& last = m_nodes.back();
        ModeNode node{static_cast<float>(keep),     static_cast<float>(add),
                      static_cast<float>(lengthM),  last.gripM,
                      last.freeSquare * keep + add, last.decay * keep};
        for (int position = 0; position < kBrakingPositions; ++position) {
            const Span& circuit = m_dynamics.route().brakingPositions()[position].circuit;
            if (atM > circuit.fromM && atM - lengthM < circuit.toM + m_dynamics.cut().wheelbaseM())
                node.gripM[position] = static_cast<float>(
                    m_wayside.positionGripM(m_dynamics.cut(), position, m_released.track, atM));
        }
        m_nodes.push_back(node);
    }

    /// The braking, as energy height referred to the release, that leaves `speedMps` at a node.
    [[nodiscard]] double surplusM(int node, double speedMps) const
    {
        return (m_nodes[node].freeSquare - speedMps * speedMps) / (m_squarePerM * m_nodes[node].decay);
    }

    [[nodiscard]] double entryLimitMps(int position) const
    {
        return m_retarders.types[position].maxEntryMps - kEntryMarginMps - 2 * m_retarders.exitErrorMps;
    }

    void spreadModes()
    {
        std::array<double, kBrakingPositions> decay{};
        std::array<double, kBrakingPositions> mostM{};
        for (int position = 0; position < kBrakingPositions; ++position) {
            decay[position] = m_nodes[(2 * m_entryNode[position] + m_exitNode[position]) / 3].decay;
            mostM[position] =
                0.99 * m_wayside.stageShare(m_highest) * m_nodes.back().gripM[position] / decay[position];
        }
        const double exitMps = aimedExitMps(m_dynamics, m_retarders, m_exitM, m_released.aimM);
        const double wholeM = std::max(0.0, surplusM(m_exitNode[2], exitMps));

        // Positions 1 and 2 leave the park retarders enough to mend their errors with.
        double sumMostM =
            std::min(surplusM(m_exitNode[2], exitMps + 2 * m_retarders.exitErrorMps), mostM[0] + mostM[1]);
        for (int node = std::min(m_exitNode[1], m_entryNode[2]);
             node <= std::max(m_exitNode[1], m_entryNode[2]); ++node)
            sumMostM = std::min(sumMostM, surplusM(node, kLeastThroatMps));
        const double sumLeastM =
            std::max({0.0, surplusM(m_entryNode[2], entryLimitMps(2)), wholeM - 0.8 * mostM[2]});
        sumMostM = std::max(sumMostM, sumLeastM);
        const double firstLeastM = std::min(
            mostM[0], std::max({0.0, surplusM(m_entryNode[1], entryLimitMps(1)), sumLeastM - mostM[1]}));
        const double firstMostM = std::max(
            firstLeastM, std::min({mostM[0], sumMostM, surplusM(m_exitNode[0], kLeastFirstExitMps)}));

        for (int mode = 0; mode < kModes; ++mode) {
            const int firstLevel = mode / kSecondLevels;
            const double firstM = std::lerp(firstLeastM, firstMostM, firstLevel / (kFirstLevels - 1.0));
            const double secondM = std::lerp(std::clamp(sumLeastM - firstM, 0.0, mostM[1]),
                                             std::clamp(sumMostM - firstM, 0.0, mostM[1]),
                                             (mode % kSecondLevels) / (kSecondLevels - 1.0));
            const std::array<double, kBrakingPositions> referredM{firstM, secondM, wholeM - firstM - secondM};
            for (int position = 0; position < kBrakingPositions; ++position) {
                const double heightM =
                    referredM[position] > kLeastHeightM ? referredM[position] * decay[position] : 0;
                m_heightM[position][mode] = static_cast<float>(heightM);
                m_share[position][mode] = static_cast<float>(m_wayside.stageShare(
                    m_wayside.stageFor(heightM, m_nodes.back().gripM[position], m_highest)));
            }
        }
    }

    void rollModes()
    {
        const auto squarePerM = static_cast<float>(m_squarePerM);
        const std::array<ModeLanes, kBrakingPositions> heightM = m_heightM;
        const std::array<ModeLanes, kBrakingPositions> share = m_share;
        ModeLanes squares;
        ModeLanes speeds;
        ModeLanes times{};
        ModeLanes takenM{};
        squares.fill(static_cast<float>(m_nodes.front().freeSquare));
        speeds.fill(static_cast<float>(m_released.release.speedMps));
        for (std::size_t index = 0; index < m_nodes.size(); ++index) {
            const ModeNode node = m_nodes[index];
            for (int mode = 0; mode < kModes; ++mode) {
                const auto taken = [&](int position) {
                    const float possibleM = share[position][mode] * node.gripM[position];
                    return possibleM < heightM[position][mode] ? possibleM : heightM[position][mode];
                };
                const float totalM = taken(0) + taken(1) + taken(2);
                const float square =
                    squares[mode] * node.keep + node.add - squarePerM * (totalM - takenM[mode]);
                squares[mode] = square > 0.04F ? square : 0.04F;
                const float speed = std::sqrt(squares[mode]);
                times[mode] += 2 * node.lengthM / (speeds[mode] + speed);
                speeds[mode] = speed;
                takenM[mode] = totalM;
            }
            m_times[index] = times;
            m_squares[index] = squares;
        }
    }

    [[nodiscard]] BrakingModes collect() const
    {
        BrakingModes modes;
        for (std::size_t device = 0; device < m_devices.size(); ++device) {
            modes.enterS.push_back(m_times[m_enterNode[device]]);
            modes.leaveS.push_back(m_times[m_leaveNode[device]]);
            // A long cut reaches the first switch while it is still being pushed.
            if (const double pastM = m_released.release.atM - m_devices[device].span.fromM; pastM > 0)
                modes.enterS.back().fill(static_cast<float>(-pastM / m_released.release.speedMps));
        }
        ModeLanes slowest = m_squares[m_entryNode[0]];
        for (int node = m_entryNode[0]; node <= m_entryNode[2]; ++node) {
            for (int mode = 0; mode < kModes; ++mode)
                slowest[mode] = std::min(slowest[mode], m_squares[node][mode]);
        }
        const auto floorMps =
            static_cast<float>(std::max(0.9 * kLeastThroatMps, m_released.release.speedMps));
        for (int mode = 0; mode < kModes; ++mode)
            modes.breachMps[mode] = std::max(0.0F, floorMps - std::sqrt(slowest[mode]));
        for (int position = 0; position < kHumpPositions; ++position) {
            modes.heightM[position] = m_heightM[position];
            modes.entrySquare[position] = m_squares[m_entryNode[position]];
            modes.exitSquare[position] = m_squares[m_exitNode[position]];
            const auto limitMps = static_cast<float>(entryLimitMps(position + 1) + kEntryMarginMps / 2);
            for (int mode = 0; mode < kModes; ++mode)
                modes.breachMps[mode] +=
                    std::max(0.0F, std::sqrt(m_squares[m_entryNode[position + 1]][mode]) - limitMps);
        }
        return modes;
    }

    const ReleasedCut& m_released;
    const Dynamics& m_dynamics;
    const Wayside& m_wayside;
    const Retarders& m_retarders;
    const std::vector<Device>& m_devices;
    double m_squarePerM;
    int m_highest;
    double m_exitM = 0;
    std::vector<ModeNode> m_nodes;
    std::vector<int> m_enterNode;
    std::vector<int> m_leaveNode;
    std::array<int, kBrakingPositions> m_entryNode{};
    std::array<int, kBrakingPositions> m_exitNode{};
    std::array<ModeLanes, kBrakingPositions> m_heightM{};
    std::array<ModeLanes, kBrakingPositions> m_share{};
    std::vector<ModeLanes> m_times;
    std::vector<ModeLanes> m_squares;
};

} // namespace

BrakingModes brakingModes(const ReleasedCut& cut, const Wayside& wayside)
{
    return ModeBuilder(cut, wayside).build();
}

} // namespace hirka
