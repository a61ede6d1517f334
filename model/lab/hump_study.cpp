#include "model/lab/hump_study.h"

#include "model/base/statistics.h"
#include "model/lab/lab_trains.h"
#include "model/lab/traces.h"

namespace hirka {
namespace {

constexpr double kPublishedTrains = 20;

/// Table 4.2 of the thesis, by season, hump and speed.
constexpr std::array<IntervalFigures, 12> kPublishedIntervals{{
    {{13.028, 3.795}, 0},
    {{9.331, 2.892}, 0},
    {{7.681, 2.320}, 0},
    {{12.759, 3.599}, 0},
    {{9.119, 2.862}, 0},
    {{7.341, 2.324}, 0.001},
    {{12.912, 3.351}, 0},
    {{9.200, 2.532}, 0},
    {{7.665, 1.972}, 0},
    {{12.630, 2.975}, 0},
    {{8.894, 2.438}, 0},
    {{7.306, 1.901}, 0},
}};

/// Tables 4.3 and 4.4, by hump and speed.
constexpr std::array<ParkFigures, 6> kPublishedPark{{
    {{0.967, 0.662}, 0, 101, {169.059, 107.235}},
    {{0.988, 0.656}, 0, 101, {164.604, 107.473}},
    {{1.005, 0.653}, 0, 100, {162.500, 107.558}},
    {{0.962, 0.664}, 0, 108, {182.870, 104.341}},
    {{0.981, 0.659}, 0, 107, {176.869, 104.552}},
    {{1.003, 0.654}, 0, 106, {177.358, 106.040}},
}};

std::vector<HumpStudyCase> plannedCases()
{
    std::vector<HumpStudyCase> cases;
    for (const Season season : {Season::Winter, Season::Summer}) {
        for (const Hump hump : kBothHumps) {
            for (const double speedMps : kHumpStudySpeedsMps) {
                const std::size_t index = cases.size();
                cases.push_back({.season = season,
                                 .release = {speedMps, hump},
                                 .publishedIntervals = kPublishedIntervals[index]});
                if (season == Season::Winter)
                    cases.back().publishedPark = kPublishedPark[index];
            }
        }
    }
    return cases;
}

Spread spreadOf(const RunningMean& values)
{
    return {values.mean(), values.sigma()};
}

IntervalFigures intervalFigures(std::span<const BreakupResult> breakups, const Retarders& retarders)
{
    RunningMean seconds;
    int failed = 0;
    for (const BreakupResult& breakup : breakups) {
        for (const double intervalS : neighbourIntervalsS(breakup)) {
            seconds.add(intervalS);
            failed += intervalS < retarders.switchThrowS ? 1 : 0;
        }
    }
    return {spreadOf(seconds), failed / std::max<double>(seconds.count(), 1)};
}

ParkFigures parkFigures(std::span<const BreakupResult> breakups)
{
    RunningMean couplingMps;
    RunningMean gapM;
    int overspeeds = 0;
    for (const BreakupResult& breakup : breakups) {
        overspeeds += breakup.totals.overspeedCouplings;
        for (const CutResult& cut : breakup.cuts) {
            if (cut.fate == CutFate::Coupled || cut.fate == CutFate::StoppedShort)
                couplingMps.add(cut.fate == CutFate::Coupled ? cut.couplingMps : 0);
            if (cut.gapM > 0)
                gapM.add(cut.gapM);
        }
    }
    return {spreadOf(couplingMps), overspeeds / std::max<double>(couplingMps.count(), 1),
            gapM.count() * kPublishedTrains / static_cast<double>(breakups.size()), spreadOf(gapM)};
}

/// The low hump's sum over the main one's, less 1.
template <typename Figure>
double changeOnLowHump(const std::vector<HumpStudyCase>& cases, Figure figure)
{
    std::array<double, 2> sums{};
    for (const HumpStudyCase& studied : cases)
        sums[static_cast<int>(studied.release.hump)] += figure(studied);
    return sums[0] > 0 ? sums[1] / sums[0] - 1 : 0;
}

std::vector<Train> studiedTrains(const Train& pattern, const HumpStudySettings& settings, std::uint64_t seed)
{
    const std::vector<Train>& own = settings.ownTrains;
    const auto count = static_cast<std::size_t>(settings.trains);
    std::vector<Train> trains;
    for (std::size_t index = 0; index < count; ++index) {
        if (!own.empty())
            trains.push_back(withAimPointsLike(own[index * own.size() / count], pattern, seed + index));
        else
            trains.push_back(index == 0 ? pattern : trainLike(pattern, seed, index));
    }
    return trains;
}

} // namespace

Text seasonName(Season season)
{
    return season == Season::Winter ? Text::tr("Winter") : Text::tr("Summer");
}

HumpStudy studyHumps(const Scenario& scenario, const Train& pattern, const HumpStudySettings& settings,
                     Progress& progress)
{
    const Equipment& equipment = scenario.equipment;
    Faults faults;
    faults.requireRange("trains", settings.trains, 1, 1000);
    if (settings.ownTrains.empty())
        faults.add(trainFaults(pattern, equipment.yard.trackCount()));
    faults.throwIfAny();
    const std::vector<Train> trains = studiedTrains(pattern, settings, scenario.seed);
    for (const Train& train : trains) {
        faults.add(trainFaults(train, equipment.yard.trackCount()));
        faults.throwIfAny();
    }

    HumpStudy study{settings.trains, plannedCases()};
    progress.addWork(settings.trains * static_cast<int>(study.cases.size()));
    std::vector<BreakupResult> breakups(trains.size());
    for (HumpStudyCase& studied : study.cases) {
        parallelFor(settings.trains, settings.threads, [&](int train) {
            breakups[train] = breakUp(equipment, trains[train],
                                      parkForAimPoints(trains[train], equipment.yard, equipment.stock),
                                      {studied.release, settings.weather[static_cast<int>(studied.season)],
                                       scenario.seed, static_cast<std::uint64_t>(train)});
            progress.step();
        });
        studied.intervals = intervalFigures(breakups, equipment.retarders);
        studied.park = parkFigures(breakups);
        for (const BreakupResult& breakup : breakups)
            studied.fuelKgPerTrain += breakup.totals.fuelKg / settings.trains;
    }
    study.fuelSaving =
        -changeOnLowHump(study.cases, [](const HumpStudyCase& one) { return one.fuelKgPerTrain; });
    study.extraGaps = changeOnLowHump(study.cases, [](const HumpStudyCase& one) { return one.park.gaps; });
    return study;
}

} // namespace hirka
