#include "model/station/track_plan.h"

#include "model/station/standing.h"

#include <algorithm>
#include <utility>

namespace hirka {
namespace {

/// Made up: table 2.3 of the thesis only numbers its destinations.
Text exampleDestinationName(int flow)
{
    static const std::array kNames{
        Text::tr("Poltava"),  Text::tr("Sumy"),      Text::tr("Lviv"),     Text::tr("Kherson"),
        Text::tr("Chop"),     Text::tr("Rivne"),     Text::tr("Izmail"),   Text::tr("Kharkiv"),
        Text::tr("Mykolaiv"), Text::tr("Lutsk"),     Text::tr("Cherkasy"), Text::tr("Kyiv"),
        Text::tr("Kovel"),    Text::tr("Odesa"),     Text::tr("Ternopil"), Text::tr("Nikopol"),
        Text::tr("Uman"),     Text::tr("Znamianka"), Text::tr("Lozova"),   Text::tr("Konotop"),
        Text::tr("Fastiv"),   Text::tr("Stryi"),     Text::tr("Sarny")};
    return flow < std::ssize(kNames) ? kNames[flow] : Text::tr("Destination %1").arg(flow + 1);
}

bool hasFlows(const Scenario& scenario)
{
    return scenario.traffic.trainsPerHour > 0 && scenario.hours > 0;
}

bool generatesConsists(const Scenario& scenario)
{
    const Traffic& traffic = scenario.traffic;
    return hasFlows(scenario) ||
           std::ranges::any_of(traffic.arrivals,
                               [](const Arrival& arrival) { return arrival.train.wagons.empty(); }) ||
           std::ranges::any_of(scenario.disturbances, [](const Disturbance& disturbance) {
               return disturbance.kind == Disturbance::Kind::BunchedArrivals;
           });
}

/// From the station's own list, or the plan for reading traffic files, or the statistics.
std::vector<PlannedDestination> namedDestinations(const Scenario& scenario)
{
    std::vector<PlannedDestination> named;
    for (const Destination& given : destinationsAsStanding(scenario)) {
        named.push_back({Text::raw(given.name), given.tracks, given.trainWagons, given.departuresMin});
        std::ranges::sort(named.back().departuresMin);
    }
    if (!named.empty())
        return named;
    std::map<int, std::string> nameOfTrack;
    for (const auto& [name, track] : scenario.traffic.formationPlan)
        nameOfTrack[track] += (nameOfTrack[track].empty() ? "" : ", ") + name;
    for (const auto& [track, name] : nameOfTrack)
        named.push_back({Text::raw(name), {track}});
    if (!named.empty() || !scenario.formation.byDestination || !(hasFlows(scenario) || scenario.lesson))
        return named;
    const int trackCount = scenario.equipment.yard.trackCount();
    int track = 0;
    for (const int tracks : tracksOfFlows(scenario.traffic.consists, trackCount)) {
        if (track == trackCount)
            break;
        named.push_back({exampleDestinationName(static_cast<int>(named.size()))});
        for (int part = 0; part < tracks; ++part)
            named.back().tracks.push_back(++track);
    }
    return named;
}

std::vector<bool> tracksInUse(const Scenario& scenario)
{
    std::vector<bool> used(scenario.equipment.yard.trackCount(), generatesConsists(scenario));
    for (const Arrival& arrival : scenario.traffic.arrivals)
        for (const Wagon& wagon : arrival.train.wagons)
            used[wagon.track - 1] = true;
    for (const StandingTrack& standing : scenario.standing)
        used[standing.track - 1] = used[standing.track - 1] || !standing.wagons.empty();
    return used;
}

/// The tracks as they fill while a train is routed.
class TrackFilling {
public:
    TrackFilling(const TrackPlan& plan, const SortingPark& park) : m_plan(plan), m_park(park)
    {
        for (const SortingTrack& track : park.tracks) {
            m_wagons.push_back(track.wagonCount() - track.leaving);
            m_roomM.push_back(track.roomM());
        }
        for (const Wagon& wagon : park.held)
            ++m_wagons[wagon.track - 1];
    }

    /// The wagons that it lacks for a train; 0 if it takes none.
    [[nodiscard]] int lacks(int number) const
    {
        const SortingTrack& track = m_park.track(number);
        if (track.outOfUse || track.locked || (m_plan.isLent(number) && track.leaving > 0))
            return 0;
        return std::max(0, m_plan.on(number).trainWagons - m_wagons[number - 1]);
    }

