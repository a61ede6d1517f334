#include "model/plan/plan_start.h"

#include "model/base/units.h"
#include "model/station/own_station.h"
#include "model/station/standing.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

/// No train waits for the hump so long; a file that has such is the record of other days.
constexpr std::int64_t kLongestWaitS = kSecondsPerDay;

/// Bare times are put on the day that brings the first nearest to now, as a night shift passes midnight.
std::int64_t dayShiftS(const RecordedTraffic& traffic, std::int64_t nowClockS)
{
    if (!traffic.layout.undated || traffic.trains.empty())
        return 0;
    const double days = static_cast<double>(nowClockS - traffic.trains.front().clockS) / kSecondsPerDay;
    return std::llround(days) * kSecondsPerDay;
}

std::vector<RecordedTrain> trainsOfPlan(const RecordedTraffic& traffic, std::int64_t nowClockS, double hours,
                                        std::vector<Fault>& warnings)
{
    const std::int64_t shiftS = dayShiftS(traffic, nowClockS);
    std::vector<RecordedTrain> trains;
    int earlier = 0;
    int later = 0;
    for (const RecordedTrain& train : traffic.trains) {
        const std::int64_t inS = train.clockS + shiftS - nowClockS;
        if (inS < -kLongestWaitS)
            ++earlier;
        else if (static_cast<double>(inS) >= hours * kSecondsPerHour)
            ++later;
        else
            trains.emplace_back(train).clockS += shiftS;
    }
    if (earlier > 0)
        warnings.push_back(
            {Text::tr("Trains that came more than a day before the start are left out: %1.").arg(earlier)});
    if (later > 0)
        warnings.push_back({Text::tr("Trains that come after the plan's end are left out: %1.").arg(later)});
    if (trains.empty() && !traffic.trains.empty())
        throw InputError(Text::tr("No train of the file is in, or comes within the plan."),
                         Text::tr("Check the start: the trains arrive from %1 to %2.")
                             .arg(isoClock(traffic.trains.front().clockS + shiftS))
                             .arg(isoClock(traffic.trains.back().clockS + shiftS)));
    if (std::ssize(trains) > kMaxPlanTrains)
        throw InputError(Text::tr("A plan takes at most %1 trains, and this one has %2.")
                             .arg(kMaxPlanTrains)
                             .arg(trains.size()),
                         Text::tr("List only the trains that are not yet broken up, or plan fewer hours."));
    return trains;
}

void warnOfDoubts(const std::vector<RecordedTrain>& trains, const Scenario& scenario,
                  std::vector<Fault>& warnings)
{
    const auto in = std::ranges::count_if(scenario.traffic.arrivals,
                                          [](const Arrival& arrival) { return arrival.earlierS > 0; });
    if (in > scenario.work.arrivalTracks)
        warnings.push_back(
            {Text::tr("%1 trains are taken as waiting at the start, but there are %2 arrival tracks.")
                 .arg(in)
                 .arg(scenario.work.arrivalTracks),
             Text::tr("List only the trains that are not yet broken up.")});
    if (const auto unlisted = std::ranges::count_if(
            trains, [](const RecordedTrain& train) { return train.train.wagons.empty(); }))
        warnings.push_back(
            {Text::tr("The file lists no wagons for %n train(s). They are drawn at random, so the "
                      "speeds and departures are only a guess.",
                      nullptr, static_cast<int>(unlisted))});
}

/// Pins and the printed plan tell trains apart by name.
void makeNamesDistinct(std::vector<RecordedTrain>& trains)
{
    std::map<std::string, int> seen;
    for (RecordedTrain& recorded : trains) {
        if (const int count = ++seen[recorded.train.name]; count > 1)
            recorded.train.name += " (" + std::to_string(count) + ")";
    }
}

void requireWagonsInOnePlace(const StandingTable& standing, const std::vector<RecordedTrain>& trains,
                             const Yard& yard)
{
    std::map<std::uint32_t, const std::string*> trainOf;
    for (const RecordedTrain& recorded : trains) {
        for (const Wagon& wagon : recorded.train.wagons)
            trainOf[wagon.number] = &recorded.train.name;
    }
    Faults faults;
    for (const ListedTrack& listed : standing.tracks) {
        for (std::size_t index = 0; index < listed.standing.wagons.size(); ++index) {
            const std::uint32_t number = listed.standing.wagons[index].number;
            if (const auto train = trainOf.find(number); number != 0 && train != trainOf.end())
                faults.add(
                    {.cause = Text::tr("Wagon %1 stands on track %2, and is also in train %3.")
                                  .arg(std::to_string(number))
                                  .arg(yard.trackName(listed.standing.track))
                                  .arg(*train->second),
                     .remedy = Text::tr("If that train is broken up, take it out of the traffic file."),
                     .line = index < listed.wagonLines.size() ? listed.wagonLines[index] : listed.line,
                     .file = standing.file});
        }
    }
    throwIfFaulty({.faults = faults.list()});
}

} // namespace

Scenario stationAsStanding(const Scenario& station, const StandingTable& standing, std::int64_t clockS)
{
    Scenario scenario = withStanding(stationOf(station), standing.untimed());
    scenario.startClockS = clockS;
    return scenario;
}

void nameUnplannedTracks(Scenario& scenario, const RecordedTraffic& traffic)
{
    for (const UnplannedDestination& destination : traffic.unplanned)
        giveTrack(scenario, destination.name, destination.track);
}

PlanStart startPlan(const Scenario& station, const StandingTable& standing, const RecordedTraffic& traffic,
                    std::int64_t nowClockS, double hours)
{
    throwIfFaulty({.faults = standing.faults});
    throwIfFaulty(traffic);
    Faults faults;
    faults.requireRange("hours", hours, 0.1, kMaxPlanHours);
    faults.throwIfAny();
    PlanStart start;
    std::vector<RecordedTrain> trains = trainsOfPlan(traffic, nowClockS, hours, start.warnings);
    makeNamesDistinct(trains);
    requireWagonsInOnePlace(standing, trains, station.equipment.yard);

    Scenario& scenario = start.scenario;
    scenario = withRecordedTraffic(stationAsStanding(station, standing, nowClockS), trains);
    nameUnplannedTracks(scenario, traffic);
    scenario.standing = standing.at(nowClockS, start.warnings);
    for (Arrival& arrival : scenario.traffic.arrivals) {
        const double atS = arrival.atS + static_cast<double>(scenario.startClockS - nowClockS);
        arrival.atS = std::max(0.0, atS);
        arrival.earlierS = std::max(0.0, -atS);
    }
    scenario.startClockS = nowClockS;
    scenario.hours = hours;
    scenario.traffic.announceMin = hours * kSecondsPerHour / kSecondsPerMinute;
    scenario.description.clear();
    faults.add(scenario.faults());
    faults.throwIfAny();
    warnOfDoubts(trains, scenario, start.warnings);
    return start;
}

} // namespace hirka
