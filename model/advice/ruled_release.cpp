#include "model/advice/ruled_release.h"

#include "model/advice/outcome.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr double kSlowAnchorMps = 1.1;
/// A future of the whole station is so much more work than one of the arrival park.
constexpr int kWorkOfYardFuture = 4;
/// The sorting list can miss a risk. A programme whose runs show so many more misroutes is not advised.
constexpr double kSeenMisroutes = 0.2;

constexpr std::array kAveraged{
    &ReleaseForecast::durationS, &ReleaseForecast::misrouteChance, &ReleaseForecast::overspeedChance,
    &ReleaseForecast::gapChance, &ReleaseForecast::meanMisroutes,  &ReleaseForecast::meanOverspeedCouplings,
    &ReleaseForecast::meanGaps,  &ReleaseForecast::meanCloseCalls, &ReleaseForecast::meanMissedUncouplings};

double lowShare(const Release& release)
{
    return release.hump == Hump::Low ? 1 : 0;
}

} // namespace

RuledRelease::RuledRelease(const Observation& observation, int ordinal, const AdvisorSettings& settings,
                           std::optional<Release> entered, Progress& progress)
    : m_observation(observation), m_list(sortingListOf(observation, {Request::Kind::Release, ordinal})),
      m_ordinal(ordinal), m_progress(progress),
      m_futureCount(std::max(std::min(settings.futures, 12), settings.futures / kWorkOfYardFuture)),
      m_futures(observation, m_futureCount, settings, progress),
      m_unhindered(m_futures.run({.released = ordinal}).waitCosts), m_delay([this](double humpS) {
          std::vector<double> costs = m_futures.run({.released = m_ordinal, .humpS = humpS}).waitCosts;
          std::ranges::transform(costs, m_unhindered, costs.begin(), std::minus());
          return costs;
      }),
      m_entered(std::move(entered))
{
    const std::vector<Hump> humps = observation.station->equipment.yard.humps();
    for (const Hump hump : humps)
        findAnchors(hump, settings.levers.programme);
    if (m_entered && (!keepsRules(*m_entered) || !m_entered->programmeMps.empty()) &&
        std::ranges::find(m_tried, *m_entered, &Tried::release) == m_tried.end())
        m_tried.push_back({*m_entered});
    // They are never advised, but a dispatcher may ask what they would bring.
    for (const Release& release : gridReleases())
        if (!m_entered && settings.shortlist == 0 && std::ranges::count(humps, release.hump) > 0 &&
            !keepsRules(release))
            m_tried.push_back({release});

    const int anchorRuns = std::max(1, settings.mostRuns / 2);
    runAll(anchorRuns, m_entered ? anchorRuns : std::min(anchorRuns, settings.leastRuns), settings.threads);
    const auto cuts = static_cast<double>(m_list.train().cuts.size());
    const TrialBreakups& trials = m_futures.trials();
    m_luck = trendOf(&Run::luckCost, cuts * trials.lowHumpCostPerCut());
    m_mishaps = trendOf(&Run::mishapCost,
                        delayCost(m_leastHumpS + cuts * trials.lowHumpSPerCut()) - delayCost(m_leastHumpS));
    chooseBest();
}

void RuledRelease::findAnchors(Hump hump, bool programme)
{
    // Whatever is slower than a speed that keeps the rules keeps them too, and the least speed always counts
    // so.
    double topMps = topSteadySpeedMps(m_observation.station->equipment.signal, m_list.train());
    for (int speed = kGridSpeeds - 1; speed >= 0; --speed)
        if (gridSpeedMps(speed) < topMps && !m_list.outlook({topMps, hump}).keepsRules)
            topMps = gridSpeedMps(speed);
        else if (gridSpeedMps(speed) < topMps)
            break;
    m_topMps[static_cast<int>(hump)] = topMps;
    if (topMps > kMinReleaseMps)
        m_tried.push_back({{topMps > kSlowAnchorMps + 0.2 ? kSlowAnchorMps : kMinReleaseMps, hump}, true});
    m_tried.push_back({{topMps, hump}, true});
    if (!programme)
        return;
    const AdvisedProgramme advised = m_list.advisedProgramme(hump);
    if (advised.outlook.keepsRules && !advised.release.programmeMps.empty()) {
        m_programmes.push_back(advised.release);
        m_tried.push_back({advised.release});
    }
}

bool RuledRelease::keepsRules(const Release& release) const
{
    // A speed between two steps may be just above the top one, and still sound.
    const double topMps = m_topMps[static_cast<int>(release.hump)];
    if (release.programmeMps.empty() && (release.speedMps <= topMps || release != m_entered))
        return release.speedMps <= topMps;
    return std::ranges::count(m_programmes, release) > 0 || m_list.outlook(release).keepsRules;
}

