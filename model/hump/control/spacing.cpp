#include "model/hump/control/spacing.h"

#include "model/rolling/lanes.h"

#include <limits>
#include <utility>

namespace hirka {
namespace {

/// An interval of this length or more costs nothing; a shorter one costs the shortfall to the eighth
/// power, so that the sum is ruled by the smallest.
constexpr float kAmpleS = 12;
/// A retarder needs only to be empty, and a switch that stays as it is needs only that cuts do not touch.
constexpr float kRetarderCreditS = 2.5F;
constexpr float kSameWayCreditS = 4.5F;
constexpr float kCostPerBreachMps = 3e8F;
constexpr int kMostSweeps = 8;
/// A cut whose times are uncertain is taken to come this many σ early, and to leave as many late.
constexpr float kCautionSigmas = 1.5F;

float crowding(float intervalS)
{
    const float shortfall = intervalS < kAmpleS ? kAmpleS - intervalS : 0;
    const float square = shortfall * shortfall;
    return square * square * square * square;
}

void shiftBy(std::vector<ModeLanes>& timesS, const std::vector<ModeLanes>& sigmasS, float sigmas)
{
    for (std::size_t device = 0; device < sigmasS.size(); ++device) {
        for (int mode = 0; mode < kModes; ++mode)
            timesS[device][mode] += sigmas * sigmasS[device][mode];
    }
}

/// Two cuts that pass one device one after the other.
struct Meeting {
    int leader;
    int follower;
    const ModeLanes* leaveS;
    const ModeLanes* enterS;
    float offsetS; ///< interval = offset + enter − leave
    int leaderDevice;
    int followerDevice;
    bool divides;
};

class SpacingSearch {
public:
    SpacingSearch(std::span<const ReleasedCut> cuts, const Wayside& wayside)
        : m_cuts(cuts), m_wayside(wayside), m_meetingsOf(cuts.size()), m_chosen(cuts.size())
    {
        m_modes.reserve(cuts.size());
        for (const ReleasedCut& cut : cuts) {
            BrakingModes& modes = m_modes.emplace_back(brakingModes(cut, wayside));
            shiftBy(modes.enterS, modes.enterSigmaS, -kCautionSigmas);
            shiftBy(modes.leaveS, modes.leaveSigmaS, kCautionSigmas);
        }
        findMeetings(cuts, wayside);
        runInWidestLanes([this] {
            chooseAlongTrain();
            for (int sweep = 0; sweep < kMostSweeps && improveEach(); ++sweep) {
            }
        });
    }

    [[nodiscard]] std::vector<PlannedInterval> intervals() const
    {
        std::vector<PlannedInterval> found;
        for (int cut = 0; cut < std::ssize(m_cuts); ++cut) {
            for (const Meeting& meeting : m_meetingsOf[cut]) {
                if (meeting.follower != cut || !meeting.divides)
                    continue;
                const int ahead = m_chosen[meeting.leader];
                const int own = m_chosen[cut];
                const float leaveSigmaS = m_modes[meeting.leader].leaveSigmaS[meeting.leaderDevice][ahead];
                const float enterSigmaS = m_modes[cut].enterSigmaS[meeting.followerDevice][own];
                const float cautiousS = meeting.offsetS + (*meeting.enterS)[own] - (*meeting.leaveS)[ahead];
                found.push_back({meeting.leader, cut,
                                 m_wayside.devices(m_cuts[cut].track)[meeting.followerDevice].position,
                                 cautiousS + kCautionSigmas * (leaveSigmaS + enterSigmaS),
                                 std::hypot(leaveSigmaS, enterSigmaS)});
            }
        }
        return found;
    }

    [[nodiscard]] std::vector<SpacingPlan> plans() const
    {
        std::vector<SpacingPlan> plans(m_modes.size());
        for (std::size_t cut = 0; cut < plans.size(); ++cut) {
            const BrakingModes& modes = m_modes[cut];
            const int mode = plans[cut].mode = m_chosen[cut];
            for (int position = 0; position < kHumpPositions; ++position)
                plans[cut].braking[position] = {modes.heightM[position][mode],
                                                modes.entrySquare[position][mode],
                                                std::sqrt(modes.exitSquare[position][mode])};
        }
        return plans;
    }

private:
    void findMeetings(std::span<const ReleasedCut> cuts, const Wayside& wayside)
    {
        struct User {
            int cut = -1;
            int device = 0;
        };
        DeviceTable<User> lastUser(wayside.deviceCount());
        for (int cut = 0; cut < std::ssize(cuts); ++cut) {
            const int track = cuts[cut].track;
            const std::vector<Device>& devices = wayside.devices(track);
            for (int index = 0; index < std::ssize(devices); ++index) {
                const Device& device = devices[index];
                const User last = std::exchange(lastUser[wayside.id(device, track)], {cut, index});
                if (last.cut < 0)
                    continue;
                const bool divides =
                    wayside.tree().dividingPosition(track, cuts[last.cut].track) == device.position;
                const float creditS = device.isSwitch ? (divides ? 0 : kSameWayCreditS) : kRetarderCreditS;
                const Meeting meeting{
                    last.cut,
                    cut,
                    &m_modes[last.cut].leaveS[last.device],
                    &m_modes[cut].enterS[index],
                    static_cast<float>(cuts[cut].release.timeS - cuts[last.cut].release.timeS) + creditS,
                    last.device,
                    index,
                    divides && device.isSwitch};
                if (meeting.offsetS + *std::min_element(meeting.enterS->begin(), meeting.enterS->end()) -
                        *std::max_element(meeting.leaveS->begin(), meeting.leaveS->end()) <
                    kAmpleS) {
                    m_meetingsOf[last.cut].push_back(meeting);
                    m_meetingsOf[cut].push_back(meeting);
                }
            }
        }
    }

