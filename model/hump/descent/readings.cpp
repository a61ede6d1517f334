#include "model/hump/descent/descent.h"

// What control gets to see of a descent, and what is done with its commands.
namespace hirka {

Reading Descent::read(int id, int position, int retarder)
{
    Body& body = m_bodies[id];
    Reading reading{.timeS = body.timeS,
                    .body = BodyId{id},
                    .cut = body.leadCut(m_setup.cutCount()),
                    .members = body.members,
                    .track = body.track,
                    .position = position,
                    .retarder = retarder,
                    .atM = body.place.atM,
                    .speedMps = body.speedMps};
    const Instruments& instruments = m_setup.equipment.instruments;
    if (!instruments.inUse) {
        reading.truth = &body;
        return reading;
    }
    reading.stage = m_retarders.stage(position, body.track);
    // A radar knows a cut that stands from one that creeps.
    if (body.speedMps > 0) {
        // A skateman judges a cut once, so his error does not average out as a radar's does.
        const RetarderType& type = *m_setup.wayside.laid(position, body.track).front().type;
        const auto key = static_cast<std::uint64_t>(reading.cut * kBrakingPositions + position) << 32U |
                         static_cast<unsigned>(type.skates ? 0 : body.braking[position].readings++);
        const double errorMps = type.skates ? type.eyeErrorMps : instruments.radarErrorMps;
        reading.speedMps =
            std::max(0.01, m_setup.random(Purpose::Radar, key).normal(body.speedMps, errorMps));
    }
    return reading;
}

Reading Descent::readWithTrack(int id)
{
    Reading reading = read(id, m_setup.wayside.parkPosition(), 0);
    const Instruments& instruments = m_setup.equipment.instruments;
    const double errorM =
        instruments.inUse ? m_setup.random(Purpose::TrackFill, reading.cut).normal(0, instruments.fillErrorM)
                          : 0;
    m_seen.clear();
    for (auto ahead = m_lanes[reading.track].begin(); *ahead != id; ++ahead) {
        const Body& body = m_bodies[*ahead];
        SeenWagons seen{BodyId{*ahead},
                        instruments.inUse ? body.frontAtM(reading.timeS) + errorM : body.frontM, body.lengthM,
                        body.moving()};
        if (seen.moving) {
            seen.overhangM = body.cut().overhangM;
            seen.inertiaT = body.cut().inertiaT();
        }
        m_seen.push_back(seen);
    }
    reading.ahead = m_seen;
    return reading;
}

void Descent::enterRetarder(int id, const Device& device, bool free)
{
    m_retarders.enter(m_bodies[id], device, free);
    const bool aims = device.position == m_setup.wayside.parkPosition() && device.index == 0;
    tell(&Controller::enter, id, aims ? readWithTrack(id) : read(id, device.position, device.index));
}

void Descent::leaveRetarder(int id, const Device& device)
{
    m_retarders.leave(m_bodies[id], device);
    tell(&Controller::leave, id, read(id, device.position, device.index));
}

void Descent::showToControl(int id)
{
    Body& body = m_bodies[id];
    for (int position = 0; position < kBrakingPositions; ++position) {
        if (body.braking[position].lookS > body.timeS)
            continue;
        body.braking[position].lookS = kNeverS;
        tell(&Controller::look, id, read(id, position, 0));
    }
}

void Descent::tell(Commands (Controller::*event)(const Reading&), int id, const Reading& reading)
{
    m_retarders.obey(m_bodies[id], reading.position, reading.retarder, m_post.tell(event, reading));
}

void Descent::letGo(Body& body)
{
    m_retarders.letGo(body);
    lose(body.leadCut(m_setup.cutCount()), body.timeS);
}

void Descent::lose(int cut, double timeS)
{
    if (cut < m_setup.cutCount())
        m_retarders.order(m_post.automatic().lose(cut, timeS).settings);
}

} // namespace hirka
