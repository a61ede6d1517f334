#pragma once

#include "views/charts/chart_data.h"

#include <QColor>
#include <QFont>
#include <QPen>

namespace hirka {

/// The theme, as far as a chart needs it.
struct ChartStyle {
    static ChartStyle onScreen();
    static ChartStyle forPrint();

    [[nodiscard]] QColor colourOf(ChartTone tone) const;
    [[nodiscard]] QColor colourOf(const ChartData& data, int series) const;
    [[nodiscard]] QPen penOf(const ChartData& data, int series) const;

    QFont font{};
    QColor background{};
    QColor grid{};
    QColor text{};
    QColor mutedText{};
    QColor accent{};
    QColor good{};
    QColor warning{};
    QColor danger{};
    QList<QColor> seriesColours{};
};

/// Neighbouring scatter series differ in shape as well as in colour.
bool hasSquareMarks(const ChartData& data, int series);

} // namespace hirka
