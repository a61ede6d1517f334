#include "model/braking/plan_space.h"

#include "model/rolling/cut.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace hirka {
namespace {

/// The bands of a retarder last as long as the passage of a cut this much slower than automatic
/// control lets it go.
constexpr double kSlowPassageShare = 0.85;
constexpr double kSlowestPassageMps = 1;

PlanSlot slotOf(const BreakupTask& task, const CutResult& automatic, int cutIndex, int position)
{
    const Cut cut(task.train.wagonsOf(task.train.cuts[cutIndex]), task.equipment.stock);
    const std::vector<Span>& retarders = task.routeOf(cutIndex).brakingPositions()[position].retarders;
    const BrakingPass& pass = automatic.braking[position];
    const bool rolls = automatic.fate != CutFate::Placed && automatic.fate != CutFate::Held;
    PlanSlot slot{.cut = cutIndex, .position = position, .retarders = static_cast<int>(retarders.size())};
    if (!rolls || retarders.empty())
        return slot;

    const double lengthM = retarders.front().lengthM();
    const double passageM = lengthM + cut.wheelbaseM();
    const double slowMps =
        std::max(kSlowestPassageMps, kSlowPassageShare * std::min(pass.entryMps, pass.exitMps));
    const double meanMps = std::max(kSlowestPassageMps, (pass.entryMps + pass.exitMps) / 2);
    const double axlesInside = static_cast<double>(cut.axles.size()) * lengthM / passageM;
    const double forceTf = axlesInside * task.equipment.retarders.axleForceTf(position, kTopStage, lengthM);
    slot.highestStage = automatic.highestStage;
    slot.mostBands = slot.retarders * static_cast<int>(std::ceil(passageM / slowMps / kBandS));
    slot.lossPerBand = 2 * cut.reducedGravityMps2 * forceTf / cut.massT * meanMps * kBandS;
    return slot;
}

} // namespace

SlotSetting PlanSlot::setting(int index) const
{
    return index == 0 ? SlotSetting{} : SlotSetting{1 + (index - 1) / mostBands, 1 + (index - 1) % mostBands};
}

SlotSetting PlanSlot::read(const PlanBraking& braking) const
{
    SlotSetting found;
    for (int retarder = firstRetarder; retarder < firstRetarder + retarders; ++retarder) {
        const TimedBraking& timed = braking[cut][position][retarder];
        found.stage = std::max(found.stage, timed.stage);
        found.bands += static_cast<int>(std::ceil(timed.seconds / kBandS));
    }
    return found;
}

void PlanSlot::write(SlotSetting setting, PlanBraking& braking) const
{
    for (int index = 0; index < retarders; ++index) {
        const int bands = (setting.bands + index) / retarders;
        braking[cut][position][firstRetarder + index] =
            bands > 0 ? TimedBraking{setting.stage, (bands - 0.5) * kBandS} : TimedBraking{};
    }
}

PlanMerit::PlanMerit(const BreakupResult& result)
    : objective(planObjective(result.totals)),
      otherFaults(result.totals.misroutes + result.totals.stalls + result.totals.squeezeOuts),
      negatedLeastIntervalS(-result.totals.minIntervalS),
      gapTensOfM(static_cast<int>(result.totals.gapLengthM / 10))
{
    for (const SwitchInterval& interval : result.intervals)
        negatedIntervalsS.push_back(-interval.seconds);
    std::sort(negatedIntervalsS.begin(), negatedIntervalsS.end(), std::greater());
}

bool PlanMerit::operator<(const PlanMerit& other) const
{
    const auto rank = [](const PlanMerit& merit) {
        return std::tie(merit.objective, merit.otherFaults, merit.negatedLeastIntervalS, merit.gapTensOfM,
                        merit.negatedIntervalsS);
    };
    return rank(*this) < rank(other);
}

PlanSpace::PlanSpace(const BreakupTask& task, std::optional<int> position)
    : m_task(task), m_tree(task.equipment.yard), m_position(position)
{
    const BreakupResult automatic = run({}, -1);
    for (int cut = 0; cut < std::ssize(automatic.cuts); ++cut) {
        for (int at = position.value_or(0); at <= position.value_or(task.brakingPositions() - 1); ++at) {
            if (const PlanSlot slot = slotOf(task, automatic.cuts[cut], cut, at); slot.settings() > 1)
                m_slots.push_back(slot);
        }
    }
}

void PlanSpace::separateRetarders()
{
    std::vector<PlanSlot> single;
    for (PlanSlot slot : m_slots) {
        const int retarders = std::exchange(slot.retarders, 1);
        slot.mostBands /= retarders;
        for (; slot.firstRetarder < retarders; ++slot.firstRetarder)
            single.push_back(slot);
    }
    m_slots = std::move(single);
}

double PlanSpace::log10Plans() const
{
    double sum = 0;
    for (const PlanSlot& slot : m_slots)
        sum += std::log10(slot.settings());
    return sum;
}

double PlanSpace::lossPerBand(const PlanSlot& slot, int stage) const
{
    const auto& pressures = m_task.equipment.retarders.stagePressureKgfCm2;
    return stage == 0 ? 0 : slot.lossPerBand * pressures[stage - 1] / pressures.back();
}

SlotSetting PlanSpace::settingFor(const PlanSlot& slot, int stage, double loss) const
{
    const double bands = std::clamp(std::round(loss / lossPerBand(slot, stage)), 0.0, 1.0 * slot.mostBands);
    return bands > 0 ? SlotSetting{stage, static_cast<int>(bands)} : SlotSetting{};
}

double PlanSpace::loss(const PlanSlot& slot, SlotSetting setting) const
{
    return setting.bands * lossPerBand(slot, setting.stage);
}

RetarderControl PlanSpace::control(PlanBraking braking, int lastPosition) const
{
    RetarderControl timed{.plan = std::move(braking), .outages = m_task.options.control.outages};
    for (int position = 0; position < m_task.brakingPositions(); ++position) {
        if (position <= lastPosition && position == m_position.value_or(position))
            timed.modes[position] = ControlMode::Timed;
    }
    return timed;
}

BreakupResult PlanSpace::run(const PlanBraking& braking, int lastPosition) const
{
    ++m_runs;
    return m_task.runWith(control(braking, lastPosition));
}

} // namespace hirka
