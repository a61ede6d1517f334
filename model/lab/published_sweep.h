#pragma once

#include <array>
#include <optional>

/// Tables 5.2 to 5.4 of the thesis. Each figure rests on 20 trains.
namespace hirka {

constexpr int kPublishedSweepTrains = 20;

struct PublishedFlow {
    double meanSpeedMps = 0;
    double meanWaitMin = 0;
    double meanIntervalS = 0;
    int shortIntervals = 0; ///< under 3 s
    double meanCouplingMps = 0;
    double meanGapM = 0;
    std::array<int, 3> trainsBySpeed{}; ///< at 1.2, 1.4 and 1.7 m/s
};

/// Under the thesis's threshold rule, or else at a constant speed; nothing where it prints no figures.
std::optional<PublishedFlow> publishedFlow(int erlangK, double trainsPerHour,
                                           std::optional<double> constantSpeedMps = {});

} // namespace hirka
