#pragma once

#include "model/design/brief.h"

#include <QString>

#include <map>

namespace hirka {

/// One of the routes of a yard.
struct RouteSlot {
    int track = 0; ///< 0 for the route that all tracks share
    Hump hump = Hump::Main;

    bool operator==(const RouteSlot&) const = default;
    bool operator<(const RouteSlot& other) const
    {
        return std::pair(track, hump) < std::pair(other.track, other.hump);
    }
};

/// The file behind a route, whose comments and layout a save keeps.
struct RouteSource {
    QString name{};
    QByteArray bytes{};
};

/// All that one step of undo brings back.
struct DesignDraft {
    Equipment equipment{};
    RouteSlot slot{}; ///< that is being edited
    /// What stands in the plan's table while it makes no sound route.
    std::optional<std::vector<RouteRow>> unsoundRows{};
    std::map<RouteSlot, RouteSource> sources{};
    /// The scenario that was opened, which gives all but the hump; with none, the chosen station does.
    std::shared_ptr<const Scenario> opened{};
};

QString slotName(RouteSlot slot, const Yard& yard);
/// The main hump first, and then the low one; the common routes, and then those of single tracks.
std::vector<RouteSlot> routeSlotsOf(const Yard& yard);
RoutePair& routesOf(Yard& yard, int track);
std::shared_ptr<const Route>& routeIn(Yard& yard, RouteSlot slot);

} // namespace hirka
