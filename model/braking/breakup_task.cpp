#include "model/braking/breakup_task.h"

namespace hirka {
namespace {

Train firstTrainOf(const Scenario& scenario)
{
    const std::vector<Arrival>& arrivals = scenario.traffic.arrivals;
    if (!arrivals.empty() && !arrivals.front().train.wagons.empty())
        return arrivals.front().train;
    return generateTrain(scenario.traffic, scenario.equipment.stock, scenario.equipment.yard.trackCount(),
                         scenario.seed, 0);
}

} // namespace

BreakupResult BreakupTask::runWith(RetarderControl control) const
{
    BreakupOptions other = options;
    other.control = std::move(control);
    other.record = false;
    return breakUp(equipment, train, park, other);
}

const Route& BreakupTask::routeOf(int cut) const
{
    return equipment.yard.route(options.release.hump, train.cuts[cut].track);
}

int BreakupTask::retarderCount(int cut, int position) const
{
    return static_cast<int>(routeOf(cut).brakingPositions()[position].retarders.size());
}

BreakupTask breakupTask(const Scenario& scenario, Train train, Release release)
{
    const Equipment& equipment = scenario.equipment;
    Faults faults;
    faults.add(trainFaults(train, equipment.yard.trackCount()));
    faults.throwIfAny();
    SortingPark park = parkForAimPoints(train, equipment.yard, equipment.stock);
    return {.equipment = equipment,
            .train = withLongestCut(std::move(train), equipment.safety.longestCutWagons),
            .park = std::move(park),
            .options = {.release = std::move(release),
                        .weather = scenario.weather,
                        .seed = scenario.seed,
                        .prices = aimPrices(scenario.rates)}};
}

BreakupTask deskTask(const Scenario& scenario)
{
    const Lesson lesson = scenario.lesson.value_or(Lesson{});
    BreakupTask task = breakupTask(scenario, firstTrainOf(scenario), {.speedMps = lesson.deskSpeedMps});
    for (int position = 0; position < kBrakingPositions; ++position) {
        if (lesson.manualPositions[position])
            task.options.control.modes[position] = ControlMode::Manual;
    }
    for (const Disturbance& disturbance : scenario.disturbances) {
        if (disturbance.atMin > 0)
            continue;
        if (disturbance.kind == Disturbance::Kind::Weather)
            task.options.weather = disturbance.weather;
        else if (const std::optional<RetarderOutage> outage = disturbance.outage())
            task.options.control.outages.push_back(*outage);
        else if (disturbance.kind == Disturbance::Kind::TrackOut)
            task.park.track(disturbance.track).outOfUse = true;
    }
    return task;
}

Train firstCuts(Train train, int cuts)
{
    if (cuts < static_cast<int>(train.cuts.size())) {
        train.wagons.resize(train.cuts[cuts].firstWagon);
        train.cuts.resize(cuts);
    }
    return train;
}

} // namespace hirka
