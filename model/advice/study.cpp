#include "model/advice/study_days.h"

namespace hirka {

Estimate savingPercent(const PolicyResult& result, const PolicyResult& baseline)
{
    const double baselineCost = baseline.comparedCostPerDay().mean;
    if (baselineCost <= 0)
        return {};
    // The interval of a ratio of means, from what is left of each day after that ratio.
    const double ratio = result.comparedCostPerDay().mean / baselineCost;
    RunningMean leftOver;
    for (std::size_t day = 0; day < result.comparedDayCosts().size(); ++day)
        leftOver.add(result.comparedDayCosts()[day] - ratio * baseline.comparedDayCosts().at(day));
    return {100 * (1 - ratio), 100 * leftOver.estimate().halfWidth / baselineCost};
}

std::vector<PolicyResult> comparePolicies(const Scenario& scenario, const std::vector<Policy>& policies,
                                          const StudySettings& settings, Progress& progress)
{
    checkSettings(settings);
    const Scenario station = studyStation(scenario);
    progress.addWork(static_cast<int>(policies.size()) * playedDayCount(scenario, settings.testDays));
    return playDays(station, policies, DayKind::Test, settings, progress);
}

std::vector<SweepPoint> sweep(const Scenario& scenario, const std::vector<Policy>& policies,
                              const std::vector<double>& trainsPerHour, const std::vector<int>& erlangKs,
                              const StudySettings& settings, Progress& progress)
{
    checkSettings(settings);
    std::vector<Scenario> stations;
    for (const int erlangK : erlangKs) {
        for (const double rate : trainsPerHour) {
            Scenario station = scenario;
            station.traffic.arrivals.clear();
            station.traffic.trainsPerHour = rate;
            station.traffic.erlangK = erlangK;
            stations.push_back(studyStation(std::move(station)));
        }
    }
    progress.addWork(static_cast<int>(stations.size() * policies.size()) * settings.testDays);
    std::vector<SweepPoint> points;
    points.reserve(stations.size());
    for (const Scenario& station : stations)
        points.push_back({station.traffic.trainsPerHour, station.traffic.erlangK,
                          playDays(station, policies, DayKind::Test, settings, progress)});
    return points;
}

} // namespace hirka
