#pragma once

#include "model/base/parallel.h"
#include "model/base/statistics.h"
#include "model/hump/breakup.h"
#include "model/station/scenario.h"

namespace hirka {

constexpr std::array<Hump, 2> kBothHumps{Hump::Main, Hump::Low};

/// One train to be tried on both humps. The scenario gives the equipment, weather, rates and seed.
struct LabTrial {
    Scenario scenario{};
    Train train{};
    double speedMps = 1.5;
    bool braking = true; ///< false leaves every retarder open

    /// Throws InputError for a bad yard or train.
    void requireSound() const;
    /// With the standing wagons that the train's aim points describe.
    [[nodiscard]] SortingPark park() const;
    /// `repeat` keys the random draws.
    [[nodiscard]] BreakupResult run(const Release& release, int repeat, bool record = false) const;

    bool operator==(const LabTrial&) const = default;
};

struct HumpRun {
    BreakupResult breakup{}; ///< with its recording
    Cost cost{};
};

/// Both humps meet the same wagons, standing wagons and errors of the retarders. With one crest the two runs
/// are the same.
struct HumpComparison {
    LabTrial trial{};
    std::array<HumpRun, 2> runs{};

    [[nodiscard]] const HumpRun& over(Hump hump) const { return runs[static_cast<int>(hump)]; }
    [[nodiscard]] std::vector<Hump> humps() const { return trial.scenario.equipment.yard.humps(); }
    /// When the last wagon stands on both.
    [[nodiscard]] double endS() const;
};

/// Throws InputError for a bad train, speed or weather.
HumpComparison compareHumps(LabTrial trial);

/// What may go wrong when the same train is humped again and again.
struct TrialRisk {
    double misrouteChance = 0; ///< of at least one in the train
    double catchUpChance = 0;
    double overspeedChance = 0;
    double meanIncidentCuts = 0; ///< cuts with a misroute, a catch-up, or an overspeed of either kind
    std::vector<double> costs{}; ///< of each repeat
    double meanStalls = 0;       ///< cuts that stop before they reach their track
};

/// By Hump. Each repeat draws new exit-speed errors, and a new w0 for wagons without their own.
std::array<TrialRisk, 2> assessTrialRisk(const LabTrial& trial, int repeats, int threads, Progress& progress);

/// The low hump against the main one, from repeats that met the same draws on both.
struct HumpVerdict {
    int runs = 0;
    Estimate extraCost{}; ///< of the low hump
    double sigma = 0;     ///< of that difference from run to run
    int lowCheaperRuns = 0;
    std::optional<Hump> cheaper{}; ///< nothing while the interval holds zero
    bool bothMisroute = false;     ///< in most runs, so that the cheaper is no safe choice either
};
HumpVerdict judgeHumps(const std::array<TrialRisk, 2>& risks);

} // namespace hirka
