#include "model/advice/outcome.h"

#include "model/station/decision.h"
#include "model/station/outlook.h"

namespace hirka {

static_assert(gridSpeedMps(0) == kMinReleaseMps && gridSpeedMps(kGridSpeeds - 1) == kMaxReleaseMps);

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
    return {.cost = breakupCost(totals, station.equipment.pushing.locomotive.massT, station.rates).total() +
                    jobCost(resorting, station),
            .time = {totals.durationS, resorting.seconds},
            .misroutes = totals.misroutes,
            .overspeedCouplings = totals.overspeedCouplings,
            .gaps = totals.gaps};
}

} // namespace hirka
