#pragma once

#include "model/hump/equipment.h"
#include "model/rolling/weather.h"

namespace hirka {

/// How far a wagon runs unbraked in one wind, by Hump.
struct RunInWind {
    double windMps = 0;
    std::array<double, 2> runM{};
};

/// The poor runner at 1.2 m/s in winter, from section 4.2 of the thesis.
constexpr std::array<RunInWind, 4> kPublishedRuns{
    {{0, {642, 606}}, {2, {552, 522}}, {5, {426, 406}}, {7, {362, 342}}}};

/// The runs in each of these winds, at the temperature and wind angle of `weather`.
std::vector<RunInWind> runsInWinds(const Equipment& equipment, const Wagon& runner, Weather weather,
                                   double releaseMps, std::span<const double> windsMps);

/// Our runs for the published winds. The thesis gives no runner, temperature or wind angle: these take
/// 22 t, w0 4.5, −10 °C and 30°, which were chosen to fit.
std::vector<RunInWind> runsAsPublished(const Equipment& equipment);

} // namespace hirka
