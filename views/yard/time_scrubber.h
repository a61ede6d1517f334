#pragma once

#include <QElapsedTimer>
#include <QWidget>

class QLabel;
class QSlider;
class QTimer;
class QToolButton;

namespace hirka {

class SegmentedChoice;

/// Play, pause, a time factor and a scrubber. One can drive several views.
class TimeScrubber : public QWidget {
    Q_OBJECT

public:
    explicit TimeScrubber(QWidget* parent = nullptr);

    /// Keeps the present time where it still fits.
    void setDurationS(double durationS);
    [[nodiscard]] double timeS() const { return m_timeS; }
    void setTimeS(double timeS);
    [[nodiscard]] bool playing() const;
    void setPlaying(bool playing);

signals:
    void timeChanged(double timeS);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void tick();

    double m_timeS = 0;
    double m_durationS = 0;
    QElapsedTimer m_sinceTick;
    QTimer* m_timer;
    QToolButton* m_play;
    QSlider* m_slider;
    QLabel* m_clock;
    SegmentedChoice* m_factor;
};

} // namespace hirka
