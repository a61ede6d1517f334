#include "model/rolling/roll.h"

#include "model/rolling/dynamics.h"

namespace hirka {

void requireReleaseSpeed(double speedMps)
{
    if (!(speedMps >= kMinReleaseMps && speedMps <= kMaxReleaseMps))
        throw InputError(Text::tr("The release speed %1 m/s is out of range.").arg(speedMps),
                         Text::tr("Give a value from %1 to %2.").arg(kMinReleaseMps).arg(kMaxReleaseMps));
}

MotionPoint motionAtTime(std::span<const MotionPoint> motion, double timeS)
{
    const auto next =
        std::upper_bound(motion.begin(), motion.end(), timeS,
                         [](double time, const MotionPoint& point) { return time < point.timeS; });
    if (next == motion.begin() || next == motion.end())
        return next == motion.begin() ? motion.front() : motion.back();
    // A cubic through both places and speeds: exact at constant acceleration, and smooth for a move
    // by locomotive that is known only from rest to rest.
    const MotionPoint& last = *(next - 1);
    const double spanS = next->timeS - last.timeS;
    const double part = (timeS - last.timeS) / spanS;
    const double meanMps = (next->atM - last.atM) / spanS;
    const double square = 3 * meanMps - 2 * last.speedMps - next->speedMps;
    const double cube = last.speedMps + next->speedMps - 2 * meanMps;
    return {timeS, last.atM + spanS * part * (last.speedMps + part * (square + part * cube)),
            last.speedMps + part * (2 * square + 3 * part * cube)};
}

std::optional<MotionPoint> motionAtPlace(std::span<const MotionPoint> motion, double atM)
{
    const auto next = std::find_if(motion.begin(), motion.end(),
                                   [atM](const MotionPoint& point) { return point.atM >= atM; });
    if (next == motion.end())
        return std::nullopt;
    if (next == motion.begin())
        return *next;
    const MotionPoint& last = *(next - 1);
    const double part = (atM - last.atM) / (next->atM - last.atM);
    const double speedMps =
        std::sqrt(std::lerp(last.speedMps * last.speedMps, next->speedMps * next->speedMps, part));
    const double sumMps = last.speedMps + speedMps;
    const double timeS =
        sumMps > 0 ? last.timeS + 2 * (atM - last.atM) / sumMps : std::lerp(last.timeS, next->timeS, part);
    return MotionPoint{timeS, atM, speedMps};
}

Roll rollFreely(const Route& route, const Cut& cut, const Weather& weather, double releaseMps)
{
    // One roll is cheap, and a good runner's stop moves by half a metre for half a millimetre of height.
    constexpr double kFineness = 0.25;

    const Dynamics dynamics(route, cut, weather);
    const double heightPerSquare = 1 / (2 * cut.reducedGravityMps2);
    Roll roll;
    roll.releaseM = dynamics.releaseM(releaseMps);
    roll.motion.push_back({0, roll.releaseM, releaseMps});
    const Place start = dynamics.at(roll.releaseM);
    Place place = start;
    double square = releaseMps * releaseMps;
    roll.energy.startM = square * heightPerSquare;
    while (square > 0 && place.atM < route.endM()) {
        Place next = dynamics.at(
            std::min(std::lerp(place.atM, dynamics.stepEndM(place.atM), kFineness), route.endM()));
        Stride stride = dynamics.step(place, next, square);
        if (stride.speedSquared <= 0) {
            next = dynamics.stop(place, next, square);
            stride = {0, dynamics.step(place, next, square).airW};
        }
        const double lengthM = next.atM - place.atM;
        roll.energy.planM +=
            (next.ground.plan - place.ground.plan) * (square + stride.speedSquared) / 2 * kPerMille;
        roll.energy.airM += stride.airW * lengthM * kPerMille;
        square = stride.speedSquared;
        place = next;
        const MotionPoint last = roll.motion.back();
        const double speedMps = std::sqrt(square);
        roll.motion.push_back({last.timeS + 2 * lengthM / (last.speedMps + speedMps), place.atM, speedMps});
    }
    roll.runM = place.atM;
    roll.ranOut = square > 0;
    roll.energy.dropM = place.ground.dropM - start.ground.dropM;
    roll.energy.basicM = cut.w0 * (place.atM - start.atM) * kPerMille;
    roll.energy.snowM = weather.snowW * (place.ground.snowM - start.ground.snowM) * kPerMille;
    roll.energy.endM = square * heightPerSquare;
    return roll;
}

} // namespace hirka
