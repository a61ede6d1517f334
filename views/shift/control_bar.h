#pragma once

#include "model/station/observation.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QProgressBar;

namespace hirka {

class SegmentedChoice;
class ShiftActions;
class ShiftSession;

/// The clock and its controls, and the figures that a dispatcher keeps an eye on.
class ControlBar : public QWidget {
    Q_OBJECT

public:
    ControlBar(ShiftSession& session, const ShiftActions& actions, QWidget* parent = nullptr);

    /// A second row, empty unless something is put there.
    [[nodiscard]] QHBoxLayout* strip() const { return m_strip; }
    /// Cheap enough for every frame.
    void showClock();
    void showFigures(const Observation& observation);

private:
    /// The small line above the clock.
    [[nodiscard]] QString stateWords() const;
    void addControls(QHBoxLayout* row, const ShiftActions& actions);

    ShiftSession& m_session;
    QLabel* m_clock;
    QLabel* m_state;
    QProgressBar* m_elapsed;
    QHBoxLayout* m_strip;
    SegmentedChoice* m_factor = nullptr;
    QLabel* m_queue = nullptr;
    QLabel* m_wait = nullptr;
    QLabel* m_cost = nullptr;
    QLabel* m_safety = nullptr; ///< where the yard has a signal
    QLabel* m_weather = nullptr;
};

} // namespace hirka
