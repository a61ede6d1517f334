#include "views/window/screens.h"

#include "views/common/remembered_layout.h"
#include "views/common/unsaved_work.h"
#include "views/debrief/debrief_window.h"
#include "views/desk/desk_screen.h"
#include "views/history/history_screen.h"
#include "views/history/resume.h"
#include "views/import/import_window.h"
#include "views/lab/lab_screen.h"
#include "views/lessons/lessons_window.h"
#include "views/lessons/scenario_editor.h"
#include "views/manual/manual_window.h"
#include "views/plan/plan_screen.h"
#include "views/shift/shift_screen.h"
#include "views/station/station_screen.h"
#include "views/studies/studies_screen.h"

#include <QApplication>

namespace hirka {
namespace {

QString manualPageFor(const QWidget* activeWindow, Screen screen)
{
    if (qobject_cast<const DebriefWindow*>(activeWindow))
        return "debrief";
    if (qobject_cast<const ImportWindow*>(activeWindow))
        return "import";
    if (qobject_cast<const LessonsWindow*>(activeWindow))
        return "instructor";
    if (qobject_cast<const ScenarioEditor*>(activeWindow))
        return "scenarios";
    constexpr std::array<const char*, kScreens> kPages{"dispatcher", "hump-master", "retarders", "studies",
                                                       "history",    "station",     "plan"};
    return kPages[static_cast<int>(screen)];
}

} // namespace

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

ShiftScreen* Screens::shift() const
{
    return static_cast<ShiftScreen*>(m_built[static_cast<int>(Screen::Shift)]);
}

QWidget* Screens::build(Screen screen)
{
    switch (screen) {
    case Screen::Shift:
        return new ShiftScreen(m_workspace, this);
    case Screen::Lab:
        return new LabScreen(m_workspace, this);
    case Screen::Desk:
        return new DeskScreen(m_workspace, this);
    case Screen::Studies:
        return new StudiesScreen(m_workspace, this);
    case Screen::Station:
        return new StationScreen(this);
    case Screen::Plan:
        return new PlanScreen(m_workspace, this);
    case Screen::History:
        break;
    }
    return new HistoryScreen(m_workspace, this);
}

template <typename Window>
Window* Screens::newWindow()
{
    auto* window = new Window(m_workspace, m_owner);
    window->setAttribute(Qt::WA_DeleteOnClose);
    rememberGeometry(window, QString(Window::staticMetaObject.className()).section("::", -1));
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
    const QWidget* const active = QApplication::activeWindow();
    if (qobject_cast<const ManualWindow*>(active))
        return;
    const QString page = manualPageFor(active, m_current);
    onlyWindow<ManualWindow>()->showPage(page);
}

bool Screens::closeWindows()
{
    const QList<QDialog*> dialogs = m_owner->findChildren<QDialog*>(Qt::FindDirectChildrenOnly);
    return std::all_of(dialogs.begin(), dialogs.end(),
                       [](QDialog* dialog) { return !dialog->isVisible() || dialog->close(); });
}

bool Screens::mayDiscard()
{
    const QList<QWidget*> parts = findChildren<QWidget*>();
    return std::all_of(parts.begin(), parts.end(), [this](QWidget* part) {
        auto* const work = dynamic_cast<UnsavedWork*>(part);
        return !work || part == shift() || work->mayDiscard();
    });
}

bool Screens::holdResults() const
{
    const auto built = [this](Screen screen) { return m_built[static_cast<int>(screen)] != nullptr; };
    return built(Screen::Lab) || built(Screen::Desk) || built(Screen::Studies) || built(Screen::Plan);
}

void Screens::wireScreens()
{
    connect(&m_workspace, &Workspace::shiftOrdered, this, [this](const ShiftOrder& order) {
        open(Screen::Shift);
        m_owner->activateWindow();
        shift()->start(order);
    });
    connect(shift(), &ShiftScreen::resumeRequested, this,
            [this](qint64 session) { resumeShift(m_workspace, session, m_owner); });
    connect(&m_workspace, &Workspace::deskOrdered, this, [this](const Scenario& scenario, TrainingMode mode) {
        static_cast<DeskScreen*>(open(Screen::Desk))->startLesson(scenario, mode);
    });
    connect(&m_workspace, &Workspace::stationOrdered, this, [this](const std::optional<Scenario>& designed) {
        auto* const screen = static_cast<StationScreen*>(open(Screen::Station));
        if (designed)
            screen->takeDesign(*designed);
    });
    connect(&m_workspace, &Workspace::labTrainOrdered, this,
            [this](const Train& train) { static_cast<LabScreen*>(open(Screen::Lab))->setTrain(train); });
}

void Screens::wireWindows()
{
    connect(&m_workspace, &Workspace::debriefOrdered, this,
            [this](qint64 session) { onlyWindow<DebriefWindow>()->showSession(session); });
    connect(&m_workspace, &Workspace::importOrdered, this, [this](const QString& path) {
        auto* window = onlyWindow<ImportWindow>();
        if (!path.isEmpty())
            window->load(path);
    });
    connect(&m_workspace, &Workspace::lessonsOrdered, this, [this] { onlyWindow<LessonsWindow>(); });
    // Each scenario gets an editor of its own, so that unsaved work in another is kept.
    connect(&m_workspace, &Workspace::scenarioEditorOrdered, this,
            [this](const Scenario& scenario) { newWindow<ScenarioEditor>()->setScenario(scenario); });
}

} // namespace hirka
