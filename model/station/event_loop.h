#pragma once

#include <algorithm>

namespace hirka {

/// The one event loop. It moves `nowS` from event to event, no further than `untilS`, until the station
/// has halted. A shift plugs in its physics and its dispatcher; the advisor's futures and the queue plug in
/// a stand-in that only tells how long each train takes the hump.
template <typename Park, typename Station>
void runEvents(Park& park, Station& station, double& nowS, double untilS)
{
    while (!station.halted()) {
        const double ownS = station.nextOwnEventS();
        const double workS = park.nextOperationEndS();
        const double arrivalS = station.nextArrivalS();
        const double eventS = std::min({ownS, workS, arrivalS, station.humpWorkEndS()});
        // All that happens at one instant happens before the next train is taken.
        if (const auto* const due = park.due(); due != nullptr && eventS > nowS && station.take(*due))
            continue;
        const double lastS = station.endS();
        if (!(std::min(eventS, lastS) <= std::max(untilS, nowS))) {
            nowS = std::max(nowS, untilS);
            return;
        }
        nowS = std::max(nowS, std::min(eventS, lastS));
        if (lastS <= eventS) {
            station.finish();
            return;
        }
        if (ownS <= nowS)
            station.ownEvent();
        else if (workS <= nowS)
            station.endOperation();
        else if (arrivalS <= nowS)
            station.arrive();
        else
            station.endHumpWork();
        station.afterEvent();
    }
}

} // namespace hirka
