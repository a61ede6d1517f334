#pragma once

#include "model/hump/park_work.h"

namespace hirka {

/// All that the time of a locomotive's work on a track depends on.
struct TrackFill {
    int wagons = 0;
    double freeM = 0;
    double slackM = 0;
    double farEndM = 0; ///< the part of the slack that lies beyond the furthest wagon
    bool fenced = false;
};

TrackFill fillOf(const SortingTrack& track);

/// `settlingJob` and `pullDownJob`, for a track that is only imagined.
ParkJob settlingJobFor(const TrackFill& fill, double toParkM, const Shunting& shunting);
ParkJob pullDownJobFor(const TrackFill& fill, double leadM, const Shunting& shunting);

} // namespace hirka
