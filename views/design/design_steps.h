#pragma once

#include "model/design/optimiser.h"
#include "views/charts/chart_data.h"

/// The optimiser's work as it is told on the screen.
namespace hirka {

struct DesignStep {
    QString explanation{};
    ChartData chart{};
    DesignedProfile profile{}; ///< what the step arrives at; without a route if it gives none
};

/// The last one is the result.
QStringList designStepNames();
DesignStep designStep(int step, const Design& design, const Route& present, const DesignBrief& brief);

/// Two profiles over one axis, with their design points in one place.
ChartData profilesChart(const QString& firstName, const Route& first, const QString& secondName,
                        const Route& second, Span shown);

} // namespace hirka
