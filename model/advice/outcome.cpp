#include "model/advice/outcome.h"

#include "model/hump/programme.h"
#include "model/station/decision.h"
#include "model/station/outlook.h"

#include <cmath>

namespace hirka {
namespace {

/// About how much a short interval varies from one draw of w0 and exit errors to the next.
constexpr double kNearMissS = 0.2;

} // namespace

static_assert(gridSpeedMps(0) == kMinReleaseMps && gridSpeedMps(kGridSpeeds - 1) == kMaxReleaseMps);

double topUsualSpeedMps(const HumpSignal& signal)
{
    return topSpeedMps(signal, std::array{Wagon()});
}

std::vector<Release> gridReleases()
{
    std::vector<Release> releases;
    for (const Hump hump : {Hump::Main, Hump::Low})
        for (int speed = 0; speed < kGridSpeeds; ++speed)
            releases.push_back({gridSpeedMps(speed), hump});
    return releases;
}

Outcome tryBreakup(const Scenario& station, const Train& train, const SortingPark& park,
                   const BreakupOptions& options)
{
    BreakupResult result = breakUp(station.equipment, train, park, options);
    const BreakupTotals& totals = result.totals;
    const ParkJob resorting = totals.strayWagons > 0 ? resortAt(result.park, station).job : ParkJob{};
    const Cost cost = breakupCost(totals, station.equipment.pushing.locomotive.massT, station.rates);
    Outcome outcome{.cost = cost.total() + jobCost(resorting, station),
                    .damageCost = cost[CostItem::Damage],
                    .time = {totals.durationS, resorting.seconds},
                    .overspeedCouplings = totals.overspeedCouplings,
                    .gaps = totals.gaps,
                    .closeCalls = totals.closeCalls,
                    .missedUncouplings = totals.missedUncouplings,
                    .gapCost = cost[CostItem::Settling],
                    .strayCost = cost[CostItem::Resorting] + jobCost(resorting, station),
                    .misrouted = totals.misroutes > 0,
                    .shuntingS = totals.shuntingS};
    double allPart = 1;
    double nearMisses = 0;
    for (const SwitchInterval& interval : result.intervals) {
        const double marginS = interval.seconds - station.equipment.retarders.switchThrowS;
        const double chance = (1 - std::tanh(marginS / kNearMissS)) / 2;
        allPart *= 1 - chance;
        nearMisses += chance - (marginS < 0 ? 1 : 0);
    }
    outcome.misroutes = std::max(0.0, totals.misroutes + nearMisses);
    outcome.misrouteChance = 1 - allPart;
    outcome.sparedMisroutes = outcome.misroutes - totals.misroutes;
    return outcome;
}

double misrouteCost(const Scenario& station)
{
    SortingPark park(station.equipment.yard);
    SortingTrack& wrong = park.tracks.back();
    const Wagon stray{.track = 1};
    wrong.wagons.push_back({stray, wrong.lengthM / 2, station.equipment.stock.lengthM(stray)});
    return station.rates.resortWagon + jobCost(resortAt(park, station).job, station);
}

} // namespace hirka
