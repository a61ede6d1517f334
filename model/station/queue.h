#pragma once

#include <cstdint>
#include <optional>

namespace hirka {

/// Erlang arrivals at one server with a fixed service time.
struct QueueTask {
    double trainsPerHour = 1.3;
    int erlangK = 2;
    double serviceMin = 20;
    int trains = 1000000;
    std::uint64_t seed = 1;
};

struct QueueResult {
    double load = 0; ///< from 1 up, the queue grows without end
    double meanWaitMin = 0;
    double longestWaitMin = 0;
    double waitingShare = 0; ///< of the trains that wait at all
    /// By Pollaczek and Khinchine; it holds for K = 1 and a load under 1.
    std::optional<double> formulaWaitMin{};
};

/// Runs the arrival park's own engine with the breakup as its only operation. Throws InputError.
QueueResult simulateQueue(const QueueTask& task);

} // namespace hirka
