#pragma once

#include "model/lab/speed_trials.h"
#include "views/common/task_runner.h"

#include <QWidget>

class QLabel;
class QTabWidget;

namespace hirka {

class Banner;
class Chart;
class ComparisonPage;
class ResultTable;
class SegmentedChoice;

/// A programme beside a steady speed, and safety against speed. While it is on show it borrows the train and
/// the conditions from `comparison`, which must outlive it.
class ProgrammePage : public QWidget {
    Q_OBJECT

public:
    explicit ProgrammePage(ComparisonPage& comparison, QWidget* parent = nullptr);

signals:
    /// New results are on show.
    void compared();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* buildCutsTab();
    QWidget* buildSweepTab();
    void followSpeed();
    void refresh();
    void compare(const LabTrial& trial, const SpeedTrials& settings);
    void sweep(const LabTrial& trial, const SpeedTrials& settings);
    [[nodiscard]] QString conditionsOf(const LabTrial& trial, const SpeedTrials& settings) const;

    ComparisonPage& m_comparison;
    QTabWidget* m_tabs;
    SegmentedChoice* m_hump;
    SegmentedChoice* m_steady;
    Banner* m_fault;
    QLabel* m_verdict;
    Chart* m_cuts;
    ResultTable* m_table;
    QLabel* m_cutsCaption;
    std::array<Chart*, 4> m_safety{};
    QLabel* m_sweepCaption;
    /// What the sweep on show answers to, since it takes seconds to repeat.
    std::optional<std::pair<LabTrial, Hump>> m_swept;
    TaskRunner m_runner;
};

} // namespace hirka
