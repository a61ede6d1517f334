#include "model/advice/study_days.h"

#include "model/base/units.h"
#include "model/station/outlook.h"
#include "model/station/shift.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr double kShortIntervalS = 3;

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
    RunningMean avoidable;
    std::map<double, int> trainsAtSpeed;
    for (const DayTally& day : days) {
        result.dayCosts.push_back(day.cost.total());
        result.itemsPerDay += day.cost;
        waitMin.add(day.meanWaitMin);
        avoidable.add(day.avoidableCost);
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
    result.avoidableCostPerDay = avoidable.estimate();
    result.meanWaitMin = waitMin.estimate();
    return result;
}

} // namespace

Scenario studyStation(Scenario scenario)
{
    scenario.traffic.trainsPerHour = meanTrainsPerHour(scenario.traffic);
    scenario.traffic.arrivals.clear();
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
    const int days = kind == DayKind::Test ? settings.testDays : settings.searchDays;
    const int count = static_cast<int>(policies.size());
    AdvisorSettings advisor = settings.advisor;
    advisor.threads = 1;
    std::vector<DayTally> tallies(policies.size() * days);
    // Slow and quick policies take turns, so that the progress is even.
    parallelFor(count * days, settings.threads, [&](int job) {
        const int policy = job % count;
        const int day = job / count;
        tallies[policy * days + day] = playDay(
            studyDay(station, kind, day), *makeAutopilot(policies[policy], advisor, &progress), progress);
        progress.step();
    });
    std::vector<PolicyResult> results;
    results.reserve(policies.size());
    for (int policy = 0; policy < count; ++policy)
        results.push_back(summariseDays(policies[policy], std::span(tallies).subspan(policy * days, days)));
    return results;
}

} // namespace hirka
