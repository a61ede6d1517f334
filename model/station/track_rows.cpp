#include "model/station/track_rows.h"

#include <algorithm>
#include <set>
#include <utility>

namespace hirka {
namespace {

void requireSoundRows(const std::vector<TrackRow>& rows)
{
    if (rows.size() < 2 || rows.size() > kMaxTracks)
        throw InputError(
            Text::tr("A yard has from 2 to %1 tracks, and at least one in each bundle.").arg(kMaxTracks));
    std::set<std::string> names;
    for (const TrackRow& row : rows) {
        if (row.name.empty())
            throw InputError(Text::tr("A track needs a name or a number."));
        if (!names.insert(row.name).second)
            throw InputError(Text::tr("Track %1 is given twice.").arg(row.name));
        if (!(row.lengthM >= kShortestTrackM && row.lengthM <= kLongestTrackM))
            throw InputError(
                Text::tr("Track %1 cannot be %2 m long.").arg(row.name).arg(row.lengthM),
                Text::tr("Give a value from %1 to %2.").arg(kShortestTrackM).arg(kLongestTrackM));
    }
}

Destination& destinationCalled(const std::string& name, std::vector<Destination>& listed,
                               const std::vector<Destination>& earlier)
{
    if (const auto found = std::ranges::find(listed, name, &Destination::name); found != listed.end())
        return *found;
    const auto kept = std::ranges::find(earlier, name, &Destination::name);
    listed.push_back(kept == earlier.end() ? Destination{.name = name} : *kept);
    listed.back().tracks.clear();
    return listed.back();
}

} // namespace

std::vector<TrackRow> trackRowsOf(const Scenario& station)
{
    const Yard& yard = station.equipment.yard;
    std::vector<TrackRow> rows;
    for (int bundle = 0; bundle < std::ssize(yard.bundles); ++bundle) {
        for (int count = 0; count < yard.bundles[bundle]; ++count) {
            const int track = static_cast<int>(rows.size()) + 1;
            rows.push_back({yard.trackName(track), yard.usableLengthM(track), bundle + 1});
        }
    }
    for (const Destination& destination : station.formation.destinations) {
        for (const int track : destination.tracks) {
            if (track >= 1 && track <= std::ssize(rows))
                rows[track - 1].destination = destination.name;
        }
    }
    return rows;
}

std::vector<TrackRow> evenTrackRows(int tracks, int bundles, double lengthM)
{
    std::vector<TrackRow> rows;
    rows.reserve(tracks);
    for (int track = 0; track < tracks; ++track)
        rows.push_back({std::to_string(track + 1), lengthM, 1 + track * bundles / tracks});
    return rows;
}

void setTrackRows(Scenario& station, const std::vector<TrackRow>& rows)
{
    requireSoundRows(rows);
    Yard& yard = station.equipment.yard;
    const std::vector<Destination> earlier = std::exchange(station.formation.destinations, {});
    yard.bundles.clear();
    yard.ownTracks.clear();
    for (int track = 1; track <= std::ssize(rows); ++track) {
        const TrackRow& row = rows[track - 1];
        if (track == 1 || row.bundle != rows[track - 2].bundle)
            yard.bundles.push_back(0);
        ++yard.bundles.back();
        const OwnTrack own{row.name == std::to_string(track) ? "" : row.name,
                           row.lengthM == yard.trackLengthM ? std::nullopt : std::optional(row.lengthM)};
        if (own != OwnTrack())
            yard.ownTracks[track] = own;
        if (row.destination.empty())
            continue;
        Destination& destination =
            destinationCalled(row.destination, station.formation.destinations, earlier);
        destination.tracks.push_back(track);
        for (const std::string& words : row.takes) {
            if (std::ranges::count(destination.takes, words) == 0)
                destination.takes.push_back(words);
        }
    }
    const int count = yard.trackCount();
    std::erase_if(yard.ownRoutes, [count](const auto& own) { return own.first > count; });
    std::erase_if(station.equipment.retarders.ownTypes,
                  [count](const OwnRetarder& own) { return own.place.track > count; });
}

} // namespace hirka
