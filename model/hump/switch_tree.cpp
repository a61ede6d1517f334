#include "model/hump/yard.h"

#include <algorithm>
#include <numeric>

namespace hirka {
namespace {

/// The first track of each part that the tracks from `first` to `end` - 1 split into at one switch.
std::vector<int> splitTracks(int first, int end, const std::vector<int>& bundleStarts, int position,
                             bool last)
{
    std::vector<int> parts{first};
    if (last) {
        parts.resize(end - first);
        std::iota(parts.begin(), parts.end(), first);
        return parts;
    }
    std::copy_if(bundleStarts.begin(), bundleStarts.end(), std::back_inserter(parts),
                 [=](int start) { return start > first && start < end; });
    if (parts.size() > 1)
        return position == 0 ? std::vector{first, parts[(parts.size() + 1) / 2]} : parts;
    if (end - first > 1)
        parts.push_back((first + end + 1) / 2);
    return parts;
}

std::vector<int> listedParts(const Yard& yard, int position, int first)
{
    for (const YardSwitch& listed : yard.switches) {
        if (listed.position == position && listed.left.first == first)
            return {first, listed.right.first};
    }
    return {first};
}

std::string switchKey(std::size_t index, const char* member)
{
    return "yard.switches[" + std::to_string(index) + "]." + member;
}

/// Why a switch does not part one of the rails that come to its position.
std::optional<Text> misfit(const YardSwitch& listed, const std::vector<TrackRange>& rails)
{
    const TrackRange& left = listed.left;
    const TrackRange& right = listed.right;
    const auto unreached = [](int track) { return Text::tr("No switch reaches track %1.").arg(track); };
    if (left.first > left.last || right.first > right.last || left.last >= right.first)
        return Text::tr("The tracks on the left of a switch must all come before those on its right.");
    const auto rail = std::find_if(rails.begin(), rails.end(), [&](const TrackRange& each) {
        return each.first <= left.first && right.last <= each.last;
    });
    if (rail == rails.end())
        return Text::tr("No way to tracks %1 to %2 comes to switch position %3.")
            .arg(left.first)
            .arg(right.last)
            .arg(listed.position + 1);
    if (rail->first < left.first)
        return unreached(rail->first);
    if (left.last + 1 < right.first)
        return unreached(left.last + 1);
    return right.last < rail->last ? std::optional(unreached(right.last + 1)) : std::nullopt;
}

} // namespace

SwitchTree::SwitchTree(const Yard& yard)
{
    const Route& route = *yard.routes.main;
    const int tracks = yard.trackCount();
    std::vector<int> bundleStarts{1};
    for (const int size : yard.bundles)
        bundleStarts.push_back(bundleStarts.back() + size);

    const int switches = static_cast<int>(route.switches().size());
    m_branches.assign(switches + 1, std::vector<int>(tracks + 1, 1));
    for (int position = 0; position < switches; ++position) {
        const std::vector<int>& before = m_branches[position];
        for (int first = 1, end = 1; first <= tracks; first = end) {
            while (end <= tracks && before[end] == first)
                ++end;
            const std::vector<int> parts =
                yard.switches.empty()
                    ? splitTracks(first, end, bundleStarts, position, position + 1 == switches)
                    : listedParts(yard, position, first);
            for (const int part : parts)
                std::fill(m_branches[position + 1].begin() + part, m_branches[position + 1].begin() + end,
                          part);
        }
    }
    for (const BrakingPosition& braking : route.brakingPositions())
        m_switchesBeforeBraking.push_back(static_cast<int>(
            std::count_if(route.switches().begin(), route.switches().end(),
                          [&](const Span& circuit) { return circuit.fromM < braking.circuit.fromM; })));
}

std::vector<Fault> SwitchTree::faults(const Yard& yard)
{
    Faults found;
    const auto positions = static_cast<int>(yard.routes.main->switches().size());
    for (std::size_t index = 0; index < yard.switches.size(); ++index)
        found.requireRange(switchKey(index, "position"), yard.switches[index].position + 1.0, 1, positions);
    if (yard.switches.empty() || !found.empty())
        return found.list();

    std::vector<TrackRange> rails{{1, yard.trackCount()}};
    for (int position = 0; position < positions; ++position) {
        std::vector<TrackRange> after;
        for (std::size_t index = 0; index < yard.switches.size(); ++index) {
            const YardSwitch& listed = yard.switches[index];
            if (listed.position != position)
                continue;
            // One switch out of place would make every later one look wrong too.
            if (std::optional<Text> cause = misfit(listed, rails))
                return {{.cause = std::move(*cause),
                         .remedy = Text::tr(
                             "Let left and right share out the tracks that the way before leads to."),
                         .key = switchKey(index, "left")}};
            std::erase(rails, TrackRange{listed.left.first, listed.right.last});
            after.insert(after.end(), {listed.left, listed.right});
        }
        rails.insert(rails.end(), after.begin(), after.end());
    }
    for (const TrackRange& rail : rails) {
        if (rail.last > rail.first)
            found.add({.cause = Text::tr("No switch reaches track %1: nothing parts it from track %2.")
                                    .arg(rail.first + 1)
                                    .arg(rail.first),
                       .remedy = Text::tr("Add switches until each way leads to a single track."),
                       .key = "yard.switches"});
    }
    return found.list();
}

int SwitchTree::dividingPosition(int track, int otherTrack) const
{
    int position = 0;
    while (position < positions() && branch(position + 1, track) == branch(position + 1, otherTrack))
        ++position;
    return position;
}

int SwitchTree::retarderBranch(int brakingPosition, int track) const
{
    return branch(m_switchesBeforeBraking[brakingPosition], track);
}

} // namespace hirka
