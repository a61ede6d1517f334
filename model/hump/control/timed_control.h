#pragma once

#include "model/hump/control/controller.h"

namespace hirka {

/// Brakes each cut by a plan of stages and times, as in Bantiukova's paper.
class TimedControl final : public Controller {
public:
    explicit TimedControl(std::span<const CutBraking> plan) : m_plan(plan) {}

    [[nodiscard]] Actuation actuation() const override { return Actuation::TimedHold; }

    Commands enter(const Reading& reading) override
    {
        if (reading.cut >= std::ssize(m_plan))
            return {};
        const TimedBraking& timed = m_plan[reading.cut][reading.position][reading.retarder];
        return {.hold = Hold{timed.seconds > 0 ? timed.stage : 0, reading.timeS + timed.seconds}};
    }

private:
    std::span<const CutBraking> m_plan;
};

} // namespace hirka
