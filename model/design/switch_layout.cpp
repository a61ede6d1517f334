#include "model/design/switch_layout.h"

#include <algorithm>
#include <numeric>

namespace hirka {
namespace {

std::vector<int> bundleEndsWithin(const std::vector<int>& bundles, TrackRange tracks)
{
    std::vector<int> ends(bundles.size());
    std::partial_sum(bundles.begin(), bundles.end(), ends.begin());
    std::erase_if(ends, [tracks](int end) { return end < tracks.first || end >= tracks.last; });
    return ends;
}

int partingOf(const std::vector<int>& bundles, TrackRange tracks, const std::vector<YardSwitch>& wished)
{
    const std::vector<int> possible = possiblePartings(bundles, tracks);
    for (const YardSwitch& wish : wished) {
        if (TrackRange{wish.left.first, wish.right.last} == tracks &&
            std::ranges::count(possible, wish.left.last) > 0)
            return wish.left.last;
    }
    return possible[possible.size() / 2];
}

} // namespace

std::vector<YardSwitch> switchesOf(const Yard& yard)
{
    if (!yard.switches.empty())
        return yard.switches;
    const SwitchTree tree(yard);
    std::vector<YardSwitch> switches;
    for (int position = 0; position < tree.positions(); ++position) {
        std::vector<TrackRange> ways;
        for (int track = 1; track <= yard.trackCount(); ++track) {
            if (tree.branch(position + 1, track) == track)
                ways.push_back({track, track});
            ways.back().last = track;
            if (track < yard.trackCount() && tree.branch(position, track + 1) == tree.branch(position, track))
                continue;
            if (ways.size() == 2)
                switches.push_back({position, ways[0], ways[1]});
            ways.clear();
        }
    }
    return switches;
}

std::vector<int> possiblePartings(const std::vector<int>& bundles, TrackRange tracks)
{
    std::vector<int> partings = bundleEndsWithin(bundles, tracks);
    if (partings.empty()) {
        partings.resize(tracks.last - tracks.first);
        std::iota(partings.begin(), partings.end(), tracks.first);
    }
    return partings;
}

GrownTree growTree(const std::vector<int>& bundles, const std::vector<YardSwitch>& wished,
                   int bundlesFromPosition)
{
    GrownTree tree;
    std::vector<TrackRange> ways{{1, std::accumulate(bundles.begin(), bundles.end(), 0)}};
    const auto grow = [&](const auto& parts) {
        for (; std::ranges::any_of(ways, parts); ++tree.positions) {
            std::vector<TrackRange> after;
            for (const TrackRange way : ways) {
                if (!parts(way)) {
                    after.push_back(way);
                    continue;
                }
                const int parting = partingOf(bundles, way, wished);
                tree.switches.push_back({tree.positions, {way.first, parting}, {parting + 1, way.last}});
                after.insert(after.end(), {tree.switches.back().left, tree.switches.back().right});
            }
            ways = std::move(after);
        }
    };
    grow([&](TrackRange way) { return !bundleEndsWithin(bundles, way).empty(); });
    tree.positionsToBundles = tree.positions = std::max(tree.positions, bundlesFromPosition);
    grow([](TrackRange way) { return way.last > way.first; });
    return tree;
}

std::vector<YardSwitch> ladderSwitches(const std::vector<int>& bundles)
{
    const int tracks = std::accumulate(bundles.begin(), bundles.end(), 0);
    std::vector<YardSwitch> switches;
    int first = 1;
    for (const int size : bundles) {
        const bool fromFirst = first - 1 <= tracks - (first + size - 1);
        for (TrackRange way{first, first + size - 1}; way.last > way.first;) {
            const int parting = fromFirst ? way.first : way.last - 1;
            switches.push_back({0, {way.first, parting}, {parting + 1, way.last}});
            way = fromFirst ? switches.back().right : switches.back().left;
        }
        first += size;
    }
    return switches;
}

} // namespace hirka
