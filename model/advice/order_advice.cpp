#include "model/advice/order_advice.h"

#include "model/advice/stand_in/yard_futures.h"
#include "model/base/units.h"
#include "model/station/outlook.h"
#include "model/station/valuation.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

/// The same at every effort, so that quick and careful advice agree on orders.
constexpr int kOrderFutures = 16;
constexpr double kOrderHorizonH = 2;
constexpr std::size_t kTrainsLookedInto = 3;
constexpr std::size_t kTracksWeighed = 4;
/// A track that the known trains leave with less room than this may not take the next group.
constexpr double kNarrowRoomM = 100;
/// No reserve pays for fewer trains in sight.
constexpr std::size_t kTrainsForReserve = 4;

bool isFinishedRemoval(const Decision& order, const Observation& observation)
{
    return order.kind == Decision::Kind::Remove && observation.outlook[order.track - 1].finished;
}

bool worksTrack(const Decision& order)
{
    return order.kind == Decision::Kind::Settle || order.kind == Decision::Kind::PullDown;
}

/// With the room that the next few trains leave them, the least first.
std::vector<std::pair<double, int>> narrowTracks(const Observation& observation)
{
    std::vector<const ObservedTrain*> order;
    for (const ObservedTrain& train : observation.trains)
        order.push_back(&train);
    std::ranges::stable_sort(order, {}, &ObservedTrain::humpedInS);
    order.resize(std::min(order.size(), kTrainsLookedInto));

    std::vector<double> comingM(observation.park.tracks.size());
    for (const ObservedTrain* train : order)
        for (const Wagon& wagon : train->train->wagons)
            comingM[wagon.track - 1] += observation.station->equipment.stock.lengthM(wagon);
    const bool moreMayCome = observation.trainsToCome.value_or(1) > 0 && order.size() < kTrainsLookedInto;
    std::vector<std::pair<double, int>> narrow;
    for (const SortingTrack& track : observation.park.tracks) {
        const TrackOutlook& outlook = observation.outlook[track.number - 1];
        const double leftM = track.roomM() - comingM[track.number - 1];
        if (leftM < kNarrowRoomM && (comingM[track.number - 1] > 0 || moreMayCome) && !outlook.pullingDown)
            narrow.emplace_back(outlook.overflows ? leftM - track.lengthM : leftM, track.number);
    }
    std::ranges::sort(narrow);
    return narrow;
}

/// Of the tracks that may be lent, the one whose owner will miss it least.
std::optional<int> trackToLend(const Observation& observation, int destination)
{
    const TrackPlan& plan = observation.plan;
    std::optional<int> best;
    for (int track = 1; track <= std::ssize(observation.outlook); ++track) {
        const TrackOutlook& outlook = observation.outlook[track - 1];
        if (outlook.mayLend && outlook.incomingWagons == 0 && !plan.isLent(track) &&
            plan.userOf(track) != destination &&
            (!best || plan.on(track).wagonsPerHour < plan.on(*best).wagonsPerHour))
            best = track;
    }
    return best;
}

/// The wagon-hours of accumulation that sending a track's wagons now spares before the shift ends, by the
/// mean flow. None unless so short a train is also the cheapest in the long run, as a lot size.
double sparedAccumulationH(const Observation& observation, int track)
{
    const Scenario& station = *observation.station;
    const TrackOutlook& outlook = observation.outlook[track - 1];
    const double wagonsPerHour = observation.plan.on(track).wagonsPerHour;
    const auto bringsSome = [track](const ObservedTrain& train) {
        return std::ranges::count(train.train->cuts, track, &TrainCut::track) > 0;
    };
    if (!observation.endS || observation.trainsToCome || wagonsPerHour <= 0 ||
        std::ranges::any_of(observation.trains, bringsSome))
        return 0;
    const double wagons = outlook.removeWagons;
    const double trainCost = shortTrainCost(0, outlook.trainWagons, station.rates) +
                             jobCost(removalJob(outlook.removeWagons, station), station);
    if (wagons * wagons * station.rates.wagonHour < 2 * trainCost * wagonsPerHour)
        return 0;
    return wagons * std::min((*observation.endS - observation.timeS) / kSecondsPerHour,
                             (outlook.trainWagons - wagons) / wagonsPerHour / 2);
}

