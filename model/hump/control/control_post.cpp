#include "model/hump/control/control_post.h"

#include "model/hump/control/ideal_control.h"
#include "model/hump/control/sensing_control.h"

namespace hirka {

ControlPost::ControlPost(const BreakupSetup& setup, BreakupLog& log)
    : m_setup(setup), m_log(log), m_timed(setup.options.control.plan), m_manual(setup.options.control)
{
    if (setup.equipment.instruments.inUse)
        m_automatic = std::make_unique<SensingControl>(setup);
    else
        m_automatic = std::make_unique<IdealControl>(setup);
}

std::array<Actuation, kBrakingPositions> ControlPost::actuations()
{
    std::array<Actuation, kBrakingPositions> actuations{};
    for (int position = 0; position < kBrakingPositions; ++position)
        actuations[position] = workerOf(position).actuation();
    return actuations;
}

Commands ControlPost::tell(Commands (Controller::*event)(const Reading&), const Reading& reading)
{
    Commands own = (m_automatic.get()->*event)(reading);
    CutResult& outcome = m_log.cut(reading.cut);
    if (own.wantedMps)
        outcome.braking[reading.position].wantedMps = *own.wantedMps;
    if (own.measuredW0)
        outcome.measuredW0 = own.measuredW0;
    Controller& worker = workerOf(reading.position);
    if (&worker == m_automatic.get())
        return own;
    for (const RetarderSetting& setting : own.settings)
        m_log.addAdvice({setting.timeS, reading.cut, reading.position, setting.stage});
    Commands given = (worker.*event)(reading);
    given.lookAgainS = own.lookAgainS;
    return given;
}

Controller& ControlPost::workerOf(int position)
{
    const ControlMode mode = m_setup.options.control.modes[position];
    if (mode == ControlMode::Timed)
        return m_timed;
    if (mode == ControlMode::Manual)
        return m_manual;
    return *m_automatic;
}

} // namespace hirka
