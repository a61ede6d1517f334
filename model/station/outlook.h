#pragma once

#include "model/station/observation.h"

/// The work that a dispatcher may order in the sorting park, with its time and cost.
namespace hirka {

/// By track number - 1; `next` may be null.
std::vector<TrackOutlook> outlookFor(const SortingPark& park, const Train* next, const Scenario& station);
/// With each destination's own length of a train.
std::vector<TrackOutlook> outlookFor(const SortingPark& park, const Train* next, const Scenario& station,
                                     const TrackPlan& plan);

/// Nothing when the track has no slack or is out of use.
std::optional<ParkJob> settlingJobAt(const SortingTrack& track, const Scenario& station);
/// Of no time when the track has no slack.
ParkJob pullDownJobAt(const SortingTrack& track, const Scenario& station);
/// The wagons that a removal takes: up to a train, of those that are not yet ordered away.
int removableWagons(const SortingTrack& track, const Scenario& station);
/// The formation locomotive's job.
ParkJob removalJob(int wagons, const Scenario& station);
/// What each wagon of a full train costs to remove.
double removalCostPerWagon(const Scenario& station);
/// Sends strays and held wagons home where there is room.
Resorting resortAt(SortingPark& park, const Scenario& station);
double jobCost(const ParkJob& job, const Scenario& station);
/// Of the locomotives and crews that are paid by the shift.
double rosterCost(double seconds, const Scenario& station);

} // namespace hirka
