#include "model/lab/speed_trials.h"

#include "model/hump/programme.h"

#include <cmath>

namespace hirka {
namespace {

ReleaseMeans meansOfRelease(const LabTrial& trial, const Release& release, const SpeedTrials& settings,
                            Progress& progress)
{
    std::vector<BreakupResult> runs(settings.repeats);
    parallelFor(settings.repeats, settings.threads, [&](int repeat) {
        runs[repeat] = trial.run(release, repeat + 1);
        progress.step();
    });
    const auto meanOf = [&](auto field) {
        double sum = 0;
        for (const BreakupResult& run : runs)
            sum += run.totals.*field;
        return sum / settings.repeats;
    };
    ReleaseMeans means{.release = release,
                       .firstToLastS = meanOf(&BreakupTotals::firstToLastS),
                       .violations = meanOf(&BreakupTotals::violations),
                       .closeCalls = meanOf(&BreakupTotals::closeCalls),
                       .missedUncouplings = meanOf(&BreakupTotals::missedUncouplings),
                       .misroutes = meanOf(&BreakupTotals::misroutes)};
    for (std::size_t cut = 0; cut < runs.front().cuts.size(); ++cut) {
        double sumMps = 0;
        int rolled = 0;
        for (const BreakupResult& run : runs) {
            if (run.cuts[cut].fate != CutFate::Placed && run.cuts[cut].fate != CutFate::Held) {
                sumMps += run.cuts[cut].releaseMps;
                ++rolled;
            }
        }
        means.realMps.push_back(rolled > 0 ? std::optional(sumMps / rolled) : std::nullopt);
    }
    return means;
}

void requireSoundTrials(const LabTrial& trial, const SpeedTrials& settings)
{
    Faults faults;
    faults.requireRange("repeats", settings.repeats, 1, 10'000);
    faults.throwIfAny();
    trial.requireSound();
}

} // namespace

ProgrammeComparison compareProgramme(const LabTrial& trial, std::optional<double> steadyMps,
                                     const SpeedTrials& settings, Progress& progress)
{
    requireSoundTrials(trial, settings);
    progress.addWork(2 * settings.repeats);
    const SortingList list(trial.scenario.equipment, trial.train, trial.park(), trial.scenario.weather);
    const AdvisedProgramme advised = list.advisedProgramme(settings.hump);
    const Release steady = steadyMps ? Release{*steadyMps, settings.hump} : list.fastestSteady(advised);
    return {meansOfRelease(trial, advised.release, settings, progress),
            meansOfRelease(trial, steady, settings, progress)};
}

std::vector<ReleaseMeans> sweepSteadySpeeds(const LabTrial& trial, const SpeedTrials& settings,
                                            Progress& progress)
{
    requireSoundTrials(trial, settings);
    const auto lowest = static_cast<int>(std::lround(10 * kMinReleaseMps));
    const auto highest = static_cast<int>(std::lround(10 * kMaxReleaseMps));
    progress.addWork((highest - lowest + 1) * settings.repeats);
    std::vector<ReleaseMeans> sweep;
    for (int tenths = lowest; tenths <= highest; ++tenths)
        sweep.push_back(meansOfRelease(trial, {tenths / 10.0, settings.hump}, settings, progress));
    return sweep;
}

} // namespace hirka
