#include "model/base/statistics.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace hirka {

double RunningMean::sigma() const
{
    return std::sqrt(variance());
}

Estimate RunningMean::estimate() const
{
    return {m_mean, m_count > 1 ? studentT95(m_count - 1) * std::sqrt(variance() / m_count) : 0};
}

Estimate estimateOf(std::span<const double> values)
{
    RunningMean mean;
    for (const double value : values)
        mean.add(value);
    return mean.estimate();
}

double normalDensity(double z)
{
    return std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

double normalBelow(double z)
{
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

double studentTail(double t, int degreesOfFreedom)
{
    // The finite series in cos θ for whole degrees of freedom.
    const double angle = std::atan(std::abs(t) / std::sqrt(degreesOfFreedom));
    const double cosine = std::cos(angle);
    const bool odd = degreesOfFreedom % 2 == 1;
    double term = odd ? cosine : 1;
    double sum = 0;
    for (int power = odd ? 1 : 0; power <= degreesOfFreedom - 2; power += 2) {
        sum += term;
        term *= cosine * cosine * (power + 1) / (power + 2);
    }
    const double within = std::sin(angle) * sum;
    return std::max(0.0, 1 - (odd ? 2 / std::numbers::pi * (angle + within) : within));
}

double studentT95(int degreesOfFreedom)
{
    if (degreesOfFreedom >= 30) {
        // Fisher's expansion about the normal quantile, good to 10⁻⁵ from here on.
        const double inverse = 1.0 / degreesOfFreedom;
        return 1.959964 + inverse * (2.372271 + inverse * (2.822499 + inverse * 2.555850));
    }
    double low = 1.9;
    double high = 13;
    while (high - low > 1e-7) {
        const double middle = (low + high) / 2;
        (studentTail(middle, degreesOfFreedom) > 0.05 ? low : high) = middle;
    }
    return low;
}

double chiSquareTail(double statistic, int degreesOfFreedom)
{
    if (statistic <= 0)
        return 1;
    // Q(a + 1, x) = Q(a, x) + xᵃ·e⁻ˣ / Γ(a + 1), from a = ½ or 1; logarithms keep the terms finite.
    const double x = statistic / 2;
    const bool odd = degreesOfFreedom % 2 == 1;
    double tail = odd ? std::erfc(std::sqrt(x)) : std::exp(-x);
    double logTerm = odd ? std::log(2 * std::sqrt(x / std::numbers::pi)) - x : std::log(x) - x;
    for (int twiceShape = odd ? 1 : 2; twiceShape < degreesOfFreedom; twiceShape += 2) {
        tail += std::exp(logTerm);
        logTerm += std::log(x / (twiceShape / 2.0 + 1));
    }
    return std::min(1.0, tail);
}

double LinearFit::predict(std::span<const double> row) const
{
    return std::inner_product(coefficients.begin(), coefficients.end(), row.begin(), 0.0);
}

} // namespace hirka
