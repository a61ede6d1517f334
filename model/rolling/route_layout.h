#pragma once

#include "model/rolling/route.h"

/// Reads the meaning of a route's rows. For Route alone.
namespace hirka::detail {

struct RouteLayout {
    std::vector<double> rowStartsM; ///< one more than there are rows
    Profile profile;
    std::vector<Span> switches;
    std::vector<BrakingPosition> braking;
    double endM = 0;
};

/// Throws InputError with every fault.
RouteLayout layOut(const std::vector<RouteRow>& rows);

} // namespace hirka::detail
