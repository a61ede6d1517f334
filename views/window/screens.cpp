#include "views/window/screens.h"

#ifdef HAS_DEBRIEF_WINDOW
#include "views/debrief/debrief_window.h"
#endif
#ifdef HAS_DESK_SCREEN
#include "views/desk/desk_screen.h"
#endif
#ifdef HAS_HISTORY_SCREEN
#include "views/history/history_screen.h"
#endif
#ifdef HAS_RESUME
#include "views/history/resume.h"
#endif
#ifdef HAS_IMPORT_WINDOW
#include "views/import/import_window.h"
#endif
#ifdef HAS_LAB_SCREEN
#include "views/lab/lab_screen.h"
#endif
#ifdef HAS_LESSONS_WINDOW
#include "views/lessons/lessons_window.h"
#endif
#ifdef HAS_SCENARIO_EDITOR
#include "views/lessons/scenario_editor.h"
#endif
#ifdef HAS_MANUAL_WINDOW
#include "views/manual/manual_window.h"
#endif
#ifdef HAS_SHIFT_SCREEN
#include "views/shift/shift_screen.h"
#endif
#ifdef HAS_STUDIES_SCREEN
#include "views/studies/studies_screen.h"
#endif

namespace hirka {

Screens::Screens(Workspace& workspace, QWidget* owner) : m_workspace(workspace), m_owner(owner)
{
    open(Screen::Shift);
    wireScreens();
    wireWindows();
}

QWidget* Screens::open(Screen screen)
{
    QWidget*& widget = m_built[static_cast<int>(screen)];
    if (!widget) {
        widget = build(screen);
        addWidget(widget);
    }
    m_current = screen;
    setCurrentWidget(widget);
    emit opened(screen);
    return widget;
}

#ifdef HAS_SHIFT_SCREEN
ShiftScreen* Screens::shift() const
{
    return static_cast<ShiftScreen*>(m_built[static_cast<int>(Screen::Shift)]);
}
#endif

QWidget* Screens::build(Screen screen)
{
    switch (screen) {
    case Screen::Shift:
#ifdef HAS_SHIFT_SCREEN
        return new ShiftScreen(m_workspace);
#endif
        break;
    case Screen::Lab:
#ifdef HAS_LAB_SCREEN
        return new LabScreen(m_workspace);
#endif
        break;
    case Screen::Desk:
#ifdef HAS_DESK_SCREEN
        return new DeskScreen(m_workspace);
#endif
        break;
    case Screen::Studies:
#ifdef HAS_STUDIES_SCREEN
        return new StudiesScreen(m_workspace);
#endif
        break;
    case Screen::History:
#ifdef HAS_HISTORY_SCREEN
        return new HistoryScreen(m_workspace);
#endif
        break;
    }
    return new QWidget;
}

template <typename Window>
Window* Screens::newWindow()
{
    auto* window = new Window(m_workspace, m_owner);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

template <typename Window>
Window* Screens::onlyWindow()
{
    for (Window* window : m_owner->findChildren<Window*>(Qt::FindDirectChildrenOnly)) {
        if (window->isVisible()) {
            window->raise();
            window->activateWindow();
            return window;
        }
    }
    return newWindow<Window>();
}

void Screens::showManual()
{
#ifdef HAS_MANUAL_WINDOW
    onlyWindow<ManualWindow>();
#endif
}

void Screens::wireScreens()
{
#ifdef HAS_SHIFT_SCREEN
    connect(&m_workspace, &Workspace::shiftOrdered, this, [this](const ShiftOrder& order) {
        open(Screen::Shift);
        m_owner->activateWindow();
        shift()->start(order);
    });
#ifdef HAS_RESUME
    connect(shift(), &ShiftScreen::resumeRequested, this,
            [this](qint64 session) { resumeShift(m_workspace, session, m_owner); });
#endif
#endif
#ifdef HAS_DESK_SCREEN
    connect(&m_workspace, &Workspace::deskOrdered, this, [this](const Scenario& scenario, TrainingMode mode) {
        static_cast<DeskScreen*>(open(Screen::Desk))->startLesson(scenario, mode);
    });
#endif
#ifdef HAS_LAB_SCREEN
    connect(&m_workspace, &Workspace::labTrainOrdered, this,
            [this](const Train& train) { static_cast<LabScreen*>(open(Screen::Lab))->setTrain(train); });
#endif
}

void Screens::wireWindows()
{
#ifdef HAS_DEBRIEF_WINDOW
    connect(&m_workspace, &Workspace::debriefOrdered, this,
            [this](qint64 session) { onlyWindow<DebriefWindow>()->showSession(session); });
#endif
#ifdef HAS_IMPORT_WINDOW
    connect(&m_workspace, &Workspace::importOrdered, this, [this](const QString& path) {
        auto* window = onlyWindow<ImportWindow>();
        if (!path.isEmpty())
            window->load(path);
    });
#endif
#ifdef HAS_LESSONS_WINDOW
    connect(&m_workspace, &Workspace::lessonsOrdered, this, [this] { onlyWindow<LessonsWindow>(); });
#endif
#ifdef HAS_SCENARIO_EDITOR
    // Each scenario gets an editor of its own, so that unsaved work in another is kept.
    connect(&m_workspace, &Workspace::scenarioEditorOrdered, this,
            [this](const Scenario& scenario) { newWindow<ScenarioEditor>()->setScenario(scenario); });
#endif
}

} // namespace hirka
