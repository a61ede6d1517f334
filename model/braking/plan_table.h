#pragma once

#include "model/braking/retarder_plan.h"

namespace hirka {

/// A number, or else words.
struct PlanCell {
    std::optional<double> number{};
    int decimals = 0;
    Text words{};
};

/// One braking position of a plan, in the form of the paper's table 1: a row for each cut, and a
/// stage and a time band for each retarder.
struct PlanTable {
    Text title{};
    std::vector<Text> columns{};
    std::vector<std::vector<PlanCell>> rows{};
};

PlanTable planTable(const BreakupTask& task, const RetarderPlan& plan, int position);

} // namespace hirka
