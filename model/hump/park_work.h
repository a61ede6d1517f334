#pragma once

#include "model/hump/sorting_park.h"

/// What locomotives do to the sorting park. Each job keeps the wagons apart and the no-hump ones fenced.
namespace hirka {

struct ParkJob {
    double seconds = 0;
    double distanceM = 0; ///< run by the locomotive
};

/// The hump locomotive runs in, pushes every wagon up to the far end, and returns. Nothing if the
/// track has no slack. `toParkM` is from the crest to the end of the park retarders.
ParkJob settlingJob(const SortingTrack& track, double toParkM, const Shunting& shunting);
/// The same from the far end: a locomotive runs in from `leadM` beyond it, couples the groups up toward
/// the hump, draws them all to the far end, and returns.
ParkJob pullDownJob(const SortingTrack& track, double leadM, const Shunting& shunting);
void settle(SortingTrack& track, const Shunting& shunting);

/// Takes `count` wagons from the far end and draws the rest up to it.
std::vector<Wagon> takeTrain(SortingTrack& track, int count, const Shunting& shunting);

/// Moves standing wagons away from the hump by up to `lengthM` at the nearest one, closing the
/// nearest gaps first.
void pushUp(SortingTrack& track, double lengthM);

/// Lays, moves or lifts the skates after a locomotive has worked the track.
void refence(SortingTrack& track, const Shunting& shunting);

struct Resorting {
    ParkJob job{};
    int strays = 0;                ///< taken off wrong tracks
    int placed = 0;                ///< put on their own tracks, from there or from the spare siding
    std::vector<int> fullTracks{}; ///< whose wagons must stay on the spare siding
};

/// The hump locomotive takes wagons off wrong tracks and puts them, and those that are held, on
/// their own tracks where there is room.
Resorting resort(SortingPark& park, const Stock& stock, double toParkM, const Shunting& shunting);

} // namespace hirka
