#pragma once

#include "model/braking/retarder_plan.h"

namespace hirka {

/// A plan's stages and times, by cut.
using PlanBraking = std::vector<CutBraking>;

/// What is chosen for one slot. Stage 0 goes with no bands.
struct SlotSetting {
    int stage = 0;
    int bands = 0; ///< in all, dealt out evenly over the slot's retarders

    bool operator==(const SlotSetting&) const = default;
};

/// One choice of a plan: how some retarders of one position brake one cut.
struct PlanSlot {
    int cut = 0;
    int position = 0;
    int firstRetarder = 0;
    int retarders = 1;
    int highestStage = 0;
    int mostBands = 0;
    /// Roughly how much one band at stage IV takes off the square of the exit speed, (m/s)².
    double lossPerBand = 0;

    [[nodiscard]] int settings() const { return 1 + highestStage * mostBands; }
    [[nodiscard]] SlotSetting setting(int index) const;
    [[nodiscard]] SlotSetting read(const PlanBraking& braking) const;
    void write(SlotSetting setting, PlanBraking& braking) const;
};

/// How good a plan is. Less is better: first the objective, then the faults that it leaves out, then a
/// larger smallest interval, then shorter gaps, and last the other intervals from the smallest up.
struct PlanMerit {
    explicit PlanMerit(const BreakupResult& result);

    int objective = 0;
    int otherFaults = 0;
    double negatedLeastIntervalS = 0;
    int gapTensOfM = 0;
    std::vector<double> negatedIntervalsS{};

    [[nodiscard]] bool operator<(const PlanMerit& other) const;
};

/// Every plan that a search may choose, and the breakup that judges it. The task must outlive it.
class PlanSpace {
public:
    PlanSpace(const BreakupTask& task, std::optional<int> position);

    [[nodiscard]] const BreakupTask& task() const { return m_task; }
    [[nodiscard]] const SwitchTree& tree() const { return m_tree; }
    /// In order of cut, then of position and retarder.
    [[nodiscard]] const std::vector<PlanSlot>& choices() const { return m_slots; }
    /// Gives each retarder a slot of its own.
    void separateRetarders();
    [[nodiscard]] double log10Plans() const;

    [[nodiscard]] double lossPerBand(const PlanSlot& slot, int stage) const;
    /// The setting at `stage` that takes about `loss` off the square of the exit speed.
    [[nodiscard]] SlotSetting settingFor(const PlanSlot& slot, int stage, double loss) const;
    [[nodiscard]] double loss(const PlanSlot& slot, SlotSetting setting) const;

    /// Planned positions after `lastPosition` are left automatic.
    [[nodiscard]] RetarderControl control(PlanBraking braking, int lastPosition = kBrakingPositions) const;
    [[nodiscard]] BreakupResult run(const PlanBraking& braking, int lastPosition = kBrakingPositions) const;
    [[nodiscard]] std::int64_t runs() const { return m_runs; }

private:
    const BreakupTask& m_task;
    SwitchTree m_tree;
    std::optional<int> m_position;
    std::vector<PlanSlot> m_slots;
    mutable std::atomic<std::int64_t> m_runs = 0;
};

} // namespace hirka
