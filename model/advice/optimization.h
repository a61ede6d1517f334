#pragma once

#include "model/advice/box_wilson.h"
#include "model/advice/study.h"

namespace hirka {

enum class SearchMethod : std::uint8_t {
    BoxWilson,
    Best, ///< a search of rising tables over many days drawn from a bank of real breakups
};

/// A table that a search met, with the cost that the search reckoned for it: the breakups, the park work that
/// follows them, and the wagon-hours of the arrival park. Where the accounts value the whole stay, that is
/// only a part of a day's cost.
struct SearchStep {
    std::vector<double> speedsMps{};
    double costPerDay = 0;

    bool operator==(const SearchStep&) const = default;
};

struct Optimization {
    std::optional<BoxWilson> boxWilson{};     ///< with that method
    std::vector<SearchStep> improvements{};   ///< with the other: each better table, in order
    std::vector<SearchStep> constantSpeeds{}; ///< the cost of every constant speed, by rising speed

    /// These three are measured on the test days.
    PolicyResult found{};
    PolicyResult baseline{}; ///< the scenario's threshold rule
    PolicyResult bestConstant{};
    Estimate savingPercent{}; ///< of `found` against the baseline
    Estimate savingOnConstantPercent{};

    bool operator==(const Optimization&) const = default;
};

/// Searches for the cheapest table of speeds, then measures it on days that the search never saw.
Optimization optimize(const Scenario& scenario, SearchMethod method, const StudySettings& settings,
                      Progress& progress, const FactorPlan& plan = {});

} // namespace hirka
