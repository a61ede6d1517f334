#include "model/braking/desk.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace hirka {
namespace {

constexpr double kDeskLeadInS = 3;
/// A cut this near its retarders takes over from one that needs nothing more.
constexpr double kHandOverS = 3;
/// From closing the retarders to the next radar reading, which can first call for their release.
constexpr double kShortestPressS = 0.5;

/// Forecasts by instruments read the cuts' places from the recording.
BreakupTask recordedIfNeeded(BreakupTask task)
{
    task.options.record = task.options.record || task.equipment.instruments.inUse;
    return task;
}

/// Gives a cut that never leaves a position the time of its stop as its exit.
BreakupResult withStopsAsExits(BreakupResult result)
{
    for (CutResult& cut : result.cuts) {
        for (BrakingPass& pass : cut.braking) {
            if (!pass.reached || pass.exitS > pass.entryS)
                continue;
            const auto stop =
                std::find_if(result.incidents.begin(), result.incidents.end(), [&](const Incident& incident) {
                    return incident.kind == IncidentKind::Stalled && incident.track == cut.actualTrack &&
                           incident.timeS >= pass.entryS;
                });
            pass.exitS = stop == result.incidents.end() ? result.restS : stop->timeS;
        }
    }
    return result;
}

/// Later cuts that run into this one before it has left a position.
int joinersOf(const BreakupResult& result, int position, int cut)
{
    const CutResult& own = result.cuts[cut];
    const double exitS = own.braking[position].exitS;
    const auto joins = [&](const CutResult& later) {
        const BrakingPass& pass = later.braking[position];
        const bool struck = later.fate == CutFate::CaughtUp || later.fate == CutFate::Coupled;
        return struck && later.actualTrack == own.actualTrack &&
               (pass.reached ? pass.exitS == exitS : later.releaseS < exitS);
    };
    return static_cast<int>(std::count_if(result.cuts.begin() + cut + 1, result.cuts.end(), joins));
}

/// When control by instruments would have opened the retarders for good; else when the cut is out of them.
double lastAdvisedReleaseS(const BreakupResult& result, int position, int cut)
{
    const BrakingPass& pass = result.cuts[cut].braking[position];
    double releaseS = pass.entryS;
    for (const BrakingAdvice& advice : result.advice) {
        if (advice.cut == cut && advice.position == position)
            releaseS = advice.stage == 0 ? advice.timeS : pass.exitS;
    }
    return releaseS;
}

} // namespace

Desk::Desk(BreakupTask task)
    : m_task(recordedIfNeeded(std::move(task))), m_tree(m_task.equipment.yard),
      m_result(withStopsAsExits(m_task.run()))
{
    m_automatic = m_task.runWith({.outages = m_task.options.control.outages});
    m_timeS = std::max(0.0, m_result.cuts.front().releaseS - kDeskLeadInS);
}

const BreakupResult& Desk::outlook() const
{
    if (m_holds.empty())
        return m_result;
    if (!m_outlook)
        m_outlook = withStopsAsExits(m_task.runWith(releasing(nullptr)));
    return *m_outlook;
}

const BrakingPass& Desk::pass(int position, int cut) const
{
    return outlook().cuts[cut].braking[position];
}

bool Desk::isManual(int position) const
{
    return position < m_task.brakingPositions() &&
           m_task.options.control.modes[position] == ControlMode::Manual;
}

double Desk::endS() const
{
    return std::max(m_result.restS, m_result.totals.durationS);
}

void Desk::advanceTo(double timeS)
{
    const auto overS = [this](const Hold& hold) {
        const BrakingPass& braked = m_result.cuts[hold.cut].braking[hold.command.position];
        return braked.reached ? braked.exitS : m_timeS;
    };
    while (!m_holds.empty()) {
        const auto first =
            std::min_element(m_holds.begin(), m_holds.end(),
                             [&](const Hold& a, const Hold& b) { return overS(a) < overS(b); });
        if (overS(*first) > timeS)
            break;
        m_timeS = std::max(m_timeS, overS(*first));
        const RetarderCommand release{m_timeS, first->command.position, first->command.track, 0};
        m_holds.erase(first);
        give(release);
    }
    if (const double untilS = std::min(timeS, endS()); untilS > m_timeS) {
        m_timeS = untilS;
        m_outlook.reset();
    }
}

