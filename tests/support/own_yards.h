#pragma once

#include "model/files/built_in.h"

#include <algorithm>
#include <numeric>

/// Yards unlike the published one, made from its route.
namespace hirka::test {

/// The main route with only the listed braking positions, which count from 1 and must end with 3.
inline std::shared_ptr<const Route> routeKeeping(const std::vector<int>& positions)
{
    std::vector<RouteRow> rows = publishedRoute(Hump::Main)->rows();
    for (RouteRow& row : rows) {
        if (row.marker.size() != 3 || row.marker[1] != 'R')
            continue;
        const auto kept = std::find(positions.begin(), positions.end(), row.marker[2] - '0');
        row.marker = kept == positions.end()
                         ? ""
                         : row.marker.substr(0, 2) + std::to_string(kept - positions.begin() + 1);
    }
    return std::make_shared<const Route>(rows);
}

inline void keepBrakingPositions(Equipment& equipment, const std::vector<int>& positions)
{
    equipment.yard.routes = {routeKeeping(positions)};
    equipment.yard.ownRoutes.clear();
    equipment.retarders.refit(kBrakingPositions, static_cast<int>(positions.size()));
}

/// Six tracks, of which each switch takes off the first that is left.
inline void makeLadder(Yard& yard)
{
    yard.bundles = {6};
    yard.switches.clear();
    for (int track = 1; track < 6; ++track)
        yard.switches.push_back({track - 1, {track, track}, {track + 1, 6}});
}

/// The working yard with one crest, and only its last `positions` braking positions.
inline Scenario yardOfPositions(int positions)
{
    std::vector<int> kept(positions);
    std::iota(kept.begin(), kept.end(), kBrakingPositions - positions + 1);
    Scenario scenario = workingYard();
    keepBrakingPositions(scenario.equipment, kept);
    return scenario;
}

/// The same as a ladder of named tracks of different lengths.
inline Scenario ladderYard(int positions)
{
    Scenario scenario = yardOfPositions(positions);
    Yard& yard = scenario.equipment.yard;
    makeLadder(yard);
    for (int track = 1; track <= 6; ++track)
        yard.ownTracks[track] = {.name = std::to_string(20 + track), .lengthM = 1040 - 60.0 * track};
    yard.ownTracks[6].name = "<b>Port";
    return scenario;
}

} // namespace hirka::test
