#include "views/common/format.h"

#include "model/base/units.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>

namespace hirka {
namespace {

QString withUnit(const Text& phrase, double value, int decimals)
{
    return toQString(phrase.arg(formatNumber(value, decimals).toStdString()));
}

std::string twoDigits(qint64 value)
{
    return (value < 10 ? "0" : "") + std::to_string(value);
}

Text windPhrase(const Weather& weather)
{
    if (weather.windMps <= 0)
        return Text::tr("no wind");
    const double ahead = weather.headWindMps() / weather.windMps;
    const Text phrase = ahead > 0.5    ? Text::tr("head wind %1 m/s")
                        : ahead < -0.5 ? Text::tr("tail wind %1 m/s")
                                       : Text::tr("side wind %1 m/s");
    return phrase.arg(std::round(weather.windMps * 10) / 10);
}

} // namespace

QString formatNumber(double value, int decimals)
{
    const bool negative = std::round(value * std::pow(10, decimals)) < 0;
    return (negative ? "−" : "") + QLocale().toString(std::abs(value), 'f', decimals);
}

QString formatSigned(double value, int decimals)
{
    return (std::round(value * std::pow(10, decimals)) > 0 ? "+" : "") + formatNumber(value, decimals);
}

QString formatSpeed(double speedMps, int decimals)
{
    return withUnit(Text::tr("%1 m/s"), speedMps, decimals);
}

QString formatKmh(double speedMps)
{
    return withUnit(Text::tr("%1 km/h"), speedMps * kKmhPerMps, 1);
}

QString formatSpeedWithKmh(double speedMps, int decimals)
{
    return QString("%1 (%2)").arg(formatSpeed(speedMps, decimals), formatKmh(speedMps));
}

QString formatSeconds(double seconds, int decimals)
{
    return withUnit(Text::tr("%1 s"), seconds, decimals);
}

QString formatMinutes(double seconds, int decimals)
{
    return withUnit(Text::tr("%1 min"), seconds / kSecondsPerMinute, decimals);
}

QString formatDuration(double seconds)
{
    const qint64 whole = qRound64(std::abs(seconds));
    if (whole < 60)
        return formatSeconds(seconds, 0);
    const QString sign = seconds < 0 ? "−" : "";
    if (whole < 3600)
        return sign + toQString(Text::tr("%1 min %2 s").arg(whole / 60).arg(twoDigits(whole % 60)));
    const qint64 minutes = (whole + 30) / 60;
    return sign + toQString(Text::tr("%1 h %2 min").arg(minutes / 60).arg(twoDigits(minutes % 60)));
}

QString formatStopwatch(double seconds)
{
    const auto whole = static_cast<qint64>(std::max(seconds, 0.0));
    return QString::fromStdString(std::to_string(whole / 60) + ':' + twoDigits(whole % 60));
}

QString formatClock(std::int64_t startClockS, double timeS, bool withSeconds)
{
    const qint64 clockS = startClockS + static_cast<qint64>(std::floor(timeS));
    return QDateTime::fromSecsSinceEpoch(clockS, Qt::UTC).time().toString(withSeconds ? "HH:mm:ss" : "HH:mm");
}

QString formatMoney(double amount, const std::string& currency)
{
    return formatNumber(amount) + u'\u00a0' +
           (currency == "UAH" ? QString("₴") : QString::fromStdString(currency));
}

QString formatLength(double lengthM, int decimals)
{
    return withUnit(Text::tr("%1 m"), lengthM, decimals);
}

QString formatMass(double massT)
{
    return withUnit(Text::tr("%1 t"), massT, 0);
}

QString formatPercent(double share, int decimals)
{
    return formatNumber(share * 100, decimals) + "\u00a0%";
}

QString formatWeather(const Weather& weather)
{
    return QString("%1\u00a0°C, %2").arg(formatNumber(weather.temperatureC), toQString(windPhrase(weather)));
}

} // namespace hirka