double Desk::speedMps(int cut) const
{
    const Recording& recording = *m_result.recording;
    const std::vector<MotionPoint>& own = recording.groups[cut].motion;
    const bool pushed = own.empty() || m_timeS < own.front().timeS;
    return std::abs(motionAtTime(pushed ? recording.locomotive : own, m_timeS).speedMps);
}

std::vector<int> Desk::lane(int position) const
{
    std::vector<int> cuts;
    for (int cut = 0; cut < std::ssize(m_result.cuts); ++cut) {
        if (pass(position, cut).reached && pass(position, cut).exitS > m_timeS)
            cuts.push_back(cut);
    }
    std::stable_sort(cuts.begin(), cuts.end(),
                     [&](int a, int b) { return pass(position, a).entryS < pass(position, b).entryS; });
    return cuts;
}

bool Desk::needsNothing(int position, int cut) const
{
    if (stage(position, cut) > 0)
        return false;
    const BrakingPass& own = pass(position, cut);
    return m_task.equipment.instruments.inUse ? advisedStage(position, cut) == 0
                                              : own.exitMps <= own.wantedMps + JudgedPass::kExactMps;
}

std::optional<int> Desk::cutInHand(int position) const
{
    const std::vector<int> cuts = lane(position);
    for (std::size_t at = 0; at < cuts.size(); ++at) {
        const bool pressed = at + 1 < cuts.size() &&
                             pass(position, cuts[at + 1]).entryS < m_timeS + kHandOverS &&
                             retardersFreeS(position, cuts[at + 1]) <= m_timeS;
        if (!pressed || !needsNothing(position, cuts[at]))
            return cuts[at];
    }
    return std::nullopt;
}

std::optional<double> Desk::secondsToWork() const
{
    std::optional<double> least;
    for (int position = 0; position < m_task.brakingPositions(); ++position) {
        const std::vector<int> cuts = isManual(position) ? lane(position) : std::vector<int>();
        if (cuts.empty())
            continue;
        const double seconds = std::max(0.0, pass(position, cuts.front()).entryS - m_timeS);
        least = std::min(seconds, least.value_or(seconds));
    }
    return least;
}

double Desk::retardersFreeS(int position, int cut) const
{
    double freeS = 0;
    for (int ahead = 0; ahead < cut; ++ahead) {
        if (pass(position, ahead).reached && branchOf(position, ahead) == branchOf(position, cut))
            freeS = std::max(freeS, pass(position, ahead).exitS);
    }
    return freeS;
}

int Desk::stage(int position, int cut) const
{
    const auto hold = holdOn(position, cut);
    return hold == m_holds.end() ? 0 : hold->command.stage;
}

void Desk::setStage(int position, int cut, int stage)
{
    if (!isManual(position) || stage == this->stage(position, cut))
        return;
    if (const auto hold = holdOn(position, cut); hold != m_holds.end())
        m_holds.erase(hold);
    const RetarderCommand command{m_timeS, position, m_result.cuts[cut].actualTrack, stage};
    if (stage > 0) {
        m_holds.push_back({cut, command});
        m_firstBrakings.push_back({cut, position, m_timeS});
    }
    give(command);
}

std::optional<double> Desk::forecastExitMps(int position, int cut) const
{
    if (!m_task.equipment.instruments.inUse)
        return pass(position, cut).exitMps;
    // The retarders go on braking for the time that they take to open.
    const double releaseS = m_task.equipment.retarders.releaseS;
    Bite bite;
    for (const RetarderCommand& command : m_task.options.control.commands) {
        if (command.position != position ||
            m_tree.retarderBranch(position, command.track) != branchOf(position, cut))
            continue;
        bite = command.stage > 0 ? Bite{command.stage, 0, releaseS}
                                 : Bite{bite.stage, 0, std::max(0.0, command.timeS + releaseS - m_timeS)};
    }
    return reckonedMps(position, cut, bite);
}

std::optional<double> Desk::reckonedMps(int position, int cut, const Bite& bite) const
{
    const std::vector<MotionPoint>& motion = m_result.recording->groups[cut].motion;
    if (motion.empty() || m_timeS < motion.front().timeS)
        return std::nullopt;
    const MotionPoint front = motionAtTime(motion, m_timeS);
    return reckonedExitMps(m_task, position, {cut, m_result.cuts[cut].actualTrack, front.atM, front.speedMps},
                           bite);
}

