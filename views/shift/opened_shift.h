#pragma once

#include "model/advice/policy.h"
#include "model/base/parallel.h"
#include "model/station/shift.h"
#include "views/common/workspace.h"

/// Playing a shift up to a point. That may take long, and may be done on any thread.
namespace hirka {

/// An order carried out, ready for a ShiftSession.
struct OpenedShift {
    Shift atStart; ///< cheap to copy, unlike a scenario with its recorded trains
    Shift shift;
    Policy policy{};
    TrainingMode mode = TrainingMode::Practice;
    std::optional<qint64> resumedSession{};
    std::optional<qint64> rewoundSession{};
    bool autopilotOn = false;
    std::shared_ptr<Autopilot> guide{};
};

/// Whether openShift() is over too soon to be worth a thread.
bool opensAtOnce(const ShiftOrder& order);
/// Takes the order's decisions again. Throws InputError for a faulty scenario or policy.
OpenedShift openShift(ShiftOrder order, Progress& progress);
/// `shift` played on from its start until `timeS`, with these decisions.
Shift shiftAsItWas(Shift shift, std::span<const DecisionRecord> decisions, double timeS, Progress& progress);

} // namespace hirka
