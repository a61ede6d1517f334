#pragma once

#include "app/cli/arguments.h"
#include "model/hump/breakup.h"
#include "model/station/scenario.h"

/// What the common flags ask for. Each of these throws InputError.
namespace hirka::cli {

/// A route for rolling single cuts may lack the retarders and switches that a breakup needs.
enum class RouteUse : std::uint8_t { Breakup, Rolling };

/// --scenario, or else the default one, with --temp, --wind, --wind-angle and --seed applied. A route
/// file given as --hump serves every track, as the main hump.
Scenario scenarioFrom(const Arguments& arguments, RouteUse use = RouteUse::Breakup);
/// The same, with `fallback` in place of the default scenario.
Scenario scenarioFrom(const Arguments& arguments, const Scenario& fallback, RouteUse use = RouteUse::Breakup);
/// Nothing without --hump.
std::optional<Hump> humpFrom(const Arguments& arguments);
/// --speed and --hump; without them, 1.5 m/s on the main hump.
Release releaseFrom(const Arguments& arguments);
/// 0, for all cores, without --threads.
int threadsFrom(const Arguments& arguments);
/// Reads one flag that a command has no use for, only to find its faults.
void checkCommonFlag(const Arguments& arguments, const char* name);
/// Nothing without --wagon.
std::optional<WagonType> wagonTypeFrom(const Arguments& arguments);

/// The hump's name, or its file's.
Text humpTitle(const Arguments& arguments);
/// The hump, the release speed and the weather, as a heading.
Text conditionsTitle(const Arguments& arguments, const Weather& weather,
                     const std::optional<Release>& release = {});

} // namespace hirka::cli