    [[nodiscard]] int choose(const std::vector<int>& tracks, double lengthM, int kept) const
    {
        const auto merit = [&](int track) {
            const bool open = lacks(track) > 0;
            const bool lent = m_plan.isLent(track);
            const int wagons = m_wagons[track - 1];
            return std::tuple(open, open && kept != 0 && lent && wagons > 0, open && track == kept,
                              open ? wagons : 0, !lent, m_roomM[track - 1]);
        };
        const int best = *std::ranges::max_element(tracks, {}, merit);
        if (lengthM > m_roomM[best - 1]) {
            for (const int track : tracks)
                if (m_plan.isLent(track) && lacks(track) > 0 && lengthM <= m_roomM[track - 1])
                    return track;
        }
        return best;
    }

    void add(int track, int wagons, double lengthM)
    {
        m_wagons[track - 1] += wagons;
        m_roomM[track - 1] -= lengthM;
    }

private:
    const TrackPlan& m_plan;
    const SortingPark& m_park;
    std::vector<int> m_wagons;
    std::vector<double> m_roomM;
};

} // namespace

TrackPlan::TrackPlan(const Scenario& scenario) : m_owners(scenario.equipment.yard.trackCount(), -1)
{
    std::vector<PlannedDestination> destinations = namedDestinations(scenario);
    for (int index = 0; index < std::ssize(destinations); ++index)
        for (const int track : destinations[index].tracks)
            m_owners[track - 1] = index;
    const std::vector<bool> used = tracksInUse(scenario);
    const int trackCount = static_cast<int>(m_owners.size());
    const std::vector<double> shares = trackShares(scenario.traffic.consists, trackCount);
    const double wagonsPerHour = scenario.traffic.trainsPerHour * meanTrainWagons(scenario.traffic.consists);
    for (int track = 1; track <= trackCount; ++track) {
        if (ownerOf(track) < 0) {
            m_owners[track - 1] = static_cast<int>(destinations.size());
            destinations.push_back({.tracks = {track}, .spare = !used[track - 1]});
            // label() knows no yard, and would call it by a number that may be another track's name.
            if (const Yard& yard = scenario.equipment.yard; yard.namesTracks())
                destinations.back().name = Text::tr("No. %1", "a track").arg(yard.trackName(track));
        }
        PlannedDestination& owner = destinations[ownerOf(track)];
        owner.wagonsPerHour += shares[track - 1] * wagonsPerHour;
        if (owner.trainWagons == 0)
            owner.trainWagons = scenario.equipment.shunting.trainWagons;
    }
    m_users = m_owners;
    m_destinations = std::make_shared<const std::vector<PlannedDestination>>(std::move(destinations));
}

int TrackPlan::destinationCount() const
{
    return m_destinations ? static_cast<int>(m_destinations->size()) : 0;
}

std::vector<int> TrackPlan::tracksOf(int destination) const
{
    std::vector<int> tracks;
    for (int track = 1; track <= std::ssize(m_users); ++track)
        if (userOf(track) == destination)
            tracks.push_back(track);
    return tracks;
}

Text TrackPlan::label(int destination) const
{
    const PlannedDestination& planned = this->destination(destination);
    return planned.name.empty() ? Text::tr("track %1").arg(planned.tracks.front()) : planned.name;
}

Train TrackPlan::joined(Train train) const
{
    if (destinationCount() == std::ssize(m_owners))
        return train;
    for (Wagon& wagon : train.wagons)
        wagon.track = destination(ownerOf(wagon.track)).tracks.front();
    return makeTrain(std::move(train.name), std::move(train.wagons));
}

Train TrackPlan::routed(Train train, const SortingPark& park, const Stock& stock, bool keepListed) const
{
    if (!reroutes())
        return train;
    TrackFilling filling(*this, park);
    for (TrainCut rest : std::exchange(train.cuts, {})) {
        const int listed = rest.track;
        const std::vector<int> tracks = tracksOf(ownerOf(listed));
        while (rest.wagonCount > 0) {
            TrainCut cut = rest;
            cut.track = filling.choose(tracks, stock.lengthM(train.wagonsOf(rest)), keepListed ? listed : 0);
            const auto takesTheRest = [&](int track) {
                return track != cut.track && filling.lacks(track) > 0;
            };
            if (const int lacks = filling.lacks(cut.track); lacks > 0 &&
                                                            !(keepListed && cut.track == listed) &&
                                                            std::ranges::any_of(tracks, takesTheRest))
                cut.wagonCount = std::min(cut.wagonCount, lacks);
            if (cut.track != listed)
                cut.aimM.reset();
            for (Wagon& wagon : std::span(train.wagons).subspan(cut.firstWagon, cut.wagonCount))
                wagon.track = cut.track;
            filling.add(cut.track, cut.wagonCount, stock.lengthM(train.wagonsOf(cut)));
            train.cuts.push_back(cut);
            rest.firstWagon += cut.wagonCount;
            rest.wagonCount -= cut.wagonCount;
        }
    }
    return train;
}

} // namespace hirka
