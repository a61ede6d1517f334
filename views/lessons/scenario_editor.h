#pragma once

#include "views/common/icons.h"
#include "views/common/task_runner.h"
#include "views/common/unsaved_work.h"
#include "views/common/workspace.h"

#include <QDialog>

class QCheckBox;
class QListWidget;
class QPushButton;
class QSpinBox;
class QStackedWidget;

namespace hirka {

class Banner;
class ScenarioPage;

/// An instructor's view of a scenario: its settings, disturbances, guidance and goals.
class ScenarioEditor : public QDialog, public UnsavedWork {
    Q_OBJECT

public:
    explicit ScenarioEditor(Workspace& workspace, QWidget* parent = nullptr);

    void setScenario(const Scenario& scenario);
    [[nodiscard]] const Scenario& scenario() const { return m_scenario; }

    /// These work in the background, and say in the window how it went.
    void openFile(const QString& path);
    void saveFile(const QString& path);
    /// A file for each trainee of the class, named after `path`.
    void saveVariants(const QString& path);

    /// Offers to save the changes, if there are any.
    bool mayDiscard() override;
    void reject() override;

private:
    void addPage(Icon sign, const QString& title, const std::function<void(ScenarioPage&)>& build);
    QPushButton* wired(QPushButton* button, const char* name, const std::function<void()>& action);
    QLayout* buildClassControls();
    QLayout* buildButtons();
    /// `saved` equals `scenario`. The caller makes that copy, which is slow for a year of trains.
    void adopt(Scenario scenario, Scenario saved, const QString& path);
    void follow();
    void showTitle();
    void showFaults();
    /// Turns to a page with a fault, if there is one.
    bool sound();
    void askAndSave();
    void waitForFiles();
    void play();
    void tryWithAutopilot();

    Workspace& m_workspace;
    Scenario m_scenario;
    Scenario m_saved;
    QString m_path;
    int m_faultyPage = -1;
    std::vector<ScenarioPage*> m_pages;
    std::vector<Icon> m_signs;
    TaskRunner m_autopilot;
    TaskRunner m_files;
    QListWidget* m_list;
    QStackedWidget* m_stack;
    Banner* m_banner;
    QSpinBox* m_trainees;
    QCheckBox* m_based;
};

} // namespace hirka
