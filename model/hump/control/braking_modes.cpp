#include "model/hump/control/braking_modes.h"

#include "model/hump/control/aiming.h"
#include "model/hump/control/belief.h"
#include "model/rolling/lanes.h"

#include <limits>

// This is the equation of Dynamics::step, made cheap enough to try 32 ways of braking at once:
// 1. The way is cut into nodes. With air taken as linear in v², the step to each is v² ← keep·v² + add, and
//    a retarder that takes the energy height h lowers v² by a further 2·g′·h.
// 2. So h taken at one node is worth h·(the product of `keep` between) at a later one. Divided by the
//    product since the release, heights from all positions can be added up: they are "referred to the
//    release".
// 3. Entry limits, least speeds and the aim bound those sums, and the modes are spread evenly between the
// bounds.
// 4. All modes are then rolled over the nodes together, one to a vector lane, for their times at each device.
namespace hirka {
namespace {

constexpr int kSecondLevels = 4;
constexpr int kFirstLevels = kModes / kSecondLevels;
constexpr double kLeastFirstExitMps = 2.8;
constexpr double kLeastThroatMps = 2.0;
constexpr double kEntryMarginMps = 0.1;
constexpr double kLeastHeightM = 0.02;
/// Arrays by position keep the park retarders last, however few positions come before them.
constexpr int kPark = kHumpPositions;

struct ModeNode {
    float keep = 1;
    float add = 0;
    float lengthM = 0;
    std::array<float, kBrakingPositions> gripM{};
    double runM = 0;       ///< from the release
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
        BrakingModes modes = collect();
        if (m_released.w0Sigma)
            runInWidestLanes([&] { addSpreads(modes); });
        return modes;
    }

private:
    [[nodiscard]] int placeOf(int position) const
    {
        return position == m_wayside.parkPosition() ? kPark : position;
    }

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
                m_entryNode[placeOf(m_devices[device].position)] = m_enterNode[device];
            m_exitNode[placeOf(m_devices[device].position)] = m_leaveNode[device];
        }
        // A position that the yard lacks has no length and no grip.
        for (int missing = m_wayside.parkPosition(); missing < kPark; ++missing)
            m_entryNode[missing] = m_exitNode[missing] =
                missing == 0 ? m_entryNode[kPark] : m_exitNode[missing - 1];
    }

    void addNode(double keep, double add, double lengthM, double atM)
    {
        const ModeNode& last = m_nodes.back();
        ModeNode node{static_cast<float>(keep),
                      static_cast<float>(add),
                      static_cast<float>(lengthM),
                      last.gripM,
                      last.runM + lengthM,
                      last.freeSquare * keep + add,
                      last.decay * keep};
        for (int position = 0; position < m_wayside.brakingPositions(); ++position) {
            const Span& circuit = m_dynamics.route().brakingPositions()[position].circuit;
            if (atM > circuit.fromM && atM - lengthM < circuit.toM + m_dynamics.cut().wheelbaseM())
                node.gripM[placeOf(position)] = static_cast<float>(
                    m_wayside.positionGripM(m_dynamics.cut(), position, m_released.track, atM));
        }
        m_nodes.push_back(node);
    }

    /// The braking, as energy height referred to the release, that leaves `speedMps` at a node.
    [[nodiscard]] double surplusM(int node, double speedMps) const
    {
        return (m_nodes[node].freeSquare - speedMps * speedMps) / (m_squarePerM * m_nodes[node].decay);
    }

    /// The least speed to plan for at a node, so that a cut which proves a poor runner keeps `speedMps`.
    [[nodiscard]] double safeLeastMps(int node, int brakedNode, double speedMps) const
    {
        constexpr double kSigmas = 2;
        if (!m_released.w0Sigma)
            return speedMps;
        const double runM = std::max(0.0, m_nodes[node].runM - m_nodes[brakedNode].runM);
        const double sigma = std::hypot(m_dynamics.gain() * *m_released.w0Sigma * runM,
                                        2 * speedMps * m_retarders.exitErrorMps);
        return std::sqrt(speedMps * speedMps + kSigmas * sigma);
    }

    [[nodiscard]] double entryLimitMps(int place) const
    {
        constexpr double kNoLimitMps = 100;
        if (place != kPark && place >= m_wayside.parkPosition())
            return kNoLimitMps;
        return m_wayside.maxEntryMps(std::min(place, m_wayside.parkPosition()), m_released.track) -
               kEntryMarginMps - 2 * m_retarders.exitErrorMps;
    }

    void spreadModes()
    {
        const double trusted = m_released.w0Sigma ? kTrustedGrip : 1;
        std::array<double, kBrakingPositions> decay{};
        std::array<double, kBrakingPositions> mostM{};
        for (int position = 0; position < kBrakingPositions; ++position) {
            decay[position] = m_nodes[(2 * m_entryNode[position] + m_exitNode[position]) / 3].decay;
            mostM[position] = 0.99 * m_wayside.stageShare(m_highest) * m_nodes.back().gripM[position] /
                              decay[position] * trusted;
        }
        const double exitMps = aimedExitMps(m_dynamics, m_retarders, m_exitM, m_released.aimM);
        const double wholeM = std::max(0.0, surplusM(m_exitNode[kPark], exitMps));

        // Positions 1 and 2 leave the park retarders enough to mend their errors with.
        double sumMostM = std::min(surplusM(m_exitNode[kPark], exitMps + 2 * m_retarders.exitErrorMps),
                                   mostM[0] + mostM[1]);
        for (int node = std::min(m_exitNode[1], m_entryNode[kPark]);
             node <= std::max(m_exitNode[1], m_entryNode[kPark]); ++node)
            sumMostM = std::min(sumMostM, surplusM(node, safeLeastMps(node, m_exitNode[1], kLeastThroatMps)));
        const double sumLeastM =
            std::max({0.0, surplusM(m_entryNode[kPark], entryLimitMps(kPark)), wholeM - 0.8 * mostM[kPark]});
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
                    m_wayside.stageFor(heightM, trusted * m_nodes.back().gripM[position], m_highest)));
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
        modes.enterS.reserve(m_devices.size());
        modes.leaveS.reserve(m_devices.size());
        for (std::size_t device = 0; device < m_devices.size(); ++device) {
            modes.enterS.push_back(m_times[m_enterNode[device]]);
            modes.leaveS.push_back(m_times[m_leaveNode[device]]);
            // A long cut reaches the first switch while it is still being pushed.
            if (const double pastM = m_released.release.atM - m_devices[device].span.fromM; pastM > 0)
                modes.enterS.back().fill(static_cast<float>(-pastM / m_released.release.speedMps));
        }
        ModeLanes slowest = m_squares[m_entryNode[0]];
        for (int node = m_entryNode[0]; node <= m_entryNode[kPark]; ++node) {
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

    /// An error δ in v² costs length·δ/(2·v³) of time. It grows with the way run on a w0 that is only
    /// guessed, and each position that brakes puts its own exit error in the place of what came before.
    void addSpreads(BrakingModes& modes) const
    {
        constexpr float kReleaseSigmaS = 0.3F;
        const auto driftPerM = static_cast<float>(m_dynamics.gain() * m_released.w0Sigma.value_or(0));
        const auto exitErrorMps = static_cast<float>(m_retarders.exitErrorMps);
        std::vector<ModeLanes> sigmasS(m_nodes.size());
        ModeLanes drift{};
        ModeLanes exitError{};
        ModeLanes driftS{};
        ModeLanes exitErrorS{};
        ModeLanes earlierS2;
        earlierS2.fill(kReleaseSigmaS * kReleaseSigmaS);
        for (int node = 0; node < std::ssize(m_nodes); ++node) {
            const float lengthM = m_nodes[node].lengthM;
            const ModeLanes squares = m_squares[node];
            ModeLanes sigmaS;
            for (int mode = 0; mode < kModes; ++mode) {
                const float secondsPerSquare = lengthM / (2 * squares[mode] * std::sqrt(squares[mode]));
                drift[mode] += driftPerM * lengthM;
                driftS[mode] += secondsPerSquare * drift[mode];
                exitErrorS[mode] += secondsPerSquare * exitError[mode];
                sigmaS[mode] = std::sqrt(driftS[mode] * driftS[mode] + exitErrorS[mode] * exitErrorS[mode] +
                                         earlierS2[mode]);
            }
            sigmasS[node] = sigmaS;
            for (int place = 0; place < kPark; ++place) {
                // Control has mostly done its work by the middle of a position.
                for (int mode = 0; mode < kModes && node == (m_entryNode[place] + m_exitNode[place]) / 2;
                     ++mode) {
                    if (m_heightM[place][mode] <= 0)
                        continue;
                    earlierS2[mode] += exitErrorS[mode] * exitErrorS[mode];
                    drift[mode] = exitErrorS[mode] = 0;
                    exitError[mode] = 2 * std::sqrt(squares[mode]) * exitErrorMps;
                }
            }
        }
        for (std::size_t device = 0; device < m_devices.size(); ++device) {
            modes.enterSigmaS.push_back(sigmasS[m_enterNode[device]]);
            modes.leaveSigmaS.push_back(sigmasS[m_leaveNode[device]]);
        }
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