void RuledRelease::runAll(int anchorRuns, int otherRuns, int threads)
{
    const Scenario& station = *m_observation.station;
    const double perMisroute = misrouteCost(station);
    std::vector<std::pair<Tried*, int>> jobs;
    for (Tried& tried : m_tried) {
        tried.runs.resize(tried.anchor || !tried.release.programmeMps.empty() ? anchorRuns : otherRuns);
        for (int run = 0; run < std::ssize(tried.runs); ++run)
            jobs.emplace_back(&tried, run);
    }
    parallelFor(static_cast<int>(jobs.size()), threads, [&](int job) {
        m_progress.step(0);
        const auto [tried, run] = jobs[job];
        const Outcome outcome =
            tryBreakup(station, m_list.train(), m_observation.park,
                       {.release = tried->release,
                        .weather = m_observation.weather,
                        .seed = Random(kAdvisorSeed, Purpose::Sample, m_ordinal, run).bits(),
                        .control = {.outages = m_observation.outages},
                        .prices = aimPrices(station.rates)});
        const double luckCost = outcome.damageCost + outcome.gapCost;
        const double overflow = outcome.misrouted ? 0 : 1;
        tried->runs[run] = {
            .steadyCost = outcome.cost - luckCost - outcome.strayCost,
            .luckCost = luckCost + overflow * outcome.strayCost,
            .mishapCost = (1 - overflow) * outcome.strayCost + outcome.sparedMisroutes * perMisroute,
            .rollingS = outcome.time.breakupS - outcome.shuntingS,
            .mishapS = outcome.shuntingS + (1 - overflow) * outcome.time.afterS,
            .overflowS = overflow * outcome.time.afterS,
            .seen = {.durationS = outcome.time.breakupS,
                     .misrouteChance = outcome.misrouteChance,
                     .overspeedChance = outcome.overspeedCouplings > 0 ? 1.0 : 0.0,
                     .gapChance = outcome.gaps > 0 ? 1.0 : 0.0,
                     .meanMisroutes = outcome.misroutes,
                     .meanOverspeedCouplings = static_cast<double>(outcome.overspeedCouplings),
                     .meanGaps = static_cast<double>(outcome.gaps),
                     .meanCloseCalls = static_cast<double>(outcome.closeCalls),
                     .meanMissedUncouplings = static_cast<double>(outcome.missedUncouplings)}};
    });

    RunningMean speedMps;
    RunningMean low;
    RunningMean shuntingS;
    for (const auto& [tried, run] : jobs) {
        if (!tried->anchor)
            continue;
        speedMps.add(tried->release.speedMps);
        low.add(lowShare(tried->release));
        shuntingS.add(tried->runs[run].seen.durationS - tried->runs[run].rollingS);
    }
    m_meanMps = speedMps.mean();
    m_meanLow = low.mean();
    m_usualMishapS = shuntingS.mean();
    m_leastHumpS = kNever;
    for (const auto& [tried, run] : jobs)
        if (tried->anchor || std::ranges::count(m_programmes, tried->release) > 0)
            m_leastHumpS = std::min(m_leastHumpS, tried->runs[run].rollingS + m_usualMishapS);
    for (const auto& [tried, index] : jobs) {
        Run& run = tried->runs[index];
        const double humpS = run.rollingS + run.mishapS;
        run.mishapCost += delayCost(humpS) - delayCost(run.rollingS + m_usualMishapS);
        run.luckCost += delayCost(humpS + run.overflowS) - delayCost(humpS);
    }
}

/// A few futures may by chance find a longer hold on the hump cheaper. It never is.
double RuledRelease::delayCost(double humpS)
{
    constexpr double kStepS = 60;
    double cost = m_delay.meanCost(humpS);
    if (humpS < m_leastHumpS)
        return std::min(cost, m_delay.meanCost(m_leastHumpS));
    for (int step = 0; m_leastHumpS + step * kStepS < humpS; ++step)
        cost = std::max(cost, m_delay.meanCost(m_leastHumpS + step * kStepS));
    return cost;
}

