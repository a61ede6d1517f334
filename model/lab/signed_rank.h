#pragma once

#include <span>

namespace hirka {

/// Wilcoxon's signed-rank test of whether paired values differ only by chance.
struct SignedRankTest {
    int pairs = 0;              ///< those that differ; equal pairs are left out
    double positiveRankSum = 0; ///< T+; tied differences share their ranks
    double z = 0;               ///< T+ in standard deviations from its mean
    double pValue = 1;          ///< two-sided; exact up to 100 pairs, and from z beyond

    /// The verdict at the 5 % level.
    [[nodiscard]] bool agrees() const { return pValue >= 0.05; }
};

/// With fewer pairs than this, even differences all of one sign pass at 5 %.
constexpr int kLeastTellingPairs = 6;

/// Ranks `measured` − `modelled`, which must be equally long.
SignedRankTest signedRankTest(std::span<const double> measured, std::span<const double> modelled);

} // namespace hirka
