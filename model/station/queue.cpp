#include "model/station/queue.h"

#include "model/base/units.h"
#include "model/station/arrival_park.h"
#include "model/station/traffic.h"

namespace hirka {

QueueResult simulateQueue(const QueueTask& task)
{
    const double load = task.trainsPerHour * task.serviceMin * kSecondsPerMinute / kSecondsPerHour;
    Faults faults;
    faults.requireRange("rate", task.trainsPerHour, 0.001, 1000);
    faults.requireRange("erlang", task.erlangK, 1, kMaxErlangK);
    faults.requireRange("service-min", task.serviceMin, 0.001, 10000);
    // An overloaded queue keeps its trains in memory.
    faults.requireRange("trains", task.trains, 1, load < 1 ? 2e9 : 5e6);
    faults.throwIfAny();

    const Traffic traffic{.trainsPerHour = task.trainsPerHour, .erlangK = task.erlangK};
    ArrivalPark park = ArrivalPark::singleServer();
    Entrant last{.ordinal = -1};
    double totalS = 0;
    double longestS = 0;
    int waited = 0;
    runArrivalPark(
        park,
        [&] {
            ++last.ordinal;
            last.arrivalS +=
                last.ordinal < task.trains ? generatedIntervalS(traffic, task.seed, last.ordinal) : kNever;
            return last;
        },
        [&](const ParkedTrain& train) {
            const double waitS = train.waitS(park.nowS());
            totalS += waitS;
            longestS = std::max(longestS, waitS);
            waited += waitS > 0 ? 1 : 0;
            return HumpTime{.breakupS = task.serviceMin * kSecondsPerMinute};
        });

    QueueResult result{.load = load,
                       .meanWaitMin = totalS / task.trains / kSecondsPerMinute,
                       .longestWaitMin = longestS / kSecondsPerMinute,
                       .waitingShare = static_cast<double>(waited) / task.trains};
    if (task.erlangK == 1 && load < 1)
        result.formulaWaitMin = load * task.serviceMin / (2 * (1 - load));
    return result;
}

} // namespace hirka
