#include "model/station/valuation.h"

#include "model/base/units.h"
#include "model/station/forecast.h"
#include "model/station/outlook.h"

#include <algorithm>

namespace hirka {
namespace {

constexpr int kNormTrains = 2;
constexpr std::uint64_t kNormSeed = 1;

/// A wagon's share of a full train that is ordered away and waits for nothing.
double seeingOffCost(int trainWagons, const Scenario& station)
{
    const FormationJob job = formationJob(station.formation, trainWagons);
    return jobCost(removalJob(trainWagons, station), station) / trainWagons +
           waitingCost(job.finishS + job.moveS + station.formation.departureStayMin * kSecondsPerMinute,
                       station.rates);
}

} // namespace

BreakupNorm measureBreakupNorm(const Scenario& station)
{
    const Equipment& equipment = station.equipment;
    Cost cost;
    double totalT = 0;
    for (int key = 0; key < kNormTrains; ++key) {
        // No-hump wagons are the luck of a train, and no part of the norm.
        const Train train = generateTrain({.consists = station.traffic.consists}, equipment.stock,
                                          equipment.yard.trackCount(), kNormSeed, key);
        try {
            const BreakupTotals totals = breakUp(equipment, train, SortingPark(equipment.yard),
                                                 {.release = {station.rule.speedsMps.front()},
                                                  .weather = station.weather,
                                                  .seed = kNormSeed,
                                                  .prices = aimPrices(station.rates)})
                                             .totals;
            cost += breakupCost(totals, equipment.pushing.locomotive.massT, station.rates);
            totalT += totals.massT;
        } catch (const InputError&) {
            continue; // too heavy for this station, whose recorded trains may all be lighter
        }
    }
    const double losses = cost[CostItem::Damage] + cost[CostItem::Resorting] + cost[CostItem::Settling];
    return totalT > 0 ? BreakupNorm{(cost.total() - losses) / totalT, cost.total() / totalT} : BreakupNorm{};
}

double shortTrainCost(int wagons, int trainWagons, const Rates& rates)
{
    return std::max(0, trainWagons - wagons) * rates.emptyPlace;
}

double closingCost(const Observation& observation, const BreakupNorm& norm)
{
    const Scenario& station = *observation.station;
    const TrackPlan& plan = observation.plan;
    std::vector<double> seeingOff;
    seeingOff.reserve(plan.destinationCount());
    for (int index = 0; index < plan.destinationCount(); ++index)
        seeingOff.push_back(seeingOffCost(plan.destination(index).trainWagons, station));

    double cost = 0;
    double wagonSeconds = 0;
    for (const ObservedTrain& seen : observation.trains) {
        if (seen.stage == TrainStage::Approaching)
            continue;
        cost += norm.usualCostPerT * massT(seen.train->wagons);
        wagonSeconds += static_cast<double>(seen.train->wagons.size()) * seen.humpedInS;
        for (const Wagon& wagon : seen.train->wagons)
            cost += seeingOff[plan.userOf(wagon.track)];
    }
    for (const Wagon& wagon : observation.park.held)
        cost += seeingOff[plan.userOf(wagon.track)];
    for (const SortingTrack& track : observation.park.tracks)
        cost += observation.outlook[track.number - 1].gathered % plan.on(track.number).trainWagons *
                seeingOff[plan.userOf(track.number)];
    for (const Removal& train : observation.outbound)
        wagonSeconds += train.wagons * (train.departureS - observation.timeS);
    for (const Removal& train : observation.unordered) {
        cost += jobCost(removalJob(train.wagons, station), station);
        wagonSeconds += train.wagons * (train.departureS - observation.timeS);
    }
    return cost + waitingCost(wagonSeconds, station.rates);
}

CostFloor::CostFloor(const TrackPlan& plan, const SortingPark& atStart) : m_gathering(plan.destinationCount())
{
    for (const SortingTrack& track : atStart.tracks) {
        Gathering& gathering = m_gathering[plan.ownerOf(track.number)];
        gathering.trainWagons = plan.on(track.number).trainWagons;
        gathering.total += track.wagonCount();
        gathering.wagons = gathering.total % gathering.trainWagons;
    }
}

void CostFloor::add(const Train& train, double arrivalS, const TrackPlan& plan, const Scenario& station)
{
    humpUntil(arrivalS);
    const HumpSignal& signal = station.equipment.signal;
    const double topMps = signal.inUse ? signal.speedMps(Aspect::Green) : kMaxReleaseMps;
    // Of a train that came before the start, only what is left counts.
    Coming coming{std::max(0.0, arrivalS),
                  std::max(0.0, arrivalS + preparationS(station.work)) + breakupS(train, topMps, station),
                  massT(train.wagons)};
    for (const Wagon& wagon : train.wagons)
        coming.destinations.push_back(plan.ownerOf(wagon.track));
    const auto place = std::ranges::upper_bound(m_coming, coming.humpedS, {}, &Coming::humpedS);
    m_coming.insert(place, std::move(coming));
}

void CostFloor::humpUntil(double timeS)
{
    auto train = m_coming.begin();
    for (; train != m_coming.end() && train->humpedS <= timeS; ++train) {
        m_massT += train->massT;
        for (const int destination : train->destinations) {
            Gathering& gathering = m_gathering[destination];
            m_arrivalWagonS += train->humpedS - train->arrivalS;
            m_gatheringWagonS += gathering.wagons * (train->humpedS - gathering.countedS);
            gathering.countedS = train->humpedS;
            gathering.wagons = ++gathering.total % gathering.trainWagons;
        }
    }
    m_coming.erase(m_coming.begin(), train);
}

double CostFloor::at(double timeS, const Scenario& station, const BreakupNorm& norm) const
{
    CostFloor floor = *this;
    floor.humpUntil(timeS);
    double cost = rosterCost(timeS, station);
    if (station.accounts.wholeStay) {
        for (const Gathering& gathering : floor.m_gathering) {
            floor.m_gatheringWagonS += gathering.wagons * (timeS - gathering.countedS);
            cost += gathering.total * seeingOffCost(gathering.trainWagons, station);
        }
        cost += waitingCost(floor.m_gatheringWagonS, station.rates);
    }
    for (const Coming& train : floor.m_coming) {
        const bool whole = station.accounts.wholeStay;
        floor.m_massT += whole ? train.massT : 0;
        for (const int destination : train.destinations) {
            floor.m_arrivalWagonS += (whole ? train.humpedS : timeS) - train.arrivalS;
            cost += whole ? seeingOffCost(m_gathering[destination].trainWagons, station) : 0;
        }
    }
    return cost + waitingCost(floor.m_arrivalWagonS, station.rates) + floor.m_massT * norm.leastCostPerT;
}

} // namespace hirka
