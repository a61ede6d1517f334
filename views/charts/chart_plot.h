#pragma once

#include "views/charts/legend.h"
#include "views/charts/series_layer.h"

namespace hirka {

/// A whole chart, zoomed and laid out, that can paint itself anywhere. It knows nothing of input.
class ChartPlot {
public:
    void setData(ChartData data);
    [[nodiscard]] const ChartData& data() const { return m_data; }
    [[nodiscard]] bool isEmpty() const;
    void toggleHidden(const QString& name);
    [[nodiscard]] bool isHidden(const ChartSeries& series) const { return m_hidden.contains(series.name); }
    /// Another plot of the same data, zoom and hidden series.
    void copyViewFrom(const ChartPlot& other);

    [[nodiscard]] ChartRanges ranges() const;
    /// Shows the part of the present view between these fractions, which may reach outside 0 to 1.
    void zoomTo(AxisRange xFractions, AxisRange yFractions);
    void resetZoom() { m_zoom.reset(); }
    [[nodiscard]] bool isZoomed() const { return m_zoom.has_value(); }

    /// Lays the chart out and paints it from (0, 0), keeping `cornerPx` free at the top right.
    void paint(QPainter& painter, QSizeF size, const ChartStyle& style, double cornerPx = 0);

    // These answer for the last paint.
    [[nodiscard]] QRectF plotArea() const { return m_plotArea; }
    [[nodiscard]] const ChartLegend& legend() const { return m_legend; }
    [[nodiscard]] QPointF toPosition(QPointF value, bool onSecondAxis = false) const;
    [[nodiscard]] QPointF toValue(QPointF position, bool onSecondAxis = false) const;

private:
    double paintHeading(QPainter& painter, QSizeF size, const ChartStyle& style, double cornerPx);
    void paintZones(QPainter& painter, const ChartStyle& style) const;
    void paintLimits(QPainter& painter, const ChartStyle& style) const;

    ChartData m_data;
    ChartRanges m_full;
    std::optional<ChartRanges> m_zoom;
    QStringList m_hidden;
    ChartLegend m_legend;
    std::unique_ptr<SeriesLayer> m_layer; ///< made at the first paint: most charts are never looked at
    QRectF m_plotArea;
};

} // namespace hirka
