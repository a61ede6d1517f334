#pragma once

#include "model/advice/study.h"
#include "views/charts/study_page.h"

namespace hirka {

/// "3.2 ± 0.4"
QString formatEstimate(const Estimate& estimate, int decimals);

/// The heading of the cost by which such results are compared.
ResultColumn comparedCostColumn(const PolicyResult& result, const std::string& currency);
/// Cost, saving on the first policy, and waiting: a row for each policy.
ResultData policyCostTable(const std::vector<PolicyResult>& results, const std::string& currency = "UAH");
/// Costs, their items, the quality of the work, and the speeds used. The first policy is the baseline.
std::vector<StudySection> comparisonSections(const std::vector<PolicyResult>& results,
                                             const std::string& currency = "UAH");

/// The share of trains at each speed. A programme counts by its mean, so the advisor's go by tenths of a m/s.
std::map<double, double> speedShares(const PolicyResult& result);

} // namespace hirka
