#include "model/advice/release_race.h"

#include <cmath>

namespace hirka {
namespace {

constexpr std::size_t kFinalists = 3;

} // namespace

ReleaseRace::ReleaseRace(const Observation& observation, int ordinal, const AdvisorSettings& settings,
                         std::optional<Release> entered, Progress& progress)
    : m_observation(observation), m_list(sortingListOf(observation, {Request::Kind::Release, ordinal})),
      m_ordinal(ordinal), m_threads(settings.threads), m_progress(progress),
      m_surface(ResponseSurface::of(*observation.station, observation.weather, settings.surfaceTrains,
                                    settings.threads, progress, observation.outages)),
      m_futures(observation, ordinal, *m_surface, settings, progress),
      m_misrouteCost(misrouteCost(*observation.station))
{
    std::vector<Release> releases = gridReleases();
    if (entered) {
        m_entered =
            static_cast<int>(std::find(releases.begin(), releases.end(), *entered) - releases.begin());
        if (m_entered == std::ssize(releases))
            releases.push_back(*entered);
    }
    const TrainFeatures features(m_list.train(), observation.station->equipment.stock);
    for (const Release& release : releases) {
        const Figures guess = figuresOf(
            {.cost = m_surface->cost(features, release), .time = {m_surface->humpS(features, release)}});
        m_ranking.push_back(static_cast<int>(m_candidates.size()));
        m_candidates.push_back({.release = release, .guess = guess, .expected = guess});
    }
    markRuleBreakers();
    rank();

    std::size_t leaders = settings.shortlist > 0 ? settings.shortlist : releases.size();
    int runs = std::max(1, settings.leastRuns);
    runUpTo(runs, leaders);
    while (runs < settings.mostRuns) {
        runs = std::min(2 * runs, settings.mostRuns);
        leaders = std::max(kFinalists, leaders / 3);
        runUpTo(runs, leaders);
    }
    // One that dropped out may look the cheapest now, on its few runs.
    while (std::ssize(m_candidates[m_ranking.front()].runs) < runs)
        runUpTo(runs, 1);
}

void ReleaseRace::markRuleBreakers()
{
    const Equipment& equipment = m_observation.station->equipment;
    const bool bound = equipment.signal.inUse || equipment.safety.allowedMisrouteRisk < 1;
    const double topMps = topSteadySpeedMps(equipment.signal, m_list.train());
    for (const Hump hump : {Hump::Main, Hump::Low}) {
        const bool exists = hump == Hump::Main || equipment.yard.hasLowHump();
        // Whatever is slower than a speed that keeps the rules keeps them too.
        bool keeps = !bound;
        for (int speed = kGridSpeeds - 1; speed >= 0; --speed) {
            Candidate& candidate = m_candidates[static_cast<int>(hump) * kGridSpeeds + speed];
            keeps = keeps || speed == 0 ||
                    (exists && candidate.release.speedMps <= topMps &&
                     m_list.outlook(candidate.release).keepsRules);
            candidate.keepsRules = exists && keeps;
        }
    }
    if (bound && m_candidates.size() > 2 * kGridSpeeds)
        m_candidates.back().keepsRules = m_list.outlook(m_candidates.back().release).keepsRules;
}

ReleaseRace::Figures ReleaseRace::figuresOf(const Outcome& outcome)
{
    const auto wagons = static_cast<double>(m_list.train().wagons.size());
    return {outcome.cost + outcome.sparedMisroutes * m_misrouteCost +
                waitingCost(wagons * outcome.time.breakupS, m_observation.station->rates) +
                m_futures.meanDelayCost(outcome.time.totalS()),
            outcome.time.breakupS,
            outcome.time.totalS(),
            outcome.misrouteChance,
            outcome.overspeedCouplings > 0 ? 1.0 : 0.0,
            outcome.gaps > 0 ? 1.0 : 0.0,
            outcome.misroutes,
            static_cast<double>(outcome.overspeedCouplings),
            static_cast<double>(outcome.gaps),
            static_cast<double>(outcome.closeCalls),
            static_cast<double>(outcome.missedUncouplings)};
}

void ReleaseRace::runUpTo(int runs, std::size_t leaders)
{
    std::vector<int> running;
    std::vector<std::pair<int, int>> jobs;
    for (std::size_t place = 0; place < m_ranking.size(); ++place) {
        const int index = m_ranking[place];
        const int done = static_cast<int>(m_candidates[index].runs.size());
        if (place >= leaders && index != m_entered && done < runs)
            continue;
        running.push_back(index);
        for (int run = done; run < runs; ++run)
            jobs.emplace_back(index, run);
    }
    std::vector<Outcome> outcomes(jobs.size());
    parallelFor(static_cast<int>(jobs.size()), m_threads, [&](int job) {
        m_progress.step(0);
        const auto [index, run] = jobs[job];
        outcomes[job] = tryBreakup(*m_observation.station, m_list.train(), m_observation.park,
                                   {.release = m_candidates[index].release,
                                    .weather = m_observation.weather,
                                    .seed = Random(kAdvisorSeed, Purpose::Sample, m_ordinal, run).bits(),
                                    .control = {.outages = m_observation.outages},
                                    .prices = aimPrices(m_observation.station->rates)});
    });
    for (std::size_t job = 0; job < jobs.size(); ++job)
        m_candidates[jobs[job].first].runs.push_back(figuresOf(outcomes[job]));
    estimate(running);
    rank();
}

/// How far each run lies from the mean of all runs, for the middle one of the running candidates.
std::vector<ReleaseRace::Figures> ReleaseRace::luckOfRuns(const std::vector<int>& running) const
{
    std::vector<Figures> luck(m_candidates[running.front()].runs.size());
    for (int figure = 0; figure < FigureCount; ++figure) {
        RunningMean level;
        for (std::size_t run = 0; run < luck.size(); ++run) {
            std::vector<double> values;
            values.reserve(running.size());
            for (const int index : running)
                values.push_back(m_candidates[index].runs[run][figure] - m_candidates[index].runs[0][figure]);
            std::sort(values.begin(), values.end());
            luck[run][figure] = (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
            level.add(luck[run][figure]);
        }
        for (Figures& run : luck)
            run[figure] -= level.mean();
    }
    return luck;
}

/// Those that dropped out saw only the first runs. Taking out the luck of each run puts all on one level.
void ReleaseRace::estimate(const std::vector<int>& running)
{
    const std::vector<Figures> luck = luckOfRuns(running);
    for (Candidate& candidate : m_candidates) {
        for (int figure = 0; figure < FigureCount && !candidate.runs.empty(); ++figure) {
            RunningMean mean;
            for (std::size_t run = 0; run < candidate.runs.size(); ++run)
                mean.add(candidate.runs[run][figure] - luck[run][figure]);
            const bool chance = figure >= MisrouteChance && figure <= GapChance;
            candidate.expected[figure] = std::clamp(mean.mean(), 0.0, chance ? 1 : kNever);
            if (figure == FullCost)
                candidate.costVariance = mean.variance();
        }
    }
    // The surface tells how far the rest lie above the shortlist's favourite.
    const Candidate& favourite = *std::min_element(
        m_candidates.begin(), m_candidates.end(), [](const Candidate& one, const Candidate& other) {
            return std::pair(one.runs.empty(), one.guess[FullCost]) <
                   std::pair(other.runs.empty(), other.guess[FullCost]);
        });
    for (Candidate& candidate : m_candidates)
        if (candidate.runs.empty())
            candidate.expected[FullCost] =
                candidate.guess[FullCost] + favourite.expected[FullCost] - favourite.guess[FullCost];
}

void ReleaseRace::rank()
{
    const auto standing = [this](int index) {
        const Candidate& candidate = m_candidates[index];
        return std::tuple(!candidate.keepsRules, candidate.runs.empty(), candidate.expected[FullCost], index);
    };
    std::sort(m_ranking.begin(), m_ranking.end(),
              [&](int one, int other) { return standing(one) < standing(other); });
}

/// A few runs say little of their own spread, so it is pooled with that of the neighbouring speeds.
double ReleaseRace::physicsHalfWidth(const Candidate& candidate) const
{
    double squares = 0;
    int freedom = 0;
    for (const Candidate& other : m_candidates) {
        if (other.release.hump == candidate.release.hump && other.runs.size() > 1 &&
            std::abs(other.release.speedMps - candidate.release.speedMps) < 0.15) {
            const int otherFreedom = static_cast<int>(other.runs.size()) - 1;
            squares += otherFreedom * other.costVariance;
            freedom += otherFreedom;
        }
    }
    if (freedom == 0 || candidate.runs.empty())
        return 0;
    return studentT95(freedom) * std::sqrt(squares / freedom / static_cast<double>(candidate.runs.size()));
}

double ReleaseRace::delayHalfWidth(const Candidate& candidate)
{
    std::vector<double> differences = m_futures.delayCosts(candidate.expected[HumpS]);
    const std::vector<double> ofBest = m_futures.delayCosts(m_candidates[m_ranking.front()].expected[HumpS]);
    for (std::size_t future = 0; future < differences.size(); ++future)
        differences[future] -= ofBest[future];
    return estimateOf(differences).halfWidth;
}

ReleaseForecast ReleaseRace::forecastOf(const Candidate& candidate)
{
    const Figures& expected = candidate.expected;
    const double delayCost = m_futures.meanDelayCost(expected[HumpS]);
    return {.release = candidate.release,
            .cost = {expected[FullCost], std::hypot(physicsHalfWidth(candidate), delayHalfWidth(candidate))},
            .breakupCost = expected[FullCost] - delayCost,
            .delayCost = delayCost,
            .durationS = expected[BreakupS],
            .misrouteChance = expected[MisrouteChance],
            .overspeedChance = expected[OverspeedChance],
            .gapChance = expected[GapChance],
            .meanMisroutes = expected[Misroutes],
            .meanOverspeedCouplings = expected[OverspeedCouplings],
            .meanGaps = expected[Gaps],
            .runs = static_cast<int>(candidate.runs.size()),
            .keepsRules = candidate.keepsRules,
            .meanCloseCalls = expected[CloseCalls],
            .meanMissedUncouplings = expected[MissedUncouplings]};
}

std::vector<ReleaseForecast> ReleaseRace::forecasts()
{
    std::vector<ReleaseForecast> list;
    for (const Candidate& candidate : std::span(m_candidates).first(2 * kGridSpeeds))
        list.push_back(forecastOf(candidate));
    return list;
}

ReleaseForecast ReleaseRace::forecastOfEntered()
{
    return forecastOf(m_candidates[m_entered.value_or(m_ranking.front())]);
}

Estimate ReleaseRace::lossOfEntered()
{
    const Candidate& entered = m_candidates[m_entered.value_or(m_ranking.front())];
    const Candidate& best = m_candidates[m_ranking.front()];
    RunningMean difference;
    for (std::size_t run = 0; run < best.runs.size(); ++run)
        difference.add(entered.runs[run][FullCost] - best.runs[run][FullCost]);
    return {std::max(0.0, entered.expected[FullCost] - best.expected[FullCost]),
            std::hypot(difference.estimate().halfWidth, delayHalfWidth(entered))};
}

} // namespace hirka
