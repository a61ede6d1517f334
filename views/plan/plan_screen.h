#pragma once

#include "model/plan/plan.h"
#include "views/common/task_runner.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QSplitter;
class QStackedWidget;
class QTabWidget;

namespace hirka {

class Banner;
class PlanSources;
class ResultTable;
class StandingGrid;
class StatTile;
class StepsPanel;
class Workspace;
struct PlanStart;

/// Plans the next hours from the yard as it stands.
class PlanScreen : public QWidget {
    Q_OBJECT

public:
    explicit PlanScreen(Workspace& workspace, QWidget* parent = nullptr);

    /// The one on show; null before the first.
    [[nodiscard]] std::shared_ptr<const Plan> plan() const { return m_plan; }
    [[nodiscard]] PlanSources& sources() { return *m_sources; }
    /// As PDF, XLSX or CSV.
    void save(const QString& path);

signals:
    /// A new plan is on show.
    void planned();

private:
    QWidget* makePlanTab();
    QLayout* makeFooter();
    void connectParts();
    void replan(const PlanStart& start);
    void repin(const std::vector<Pin>& pins);
    void showPlan(Plan plan);
    void showFigures();
    void showGraphs();
    void markStale();
    void enableActions();
    void print();
    void play(bool byAutopilot);

    Workspace& m_workspace;
    std::shared_ptr<const Plan> m_plan;
    std::vector<Fault> m_startWarnings;
    bool m_stale = false; ///< the sources have changed since the plan on show was made
    StandingGrid* m_grid;
    PlanSources* m_sources;
    QPushButton* m_make;
    Banner* m_message;
    QTabWidget* m_tabs;
    QStackedWidget* m_results;
    QPushButton* m_sample = nullptr;
    std::array<StatTile*, 4> m_tiles{};
    StepsPanel* m_steps;
    ResultTable* m_departures;
    QSplitter* m_graphs;
    std::vector<QPushButton*> m_uses; ///< that need a plan which is up to date
    TaskRunner m_planner;
    TaskRunner m_saver{nullptr, TaskRunner::Overlap::Finish};
};

} // namespace hirka
