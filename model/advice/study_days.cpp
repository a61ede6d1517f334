#include "model/advice/study_days.h"

#include "model/base/units.h"
#include "model/station/outlook.h"
#include "model/station/shift.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr double kShortIntervalS = 3;
constexpr double kStudyDayS = 24 * kSecondsPerHour;

bool hasOnlyRecordedTrains(const Scenario& scenario)
{
    return !scenario.traffic.arrivals.empty() && (scenario.traffic.trainsPerHour == 0 || scenario.hours == 0);
}

/// The trains of each day, by its number from the first arrival.
std::map<int, std::vector<const Arrival*>> arrivalsByDay(const std::vector<Arrival>& arrivals)
{
    std::map<int, std::vector<const Arrival*>> days;
    if (arrivals.empty())
        return days;
    const auto [first, last] = std::ranges::minmax_element(arrivals, {}, &Arrival::atS);
    const int lastDay = std::max(0, static_cast<int>(std::lround((last->atS - first->atS) / kStudyDayS)) - 1);
    for (const Arrival& arrival : arrivals)
        days[std::min(lastDay, static_cast<int>((arrival.atS - first->atS) / kStudyDayS))].push_back(
            &arrival);
    return days;
}

int wholeRounds(int wanted, int recordedDays)
{
    return recordedDays == 0 || wanted <= recordedDays
               ? wanted
               : (wanted + recordedDays - 1) / recordedDays * recordedDays;
}

void takeRecordedDay(Scenario& day, const Scenario& station, int index)
{
    const std::vector<Arrival>& arrivals = station.traffic.arrivals;
    const auto days = arrivalsByDay(arrivals);
    const auto& [number, trains] = *std::next(days.begin(), index % std::ssize(days));
    const double fromS = arrivals.front().atS + number * kStudyDayS;
    day.startClockS += std::llround(fromS);
    for (const Arrival* const arrival : trains)
        day.traffic.arrivals.push_back({.atS = arrival->atS - fromS, .train = arrival->train});
    // The last train must still come in.
    day.hours = std::max(station.hours, (day.traffic.arrivals.back().atS + 1) / kSecondsPerHour);
}

void drawDayFromRecord(Scenario& day, const Scenario& station)
{
    const std::vector<Arrival>& arrivals = station.traffic.arrivals;
    Random random(day.seed, Purpose::Study);
    for (const double atS : generatedArrivalsS(day.traffic, day.seed, kStudyDayS))
        day.traffic.arrivals.push_back(
            {.atS = atS, .train = arrivals[random.below(static_cast<int>(arrivals.size()))].train});
}

/// Sums over the trains of one or more days.
struct DayTally {
    Cost cost{};
    std::map<double, int> trainsAtSpeed{};
    double meanWaitMin = 0;   ///< of one day
    double avoidableCost = 0; ///< of one day
    double trains = 0;
    double lowHumpTrains = 0;
    double intervals = 0;
    double intervalsS = 0;
    double shortIntervals = 0;
    double couplings = 0;
    double couplingsMps = 0;
    double gaps = 0;
    double gapsM = 0;
    double misroutes = 0;
    double overspeedCouplings = 0;
    double violations = 0;

    void add(const ShiftBreakup& breakup)
    {
        const BreakupTotals& totals = breakup.result.totals;
        ++trainsAtSpeed[breakup.options.release.speedMps];
        ++trains;
        lowHumpTrains += breakup.options.release.hump == Hump::Low ? 1 : 0;
        for (const SwitchInterval& interval : breakup.result.intervals)
            shortIntervals += interval.seconds < kShortIntervalS ? 1 : 0;
        intervals += totals.intervals;
        intervalsS += totals.intervals * totals.meanIntervalS;
        couplings += totals.couplings;
        couplingsMps += totals.couplings * totals.meanCouplingMps;
        gaps += totals.gaps;
        gapsM += totals.gapLengthM;
        misroutes += totals.misroutes;
        overspeedCouplings += totals.overspeedCouplings;
        violations += totals.violations;
    }
};

