#pragma once

#include "views/charts/result_table.h"
#include "views/lab/comparison_charts.h"

namespace hirka {

/// By Hump.
using HumpRisks = std::array<TrialRisk, 2>;
constexpr int kRiskRepeats = 40;

/// Which hump is cheaper over many runs, how surely, and how much one run may stray.
QString humpVerdictWords(const HumpRisks& risks, const HumpNames& names, const std::string& currency);

/// For a yard with one crest: keeps the names of the rows and the main hump's column.
void dropLowHump(ResultData& table);

/// Every figure on both humps, with the difference. The rows of risk stay blank until it is known.
ResultData differenceTable(const HumpComparison& comparison, const HumpNames& names,
                           const std::optional<HumpRisks>& risks);

} // namespace hirka
