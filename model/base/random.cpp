#include "model/base/random.h"

#include <cmath>
#include <numeric>

namespace hirka {

double Random::normal(double mean, double sigma)
{
    // Marsaglia's polar method.
    for (;;) {
        const double x = uniform(-1, 1);
        const double y = uniform(-1, 1);
        const double square = x * x + y * y;
        if (square < 1)
            return mean + sigma * x * std::sqrt(-2 * std::log(square) / square);
    }
}

double Random::gamma(double mean, double sigma)
{
    if (sigma <= 0)
        return mean;
    // Marsaglia and Tsang's method needs a shape of at least 1; a smaller one is scaled down from it.
    const double shape = mean * mean / (sigma * sigma);
    const double scale = mean / shape * (shape < 1 ? std::pow(uniform(), 1 / shape) : 1);
    const double offset = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    const double slope = 1 / std::sqrt(9 * offset);
    for (;;) {
        const double x = normal();
        const double root = 1 + slope * x;
        if (root <= 0)
            continue;
        const double cube = root * root * root;
        const double chance = uniform();
        if (chance < 1 - 0.0331 * x * x * x * x ||
            std::log(chance) < x * x / 2 + offset * (1 - cube + std::log(cube)))
            return offset * cube * scale;
    }
}

double Random::erlang(int order, double mean)
{
    double logarithm = 0;
    double product = 1;
    for (int phase = 0; phase < order; ++phase) {
        product *= uniform();
        if (product < 1e-200) {
            logarithm += std::log(product);
            product = 1;
        }
    }
    return -(logarithm + std::log(product)) * mean / order;
}

int Random::pick(std::span<const double> weights)
{
    double left = uniform() * std::accumulate(weights.begin(), weights.end(), 0.0);
    int chosen = 0;
    for (int index = 0; index < std::ssize(weights) && left > 0; ++index) {
        if (weights[index] > 0)
            chosen = index;
        left -= weights[index];
    }
    return chosen;
}

} // namespace hirka