DayTally playDay(Scenario day, Dispatcher& dispatcher, Progress& progress)
{
    DayTally tally;
    Shift shift(std::move(day));
    while (const auto request = shift.advance()) {
        progress.step(0);
        shift.apply(dispatcher.decide(shift.observe(), *request));
        if (request->kind == Request::Kind::Release)
            tally.add(*shift.breakup());
    }
    const ShiftSummary summary = shift.summary();
    tally.cost = summary.cost;
    // Without this, a day would be cheap for leaving its removals to the next.
    int gainedWagons = shift.park().wagonCount() - summary.wagonsAtStart;
    for (const SortingTrack& track : shift.park().tracks)
        gainedWagons -= track.leaving;
    if (!shift.scenario().accounts.wholeStay)
        tally.cost[CostItem::Removal] += gainedWagons * removalCostPerWagon(shift.scenario());
    tally.avoidableCost = summary.avoidableCost;
    tally.meanWaitMin = summary.meanWaitMin;
    return tally;
}

PolicyResult summariseDays(const Policy& policy, std::span<const DayTally> days)
{
    const auto sum = [days](double DayTally::*member) {
        double total = 0;
        for (const DayTally& day : days)
            total += day.*member;
        return total;
    };
    const auto ratio = [&sum](double DayTally::*part, double DayTally::*whole) {
        return sum(part) / std::max(1.0, sum(whole));
    };
    const auto count = static_cast<double>(days.size());
    const double trains = sum(&DayTally::trains);
    PolicyResult result{.policy = policy,
                        .trainsPerDay = trains / count,
                        .lowHumpShare = ratio(&DayTally::lowHumpTrains, &DayTally::trains),
                        .meanIntervalS = ratio(&DayTally::intervalsS, &DayTally::intervals),
                        .shortIntervalsPerTrain = ratio(&DayTally::shortIntervals, &DayTally::trains),
                        .meanCouplingMps = ratio(&DayTally::couplingsMps, &DayTally::couplings),
                        .gapMPerTrain = ratio(&DayTally::gapsM, &DayTally::trains),
                        .meanGapM = ratio(&DayTally::gapsM, &DayTally::gaps),
                        .misroutesPerDay = sum(&DayTally::misroutes) / count,
                        .overspeedCouplingsPerDay = sum(&DayTally::overspeedCouplings) / count,
                        .violationsPerDay = sum(&DayTally::violations) / count};
    RunningMean waitMin;
    std::map<double, int> trainsAtSpeed;
    for (const DayTally& day : days) {
        result.dayCosts.push_back(day.cost.total());
        result.itemsPerDay += day.cost;
        waitMin.add(day.meanWaitMin);
        result.dayAvoidableCosts.push_back(day.avoidableCost);
        for (const auto& [speedMps, used] : day.trainsAtSpeed)
            trainsAtSpeed[speedMps] += used;
    }
    for (double& item : result.itemsPerDay.items)
        item /= count;
    for (const auto& [speedMps, used] : trainsAtSpeed) {
        result.speeds.push_back({speedMps, used / trains});
        result.meanSpeedMps += speedMps * used / trains;
    }
    result.costPerDay = estimateOf(result.dayCosts);
    result.avoidableCostPerDay = estimateOf(result.dayAvoidableCosts);
    result.meanWaitMin = waitMin.estimate();
    return result;
}

} // namespace

int recordedDayCount(const Scenario& scenario)
{
    return hasOnlyRecordedTrains(scenario) ? static_cast<int>(arrivalsByDay(scenario.traffic.arrivals).size())
                                           : 0;
}

int playedDayCount(const Scenario& scenario, int wanted)
{
    return wholeRounds(wanted, recordedDayCount(scenario));
}

