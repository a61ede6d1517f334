#pragma once

#include "views/lab/comparison_charts.h"

#include <QWidget>

class QComboBox;

namespace hirka {

class Chart;
class ResultTable;

/// How far a design runner rolls in each wind, and the published runs beside ours.
class RunsPanel : public QWidget {
    Q_OBJECT

public:
    explicit RunsPanel(QWidget* parent = nullptr);

    /// The rolls wait until the panel is seen.
    void setComparison(std::shared_ptr<const HumpComparison> comparison, const HumpNames& names);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showRuns();
    void showPublishedRuns();

    std::shared_ptr<const HumpComparison> m_comparison;
    HumpNames m_names;
    QComboBox* m_runner;
    Chart* m_chart;
    ResultTable* m_table;
};

} // namespace hirka
