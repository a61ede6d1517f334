#pragma once

#include "model/braking/retarder_plan.h"

namespace hirka {

/// A number, or else words.
struct BrakingCell {
    std::optional<double> number{};
    int decimals = 0;
    Text words{};
};

/// One braking position of a plan, in the form of the paper's table 1: a row for each cut, and a
/// stage and a time band for each retarder.
struct BrakingTable {
    Text title{};
    std::vector<Text> columns{};
    std::vector<std::vector<BrakingCell>> rows{};
};

BrakingTable brakingTable(const BreakupTask& task, const RetarderPlan& plan, int position);

} // namespace hirka
