#pragma once

#include "model/rolling/route.h"

#include <map>
#include <memory>

namespace hirka {

enum class Hump : std::uint8_t { Main, Low };

/// "main" or "low": the name in files and flags.
const char* humpKey(Hump hump);
Text humpName(Hump hump);

/// The same way over each of the two crests.
struct RoutePair {
    std::shared_ptr<const Route> main{};
    std::shared_ptr<const Route> low{}; ///< without it, the main route serves for both

    [[nodiscard]] const Route& over(Hump hump) const { return hump == Hump::Low && low ? *low : *main; }
    bool operator==(const RoutePair& other) const;
};

/// The most that a yard may have; Yard::brakingPositions() tells how many it has.
constexpr int kBrakingPositions = 3;
constexpr int kMaxRetardersPerPosition = 4;
constexpr int kMaxTracks = 96;
constexpr int kMaxSwitchPositions = kMaxTracks - 1;

/// Neighbouring tracks, from `first` to `last`.
struct TrackRange {
    int first = 1;
    int last = 1;

    bool operator==(const TrackRange&) const = default;
};

/// One switch of the tree, by the tracks to which each of its two ways leads.
struct YardSwitch {
    int position = 0; ///< on the route, from 0
    TrackRange left{};
    TrackRange right{};

    bool operator==(const YardSwitch&) const = default;
};

/// What sets a sorting track apart from the rest.
struct OwnTrack {
    std::string name{};
    std::optional<double> lengthM{};

    bool operator==(const OwnTrack&) const = default;
};

struct Yard {
    RoutePair routes{};
    std::vector<int> bundles{8, 7, 7, 8}; ///< tracks in each, in order of track number
    std::map<int, RoutePair> ownRoutes{}; ///< by track number
    double trackLengthM = 950;            ///< from the park braking position to the skates at the far end
    std::map<int, OwnTrack> ownTracks{};  ///< by track number
    std::vector<YardSwitch> switches{};   ///< with none, the tree follows from the bundles

    [[nodiscard]] int trackCount() const;
    /// The last one aims the cuts on their tracks, and those before it space them.
    [[nodiscard]] int brakingPositions() const;
    [[nodiscard]] bool hasLowHump() const { return routes.low != nullptr; }
    /// The main hump, and the low one where there is one.
    [[nodiscard]] std::vector<Hump> humps() const;
    /// Its own, or else its number.
    [[nodiscard]] std::string trackName(int track) const;
    /// Whether any track is called otherwise than by its number.
    [[nodiscard]] bool namesTracks() const;
    /// The track whose trackName() this is.
    [[nodiscard]] std::optional<int> trackNamed(std::string_view name) const;
    [[nodiscard]] const Route& route(Hump hump, int track) const;
    /// Its own length or `trackLengthM`, or less where the track's route ends sooner.
    [[nodiscard]] double usableLengthM(int track) const;
    [[nodiscard]] std::vector<Fault> faults() const;

    bool operator==(const Yard&) const = default;
};

/// Retarders that lie on a switch or a crossing. Apart from Yard::faults(), since stored shifts may hold such
/// a route and must still open.
std::vector<Fault> misplacedRetarders(const Route& route);

/// `tracks` shared as evenly as may be among up to four bundles, the outer ones the larger.
std::vector<int> evenBundles(int tracks);

/// Which tracks share which rails. Unless the yard lists its switches, position 1 splits the halves, 2 the
/// bundles, and each later one halves what is left; the last one leads to single tracks however many remain.
class SwitchTree {
public:
    explicit SwitchTree(const Yard& yard);

    [[nodiscard]] int positions() const { return static_cast<int>(m_branches.size()) - 1; }
    /// The rail that leads to `track` once `passed` switch positions are behind, named by the lowest
    /// track it serves. The switch of position p (from 0) is on branch(p) and chooses branch(p + 1).
    [[nodiscard]] int branch(int passed, int track) const { return m_branches[passed][track]; }
    /// The position, from 0, at which the ways to two tracks part; positions() for the same track.
    [[nodiscard]] int dividingPosition(int track, int otherTrack) const;
    /// The lowest track served by the retarders that a cut for `track` meets at a braking position.
    [[nodiscard]] int retarderBranch(int brakingPosition, int track) const;

    /// What is wrong with the switches that a yard lists.
    static std::vector<Fault> faults(const Yard& yard);

private:
    std::vector<std::vector<int>> m_branches;
    std::vector<int> m_switchesBeforeBraking;
};

} // namespace hirka
