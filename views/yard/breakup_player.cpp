#include "views/yard/breakup_player.h"

#include "views/yard/plan_view.h"
#include "views/yard/side_view.h"

#include <QBoxLayout>

namespace hirka {

BreakupPlayer::BreakupPlayer(QWidget* parent)
    : QWidget(parent), m_side(new SideView), m_plan(new PlanView), m_scrubber(new TimeScrubber)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(m_side, 3);
    layout->addWidget(m_plan, 5);
    layout->addWidget(m_scrubber);
    connect(m_scrubber, &TimeScrubber::timeChanged, this, &BreakupPlayer::showTime);
}

void BreakupPlayer::setRecording(const Yard& yard, std::shared_ptr<const Recording> recording)
{
    m_yard = yard;
    m_recording = std::move(recording);
    m_side->setYard(yard);
    m_plan->setYard(yard);
    const double timeS = m_timeS;
    m_scrubber->setDurationS(m_recording ? m_recording->endS : 0);
    m_scrubber->setTimeS(timeS);
}

void BreakupPlayer::showTime(double timeS)
{
    m_timeS = timeS;
    Scene scene = m_recording ? sceneAt(*m_recording, m_yard, timeS) : Scene{};
    m_side->setScene(scene);
    m_plan->setScene(std::move(scene));
}

} // namespace hirka
