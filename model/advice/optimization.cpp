#include "model/advice/optimization.h"

#include "model/advice/breakup_bank.h"

#include <algorithm>

namespace hirka {
namespace {

/// With this many times the search days, the bank takes about as much physics as Box and Wilson do.
constexpr int kBankDaysFactor = 3;

/// A table that goes above `topMps` has no price.
std::vector<double> bankCosts(const BreakupBank& bank, const std::vector<GridTable>& tables, double topMps,
                              int threads, Progress& progress)
{
    std::vector<double> costs(tables.size());
    parallelFor(static_cast<int>(tables.size()), threads, [&](int index) {
        costs[index] =
            gridSpeedMps(tables[index].back()) > topMps ? kNever : bank.costPerDay(tables[index], progress);
    });
    return costs;
}

int cheapestOf(const std::vector<SearchStep>& steps)
{
    const auto cheaper = [](const SearchStep& one, const SearchStep& other) {
        return one.costPerDay < other.costPerDay;
    };
    return static_cast<int>(std::min_element(steps.begin(), steps.end(), cheaper) - steps.begin());
}

BoxWilson runBoxWilson(const Scenario& station, const FactorPlan& plan, const StudySettings& settings,
                       Progress& progress)
{
    int trialsLeft = kMaxBoxWilsonTrials;
    BoxWilson study = boxWilson(plan, [&](const std::vector<Factors>& tablesMps) {
        std::vector<Policy> policies;
        policies.reserve(tablesMps.size());
        for (const Factors& table : tablesMps)
            policies.push_back(Policy::table({table.begin(), table.end()}));
        trialsLeft -= static_cast<int>(policies.size());
        std::vector<std::vector<double>> costs;
        for (const PolicyResult& result : playDays(station, policies, DayKind::Search, settings, progress))
            costs.push_back(result.comparedDayCosts());
        return costs;
    });
    progress.step(trialsLeft * settings.searchDays);
    return study;
}

} // namespace

Optimization optimize(const Scenario& scenario, SearchMethod method, const StudySettings& settings,
                      Progress& progress, const FactorPlan& plan)
{
    checkSettings(settings);
    const Scenario station = studyStation(scenario);
    const bool published = method == SearchMethod::BoxWilson;
    const int bankDays = settings.searchDays * (published ? 1 : kBankDaysFactor);
    progress.addWork((published ? kMaxBoxWilsonTrials * settings.searchDays : 0) +
                     bankDays * BreakupBank::kWorkPerDay + 3 * playedDayCount(scenario, settings.testDays));

    const double topMps = topUsualSpeedMps(station.equipment.signal);
    Optimization result;
    if (published)
        result.boxWilson = runBoxWilson(station, plan.keptUnder(topMps), settings, progress);
    const BreakupBank bank(station, bankDays, settings.threads, progress);
    const GridCosts costs = [&](const std::vector<GridTable>& tables) {
        return bankCosts(bank, tables, topMps, settings.threads, progress);
    };
    result.constantSpeeds = priceConstantSpeeds(costs);
    std::erase_if(result.constantSpeeds, [](const SearchStep& step) { return step.costPerDay == kNever; });
    const int constantSpeed = cheapestOf(result.constantSpeeds);
    if (!published)
        result.improvements = searchTables(constantSpeed, costs);

    const Policy found = Policy::table(result.boxWilson ? std::vector(result.boxWilson->optimumMps.begin(),
                                                                      result.boxWilson->optimumMps.end())
                                                        : result.improvements.back().speedsMps);
    const std::vector<PolicyResult> tested = playDays(
        station,
        {found, Policy::table(station.rule.speedsMps), Policy::constant(gridSpeedMps(constantSpeed))},
        DayKind::Test, settings, progress);
    result.found = tested[0];
    result.baseline = tested[1];
    result.bestConstant = tested[2];
    result.savingPercent = savingPercent(result.found, result.baseline);
    result.savingOnConstantPercent = savingPercent(result.found, result.bestConstant);
    return result;
}

} // namespace hirka
