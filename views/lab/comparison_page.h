#pragma once

#include "model/lab/comparison.h"
#include "views/common/task_runner.h"
#include "views/common/unsaved_work.h"

#include <QTimer>
#include <QWidget>

namespace hirka {

class Banner;
class TwoHumpsView;
class TrainEditor;
class TrainPicker;
class TrialControls;
class Workspace;

/// One train over both humps. The results follow the controls as they move.
class ComparisonPage : public QWidget, public UnsavedWork {
    Q_OBJECT

public:
    explicit ComparisonPage(Workspace& workspace, QWidget* parent = nullptr);

    void setTrain(const Train& train);
    /// Stands in for the low hump until the user goes back. Where it does not fit the lab's yard, it
    /// is tried in its own.
    void tryRoute(const std::shared_ptr<const Route>& route, const Yard& ownYard);
    /// Reckons fuel by method 4 with this coefficient until the user goes back.
    void tryFuelCoefficient(double kgPerTkm);
    /// The yard as the controls have it, with what is being tried.
    [[nodiscard]] Scenario scenario() const { return trial().scenario; }
    [[nodiscard]] LabTrial trial() const;
    [[nodiscard]] const std::vector<Train>& recordedTrains() const;
    /// Names its train and its yard.
    [[nodiscard]] QString trialTitle() const;
    /// Moves the train and the conditions to the left of `page`, which has a QHBoxLayout, until this page is
    /// shown again.
    void lendSideColumn(QWidget* page);
    /// Asks about each train that was edited and not saved.
    [[nodiscard]] bool mayDiscard() override;

signals:
    /// New results are on show.
    void compared();
    void scenarioChanged();
    void trialChanged();
    /// The user has set the release speed; trialChanged() follows.
    void speedChosen();
    /// It has something to show, whichever page holds its side column.
    void attentionNeeded();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    void connectParts();
    void showWagons();
    void endRouteTrial();
    void compare();
    void showComparison(HumpComparison comparison, bool ownRoute);
    void assessRisk();

    TrainPicker* m_picker;
    TrialControls* m_controls;
    QWidget* m_sideColumn = nullptr;
    TrainEditor* m_editor;
    TwoHumpsView* m_view;
    Banner* m_trainError;
    Banner* m_fault;
    Banner* m_routeNote;
    Banner* m_fuelNote;
    std::optional<Yard> m_triedYard;
    std::optional<double> m_triedKgPerTkm;
    std::shared_ptr<const HumpComparison> m_shown;
    bool m_outOfDate = true;
    QTimer m_rest; ///< risk takes many breakups, so it waits until the sliders rest
    TaskRunner m_runner{nullptr, TaskRunner::Overlap::Finish};
    TaskRunner m_riskRunner;
};

} // namespace hirka
