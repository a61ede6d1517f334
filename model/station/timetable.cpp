#include "model/station/timetable.h"

#include "model/base/units.h"
#include "model/hump/park_work.h"
#include "model/station/arrival_park.h"
#include "model/station/valuation.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

/// What the consists, the arrivals and the park at the start are drawn from.
std::uint64_t trafficSeed(const Scenario& scenario)
{
    const bool kept = scenario.lesson && scenario.lesson->sameTrains && scenario.lesson->varied;
    return kept ? scenario.seed / (kLastVariant + 1) : scenario.seed;
}

std::shared_ptr<const Scenario> knownStation(Scenario scenario)
{
    scenario.seed = 0;
    scenario.traffic.trainsPerHour = meanTrainsPerHour(scenario.traffic);
    scenario.traffic.arrivals = std::vector<Arrival>();
    scenario.disturbances.clear();
    return std::make_shared<const Scenario>(std::move(scenario));
}

void fillTrack(SortingTrack& track, const Scenario& scenario, const PlannedDestination& destination)
{
    Random random(trafficSeed(scenario), Purpose::InitialPark, track.number);
    const double spread = std::min(scenario.initialFill, 1 - scenario.initialFill);
    long left =
        std::lround((scenario.initialFill + spread * random.uniform(-1, 1)) * destination.trainWagons);
    if (scenario.warmPark)
        left = track.number == destination.tracks.front() ? random.below(destination.trainWagons) : 0;
    double frontM = track.lengthM;
    for (; left > 0; --left) {
        Wagon wagon = generateWagon(scenario.traffic.consists, scenario.equipment.stock, random);
        wagon.track = track.number;
        const double lengthM = scenario.equipment.stock.lengthM(wagon);
        if (lengthM > frontM)
            break;
        track.wagons.push_back({wagon, frontM, lengthM});
        frontM -= lengthM;
    }
}

/// The wagons stand coupled at the far end.
SortingPark parkAsStanding(const Scenario& scenario)
{
    SortingPark park(scenario.equipment.yard);
    for (const StandingTrack& standing : scenario.standing) {
        SortingTrack& track = park.track(standing.track);
        double frontM = track.lengthM;
        for (Wagon wagon : standing.wagons) {
            wagon.track = track.number;
            track.wagons.push_back({wagon, frontM, scenario.equipment.stock.lengthM(wagon)});
            frontM -= track.wagons.back().lengthM;
        }
        refence(track, scenario.equipment.shunting);
    }
    return park;
}

} // namespace

Timetable::Timetable(Scenario scenario) : m_scenario(std::move(scenario))
{
    if (std::vector<Fault> faults = m_scenario.faults(); !faults.empty())
        throw InputError(std::move(faults));
    m_station = knownStation(m_scenario);
    m_plan = TrackPlan(m_scenario);

    const Traffic& traffic = m_scenario.traffic;
    for (int index = 0; index < std::ssize(traffic.arrivals); ++index)
        m_slots.push_back({traffic.arrivals[index].atS - traffic.arrivals[index].earlierS, index});
    if (m_scenario.hours > 0) {
        const double untilS = m_scenario.hours * kSecondsPerHour + traffic.announceMin * kSecondsPerMinute;
        for (const double atS : generatedArrivalsS(traffic, trafficSeed(m_scenario), untilS))
            m_slots.push_back({atS});
    }
    for (int index = 0; index < std::ssize(m_scenario.disturbances); ++index)
        addDisturbance(index);
    const auto earlier = [](const auto& one, const auto& other) { return one.atS < other.atS; };
    std::stable_sort(m_slots.begin(), m_slots.end(), earlier);
    std::stable_sort(m_changes.begin(), m_changes.end(), earlier);
}

void Timetable::addDisturbance(int index)
{
    const Disturbance& disturbance = m_scenario.disturbances[index];
    const double atS = disturbance.atMin * kSecondsPerMinute;
    const double durationS = disturbance.durationMin * kSecondsPerMinute;
    m_changes.push_back({atS, index, true});
    if (disturbance.kind == Disturbance::Kind::BunchedArrivals) {
        for (int train = 0; train < disturbance.trains; ++train)
            m_slots.push_back({atS + durationS * train / disturbance.trains});
    } else if (durationS > 0) {
        m_changes.push_back({atS + durationS, index, false});
    }
}

