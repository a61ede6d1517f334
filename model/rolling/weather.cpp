#include "model/rolling/weather.h"

#include <cmath>
#include <numbers>

namespace hirka {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;

} // namespace

double Weather::headWindMps() const
{
    return windMps * std::cos(windAngleDeg * kRadiansPerDegree);
}

double Weather::crossWindMps() const
{
    return windMps * std::sin(windAngleDeg * kRadiansPerDegree);
}

std::vector<Fault> Weather::faults() const
{
    Faults found;
    found.requireRange("weather.temperature_c", temperatureC, -60, 60);
    found.requireRange("weather.wind_mps", windMps, 0, 30);
    found.requireRange("weather.wind_angle_deg", windAngleDeg, -360, 360);
    found.requireRange("weather.snow_w", snowW, 0, 5);
    return found.list();
}

} // namespace hirka
