#pragma once

#include "model/hump/breakup_result.h"
#include "views/yard/time_scrubber.h"

namespace hirka {

class PlanView;
class SideView;

/// A recorded breakup in side and plan view, with a scrubber.
class BreakupPlayer : public QWidget {
    Q_OBJECT

public:
    explicit BreakupPlayer(QWidget* parent = nullptr);

    /// Keeps the present time. A null recording shows the empty yard.
    void setRecording(const Yard& yard, std::shared_ptr<const Recording> recording);
    /// Hide it and call showTime() to drive several players from one TimeScrubber.
    [[nodiscard]] TimeScrubber* scrubber() const { return m_scrubber; }
    [[nodiscard]] SideView* sideView() const { return m_side; }
    [[nodiscard]] PlanView* planView() const { return m_plan; }
    void showTime(double timeS);

private:
    Yard m_yard;
    std::shared_ptr<const Recording> m_recording;
    double m_timeS = 0;
    SideView* m_side;
    PlanView* m_plan;
    TimeScrubber* m_scrubber;
};

} // namespace hirka
