#pragma once

#include "model/files/built_in.h"
#include "model/hump/breakup.h"

namespace hirka::test {

/// The published yard, with exact control and a constant push.
inline Equipment exactEquipment()
{
    Equipment equipment = defaultScenario().equipment;
    equipment.retarders.exitErrorMps = 0;
    equipment.pushing.traction = false;
    return equipment;
}

inline BreakupResult breakUpPublished(const Equipment& equipment, const BreakupOptions& options)
{
    return breakUp(equipment, publishedTrain(),
                   parkForAimPoints(publishedTrain(), equipment.yard, equipment.stock), options);
}

/// Stands `count` loaded gondolas on a track, the nearest ending at `rearM`.
inline void stand(SortingPark& park, int track, int count, double rearM, bool noHump = false)
{
    constexpr double kLengthM = 13.92;
    for (; count > 0; --count)
        park.track(track).wagons.push_back({{.noHump = noHump, .grossT = 80, .w0 = 1.2, .track = track},
                                            rearM + count * kLengthM,
                                            kLengthM});
}

} // namespace hirka::test
