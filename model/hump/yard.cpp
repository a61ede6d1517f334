#include "model/hump/yard.h"

#include <algorithm>
#include <numeric>

namespace hirka {
namespace {

bool sameRoute(const std::shared_ptr<const Route>& one, const std::shared_ptr<const Route>& other)
{
    return one == other || (one && other && *one == *other);
}

constexpr double kLeastTrackM = 100;

std::optional<Text> unfitForBreakup(const Route& route, const Route& common)
{
    const std::vector<BrakingPosition>& braking = route.brakingPositions();
    if (braking.size() != kBrakingPositions)
        return Text::tr("A breakup needs three braking positions, but the route has %1.").arg(braking.size());
    if (route.switches().empty() || route.switches().size() > kMaxSwitchPositions)
        return Text::tr("A breakup needs from 1 to %1 switch positions, but the route has %2.")
            .arg(kMaxSwitchPositions)
            .arg(route.switches().size());
    if (route.switches().size() != common.switches().size())
        return Text::tr("Every route of a yard must have as many switch positions as the main one.");
    if (braking.back().circuit.fromM < route.switches().back().fromM)
        return Text::tr("The third braking position must come after the last switch.");
    for (const BrakingPosition& position : braking) {
        if (position.retarders.size() > kMaxRetardersPerPosition)
            return Text::tr("A braking position has at most %1 retarders.").arg(kMaxRetardersPerPosition);
    }
    if (route.endM() - route.parkOriginM() < kLeastTrackM)
        return Text::tr("The sorting track must go on for at least %1 m past its retarders.")
            .arg(kLeastTrackM);
    return std::nullopt;
}

void checkRoutes(Faults& found, const std::string& key, const RoutePair& routes, const Route& common)
{
    if (!routes.main) {
        found.add({.cause = Text::tr("The route over the main hump is missing."), .key = key});
        return;
    }
    for (const Hump hump : {Hump::Main, Hump::Low}) {
        if (hump == Hump::Low && !routes.low)
            continue;
        if (std::optional<Text> cause = unfitForBreakup(routes.over(hump), common))
            found.add({.cause = std::move(*cause), .key = key + "." + humpKey(hump)});
    }
}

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

} // namespace

const char* humpKey(Hump hump)
{
    return hump == Hump::Main ? "main" : "low";
}

Text humpName(Hump hump)
{
    return hump == Hump::Main ? Text::tr("Main hump") : Text::tr("Low hump");
}

bool RoutePair::operator==(const RoutePair& other) const
{
    return sameRoute(main, other.main) && sameRoute(low, other.low);
}

int Yard::trackCount() const
{
    return std::accumulate(bundles.begin(), bundles.end(), 0);
}

const Route& Yard::route(Hump hump, int track) const
{
    const auto own = ownRoutes.find(track);
    return (own == ownRoutes.end() ? routes : own->second).over(hump);
}

double Yard::usableLengthM(int track) const
{
    double lengthM = trackLengthM;
    for (const Hump hump : {Hump::Main, Hump::Low})
        lengthM = std::min(lengthM, route(hump, track).endM() - route(hump, track).parkOriginM());
    return lengthM;
}

std::vector<Fault> Yard::faults() const
{
    Faults found;
    found.requireRange("yard.track_length_m", trackLengthM, kLeastTrackM, 5000);
    const bool soundBundles = std::all_of(bundles.begin(), bundles.end(),
                                          [](int tracks) { return tracks >= 1 && tracks <= kMaxTracks; });
    if (!soundBundles || trackCount() < 2 || trackCount() > kMaxTracks) {
        found.add(
            {.cause =
                 Text::tr("A yard has from 2 to %1 tracks, and at least one in each bundle.").arg(kMaxTracks),
             .key = "yard.bundles"});
        return found.list();
    }
    if (!routes.main) {
        found.add({.cause = Text::tr("The route over the main hump is missing."), .key = "yard.routes"});
        return found.list();
    }
    checkRoutes(found, "yard.routes", routes, *routes.main);
    for (const auto& [track, own] : ownRoutes) {
        found.requireRange("yard.own_routes.track", track, 1, trackCount());
        checkRoutes(found, "yard.own_routes", own, *routes.main);
    }
    return found.list();
}

std::vector<int> evenBundles(int tracks)
{
    const int count = tracks >= 16 ? 4 : std::clamp(tracks, 1, 2);
    std::vector<int> bundles(count, tracks / count);
    for (int extra = 0; extra < tracks % count; ++extra)
        ++bundles[extra % 2 == 0 ? extra / 2 : count - 1 - extra / 2];
    return bundles;
}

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
            for (const int part : splitTracks(first, end, bundleStarts, position, position + 1 == switches))
                std::fill(m_branches[position + 1].begin() + part, m_branches[position + 1].begin() + end,
                          part);
        }
    }
    for (const BrakingPosition& braking : route.brakingPositions())
        m_switchesBeforeBraking.push_back(static_cast<int>(
            std::count_if(route.switches().begin(), route.switches().end(),
                          [&](const Span& circuit) { return circuit.fromM < braking.circuit.fromM; })));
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
