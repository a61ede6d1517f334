#include "model/advice/response_surface.h"

#include "model/advice/study_days.h"
#include "model/station/shift.h"

#include <cmath>
#include <list>
#include <mutex>
#include <numeric>

namespace hirka {
namespace {

constexpr int kTrainsPerShift = 6;
constexpr int kSpeedStride = 5; ///< each train is tried at every fifth speed, the next one at others
constexpr std::size_t kRememberedSurfaces = 8;

struct SurfacePoint {
    Release release{};
    Outcome outcome{};
};

struct SurfaceTrain {
    TrainFeatures features;
    std::vector<SurfacePoint> points{};
    double settlingS = 0;
};

/// The rising curve nearest to sums[i] / weights[i] (isotonic regression, by its min-max formula).
std::array<double, kGridSpeeds> risingFit(const std::array<double, kGridSpeeds>& sums,
                                          const std::array<double, kGridSpeeds>& weights)
{
    std::array<double, kGridSpeeds> fit{};
    for (int first = 0; first < kGridSpeeds; ++first) {
        double least = kNever;
        for (int last = kGridSpeeds - 1; last >= first; --last) {
            const double weight = std::accumulate(weights.begin() + first, weights.begin() + last + 1, 0.0);
            if (weight > 0)
                least = std::min(least, std::accumulate(sums.begin() + first, sums.begin() + last + 1, 0.0) /
                                            weight);
            if (least < kNever)
                fit[last] = std::max(fit[last], least);
        }
    }
    return fit;
}

int gridIndex(double speedMps)
{
    const auto index = static_cast<int>(std::lround(10 * (speedMps - gridSpeedMps(0))));
    return std::clamp(index, 0, kGridSpeeds - 1);
}

/// Misroutes and missed uncouplings set in sharply at some speed, so each gets a curve of its own.
template <typename Count>
std::array<double, kGridSpeeds> perTightPair(const std::vector<SurfaceTrain>& sample, Hump hump,
                                             Count Outcome::*count)
{
    std::array<double, kGridSpeeds> counts{};
    std::array<double, kGridSpeeds> pairs{};
    for (const SurfaceTrain& train : sample) {
        for (const auto& [release, outcome] : train.points) {
            if (release.hump != hump)
                continue;
            counts[gridIndex(release.speedMps)] += outcome.*count;
            pairs[gridIndex(release.speedMps)] += train.features.tightPairs;
        }
    }
    return risingFit(counts, pairs);
}

/// The first trains of one shift under the threshold rule, each tried into the park that it met.
std::vector<SurfaceTrain> sampleShift(Scenario station, int index, Progress& progress)
{
    station.seed = daySeed(station, DayKind::Surface, index);
    station.hours = 0;
    station.traffic.arrivals.resize(kTrainsPerShift);
    Shift shift(station);
    const auto dispatcher = makeAutopilot({});
    std::vector<SurfaceTrain> trains;
    while (const auto request = shift.advance()) {
        progress.step(0);
        const Observation observation = shift.observe();
        shift.apply(dispatcher->decide(observation, *request));
        if (request->kind == Request::Kind::Park) {
            trains.back().settlingS = observation.orderedWorkS;
            continue;
        }
        const auto breakup = shift.breakup();
        trains.push_back({TrainFeatures(breakup->consist, station.equipment.stock)});
        BreakupOptions options = breakup->options;
        for (int speed = (index + request->train) % kSpeedStride; speed < kGridSpeeds;
             speed += kSpeedStride) {
            for (const Hump hump : {Hump::Main, Hump::Low}) {
                progress.step(0);
                options.release = {gridSpeedMps(speed), hump};
                trains.back().points.push_back(
                    {options.release, tryBreakup(station, breakup->consist, breakup->parkBefore, options)});
            }
        }
    }
    return trains;
}

int shiftsFor(int trains)
{
    return std::max(1, (trains + kTrainsPerShift - 1) / kTrainsPerShift);
}

std::vector<SurfaceTrain> sampleShifts(const Scenario& station, int first, int count, int threads,
                                       Progress& progress)
{
    std::vector<std::vector<SurfaceTrain>> byShift(count);
    parallelFor(count, threads,
                [&](int index) { byShift[index] = sampleShift(station, first + index, progress); });
    std::vector<SurfaceTrain> trains;
    for (const std::vector<SurfaceTrain>& some : byShift)
        trains.insert(trains.end(), some.begin(), some.end());
    return trains;
}

/// Only what a breakup depends on, so that every day and arrival rate of a station share one surface.
Scenario surfaceStation(const Scenario& station, const Weather& weather)
{
    return {.equipment = station.equipment,
            .weather = weather,
            .traffic = {.consists = station.traffic.consists,
                        .noHumpTrainShare = station.traffic.noHumpTrainShare,
                        .noHumpWagonShare = station.traffic.noHumpWagonShare},
            .rates = station.rates};
}

} // namespace

TrainFeatures::TrainFeatures(const Train& train, const Stock& stock)
    : wagons(static_cast<double>(train.wagons.size())), lengthM(stock.lengthM(train.wagons)),
      massT(hirka::massT(train.wagons)), cuts(static_cast<double>(train.cuts.size()))
{
    for (std::size_t index = 0; index < train.cuts.size(); ++index) {
        const std::span<const Wagon> cut = train.wagonsOf(train.cuts[index]);
        noHumpCuts +=
            std::any_of(cut.begin(), cut.end(), [](const Wagon& wagon) { return wagon.noHump; }) ? 1 : 0;
        if (index > 0)
            tightPairs +=
                std::pow(2.0 / (train.cuts[index - 1].wagonCount + train.cuts[index].wagonCount), 2);
    }
}

std::shared_ptr<const ResponseSurface> ResponseSurface::of(const Scenario& station, const Weather& weather,
                                                           int trains, int threads, Progress& progress,
                                                           const std::vector<RetarderOutage>& outages)
{
    static std::mutex mutex;
    static std::list<std::shared_ptr<const ResponseSurface>> remembered;
    Scenario key = surfaceStation(station, weather);
    for (const RetarderOutage& outage : outages)
        key.disturbances.push_back(
            {.kind = outage.worn() ? Disturbance::Kind::RetarderWorn : Disturbance::Kind::RetarderOut,
             .retarder = outage,
             .forceShare = outage.forceShare});
    {
        const std::scoped_lock lock(mutex);
        for (const auto& surface : remembered)
            if (surface->m_trains == trains && surface->m_station == key)
                return surface;
    }
    // Fitted outside the lock: a dialog must not wait for the large fit of a study.
    std::shared_ptr<const ResponseSurface> surface(
        new ResponseSurface(std::move(key), trains, threads, progress));
    const std::scoped_lock lock(mutex);
    remembered.push_front(surface);
    if (remembered.size() > kRememberedSurfaces)
        remembered.pop_back();
    return surface;
}

ResponseSurface::ResponseSurface(Scenario station, int trains, int threads, Progress& progress)
    : m_station(std::move(station)), m_trains(trains)
{
    const std::vector<SurfaceTrain> sample = sampleShifts(m_station, 0, shiftsFor(trains), threads, progress);
    for (const Hump hump : {Hump::Main, Hump::Low}) {
        m_misroutes[static_cast<int>(hump)] = perTightPair(sample, hump, &Outcome::misroutes);
        m_missedUncouplings[static_cast<int>(hump)] = perTightPair(sample, hump, &Outcome::missedUncouplings);
    }
    std::vector<std::vector<double>> rows;
    RunningMean damagePerWagon;
    std::vector<double> costs;
    std::vector<double> humpTimesS;
    for (const SurfaceTrain& train : sample) {
        for (const SurfacePoint& point : train.points) {
            rows.push_back(terms(train.features, point.release));
            // One rare hard impact would bend the whole fit, so damage counts only by its mean.
            damagePerWagon.add(point.outcome.damageCost / train.features.wagons);
            costs.push_back(point.outcome.cost - point.outcome.damageCost);
            humpTimesS.push_back(point.outcome.time.totalS());
        }
    }
    m_damagePerWagon = damagePerWagon.mean();
    m_cost = leastSquares(rows, costs);
    m_humpS = leastSquares(rows, humpTimesS);
    for (const SurfaceTrain& train : sample) {
        const SurfacePoint& point = train.points[train.points.size() / 2];
        m_specimens.push_back({train.features, train.settlingS + point.outcome.time.totalS() -
                                                   humpS(train.features, point.release)});
    }
    for (int ready = 1; ready <= std::ssize(m_usual); ++ready)
        m_usual[ready - 1] = cheapestRelease(ready);
}

std::vector<double> ResponseSurface::terms(const TrainFeatures& train, const Release& release) const
{
    const double speedMps = release.speedMps;
    const double low = release.hump == Hump::Low ? 1 : 0;
    return {1,
            1 / speedMps,
            train.lengthM / speedMps,
            train.massT,
            train.massT * speedMps * speedMps,
            train.massT * low,
            train.cuts,
            train.cuts * low,
            train.noHumpCuts,
            train.tightPairs * m_misroutes[static_cast<int>(release.hump)][gridIndex(speedMps)],
            train.tightPairs * m_missedUncouplings[static_cast<int>(release.hump)][gridIndex(speedMps)]};
}

double ResponseSurface::cost(const TrainFeatures& train, const Release& release) const
{
    return m_cost.predict(terms(train, release)) + m_damagePerWagon * train.wagons;
}

double ResponseSurface::humpS(const TrainFeatures& train, const Release& release) const
{
    // No train is gone before its length has passed the crest, however far it lies outside the fit.
    return std::max(train.lengthM / release.speedMps, m_humpS.predict(terms(train, release)));
}

Release ResponseSurface::cheapestRelease(int readyTrains) const
{
    Release cheapest;
    double least = kNever;
    for (const Release& release : gridReleases()) {
        double total = 0;
        for (const Specimen& specimen : m_specimens)
            total += cost(specimen.features, release) +
                     waitingCost(readyTrains * specimen.features.wagons * humpS(specimen.features, release),
                                 m_station.rates);
        if (total < least && release.speedMps <= topUsualSpeedMps(m_station.equipment.signal)) {
            least = total;
            cheapest = release;
        }
    }
    return cheapest;
}

Release ResponseSurface::usualRelease(int readyTrains) const
{
    return m_usual[std::clamp(readyTrains, 1, static_cast<int>(m_usual.size())) - 1];
}

SurfaceError ResponseSurface::measureError(int trains, int threads, Progress& progress) const
{
    RunningMean errorS;
    RunningMean errorCost;
    RunningMean humpTimeS;
    RunningMean breakupCost;
    for (const SurfaceTrain& train :
         sampleShifts(m_station, shiftsFor(m_trains), shiftsFor(trains), threads, progress)) {
        for (const auto& [release, outcome] : train.points) {
            errorS.add(std::abs(outcome.time.totalS() - humpS(train.features, release)));
            errorCost.add(std::abs(outcome.cost - cost(train.features, release)));
            humpTimeS.add(outcome.time.totalS());
            breakupCost.add(outcome.cost);
        }
    }
    return {errorS.mean(), errorCost.mean(), humpTimeS.mean(), breakupCost.mean(), humpTimeS.count()};
}

} // namespace hirka
