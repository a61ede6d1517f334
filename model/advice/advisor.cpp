#include "model/advice/advisor.h"

#include "model/advice/release_race.h"
#include "model/advice/weighing.h"
#include "model/base/units.h"

#include <cmath>

namespace hirka {
namespace {

/// How much faster the reason looks, to say what holds the speed down.
constexpr double kBolderMps = 0.3;

/// Fewer runs would give a loss no interval to speak of.
constexpr int kLeastRunsToJudge = 4;

Text joined(const Text& first, const Text& second)
{
    return second.empty() ? first : Text::tr("%1 %2").arg(first).arg(second);
}

/// Who is kept waiting while the hump is taken for `humpS`.
Text queueReason(const Observation& observation, int ordinal, double humpS)
{
    const WorkNetwork& work = observation.station->work;
    std::vector<double> readyS;
    for (const ObservedTrain& train : observation.trains)
        if (train.ordinal != ordinal)
            readyS.push_back(readyInS(train, observation));
    if (readyS.empty())
        return Text::tr("No other train is in sight.");
    std::sort(readyS.begin(), readyS.end());
    // The locomotive has yet to run in to the next train when this one is gone.
    const double reachS = humpS + work.durations[kOperationsToReady].meanMin * kSecondsPerMinute;
    const int soon =
        static_cast<int>(std::upper_bound(readyS.begin(), readyS.end(), reachS) - readyS.begin());
    if (soon == 0)
        return Text::tr("No other train is ready for %1 min.").arg(readyS.front() / kSecondsPerMinute, 0);
    if (readyS[soon - 1] <= 0)
        return Text::tr("%n more train(s) already waiting for the hump.", nullptr, soon);
    return Text::tr("%n more train(s) will be ready within %1 min.", nullptr, soon)
        .arg(std::ceil(readyS[soon - 1] / kSecondsPerMinute));
}

/// What forbids a steady speed or a programme.
Text ruleReason(const SortingList& list, const Release& release)
{
    const ReleaseOutlook outlook = list.outlook(release);
    const auto strictest = std::min_element(
        outlook.cuts.begin(), outlook.cuts.end(), [](const CutOutlook& one, const CutOutlook& other) {
            return std::pair(!one.violation, one.allowed) < std::pair(!other.violation, other.allowed);
        });
    const auto cut = strictest - outlook.cuts.begin() + 1;
    const double speedMps = release.cutSpeedMps(static_cast<int>(cut) - 1);
    if (!strictest->violation)
        return Text::tr("At %1 m/s the risk of a misroute is above what the station allows.")
            .arg(release.speedMps, 1);
    if (strictest->allowed == Aspect::Yellow)
        return Text::tr("Cut %1 is to be humped with care, so %2 m/s is a violation.").arg(cut).arg(speedMps);
    if (strictest->allowed == Aspect::YellowGreen)
        return Text::tr("Cut %1 is a single wagon, so %2 m/s is a violation.").arg(cut).arg(speedMps);
    return Text::tr("%1 m/s is above the green speed, which is a violation.").arg(speedMps);
}

Text speedReason(const ReleaseAdvice& advice, const SortingList& list)
{
    const ReleaseForecast best = advice.forecast(advice.best);
    for (const ReleaseForecast& next : advice.forecasts) {
        if (next.release.hump != best.release.hump || next.release.speedMps <= best.release.speedMps)
            continue;
        if (!next.keepsRules)
            return ruleReason(list, next.release);
        break;
    }
    if (best.release.speedMps >= kMaxReleaseMps)
        return Text::tr("Even at the top speed, the time saved is worth more than the added risk.");
    const ReleaseForecast bolder =
        advice.forecast({std::min(kMaxReleaseMps, best.release.speedMps + kBolderMps), best.release.hump});
    if (bolder.misrouteChance > best.misrouteChance + 0.05)
        return Text::tr("At %1 m/s the chance of a misroute would rise from %2 % to %3 %.")
            .arg(bolder.release.speedMps, 1)
            .arg(100 * best.misrouteChance, 0)
            .arg(100 * bolder.misrouteChance, 0);
    return Text::tr("Going faster would cost more than the time it saves.");
}

Text humpReason(const ReleaseAdvice& advice, const Rates& rates)
{
    double otherCost = kNever;
    for (const ReleaseForecast& forecast : advice.forecasts)
        if (forecast.release.hump != advice.best.hump && forecast.keepsRules)
            otherCost = std::min(otherCost, forecast.cost.mean);
    if (otherCost == kNever)
        return {};
    const Estimate best = advice.forecast(advice.best).cost;
    if (otherCost - best.mean < std::max(1.0, best.halfWidth))
        return Text::tr("The two humps cost about the same.");
    return (advice.best.hump == Hump::Low ? Text::tr("The low hump saves about %1 %2.")
                                          : Text::tr("The main hump saves about %1 %2."))
        .arg(otherCost - best.mean, 0)
        .arg(currencyName(rates.currency));
}

ReleaseAdvice adviceFrom(ReleaseRace& race, const Observation& observation, int ordinal, int futures)
{
    ReleaseAdvice advice{.forecasts = race.forecasts(), .best = race.best(), .futures = futures};
    const Text queue = queueReason(observation, ordinal, advice.forecast(advice.best).durationS);
    advice.reason = joined(joined(queue, speedReason(advice, race.list())),
                           humpReason(advice, observation.station->rates));
    return advice;
}

Judgement judgeParkWork(const Observation& observation, const Decision& decision)
{
    const ParkAdvice advice = advisePark(observation);
    Judgement judgement{.best = advice.best, .reason = advice.reason};
    // Tracks may be worked in any order, so an order is held only against the best for its own track.
    const ParkOption* taken = nullptr;
    const ParkOption* better = nullptr;
    for (const ParkOption& option : advice.options) {
        if (option.decision == decision)
            taken = &option;
        if (option.advised && option.decision.track == decision.track)
            better = &option;
        if (option.advised && decision.kind == Decision::Kind::GoOn)
            judgement.loss.mean += std::max(0.0, option.gain);
    }
    if (taken == nullptr)
        return judgement;
    if (taken->advised)
        return {.best = decision, .reason = taken->reason};
    if (better == nullptr)
        return {advice.best, {std::max(0.0, -taken->gain)}, taken->reason};
    return {better->decision, {std::max(0.0, better->gain - taken->gain)}, better->reason};
}

} // namespace

ReleaseForecast ReleaseAdvice::forecast(const Release& release) const
{
    const ReleaseForecast* below = nullptr;
    const ReleaseForecast* above = nullptr;
    for (const ReleaseForecast& candidate : forecasts) {
        if (candidate.release.hump != release.hump)
            continue;
        if (below == nullptr || candidate.release.speedMps <= release.speedMps)
            below = &candidate;
        if (above == nullptr || above->release.speedMps < release.speedMps)
            above = &candidate;
    }
    ReleaseForecast result = below != nullptr ? *below : ReleaseForecast{};
    result.release = release;
    if (below == above || below == nullptr || above == nullptr)
        return result;
    const double share =
        (release.speedMps - below->release.speedMps) / (above->release.speedMps - below->release.speedMps);
    for (const auto member :
         {&ReleaseForecast::breakupCost, &ReleaseForecast::delayCost, &ReleaseForecast::durationS,
          &ReleaseForecast::misrouteChance, &ReleaseForecast::overspeedChance, &ReleaseForecast::gapChance,
          &ReleaseForecast::meanMisroutes, &ReleaseForecast::meanOverspeedCouplings,
          &ReleaseForecast::meanGaps, &ReleaseForecast::meanCloseCalls,
          &ReleaseForecast::meanMissedUncouplings})
        result.*member = std::lerp(below->*member, above->*member, share);
    result.keepsRules = share == 0 ? below->keepsRules : above->keepsRules;
    result.cost = {std::lerp(below->cost.mean, above->cost.mean, share),
                   std::lerp(below->cost.halfWidth, above->cost.halfWidth, share)};
    return result;
}

ReleaseAdvice adviseRelease(const Observation& observation, const Request& request,
                            const AdvisorSettings& settings, Progress* progress)
{
    Progress unwatched;
    ReleaseRace race(observation, request.train, settings, std::nullopt,
                     progress != nullptr ? *progress : unwatched);
    return adviceFrom(race, observation, request.train, settings.futures);
}

ReleaseForecast forecastRelease(const Observation& observation, const Request& request,
                                const Release& release, const AdvisorSettings& settings, Progress* progress)
{
    Progress unwatched;
    AdvisorSettings alone = settings;
    alone.shortlist = 1;
    alone.leastRuns = settings.mostRuns;
    return ReleaseRace(observation, request.train, alone, release,
                       progress != nullptr ? *progress : unwatched)
        .forecastOfEntered();
}

SortingList sortingListOf(const Observation& observation, const Request& request)
{
    const ObservedTrain* const train = observation.find(request.train);
    if (train == nullptr || train->stage != TrainStage::Ready)
        throw InputError(Text::tr("No train is waiting for a release speed."));
    return {observation.station->equipment, *train->train, observation.park, observation.weather,
            observation.outages};
}

Judgement judge(const Observation& observation, const Request& request, const Decision& decision,
                const AdvisorSettings& settings, Progress* progress)
{
    if (request.kind == Request::Kind::Park && isWeighed(request, decision))
        return judgeParkWork(observation, decision);
    if (request.kind == Request::Kind::Park || request.kind == Request::Kind::Order)
        return {.best = decision,
                .reason = Text::tr("This order is not weighed; what came of it is in the shift's cost.")};
    if (request.kind == Request::Kind::Signal)
        return {.best = decision,
                .reason = Text::tr(
                    "A change of the signal is not weighed; what came of it is in the train's figures.")};
    Progress unwatched;
    AdvisorSettings careful = settings;
    careful.mostRuns = std::max(settings.mostRuns, kLeastRunsToJudge);
    ReleaseRace race(observation, request.train, careful, decision.release,
                     progress != nullptr ? *progress : unwatched);
    const ReleaseAdvice advice = adviceFrom(race, observation, request.train, settings.futures);
    const bool brokeRules = !race.forecastOfEntered().keepsRules && decision.release != advice.best;
    Text reason = brokeRules ? ruleReason(race.list(), decision.release) : advice.reason;
    if (!advice.best.programmeMps.empty())
        reason = Text::tr("The programme kept the station's rules, and cost less than any steady speed.");
    return {Decision::releaseAt(advice.best), race.lossOfEntered(), reason, brokeRules};
}

} // namespace hirka
