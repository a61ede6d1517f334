#pragma once

#include "model/rolling/roll.h"

namespace hirka {

/// The run of `cut` for each w0 in turn, many at once in the processor's vector lanes.
std::vector<float> runsForResistances(const Route& route, const Cut& cut, const Weather& weather,
                                      double releaseMps, std::span<const float> w0s);

/// The w0 of a cut in sample number `sample`: each wagon's own, or else drawn by its weight.
double sampleW0(std::span<const Wagon> wagons, const Stock& stock, std::uint64_t seed, std::int64_t sample);

struct Sampling {
    std::int64_t samples = 10000;
    std::uint64_t seed = 1;
    int threads = 0; ///< 0 = all cores; the result is the same for any number
};

struct RollStatistics {
    double meanRunM = 0;
    double sigmaRunM = 0;
    double leastRunM = 0;
    double reachProbability = 0; ///< of the design point
};

RollStatistics rollSamples(const Route& route, std::span<const Wagon> wagons, const Stock& stock,
                           const Weather& weather, double releaseMps, const Sampling& sampling);

} // namespace hirka
