#pragma once

#include "app/cli/arguments.h"
#include "model/hump/breakup.h"
#include "model/station/scenario.h"

/// What the common flags ask for. Each of these throws InputError.
namespace hirka::cli {

/// --scenario, or else the default one, with --temp, --wind, --wind-angle and --seed applied. A route
/// file given as --hump serves every track, as the main hump.
Scenario scenarioFrom(const Arguments& arguments);
/// Nothing without --hump.
std::optional<Hump> humpFrom(const Arguments& arguments);
/// --speed and --hump; without them, 1.5 m/s on the main hump.
Release releaseFrom(const Arguments& arguments);
/// 0, for all cores, without --threads.
int threadsFrom(const Arguments& arguments);

} // namespace hirka::cli
