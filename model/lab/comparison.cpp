#include "model/lab/comparison.h"

#include "model/base/units.h"

#include <set>

namespace hirka {
namespace {

HumpRun runTrial(const LabTrial& trial, Hump hump, int repeat, bool record)
{
    HumpRun run{trial.run({trial.speedMps, hump}, repeat, record)};
    const BreakupTotals& totals = run.breakup.totals;
    const Scenario& scenario = trial.scenario;
    run.cost = breakupCost(totals, scenario.equipment.pushing.locomotive.massT, scenario.rates);
    // With rostered locomotives nothing else prices time, and a stall that stops the hump would be free.
    if (scenario.accounts.wholeStay)
        run.cost[CostItem::Waiting] =
            totals.wagons * totals.durationS / kSecondsPerHour * scenario.rates.wagonHour;
    return run;
}

TrialRisk riskOfOneRun(const HumpRun& run)
{
    const BreakupResult& breakup = run.breakup;
    std::set<int> cuts;
    for (const Incident& incident : breakup.incidents) {
        if (incident.kind == IncidentKind::Misroute || incident.kind == IncidentKind::CatchUp ||
            incident.kind == IncidentKind::OverspeedCoupling || incident.kind == IncidentKind::EntryOverspeed)
            cuts.insert(incident.cut);
    }
    const auto happened = [](int count) { return count > 0 ? 1.0 : 0.0; };
    return {happened(breakup.totals.misroutes),
            happened(breakup.totals.catchUps),
            happened(breakup.totals.overspeedCouplings),
            static_cast<double>(cuts.size()),
            {run.cost.total()},
            static_cast<double>(breakup.totals.stalls)};
}

} // namespace

void LabTrial::requireSound() const
{
    Faults faults;
    faults.add(scenario.equipment.faults());
    faults.add(trainFaults(train, scenario.equipment.yard.trackCount()));
    faults.throwIfAny();
}

SortingPark LabTrial::park() const
{
    return parkForAimPoints(train, scenario.equipment.yard, scenario.equipment.stock);
}

BreakupResult LabTrial::run(const Release& release, int repeat, bool record) const
{
    BreakupOptions options{.release = release,
                           .weather = scenario.weather,
                           .seed = scenario.seed,
                           .trainKey = static_cast<std::uint64_t>(repeat),
                           .record = record,
                           .prices = aimPrices(scenario.rates)};
    if (!braking)
        options.control.modes.fill(ControlMode::Timed);
    return breakUp(scenario.equipment, train, park(), options);
}

double HumpComparison::endS() const
{
    return std::max(over(Hump::Main).breakup.recording->endS, over(Hump::Low).breakup.recording->endS);
}

HumpComparison compareHumps(LabTrial trial)
{
    trial.requireSound();
    trial.train = withLongestCut(std::move(trial.train), trial.scenario.equipment.safety.longestCutWagons);
    std::array runs{runTrial(trial, Hump::Main, 0, true), runTrial(trial, Hump::Low, 0, true)};
    return {std::move(trial), std::move(runs)};
}

std::array<TrialRisk, 2> assessTrialRisk(const LabTrial& trial, int repeats, int threads, Progress& progress)
{
    trial.requireSound();
    std::vector<TrialRisk> outcomes(2 * static_cast<std::size_t>(repeats));
    progress.addWork(2 * repeats);
    parallelFor(2 * repeats, threads, [&](int index) {
        outcomes[index] = riskOfOneRun(runTrial(trial, kBothHumps[index % 2], index / 2 + 1, false));
        progress.step();
    });

    std::array<TrialRisk, 2> risks{};
    for (std::size_t index = 0; index < outcomes.size(); ++index) {
        for (const auto field :
             {&TrialRisk::misrouteChance, &TrialRisk::catchUpChance, &TrialRisk::overspeedChance,
              &TrialRisk::meanIncidentCuts, &TrialRisk::meanStalls})
            risks[index % 2].*field += outcomes[index].*field / repeats;
        risks[index % 2].costs.push_back(outcomes[index].costs.front());
    }
    return risks;
}

HumpVerdict judgeHumps(const std::array<TrialRisk, 2>& risks)
{
    const auto& [main, low] = risks;
    RunningMean extra;
    HumpVerdict verdict{.runs = static_cast<int>(main.costs.size())};
    for (int run = 0; run < verdict.runs; ++run) {
        extra.add(low.costs.at(run) - main.costs[run]);
        verdict.lowCheaperRuns += low.costs[run] < main.costs[run] ? 1 : 0;
    }
    verdict.extraCost = extra.estimate();
    verdict.sigma = extra.sigma();
    verdict.bothMisroute = std::min(main.misrouteChance, low.misrouteChance) > 0.5;
    if (verdict.runs > 1 && (verdict.extraCost.low() > 0 || verdict.extraCost.high() < 0))
        verdict.cheaper = verdict.extraCost.mean > 0 ? Hump::Main : Hump::Low;
    return verdict;
}

} // namespace hirka
