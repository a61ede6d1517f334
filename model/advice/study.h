#pragma once

#include "model/advice/policy.h"
#include "model/base/parallel.h"
#include "model/base/statistics.h"
#include "model/station/cost.h"

/// Policies tried on simulated days with the full physics. A day is the trains that arrive in 24 hours,
/// played until the last is broken up, or for just those hours where the accounts value what is left. A
/// scenario that generates traffic gives its rate and Erlang K; one that has only recorded trains gives its
/// own days. Disturbances are left out. Every policy meets the same days. Each call throws InputError for bad
/// settings and Cancelled when cancelled, and no result depends on the thread count.
namespace hirka {

constexpr int kMaxStudyDays = 10000;

struct StudySettings {
    int searchDays = 6; ///< on which a search tries each table
    int testDays = 40;  ///< on which results are measured; no search sees them
    int threads = 0;    ///< 0 uses all cores
    AdvisorSettings advisor = AdvisorSettings::quick();
};

struct SpeedUse {
    double speedMps = 0;
    double share = 0; ///< of the trains, from 0 to 1

    bool operator==(const SpeedUse&) const = default;
};

struct PolicyResult {
    Policy policy{};
    std::vector<double> dayCosts{};
    Estimate costPerDay{};
    Cost itemsPerDay{};
    Estimate meanWaitMin{};
    double trainsPerDay = 0;
    double meanSpeedMps = 0;
    std::vector<SpeedUse> speeds{}; ///< by rising speed
    double lowHumpShare = 0;
    double meanIntervalS = 0;          ///< on dividing switches
    double shortIntervalsPerTrain = 0; ///< under 3 s
    double meanCouplingMps = 0;
    double gapMPerTrain = 0;
    double meanGapM = 0;
    double misroutesPerDay = 0;
    double overspeedCouplingsPerDay = 0;
    double violationsPerDay = 0;
    Estimate avoidableCostPerDay{};
    std::vector<double> dayAvoidableCosts{};
    /// The accounts value the whole stay. Most of the cost is then accumulation, which no policy changes, so
    /// policies are compared by what is avoidable.
    bool byAvoidableCost = false;

    [[nodiscard]] const std::vector<double>& comparedDayCosts() const
    {
        return byAvoidableCost ? dayAvoidableCosts : dayCosts;
    }
    [[nodiscard]] const Estimate& comparedCostPerDay() const
    {
        return byAvoidableCost ? avoidableCostPerDay : costPerDay;
    }
    bool operator==(const PolicyResult&) const = default;
};

/// How many days of its own a scenario gives a study; 0 if its traffic is generated. They count from the
/// first arrival. A day with no train is none, and less than half a day at the end belongs to the day before.
int recordedDayCount(const Scenario& scenario);
/// How many test days are played when `wanted` are asked for. Recorded days come round again, each as often
/// as the others, with new draws of all that the record does not give; of too many, an even sample is taken.
int playedDayCount(const Scenario& scenario, int wanted);

/// In per cent of the baseline's compared cost, from the differences day by day.
Estimate savingPercent(const PolicyResult& result, const PolicyResult& baseline);

/// On the test days; in the order given.
std::vector<PolicyResult> comparePolicies(const Scenario& scenario, const std::vector<Policy>& policies,
                                          const StudySettings& settings, Progress& progress);

/// One cell of tables 5.2 to 5.4 of the thesis.
struct SweepPoint {
    double trainsPerHour = 0;
    int erlangK = 0;
    std::vector<PolicyResult> results{}; ///< by policy
};

/// `comparePolicies` at every K and rate, by K and then by rate.
std::vector<SweepPoint> sweep(const Scenario& scenario, const std::vector<Policy>& policies,
                              const std::vector<double>& trainsPerHour, const std::vector<int>& erlangKs,
                              const StudySettings& settings, Progress& progress);

/// What the thesis reports for its optimised table, at 0.9 trains/h and K = 2.
constexpr double kPublishedSavingPercent = 14;

} // namespace hirka
