#pragma once

#include "model/base/fault.h"
#include "model/base/statistics.h"
#include "model/rolling/roll.h"

#include <array>

/// The method of Box and Wilson, as section 5.4.2 of the thesis applies it: one factor for each of 1, 2,
/// 3, and 4 or more ready trains. A coded level is (speed − centre) / step.
namespace hirka {

constexpr int kFactors = 4;
using Factors = std::array<double, kFactors>;

struct FactorPlan {
    Factors centreMps{1.1, 1.4, 1.8, 2.1};
    Factors stepMps{0.1, 0.2, 0.1, 0.1};
    double topMps = kMaxReleaseMps; ///< that the search may reach

    /// With each factor moved down as far as keeps it under this speed.
    [[nodiscard]] FactorPlan keptUnder(double speedMps) const;
    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const FactorPlan&) const = default;
};

/// One table, tried on the search days.
struct FactorTrial {
    Factors coded{};
    Factors speedsMps{};
    double costPerDay = 0;

    bool operator==(const FactorTrial&) const = default;
};

struct RegressionTerm {
    std::string name{}; ///< "b0", "b1", "b12", "b11" and so on
    double coefficient = 0;
    double standardError = 0;
    double t = 0;
    bool significant = false; ///< by Student's test at 5 %

    bool operator==(const RegressionTerm&) const = default;
};

struct Regression {
    std::vector<RegressionTerm> terms{};
    double criticalT = 0;
    double rSquared = 0; ///< over the trials' mean costs

    bool operator==(const Regression&) const = default;
};

/// Every step of the method, in order.
struct BoxWilson {
    FactorPlan plan{};
    std::vector<FactorTrial> factorial{}; ///< the 2⁴ trials
    Regression firstOrder{};              ///< with the products of pairs
    Factors descentStepMps{};
    std::vector<FactorTrial> descent{}; ///< from the centre of the plan
    Text stopReason{};
    FactorPlan secondPlan{};              ///< around the best point of the descent
    std::vector<FactorTrial> composite{}; ///< a face-centred composite design
    Regression secondOrder{};
    Factors optimumMps{}; ///< the least of the second-order fit within its region

    bool operator==(const BoxWilson&) const = default;
};

/// For each table, its cost on each of the same days, of which there are at least two.
using TableCosts = std::function<std::vector<std::vector<double>>(const std::vector<Factors>& tablesMps)>;

/// The most tables that the method tries.
constexpr int kMaxBoxWilsonTrials = 16 + 12 + 25;

/// Throws InputError for a faulty plan.
BoxWilson boxWilson(const FactorPlan& plan, const TableCosts& costs);

} // namespace hirka
