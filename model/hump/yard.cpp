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
    if (braking.empty() || braking.size() > kBrakingPositions)
        return Text::tr("A breakup needs from one to three braking positions, but the route has %1.")
            .arg(braking.size());
    if (braking.size() != common.brakingPositions().size())
        return Text::tr("Every route of a yard must have as many braking positions as the main one.");
    if (route.switches().empty() || route.switches().size() > kMaxSwitchPositions)
        return Text::tr("A breakup needs from 1 to %1 switch positions, but the route has %2.")
            .arg(kMaxSwitchPositions)
            .arg(route.switches().size());
    if (route.switches().size() != common.switches().size())
        return Text::tr("Every route of a yard must have as many switch positions as the main one.");
    if (braking.back().circuit.fromM < route.switches().back().fromM)
        return Text::tr("The last braking position must come after the last switch.");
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

int Yard::brakingPositions() const
{
    return static_cast<int>(routes.main->brakingPositions().size());
}

std::vector<Hump> Yard::humps() const
{
    return hasLowHump() ? std::vector{Hump::Main, Hump::Low} : std::vector{Hump::Main};
}

std::string Yard::trackName(int track) const
{
    const auto own = ownTracks.find(track);
    return own == ownTracks.end() || own->second.name.empty() ? std::to_string(track) : own->second.name;
}

bool Yard::namesTracks() const
{
    return std::ranges::any_of(
        ownTracks, [this](const auto& own) { return trackName(own.first) != std::to_string(own.first); });
}

std::optional<int> Yard::trackNamed(std::string_view name) const
{
    for (int track = 1, count = trackCount(); track <= count; ++track) {
        if (trackName(track) == name)
            return track;
    }
    return std::nullopt;
}

const Route& Yard::route(Hump hump, int track) const
{
    const auto own = ownRoutes.find(track);
    return (own == ownRoutes.end() ? routes : own->second).over(hump);
}

double Yard::usableLengthM(int track) const
{
    const auto own = ownTracks.find(track);
    double lengthM = own == ownTracks.end() ? trackLengthM : own->second.lengthM.value_or(trackLengthM);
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
    for (const auto& [track, own] : ownTracks) {
        found.requireRange("yard.own_tracks.track", track, 1, trackCount());
        found.requireRange("yard.own_tracks.length_m", own.lengthM.value_or(kLeastTrackM), kLeastTrackM,
                           5000);
    }
    if (found.empty())
        found.add(SwitchTree::faults(*this));
    return found.list();
}

std::vector<Fault> misplacedRetarders(const Route& route)
{
    std::vector<Fault> found;
    for (const RouteRow& row : route.rows()) {
        if (row.marker.starts_with("NR") &&
            (row.code == RouteRow::kSwitch || row.code == RouteRow::kCrossing))
            found.push_back(
                {.cause = Text::tr("The retarder %1 lies on a switch or a crossing.").arg(row.marker),
                 .remedy = Text::tr("Put it on a straight or a curve."),
                 .line = row.line});
    }
    return found;
}

std::vector<int> evenBundles(int tracks)
{
    const int count = tracks >= 16 ? 4 : std::clamp(tracks, 1, 2);
    std::vector<int> bundles(count, tracks / count);
    for (int extra = 0; extra < tracks % count; ++extra)
        ++bundles[extra % 2 == 0 ? extra / 2 : count - 1 - extra / 2];
    return bundles;
}

} // namespace hirka
