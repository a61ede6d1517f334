#pragma once

#include "model/advice/study.h"
#include "model/station/scenario.h"
#include "views/common/card.h"

class QSpinBox;

namespace hirka {

class NumberSlider;
class ScenarioChoice;
class SegmentedChoice;
class TrafficFileRow;

/// The station and the traffic that every study simulates.
class StudyControls : public Card {
    Q_OBJECT

public:
    explicit StudyControls(QWidget* parent = nullptr);

    /// The sweep repeats tables of the thesis, so it has a choice of its own, which opens on the published
    /// yard.
    void setForSweep(bool forSweep);
    /// Throws InputError if recorded days are chosen, and there are none to be had.
    [[nodiscard]] Scenario scenario() const;
    [[nodiscard]] QString scenarioTitle() const;
    /// The settings in a sentence, to stand under results.
    [[nodiscard]] QString conditions(const Scenario& studied, int days) const;
    [[nodiscard]] static QString erlangHelp();
    /// Beside the choice of recorded days.
    void showError(const QString& words);

private:
    [[nodiscard]] bool playsRecord() const;
    void showSource();
    void followScenario();

    ScenarioChoice* m_scenario;
    ScenarioChoice* m_sweptScenario;
    ScenarioChoice* m_shown;
    SegmentedChoice* m_source;
    TrafficFileRow* m_file;
    QLabel* m_ownDays;
    NumberSlider* m_rate;
    NumberSlider* m_erlang;
    QSpinBox* m_seed;
};

} // namespace hirka
