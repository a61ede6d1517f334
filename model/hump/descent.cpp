#include "model/hump/descent.h"

// The clock, the steps and the switches. Contacts and lanes have files of their own.
namespace hirka {
namespace {

constexpr double kReachedM = 1e-7;
constexpr double kShortStepM = 1.5;

} // namespace

Descent::Descent(BreakupState& state, BrakeControl& control)
    : m_state(state), m_control(control), m_lanes(state.lots.size()), m_occupancy(state.wayside.slotCount())
{
}

bool Descent::blocksRelease(double frontM, double timeS) const
{
    constexpr double kSlackM = 1;
    return std::any_of(m_throat.begin(), m_throat.end(), [&](int id) {
        return !m_bodies[id].moving() || m_bodies[id].rearAtM(timeS) < frontM - kSlackM;
    });
}

bool Descent::release(int cut, Dynamics dynamics, const MotionPoint& firstAxle)
{
    runUntil(firstAxle.timeS);
    const double frontM = firstAxle.atM + dynamics.cut().overhangM;
    if (blocksRelease(frontM, firstAxle.timeS))
        return false;

    CutResult& outcome = m_state.result.cuts[cut];
    outcome.releaseS = firstAxle.timeS;
    outcome.releaseMps = firstAxle.speedMps;
    std::vector<int>& way = lane(outcome.actualTrack);
    const int id = static_cast<int>(m_bodies.size());
    way.push_back(id);
    m_throat.push_back(id);

    Body& body = m_bodies.emplace_back();
    const std::span<const Wagon> wagons = m_state.train.wagonsOf(m_state.train.cuts[cut]);
    body.wagons.assign(wagons.begin(), wagons.end());
    body.members.push_back({{cut, outcome.wagons}, 0});
    body.track = outcome.actualTrack;
    body.lengthM = dynamics.cut().lengthM;
    body.timeS = firstAxle.timeS;
    body.frontM = frontM;
    body.speedMps = firstAxle.speedMps;
    body.place = dynamics.at(firstAxle.atM);
    body.dynamics = std::move(dynamics);
    record(body);
    beginStep(id);
    return true;
}

void Descent::finish()
{
    runUntil(kNeverS);
    for (int track = 1; track < std::ssize(m_lanes); ++track) {
        if (!m_lanes[track].empty())
            storeLane(track);
    }
}

void Descent::runUntil(double timeS)
{
    for (;;) {
        int next = -1;
        double nextS = kNeverS;
        for (const int id : m_awake) {
            if (m_bodies[id].wakeS < nextS) {
                nextS = m_bodies[id].wakeS;
                next = id;
            }
        }
        const auto contact =
            std::min_element(m_contacts.begin(), m_contacts.end(),
                             [](const Contact& a, const Contact& b) { return a.timeS < b.timeS; });
        const double contactS = contact == m_contacts.end() ? kNeverS : contact->timeS;
        // Once all stands and no cut is to come, later commands belong to the next push.
        const double commandS = next < 0 && timeS == kNeverS ? kNeverS : m_control.nextCommandS();
        if (std::min({nextS, contactS, commandS}) >= timeS)
            return;

        if (contactS <= std::min(nextS, commandS)) {
            collide(*contact);
        } else if (nextS <= commandS) {
            catchUpTo(m_bodies[next], nextS);
            beginStep(next);
        } else {
            m_control.obeyNextCommand();
            for (int id = 0; id < std::ssize(m_bodies); ++id) {
                Body& body = m_bodies[id];
                if (body.dynamics && body.mergedInto < 0 && !body.anchored &&
                    body.nextLeft < body.nextEntered) {
                    catchUpTo(body, commandS);
                    beginStep(id);
                }
            }
        }
    }
}

void Descent::catchUpTo(Body& body, double timeS)
{
    if (body.moving()) {
        const bool whole = timeS >= body.stepEndS;
        const double overhangM = body.cut().overhangM;
        const Place place = whole ? body.stepEnd : body.dynamics->at(body.frontAtM(timeS) - overhangM);
        const double part = whole ? 1 : (place.atM - body.place.atM) / (body.stepEnd.atM - body.place.atM);
        for (BodyBraking& braking : body.braking)
            braking.owedM -= braking.stepM * part;
        if (body.frontM - body.lengthM < body.dynamics->route().parkOriginM())
            m_clearS = std::max(m_clearS, timeS);
        body.speedMps = whole ? body.stepEndMps : body.speedAtMps(timeS);
        body.place = place;
        body.frontM = place.atM + overhangM;
        body.accelerationMps2 = 0;
        body.stepEndS = kNeverS;
        body.movedS = timeS;
        m_state.result.restS = std::max(m_state.result.restS, timeS);
    }
    body.timeS = timeS;
    record(body);
}

void Descent::record(const Body& body)
{
    if (!m_state.recording)
        return;
    for (const Body::Member& member : body.members)
        m_state.recordMotion(member.lot.group, {body.timeS, body.frontM - member.behindM, body.speedMps});
}

void Descent::beginStep(int id)
{
    Body& body = m_bodies[id];
    const bool wasAwake = body.wakeS < kNeverS;
    const bool descending = body.nextLeft < m_state.wayside.devices(body.track).size();
    if (descending) {
        passDevices(id);
        m_control.update(body);
    }
    // On a sorting track the resistance to starting holds wagons that have stopped.
    if (!body.anchored && (body.speedMps > 0 || descending))
        chooseStep(body);
    body.wakeS = descending ? std::min(body.stepEndS, BrakeControl::nextOpeningS(body)) : body.stepEndS;
    if (const bool awake = body.wakeS < kNeverS; awake && !wasAwake)
        m_awake.push_back(id);
    else if (!awake && wasAwake)
        std::erase(m_awake, id);
    watchContacts(id);
}

void Descent::chooseStep(Body& body)
{
    const Dynamics& dynamics = *body.dynamics;
    const std::vector<Device>& devices = m_state.wayside.devices(body.track);
    double toM = dynamics.stepEndM(body.place.atM);
    if (body.nextEntered < devices.size())
        toM = std::min(toM, devices[body.nextEntered].span.fromM);
    if (body.nextLeft < devices.size())
        toM = std::min(toM, devices[body.nextLeft].span.toM + body.cut().wheelbaseM());
    const bool inDevice = body.nextLeft < body.nextEntered;
    if (inDevice && m_control.needsShortSteps(body))
        toM = std::min(toM, body.place.atM + kShortStepM);

    for (BodyBraking& braking : body.braking)
        braking.stepM = 0;
    double brakeM = inDevice ? m_control.takeM(body, toM) : 0;
    const double square = body.speedMps * body.speedMps;
    body.stepEnd = dynamics.at(toM);
    double endSquare = dynamics.step(body.place, body.stepEnd, square, brakeM).speedSquared;
    if (const double lackM =
            (kLeastBrakedMps * kLeastBrakedMps - endSquare) / (2 * body.cut().reducedGravityMps2);
        lackM > 0 && brakeM > 0) {
        double spareM = lackM;
        for (BodyBraking& braking : body.braking) {
            const double easedM = std::min(spareM, braking.stepM);
            braking.stepM -= easedM;
            brakeM -= easedM;
            spareM -= easedM;
        }
        endSquare = dynamics.step(body.place, body.stepEnd, square, brakeM).speedSquared;
    }
    if (endSquare <= 0 && square > 0)
        body.stepEnd = dynamics.stop(body.place, body.stepEnd, square, brakeM);
    const double lengthM = body.stepEnd.atM - body.place.atM;
    if (lengthM <= 0 || (endSquare <= 0 && square == 0)) {
        body.speedMps = 0;
        return;
    }
    body.stepEndMps = std::sqrt(std::max(0.0, endSquare));
    const double seconds = 2 * lengthM / (body.speedMps + body.stepEndMps);
    body.accelerationMps2 = (body.stepEndMps - body.speedMps) / seconds;
    body.stepEndS = body.timeS + seconds;
}

int Descent::resolve(int id) const
{
    while (id >= 0 && m_bodies[id].mergedInto >= 0)
        id = m_bodies[id].mergedInto;
    return id;
}

void Descent::passDevices(int id)
{
    Body& body = m_bodies[id];
    const Wayside& wayside = m_state.wayside;
    // The list is looked up each time, since a misroute may put the body on another route.
    while (body.nextEntered < wayside.devices(body.track).size()) {
        const Device& device = wayside.devices(body.track)[body.nextEntered];
        if (device.span.fromM > body.place.atM + kReachedM)
            break;
        ++body.nextEntered;
        Occupancy& occupancy = m_occupancy[wayside.slot(device, body.track)];
        const bool free = occupancy.body < 0 || occupancy.leftS < kNeverS || resolve(occupancy.body) == id;
        if (device.isSwitch)
            enterSwitch(id, device);
        else
            m_control.enter(body, device, free,
                            device.position == kHumpPositions && device.index == 0 ? targetOf(id) : Target());
        occupancy = {id, body.members.back().lot.group, body.track, kNeverS};
    }
    const std::vector<Device>& devices = wayside.devices(body.track);
    while (body.nextLeft < body.nextEntered &&
           devices[body.nextLeft].span.toM + body.cut().wheelbaseM() <= body.place.atM + kReachedM) {
        const Device& device = devices[body.nextLeft++];
        Occupancy& occupancy = m_occupancy[wayside.slot(device, body.track)];
        if (resolve(occupancy.body) == id)
            occupancy = {id, body.members.back().lot.group, body.track, body.timeS};
        if (!device.isSwitch)
            m_control.leave(body, device);
        else if (device.position + 1 == wayside.tree().positions())
            std::erase(m_throat, id);
    }
}

void Descent::enterSwitch(int id, const Device& device)
{
    const Body& body = m_bodies[id];
    const SwitchTree& tree = m_state.wayside.tree();
    const Occupancy last = m_occupancy[m_state.wayside.slot(device, body.track)];
    const double throwS = m_state.equipment.retarders.switchThrowS;
    // A long cut reaches the first switch before it leaves the train.
    const double enteredS = body.timeS - std::max(0.0, body.place.atM - device.span.fromM) /
                                             std::max(body.speedMps, kLeastBrakedMps);
    YardChange change{enteredS - 3 * throwS, YardChange::Kind::Switch, device.position, 0, body.track};
    if (last.body < 0) {
        m_state.recordChange(change);
        return;
    }
    if (resolve(last.body) == id || tree.dividingPosition(body.track, last.track) != device.position)
        return;

    const Body& leader = m_bodies[resolve(last.body)];
    double leftS = last.leftS;
    if (leftS == kNeverS)
        leftS = body.timeS +
                std::max(0.0, device.span.toM - leader.rearAtM(body.timeS) - leader.cut().overhangM) /
                    std::max(leader.speedAtMps(body.timeS), kLeastBrakedMps);
    const int cut = body.firstGroup();
    m_state.result.intervals.push_back({last.cut, cut, device.position, enteredS - leftS});
    if (last.leftS < kNeverS && enteredS - leftS >= throwS) {
        change.timeS = std::max(change.timeS, leftS);
        m_state.recordChange(change);
        return;
    }
    follow(id, leader.track);
    m_state.addIncident(IncidentKind::Misroute, body.timeS, cut, device.position);
}

void Descent::follow(int id, int track)
{
    Body& body = m_bodies[id];
    std::erase(m_lanes[body.track], id);
    std::vector<int>& way = lane(track);
    way.insert(std::find_if(way.begin(), way.end(),
                            [&](int other) { return m_bodies[other].frontAtM(body.timeS) < body.frontM; }),
               id);
    const bool sameRoute = &m_state.wayside.route(track) == &body.dynamics->route();
    if (!sameRoute)
        m_control.openAll(body);
    body.track = track;
    for (const Body::Member& member : body.members) {
        m_state.result.cuts[member.lot.group].actualTrack = track;
        m_state.result.cuts[member.lot.group].misrouted = true;
    }
    if (!sameRoute)
        setRoute(body);
}

/// Makes the body's dynamics afresh, and finds its place among the devices of its route.
void Descent::setRoute(Body& body)
{
    body.dynamics.emplace(m_state.wayside.route(body.track), Cut(body.wagons, m_state.equipment.stock),
                          m_state.options.weather);
    body.place = body.dynamics->at(body.frontM - body.cut().overhangM);
    const std::vector<Device>& devices = m_state.wayside.devices(body.track);
    const double tailM = body.place.atM - body.cut().wheelbaseM();
    body.nextEntered = std::count_if(devices.begin(), devices.end(), [&](const Device& device) {
        return device.span.fromM <= body.place.atM + kReachedM;
    });
    body.nextLeft = std::count_if(devices.begin(), devices.end(),
                                  [&](const Device& device) { return device.span.toM <= tailM; });
}

Target Descent::targetOf(int id) const
{
    const std::vector<int>& way = m_lanes[m_bodies[id].track];
    const auto own = std::find(way.begin(), way.end(), id);
    Target target{.rearM = kNeverS};
    for (auto ahead = way.begin(); ahead != own; ++ahead) {
        const Body& body = m_bodies[*ahead];
        double frontM = body.frontM;
        if (body.moving() && body.way)
            frontM = std::max(body.frontM, body.way->to.atM + body.cut().overhangM);
        target = {std::min(frontM, target.rearM) - body.lengthM, body.moving() ? &body : nullptr};
    }
    return target;
}

} // namespace hirka
