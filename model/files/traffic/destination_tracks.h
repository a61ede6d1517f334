#pragma once

#include "model/files/traffic/draft_train.h"
#include "model/files/traffic/traffic_log.h"

#include <unordered_map>

namespace hirka {

/// Gives destinations their tracks: by the formation plan, or else where there is most room.
class DestinationTracks {
public:
    explicit DestinationTracks(const Scenario& scenario);

    /// Until assign(), a destination that the plan lacks has a track below zero. Throws InputError past
    /// the limit of destinations.
    int trackOf(std::string_view destination, int line);
    /// Gives those wagons real tracks, and warns of each such destination.
    void assign(DraftTrains& drafts, TrafficLog& log);

private:
    [[nodiscard]] std::optional<int> plannedTrack(std::string_view destination) const;

    std::vector<Destination> m_destinations;
    int m_trackCount;
    std::vector<std::string> m_trackNames;
    std::unordered_map<std::string, int> m_trackByKey;
    std::unordered_map<std::string, int> m_trackBySpelling;
    std::vector<UnplannedDestination> m_unplanned;
};

} // namespace hirka
