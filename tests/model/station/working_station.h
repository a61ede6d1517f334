#pragma once

#include "model/advice/policy.h"
#include "model/files/built_in.h"
#include "model/station/shift.h"

namespace hirka::test {

inline Scenario workingDays(double trainsPerHour, double hours, std::uint64_t seed = 1)
{
    Scenario scenario = builtInScenario("working-yard");
    scenario.traffic.trainsPerHour = trainsPerHour;
    scenario.hours = hours;
    scenario.seed = seed;
    return scenario;
}

inline int& humpLocomotives(Scenario& scenario)
{
    return scenario.work.performers[static_cast<int>(Performer::HumpLocomotive)];
}

/// Groups of loaded gondolas, each as its track and its wagons.
inline Arrival arrivalOf(double atMin, std::initializer_list<std::pair<int, int>> groups)
{
    std::vector<Wagon> wagons;
    for (const auto& [track, count] : groups)
        wagons.insert(wagons.end(), count, Wagon{.grossT = 60, .track = track});
    return {60 * atMin, makeTrain("", std::move(wagons))};
}

/// Only these trains, into an empty park, with staff to spare and every σ of the work at 0.
inline Scenario listedDay(std::vector<Arrival> arrivals, double hours = 6)
{
    Scenario scenario = workingDays(0, hours);
    scenario.traffic.arrivals = std::move(arrivals);
    scenario.initialFill = 0;
    scenario.work.performers = {6, 12, 6, 6, 6, 1};
    scenario.formation.breaksHPerDay = 0;
    for (WorkDuration& duration : scenario.work.durations)
        duration.sigmaMin = 0;
    return scenario;
}

inline Shift playedOut(Shift shift, const Policy& policy = Policy::constant(1.2))
{
    play(shift, *makeAutopilot(policy));
    return shift;
}

/// To the question about the park after that train, giving no order on the way.
inline Shift afterBreakupOf(int ordinal, Scenario scenario)
{
    Shift shift(std::move(scenario), Detail::Log);
    while (const auto request = shift.advance()) {
        if (request == Request{Request::Kind::Park, ordinal})
            break;
        shift.apply(request->kind == Request::Kind::Release ? Decision::releaseAt({1.2}) : Decision::goOn());
    }
    return shift;
}

/// Gives any order at any time, whether or not it makes sense. `audit` sees the shift before each step.
template <typename Audit>
void playAtRandom(Shift& shift, std::uint64_t seed, Audit audit)
{
    Random random(seed, Purpose::Sample);
    const int tracks = static_cast<int>(shift.park().tracks.size());
    while (!shift.finished()) {
        const std::optional<Request> request = shift.advanceUntil(shift.timeS() + random.uniform(0, 600));
        audit(shift);
        const bool asked = request && request->kind == Request::Kind::Park;
        if (request && !asked && random.uniform() < 0.8) {
            shift.apply(Decision::releaseAt({random.uniform(0.8, 2.7)}));
            continue;
        }
        const int track = 1 + random.below(tracks);
        const std::array orders{Decision::settle(track),
                                Decision::remove(track),
                                Decision::pullDown(track),
                                Decision::lend(track, 1 + random.below(tracks)),
                                Decision::lend(track, 1 + random.below(tracks)),
                                Decision::chooseTrain(1 + random.below(6)),
                                Decision::callReserve(),
                                Decision::releaseReserve()};
        const Decision& order = orders[random.below(static_cast<int>(orders.size()))];
        if (!shift.finished() && !shift.refusal(order))
            shift.apply(asked ? order : order.at(shift.timeS()));
        if (asked && random.uniform() < 0.5)
            shift.apply(Decision::goOn());
    }
}

} // namespace hirka::test
