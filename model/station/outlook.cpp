#include "model/station/outlook.h"

#include <algorithm>

namespace hirka {

std::optional<ParkJob> settlingJobAt(const SortingTrack& track, const Scenario& station)
{
    if (track.outOfUse)
        return std::nullopt;
    const Equipment& equipment = station.equipment;
    const ParkJob job =
        settlingJob(track, equipment.yard.route(Hump::Main, track.number).parkOriginM(), equipment.shunting);
    return job.seconds > 0 ? std::optional(job) : std::nullopt;
}

ParkJob pullDownJobAt(const SortingTrack& track, const Scenario& station)
{
    return pullDownJob(track, station.formation.leadM, station.equipment.shunting);
}

int removableWagons(const SortingTrack& track, const Scenario& station)
{
    return track.outOfUse
               ? 0
               : std::min(track.wagonCount() - track.leaving, station.equipment.shunting.trainWagons);
}

ParkJob removalJob(int wagons, const Scenario& station)
{
    return {formationJob(station.formation, wagons).totalS(), 2 * station.formation.moveM};
}

double removalCostPerWagon(const Scenario& station)
{
    const int wagons = station.equipment.shunting.trainWagons;
    return jobCost(removalJob(wagons, station), station) / wagons;
}

Resorting resortAt(SortingPark& park, const Scenario& station)
{
    const Equipment& equipment = station.equipment;
    return resort(park, equipment.stock, equipment.yard.routes.over(Hump::Main).parkOriginM(),
                  equipment.shunting);
}

double jobCost(const ParkJob& job, const Scenario& station)
{
    return locomotiveJobCost(job, station.equipment.pushing.locomotive, station.rates);
}

double rosterCost(double seconds, const Scenario& station)
{
    const int locomotives =
        station.work.performers[static_cast<int>(Performer::HumpLocomotive)] + station.formation.locomotives;
    return station.rates.rostered ? crewedTimeCost(locomotives * seconds, station.rates) : 0;
}

std::vector<TrackOutlook> outlookFor(const SortingPark& park, const Train* next, const Scenario& station)
{
    return outlookFor(park, next, station, TrackPlan(station));
}

std::vector<TrackOutlook> outlookFor(const SortingPark& park, const Train* next, const Scenario& station,
                                     const TrackPlan& plan)
{
    std::vector<TrackOutlook> outlooks(park.tracks.size());
    for (const Wagon& wagon : next != nullptr ? std::span(next->wagons) : std::span<const Wagon>()) {
        ++outlooks[wagon.track - 1].incomingWagons;
        outlooks[wagon.track - 1].incomingM += station.equipment.stock.lengthM(wagon);
    }
    for (const SortingTrack& track : park.tracks) {
        TrackOutlook& outlook = outlooks[track.number - 1];
        outlook.overflows = outlook.incomingWagons > 0 && outlook.incomingM > track.roomM();
        outlook.gathered = track.wagonCount() - track.leaving;
        outlook.trainWagons = plan.on(track.number).trainWagons;
        outlook.finished = outlook.gathered >= outlook.trainWagons || (track.locked && track.leaving == 0);
        if (const auto job = settlingJobAt(track, station))
            outlook.settleS = job->seconds;
        if (outlook.settleS && station.formation.pullsDown && track.leaving == 0)
            outlook.pullDownS = pullDownJobAt(track, station).seconds;
        outlook.removeWagons = track.outOfUse ? 0 : std::min(outlook.gathered, outlook.trainWagons);
        if (outlook.removeWagons > 0)
            outlook.removeS = removalJob(outlook.removeWagons, station).seconds;
    }
    return outlooks;
}

} // namespace hirka
