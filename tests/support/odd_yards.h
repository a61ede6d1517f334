#pragma once

#include "model/files/built_in.h"

namespace hirka {

/// The working yard with one crest, and only its last `positions` braking positions.
inline Scenario yardOfPositions(int positions)
{
    Scenario scenario = workingYard();
    Yard& yard = scenario.equipment.yard;
    std::vector<RouteRow> rows = yard.routes.main->rows();
    for (RouteRow& row : rows) {
        if (row.marker.size() != 3 || row.marker[1] != 'R')
            continue;
        const int number = row.marker[2] - '0' - (kBrakingPositions - positions);
        row.marker = number < 1 ? "" : row.marker.substr(0, 2) + std::to_string(number);
    }
    yard.routes = {.main = std::make_shared<const Route>(std::move(rows))};
    scenario.equipment.retarders.refit(kBrakingPositions, positions);
    return scenario;
}

/// The same with six named tracks of different lengths, each leaving a ladder at a switch of its own.
inline Scenario ladderYard(int positions)
{
    Scenario scenario = yardOfPositions(positions);
    Yard& yard = scenario.equipment.yard;
    yard.bundles = {6};
    for (int track = 1; track <= 6; ++track) {
        yard.ownTracks[track] = {.name = std::to_string(20 + track), .lengthM = 1040 - 60.0 * track};
        if (track < 6)
            yard.switches.push_back({track - 1, {track, track}, {track + 1, 6}});
    }
    yard.ownTracks[6].name = "<b>Port";
    return scenario;
}

} // namespace hirka
