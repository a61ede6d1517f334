#include "model/advice/advisor.h"

#include "model/advice/order_advice.h"
#include "model/advice/release_race.h"
#include "model/advice/ruled_release.h"
#include "model/base/units.h"

#include <cmath>

namespace hirka {
namespace {

/// How much faster the reason looks, to say what holds the speed down.
constexpr double kBolderMps = 0.3;
/// Against which the reason says whether speed matters at all.
constexpr double kSlowMps = 1.1;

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

/// What a programme gains on the fastest steady speed that keeps the rules.
Text programmeReason(const ReleaseAdvice& advice)
{
    double steadyS = kNever;
    for (const ReleaseForecast& steady : advice.forecasts)
        if (steady.keepsRules && steady.release.hump == advice.best.hump)
            steadyS = std::min(steadyS, steady.durationS);
    const double gainedMin = (steadyS - advice.forecast(advice.best).durationS) / kSecondsPerMinute;
    return gainedMin >= 0.1
               ? Text::tr("A speed for each cut keeps the rules, and frees the hump %1 min sooner.")
                     .arg(gainedMin, 1)
               : Text::tr("A speed for each cut keeps the rules.");
}

/// The outbound trains that wait for this one.
Text closingReason(const Observation& observation, int ordinal)
{
    const std::vector<int>& closes = observation.find(ordinal)->closes;
    if (closes.empty() || !observation.station->accounts.wholeStay)
        return {};
    return Text::tr("It closes the train for %1.")
        .arg(observation.plan.label(observation.plan.userOf(closes.front())));
}

Text speedReason(const ReleaseAdvice& advice, const SortingList& list, const Rates& rates)
{
    const ReleaseForecast best = advice.forecast(advice.best);
    const Release yellow{kSlowMps, best.release.hump};
    if (best.release.speedMps > kSlowMps &&
        advice.forecast(yellow).cost.mean - best.cost.mean < kTellingCost * rates.wagonHour)
        return Text::tr("The speeds that keep the rules hardly differ in cost.");
    if (!advice.best.programmeMps.empty())
        return programmeReason(advice);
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
    for (const auto* forecasts : {&advice.forecasts, &advice.programmes})
        for (const ReleaseForecast& forecast : *forecasts)
            if (forecast.release.hump != advice.best.hump && forecast.keepsRules)
                otherCost = std::min(otherCost, forecast.cost.mean);
    if (otherCost == kNever)
        return {};
    const Estimate best = advice.forecast(advice.best).cost;
    if (otherCost - best.mean < std::max(kTellingCost * rates.wagonHour, best.halfWidth))
        return Text::tr("The two humps cost about the same.");
    return (advice.best.hump == Hump::Low ? Text::tr("The low hump saves about %1 %2.")
                                          : Text::tr("The main hump saves about %1 %2."))
        .arg(otherCost - best.mean, 0)
        .arg(currencyName(rates.currency));
}

template <typename Race>
ReleaseAdvice adviceFrom(Race& race, const Observation& observation, int ordinal, int futures)
{
    ReleaseAdvice advice{.forecasts = race.forecasts(), .best = race.best(), .futures = futures};
    if constexpr (std::is_same_v<Race, RuledRelease>) {
        advice.programmes = race.programmes();
        advice.futures = race.futures();
        if (advice.best.programmeMps.empty())
            advice.programmes.push_back(race.forecastOfBest());
    }
    const Rates& rates = observation.station->rates;
    const Text queue = queueReason(observation, ordinal, advice.forecast(advice.best).durationS);
    advice.reason = joined(joined(queue, closingReason(observation, ordinal)),
                           joined(speedReason(advice, race.list(), rates), humpReason(advice, rates)));
    return advice;
}

/// Calls `use` with the weighing that suits the station.
template <typename Use>
auto withRace(const Observation& observation, int ordinal, const AdvisorSettings& settings,
              const std::optional<Release>& entered, Progress* progress, Use use)
{
    Progress unwatched;
    if (observation.station->equipment.signal.inUse) {
        RuledRelease race(observation, ordinal, settings, entered,
                          progress != nullptr ? *progress : unwatched);
        return use(race);
    }
    ReleaseRace race(observation, ordinal, settings, entered, progress != nullptr ? *progress : unwatched);
    return use(race);
}

Judgement judgeOrder(const Observation& observation, Decision order, const AdvisorSettings& settings,
                     Progress& progress)
{
    order.atS.reset();
    const bool goesOn = order.kind == Decision::Kind::GoOn;
    const ParkAdvice advice =
        weighPark(observation, settings, goesOn ? std::nullopt : std::optional(order), progress);
    Judgement judgement{.best = advice.best, .reason = advice.reason};
    // Orders may be given in any sequence, so one is held only against the best for its own purpose.
    const ParkOption* taken = nullptr;
    const ParkOption* better = nullptr;
    int ordersLeft = 0;
    for (const ParkOption& option : advice.options) {
        if (option.decision == order)
            taken = &option;
        if (option.advised && !goesOn && areRivals(option.decision, order))
            better = &option;
        if (option.advised && goesOn && option.gain > 0) {
            judgement.loss.mean += option.gain;
            ++ordersLeft;
        }
    }
    // The reason prices one order, and the loss beside it all of them.
    if (ordersLeft > 1)
        judgement.reason = Text::tr("%1 Other orders worth giving now: %2. The loss counts them too.")
                               .arg(judgement.reason)
                               .arg(ordersLeft - 1);
    if (taken == nullptr)
        return judgement;
    const double earned = std::max(0.0, taken->gain);
    if (taken->advised || taken->gain >= (better != nullptr ? better->gain : 0))
        return {.best = order, .reason = taken->reason, .earned = earned};
    if (better == nullptr)
        return {advice.best, {-taken->gain}, taken->reason};
    return {.best = better->decision,
            .loss = {better->gain - taken->gain},
            .reason = better->reason,
            .earned = earned};
}

Judgement judgeRelease(const Observation& observation, int ordinal, const Release& release,
                       const AdvisorSettings& settings, Progress* progress)
{
    AdvisorSettings careful = settings;
    careful.mostRuns = std::max(settings.mostRuns, kLeastRunsToJudge);
    return withRace(observation, ordinal, careful, release, progress, [&](auto& race) {
        const ReleaseAdvice advice = adviceFrom(race, observation, ordinal, settings.futures);
        const ReleaseForecast entered = race.forecastOfEntered();
        Judgement judgement{Decision::releaseAt(advice.best), race.lossOfEntered(), advice.reason,
                            !entered.keepsRules && release != advice.best};
        if (judgement.brokeRules) {
            judgement.reason = ruleReason(race.list(), release);
            judgement.violation = race.list().outlook(release).violations > 0;
            return judgement;
        }
        if (const Release idle = idleRelease(*observation.station); release != idle)
            judgement.earned = std::max(0.0, advice.forecast(idle).cost.mean - entered.cost.mean);
        return judgement;
    });
}

} // namespace

ReleaseForecast ReleaseAdvice::forecast(const Release& release) const
{
    if (const auto own = std::ranges::find(programmes, release, &ReleaseForecast::release);
        own != programmes.end())
        return *own;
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
    return withRace(observation, request.train, settings, std::nullopt, progress, [&](auto& race) {
        return adviceFrom(race, observation, request.train, settings.futures);
    });
}

ReleaseForecast forecastRelease(const Observation& observation, const Request& request,
                                const Release& release, const AdvisorSettings& settings, Progress* progress)
{
    AdvisorSettings alone = settings;
    alone.shortlist = 1;
    alone.leastRuns = settings.mostRuns;
    return withRace(observation, request.train, alone, release, progress,
                    [](auto& race) { return race.forecastOfEntered(); });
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
    if (request.kind == Request::Kind::Signal)
        return {.best = decision,
                .reason = Text::tr(
                    "A change of the signal is not weighed; what came of it is in the train's figures.")};
    if (request.kind == Request::Kind::Release)
        return judgeRelease(observation, request.train, decision.release, settings, progress);
    Progress unwatched;
    return judgeOrder(observation, decision, settings, progress != nullptr ? *progress : unwatched);
}

} // namespace hirka
