#pragma once

#include "model/files/wording.h"
#include "model/rolling/weather.h"

/// Figures for people, in their language and the default QLocale.
namespace hirka {

/// With thousands grouped, and never "-0".
QString formatNumber(double value, int decimals = 0);
/// With "+" or "−" in front, for differences.
QString formatSigned(double value, int decimals = 0);
/// "1.5 m/s"
QString formatSpeed(double speedMps, int decimals = 1);
/// "5.4 km/h"
QString formatKmh(double speedMps);
/// "1.5 m/s (5.4 km/h)"
QString formatSpeedWithKmh(double speedMps, int decimals = 1);
/// "9.3 s"
QString formatSeconds(double seconds, int decimals = 1);
/// "12 min"
QString formatMinutes(double seconds, int decimals = 0);
/// "42 s", "7 min 05 s" or "2 h 10 min"
QString formatDuration(double seconds);
/// "7:05", as on a stopwatch
QString formatStopwatch(double seconds);
/// "08:42": the station clock `timeS` after Scenario::startClockS.
QString formatClock(std::int64_t startClockS, double timeS, bool withSeconds = false);
/// "18,400 ₴", or "18,400 EUR"
QString formatMoney(double amount, const std::string& currency = "UAH");
/// "412 m"
QString formatLength(double lengthM, int decimals = 0);
/// "3,869 t"
QString formatMass(double massT);
/// "14 %", from a share between 0 and 1
QString formatPercent(double share, int decimals = 0);
/// "−10 °C, head wind 5 m/s"
QString formatWeather(const Weather& weather);

} // namespace hirka