/// What a short train gains and costs apart from the room that it makes.
double shortTrainGain(const Observation& observation, int track, const Levers& levers)
{
    const Scenario& station = *observation.station;
    const TrackOutlook& outlook = observation.outlook[track - 1];
    const double gain =
        (levers.shortTrains ? sparedAccumulationH(observation, track) * station.rates.wagonHour : 0) -
        jobCost(removalJob(outlook.removeWagons, station), station) +
        outlook.removeWagons * removalCostPerWagon(station) -
        shortTrainCost(outlook.removeWagons, outlook.trainWagons, station.rates);
    // It can be sent at the next window as well, so only the wait until then is at stake now.
    return std::min(gain, waitingCost(outlook.removeWagons * nextWindowInS(observation), station.rates));
}

void addTrackOrders(std::vector<Decision>& orders, const Observation& observation, const Levers& levers)
{
    std::size_t weighed = 0;
    for (const auto& [leftM, track] : narrowTracks(observation)) {
        const TrackOutlook& outlook = observation.outlook[track - 1];
        const std::size_t before = orders.size();
        if (outlook.settleS && observation.maySettle)
            orders.push_back(Decision::settle(track));
        if (outlook.pullDownS && levers.pullDown && !outlook.finished)
            orders.push_back(Decision::pullDown(track));
        if (outlook.removeS && !outlook.finished && leftM < 0 &&
            2 * outlook.removeWagons >= outlook.trainWagons)
            orders.push_back(Decision::remove(track));
        const int destination = observation.plan.userOf(track);
        if (const std::optional<int> lent = trackToLend(observation, destination);
            lent && levers.lend && leftM < 0)
            orders.push_back(Decision::lend(*lent, observation.plan.destination(destination).tracks.front()));
        if (orders.size() > before && ++weighed == kTracksWeighed)
            break;
    }
    for (int track = 1; track <= std::ssize(observation.outlook); ++track) {
        const TrackOutlook& outlook = observation.outlook[track - 1];
        if (outlook.removeS && !outlook.finished && shortTrainGain(observation, track, levers) > 0)
            orders.push_back(Decision::remove(track));
        if (levers.lend && outlook.mayLend && observation.plan.isLent(track))
            orders.push_back(Decision::lend(track, track));
    }
}

std::vector<Decision> promisingOrders(const Observation& observation, const Levers& levers)
{
    std::vector<Decision> orders;
    addTrackOrders(orders, observation, levers);
    // Once a train is chosen the choice is made, and has been judged.
    const auto waitsChosen = [](const ObservedTrain& train) {
        return train.chosen && train.stage != TrainStage::Humping;
    };
    if (levers.order && std::ranges::none_of(observation.trains, waitsChosen))
        for (const ObservedTrain& train : observation.trains)
            if (train.mayChoose)
                orders.push_back(Decision::chooseTrain(train.arrivalTrack));
    if (observation.reserve.state == Reserve::State::Working &&
        observation.timeS >= observation.reserve.paidUntilS)
        orders.push_back(Decision::releaseReserve());
    if (observation.reserve.state == Reserve::State::Away && levers.reserve &&
        observation.station->work.hasReserve && observation.trains.size() >= kTrainsForReserve)
        orders.push_back(Decision::callReserve());
    return orders;
}

Text choiceReason(const Observation& observation, int arrivalTrack, const YardFutures::Outcomes& inTurn,
                  const YardFutures::Outcomes& chosen)
{
    const auto train = std::ranges::find(observation.trains, arrivalTrack, &ObservedTrain::arrivalTrack);
    const auto index = train - observation.trains.begin();
    if (train->closes.empty())
        return Text::tr("%1 first: the trains behind it then lose least.").arg(train->train->name);
    Text destinations;
    for (const int track : train->closes) {
        const Text label = observation.plan.label(observation.plan.userOf(track));
        destinations = destinations.empty() ? label : Text::tr("%1, %2").arg(destinations).arg(label);
    }
    return (train->closes.size() == 1 ? Text::tr("%1 first: it closes the train for %2 %3 min sooner.")
                                      : Text::tr("%1 first: it closes the trains for %2 %3 min sooner."))
        .arg(train->train->name)
        .arg(destinations)
        .arg((inTurn.meanEndsS[index] - chosen.meanEndsS[index]) / kSecondsPerMinute, 0);
}

