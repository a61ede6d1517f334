#pragma once

#include "model/station/scenario.h"

/// A station is a scenario with no particular day in it.
namespace hirka {

/// Without the lesson, the disturbances, the listed trains and what stands on the tracks.
Scenario stationOf(Scenario scenario);

/// The day of `scenario` at `station`: its weather, hours, trains and disturbances, and the station's all
/// else. A consist is made for one yard, so in another it is drawn afresh; a disturbance that names what the
/// station lacks is left out.
Scenario atStation(Scenario scenario, const Scenario& station);

/// Makes the destination that has `track` take these words too, or else a new destination of that name.
void giveTrack(Scenario& station, const std::string& destination, int track);

/// Moves `traffic.formationPlan` into the destinations, where it can be edited with them.
void listFormationPlan(Scenario& station);

} // namespace hirka
