#pragma once

#include "views/common/task_runner.h"
#include "views/common/workspace.h"

#include <QDialog>

class QListWidget;
class QPushButton;
class QSpinBox;
class QStackedWidget;

namespace hirka {

class Banner;
class ScenarioPage;

/// An instructor's view of a scenario: its settings, disturbances, guidance and goals.
class ScenarioEditor : public QDialog {
    Q_OBJECT

public:
    explicit ScenarioEditor(Workspace& workspace, QWidget* parent = nullptr);

    void setScenario(const Scenario& scenario);
    [[nodiscard]] const Scenario& scenario() const { return m_scenario; }

    /// These say what went wrong in the window, and then give false.
    bool openFile(const QString& path);
    bool saveFile(const QString& path);
    /// A file for each student of the class, named after `path`.
    bool saveVariants(const QString& path);

    /// Asks first, if there are changes that were not saved.
    void reject() override;

private:
    void addPage(const QString& title, const std::function<void(ScenarioPage&)>& build);
    QPushButton* wired(QPushButton* button, const char* name, const std::function<void()>& action);
    QLayout* buildClassControls();
    QLayout* buildButtons();
    void follow();
    /// Turns to a page with a fault, if there is one.
    bool sound();
    bool attempt(const std::function<void()>& work);
    bool askAndSave();
    bool mayDiscard();

    void tryWithAutopilot();

    Workspace& m_workspace;
    Scenario m_scenario;
    Scenario m_saved;
    QString m_path;
    int m_faultyPage = -1;
    std::vector<ScenarioPage*> m_pages;
    TaskRunner m_autopilot;
    QListWidget* m_list;
    QStackedWidget* m_stack;
    Banner* m_banner;
    QSpinBox* m_students;
};

} // namespace hirka
