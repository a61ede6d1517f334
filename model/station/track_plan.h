#pragma once

#include "model/hump/sorting_park.h"

namespace hirka {

struct Scenario;

/// A destination as the station works it.
struct PlannedDestination {
    Text name{};               ///< empty for a track that the formation plan does not name
    std::vector<int> tracks{}; ///< its own
    int trainWagons = 0;
    std::vector<double> departuresMin{}; ///< its own paths, in minutes after midnight, rising
    double wagonsPerHour = 0;            ///< of the generated traffic
    bool spare = false;                  ///< no traffic is bound for it
};

/// Which destination gathers on which track. A train is listed by the own tracks of its wagons'
/// destinations; `routed` gives the tracks to which they go today.
class TrackPlan {
public:
    TrackPlan() = default;
    /// The scenario must be sound.
    explicit TrackPlan(const Scenario& scenario);

    [[nodiscard]] int destinationCount() const;
    /// Destinations count from 0.
    [[nodiscard]] const PlannedDestination& destination(int index) const { return (*m_destinations)[index]; }
    [[nodiscard]] int ownerOf(int track) const { return m_owners[track - 1]; }
    /// The destination that gathers on it now.
    [[nodiscard]] int userOf(int track) const { return m_users[track - 1]; }
    [[nodiscard]] const PlannedDestination& on(int track) const { return destination(userOf(track)); }
    [[nodiscard]] bool isLent(int track) const { return userOf(track) != ownerOf(track); }
    /// Those on which it gathers now.
    [[nodiscard]] std::vector<int> tracksOf(int destination) const;
    /// Its name, or else words that name its first track.
    [[nodiscard]] Text label(int destination) const;

    /// Some destination has a choice of tracks.
    [[nodiscard]] bool reroutes() const
    {
        return destinationCount() < std::ssize(m_owners) || m_users != m_owners;
    }

    void give(int track, int destination) { m_users[track - 1] = destination; }

    /// With neighbours for one destination in one cut.
    [[nodiscard]] Train joined(Train train) const;
    /// A destination fills its fullest track up to exactly a train, and then the next. A lent track also
    /// takes what finds no room. With `keepListed`, a cut stays on its listed track while that is open.
    [[nodiscard]] Train routed(Train train, const SortingPark& park, const Stock& stock,
                               bool keepListed) const;

private:
    std::shared_ptr<const std::vector<PlannedDestination>> m_destinations;
    std::vector<int> m_owners;
    std::vector<int> m_users;
};

} // namespace hirka
