#pragma once

#include <QList>
#include <QPointF>
#include <QStringList>

#include <optional>
#include <span>
#include <vector>

/// A chart as plain data. Every name is plain text, whoever wrote it.
namespace hirka {

struct ChartAxis {
    enum class Kind : std::uint8_t {
        Number,
        Count, ///< ticks at whole numbers only
        Clock, ///< values are seconds since midnight, or since 1970, shown as "08:42"
        Date,  ///< values are seconds since 1970, shown as days
    };

    QString title{};             ///< with its unit: "Speed, m/s"
    std::optional<double> min{}; ///< an end that is not given follows the data
    std::optional<double> max{};
    Kind kind = Kind::Number;
    QStringList categories{}; ///< names for the values 0, 1, 2 and so on, in place of numbers

    bool operator==(const ChartAxis&) const = default;
};

/// A colour by its meaning. `Series` takes the series colour number `ChartSeries::colour`, of which
/// 0 and 1 are those of the main and the low hump.
enum class ChartTone : std::uint8_t { Series, Muted, Good, Warning, Danger };

struct ChartSeries {
    enum class Kind : std::uint8_t {
        Line,
        Dashed,
        Steps,      ///< each value holds until the next point
        MarkedLine, ///< a line with a dot at each point
        Scatter,
        Band, ///< filled from `points` up to `upper`
        Bars, ///< centred on x; the bar series of a chart stand side by side
    };

    /// Series of one name share a legend entry; without a name there is none.
    QString name{};
    QList<QPointF> points{};
    Kind kind = Kind::Line;
    int colour = -1; ///< below zero, by the order of names; give a band the number of its line
    ChartTone tone = ChartTone::Series;
    QList<double> upper{}; ///< Band: a value for each point
    bool onSecondAxis = false;
    QString detail{}; ///< names it on hover and in exported data, where many share a name: "Cut 4"
};

/// A shaded stretch of the x axis.
struct ChartZone {
    QString name{};
    double from = 0;
    double to = 0;
    ChartTone tone = ChartTone::Muted;
};

/// A labelled line across the chart, at a value of the y axis or, if `vertical`, of the x axis.
struct ChartLimit {
    QString name{};
    double value = 0;
    bool vertical = false;
    ChartTone tone = ChartTone::Danger;
};

struct ChartData {
    QString title{};
    ChartAxis x{};
    ChartAxis y{};
    ChartAxis secondY{}; ///< on the right; shown when a series is on it
    std::vector<ChartSeries> series{};
    std::vector<ChartZone> zones{};
    std::vector<ChartLimit> limits{};
    QString emptyText{}; ///< says what to do while there are no points
};

/// Counts in bins of `binWidth` that start at its multiples, as (centre, count), for Kind::Bars.
QList<QPointF> histogramPoints(std::span<const double> values, double binWidth);

} // namespace hirka