Text reasonFor(const Decision& order, const Observation& observation, const Levers& levers)
{
    const TrackPlan& plan = observation.plan;
    switch (order.kind) {
    case Decision::Kind::Settle:
        return Text::tr("Settling track %1 makes room for the coming trains.").arg(order.track);
    case Decision::Kind::PullDown:
        return Text::tr("Pulling down track %1 makes room for the coming trains, and leaves the hump free.")
            .arg(order.track);
    case Decision::Kind::Remove:
        if (shortTrainGain(observation, order.track, levers) <= 0)
            return Text::tr("A short train from track %1 makes room for the coming trains.").arg(order.track);
        return Text::tr("Few wagons come for %1, so a short train from track %2 costs less than their wait.")
            .arg(plan.label(plan.userOf(order.track)))
            .arg(order.track);
    case Decision::Kind::Lend:
        if (order.forTrack == order.track)
            return Text::tr("Track %1 is no longer needed on loan.").arg(order.track);
        return Text::tr("Track %1 can take the wagons for %2 that find no room.")
            .arg(order.track)
            .arg(plan.label(plan.ownerOf(order.forTrack)));
    case Decision::Kind::CallReserve:
        return Text::tr("With %n train(s) in sight, a second locomotive saves more than its pay.", nullptr,
                        static_cast<int>(observation.trains.size()));
    default:
        return Text::tr("The queue no longer pays for the reserve locomotive.");
    }
}

/// Two jobs may bring one benefit, as when either holds the hump until a full track is emptied. So each
/// counts only for what it adds to the better ones.
void countEachBenefitOnce(std::vector<ParkOption>& options, const YardFutures& futures, double leastGain)
{
    std::vector<ParkOption*> jobs;
    for (ParkOption& option : options) {
        const Decision& order = option.decision;
        const bool makesRoom =
            worksTrack(order) || (order.kind == Decision::Kind::Lend && order.forTrack != order.track);
        if (option.advised && makesRoom)
            jobs.push_back(&option);
    }
    if (jobs.size() < 2)
        return;
    std::ranges::stable_sort(jobs, std::greater(), &ParkOption::gain);
    std::vector<Decision> given{jobs.front()->decision};
    double cost = estimateOf(futures.run({given.front()}).costs).mean;
    for (ParkOption* job : std::span(jobs).subspan(1)) {
        const double costWithIt =
            estimateOf(futures.run({.order = job->decision, .before = given}).costs).mean;
        job->advised = cost - costWithIt >= leastGain;
        job->gain = job->advised ? std::min(job->gain, cost - costWithIt) : 0;
        if (job->advised) {
            given.push_back(job->decision);
            cost = costWithIt;
        }
    }
}

Text adviceWords(const Text& why, double gain, const Rates& rates)
{
    if (gain < kTellingCost * rates.wagonHour)
        return why;
    return Text::tr("%1 Doing it now saves about %2 %3.")
        .arg(why)
        .arg(gain, 0)
        .arg(currencyName(rates.currency));
}

/// A job that is left undone can still be ordered after the next breakup. Only the delay is at stake now, or
/// the same loss would be charged at every window.
void stakeOnlyTheDelay(std::vector<ParkOption>& options, const YardFutures& futures, double plainCost,
                       const Observation& observation, const Levers& levers)
{
    for (ParkOption& job : options) {
        if (!job.advised || !worksTrack(job.decision))
            continue;
        const double laterCost = estimateOf(futures.run({.order = job.decision, .putOff = true}).costs).mean;
        const double deferrable = std::clamp(plainCost - laterCost, 0.0, job.gain);
        for (ParkOption& option : options)
            if (worksTrack(option.decision) && areRivals(option.decision, job.decision))
                option.gain = std::max(option.gain - deferrable, std::min(option.gain, 0.0));
        job.reason =
            adviceWords(reasonFor(job.decision, observation, levers), job.gain, observation.station->rates);
    }
}

} // namespace

bool areRivals(const Decision& one, const Decision& other)
{
    const auto slot = [](const Decision& order) {
        if (order.kind == Decision::Kind::ChooseTrain)
            return -1;
        return order.kind == Decision::Kind::Lend ? order.forTrack : order.track;
    };
    return slot(one) == slot(other);
}

