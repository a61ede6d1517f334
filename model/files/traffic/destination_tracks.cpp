#include "model/files/traffic/destination_tracks.h"

#include "model/files/values.h"
#include "model/station/station_codes.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr std::size_t kMaxDestinations = 50000;

/// A spreadsheet drops the leading zeros of a station's code.
std::string destinationKey(std::string_view destination)
{
    std::string key = folded(plainCode(destination));
    return key.erase(0, key.find_first_not_of('0'));
}

} // namespace

DestinationTracks::DestinationTracks(const Scenario& scenario)
    : m_destinations(scenario.formation.destinations), m_trackCount(scenario.equipment.yard.trackCount())
{
    for (int track = 1; track <= m_trackCount; ++track)
        m_trackNames.push_back(scenario.equipment.yard.trackName(track));
    std::erase_if(m_destinations, [this](const Destination& each) {
        return each.tracks.empty() || each.tracks.front() < 1 || each.tracks.front() > m_trackCount;
    });
    for (const Destination& destination : m_destinations) {
        for (const std::string& words : destination.takes) {
            if (!readCodeRange(words))
                m_trackByKey[destinationKey(words)] = destination.tracks.front();
        }
    }
    for (const Destination& destination : m_destinations)
        m_trackByKey[destinationKey(destination.name)] = destination.tracks.front();
    for (const auto& [destination, track] : scenario.traffic.formationPlan)
        m_trackByKey[destinationKey(destination)] = std::clamp(track, 1, m_trackCount);
}

std::optional<int> DestinationTracks::plannedTrack(std::string_view destination) const
{
    if (const auto named = m_trackByKey.find(destinationKey(destination));
        named != m_trackByKey.end() && named->second > 0)
        return named->second;
    const std::optional<int> index = destinationOfCode(m_destinations, plainCode(destination));
    return index ? std::optional(m_destinations[*index].tracks.front()) : std::nullopt;
}

int DestinationTracks::trackOf(std::string_view destination, int line)
{
    const auto [spelt, unseen] = m_trackBySpelling.try_emplace(std::string(destination));
    if (unseen) {
        if (m_trackBySpelling.size() > kMaxDestinations)
            throw InputError(
                Text::tr("The file has more than the limit of %1 destinations.").arg(kMaxDestinations),
                Text::tr("Check that the right column is taken as the destination."));
        if (const std::optional<int> track = plannedTrack(destination))
            return spelt->second = *track;
        const auto [known, unplanned] =
            m_trackByKey.try_emplace(destinationKey(destination), -1 - static_cast<int>(m_unplanned.size()));
        if (unplanned)
            m_unplanned.push_back({.name = plainCode(destination), .line = line});
        spelt->second = known->second;
    }
    return spelt->second;
}

/// The busiest destination goes first, to the track with the least traffic, and a planned track is
/// shared only when no other is free.
void DestinationTracks::assign(DraftTrains& drafts, TrafficLog& log)
{
    std::vector<int> loads(m_trackCount);
    for (const auto& entry : m_trackByKey) {
        if (entry.second > 0)
            loads[entry.second - 1] = 1;
    }
    for (const Destination& destination : m_destinations) {
        for (const int track : destination.tracks)
            loads[std::clamp(track, 1, m_trackCount) - 1] = 1;
    }
    for (const DraftTrain& draft : drafts) {
        for (const Wagon& wagon : draft.wagons)
            ++(wagon.track > 0 ? loads[wagon.track - 1] : m_unplanned[-1 - wagon.track].wagons);
    }
    std::vector<UnplannedDestination*> busiest;
    for (UnplannedDestination& destination : m_unplanned)
        busiest.push_back(&destination);
    std::stable_sort(busiest.begin(), busiest.end(),
                     [](const auto* one, const auto* other) { return one->wagons > other->wagons; });
    for (UnplannedDestination* const destination : busiest) {
        const auto least = std::min_element(loads.begin(), loads.end());
        *least += destination->wagons;
        destination->track = 1 + static_cast<int>(least - loads.begin());
        log.warn({.cause = Text::tr("Destination %1 is not in the formation plan, and gets track %2.")
                               .arg(excerpt(destination->name))
                               .arg(m_trackNames[destination->track - 1]),
                  .remedy = Text::tr("To choose its track, add it to the station's formation plan."),
                  .line = destination->line});
    }
    for (DraftTrain& draft : drafts) {
        for (Wagon& wagon : draft.wagons)
            wagon.track = wagon.track < 0 ? m_unplanned[-1 - wagon.track].track : wagon.track;
    }
    log.unplanned() = m_unplanned;
}

} // namespace hirka
