#include "model/braking/exit_forecast.h"

#include "model/hump/control/belief.h"
#include "model/hump/descent/wayside.h"

#include <cmath>

namespace hirka {

std::optional<double> reckonedExitMps(const BreakupTask& task, int position, const CutSighting& sighting,
                                      const Bite& bite)
{
    const Equipment& equipment = task.equipment;
    const Wayside wayside(equipment.yard, task.options.release.hump, equipment.retarders,
                          task.options.control.outages);
    const Belief belief(wayside.route(sighting.track), task.train.wagonsOf(task.train.cuts[sighting.cut]),
                        equipment.stock, task.options.weather);
    const Dynamics& dynamics = belief.dynamics;
    const Cut& cut = dynamics.cut();
    double atM = sighting.frontM - cut.overhangM;
    const bool entered = atM >= dynamics.route().brakingPositions()[position].circuit.fromM;
    if (position > 0 && !entered && atM < wayside.clearM(cut, position - 1, sighting.track))
        return std::nullopt;

    const Span bitten{atM + sighting.speedMps * bite.fromS, atM + sighting.speedMps * bite.toS};
    const auto gripM = [&](double toM) {
        return wayside.positionGripM(cut, position, sighting.track,
                                     std::clamp(toM, bitten.fromM, bitten.toM));
    };
    const double exitM = wayside.clearM(cut, position, sighting.track);
    double speedSquared = sighting.speedMps * sighting.speedMps;
    while (atM < exitM && speedSquared > 0) {
        const double toM = std::min(exitM, dynamics.stepEndM(atM));
        speedSquared = dynamics
                           .step(dynamics.at(atM), dynamics.at(toM), speedSquared,
                                 wayside.stageShare(bite.stage) * (gripM(toM) - gripM(atM)))
                           .speedSquared;
        atM = toM;
    }
    return std::sqrt(std::max(0.0, speedSquared));
}

} // namespace hirka
