#include "model/station/own_station.h"

#include <algorithm>
#include <utility>

namespace hirka {

Scenario stationOf(Scenario scenario)
{
    if (scenario.traffic.trainsPerHour == 0)
        scenario.traffic.trainsPerHour =
            std::clamp(meanTrainsPerHour(scenario.traffic), 0.1, kMaxTrainsPerHour);
    if (scenario.hours == 0)
        scenario.hours = Scenario().hours;
    scenario.traffic.arrivals.clear();
    scenario.disturbances.clear();
    scenario.standing.clear();
    scenario.lesson.reset();
    return scenario;
}

Scenario atStation(Scenario scenario, const Scenario& station)
{
    Scenario moved = stationOf(station);
    const bool sameYard = scenario.equipment.yard == station.equipment.yard;
    moved.name = std::move(scenario.name);
    moved.description = std::move(scenario.description);
    moved.seed = scenario.seed;
    moved.hours = scenario.hours;
    moved.startClockS = scenario.startClockS;
    moved.initialFill = scenario.initialFill;
    moved.warmPark = scenario.warmPark;
    moved.weather = scenario.weather;
    moved.lesson = std::move(scenario.lesson);
    moved.traffic.trainsPerHour = scenario.traffic.trainsPerHour;
    moved.traffic.erlangK = scenario.traffic.erlangK;
    moved.traffic.noHumpTrainShare = scenario.traffic.noHumpTrainShare;
    moved.traffic.noHumpWagonShare = scenario.traffic.noHumpWagonShare;
    moved.traffic.arrivals = std::move(scenario.traffic.arrivals);
    if (sameYard) {
        moved.standing = std::move(scenario.standing);
    } else {
        for (Arrival& arrival : moved.traffic.arrivals)
            arrival.train = {.name = arrival.train.name};
    }
    for (const Disturbance& disturbance : scenario.disturbances) {
        moved.disturbances.push_back(disturbance);
        if (!moved.faults().empty())
            moved.disturbances.pop_back();
    }
    return moved;
}

void giveTrack(Scenario& station, const std::string& destination, int track)
{
    std::vector<Destination>& destinations = station.formation.destinations;
    const auto owner = std::ranges::find_if(destinations, [track](const Destination& each) {
        return std::ranges::count(each.tracks, track) > 0;
    });
    if (owner == destinations.end())
        destinations.push_back({.name = destination, .tracks = {track}});
    else if (owner->name != destination && std::ranges::count(owner->takes, destination) == 0)
        owner->takes.push_back(destination);
}

void listFormationPlan(Scenario& station)
{
    for (const auto& [destination, track] : std::exchange(station.traffic.formationPlan, {}))
        giveTrack(station, destination, track);
}

} // namespace hirka
