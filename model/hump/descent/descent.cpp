#include "model/hump/descent/descent.h"

// The clock, the steps and the switches. Readings, contacts and lanes have files of their own.
namespace hirka {
namespace {

constexpr double kReachedM = 1e-7;
constexpr double kShortStepM = 1.5;

} // namespace

Descent::Descent(const BreakupSetup& setup, BreakupLog& log, LotPark& park, RetarderBank& retarders,
                 ControlPost& post)
    : m_setup(setup), m_log(log), m_park(park), m_retarders(retarders), m_post(post),
      m_lanes(park.tracks().size() + 1), m_occupancy(setup.wayside.deviceCount())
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
    const double frontM = firstAxle.atM + dynamics.cut().overhangM;
    if (blocksRelease(frontM, firstAxle.timeS))
        return false;

    CutResult& outcome = m_log.cut(cut);
    outcome.releaseS = firstAxle.timeS;
    outcome.releaseMps = firstAxle.speedMps;
    std::vector<int>& way = lane(outcome.actualTrack);
    const int id = m_bodies.count();
    way.push_back(id);
    m_throat.push_back(id);

    Body& body = m_bodies.add({});
    const std::span<const Wagon> wagons = m_setup.wagonsOf(cut);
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
    m_post.automatic().parted(read(id, 0, 0));
    beginStep(id);
    m_quietUntilS = 0;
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
    while (timeS > m_quietUntilS || timeS == kNeverS) {
        const auto [nextS, next] = m_awake.empty() ? Waking{kNeverS, -1} : m_awake.back();
        const auto contact =
            std::min_element(m_contacts.begin(), m_contacts.end(),
                             [](const Contact& a, const Contact& b) { return a.timeS < b.timeS; });
        const double contactS = contact == m_contacts.end() ? kNeverS : contact->timeS;
        // Once all stands and no cut is to come, an operator's later commands belong to the next push.
        const bool over = next < 0 && timeS == kNeverS && !m_retarders.automaticSettingComes();
        const double commandS = over ? kNeverS : m_retarders.nextSettingS();
        m_quietUntilS = std::min({nextS, contactS, commandS});
        if (m_quietUntilS >= timeS)
            return;

        if (contactS <= std::min(nextS, commandS)) {
            collide(*contact);
        } else if (nextS <= commandS) {
            catchUpTo(m_bodies[next], nextS);
            beginStep(next);
        } else {
            applySetting(commandS);
        }
    }
}

