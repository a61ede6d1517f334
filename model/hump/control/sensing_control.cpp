#include "model/hump/control/sensing_control.h"

#include <utility>

namespace hirka {

SensingControl::SensingControl(const BreakupSetup& setup)
    : AutomaticControl(setup), m_cuts(setup.cutCount()), m_worked(setup.wayside.deviceCount())
{
}

Belief& SensingControl::beliefOf(const Reading& reading)
{
    Followed& followed = m_cuts[reading.cut];
    const Route& route = setup().wayside.route(reading.track);
    if (followed.belief && followed.members == reading.members.size() &&
        &followed.belief->dynamics.route() == &route)
        return *followed.belief;
    std::vector<Wagon> wagons;
    for (const BodyMember& member : reading.members) {
        // Wagons that stood in the park are on no list, and are taken to be like the cut that struck them.
        const bool listed = member.lot.group < setup().cutCount();
        const std::span<const Wagon> own = setup().wagonsOf(listed ? member.lot.group : reading.cut);
        for (int wagon = 0; wagon < member.lot.wagons; ++wagon)
            wagons.push_back(own[wagon % own.size()]);
    }
    followed.members = reading.members.size();
    followed.atCrest.reset();
    followed.exits = {};
    return followed.belief.emplace(route, wagons, setup().equipment.stock, setup().options.weather);
}

void SensingControl::parted(const Reading& reading)
{
    beliefOf(reading);
    m_cuts[reading.cut].atCrest = MotionPoint{reading.timeS, reading.atM, reading.speedMps};
}

Commands SensingControl::enter(const Reading& reading)
{
    if (reading.retarder > 0)
        return {};
    Belief& belief = beliefOf(reading);
    Followed& followed = m_cuts[reading.cut];
    std::optional<double> measuredW0;
    if (const std::optional<MotionPoint> atCrest = std::exchange(followed.atCrest, std::nullopt))
        measuredW0 = belief.measure(*atCrest, {reading.timeS, reading.atM, reading.speedMps},
                                    setup().equipment.instruments.radarErrorMps);

    Pass& pass = followed.passes[reading.position].emplace(Pass{.track = reading.track});
    if (reading.position < setup().wayside.parkPosition()) {
        const PlannedBraking& planned = plan(reading.cut, reading.position);
        pass.wantedMps = planned.exitMps;
        pass.braked = planned.heightM <= 0;
    } else {
        aim(pass, reading);
    }
    const double wantedMps = pass.wantedMps;
    Commands commands = look(reading);
    commands.wantedMps = wantedMps;
    commands.measuredW0 = measuredW0;
    return commands;
}

void SensingControl::aim(Pass& pass, const Reading& reading)
{
    const Belief& belief = beliefOf(reading);
    const Dynamics& dynamics = belief.dynamics;
    const Wayside& wayside = setup().wayside;
    const Target target = targetOf(reading.ahead);
    pass.aimM = std::max(reading.atM, target.rearM - dynamics.cut().overhangM);
    const ParkPassage passage(
        dynamics, wayside, reading.track, {reading.timeS, reading.atM, reading.speedMps},
        std::min(pass.aimM, wayside.clearM(dynamics.cut(), reading.position, reading.track)), 0);

    int wagons = 0;
    for (const BodyMember& member : reading.members)
        wagons += member.lot.wagons;
    MotionPoint exit = passage.unbrakedExit();
    const double pricedMps = pricedExitMps(dynamics, wayside.retarders(), exit.atM, pass.aimM,
                                           {belief.w0Sigma, wagons, setup().options.prices});
    const double unhinderedMps = exit.speedMps = std::min(exit.speedMps, pricedMps);
    keepBehind(exit, passage, pass.aimM, target);
    // A cut that is thought too slow to need braking may yet prove fast enough.
    pass.wantedMps = std::max(exit.speedMps < unhinderedMps ? exit.speedMps : pricedMps,
                              kLeastBrakedMps + 2 * wayside.retarders().exitErrorMps);
    foresee(reading.body, forecast(dynamics, passage.exit(passage.heightForM(pass.wantedMps)), pass.aimM));
}

Commands SensingControl::look(const Reading& reading)
{
    Commands commands;
    std::optional<Pass>& pass = m_cuts[reading.cut].passes[reading.position];
    if (!pass || mode(reading.position) == ControlMode::Timed)
        return commands;
    const Dynamics& dynamics = beliefOf(reading).dynamics;
    const Wayside& wayside = setup().wayside;
    const double exitM =
        std::min(pass->aimM, wayside.clearM(dynamics.cut(), reading.position, reading.track));
    if (reading.atM >= exitM || reading.speedMps == 0) {
        end(reading.cut, reading.position, reading.timeS, commands);
        return commands;
    }
    std::optional<Place>& exit = m_cuts[reading.cut].exits[reading.position];
    if (!exit || exit->atM != exitM)
        exit = dynamics.at(exitM);
    const RadarBraking braking(dynamics, wayside, reading, *exit, pass->wantedMps);
    if (mode(reading.position) == ControlMode::Automatic)
        work(*pass, reading, braking, commands);
    else
        advise(*pass, reading, braking, commands);
    return commands;
}

void SensingControl::work(Pass& pass, const Reading& reading, const RadarBraking& braking, Commands& commands)
{
    const double bitesInS = pass.orderedS + setup().equipment.retarders.applyS - reading.timeS;
    const BrakingWish wish = pass.stage == 0 ? braking.whileOpen(pass.braked)
                                             : braking.whileClosed(pass.stage, std::max(0.0, bitesInS));
    if (pass.stage == 0)
        pass.orderedS = reading.timeS;
    pass.stage = wish.stage;
    pass.braked = pass.braked || wish.stage > 0;
    set(reading.cut, reading.position, pass, reading.timeS, commands);
    if (wish.releaseInS) {
        pass.stage = 0;
        set(reading.cut, reading.position, pass, reading.timeS + *wish.releaseInS, commands);
    }
    commands.lookAgainS = reading.timeS + wish.lookInS;
}

/// Goes by the stage that the operator has set. `pass.stage` is the one that was last advised.
void SensingControl::advise(Pass& pass, const Reading& reading, const RadarBraking& braking,
                            Commands& commands)
{
    commands.lookAgainS = reading.timeS + RadarBraking::kLookS;
    const bool closed = reading.stage > 0;
    pass.releaseAdvised = pass.releaseAdvised && closed;
    if (pass.releaseAdvised)
        return;
    const BrakingWish wish = closed ? braking.whileClosed(reading.stage, 0) : braking.whileOpen(pass.braked);
    pass.braked = pass.braked || closed;
    const RetarderPlace place{reading.position, reading.track};
    if (wish.stage != pass.stage)
        commands.settings.push_back({reading.timeS, place, pass.stage = wish.stage});
    if (closed && wish.releaseInS)
        commands.settings.push_back({reading.timeS + *wish.releaseInS, place, pass.stage = 0});
    pass.releaseAdvised = closed && pass.stage == 0;
}

Commands SensingControl::leave(const Reading& reading)
{
    Commands commands;
    std::optional<Pass>& pass = m_cuts[reading.cut].passes[reading.position];
    if (!pass)
        return commands;
    pass->retardersLeft = reading.retarder + 1;
    giveUp(reading.cut, {reading.position, pass->track, reading.retarder}, reading.timeS, commands);
    if (pass->retardersLeft < std::ssize(setup().wayside.laid(reading.position, pass->track)))
        return commands;
    if (reading.position == setup().wayside.parkPosition())
        foresee(reading.body, forecast(beliefOf(reading).dynamics,
                                       {reading.timeS, reading.atM, reading.speedMps}, pass->aimM));
    end(reading.cut, reading.position, reading.timeS, commands);
    return commands;
}

Commands SensingControl::lose(int cut, double timeS)
{
    Commands commands;
    for (int position = 0; position < setup().wayside.brakingPositions(); ++position)
        end(cut, position, timeS, commands);
    return commands;
}

void SensingControl::set(int cut, int position, const Pass& pass, double timeS, Commands& commands)
{
    const std::span<const LaidRetarder> retarders = setup().wayside.laid(position, pass.track);
    for (int index = pass.retardersLeft; index < std::ssize(retarders); ++index) {
        Worked& worked = m_worked[retarders[index].id];
        if (worked.cut.value_or(cut) != cut)
            continue;
        if (worked.stage != pass.stage)
            commands.settings.push_back({timeS, {position, pass.track, index}, pass.stage});
        worked = {cut, pass.stage};
    }
}

void SensingControl::giveUp(int cut, const RetarderPlace& place, double timeS, Commands& commands)
{
    Worked& worked =
        m_worked[setup().wayside.laid(place.position, place.track)[place.retarder.value_or(0)].id];
    if (worked.cut != cut)
        return;
    if (worked.stage > 0)
        commands.settings.push_back({timeS, place, 0});
    worked = {};
}

void SensingControl::end(int cut, int position, double timeS, Commands& commands)
{
    const std::optional<Pass> pass = std::exchange(m_cuts[cut].passes[position], std::nullopt);
    if (!pass)
        return;
    for (int index = 0; index < std::ssize(setup().wayside.laid(position, pass->track)); ++index)
        giveUp(cut, {position, pass->track, index}, timeS, commands);
}

} // namespace hirka
