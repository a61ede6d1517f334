#include "model/hump/brake_control.h"

#include "model/base/random.h"

namespace hirka {
namespace {

/// Control does not close a retarder to mend less than this.
constexpr double kLeastCorrectionM = 0.05;
constexpr double kSettledM = 1e-6;

} // namespace

BrakeControl::BrakeControl(BreakupState& state) : m_state(state), m_plans(state.cutCount())
{
    const Retarders& retarders = state.equipment.retarders;
    for (std::vector<int>& stages : m_manualStages)
        stages.resize(state.lots.size());
    auto ordered = m_manualStages;
    std::array<std::vector<double>, kBrakingPositions> lastS;
    lastS.fill(std::vector<double>(state.options.control.commands.empty() ? 0 : state.lots.size()));
    for (RetarderCommand command : state.options.control.commands) {
        if (mode(command.position) != ControlMode::Manual)
            continue;
        const int branch = state.wayside.tree().retarderBranch(command.position, command.track);
        int& stage = ordered[command.position][branch];
        double& effectS = lastS[command.position][branch];
        // A quick apply cannot overtake the slower release before it.
        effectS = std::max(effectS,
                           command.timeS + (command.stage > stage ? retarders.applyS : retarders.releaseS));
        command.timeS = effectS;
        stage = command.stage;
        m_commands.push_back(command);
    }
    std::stable_sort(m_commands.begin(), m_commands.end(),
                     [](const RetarderCommand& a, const RetarderCommand& b) { return a.timeS < b.timeS; });
}

void BrakeControl::setPlans(int firstCut, std::span<const SpacingPlan> plans)
{
    std::copy(plans.begin(), plans.end(), m_plans.begin() + firstCut);
}

int BrakeControl::leadCut(const Body& body) const
{
    return body.firstGroup() < m_state.cutCount() ? body.firstGroup() : body.members.back().lot.group;
}

double BrakeControl::exitErrorMps(int cut, int position) const
{
    const double sigmaMps = m_state.equipment.retarders.exitErrorMps;
    if (sigmaMps == 0)
        return 0;
    return Random(m_state.options.seed, Purpose::ExitError, m_state.options.trainKey,
                  cut * kBrakingPositions + position)
        .normal(0, sigmaMps);
}

void BrakeControl::enter(Body& body, const Device& device, bool free, const Target& target)
{
    const int position = device.position;
    const int cut = leadCut(body);
    if (device.index == 0)
        beginPosition(body, position, target);
    Grip& grip = body.braking[position].grips[device.index];
    grip = {.inside = true,
            .served = (free || mode(position) == ControlMode::Manual) &&
                      m_state.wayside.inUse(position, device.index, body.track),
            .cut = cut};
    if (!grip.served)
        return;
    const std::vector<CutBraking>& plan = m_state.options.control.plan;
    if (mode(position) == ControlMode::Automatic) {
        setStage(body, position, device.index, automaticStage(body, position));
    } else if (mode(position) == ControlMode::Timed && cut < std::ssize(plan)) {
        const TimedBraking& timed = plan[cut][position][device.index];
        setStage(body, position, device.index, timed.seconds > 0 ? timed.stage : 0);
        grip.untilS = body.timeS + timed.seconds;
    }
}

void BrakeControl::beginPosition(Body& body, int position, const Target& target)
{
    const int cut = leadCut(body);
    BrakingPass& pass = m_state.result.cuts[cut].braking[position];
    pass.reached = true;
    pass.entryS = pass.exitS = body.timeS;
    pass.entryMps = body.speedMps;
    if (body.speedMps > m_state.equipment.retarders.types[position].maxEntryMps)
        m_state.addIncident(IncidentKind::EntryOverspeed, body.timeS, cut, position, body.speedMps);
    if (position < kHumpPositions)
        space(body, position);
    else
        aim(body, target);
}

void BrakeControl::space(Body& body, int position)
{
    const int cut = leadCut(body);
    const PlannedBraking& plan = m_plans[cut][position];
    const double squarePerM = 2 * body.cut().reducedGravityMps2;
    const double heightM = plan.heightM + (body.speedMps * body.speedMps - plan.entrySquare) / squarePerM;
    m_state.result.cuts[cut].braking[position].wantedMps = plan.exitMps;
    if (mode(position) != ControlMode::Automatic || heightM <= (plan.heightM > 0 ? 0 : kLeastCorrectionM))
        return;
    const double exitMps = std::max(0.0, plan.exitMps + exitErrorMps(cut, position));
    body.braking[position].owedM =
        std::max(0.0, heightM + (plan.exitMps * plan.exitMps - exitMps * exitMps) / squarePerM);
}

void BrakeControl::aim(Body& body, const Target& target)
{
    const Dynamics& dynamics = *body.dynamics;
    const Retarders& retarders = m_state.equipment.retarders;
    const int cut = leadCut(body);
    const double aimM = std::max(body.place.atM, target.rearM - body.cut().overhangM);
    const double clearM =
        dynamics.route().brakingPositions().back().retarders.back().toM + body.cut().wheelbaseM();
    const ParkPassage passage(dynamics, m_state.wayside, body.track,
                              {body.timeS, body.place.atM, body.speedMps}, std::min(aimM, clearM),
                              body.braking[0].owedM + body.braking[1].owedM);

    MotionPoint exit = passage.unbrakedExit();
    const double freeMps = exit.speedMps;
    exit.speedMps = std::min(freeMps, aimedExitMps(dynamics, retarders, exit.atM, aimM));
    if (target.rolling && target.rolling->way) {
        exit.timeS = passage.exit(passage.heightForM(exit.speedMps)).timeS;
        exit.speedMps =
            exitBehindMps(dynamics, exit, aimM, target.rolling->cut(), *target.rolling->way, retarders);
    }
    m_state.result.cuts[cut].braking[kHumpPositions].wantedMps = exit.speedMps;
    if (mode(kHumpPositions) == ControlMode::Automatic && exit.speedMps < freeMps) {
        const double heightM =
            passage.heightForM(std::max(kLeastBrakedMps, exit.speedMps + exitErrorMps(cut, kHumpPositions)));
        body.braking[kHumpPositions].owedM = heightM;
        exit = passage.exit(heightM);
    }
    body.way = forecast(dynamics, exit, aimM);
}

int BrakeControl::automaticStage(const Body& body, int position) const
{
    const BodyBraking& braking = body.braking[position];
    if (braking.owedM <= kSettledM)
        return 0;
    const Wayside& wayside = m_state.wayside;
    const std::vector<Span>& retarders = wayside.route(body.track).brakingPositions()[position].retarders;
    double leftM = 0;
    for (int index = 0; index < std::ssize(retarders); ++index) {
        const Grip& grip = braking.grips[index];
        if (grip.inside ? grip.served : wayside.inUse(position, index, body.track))
            leftM += wayside.gripM(body.cut(), position, retarders[index], kNeverS) -
                     wayside.gripM(body.cut(), position, retarders[index], body.place.atM);
    }
    return wayside.stageFor(braking.owedM, leftM,
                            wayside.retarders().highestStage(body.cut().leastAxleLoadT));
}

void BrakeControl::spendAir(int position, int fromStage, int toStage)
{
    const Retarders& retarders = m_state.equipment.retarders;
    m_state.result.totals.airM3 += std::max(0.0, retarders.airPerApplicationM3(position, toStage) -
                                                     retarders.airPerApplicationM3(position, fromStage));
}

void BrakeControl::setStage(Body& body, int position, int index, int stage)
{
    Grip& grip = body.braking[position].grips[index];
    if (stage == grip.stage)
        return;
    BrakingPass& pass = m_state.result.cuts[grip.cut].braking[position];
    TimedBraking& done = pass.retarders[index];
    if (grip.stage > 0)
        done.seconds += body.timeS - grip.sinceS;
    const int allowed = m_state.equipment.retarders.highestStage(body.cut().leastAxleLoadT);
    if (stage > allowed && pass.stage <= allowed)
        m_state.addIncident(IncidentKind::SqueezedOut, body.timeS, grip.cut, position, stage);
    done.stage = std::max(done.stage, stage);
    pass.stage = std::max(pass.stage, stage);
    if (mode(position) != ControlMode::Manual) {
        spendAir(position, grip.stage, stage);
        m_state.recordChange({body.timeS, YardChange::Kind::Retarder, position, index, body.track,
                              static_cast<double>(stage)});
    }
    grip.stage = stage;
    grip.sinceS = body.timeS;
}

void BrakeControl::leave(Body& body, const Device& device)
{
    BodyBraking& braking = body.braking[device.position];
    setStage(body, device.position, device.index, 0);
    braking.grips[device.index] = {};
    if (device.index + 1 < std::ssize(body.dynamics->route().brakingPositions()[device.position].retarders))
        return;
    braking.owedM = 0;
    for (const Body::Member& member : body.members) {
        if (member.lot.group >= m_state.cutCount())
            continue;
        BrakingPass& pass = m_state.result.cuts[member.lot.group].braking[device.position];
        if (pass.reached && pass.exitS == pass.entryS) {
            pass.exitS = body.timeS;
            pass.exitMps = body.speedMps;
        }
    }
}

void BrakeControl::update(Body& body)
{
    for (int position = 0; position < kBrakingPositions; ++position) {
        for (int index = 0; index < kMaxRetardersPerPosition; ++index) {
            const Grip& grip = body.braking[position].grips[index];
            if (!grip.served)
                continue;
            if (mode(position) == ControlMode::Manual)
                setStage(
                    body, position, index,
                    m_manualStages[position][m_state.wayside.tree().retarderBranch(position, body.track)]);
            else if (mode(position) == ControlMode::Timed ? body.timeS >= grip.untilS
                                                          : body.braking[position].owedM <= kSettledM)
                setStage(body, position, index, 0);
        }
    }
}

void BrakeControl::merge(Body& leader, Body& follower)
{
    if (!leader.dynamics) {
        leader.braking = follower.braking;
        return;
    }
    const double share = follower.cut().massT / (follower.cut().massT + leader.cut().massT);
    const int allowed = m_state.equipment.retarders.highestStage(
        std::min(leader.cut().leastAxleLoadT, follower.cut().leastAxleLoadT));
    for (int position = 0; position < kBrakingPositions; ++position) {
        BodyBraking& braking = leader.braking[position];
        braking.owedM = std::lerp(braking.owedM, follower.braking[position].owedM, share);
        for (int index = 0; index < kMaxRetardersPerPosition; ++index) {
            if (braking.grips[index].inside)
                setStage(follower, position, index, 0);
            else
                braking.grips[index] = follower.braking[position].grips[index];
            if (mode(position) == ControlMode::Automatic && braking.grips[index].stage > allowed)
                setStage(leader, position, index, allowed);
        }
    }
}

void BrakeControl::openAll(Body& body)
{
    for (int position = 0; position < kBrakingPositions; ++position) {
        for (int index = 0; index < kMaxRetardersPerPosition; ++index)
            setStage(body, position, index, 0);
        body.braking[position] = {};
    }
}

double BrakeControl::takeM(Body& body, double toM) const
{
    const Wayside& wayside = m_state.wayside;
    double totalM = 0;
    for (int position = 0; position < kBrakingPositions; ++position) {
        BodyBraking& braking = body.braking[position];
        const std::vector<Span>& retarders = body.dynamics->route().brakingPositions()[position].retarders;
        double heightM = 0;
        for (std::size_t index = 0; index < retarders.size(); ++index) {
            if (const int stage = braking.grips[index].stage; stage > 0)
                heightM += wayside.stageShare(stage) *
                           (wayside.gripM(body.cut(), position, retarders[index], toM) -
                            wayside.gripM(body.cut(), position, retarders[index], body.place.atM));
        }
        const bool automatic = mode(position) == ControlMode::Automatic;
        braking.stepM = automatic ? std::min(heightM, braking.owedM) : 0;
        totalM += automatic ? braking.stepM : heightM;
    }
    return totalM;
}

bool BrakeControl::needsShortSteps(const Body& body) const
{
    for (int position = 0; position < kBrakingPositions; ++position) {
        const auto& grips = body.braking[position].grips;
        if (mode(position) != ControlMode::Automatic &&
            std::any_of(grips.begin(), grips.end(), [](const Grip& grip) { return grip.stage > 0; }))
            return true;
    }
    return false;
}

double BrakeControl::nextOpeningS(const Body& body)
{
    double timeS = kNeverS;
    for (const BodyBraking& braking : body.braking) {
        for (const Grip& grip : braking.grips)
            timeS = std::min(timeS, grip.stage > 0 ? grip.untilS : kNeverS);
    }
    return timeS;
}

double BrakeControl::nextCommandS() const
{
    return m_nextCommand < m_commands.size() ? m_commands[m_nextCommand].timeS : kNeverS;
}

void BrakeControl::obeyNextCommand()
{
    const RetarderCommand& command = m_commands[m_nextCommand++];
    const Wayside& wayside = m_state.wayside;
    int& stage =
        m_manualStages[command.position][wayside.tree().retarderBranch(command.position, command.track)];
    for (int index = 0;
         index < std::ssize(wayside.route(command.track).brakingPositions()[command.position].retarders);
         ++index) {
        if (!wayside.inUse(command.position, index, command.track))
            continue;
        spendAir(command.position, stage, command.stage);
        m_state.recordChange({command.timeS, YardChange::Kind::Retarder, command.position, index,
                              command.track, static_cast<double>(command.stage)});
    }
    stage = command.stage;
}

} // namespace hirka
