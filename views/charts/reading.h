#pragma once

#include "views/charts/chart_plot.h"

namespace hirka {

/// A value of a series that the user points at.
struct ChartReading {
    int series = 0;
    int point = 0;   ///< the nearest of the series' own points
    QPointF value{}; ///< on a plain line, it may lie between two points
};

/// What lies under or near a place in the plot.
std::optional<ChartReading> readingNear(const ChartPlot& plot, QPointF position);
/// The reading some series or points further on; the first one if there is none yet.
std::optional<ChartReading> steppedReading(const ChartPlot& plot, std::optional<ChartReading> from,
                                           int seriesStep, int pointStep);
/// A line each for the name, x and y.
QString readingText(const ChartData& data, const ChartReading& reading);
void paintReading(QPainter& painter, const ChartPlot& plot, const ChartReading& reading,
                  const ChartStyle& style);
/// The name of a series with its detail.
QString seriesLabel(const ChartSeries& series);

} // namespace hirka