Scenario studyStation(Scenario scenario)
{
    Traffic& traffic = scenario.traffic;
    if (const int days = recordedDayCount(scenario); days > 0) {
        std::ranges::stable_sort(traffic.arrivals, {}, &Arrival::atS);
        traffic.trainsPerHour =
            std::min(kMaxTrainsPerHour, static_cast<double>(traffic.arrivals.size()) / (24 * days));
    } else {
        traffic.arrivals.clear();
    }
    scenario.disturbances.clear();
    scenario.lesson.reset();
    scenario.hours = 24;
    Faults faults;
    faults.add(scenario.faults());
    if (scenario.traffic.trainsPerHour == 0)
        faults.add({.cause = Text::tr("No trains arrive, so there is nothing to study."),
                    .remedy = Text::tr("Give an arrival rate above 0."),
                    .key = "traffic.trains_per_hour"});
    faults.throwIfAny();
    return scenario;
}

void checkSettings(const StudySettings& settings)
{
    for (const int days : {settings.searchDays, settings.testDays})
        if (days < 2 || days > kMaxStudyDays)
            throw InputError(Text::tr("The number of days in a study cannot be %1.").arg(days),
                             Text::tr("Give a value from %1 to %2.").arg(2).arg(kMaxStudyDays));
}

std::uint64_t daySeed(const Scenario& station, DayKind kind, int day)
{
    return Random(station.seed, Purpose::Study, static_cast<std::uint64_t>(kind), day).bits();
}

Scenario studyDay(const Scenario& station, DayKind kind, int day)
{
    Scenario scenario = station;
    scenario.seed = daySeed(station, kind, day);
    scenario.warmPark = station.warmPark || station.accounts.warmStudies;
    if (!station.traffic.arrivals.empty()) {
        scenario.traffic.arrivals.clear();
        if (kind == DayKind::Test)
            takeRecordedDay(scenario, station, day);
        else
            drawDayFromRecord(scenario, station);
        scenario.traffic.trainsPerHour = 0;
        if (!station.accounts.wholeStay && !scenario.traffic.arrivals.empty())
            scenario.hours = 0;
        return scenario;
    }
    if (station.accounts.wholeStay)
        return scenario;
    // With no closing cost, a day cut off at midnight would spare a slow policy the cost of the trains that
    // it left waiting.
    for (const double atS :
         generatedArrivalsS(station.traffic, scenario.seed, station.hours * kSecondsPerHour)) {
        scenario.traffic.arrivals.push_back({.atS = atS});
        scenario.hours = 0;
    }
    return scenario;
}

std::vector<PolicyResult> playDays(const Scenario& station, const std::vector<Policy>& policies, DayKind kind,
                                   const StudySettings& settings, Progress& progress)
{
    const int recorded =
        kind == DayKind::Test ? static_cast<int>(arrivalsByDay(station.traffic.arrivals).size()) : 0;
    const int days = kind == DayKind::Test ? wholeRounds(settings.testDays, recorded) : settings.searchDays;
    const int count = static_cast<int>(policies.size());
    AdvisorSettings advisor = settings.advisor;
    advisor.threads = 1;
    std::vector<DayTally> tallies(policies.size() * days);
    // Slow and quick policies take turns, so that the progress is even.
    parallelFor(count * days, settings.threads, [&](int job) {
        const int policy = job % count;
        const int day = job / count;
        const int sampled = recorded > days ? day * recorded / days : day;
        tallies[policy * days + day] = playDay(
            studyDay(station, kind, sampled), *makeAutopilot(policies[policy], advisor, &progress), progress);
        progress.step();
    });
    std::vector<PolicyResult> results;
    results.reserve(policies.size());
    for (int policy = 0; policy < count; ++policy) {
        results.push_back(summariseDays(policies[policy], std::span(tallies).subspan(policy * days, days)));
        results.back().byAvoidableCost = station.accounts.wholeStay;
    }
    return results;
}

} // namespace hirka