void Descent::applySetting(double timeS)
{
    m_retarders.applyNextSetting();
    for (int id = 0; id < m_bodies.count(); ++id) {
        Body& body = m_bodies[id];
        if (body.nextLeft < body.nextEntered && body.dynamics && body.mergedInto < 0 && !body.anchored) {
            catchUpTo(body, timeS);
            beginStep(id);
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
        m_log.movedAt(timeS);
    }
    body.timeS = timeS;
    record(body);
}

void Descent::record(const Body& body)
{
    if (!m_log.recording())
        return;
    for (const BodyMember& member : body.members)
        m_log.recordMotion(member.lot.group, {body.timeS, body.frontM - member.behindM, body.speedMps});
}

void Descent::beginStep(int id)
{
    Body& body = m_bodies[id];
    const bool descending = body.nextLeft < m_setup.wayside.devices(body.track).size();
    if (descending) {
        passDevices(id);
        if (body.inRetarder())
            m_retarders.update(body);
        if (body.nextLookS() <= body.timeS)
            showToControl(id);
    }
    // On a sorting track the resistance to starting holds wagons that have stopped.
    if (!body.anchored && (body.speedMps > 0 || descending))
        chooseStep(body);
    wakeAt(id, descending ? std::min(body.stepEndS, body.nextControlS()) : body.stepEndS);
    watchContacts(id);
}

void Descent::wakeAt(int id, double timeS)
{
    // Mostly it is the body whose turn it just was, and its next step ends soon.
    const auto own = std::find_if(m_awake.rbegin(), m_awake.rend(),
                                  [id](const Waking& waking) { return waking.body == id; });
    if (own != m_awake.rend())
        m_awake.erase(own.base() - 1);
    if (timeS == kNeverS)
        return;
    auto place = m_awake.insert(m_awake.end(), {timeS, id});
    for (; place != m_awake.begin() && (place - 1)->timeS <= timeS; --place)
        *place = *(place - 1);
    *place = {timeS, id};
}

void Descent::chooseStep(Body& body)
{
    const Dynamics& dynamics = *body.dynamics;
    const std::vector<Device>& devices = m_setup.wayside.devices(body.track);
    double toM = dynamics.stepEndM(body.place.atM);
    if (body.nextEntered < devices.size())
        toM = std::min(toM, devices[body.nextEntered].span.fromM);
    if (body.nextLeft < devices.size())
        toM = std::min(toM, devices[body.nextLeft].span.toM + body.cut().wheelbaseM());
    const bool inRetarder = body.inRetarder();
    if (inRetarder && m_retarders.needsShortSteps(body))
        toM = std::min(toM, body.place.atM + kShortStepM);

    for (BodyBraking& braking : body.braking)
        braking.stepM = 0;
    double brakeM = inRetarder ? m_retarders.takeM(body, toM) : 0;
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
    const Wayside& wayside = m_setup.wayside;
    // The list is looked up each time, since a misroute may put the body on another route.
    while (body.nextEntered < wayside.devices(body.track).size()) {
        const Device& device = wayside.devices(body.track)[body.nextEntered];
        if (device.span.fromM > body.place.atM + kReachedM)
            break;
        ++body.nextEntered;
        Occupancy& occupancy = m_occupancy[wayside.id(device, body.track)];
        const bool free = occupancy.body < 0 || occupancy.leftS < kNeverS || resolve(occupancy.body) == id;
        if (device.isSwitch)
            enterSwitch(id, device);
        else
            enterRetarder(id, device, free);
        occupancy = {id, body.members.back().lot.group, body.track, kNeverS};
    }
    const std::vector<Device>& devices = wayside.devices(body.track);
    while (body.nextLeft < body.nextEntered &&
           devices[body.nextLeft].span.toM + body.cut().wheelbaseM() <= body.place.atM + kReachedM) {
        const Device& device = devices[body.nextLeft++];
        Occupancy& occupancy = m_occupancy[wayside.id(device, body.track)];
        if (resolve(occupancy.body) == id)
            occupancy = {id, body.members.back().lot.group, body.track, body.timeS};
        if (!device.isSwitch)
            leaveRetarder(id, device);
        else if (device.position + 1 == wayside.tree().positions())
            std::erase(m_throat, id);
    }
}

void Descent::enterSwitch(int id, const Device& device)
{
    const Body& body = m_bodies[id];
    const SwitchTree& tree = m_setup.wayside.tree();
    const Occupancy last = m_occupancy[m_setup.wayside.id(device, body.track)];
    const double throwS = m_setup.equipment.retarders.switchThrowS;
    // A long cut reaches the first switch before it leaves the train.
    const double enteredS = body.timeS - std::max(0.0, body.place.atM - device.span.fromM) /
                                             std::max(body.speedMps, kLeastBrakedMps);
    YardChange change{enteredS - 3 * throwS, YardChange::Kind::Switch, device.position, 0, body.track};
    if (last.body < 0) {
        m_log.recordChange(change);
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
    const SwitchInterval interval{last.cut, cut, device.position, enteredS - leftS};
    if (last.leftS < kNeverS && enteredS - leftS >= throwS) {
        m_log.addSafeInterval(interval, body.timeS);
        change.timeS = std::max(change.timeS, leftS);
        m_log.recordChange(change);
        return;
    }
    m_log.addInterval(interval);
    follow(id, leader.track);
    m_log.addIncident(IncidentKind::Misroute, body.timeS, cut, device.position);
}

void Descent::follow(int id, int track)
{
    Body& body = m_bodies[id];
    std::erase(m_lanes[body.track], id);
    std::vector<int>& way = lane(track);
    way.insert(std::find_if(way.begin(), way.end(),
                            [&](int other) { return m_bodies[other].frontAtM(body.timeS) < body.frontM; }),
               id);
    const bool sameRoute = &m_setup.wayside.route(track) == &body.dynamics->route();
    if (!sameRoute)
        letGo(body);
    body.track = track;
    for (const BodyMember& member : body.members) {
        m_log.cut(member.lot.group).actualTrack = track;
        m_log.cut(member.lot.group).misrouted = true;
    }
    if (!sameRoute)
        setRoute(body);
}

/// Makes the body's dynamics afresh, and finds its place among the devices of its route.
void Descent::setRoute(Body& body)
{
    body.dynamics.emplace(m_setup.wayside.route(body.track), Cut(body.wagons, m_setup.equipment.stock),
                          m_setup.options.weather);
    body.place = body.dynamics->at(body.frontM - body.cut().overhangM);
    const std::vector<Device>& devices = m_setup.wayside.devices(body.track);
    const double tailM = body.place.atM - body.cut().wheelbaseM();
    body.nextEntered = std::count_if(devices.begin(), devices.end(), [&](const Device& device) {
        return device.span.fromM <= body.place.atM + kReachedM;
    });
    body.nextLeft = std::count_if(devices.begin(), devices.end(),
                                  [&](const Device& device) { return device.span.toM <= tailM; });
}

} // namespace hirka