double nextWindowInS(const Observation& observation)
{
    const ObservedTrain* const next = observation.find(observation.nextTrain.value_or(-1));
    return next != nullptr ? next->humpedInS : observation.nextBreakupInS;
}

void weighOverNextHours(std::vector<ParkOption>& options, const Observation& observation,
                        const AdvisorSettings& settings, const std::optional<Decision>& entered,
                        Progress& progress)
{
    const bool wholeStay = observation.station->accounts.wholeStay;
    std::vector<Decision> orders =
        wholeStay ? promisingOrders(observation, settings.levers) : std::vector<Decision>();
    const std::size_t promising = orders.size();
    const bool priced = entered && std::ranges::count(options, *entered, &ParkOption::decision) > 0;
    if (entered && (wholeStay || !priced) && !isFinishedRemoval(*entered, observation))
        orders.push_back(*entered);
    for (ParkOption& option : options)
        option.advised = option.advised && (!wholeStay || isFinishedRemoval(option.decision, observation));
    if (orders.empty())
        return;

    AdvisorSettings fixed = settings;
    fixed.horizonH = kOrderHorizonH;
    const YardFutures futures(observation, kOrderFutures, fixed, progress);
    const YardFutures::Outcomes plain = futures.run({});
    const Text currency = currencyName(observation.station->rates.currency);
    for (std::size_t index = 0; index < orders.size(); ++index) {
        const Decision& order = orders[index];
        if (std::ranges::count(std::span(orders).first(index), order) > 0)
            continue;
        const YardFutures::Outcomes tried = futures.run({order});
        // The futures work the tracks by rule, but give these two orders never. Only their delay is at stake.
        std::vector<double> gains = plain.costs;
        if (order.kind == Decision::Kind::ChooseTrain || order.kind == Decision::Kind::CallReserve) {
            std::vector<double> later = futures.run({.order = order, .putOff = true}).costs;
            if (estimateOf(later).mean < estimateOf(gains).mean)
                gains = std::move(later);
        }
        std::ranges::transform(gains, tried.costs, gains.begin(), std::minus());
        Estimate gain = estimateOf(gains);
        if (order.kind == Decision::Kind::Remove)
            gain.mean += shortTrainGain(observation, order.track, settings.levers);

        // An idle loan ends as soon as that costs nothing, since its owner will want the track some day.
        const bool endsLoan = order.kind == Decision::Kind::Lend && order.forTrack == order.track;
        const bool sure = std::abs(gain.mean) >=
                          std::max(kTellingCost * observation.station->rates.wagonHour, gain.halfWidth / 2);
        const bool pays = gain.mean >= 0 && (sure || endsLoan);
        Text reason = Text::tr("%1: it hardly makes a difference.").arg(describe(order));
        if (pays) {
            const Text why = order.kind == Decision::Kind::ChooseTrain
                                 ? choiceReason(observation, order.arrivalTrack, plain, tried)
                                 : reasonFor(order, observation, settings.levers);
            reason = adviceWords(why, sure ? gain.mean : 0, observation.station->rates);
        } else if (sure) {
            reason = Text::tr("%1: it costs about %2 %3 more than it saves.")
                         .arg(describe(order))
                         .arg(-gain.mean, 0)
                         .arg(currency);
        }
        std::erase_if(options, [&](const ParkOption& option) { return option.decision == order; });
        options.push_back({order, sure ? gain.mean : 0, pays && index < promising, reason});
    }

    for (ParkOption& option : options) {
        const auto beatsIt = [&](const ParkOption& other) {
            return other.advised && other.gain >= option.gain && &other != &option &&
                   areRivals(other.decision, option.decision) &&
                   !isFinishedRemoval(other.decision, observation);
        };
        if (option.advised && !isFinishedRemoval(option.decision, observation) &&
            std::ranges::any_of(options, beatsIt))
            option.advised = false;
    }
    if (!wholeStay)
        return;
    countEachBenefitOnce(options, futures, kTellingCost * observation.station->rates.wagonHour);
    stakeOnlyTheDelay(options, futures, estimateOf(plain.costs).mean, observation, settings.levers);
}

} // namespace hirka
