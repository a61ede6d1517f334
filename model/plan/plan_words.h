#pragma once

#include "model/files/table_export.h"
#include "model/plan/plan.h"

/// A plan for people: the words that the window, the paper and the command line share.
namespace hirka {

/// That it advises and controls nothing.
Text planDisclaimer();
/// What the range beside a departure means.
Text spreadNote(const Plan& plan);

/// "breakup", "settle", "remove", "pull_down", "lend", "call_reserve" or "release_reserve".
const char* stepKey(const PlanStep& step);
/// Such as "Break up train 2104" or "Settle track 12".
Text stepWords(const PlanStep& step, const Yard& yard);
/// Such as "1.4 m/s, low hump" or "Kyiv, 57 wagons"; empty where there is no more to say.
Text stepDetail(const PlanStep& step);
/// Such as "1–2 → 1.65; 3 → 2.4", by the numbers of the cuts; empty for a steady speed.
QString cutSpeedWords(const PlanStep& step);

/// The same departure in another course: that destination's first train, or its second, and so on.
const PlannedDeparture* counterpart(const Course& own, const PlannedDeparture& departure,
                                    const Course& other);

struct PlanFigure {
    Text name{};
    double planned = 0;
    double firstCome = 0;
    int decimals = 0;
};
std::vector<PlanFigure> planFigures(const Plan& plan);

/// For a spreadsheet: the summary with `notes`, the steps, the speed of each cut, the departures, and the
/// steps in first-come order.
std::vector<Table> planTables(const Plan& plan, const std::vector<Fault>& notes);

} // namespace hirka
