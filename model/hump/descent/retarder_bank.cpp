#include "model/hump/descent/retarder_bank.h"

namespace hirka {

RetarderBank::RetarderBank(const BreakupSetup& setup, BreakupLog& log,
                           const std::array<Actuation, kBrakingPositions>& actuations)
    : m_setup(setup), m_wayside(setup.wayside), m_log(log), m_actuations(actuations),
      m_machines(m_wayside.deviceCount())
{
}

void RetarderBank::order(std::span<const RetarderSetting> settings)
{
    const Retarders& retarders = m_wayside.retarders();
    for (const RetarderSetting& setting : settings) {
        const RetarderPlace& place = setting.place;
        const DeviceId id = m_wayside.laid(place.position, place.track)[place.retarder.value_or(0)].id;
        Machine& machine = m_machines[id];
        double delayS = setting.stage > machine.orderedStage ? retarders.applyS : retarders.releaseS;
        if (retarders.delaySpreadS > 0) {
            const std::uint64_t key =
                static_cast<std::uint64_t>(id) << 32U | static_cast<unsigned>(machine.orders++);
            delayS = std::max(
                0.0, m_setup.random(Purpose::RetarderDelay, key).normal(delayS, retarders.delaySpreadS));
        }
        // A quick apply cannot overtake the slower release before it.
        machine.obeysS = std::max(machine.obeysS, setting.timeS + delayS);
        machine.orderedStage = setting.stage;
        m_coming.emplace(machine.obeysS, setting);
    }
}

void RetarderBank::obey(Body& body, int position, int index, const Commands& commands)
{
    BodyBraking& braking = body.braking[position];
    order(commands.settings);
    braking.owedM = commands.doseM.value_or(braking.owedM);
    braking.lookS = commands.lookAgainS.value_or(braking.lookS);
    if (commands.hold && braking.grips[index].served) {
        setStage(body, position, index, commands.hold->stage);
        braking.grips[index].untilS = commands.hold->untilS;
    }
}

bool RetarderBank::automaticSettingComes() const
{
    return std::any_of(m_coming.begin(), m_coming.end(),
                       [](const auto& entry) { return entry.second.place.retarder.has_value(); });
}

void RetarderBank::applyNextSetting()
{
    const auto [timeS, setting] = *m_coming.begin();
    m_coming.erase(m_coming.begin());
    const RetarderPlace& place = setting.place;
    const std::span<const LaidRetarder> retarders = m_wayside.laid(place.position, place.track);
    for (int index = 0; index < kMaxRetardersPerPosition; ++index) {
        if (place.retarder.value_or(index) != index)
            continue;
        // Another route over the same rails may have more retarders than this track's.
        Machine& machine = m_machines[m_wayside.id({{}, false, place.position, index}, place.track)];
        if (index < std::ssize(retarders) && retarders[index].inUse()) {
            spendAir(retarders[index], machine.stage, setting.stage);
            m_log.recordChange({timeS, YardChange::Kind::Retarder, place.position, index, place.track,
                                static_cast<double>(setting.stage)});
        }
        machine.stage = setting.stage;
    }
}

int RetarderBank::stage(int position, int track) const
{
    int highest = 0;
    for (const LaidRetarder& retarder : m_wayside.laid(position, track))
        highest = std::max(highest, m_machines[retarder.id].stage);
    return highest;
}

void RetarderBank::enter(Body& body, const Device& device, bool free)
{
    const int position = device.position;
    const int cut = body.leadCut(m_setup.cutCount());
    if (device.index == 0) {
        BrakingPass& pass = m_log.cut(cut).braking[position];
        pass.reached = true;
        pass.entryS = pass.exitS = body.timeS;
        pass.entryMps = body.speedMps;
        if (body.speedMps > m_wayside.maxEntryMps(position, body.track))
            m_log.addIncident(IncidentKind::EntryOverspeed, body.timeS, cut, position, body.speedMps);
    }
    const LaidRetarder& retarder = m_wayside.laid(position, body.track)[device.index];
    body.braking[position].grips[device.index] = {
        .inside = true,
        .served = (free || m_actuations[position] == Actuation::Setting) && retarder.inUse(),
        .cut = cut,
        .forceShare = retarder.forceShare * forceShare(cut, position)};
    body.countGrips();
}

/// Friction differs from cut to cut, with the state of its wheels.
double RetarderBank::forceShare(int cut, int position) const
{
    const double spread = m_wayside.retarders().forceSpread;
    if (spread == 0)
        return 1;
    return m_setup.random(Purpose::RetarderForce, cut * kBrakingPositions + position).gamma(1, spread);
}

void RetarderBank::spendAir(const LaidRetarder& retarder, int fromStage, int toStage)
{
    const Retarders& retarders = m_wayside.retarders();
    m_log.addAir(std::max(0.0, retarders.airPerApplicationM3(*retarder.type, toStage) -
                                   retarders.airPerApplicationM3(*retarder.type, fromStage)));
}

void RetarderBank::setStage(Body& body, int position, int index, int stage)
{
    Grip& grip = body.braking[position].grips[index];
    if (stage == grip.stage)
        return;
    BrakingPass& pass = m_log.cut(grip.cut).braking[position];
    TimedBraking& done = pass.retarders[index];
    if (grip.stage > 0)
        done.seconds += body.timeS - grip.sinceS;
    const int allowed = m_wayside.highestStage(body.cut(), position, body.track);
    if (stage > allowed && pass.stage <= allowed)
        m_log.addIncident(IncidentKind::SqueezedOut, body.timeS, grip.cut, position, stage);
    done.stage = std::max(done.stage, stage);
    pass.stage = std::max(pass.stage, stage);
    if (m_actuations[position] != Actuation::Setting) {
        if (stage > grip.stage)
            spendAir(m_wayside.laid(position, body.track)[index], grip.stage, stage);
        m_log.recordChange({body.timeS, YardChange::Kind::Retarder, position, index, body.track,
                            static_cast<double>(stage)});
    }
    grip.stage = stage;
    grip.sinceS = body.timeS;
}

void RetarderBank::leave(Body& body, const Device& device)
{
    BodyBraking& braking = body.braking[device.position];
    setStage(body, device.position, device.index, 0);
    braking.grips[device.index] = {};
    body.countGrips();
    if (device.index + 1 < std::ssize(m_wayside.laid(device.position, body.track)))
        return;
    braking.owedM = 0;
    braking.lookS = kNeverS;
    for (const BodyMember& member : body.members) {
        if (member.lot.group >= m_setup.cutCount())
            continue;
        BrakingPass& pass = m_log.cut(member.lot.group).braking[device.position];
        if (pass.reached && pass.exitS == pass.entryS) {
            pass.exitS = body.timeS;
            pass.exitMps = body.speedMps;
        }
    }
}

void RetarderBank::update(Body& body)
{
    for (int position = 0; position < m_wayside.brakingPositions(); ++position) {
        const Actuation actuation = m_actuations[position];
        const BodyBraking& braking = body.braking[position];
        for (int index = 0; index < kMaxRetardersPerPosition; ++index) {
            const Grip& grip = braking.grips[index];
            if (!grip.served)
                continue;
            if (actuation == Actuation::Setting)
                setStage(body, position, index,
                         m_machines[m_wayside.laid(position, body.track)[index].id].stage);
            else if (actuation == Actuation::TimedHold ? body.timeS >= grip.untilS
                                                       : braking.owedM <= kSettledM)
                setStage(body, position, index, 0);
        }
    }
}

void RetarderBank::merge(Body& leader, Body& follower)
{
    if (!leader.dynamics) {
        leader.braking = follower.braking;
        leader.countGrips();
        return;
    }
    const double share = follower.cut().massT / (follower.cut().massT + leader.cut().massT);
    for (int position = 0; position < m_wayside.brakingPositions(); ++position) {
        const int allowed = std::min(m_wayside.highestStage(leader.cut(), position, leader.track),
                                     m_wayside.highestStage(follower.cut(), position, leader.track));
        BodyBraking& braking = leader.braking[position];
        braking.owedM = std::lerp(braking.owedM, follower.braking[position].owedM, share);
        braking.lookS = std::min(braking.lookS, follower.braking[position].lookS);
        for (int index = 0; index < kMaxRetardersPerPosition; ++index) {
            if (braking.grips[index].inside)
                setStage(follower, position, index, 0);
            else
                braking.grips[index] = follower.braking[position].grips[index];
            if (m_actuations[position] == Actuation::Dose && braking.grips[index].stage > allowed)
                setStage(leader, position, index, allowed);
        }
    }
    leader.countGrips();
}

void RetarderBank::letGo(Body& body)
{
    for (int position = 0; position < m_wayside.brakingPositions(); ++position) {
        for (int index = 0; index < kMaxRetardersPerPosition; ++index)
            setStage(body, position, index, 0);
        body.braking[position] = {};
    }
    body.countGrips();
}

double RetarderBank::takeM(Body& body, double toM) const
{
    double totalM = 0;
    for (int position = 0; position < m_wayside.brakingPositions(); ++position) {
        BodyBraking& braking = body.braking[position];
        const std::span<const LaidRetarder> retarders = m_wayside.laid(position, body.track);
        double heightM = 0;
        for (std::size_t index = 0; index < retarders.size(); ++index) {
            if (const Grip& grip = braking.grips[index]; grip.stage > 0)
                heightM += m_wayside.stageShare(grip.stage) *
                           (retarders[index].gripM(body.cut(), toM) -
                            retarders[index].gripM(body.cut(), body.place.atM)) *
                           grip.forceShare;
        }
        const bool dosed = m_actuations[position] == Actuation::Dose;
        braking.stepM = dosed ? std::min(heightM, braking.owedM) : 0;
        totalM += dosed ? braking.stepM : heightM;
    }
    return totalM;
}

bool RetarderBank::needsShortSteps(const Body& body) const
{
    for (int position = 0; position < m_wayside.brakingPositions(); ++position) {
        const auto& grips = body.braking[position].grips;
        if (m_actuations[position] != Actuation::Dose &&
            std::any_of(grips.begin(), grips.end(), [](const Grip& grip) { return grip.stage > 0; }))
            return true;
    }
    return false;
}

} // namespace hirka
