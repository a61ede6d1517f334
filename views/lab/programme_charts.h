#pragma once

#include "model/lab/speed_trials.h"
#include "views/charts/chart_data.h"
#include "views/charts/result_table.h"

/// What the lab shows of a programme, and of safety against speed.
namespace hirka {

/// The set and the real speed of each cut.
ChartData cutSpeedChart(const ProgrammeComparison& comparison, const HumpSignal& signal);
ResultData programmeTable(const ProgrammeComparison& comparison);
/// In a sentence or two.
QString programmeVerdict(const ProgrammeComparison& comparison);
/// Violations, close calls, missed uncouplings and misroutes; each has a scale of its own.
std::array<ChartData, 4> safetyCharts(std::span<const ReleaseMeans> sweep, const HumpSignal& signal);

/// One of the counts that speed drives up.
struct SafetyCount {
    Text name{};
    Text help{};
    int BreakupTotals::*ofRun = nullptr;
    double ReleaseMeans::*mean = nullptr;
};
std::array<SafetyCount, 4> safetyCounts();

} // namespace hirka