/// An effect counts only as far as it stands out from its 95 % interval: that of the speed from nothing, and
/// that of the hump from what the trial breakups gave.
RuledRelease::Trend RuledRelease::trendOf(double Run::*cost, double lowHumpPrior) const
{
    // Run number n draws the same luck for every anchor, so each is held against the others of its number.
    std::vector<RunningMean> ofNumber(m_tried.front().runs.size());
    RunningMean all;
    for (const Tried& tried : m_tried) {
        for (std::size_t run = 0; tried.anchor && run < tried.runs.size(); ++run) {
            ofNumber[run].add(tried.runs[run].*cost);
            all.add(tried.runs[run].*cost);
        }
    }
    std::vector<std::array<double, 3>> rows; // the low hump, the speed and the cost, each about its mean
    for (const Tried& tried : m_tried)
        for (std::size_t run = 0; tried.anchor && run < tried.runs.size(); ++run)
            rows.push_back({lowShare(tried.release) - m_meanLow, tried.release.speedMps - m_meanMps,
                            tried.runs[run].*cost - ofNumber[run].mean() -
                                lowHumpPrior * (lowShare(tried.release) - m_meanLow)});

    // The anchors of the two humps are nearly alike in speed, so the effects are fitted one after the other.
    std::array<double, 2> effect{};
    std::array<double, 2> squares{};
    for (std::size_t term = 0; term < effect.size(); ++term) {
        for (const auto& row : rows) {
            effect[term] += row[term] * row[2];
            squares[term] += row[term] * row[term];
        }
        effect[term] = squares[term] > 1e-9 ? effect[term] / squares[term] : 0;
        for (auto& row : rows)
            row[2] -= effect[term] * row[term];
    }
    const int freedom = all.count() - static_cast<int>(ofNumber.size() + effect.size());
    if (freedom < 1)
        return {all.mean(), lowHumpPrior};
    double variance = 0;
    for (const auto& row : rows)
        variance += row[2] * row[2] / freedom;
    // The luck of one run is too lumpy for Student's test.
    if (ofNumber.size() == 1)
        return {all.mean(), lowHumpPrior, 0, variance};
    const double bar = std::pow(studentT95(freedom), 2);
    for (std::size_t term = 0; term < effect.size(); ++term)
        if (effect[term] != 0)
            effect[term] *= std::max(0.0, 1 - bar * variance / squares[term] / (effect[term] * effect[term]));
    return {all.mean(), lowHumpPrior + effect[0], effect[1], variance / static_cast<double>(ofNumber.size())};
}

double RuledRelease::trendAt(const Trend& trend, const Release& release) const
{
    return trend.level + trend.lowHump * (lowShare(release) - m_meanLow) +
           trend.perMps * (release.speedMps - m_meanMps);
}

const RuledRelease::Tried& RuledRelease::topAnchor(Hump hump) const
{
    hump = m_observation.station->equipment.yard.hasLowHump() ? hump : Hump::Main;
    return *std::ranges::find(m_tried, Release{m_topMps[static_cast<int>(hump)], hump}, &Tried::release);
}

/// Run by run, over the fastest steady speed on the same hump.
std::vector<double> RuledRelease::excessOf(const Release& programme, double (*figure)(const Run&)) const
{
    const Tried& own = *std::ranges::find(m_tried, programme, &Tried::release);
    std::vector<double> excess(own.runs.size());
    std::ranges::transform(own.runs, topAnchor(programme.hump).runs, excess.begin(), std::minus(), figure,
                           figure);
    return excess;
}

/// Of its own runs, or else on the line through the steady anchors of its hump, over the time for a metre.
RuledRelease::Run RuledRelease::meanRun(const Release& release) const
{
    const auto blend = [](Run& sum, const Tried& tried, double weight, double countWeight) {
        const auto runs = static_cast<double>(tried.runs.size());
        for (const Run& run : tried.runs) {
            for (const auto part : {&Run::steadyCost, &Run::luckCost, &Run::mishapCost, &Run::rollingS})
                sum.*part += weight * run.*part / runs;
            for (const auto figure : kAveraged)
                sum.seen.*figure += countWeight * run.seen.*figure / runs;
        }
        sum.seen.runs = static_cast<int>(tried.runs.size());
    };
    Run mean;
    if (const auto own = std::ranges::find(m_tried, release, &Tried::release); own != m_tried.end()) {
        blend(mean, *own, 1, 1);
        return mean;
    }
    const Tried* const top = &topAnchor(release.hump);
    const Tried* const slow = &*std::ranges::find(m_tried, top->release.hump,
                                                  [](const Tried& tried) { return tried.release.hump; });
    const double share = slow == top ? 0
                                     : (1 / release.speedMps - 1 / slow->release.speedMps) /
                                           (1 / top->release.speedMps - 1 / slow->release.speedMps);
    const double within = std::clamp(share, 0.0, 1.0);
    blend(mean, *slow, 1 - share, 1 - within);
    blend(mean, *top, share, within);
    mean.seen.durationS = mean.rollingS + m_usualMishapS;
    mean.seen.runs = keepsRules(release) ? mean.seen.runs : 0;
    return mean;
}

