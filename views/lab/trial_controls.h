#pragma once

#include "model/lab/comparison.h"
#include "views/common/card.h"

class QCheckBox;

namespace hirka {

class NumberSlider;
class ScenarioChoice;
class SegmentedChoice;
class WeatherControls;

/// The yard, speed, locomotive and weather of a trial.
class TrialControls : public Card {
    Q_OBJECT

public:
    explicit TrialControls(QWidget* parent = nullptr);

    /// Without a train.
    [[nodiscard]] LabTrial trial() const;
    [[nodiscard]] QString scenarioTitle() const;

signals:
    /// Just before changed().
    void speedChosen();
    void changed();
    /// The other controls have already followed it.
    void scenarioChanged();

private:
    void followScenario();

    ScenarioChoice* m_scenario;
    NumberSlider* m_speed;
    SegmentedChoice* m_locomotive;
    WeatherControls* m_weather;
    QCheckBox* m_braking;
    /// The scenario's own stands in for the built-in one with its key, or else for the first.
    std::array<Locomotive, 2> m_locomotives;
};

} // namespace hirka
