#include "views/charts/chart_data.h"

#include <cmath>
#include <map>

namespace hirka {

QList<QPointF> histogramPoints(std::span<const double> values, double binWidth)
{
    std::map<double, int> counts;
    for (const double value : values) {
        if (std::isfinite(value))
            ++counts[std::floor(value / binWidth)];
    }
    QList<QPointF> points;
    for (const auto& [bin, count] : counts) {
        // An empty neighbour keeps the bars one bin wide where no two filled bins touch.
        points.append({(bin + 0.5) * binWidth, static_cast<double>(count)});
        if (!counts.contains(bin + 1))
            points.append({(bin + 1.5) * binWidth, 0});
    }
    if (points.size() > 2 && counts.contains(counts.rbegin()->first - 1))
        points.removeLast();
    return points;
}

} // namespace hirka