    [[nodiscard]] ModeLanes ownCosts(int cut) const
    {
        ModeLanes costs = m_modes[cut].breachMps;
        for (float& cost : costs)
            cost *= kCostPerBreachMps;
        if (const std::optional<int> bound = m_cuts[cut].mode) {
            costs.fill(std::numeric_limits<float>::infinity());
            costs[*bound] = 0;
        }
        return costs;
    }

    /// Adds the cost of each of the follower's modes behind one mode of the leader.
    static void addBehind(ModeLanes& costs, const Meeting& meeting, int leaderMode)
    {
        const float offsetS = meeting.offsetS - (*meeting.leaveS)[leaderMode];
        const ModeLanes enterS = *meeting.enterS;
        for (int mode = 0; mode < kModes; ++mode)
            costs[mode] += crowding(offsetS + enterS[mode]);
    }

    static void addAhead(ModeLanes& costs, const Meeting& meeting, int followerMode)
    {
        const float offsetS = meeting.offsetS + (*meeting.enterS)[followerMode];
        const ModeLanes leaveS = *meeting.leaveS;
        for (int mode = 0; mode < kModes; ++mode)
            costs[mode] += crowding(offsetS - leaveS[mode]);
    }

    /// Whether any mode would gain, even if it met no crowding.
    static bool mayImprove(const ModeLanes& best, const ModeLanes& own, float before)
    {
        int gains = 0;
        for (int mode = 0; mode < kModes; ++mode)
            gains += own[mode] + before < best[mode] ? 1 : 0;
        return gains > 0;
    }

    static int cheapest(const ModeLanes& costs)
    {
        return static_cast<int>(std::min_element(costs.begin(), costs.end()) - costs.begin());
    }

    /// Dynamic programming, exact for the meetings of neighbours.
    void chooseAlongTrain()
    {
        const int count = static_cast<int>(m_modes.size());
        std::vector<std::array<int, kModes>> cameFrom(count);
        ModeLanes best = ownCosts(0);
        for (int cut = 1; cut < count; ++cut) {
            ModeLanes next;
            next.fill(std::numeric_limits<float>::infinity());
            std::array<int, kModes> from{};
            const ModeLanes own = ownCosts(cut);
            // Taking off the least keeps small costs from vanishing beside an earlier large one.
            const float least = best[cheapest(best)];
            for (int leaderMode = 0; leaderMode < kModes; ++leaderMode) {
                const float before = best[leaderMode] - least;
                if (!mayImprove(next, own, before))
                    continue;
                ModeLanes costs = own;
                for (const Meeting& meeting : m_meetingsOf[cut]) {
                    if (meeting.leader == cut - 1)
                        addBehind(costs, meeting, leaderMode);
                }
                for (int mode = 0; mode < kModes; ++mode) {
                    const float cost = costs[mode] + before;
                    from[mode] = cost < next[mode] ? leaderMode : from[mode];
                    next[mode] = cost < next[mode] ? cost : next[mode];
                }
            }
            best = next;
            cameFrom[cut] = from;
        }
        m_chosen.back() = cheapest(best);
        for (int cut = count - 1; cut > 0; --cut)
            m_chosen[cut - 1] = cameFrom[cut][m_chosen[cut]];
    }

    /// One cut at a time against all that it meets, neighbours or not.
    bool improveEach()
    {
        bool changed = false;
        for (int cut = 0; cut < std::ssize(m_modes); ++cut) {
            ModeLanes costs = ownCosts(cut);
            for (const Meeting& meeting : m_meetingsOf[cut]) {
                if (meeting.follower == cut)
                    addBehind(costs, meeting, m_chosen[meeting.leader]);
                else
                    addAhead(costs, meeting, m_chosen[meeting.follower]);
            }
            const int mode = cheapest(costs);
            if (costs[mode] < costs[m_chosen[cut]]) {
                m_chosen[cut] = mode;
                changed = true;
            }
        }
        return changed;
    }

    std::span<const ReleasedCut> m_cuts;
    const Wayside& m_wayside;
    std::vector<BrakingModes> m_modes;
    std::vector<std::vector<Meeting>> m_meetingsOf;
    std::vector<int> m_chosen;
};

} // namespace

std::vector<SpacingPlan> planSpacing(std::span<const ReleasedCut> cuts, const Wayside& wayside)
{
    return cuts.empty() ? std::vector<SpacingPlan>() : SpacingSearch(cuts, wayside).plans();
}

std::vector<PlannedInterval> plannedIntervals(std::span<const ReleasedCut> cuts, const Wayside& wayside)
{
    return cuts.empty() ? std::vector<PlannedInterval>() : SpacingSearch(cuts, wayside).intervals();
}

} // namespace hirka
