#include "model/lab/signed_rank.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace hirka {
namespace {

constexpr int kMostExactPairs = 100;
/// Differences of decimal figures that are equal on paper differ in their last bits.
constexpr double kSameDifference = 1e-9;

/// Twice the rank of each of the sorted differences, so that shared ranks stay whole.
std::vector<int> doubledRanks(const std::vector<double>& differences)
{
    std::vector<int> ranks;
    const int count = static_cast<int>(differences.size());
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && std::abs(differences[end]) - std::abs(differences[first]) < kSameDifference)
            ++end;
        ranks.insert(ranks.end(), end - first, first + 1 + end);
    }
    return ranks;
}

/// The chance of a sum of at most `sum` when each rank counts or not by the toss of a coin.
double chanceOfRankSum(const std::vector<int>& ranks, int sum)
{
    std::vector<double> chances(sum + 1);
    chances[0] = 1;
    for (const int rank : ranks) {
        for (int total = sum; total >= 0; --total)
            chances[total] = (chances[total] + (total >= rank ? chances[total - rank] : 0)) / 2;
    }
    return std::accumulate(chances.begin(), chances.end(), 0.0);
}

} // namespace

SignedRankTest signedRankTest(std::span<const double> measured, std::span<const double> modelled)
{
    std::vector<double> differences;
    for (std::size_t pair = 0; pair < measured.size(); ++pair) {
        if (std::abs(measured[pair] - modelled[pair]) >= kSameDifference)
            differences.push_back(measured[pair] - modelled[pair]);
    }
    if (differences.empty())
        return {};
    std::sort(differences.begin(), differences.end(),
              [](double a, double b) { return std::abs(a) < std::abs(b); });

    const std::vector<int> ranks = doubledRanks(differences);
    SignedRankTest test{.pairs = static_cast<int>(ranks.size())};
    double mean = 0;
    double variance = 0;
    for (std::size_t pair = 0; pair < ranks.size(); ++pair) {
        const double rank = ranks[pair] / 2.0;
        test.positiveRankSum += differences[pair] > 0 ? rank : 0;
        mean += rank / 2;
        variance += rank * rank / 4;
    }
    test.z = (test.positiveRankSum - mean) / std::sqrt(variance);
    const double lesserSum = std::min(test.positiveRankSum, 2 * mean - test.positiveRankSum);
    test.pValue = test.pairs <= kMostExactPairs
                      ? std::min(1.0, 2 * chanceOfRankSum(ranks, static_cast<int>(2 * lesserSum)))
                      : std::erfc(std::abs(test.z) / std::sqrt(2.0));
    return test;
}

} // namespace hirka
