#include "model/station/observation.h"

#include "model/base/units.h"

#include <algorithm>

namespace hirka {

double remainingWorkS(const std::array<ObservedOperation, kOperations>& operations, const WorkNetwork& work,
                      double nowS)
{
    std::array<double, kOperationsToReady> endS{};
    for (int operation = 0; operation < kOperationsToReady; ++operation) {
        const ObservedOperation& seen = operations[operation];
        if (seen.done)
            continue;
        for (int before = 0; before < operation; ++before)
            if ((operationPredecessors(operation) >> static_cast<unsigned>(before) & 1U) != 0)
                endS[operation] = std::max(endS[operation], endS[before]);
        const double meanS = work.durations[operation].meanMin * kSecondsPerMinute;
        endS[operation] += std::max(0.0, meanS - (nowS - seen.startedS.value_or(nowS)));
    }
    return *std::max_element(endS.begin(), endS.end());
}

double readyInS(const ObservedTrain& train, const Observation& observation)
{
    return std::max(0.0, train.arrivalS - observation.timeS) +
           remainingWorkS(train.operations, observation.station->work, observation.timeS);
}

const ObservedTrain* Observation::find(int ordinal) const
{
    for (const ObservedTrain& train : trains)
        if (train.ordinal == ordinal)
            return &train;
    return nullptr;
}

} // namespace hirka
