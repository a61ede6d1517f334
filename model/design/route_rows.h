#pragma once

#include "model/rolling/route.h"

/// The rows of a route file as something to edit. Rows are split and joined only where that leaves
/// the plan, its markers and its resistance as they were.
namespace hirka {

/// The plan of `route` under another profile, with the crest moved `crestShiftM` along it. Breaks count
/// from the new crest. Throws InputError if that is no sound route.
Route withProfile(const Route& route, const Profile& profile, double crestShiftM = 0);

/// The nearest place to `atM` where a row may begin: not inside a retarder.
double nearestRowBorderM(const Route& route, double atM);

/// Takes a row out of the plan. A value of the profile that it carried passes to the rows after it.
std::vector<RouteRow> withoutRow(std::vector<RouteRow> rows, int row);

} // namespace hirka
