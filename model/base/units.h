#pragma once

namespace hirka {

constexpr double kGravityMps2 = 9.81;
constexpr double kKmhPerMps = 3.6;
constexpr double kSecondsPerMinute = 60;
constexpr double kSecondsPerHour = 3600;
/// Turns a gradient in per mille, or a specific force in N/kN, into a plain ratio.
constexpr double kPerMille = 1e-3;

} // namespace hirka
