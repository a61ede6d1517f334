#include "model/advice/stand_in/trial_breakups.h"

#include "model/advice/policy.h"
#include "model/base/statistics.h"
#include "model/hump/programme.h"
#include "model/station/forecast.h"
#include "model/station/outlook.h"
#include "model/station/timetable.h"

#include <algorithm>
#include <list>
#include <mutex>

namespace hirka {
namespace {

constexpr int kTrialTrains = 12;
constexpr int kUsualTrains = 64;
constexpr double kFreeBandM = 50;
constexpr std::size_t kGroupsInBand = 24;
constexpr std::size_t kRememberedTrials = 8;

struct TrialGroup {
    double freeM = 0;
    double wastedM = 0;
};

struct TrialRun {
    double steadyS = 0; ///< 0 if the train was too heavy for the station
    double rollingS = 0;
    double mishapsS = 0;
    std::optional<double> placingS{};
    std::vector<TrialGroup> groups{};
    double lowCostPerCut = 0;
    double lowSPerCut = 0;
};

int noHumpCuts(const Train& train)
{
    return static_cast<int>(std::ranges::count_if(train.cuts, [&](const TrainCut& cut) {
        return std::ranges::any_of(train.wagonsOf(cut), &Wagon::noHump);
    }));
}

double chanceCost(const BreakupTotals& totals, const Scenario& station)
{
    const Cost cost = breakupCost(totals, station.equipment.pushing.locomotive.massT, station.rates);
    return cost[CostItem::Damage] + cost[CostItem::Settling] + cost[CostItem::Resorting];
}

double ifBorneOut(const RunningMean& values)
{
    return std::abs(values.mean()) > values.estimate().halfWidth ? values.mean() : 0;
}

/// Into a park filled at random. The first few trains have a wagon that may not roll.
TrialRun runTrial(Scenario station, const std::vector<RetarderOutage>& outages, int key)
{
    const Equipment& equipment = station.equipment;
    station.seed = kAdvisorSeed + static_cast<std::uint64_t>(key);
    station.initialFill = 0.4;
    const SortingPark park = initialPark(station);
    Train train = generateTrain({.consists = station.traffic.consists}, equipment.stock,
                                equipment.yard.trackCount(), kAdvisorSeed, key);
    const bool placed = key < 2;
    train.wagons[train.wagons.size() / 2].noHump = placed;

    const SortingList list(equipment, train, park, station.weather, outages);
    const Hump hump = equipment.yard.hasLowHump() ? ruleRelease({}, 1, station.weather).hump : Hump::Main;
    const Release release = list.advisedProgramme(hump).release;
    BreakupOptions options{.release = release,
                           .weather = station.weather,
                           .seed = station.seed,
                           .control = {.outages = outages},
                           .prices = aimPrices(station.rates)};
    BreakupResult result = breakUp(equipment, list.train(), park, options);

    TrialRun run{.steadyS = breakupS(train, topSteadySpeedMps(equipment.signal, list.train()), station),
                 .rollingS = result.totals.durationS - result.totals.shuntingS};
    if (placed) {
        run.placingS = result.totals.shuntingS;
        return run;
    }
    if (equipment.yard.hasLowHump()) {
        options.release.hump = hump == Hump::Low ? Hump::Main : Hump::Low;
        const BreakupTotals other = breakUp(equipment, list.train(), park, options).totals;
        const double perCut = (hump == Hump::Low ? 1.0 : -1.0) / result.totals.cuts;
        run.lowCostPerCut = perCut * (chanceCost(result.totals, station) - chanceCost(other, station));
        run.lowSPerCut = perCut * (result.totals.shuntingS - other.shuntingS);
    }
    bool fitted = true;
    for (const WagonGroup& group : groupsOf(train, equipment.stock)) {
        const SortingTrack& before = park.track(group.track);
        const SortingTrack& after = result.park.track(group.track);
        fitted = fitted && group.lengthM <= before.roomM();
        if (after.wagonCount() == before.wagonCount() + group.wagons)
            run.groups.push_back({before.freeM(), std::max(0.0, after.slackM() - before.slackM())});
    }
    // The futures reckon with overflows themselves.
    run.mishapsS = result.totals.shuntingS + (fitted ? resortAt(result.park, station).job.seconds : 0);
    return run;
}

std::vector<std::vector<double>> wasteByBand(std::vector<TrialGroup> groups)
{
    std::vector<std::vector<double>> bands(1);
    const auto furthest = std::ranges::max_element(groups, {}, &TrialGroup::freeM);
    bands.resize(groups.empty() ? 1 : 1 + static_cast<std::size_t>(furthest->freeM / kFreeBandM));
    for (std::size_t band = 0; band < bands.size(); ++band) {
        const double middleM = (static_cast<double>(band) + 0.5) * kFreeBandM;
        std::ranges::stable_sort(groups, {},
                                 [&](const TrialGroup& group) { return std::abs(group.freeM - middleM); });
        for (const TrialGroup& group : std::span(groups).first(std::min(groups.size(), kGroupsInBand)))
            bands[band].push_back(group.wastedM);
        std::ranges::sort(bands[band]);
    }
    return bands;
}

ParkJob fetchingOfStrays(const Scenario& station)
{
    SortingPark park(station.equipment.yard);
    const auto standHalfway = [&](SortingTrack& track) {
        const Wagon wagon{.track = 1};
        track.wagons.push_back({wagon, track.lengthM / 2, station.equipment.stock.lengthM(wagon)});
    };
    standHalfway(park.tracks.back());
    // Their own track overflowed, so the way into it is short.
    standHalfway(park.tracks.front());
    park.tracks.front().wagons.back().frontM = park.tracks.front().wagons.back().lengthM;
    return resortAt(park, station).job;
}

} // namespace

std::vector<WagonGroup> groupsOf(const Train& train, const Stock& stock)
{
    std::vector<WagonGroup> groups;
    for (const TrainCut& cut : train.cuts) {
        auto group = std::ranges::find(groups, cut.track, &WagonGroup::track);
        if (group == groups.end())
            group = groups.insert(group, {cut.track});
        group->wagons += cut.wagonCount;
        group->lengthM += stock.lengthM(train.wagonsOf(cut));
    }
    return groups;
}

std::shared_ptr<const TrialBreakups> TrialBreakups::of(const Observation& observation, int threads,
                                                       Progress& progress)
{
    static std::mutex mutex;
    static std::list<std::shared_ptr<const TrialBreakups>> remembered;

    const Scenario& station = *observation.station;
    Scenario key{.equipment = station.equipment,
                 .weather = observation.weather,
                 .traffic = {.consists = station.traffic.consists,
                             .noHumpTrainShare = station.traffic.noHumpTrainShare,
                             .noHumpWagonShare = station.traffic.noHumpWagonShare,
                             .withCareCutShare = station.traffic.withCareCutShare},
                 .rates = station.rates};
    {
        const std::scoped_lock lock(mutex);
        for (const auto& trials : remembered)
            if (trials->m_outages == observation.outages && trials->m_station == key)
                return trials;
    }
    std::shared_ptr<const TrialBreakups> trials(
        new TrialBreakups(std::move(key), observation.outages, threads, progress));
    const std::scoped_lock lock(mutex);
    remembered.push_front(trials);
    if (remembered.size() > kRememberedTrials)
        remembered.pop_back();
    return trials;
}

TrialBreakups::TrialBreakups(Scenario station, std::vector<RetarderOutage> outages, int threads,
                             Progress& progress)
    : m_station(std::move(station)), m_outages(std::move(outages)), m_strayJob(fetchingOfStrays(m_station))
{
    std::vector<TrialRun> runs(kTrialTrains);
    parallelFor(kTrialTrains, threads, [&](int key) {
        progress.step(0);
        try {
            runs[key] = runTrial(m_station, m_outages, key);
        } catch (const InputError&) {
            runs[key] = {}; // too heavy for this station, whose recorded trains may all be lighter
        }
    });

    double steadyS = 0;
    double rollingS = 0;
    RunningMean mishapsS;
    RunningMean placingS;
    RunningMean lowCost;
    RunningMean lowS;
    std::vector<TrialGroup> groups;
    for (const TrialRun& run : runs) {
        if (run.placingS) {
            placingS.add(*run.placingS);
        } else if (run.steadyS > 0) {
            steadyS += run.steadyS;
            rollingS += run.rollingS;
            mishapsS.add(run.mishapsS);
            lowCost.add(run.lowCostPerCut);
            lowS.add(run.lowSPerCut);
            groups.insert(groups.end(), run.groups.begin(), run.groups.end());
        }
    }
    m_shareOfSteady = steadyS > 0 ? rollingS / steadyS : 1;
    m_mishapsS = mishapsS.mean();
    m_placingS = placingS.mean();
    m_lowCostPerCut = ifBorneOut(lowCost);
    m_lowSPerCut = ifBorneOut(lowS);
    m_wastedM = wasteByBand(std::move(groups));

    const Equipment& equipment = m_station.equipment;
    for (int key = 0; key < kUsualTrains; ++key) {
        const Train train =
            generateTrain(m_station.traffic, equipment.stock, equipment.yard.trackCount(), kAdvisorSeed, key);
        m_usual.push_back(
            {groupsOf(train, equipment.stock), static_cast<double>(train.wagons.size()), humpS(train)});
    }
}

double TrialBreakups::steadyS(const Train& train) const
{
    // A cut that is held to yellow slows only itself, so the usual top speed is the measure of the rest.
    const HumpSignal& signal = m_station.equipment.signal;
    const double usualMps = topSpeedMps(signal, std::array{Wagon()});
    return breakupS(train, std::max(usualMps, topSteadySpeedMps(signal, train)), m_station);
}

double TrialBreakups::humpS(const Train& train) const
{
    return m_shareOfSteady * steadyS(train) + m_mishapsS + m_placingS * noHumpCuts(train);
}

double TrialBreakups::wastedM(double freeM, double luck) const
{
    const std::vector<double>& band = m_wastedM[std::min(
        m_wastedM.size() - 1, static_cast<std::size_t>(std::max(0.0, freeM) / kFreeBandM))];
    return band.empty() ? 0 : band[static_cast<std::size_t>(luck * static_cast<double>(band.size()))];
}

} // namespace hirka
