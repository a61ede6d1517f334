#include "model/station/standing.h"

#include "model/station/own_station.h"

#include <algorithm>
#include <set>

namespace hirka {
namespace {

/// `taken` are the tracks on which something stands or is named.
std::optional<int> findTrackToSpare(std::vector<Destination>& destinations, const std::set<int>& taken,
                                    int trackCount)
{
    std::set<int> owned = taken;
    for (const Destination& destination : destinations)
        owned.insert(destination.tracks.begin(), destination.tracks.end());
    for (int track = 1; track <= trackCount; ++track) {
        if (!owned.contains(track))
            return track;
    }
    for (Destination& destination : destinations) {
        if (destination.tracks.size() > 1 && !taken.contains(destination.tracks.back())) {
            const int track = destination.tracks.back();
            destination.tracks.pop_back();
            return track;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<Destination> destinationsAsStanding(const Scenario& scenario)
{
    std::vector<const StandingTrack*> named;
    std::set<int> taken;
    for (const StandingTrack& standing : scenario.standing) {
        if (!standing.destination.empty())
            named.push_back(&standing);
        if (!standing.destination.empty() || !standing.wagons.empty())
            taken.insert(standing.track);
    }
    if (named.empty())
        return scenario.formation.destinations;
    Scenario listed{.traffic = {.formationPlan = scenario.traffic.formationPlan},
                    .formation = scenario.formation};
    listFormationPlan(listed);
    std::vector<Destination>& destinations = listed.formation.destinations;
    std::ranges::stable_sort(named, {},
                             [](const StandingTrack* standing) { return standing->wagons.size(); });
    for (const StandingTrack* const standing : named) {
        for (Destination& destination : destinations)
            std::erase(destination.tracks, standing->track);
        auto owner = std::ranges::find(destinations, standing->destination, &Destination::name);
        if (owner == destinations.end())
            owner = destinations.insert(owner, {.name = standing->destination});
        owner->tracks.insert(owner->tracks.begin(), standing->track);
    }
    for (Destination& destination : destinations) {
        if (!destination.tracks.empty())
            continue;
        if (const auto track = findTrackToSpare(destinations, taken, scenario.equipment.yard.trackCount()))
            destination.tracks = {*track};
    }
    std::erase_if(destinations, [](const Destination& destination) { return destination.tracks.empty(); });
    return destinations;
}

Scenario withStanding(Scenario scenario, std::vector<StandingTrack> standing)
{
    scenario.standing = std::move(standing);
    scenario.initialFill = 0;
    scenario.warmPark = false;
    listFormationPlan(scenario);
    scenario.formation.destinations = destinationsAsStanding(scenario);
    return scenario;
}

std::optional<Fault> overfullFault(const StandingTrack& standing, const Equipment& equipment)
{
    const double neededM = equipment.stock.lengthM(standing.wagons);
    const double lengthM = equipment.yard.usableLengthM(standing.track);
    if (neededM <= lengthM)
        return std::nullopt;
    return Fault{.cause = Text::tr("Track %1 is %2 m long, and cannot hold %3 wagons, which take %4 m.")
                              .arg(equipment.yard.trackName(standing.track))
                              .arg(lengthM, 0)
                              .arg(standing.wagons.size())
                              .arg(neededM, 0),
                 .remedy = Text::tr("Check the count, or the track's length at the station.")};
}

std::vector<Fault> standingFaults(const Scenario& scenario)
{
    Faults faults;
    const Yard& yard = scenario.equipment.yard;
    std::set<int> tracks;
    std::set<std::uint32_t> numbers;
    for (std::size_t index = 0; index < scenario.standing.size(); ++index) {
        const StandingTrack& standing = scenario.standing[index];
        const std::string at = "standing[" + std::to_string(index) + "].";
        faults.requireRange(at + "since_s", standing.sinceS, -kMaxEarlierS, 0);
        faults.requireRange(at + "track", standing.track, 1, yard.trackCount());
        if (standing.track < 1 || standing.track > yard.trackCount())
            continue;
        if (!tracks.insert(standing.track).second)
            faults.add({.cause = Text::tr("Track %1 is listed twice.").arg(yard.trackName(standing.track)),
                        .key = at + "track"});
        std::vector<Fault> ofWagons;
        if (const auto overfull = overfullFault(standing, scenario.equipment))
            ofWagons.push_back(*overfull);
        for (const Wagon& wagon : standing.wagons) {
            std::ranges::move(wagonFaults(wagon), std::back_inserter(ofWagons));
            if (wagon.number != 0 && !numbers.insert(wagon.number).second)
                ofWagons.push_back(
                    {Text::tr("Wagon %1 stands in two places.").arg(std::to_string(wagon.number))});
        }
        for (Fault& fault : ofWagons) {
            fault.key = at + "wagons";
            faults.add(std::move(fault));
        }
    }
    return faults.list();
}

} // namespace hirka