double RuledRelease::delayHalfWidth(double humpS)
{
    if (!m_bestHumpS)
        return 0;
    std::vector<double> differences = m_delay.costs(humpS);
    std::ranges::transform(differences, m_delay.costs(*m_bestHumpS), differences.begin(), std::minus());
    return estimateOf(differences).halfWidth;
}

ReleaseForecast RuledRelease::forecastOf(const Release& release)
{
    const Run mean = meanRun(release);
    ReleaseForecast forecast = mean.seen;
    forecast.release = release;
    forecast.keepsRules = keepsRules(release);

    const bool steady = release.programmeMps.empty();
    const Release& onLine = steady ? release : topAnchor(release.hump).release;
    double chanceCost = trendAt(m_luck, onLine) + trendAt(m_mishaps, onLine);
    double variance = m_luck.variance + m_mishaps.variance;
    if (!forecast.keepsRules && forecast.runs > 0) {
        // Beyond the rules mishaps set in sharply, so only its own runs can tell.
        chanceCost = trendAt(m_luck, onLine) + mean.mishapCost;
        variance *= static_cast<double>(m_tried.front().runs.size()) / forecast.runs;
    } else if (!steady && forecast.runs > 1) {
        // What a programme does to some pair of cuts says nothing of the steady speeds, so it is off the
        // line.
        const Estimate excess =
            estimateOf(excessOf(release, [](const Run& run) { return run.luckCost + run.mishapCost; }));
        if (std::abs(excess.mean) > excess.halfWidth)
            chanceCost += excess.mean - excess.halfWidth * excess.halfWidth / excess.mean;
    }
    const double humpS = mean.rollingS + m_usualMishapS;
    forecast.delayCost = delayCost(humpS);
    forecast.breakupCost = mean.steadyCost + chanceCost;
    forecast.cost = {forecast.breakupCost + forecast.delayCost,
                     std::hypot(std::sqrt(variance), delayHalfWidth(humpS))};
    return forecast;
}

void RuledRelease::chooseBest()
{
    std::vector<ReleaseForecast> allowed;
    for (const Tried& tried : m_tried)
        if (tried.anchor)
            allowed.push_back(forecastOf(tried.release));
    for (const Release& release : gridReleases())
        if (keepsRules(release))
            allowed.push_back(forecastOf(release));
    const auto costOf = [](const ReleaseForecast& forecast) { return forecast.cost.mean; };
    const double telling = kTellingCost * m_observation.station->rates.wagonHour;
    // Of steady speeds that hardly differ the quickest is advised: the hump is then free for what no future
    // foresaw.
    const double leastCost = costOf(std::ranges::min(allowed, {}, costOf));
    m_best = std::ranges::min(allowed, {}, [&](const ReleaseForecast& forecast) {
                 const bool dear = forecast.cost.mean > leastCost + telling;
                 return std::tuple(dear, -forecast.release.speedMps, forecast.cost.mean);
             }).release;
    // A programme brings cuts closer together than a few runs can price, so it must clearly pay.
    double toBeat = leastCost - telling;
    for (const Release& programme : m_programmes) {
        const double cost = costOf(forecastOf(programme));
        const auto misroutes = excessOf(programme, [](const Run& run) { return run.seen.meanMisroutes; });
        if (cost < toBeat && estimateOf(misroutes).mean < kSeenMisroutes) {
            m_best = programme;
            toBeat = cost;
        }
    }
    m_bestHumpS = meanRun(m_best).rollingS + m_usualMishapS;
}

std::vector<ReleaseForecast> RuledRelease::forecasts()
{
    std::vector<ReleaseForecast> list;
    for (const Release& release : gridReleases())
        list.push_back(forecastOf(release));
    return list;
}

std::vector<ReleaseForecast> RuledRelease::programmes()
{
    std::vector<ReleaseForecast> list;
    list.reserve(m_programmes.size());
    for (const Release& release : m_programmes)
        list.push_back(forecastOf(release));
    return list;
}

Estimate RuledRelease::lossOfEntered()
{
    const ReleaseForecast entered = forecastOfEntered();
    const double above = entered.cost.mean - forecastOf(m_best).cost.mean;
    const double loss = above >= kTellingCost * m_observation.station->rates.wagonHour ? above : 0;
    // Within the rules the luck of the physics is already taken out of the difference.
    return {loss, entered.keepsRules ? delayHalfWidth(meanRun(entered.release).rollingS + m_usualMishapS)
                                     : entered.cost.halfWidth};
}

} // namespace hirka
