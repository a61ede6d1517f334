#pragma once

#include "model/hump/breakup_result.h"

#include <QWidget>

namespace hirka {

class PlanView;
class SideView;

/// Play, pause, a time factor and a scrubber. One can drive several views.
class TimeScrubber : public QWidget {
    Q_OBJECT

public:
    explicit TimeScrubber(QWidget* parent = nullptr);

    /// Keeps the present time where it still fits.
    void setDurationS(double durationS);
    [[nodiscard]] double timeS() const;
    void setTimeS(double timeS);
    void setPlaying(bool playing);

signals:
    void timeChanged(double timeS);
};

/// A recorded breakup in side and plan view, with a scrubber.
class BreakupPlayer : public QWidget {
    Q_OBJECT

public:
    explicit BreakupPlayer(QWidget* parent = nullptr);

    /// Keeps the present time. A null recording shows the empty yard.
    void setRecording(const Yard& yard, std::shared_ptr<const Recording> recording);
    /// Hide it and call showTime() to drive several players from one TimeScrubber.
    [[nodiscard]] TimeScrubber* scrubber() const;
    [[nodiscard]] SideView* sideView() const;
    [[nodiscard]] PlanView* planView() const;
    void showTime(double timeS);
};

} // namespace hirka
