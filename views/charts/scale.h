#pragma once

#include "views/charts/chart_data.h"

namespace hirka {

struct AxisRange {
    double min = 0;
    double max = 1;

    [[nodiscard]] double span() const { return max - min; }
    [[nodiscard]] double fractionOf(double value) const { return (value - min) / span(); }
    [[nodiscard]] double at(double fraction) const { return min + fraction * span(); }
    bool operator==(const AxisRange&) const = default;
};

struct ChartRanges {
    AxisRange x{};
    AxisRange y{};
    AxisRange secondY{};
};

struct AxisTick {
    double value = 0;
    QString label{};

    bool operator==(const AxisTick&) const = default;
};

/// Ranges that show all of the data and end on round values.
ChartRanges fullRanges(const ChartData& data);
/// At most about `most` ticks, at round values.
std::vector<AxisTick> axisTicks(const ChartAxis& axis, AxisRange range, int most);
/// A value as it is read on hover.
QString axisValueText(const ChartAxis& axis, double value);
/// The least distance along x between two bars of a series.
double barPitch(const ChartData& data);

} // namespace hirka
