#pragma once

#include "model/hump/control/controller.h"

namespace hirka {

/// An operator, whose commands are known with their times.
class ManualControl final : public Controller {
public:
    explicit ManualControl(const RetarderControl& control) : m_control(control) {}

    [[nodiscard]] Actuation actuation() const override { return Actuation::Setting; }

    Commands start() override
    {
        Commands commands;
        for (const RetarderCommand& given : m_control.commands) {
            if (m_control.modes[given.position] == ControlMode::Manual)
                commands.settings.push_back({given.timeS, {given.position, given.track}, given.stage});
        }
        return commands;
    }

private:
    const RetarderControl& m_control;
};

} // namespace hirka
