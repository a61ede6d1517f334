#pragma once

#include "model/advice/advisor.h"

namespace hirka {

/// Prices anew, over the next hours of the whole station, those of `options` that may pay, and adds the
/// orders that only such futures can weigh. `entered` is weighed whatever its promise.
void weighOverNextHours(std::vector<ParkOption>& options, const Observation& observation,
                        const AdvisorSettings& settings, const std::optional<Decision>& entered,
                        Progress& progress);

/// A finished train that is left standing waits until the dispatcher is next asked about the park.
double nextWindowInS(const Observation& observation);

/// Of two such orders only one can be of use: they work one track, choose the next train, or concern the
/// reserve.
bool areRivals(const Decision& one, const Decision& other);

/// `advisePark`, with one more order weighed.
ParkAdvice weighPark(const Observation& observation, const AdvisorSettings& settings,
                     const std::optional<Decision>& entered, Progress& progress);

} // namespace hirka
