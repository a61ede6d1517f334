#pragma once

#include "views/charts/result_table.h"
#include "views/lab/comparison_charts.h"

namespace hirka {

/// By Hump.
using HumpRisks = std::array<TrialRisk, 2>;
constexpr int kRiskRepeats = 40;

/// For a yard with one crest: keeps the names of the rows and the main hump's column.
void dropLowHump(ResultData& table);

/// Every figure on both humps, with the difference. The rows of risk stay blank until it is known.
ResultData differenceTable(const HumpComparison& comparison, const HumpNames& names,
                           const std::optional<HumpRisks>& risks);

} // namespace hirka
