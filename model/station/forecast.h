#pragma once

#include "model/station/observation.h"

/// When trains will be humped and tracks finished, by mean durations and from what a dispatcher knows.
namespace hirka {

/// Of a longer queue, only so many are routed and looked into.
constexpr std::size_t kForeseenTrains = 16;

/// From the arrival of a lone train to the start of its breakup.
double preparationS(const WorkNetwork& work);
/// At a steady speed, with nothing in the way.
double breakupS(const Train& train, double speedMps, const Scenario& station);

/// Fills in `humpedInS` and `closes` of each train, and `trainInS` and `closedBy` of each track.
void forecastTrains(Observation& observation);

} // namespace hirka
