#pragma once

#include "model/files/traffic_file.h"

namespace hirka {

/// Pearson's test of the intervals against the fitted Erlang distribution.
struct GoodnessOfFit {
    double chiSquare = 0;
    int degreesOfFreedom = 0;
    double pValue = 0;

    /// At the 5 % level.
    [[nodiscard]] bool fits() const { return pValue >= 0.05; }
};

/// The intervals between arrivals, and the Erlang distribution with their mean and spread.
struct IntervalFit {
    double meanMin = 0;
    double variation = 0; ///< σ over the mean
    int erlangK = 1;      ///< the whole number nearest to 1 / variation²
    double binMin = 0;    ///< the bins start at 0; the last one also holds all longer intervals
    std::vector<int> observed{};
    std::vector<double> expected{};
    std::optional<GoodnessOfFit> test{}; ///< none with too few intervals
};

/// What the test says, in a sentence.
Text verdict(const std::optional<IntervalFit>& fit);

struct FlowStatistics {
    int trains = 0;
    int wagons = 0;
    double massT = 0;
    int noHumpWagons = 0;
    int recordedSpeeds = 0;
    std::optional<IntervalFit> intervals{}; ///< none unless trains came at different times
    std::vector<int> trainsByWagons{};      ///< [n] trains had n wagons
    std::vector<int> cutsByWagons{};
    std::optional<double> meanTrainWagons{};
    std::optional<double> meanCutWagons{};
};

/// Here and below, `trains` are in order of arrival.
FlowStatistics flowStatistics(std::span<const RecordedTrain> trains);
/// Those that arrive from `fromClockS` to `toClockS`, both included.
std::span<const RecordedTrain> trainsBetween(std::span<const RecordedTrain> trains, std::int64_t fromClockS,
                                             std::int64_t toClockS);
/// The scenario with generated traffic of the same rate and evenness and, as far as the trains tell
/// them, the same lengths, cuts, types, loads and shares. Its first train arrives at once.
Scenario withTrafficLike(Scenario scenario, std::span<const RecordedTrain> trains);

} // namespace hirka
