#pragma once

#include "model/braking/plan_trials.h"
#include "views/common/task_runner.h"
#include "views/common/theme.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QPushButton;

namespace hirka {

class Banner;
class Card;
class ResultTable;
class SegmentedChoice;
class StatTile;
class TaskControls;

/// The recommended stages and braking times for a train. The plan follows the controls.
class PlanPage : public QWidget {
    Q_OBJECT

public:
    explicit PlanPage(QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Outcome {
        BreakupTask task{};
        RetarderPlan plan{};
        PlanTrials trials{};
        std::optional<double> safeSpeedMps{};
    };

    Card* makeControls();
    /// Offers the positions that the yard has.
    void listPositions();
    void replan();
    void showOutcome(Outcome outcome);
    void showTable();
    void showFailure(const QString& message, Tone tone);
    void exportPlan();

    std::optional<Outcome> m_outcome;
    TaskRunner m_runner;
    TaskControls* m_task;
    QComboBox* m_positions;
    QComboBox* m_method;
    QCheckBox* m_eachRetarder;
    QPushButton* m_export;
    Banner* m_message;
    StatTile* m_objective;
    StatTile* m_interval;
    StatTile* m_random;
    StatTile* m_safeSpeed;
    SegmentedChoice* m_shownPosition;
    ResultTable* m_table;
};

} // namespace hirka
