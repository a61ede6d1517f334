#pragma once

#include "model/braking/desk_score.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace hirka {

class SegmentedChoice;
class StatTile;

/// The controls of the clock, and the score so far.
class DeskBar : public QWidget {
    Q_OBJECT

public:
    explicit DeskBar(QWidget* parent = nullptr);

    /// The clock can be worked only during a run, and in an exam it keeps to real time.
    void showState(bool playing, bool paused, bool exam);
    void showScore(const DeskScore& score);
    void setStatus(const QString& words);
    [[nodiscard]] double timeFactor() const;

signals:
    void pauseToggled();
    void stopped();
    void timeFactorChanged();

private:
    QPushButton* m_pause;
    QPushButton* m_stop;
    SegmentedChoice* m_factor;
    QLabel* m_status;
    StatTile* m_points;
    StatTile* m_error;
    StatTile* m_reaction;
    StatTile* m_incidents;
};

} // namespace hirka
