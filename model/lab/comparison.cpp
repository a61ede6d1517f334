#include "model/lab/comparison.h"

namespace hirka {
namespace {

HumpRun runTrial(const LabTrial& trial, Hump hump, int repeat, bool record)
{
    const Equipment& equipment = trial.scenario.equipment;
    BreakupOptions options{.release = {trial.speedMps, hump},
                           .weather = trial.scenario.weather,
                           .seed = trial.scenario.seed,
                           .trainKey = static_cast<std::uint64_t>(repeat),
                           .record = record};
    if (!trial.braking)
        options.control.modes.fill(ControlMode::Timed);
    HumpRun run{breakUp(equipment, trial.train,
                        parkForAimPoints(trial.train, equipment.yard, equipment.stock), options)};
    run.cost = breakupCost(run.breakup.totals, equipment.pushing.locomotive.massT, trial.scenario.rates);
    return run;
}

void requireSoundTrain(const LabTrial& trial)
{
    Faults faults;
    faults.add(trainFaults(trial.train, trial.scenario.equipment.yard.trackCount()));
    faults.throwIfAny();
}

} // namespace

double HumpComparison::endS() const
{
    return std::max(over(Hump::Main).breakup.recording->endS, over(Hump::Low).breakup.recording->endS);
}

HumpComparison compareHumps(LabTrial trial)
{
    requireSoundTrain(trial);
    std::array runs{runTrial(trial, Hump::Main, 0, true), runTrial(trial, Hump::Low, 0, true)};
    return {std::move(trial), std::move(runs)};
}

std::array<TrialRisk, 2> assessTrialRisk(const LabTrial& trial, int repeats, int threads, Progress& progress)
{
    requireSoundTrain(trial);
    std::vector<std::pair<BreakupTotals, double>> outcomes(2 * static_cast<std::size_t>(repeats));
    progress.addWork(2 * repeats);
    parallelFor(2 * repeats, threads, [&](int index) {
        const HumpRun run = runTrial(trial, kBothHumps[index % 2], index / 2, false);
        outcomes[index] = {run.breakup.totals, run.cost.total()};
        progress.step();
    });

    std::array<TrialRisk, 2> risks{};
    const double share = 1.0 / repeats;
    for (std::size_t index = 0; index < outcomes.size(); ++index) {
        const auto& [totals, cost] = outcomes[index];
        TrialRisk& risk = risks[index % 2];
        risk.misrouteChance += totals.misroutes > 0 ? share : 0;
        risk.catchUpChance += totals.catchUps > 0 ? share : 0;
        risk.overspeedChance += totals.overspeedCouplings > 0 ? share : 0;
        risk.meanIncidents +=
            share * (totals.misroutes + totals.catchUps + totals.overspeedCouplings + totals.entryOverspeeds);
        risk.meanCost += share * cost;
    }
    return risks;
}

} // namespace hirka
