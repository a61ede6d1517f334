#pragma once

#include "model/braking/breakup_task.h"
#include "views/common/task_runner.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace hirka {

class Banner;
class NumberSlider;
class ScenarioChoice;
class SegmentedChoice;
class WeatherControls;

/// Chooses a yard, a train, how much of it, the hump, the release speed and the weather.
class TaskControls : public QWidget {
    Q_OBJECT

public:
    /// The weather stands beside the train, or under it.
    explicit TaskControls(Qt::Orientation orientation, QWidget* parent = nullptr);

    /// With a constant push. Throws InputError.
    [[nodiscard]] BreakupTask task() const;
    [[nodiscard]] QString trainName() const;
    [[nodiscard]] int brakingPositions() const;
    /// Emits nothing.
    void setChoice(int cuts, double speedMps);

signals:
    void changed();

private:
    void chooseSource(int index);
    void followScenario();
    /// A `listed` train gets an entry under its own name.
    void takeTrain(Train train, bool listed = true);
    void showSource();

    ScenarioChoice* m_scenario;
    Train m_train;
    std::uint64_t m_drawnTrains = 0;
    QComboBox* m_source;
    QSpinBox* m_cuts;
    SegmentedChoice* m_hump;
    NumberSlider* m_speed;
    WeatherControls* m_weather;
    Banner* m_error;
    TaskRunner m_reader;
};

} // namespace hirka
