#pragma once

#include "model/hump/breakup_result.h"
#include "model/hump/equipment.h"
#include "model/rolling/weather.h"

namespace hirka {

/// The dispatcher's choice for one train.
struct Release {
    double speedMps = 1.5;
    Hump hump = Hump::Main;
    /// A speed for each cut, which holds from the moment that the cut before it leaves. With none, all go
    /// at `speedMps`.
    std::vector<double> programmeMps{};

    [[nodiscard]] double cutSpeedMps(int cut) const
    {
        return programmeMps.empty() ? speedMps : programmeMps[cut];
    }
    bool operator==(const Release&) const = default;
};

/// A release by a speed for each cut of `train`. Its `speedMps` is their mean over the train's wagons, and
/// speeds that are all alike make a steady release. Throws InputError unless there is one for each cut.
Release programmed(const Train& train, std::vector<double> speedsMps, Hump hump);

/// What control with instruments weighs in aiming a cut. The defaults follow from the example rates.
struct AimPrices {
    double gapM = 0.2;
    double impact = 0.48; ///< for each wagon and (m/s)⁴
};

struct BreakupOptions {
    Release release{};
    Weather weather{};
    /// With `trainKey`, it keys the exit-speed errors and every w0 that the train lacks.
    std::uint64_t seed = 1;
    std::uint64_t trainKey = 0;
    RetarderControl control{};
    bool record = false; ///< keep the motion, for animation and charts; it changes no result
    /// In order of time. A change alters nothing before its own time.
    std::vector<SignalChange> signalChanges{};
    AimPrices prices{};
};

/// Pushes a train over the hump into `park`, until every wagon stands. The same input gives the same
/// result, and any thread may call it. Throws InputError for a bad train, speed or weather.
///
/// Cuts are those of `withLongestCut`, in the result and in a programme.
///
/// No wagon is lost: a cut whose track is closed or full goes to the track with most room, or to the
/// spare siding. `resort` brings such wagons, and misrouted ones, home.
BreakupResult breakUp(const Equipment& equipment, const Train& train, SortingPark park,
                      const BreakupOptions& options);

} // namespace hirka
