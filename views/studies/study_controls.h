#pragma once

#include "model/advice/study.h"
#include "model/station/scenario.h"
#include "views/common/card.h"

class QSpinBox;

namespace hirka {

class NumberSlider;
class ScenarioChoice;

/// The station and the traffic that every study simulates.
class StudyControls : public Card {
    Q_OBJECT

public:
    explicit StudyControls(QWidget* parent = nullptr);

    /// The sweep repeats tables of the thesis, so it has a choice of its own, which opens on the published
    /// yard.
    void setForSweep(bool forSweep);
    [[nodiscard]] Scenario scenario() const;
    [[nodiscard]] QString scenarioTitle() const;
    /// The settings in a sentence, to stand under results.
    [[nodiscard]] QString conditions(int days) const;
    [[nodiscard]] static QString erlangHelp();

private:
    void followScenario();

    ScenarioChoice* m_scenario;
    ScenarioChoice* m_sweptScenario;
    ScenarioChoice* m_shown;
    NumberSlider* m_rate;
    NumberSlider* m_erlang;
    QSpinBox* m_seed;
};

} // namespace hirka
