#pragma once

#include "model/hump/control/automatic_control.h"
#include "model/hump/control/manual_control.h"
#include "model/hump/control/timed_control.h"

#include <memory>

namespace hirka {

/// Hands each reading to whoever works that position. Automatic control reads them all, and where it does
/// not work the position its settings are only advice.
class ControlPost {
public:
    ControlPost(const BreakupSetup& setup, BreakupLog& log);

    [[nodiscard]] AutomaticControl& automatic() { return *m_automatic; }
    [[nodiscard]] std::array<Actuation, kBrakingPositions> actuations();

    Commands start() { return m_manual.start(); }
    /// `event` is Controller::enter, look or leave.
    Commands tell(Commands (Controller::*event)(const Reading&), const Reading& reading);

private:
    Controller& workerOf(int position);

    const BreakupSetup& m_setup;
    BreakupLog& m_log;
    std::unique_ptr<AutomaticControl> m_automatic;
    TimedControl m_timed;
    ManualControl m_manual;
};

} // namespace hirka
