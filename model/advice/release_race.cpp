#include "model/advice/release_race.h"

#include <cmath>
#include <numeric>

namespace hirka {
namespace {

/// The first guess weighs as much as so many runs.
constexpr double kGuessRuns = 2;
/// Runs at neighbouring speeds of the same hump count too, by a bell curve this wide.
constexpr double kNeighbourMps = 0.1;
constexpr std::size_t kFinalists = 3;

double nearness(const Release& one, const Release& other)
{
    const double apart = (one.speedMps - other.speedMps) / kNeighbourMps;
    return one.hump == other.hump && std::abs(apart) < 3.5 ? std::exp(-apart * apart / 2) : 0;
}

const ObservedTrain& askedTrain(const Observation& observation, int ordinal)
{
    const ObservedTrain* const train = observation.find(ordinal);
    if (train == nullptr || train->stage != TrainStage::Ready)
        throw InputError(Text::tr("No train is waiting for a release speed."));
    return *train;
}

} // namespace

ReleaseRace::ReleaseRace(const Observation& observation, int ordinal, const AdvisorSettings& settings,
                         std::optional<Release> entered, Progress& progress)
    : m_observation(observation), m_train(askedTrain(observation, ordinal)), m_settings(settings),
      m_progress(progress),
      m_surface(ResponseSurface::of(*observation.station, observation.weather, settings.surfaceTrains,
                                    settings.threads, progress)),
      m_futures(observation, ordinal, *m_surface, settings)
{
    std::vector<Release> releases = gridReleases();
    if (entered) {
        m_entered =
            static_cast<int>(std::find(releases.begin(), releases.end(), *entered) - releases.begin());
        if (m_entered == std::ssize(releases))
            releases.push_back(*entered);
    }
    const TrainFeatures features(*m_train.train, observation.station->equipment.stock);
    for (const Release& release : releases) {
        const double humpS = m_surface->humpS(features, release);
        const double guess = fullCost(m_surface->cost(features, release), {humpS});
        m_running.push_back(static_cast<int>(m_candidates.size()));
        m_candidates.push_back({.release = release, .guess = guess, .guessHumpS = humpS});
    }
    rank();
    if (settings.shortlist > 0)
        keep(settings.shortlist);
    for (int runs = std::max(1, settings.leastRuns);; runs = std::min(2 * runs, settings.mostRuns)) {
        runUpTo(runs);
        rank();
        if (runs >= settings.mostRuns)
            break;
        keep(std::max(kFinalists, m_running.size() / 3));
    }
}

double ReleaseRace::fullCost(double cost, const HumpTime& time)
{
    const auto wagons = static_cast<double>(m_train.train->wagons.size());
    return cost + waitingCost(wagons * time.breakupS, m_observation.station->rates) +
           m_futures.meanDelayCost(time.totalS());
}

void ReleaseRace::runUpTo(int runs)
{
    const int done = static_cast<int>(m_luck.size());
    const int running = static_cast<int>(m_running.size());
    for (const int index : m_running)
        m_candidates[index].outcomes.resize(runs);
    parallelFor(running * (runs - done), m_settings.threads, [&](int job) {
        m_progress.step(0);
        Candidate& candidate = m_candidates[m_running[job % running]];
        const int run = done + job / running;
        const BreakupOptions options{.release = candidate.release,
                                     .weather = m_observation.weather,
                                     .seed =
                                         Random(kAdvisorSeed, Purpose::Sample, m_train.ordinal, run).bits(),
                                     .control = {.outages = m_observation.outages}};
        candidate.outcomes[run] =
            tryBreakup(*m_observation.station, *m_train.train, m_observation.park, options);
    });
    m_luck.resize(runs);
    for (const int index : m_running) {
        Candidate& candidate = m_candidates[index];
        for (int run = done; run < runs; ++run)
            candidate.costs.push_back(fullCost(candidate.outcomes[run].cost, candidate.outcomes[run].time));
    }
}

RunningMean ReleaseRace::surprises(const Candidate& candidate) const
{
    RunningMean mean;
    for (std::size_t run = 0; run < candidate.costs.size(); ++run)
        mean.add(candidate.costs[run] - candidate.guess - m_luck[run]);
    return mean;
}

void ReleaseRace::rank()
{
    for (std::size_t run = 0; run < m_luck.size(); ++run) {
        RunningMean luck;
        for (const int index : m_running)
            luck.add(m_candidates[index].costs[run] - m_candidates[index].guess);
        m_luck[run] = luck.mean();
    }
    const double level = estimateOf(m_luck).mean;
    std::vector<RunningMean> surprise;
    surprise.reserve(m_candidates.size());
    for (const Candidate& candidate : m_candidates)
        surprise.push_back(surprises(candidate));
    for (Candidate& candidate : m_candidates) {
        double weights = kGuessRuns;
        double sum = 0;
        for (std::size_t other = 0; other < m_candidates.size(); ++other) {
            const double weight =
                nearness(candidate.release, m_candidates[other].release) * surprise[other].count();
            weights += weight;
            sum += weight * surprise[other].mean();
        }
        candidate.expected = candidate.guess + level + sum / weights;
    }
    std::stable_sort(m_running.begin(), m_running.end(), [this](int one, int other) {
        return m_candidates[one].expected < m_candidates[other].expected;
    });
}

void ReleaseRace::keep(std::size_t count)
{
    if (count >= m_running.size())
        return;
    const auto dropped = m_running.begin() + static_cast<std::ptrdiff_t>(count);
    m_running.erase(
        std::remove_if(dropped, m_running.end(), [this](int index) { return index != m_entered; }),
        m_running.end());
}

double ReleaseRace::meanHumpS(const Candidate& candidate) const
{
    RunningMean humpS;
    for (const Outcome& outcome : candidate.outcomes)
        humpS.add(outcome.time.totalS());
    return humpS.count() > 0 ? humpS.mean() : candidate.guessHumpS;
}

double ReleaseRace::delayHalfWidth(const Candidate& candidate)
{
    std::vector<double> differences = m_futures.delayCosts(meanHumpS(candidate));
    const std::vector<double> ofBest = m_futures.delayCosts(meanHumpS(m_candidates[m_running.front()]));
    for (std::size_t future = 0; future < differences.size(); ++future)
        differences[future] -= ofBest[future];
    return estimateOf(differences).halfWidth;
}

ReleaseForecast ReleaseRace::forecast(const Candidate& candidate)
{
    ReleaseForecast result{.release = candidate.release,
                           .delayCost = m_futures.meanDelayCost(meanHumpS(candidate)),
                           .runs = static_cast<int>(candidate.outcomes.size())};
    result.breakupCost = candidate.expected - result.delayCost;
    double weights = 0;
    double variance = 0;
    for (const Candidate& other : m_candidates) {
        const double weight = nearness(candidate.release, other.release);
        const double otherVariance = weight > 0 ? surprises(other).variance() : 0;
        for (const Outcome& outcome : other.outcomes) {
            weights += weight;
            variance += weight * weight * otherVariance;
            result.misrouteChance += outcome.misroutes > 0 ? weight : 0;
            result.overspeedChance += outcome.overspeedCouplings > 0 ? weight : 0;
            result.gapChance += outcome.gaps > 0 ? weight : 0;
            result.meanMisroutes += weight * outcome.misroutes;
            result.meanOverspeedCouplings += weight * outcome.overspeedCouplings;
            result.meanGaps += weight * outcome.gaps;
        }
    }
    weights = std::max(weights, 1e-9);
    for (double* mean : {&result.misrouteChance, &result.overspeedChance, &result.gapChance,
                         &result.meanMisroutes, &result.meanOverspeedCouplings, &result.meanGaps})
        *mean /= weights;
    const double physicsHalfWidth =
        studentT95(std::max(1, static_cast<int>(weights))) * std::sqrt(variance) / weights;
    result.cost = {candidate.expected, std::hypot(physicsHalfWidth, delayHalfWidth(candidate))};
    RunningMean durationS;
    for (const Outcome& outcome : candidate.outcomes)
        durationS.add(outcome.time.breakupS);
    result.durationS = durationS.count() > 0 ? durationS.mean() : candidate.guessHumpS;
    return result;
}

std::vector<ReleaseForecast> ReleaseRace::forecasts()
{
    std::vector<ReleaseForecast> list;
    for (const Candidate& candidate : std::span(m_candidates).first(2 * kGridSpeeds))
        list.push_back(forecast(candidate));
    return list;
}

Estimate ReleaseRace::lossOfEntered()
{
    const Candidate& entered = m_candidates[m_entered.value_or(m_running.front())];
    const Candidate& best = m_candidates[m_running.front()];
    RunningMean difference;
    for (std::size_t run = 0; run < best.costs.size(); ++run)
        difference.add(entered.costs[run] - best.costs[run]);
    return {entered.expected - best.expected,
            std::hypot(difference.estimate().halfWidth, delayHalfWidth(entered))};
}

} // namespace hirka
