#include "model/hump/control/ideal_control.h"

#include "model/hump/descent/body.h"

namespace hirka {

Commands IdealControl::enter(const Reading& reading)
{
    Commands commands;
    if (reading.retarder == 0)
        commands = reading.position < setup().wayside.parkPosition() ? space(reading) : aim(reading);
    if (mode(reading.position) == ControlMode::Automatic)
        commands.hold =
            Hold{stageFor(reading, commands.doseM.value_or(reading.truth->braking[reading.position].owedM))};
    return commands;
}

void IdealControl::joined(const Reading& reading)
{
    const Body& body = *reading.truth;
    foresee(reading.body, forecast(*body.dynamics, {reading.timeS, reading.atM, reading.speedMps},
                                   targetOf(reading.ahead).rearM - body.cut().overhangM));
}

Commands IdealControl::space(const Reading& reading) const
{
    /// A retarder is not closed to mend less than this.
    constexpr double kLeastCorrectionM = 0.05;

    const PlannedBraking& planned = plan(reading.cut, reading.position);
    const double squarePerM = 2 * reading.truth->cut().reducedGravityMps2;
    const double heightM =
        planned.heightM + (reading.speedMps * reading.speedMps - planned.entrySquare) / squarePerM;
    Commands commands{.wantedMps = planned.exitMps};
    if (mode(reading.position) != ControlMode::Automatic ||
        heightM <= (planned.heightM > 0 ? 0 : kLeastCorrectionM))
        return commands;
    const double exitMps = std::max(0.0, planned.exitMps + exitErrorMps(reading));
    commands.doseM =
        std::max(0.0, heightM + (planned.exitMps * planned.exitMps - exitMps * exitMps) / squarePerM);
    return commands;
}

Commands IdealControl::aim(const Reading& reading)
{
    const Body& body = *reading.truth;
    const Dynamics& dynamics = *body.dynamics;
    const Wayside& wayside = setup().wayside;
    const Target target = targetOf(reading.ahead);
    const double aimM = std::max(reading.atM, target.rearM - body.cut().overhangM);
    double owedM = 0;
    for (int earlier = 0; earlier < reading.position; ++earlier)
        owedM += body.braking[earlier].owedM;
    const ParkPassage passage(
        dynamics, wayside, reading.track, {reading.timeS, reading.atM, reading.speedMps},
        std::min(aimM, wayside.clearM(body.cut(), reading.position, reading.track)), owedM);

    MotionPoint exit = passage.unbrakedExit();
    const double freeMps = exit.speedMps;
    exit.speedMps = std::min(freeMps, aimedExitMps(dynamics, wayside.retarders(), exit.atM, aimM));
    keepBehind(exit, passage, aimM, target);
    Commands commands{.wantedMps = exit.speedMps};
    if (mode(reading.position) == ControlMode::Automatic && exit.speedMps < freeMps) {
        commands.doseM = passage.heightForM(std::max(kLeastBrakedMps, exit.speedMps + exitErrorMps(reading)));
        exit = passage.exit(*commands.doseM);
    }
    foresee(reading.body, forecast(dynamics, exit, aimM));
    return commands;
}

int IdealControl::stageFor(const Reading& reading, double heightM) const
{
    if (heightM <= kSettledM)
        return 0;
    const Body& body = *reading.truth;
    const Wayside& wayside = setup().wayside;
    const std::span<const LaidRetarder> retarders = wayside.laid(reading.position, reading.track);
    double leftM = 0;
    for (std::size_t index = 0; index < retarders.size(); ++index) {
        const Grip& grip = body.braking[reading.position].grips[index];
        const LaidRetarder& retarder = retarders[index];
        if (grip.inside ? grip.served : retarder.inUse())
            leftM += (retarder.gripM(body.cut(), kNeverS) - retarder.gripM(body.cut(), reading.atM)) *
                     (grip.inside ? grip.forceShare : retarder.forceShare);
    }
    return wayside.stageFor(heightM, leftM,
                            wayside.highestStage(body.cut(), reading.position, reading.track));
}

double IdealControl::exitErrorMps(const Reading& reading) const
{
    const RetarderType& type = *setup().wayside.laid(reading.position, reading.track).front().type;
    const double sigmaMps = type.skates ? type.eyeErrorMps : setup().equipment.retarders.exitErrorMps;
    if (sigmaMps == 0)
        return 0;
    return setup()
        .random(Purpose::ExitError, reading.cut * kBrakingPositions + reading.position)
        .normal(0, sigmaMps);
}

} // namespace hirka
