#include "model/station/forecast.h"

#include "model/base/units.h"

#include <algorithm>

namespace hirka {
namespace {

/// What is left of running in, releasing the securing and pushing up.
double fetchingS(const ObservedTrain& train, const Observation& observation)
{
    if (train.atSignalS)
        return std::max(0.0, *train.atSignalS - observation.timeS);
    const WorkNetwork& work = observation.station->work;
    double leftS = work.pushUpMin * kSecondsPerMinute;
    for (int operation = kOperationsToReady; operation < kOperations - 1; ++operation) {
        const ObservedOperation& seen = train.operations[operation];
        const double spentS = observation.timeS - seen.startedS.value_or(observation.timeS);
        leftS +=
            seen.done ? 0 : std::max(0.0, work.durations[operation].meanMin * kSecondsPerMinute - spentS);
    }
    return leftS;
}

std::vector<ObservedTrain*> inHumpingOrder(Observation& observation)
{
    std::vector<ObservedTrain*> order;
    order.reserve(observation.trains.size());
    for (ObservedTrain& train : observation.trains)
        order.push_back(&train);
    std::ranges::stable_sort(order, std::greater(), [&](const ObservedTrain* train) {
        return std::tuple(train->stage == TrainStage::Humping, train->ordinal == observation.nextTrain,
                          train->hasLocomotive(), train->chosen);
    });
    return order;
}

void forecastHumping(const std::vector<ObservedTrain*>& order, const Observation& observation)
{
    const Scenario& station = *observation.station;
    const bool overlap = station.work.performers[static_cast<int>(Performer::HumpLocomotive)] > 1 ||
                         observation.reserve.state == Reserve::State::Working;
    double freeInS = observation.orderedWorkS;
    for (ObservedTrain* const train : order) {
        const double takesS = breakupS(*train->train, station.rule.speedsMps.front(), station);
        if (const std::optional<double> startedS = train->operations.back().startedS) {
            freeInS = std::max(0.0, *startedS + takesS - observation.timeS);
        } else {
            const double fetchS = fetchingS(*train, observation);
            const double readyS = readyInS(*train, observation);
            freeInS = takesS + std::max(overlap ? std::max(freeInS, fetchS) : freeInS + fetchS,
                                        readyS > 0 ? readyS + station.work.pushUpMin * kSecondsPerMinute : 0);
        }
        train->humpedInS = freeInS;
    }
}

/// By the mean flow, for the track on which a destination is gathering.
void forecastBeyondKnownTrains(Observation& observation, const std::vector<int>& lacking, double knownS)
{
    for (int destination = 0; destination < observation.plan.destinationCount(); ++destination) {
        const double wagonsPerHour = observation.plan.destination(destination).wagonsPerHour;
        const std::vector<int> tracks = observation.plan.tracksOf(destination);
        const auto nearest = std::ranges::min_element(
            tracks, {}, [&](int track) { return std::pair(lacking[track - 1] <= 0, lacking[track - 1]); });
        if (wagonsPerHour > 0 && nearest != tracks.end() && lacking[*nearest - 1] > 0)
            observation.outlook[*nearest - 1].trainInS =
                knownS + lacking[*nearest - 1] / wagonsPerHour * kSecondsPerHour;
    }
}

} // namespace

double preparationS(const WorkNetwork& work)
{
    std::array<double, kOperations - 1> meansS{};
    std::ranges::transform(work.durations, meansS.begin(),
                           [](const WorkDuration& duration) { return duration.meanMin * kSecondsPerMinute; });
    return longestChainS(meansS) + work.pushUpMin * kSecondsPerMinute;
}

double breakupS(const Train& train, double speedMps, const Scenario& station)
{
    const Pushing& pushing = station.equipment.pushing;
    return pushing.startBeforeCrestM / std::max(speedMps, pushing.approachKmh / kKmhPerMps) +
           station.equipment.stock.lengthM(train.wagons) / speedMps;
}

void forecastTrains(Observation& observation)
{
    const std::vector<ObservedTrain*> order = inHumpingOrder(observation);
    forecastHumping(order, observation);

    std::vector<int> lacking;
    for (TrackOutlook& outlook : observation.outlook) {
        lacking.push_back(outlook.trainWagons - outlook.gathered);
        if (lacking.back() <= 0)
            outlook.trainInS = 0;
    }
    // For a train that waits, what counts is the park as the breakup under way will leave it.
    std::vector<int> lackingBefore = lacking;
    const auto foreseen = std::span(order).first(std::min(order.size(), kForeseenTrains));
    for (ObservedTrain* const train : foreseen) {
        std::vector<int> alone = lackingBefore;
        for (const Wagon& wagon : train->train->wagons) {
            if (--alone[wagon.track - 1] == 0)
                train->closes.push_back(wagon.track);
            if (--lacking[wagon.track - 1] == 0) {
                observation.outlook[wagon.track - 1].trainInS = train->humpedInS;
                observation.outlook[wagon.track - 1].closedBy = train->ordinal;
            }
        }
        if (train->stage == TrainStage::Humping)
            lackingBefore = lacking;
    }
    const Scenario& station = *observation.station;
    const double unheardS = station.traffic.announceMin * kSecondsPerMinute + preparationS(station.work);
    forecastBeyondKnownTrains(observation, lacking,
                              std::max(unheardS, foreseen.empty() ? 0 : foreseen.back()->humpedInS));
}

} // namespace hirka
