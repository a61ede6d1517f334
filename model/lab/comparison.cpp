#include "model/lab/comparison.h"

#include <set>

namespace hirka {
namespace {

HumpRun runTrial(const LabTrial& trial, Hump hump, int repeat, bool record)
{
    const Equipment& equipment = trial.scenario.equipment;
    BreakupOptions options{.release = {trial.speedMps, hump},
                           .weather = trial.scenario.weather,
                           .seed = trial.scenario.seed,
                           .trainKey = static_cast<std::uint64_t>(repeat),
                           .record = record,
                           .prices = aimPrices(trial.scenario.rates)};
    if (!trial.braking)
        options.control.modes.fill(ControlMode::Timed);
    HumpRun run{breakUp(equipment, trial.train,
                        parkForAimPoints(trial.train, equipment.yard, equipment.stock), options)};
    run.cost = breakupCost(run.breakup.totals, equipment.pushing.locomotive.massT, trial.scenario.rates);
    return run;
}

TrialRisk riskOfOneRun(const BreakupResult& breakup)
{
    std::set<int> cuts;
    for (const Incident& incident : breakup.incidents) {
        if (incident.kind == IncidentKind::Misroute || incident.kind == IncidentKind::CatchUp ||
            incident.kind == IncidentKind::OverspeedCoupling || incident.kind == IncidentKind::EntryOverspeed)
            cuts.insert(incident.cut);
    }
    const auto happened = [](int count) { return count > 0 ? 1.0 : 0.0; };
    return {happened(breakup.totals.misroutes), happened(breakup.totals.catchUps),
            happened(breakup.totals.overspeedCouplings), static_cast<double>(cuts.size())};
}

void requireSoundTrain(const LabTrial& trial)
{
    Faults faults;
    faults.add(trial.scenario.equipment.faults());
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
    trial.train = withLongestCut(std::move(trial.train), trial.scenario.equipment.safety.longestCutWagons);
    std::array runs{runTrial(trial, Hump::Main, 0, true), runTrial(trial, Hump::Low, 0, true)};
    return {std::move(trial), std::move(runs)};
}

std::array<TrialRisk, 2> assessTrialRisk(const LabTrial& trial, int repeats, int threads, Progress& progress)
{
    requireSoundTrain(trial);
    std::vector<TrialRisk> outcomes(2 * static_cast<std::size_t>(repeats));
    progress.addWork(2 * repeats);
    parallelFor(2 * repeats, threads, [&](int index) {
        outcomes[index] = riskOfOneRun(runTrial(trial, kBothHumps[index % 2], index / 2 + 1, false).breakup);
        progress.step();
    });

    std::array<TrialRisk, 2> risks{};
    for (std::size_t index = 0; index < outcomes.size(); ++index) {
        for (const auto field : {&TrialRisk::misrouteChance, &TrialRisk::catchUpChance,
                                 &TrialRisk::overspeedChance, &TrialRisk::meanIncidentCuts})
            risks[index % 2].*field += outcomes[index].*field / repeats;
    }
    return risks;
}

} // namespace hirka
