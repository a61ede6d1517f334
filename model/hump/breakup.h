#pragma once

#include "model/hump/breakup_result.h"
#include "model/hump/equipment.h"
#include "model/rolling/weather.h"

namespace hirka {

/// The dispatcher's choice for one train.
struct Release {
    double speedMps = 1.5;
    Hump hump = Hump::Main;

    bool operator==(const Release&) const = default;
};

struct BreakupOptions {
    Release release{};
    Weather weather{};
    /// With `trainKey`, it keys the exit-speed errors and every w0 that the train lacks.
    std::uint64_t seed = 1;
    std::uint64_t trainKey = 0;
    RetarderControl control{};
    bool record = false; ///< keep the motion, for animation and charts; it changes no result
};

/// Pushes a train over the hump into `park`, until every wagon stands. The same input gives the same
/// result, and any thread may call it. Throws InputError for a bad train, speed or weather.
///
/// No wagon is lost: a cut whose track is closed or full goes to the track with most room, or to the
/// spare siding. `resort` brings such wagons, and misrouted ones, home.
BreakupResult breakUp(const Equipment& equipment, const Train& train, SortingPark park,
                      const BreakupOptions& options);

} // namespace hirka
