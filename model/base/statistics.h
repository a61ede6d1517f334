#pragma once

#include <span>
#include <vector>

namespace hirka {

/// A mean with the half-width of its 95 % confidence interval.
struct Estimate {
    double mean = 0;
    double halfWidth = 0;

    [[nodiscard]] double low() const { return mean - halfWidth; }
    [[nodiscard]] double high() const { return mean + halfWidth; }
    bool operator==(const Estimate&) const = default;
};

/// Mean and spread in one pass (Welford's method).
class RunningMean {
public:
    void add(double value)
    {
        const double offset = value - m_mean;
        m_mean += offset / ++m_count;
        m_squares += offset * (value - m_mean);
    }

    [[nodiscard]] int count() const { return m_count; }
    [[nodiscard]] double mean() const { return m_mean; }
    /// Of the sample; 0 with fewer than two values.
    [[nodiscard]] double variance() const { return m_count > 1 ? m_squares / (m_count - 1) : 0; }
    [[nodiscard]] double sigma() const;
    /// By Student's t; the width is 0 with fewer than two values.
    [[nodiscard]] Estimate estimate() const;

private:
    int m_count = 0;
    double m_mean = 0;
    double m_squares = 0;
};

Estimate estimateOf(std::span<const double> values);

/// Of the standard normal distribution.
double normalDensity(double z);
double normalBelow(double z);
/// The chance that Student's |t| exceeds `t`.
double studentTail(double t, int degreesOfFreedom);
/// The |t| that is exceeded with a chance of 5 %.
double studentT95(int degreesOfFreedom);
/// The chance that χ² exceeds `statistic`.
double chiSquareTail(double statistic, int degreesOfFreedom);

struct LinearFit {
    std::vector<double> coefficients{};
    std::vector<double> standardErrors{};
    double residualSigma = 0;
    double rSquared = 0;
    int degreesOfFreedom = 0;

    [[nodiscard]] double predict(std::span<const double> row) const;
};

/// Fits values ≈ rows · coefficients. Put a 1 in each row for a constant term. Where columns depend
/// on each other, they share the fit.
LinearFit leastSquares(const std::vector<std::vector<double>>& rows, std::span<const double> values);

} // namespace hirka
