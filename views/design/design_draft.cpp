#include "views/design/design_draft.h"

#include "model/files/wording.h"

namespace hirka {

QString slotName(RouteSlot slot, const Yard& yard)
{
    return toQString(slot.track == 0
                         ? humpName(slot.hump)
                         : Text::tr("%1, track %2").arg(humpName(slot.hump)).arg(yard.trackName(slot.track)));
}

std::vector<RouteSlot> routeSlotsOf(const Yard& yard)
{
    std::vector<RouteSlot> found;
    const auto add = [&](int track, const RoutePair& pair) {
        found.push_back({track, Hump::Main});
        if (pair.low)
            found.push_back({track, Hump::Low});
    };
    add(0, yard.routes);
    for (const auto& [track, pair] : yard.ownRoutes)
        add(track, pair);
    return found;
}

RoutePair& routesOf(Yard& yard, int track)
{
    return track == 0 ? yard.routes : yard.ownRoutes[track];
}

std::shared_ptr<const Route>& routeIn(Yard& yard, RouteSlot slot)
{
    RoutePair& pair = routesOf(yard, slot.track);
    return slot.hump == Hump::Low ? pair.low : pair.main;
}

} // namespace hirka