double Timetable::arrivalS(int ordinal) const
{
    return ordinal < trainCount() ? m_slots[ordinal].atS : kNever;
}

Train Timetable::train(int ordinal) const
{
    const int recorded = m_slots[ordinal].recorded;
    Train train = recorded >= 0 ? m_scenario.traffic.arrivals[recorded].train : Train{};
    if (train.wagons.empty()) {
        const std::string name = train.name;
        train = m_plan.joined(generateTrain(m_scenario.traffic, m_scenario.equipment.stock,
                                            m_scenario.equipment.yard.trackCount(), trafficSeed(m_scenario),
                                            ordinal));
        if (!name.empty())
            train.name = name;
    }
    if (train.name.empty())
        train.name = std::to_string(ordinal + 1);
    return withLongestCut(std::move(train), m_scenario.equipment.safety.longestCutWagons);
}

bool Timetable::hasRecordedConsist(int ordinal) const
{
    const int recorded = m_slots[ordinal].recorded;
    return recorded >= 0 && !m_scenario.traffic.arrivals[recorded].train.wagons.empty();
}

const BreakupNorm& Timetable::norm() const
{
    std::call_once(m_norm->measured, [this] { m_norm->norm = measureBreakupNorm(m_scenario); });
    return m_norm->norm;
}

Timetable::Conditions Timetable::conditionsAfter(std::size_t changeCount) const
{
    std::vector<int> active;
    for (const Change& change : std::span(m_changes).first(changeCount)) {
        if (change.begins)
            active.push_back(change.disturbance);
        else
            std::erase(active, change.disturbance);
    }
    Conditions conditions{.weather = m_scenario.weather};
    for (const int index : active) {
        const Disturbance& disturbance = m_scenario.disturbances[index];
        if (disturbance.kind == Disturbance::Kind::Weather)
            conditions.weather = disturbance.weather;
        else if (const std::optional<RetarderOutage> outage = disturbance.outage())
            conditions.outages.push_back(*outage);
        else if (disturbance.kind == Disturbance::Kind::TrackOut)
            conditions.closedTracks.push_back(disturbance.track);
    }
    return conditions;
}

Text describe(const Disturbance& disturbance, bool begins)
{
    switch (disturbance.kind) {
    case Disturbance::Kind::Weather:
        if (!begins)
            return Text::tr("The weather is back to what it was.");
        return Text::tr("The weather has changed: %1 °C, wind %2 m/s at %3°.")
            .arg(disturbance.weather.temperatureC)
            .arg(disturbance.weather.windMps)
            .arg(disturbance.weather.windAngleDeg);
    case Disturbance::Kind::RetarderOut:
    case Disturbance::Kind::RetarderWorn:
        if (begins)
            return describe(disturbance.outage().value_or(disturbance.retarder));
        return (disturbance.kind == Disturbance::Kind::RetarderOut
                    ? Text::tr("Braking position %1 on the way to track %2 is back in use.")
                    : Text::tr("Braking position %1 on the way to track %2 has its full force again."))
            .arg(disturbance.retarder.position + 1)
            .arg(disturbance.retarder.track);
    case Disturbance::Kind::TrackOut:
        return (begins ? Text::tr("Track %1 is out of use.") : Text::tr("Track %1 is back in use."))
            .arg(disturbance.track);
    case Disturbance::Kind::BunchedArrivals:
        return Text::tr("Arrivals bunch up: %n extra train(s).", nullptr, disturbance.trains);
    }
    return {};
}

SortingPark initialPark(const Scenario& scenario)
{
    if (!scenario.standing.empty())
        return parkAsStanding(scenario);
    const Equipment& equipment = scenario.equipment;
    const auto& arrivals = scenario.traffic.arrivals;
    const auto first =
        std::min_element(arrivals.begin(), arrivals.end(),
                         [](const Arrival& one, const Arrival& other) { return one.atS < other.atS; });
    const Train none;
    const Train& train = first == arrivals.end() ? none : first->train;
    const TrackPlan plan(scenario);
    SortingPark park = parkForAimPoints(train, equipment.yard, equipment.stock);
    for (SortingTrack& track : park.tracks) {
        const auto aimed = [&track](const TrainCut& cut) { return cut.track == track.number && cut.aimM; };
        if (std::none_of(train.cuts.begin(), train.cuts.end(), aimed))
            fillTrack(track, scenario, plan.on(track.number));
    }
    return park;
}

} // namespace hirka