bool Desk::worthClosing(int position, int cut, int stage) const
{
    const Retarders& retarders = m_task.equipment.retarders;
    const Bite shortest{stage, retarders.applyS,
                        std::max(retarders.applyS, kShortestPressS + retarders.releaseS)};
    const std::optional<double> freeMps = reckonedMps(position, cut, {});
    const std::optional<double> bittenMps = reckonedMps(position, cut, shortest);
    return !freeMps || !bittenMps || std::midpoint(*freeMps, *bittenMps) > pass(position, cut).wantedMps;
}

int Desk::advisedStage(int position, int cut) const
{
    if (m_task.equipment.instruments.inUse) {
        // Before the cut comes, what control will want as it enters.
        const double untilS = std::max(m_timeS, pass(position, cut).entryS);
        int stage = 0;
        for (const BrakingAdvice& advice : outlook().advice)
            stage = advice.cut == cut && advice.position == position && advice.timeS <= untilS ? advice.stage
                                                                                               : stage;
        const bool openUnderIt = m_timeS >= pass(position, cut).entryS && this->stage(position, cut) == 0;
        return stage > 0 && openUnderIt && !worthClosing(position, cut, stage) ? 0 : stage;
    }
    const double wantedMps = pass(position, cut).wantedMps;
    if (!JudgedPass::needsBraking(pass(position, cut).exitMps, wantedMps))
        return 0;
    const int highest = m_result.cuts[cut].highestStage;
    const double fromS = std::max(m_timeS, retardersFreeS(position, cut));
    int stage = 1;
    while (stage < highest && exitAfterMps(position, cut, fromS, stage) > wantedMps)
        ++stage;
    return std::min(stage, highest);
}

double Desk::advisedReleaseS(int position, int cut) const
{
    constexpr double kPrecisionS = 0.04;
    const auto hold = holdOn(position, cut);
    if (hold == m_holds.end())
        return m_timeS;
    if (m_task.equipment.instruments.inUse)
        return std::max(
            m_timeS, lastAdvisedReleaseS(withStopsAsExits(m_task.runWith(releasing(&*hold))), position, cut));
    const BrakingPass held = passUnder(releasing(&*hold), position, cut);
    double earlyS = m_timeS;
    double lateS = std::max(m_timeS, held.exitS);
    while (held.exitMps < held.wantedMps && lateS - earlyS > kPrecisionS) {
        const double middleS = (earlyS + lateS) / 2;
        (exitAfterMps(position, cut, middleS, 0) > held.wantedMps ? earlyS : lateS) = middleS;
    }
    return lateS;
}

DeskScore Desk::score() const
{
    return scoreDesk(m_task, m_result, m_automatic, m_firstBrakings,
                     finished() ? std::numeric_limits<double>::infinity() : m_timeS);
}

int Desk::branchOf(int position, int cut) const
{
    return m_tree.retarderBranch(position, m_result.cuts[cut].actualTrack);
}

std::vector<Desk::Hold>::const_iterator Desk::holdOn(int position, int cut) const
{
    return std::find_if(m_holds.begin(), m_holds.end(), [&](const Hold& hold) {
        return hold.command.position == position &&
               m_tree.retarderBranch(position, hold.command.track) == branchOf(position, cut);
    });
}

RetarderControl Desk::releasing(const Hold* kept) const
{
    RetarderControl control = m_task.options.control;
    for (const Hold& hold : m_holds) {
        if (&hold != kept)
            control.commands.push_back({m_timeS, hold.command.position, hold.command.track, 0});
    }
    return control;
}

BrakingPass Desk::passUnder(RetarderControl control, int position, int cut) const
{
    const BreakupResult trial = withStopsAsExits(m_task.runWith(std::move(control)));
    BrakingPass tried = trial.cuts[cut].braking[position];
    // A cut that is held until the next one knocks it out leaves fast, but it was braked too hard.
    if (joinersOf(trial, position, cut) > joinersOf(outlook(), position, cut))
        tried.exitMps = 0;
    return tried;
}

double Desk::exitAfterMps(int position, int cut, double commandS, int stage) const
{
    const auto hold = holdOn(position, cut);
    RetarderControl control = releasing(hold == m_holds.end() ? nullptr : &*hold);
    control.commands.push_back({commandS, position, m_result.cuts[cut].actualTrack, stage});
    return passUnder(std::move(control), position, cut).exitMps;
}

void Desk::give(const RetarderCommand& command)
{
    m_task.options.control.commands.push_back(command);
    m_result = withStopsAsExits(m_task.run());
    m_outlook.reset();
}

} // namespace hirka
