#pragma once

#include "model/debrief/debrief.h"
#include "views/charts/chart_data.h"

/// The charts of a debrief, for the window and for print.
namespace hirka {

struct NamedShift {
    QString name{};
    const Shift* shift = nullptr;
};

/// The shift, and the advisor's on the same traffic where that is known.
std::vector<NamedShift> withAdvisor(const Recollection& shift, const Debrief* debrief);

/// Where a moment of the shift lies on the clock axis of these charts.
double clockValue(const Shift& shift, double timeS);

ChartData lossChart(const Recollection& shift, const Debrief* debrief);
ChartData queueChart(const std::vector<NamedShift>& shifts);
ChartData costChart(const std::vector<NamedShift>& shifts);

} // namespace hirka
