#include "model/braking/plan_polish.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

/// The budget, in breakups times their cuts.
constexpr int kPolishCutRolls = 4000;
/// Changes in the square of an exit speed that are tried, (m/s)².
constexpr std::array kPolishSteps{0.3, 1.2, 4.0, 12.0};

/// A cut that should go slower (+1) or faster (-1) through the positions up to `lastPosition`.
struct Nudge {
    int cut = 0;
    int sign = 0;
    int lastPosition = 0;

    bool operator==(const Nudge&) const = default;
};

/// The last cut before this one on its track; -1 if there is none.
int cutAheadOnTrack(const BreakupResult& result, int cut)
{
    int ahead = cut - 1;
    while (ahead >= 0 && result.cuts[ahead].actualTrack != result.cuts[cut].actualTrack)
        --ahead;
    return ahead;
}

void addNudgesFor(const BreakupResult& result, const Incident& incident, int park, std::vector<Nudge>& nudges)
{
    switch (incident.kind) {
    case IncidentKind::EntryOverspeed:
        nudges.push_back({incident.cut, 1, incident.position - 1});
        break;
    case IncidentKind::OverspeedCoupling:
        nudges.push_back({incident.cut, 1, park});
        nudges.push_back({cutAheadOnTrack(result, incident.cut), -1, park});
        break;
    case IncidentKind::CatchUp:
    case IncidentKind::Misroute:
        nudges.push_back({incident.cut, 1, park});
        nudges.push_back({incident.cut - 1, -1, park});
        break;
    case IncidentKind::Stalled:
        nudges.push_back({incident.cut, -1, park});
        break;
    default:
        break;
    }
}

/// The most pressing first.
std::vector<Nudge> nudgesFor(const BreakupResult& result, int park)
{
    std::vector<Nudge> nudges;
    for (const Incident& incident : result.incidents)
        addNudgesFor(result, incident, park, nudges);
    std::vector<SwitchInterval> intervals = result.intervals;
    std::stable_sort(intervals.begin(), intervals.end(),
                     [](const SwitchInterval& a, const SwitchInterval& b) { return a.seconds < b.seconds; });
    for (const SwitchInterval& interval : intervals) {
        // No retarder lies before the first switch, and only position 1 before the second.
        const int lastPosition = std::min(interval.position, 2) - 1;
        nudges.push_back({interval.follower, 1, lastPosition});
        nudges.push_back({interval.leader, -1, lastPosition});
    }
    return nudges;
}

class Polisher {
public:
    Polisher(const PlanSpace& space, PlanBraking braking, Progress& progress)
        : m_space(space), m_progress(progress), m_braking(std::move(braking)), m_result(space.run(m_braking)),
          m_merit(m_result), m_runsLeft(kPolishCutRolls / static_cast<int>(m_braking.size()))
    {
        progress.addWork(m_runsLeft);
    }

    PlanBraking finish()
    {
        std::vector<Nudge> fruitless;
        while (m_runsLeft > 0) {
            const std::vector<Nudge> nudges = nudgesFor(m_result, m_space.task().brakingPositions() - 1);
            const auto next = std::find_if(nudges.begin(), nudges.end(), [&](const Nudge& nudge) {
                return std::count(fruitless.begin(), fruitless.end(), nudge) == 0;
            });
            if (next == nudges.end())
                break;
            const int objective = m_merit.objective;
            if (!tryNudge(*next))
                fruitless.push_back(*next);
            else if (m_merit.objective < objective)
                fruitless.clear();
        }
        return m_braking;
    }

private:
    bool tryNudge(const Nudge& nudge)
    {
        std::vector<PlanSlot> own;
        std::copy_if(m_space.choices().begin(), m_space.choices().end(), std::back_inserter(own),
                     [&](const PlanSlot& slot) { return slot.cut == nudge.cut; });
        bool improved = false;
        for (auto slot = own.rbegin(); slot != own.rend(); ++slot) {
            for (const double step : kPolishSteps) {
                if (slot->position > nudge.lastPosition || m_runsLeft <= 0)
                    break;
                // What a cut loses for the sake of an interval it gets back at its next position.
                const bool madeUp =
                    slot != own.rbegin() && nudge.lastPosition < m_space.task().brakingPositions() - 1;
                improved = tryShift(*slot, nudge.sign * step, madeUp ? &*(slot - 1) : nullptr, own.back()) ||
                           improved;
            }
        }
        return improved;
    }

    /// Adds about `loss` to a slot, by at least one band; gives what was really added.
    double shift(const PlanSlot& slot, double loss, PlanBraking& braking) const
    {
        const SlotSetting old = slot.read(braking);
        const double oldLoss = m_space.loss(slot, old);
        int stage = std::max(old.stage, 1);
        while (stage < slot.highestStage && loss > 0 &&
               m_space.loss(slot, {stage, slot.mostBands}) < oldLoss + 2 * loss)
            ++stage;
        const double band = m_space.lossPerBand(slot, stage);
        const SlotSetting setting =
            m_space.settingFor(slot, stage, oldLoss + std::copysign(std::max(std::abs(loss), band), loss));
        slot.write(setting, braking);
        return m_space.loss(slot, setting) - oldLoss;
    }

    bool tryShift(const PlanSlot& slot, double loss, const PlanSlot* makesUp, const PlanSlot& last)
    {
        PlanBraking braking = m_braking;
        const double added = shift(slot, loss, braking);
        if (added == 0)
            return false;
        if (makesUp)
            shift(*makesUp, -added, braking);
        BreakupResult result = run(braking);
        if (makesUp && last.position == m_space.task().brakingPositions() - 1)
            restoreParkExit(last, braking, result);
        PlanMerit merit(result);
        if (!(merit < m_merit))
            return false;
        m_braking = std::move(braking);
        m_result = std::move(result);
        m_merit = std::move(merit);
        return true;
    }

    /// The making up is rough, while the speed of coupling needs the exit from the park to be exact.
    void restoreParkExit(const PlanSlot& park, PlanBraking& braking, BreakupResult& result)
    {
        const BrakingPass& pass = result.cuts[park.cut].braking[park.position];
        const double excess = pass.exitMps * pass.exitMps - pass.wantedMps * pass.wantedMps;
        const double band = m_space.lossPerBand(park, std::max(1, park.read(braking).stage));
        if ((excess > band / 2 || excess < -band) && shift(park, excess, braking) != 0)
            result = run(braking);
    }

    BreakupResult run(const PlanBraking& braking)
    {
        --m_runsLeft;
        m_progress.step();
        return m_space.run(braking);
    }

    const PlanSpace& m_space;
    Progress& m_progress;
    PlanBraking m_braking;
    BreakupResult m_result;
    PlanMerit m_merit;
    int m_runsLeft;
};

} // namespace

PlanBraking polish(const PlanSpace& space, PlanBraking braking, Progress& progress)
{
    return Polisher(space, std::move(braking), progress).finish();
}

} // namespace hirka
