#include "model/advice/policy.h"

#include "model/hump/programme.h"
#include "model/station/valuation.h"

#include <algorithm>

namespace hirka {

Release ruleRelease(const ThresholdRule& rule, int readyTrains, const Weather& weather)
{
    const int row = std::clamp(readyTrains, 1, static_cast<int>(rule.speedsMps.size())) - 1;
    const double speedMps = rule.speedsMps[row];
    const bool low = speedMps <= rule.lowHumpUpToMps && weather.headWindMps() < rule.lowHumpBelowHeadWindMps;
    return {speedMps, low ? Hump::Low : Hump::Main};
}

Release idleRelease(const Scenario& station)
{
    return {std::clamp(station.equipment.signal.speedMps(Aspect::Yellow), kMinReleaseMps, kMaxReleaseMps),
            Hump::Main};
}

Suggestion suggestRelease(const ThresholdRule& rule, const Observation& observation)
{
    const int ready = std::max(1, observation.readyTrains);
    const Release release = ruleRelease(rule, ready, observation.weather);
    const Text speed = (rule.speedsMps.size() == 1
                            ? Text::tr("The rule gives %1 m/s for every train.")
                            : Text::tr("With %n train(s) ready, the rule gives %1 m/s.", nullptr, ready))
                           .arg(release.speedMps);
    if (observation.station && !observation.station->equipment.yard.hasLowHump())
        return {Decision::releaseAt({release.speedMps, Hump::Main}), speed};
    Text hump = Text::tr("At this speed the low hump is enough, and it saves fuel.");
    if (release.speedMps > rule.lowHumpUpToMps)
        hump = Text::tr("Above %1 m/s it takes the main hump, which parts the cuts better.")
                   .arg(rule.lowHumpUpToMps);
    else if (release.hump == Hump::Main)
        hump = Text::tr("A head wind of %1 m/s calls for the main hump.")
                   .arg(observation.weather.headWindMps(), 1);
    return {Decision::releaseAt(release), Text::tr("%1 %2").arg(speed).arg(hump)};
}

Suggestion suggestRuleKeepingRelease(const ThresholdRule& rule, const Observation& observation,
                                     const Request& request)
{
    Suggestion suggestion = suggestRelease(rule, observation);
    const ObservedTrain* const train = observation.find(request.train);
    const double topMps = train != nullptr
                              ? topSteadySpeedMps(observation.station->equipment.signal, *train->train)
                              : kMaxReleaseMps;
    if (suggestion.decision.release.speedMps > topMps) {
        suggestion.decision.release.speedMps = topMps;
        suggestion.reason = Text::tr("%1 But the signal allows a cut of this train only %2 m/s.")
                                .arg(suggestion.reason)
                                .arg(topMps);
    }
    return suggestion;
}

Suggestion suggestParkWork(const Observation& observation)
{
    const Rates& rates = observation.station->rates;
    for (const SortingTrack& track : observation.park.tracks) {
        const TrackOutlook& outlook = observation.outlook[track.number - 1];
        if (outlook.finished && outlook.removeS)
            return {Decision::remove(track.number),
                    Text::tr("Track %1 holds a finished train.").arg(track.number)};
        const bool freesItself = track.leaving > 0 && outlook.leavesInS < observation.nextBreakupInS;
        if (!outlook.overflows || track.outOfUse || freesItself)
            continue;
        if (outlook.settleS && track.roomM() + track.slackM() >= outlook.incomingM)
            return {Decision::settle(track.number),
                    Text::tr("Track %1 has no room for the %n wagon(s) that the next train brings, and "
                             "settling makes enough.",
                             nullptr, outlook.incomingWagons)
                        .arg(track.number)};
        if (outlook.removeS && 2 * outlook.removeWagons >= outlook.trainWagons &&
            shortTrainCost(outlook.removeWagons, outlook.trainWagons, rates) <=
                outlook.incomingWagons * rates.resortWagon &&
            observation.removalLeadS < observation.nextBreakupInS)
            return {Decision::remove(track.number),
                    Text::tr("Track %1 has no room for the %n wagon(s) that the next train brings, even if "
                             "it is settled.",
                             nullptr, outlook.incomingWagons)
                        .arg(track.number)};
    }
    const auto overflowing = std::ranges::find_if(observation.outlook, &TrackOutlook::overflows);
    if (overflowing != observation.outlook.end())
        return {Decision::goOn(), Text::tr("Track %1 is short of room, but the rule has no order for it.")
                                      .arg(overflowing - observation.outlook.begin() + 1)};
    return {Decision::goOn(), Text::tr("Nothing more needs doing in the sorting park.")};
}

} // namespace hirka
