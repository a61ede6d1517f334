#pragma once

#include "model/debrief/shown_shift.h"
#include "views/charts/chart_data.h"

/// The charts of a debrief, for the window and for print.
namespace hirka {

struct NamedShift {
    QString name{};
    const Scenario* scenario = nullptr; ///< for its clock and its currency
    const ShiftCurves* curves = nullptr;
};

/// The shift, and the advisor's on the same traffic where that is known.
std::vector<NamedShift> withAdvisor(const ShownShift& shift);

/// Where a moment of the shift lies on the clock axis of these charts.
double clockValue(const Scenario& scenario, double timeS);

ChartData lossChart(const ShownShift& shift);
ChartData queueChart(const std::vector<NamedShift>& shifts);
ChartData costChart(const std::vector<NamedShift>& shifts);

} // namespace hirka
