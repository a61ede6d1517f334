#include "model/braking/plan_fit.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace hirka {
namespace {

constexpr int kMostFitRounds = 30;
/// Misses count in the square of the exit speed, (m/s)², which is what a cut carries on with it.
constexpr double kCloseEnoughSquare = 0.08;
/// At the park position too fast is an incident, and too slow only a gap.
constexpr double kTooFastWeight = 10;

/// Homes in on one slot's setting, stage by stage from the lowest, whose bands are the finest.
class SlotFit {
public:
    SlotFit(const PlanSpace& space, const PlanSlot& slot, const BrakingPass& automatic)
        : m_space(space), m_slot(slot), m_wantedMps(automatic.wantedMps)
    {
        for (const TimedBraking& timed : automatic.retarders)
            m_automaticLoss += space.lossPerBand(slot, timed.stage) * timed.seconds / kBandS;
        if (m_automaticLoss > 0)
            nextStage();
        m_best = m_probe;
    }

    [[nodiscard]] const PlanSlot& slot() const { return m_slot; }
    [[nodiscard]] bool done() const { return m_done; }
    [[nodiscard]] SlotSetting best() const { return m_best; }
    [[nodiscard]] SlotSetting probe() const { return m_done ? m_best : m_probe; }

    void learn(const BrakingPass& pass)
    {
        if (m_done)
            return;
        const double excess = pass.exitMps * pass.exitMps - m_wantedMps * m_wantedMps;
        if (const double miss = missOf(excess); miss < m_leastMiss) {
            m_leastMiss = miss;
            m_best = m_probe;
        }
        m_done = m_leastMiss < kCloseEnoughSquare || (m_probe.bands == 0 && excess <= 0);
        // More bands change nothing once the cut has left, or has been stopped, so the steps must grow.
        const bool sameSideAgain = excess > 0 ? m_tooFewBands >= 0 && m_tooManyBands > m_slot.mostBands
                                              : m_tooFewBands < 0 && m_tooManyBands <= m_slot.mostBands;
        m_stride = sameSideAgain ? 2 * m_stride : 1;
        m_neededLoss = m_space.loss(m_slot, m_probe) + m_stride * excess;
        (excess > 0 ? m_tooFewBands : m_tooManyBands) = m_probe.bands;
        if (m_stage > 0 && m_tooManyBands - m_tooFewBands > 1)
            aim();
        else
            nextStage();
    }

private:
    [[nodiscard]] double missOf(double excess) const
    {
        const Retarders& limits = m_space.task().equipment.retarders;
        const double slack =
            (limits.overspeedMps * limits.overspeedMps - limits.couplingMps * limits.couplingMps) / 2;
        const bool park = m_slot.position == m_space.task().brakingPositions() - 1;
        return std::abs(excess) + (park ? kTooFastWeight * std::max(0.0, excess - slack) : 0);
    }

    void aim()
    {
        const int bands = std::clamp(m_space.settingFor(m_slot, m_stage, m_neededLoss).bands,
                                     m_tooFewBands + 1, m_tooManyBands - 1);
        m_probe = bands > 0 ? SlotSetting{m_stage, bands} : SlotSetting{};
    }

    void nextStage()
    {
        // A stage that is far too weak would let the cut run into its neighbour and spoil both probes.
        do {
            ++m_stage;
        } while (m_stage < m_slot.highestStage &&
                 m_space.loss(m_slot, {m_stage, m_slot.mostBands}) < m_automaticLoss);
        m_done = m_done || m_stage > m_slot.highestStage;
        m_neededLoss = m_automaticLoss;
        m_tooFewBands = -1;
        m_tooManyBands = m_slot.mostBands + 1;
        if (!m_done)
            aim();
    }

    const PlanSpace& m_space;
    const PlanSlot& m_slot;
    double m_wantedMps;
    double m_automaticLoss = 0;
    double m_neededLoss = 0;
    double m_stride = 1;
    int m_stage = 0;
    int m_tooFewBands = -1;
    int m_tooManyBands = 0;
    SlotSetting m_probe;
    SlotSetting m_best;
    double m_leastMiss = std::numeric_limits<double>::infinity();
    bool m_done = false;
};

/// False if the cut ran into one ahead, whose probe was too hard.
bool passedAlone(const BreakupResult& result, const PlanSlot& slot)
{
    const CutResult& own = result.cuts[slot.cut];
    const BrakingPass& pass = own.braking[slot.position];
    return pass.reached &&
           std::none_of(result.cuts.begin(), result.cuts.begin() + slot.cut, [&](const CutResult& ahead) {
               const BrakingPass& other = ahead.braking[slot.position];
               return ahead.actualTrack == own.actualTrack && other.reached &&
                      (other.exitS == other.entryS || other.exitS == pass.exitS);
           });
}

/// Cuts hardly affect each other, so one breakup carries a probe for every one of them.
void fitPosition(const PlanSpace& space, int position, PlanBraking& braking, Progress& progress)
{
    const auto here = [=](const PlanSlot& slot) { return slot.position == position; };
    if (std::none_of(space.choices().begin(), space.choices().end(), here))
        return;
    const BreakupResult automatic = space.run(braking, position - 1);
    std::vector<SlotFit> fits;
    for (const PlanSlot& slot : space.choices()) {
        if (here(slot))
            fits.emplace_back(space, slot, automatic.cuts[slot.cut].braking[position]);
    }
    const auto done = [](const SlotFit& fit) { return fit.done(); };
    for (int round = 0; round < kMostFitRounds && !std::all_of(fits.begin(), fits.end(), done); ++round) {
        progress.step(0);
        for (const SlotFit& fit : fits)
            fit.slot().write(fit.probe(), braking);
        const BreakupResult result = space.run(braking, position);
        for (SlotFit& fit : fits) {
            if (passedAlone(result, fit.slot()))
                fit.learn(result.cuts[fit.slot().cut].braking[position]);
        }
    }
    for (const SlotFit& fit : fits)
        fit.slot().write(fit.best(), braking);
}

} // namespace

PlanBraking fitToAutomatic(const PlanSpace& space, Progress& progress)
{
    PlanBraking braking(space.task().train.cuts.size());
    for (int position = 0; position < space.task().brakingPositions(); ++position)
        fitPosition(space, position, braking, progress);
    return braking;
}

} // namespace hirka
