#include "model/files/built_in.h"
#include "model/files/language.h"
#include "tests/screenshots/camera.h"
#include "views/common/segmented_choice.h"
#include "views/common/theme.h"
#include "views/debrief/debrief_window.h"
#include "views/desk/desk_page.h"
#include "views/import/import_window.h"
#include "views/lessons/lessons_window.h"
#include "views/lessons/scenario_editor.h"
#include "views/manual/manual_window.h"
#include "views/shift/shift_screen.h"
#include "views/shift/shift_session.h"
#include "views/window/main_window.h"
#include "views/window/screens.h"
#include "views/yard/time_scrubber.h"

#include <QAbstractButton>
#include <QApplication>
#include <QCommandLineParser>
#include <QListWidget>
#include <QSpinBox>
#include <QTabWidget>
#include <QTemporaryDir>

#include <cstdio>

namespace hirka::test {
namespace {

template <typename Widget>
Widget& shownIn(const QWidget& parent, const QString& name = {})
{
    for (Widget* widget : parent.findChildren<Widget*>(name)) {
        if (widget->isVisible())
            return *widget;
    }
    qFatal("No %s %s is on show", Widget::staticMetaObject.className(), qUtf8Printable(name));
}

/// Walks through every screen as a user would.
class Tour {
public:
    Tour(Camera& camera, const QString& historyPath)
        : m_camera(camera), m_workspace(historyPath), m_window(m_workspace)
    {
        m_window.setWindowState(Qt::WindowNoState);
        m_window.resize(1366, 700);
        m_window.show();
    }

    void walk()
    {
        m_camera.everyTab(m_window, open(Screen::History), "empty");
        shift();
        lab();
        desk();
        studies();
        history();
        if (m_camera.all())
            windows();
    }

private:
    QWidget& open(Screen screen) { return *m_window.findChild<Screens*>()->open(screen); }
    ShiftSession& session() { return *m_window.openShiftScreen()->session(); }

    void click(const QWidget& within, const char* name)
    {
        m_camera.settle();
        shownIn<QAbstractButton>(within, name).click();
    }

    void everyChoice(SegmentedChoice& choice, int count, const QString& name)
    {
        for (int index = 0; m_camera.all() && index < count; ++index) {
            choice.button(index)->click();
            m_camera.everyTab(m_window, choice, QString("%1-%2").arg(name).arg(index + 1));
        }
    }

    void finishShift()
    {
        session().setPolicy(Policy::table({}));
        session().rushToEnd();
        while (!session().shift().finished())
            m_camera.settle();
    }

    void shift()
    {
        m_camera.everyTab(m_window, open(Screen::Shift), "welcome");
        click(m_window, "startSample");
        session().setPaused(true);
        m_camera.forManual(m_window, "release");
        click(m_window, "release");
        session().setTimeFactor(1);
        session().setPaused(false);
        session().elapse(520);
        session().setPaused(true);
        m_camera.forManual(m_window, "shift");
        session().skipToDecision();
        m_camera.forManual(m_window, "park");
        finishShift();
        m_camera.everyTab(m_window, open(Screen::Shift), "summary");
    }

    void lab()
    {
        QWidget& screen = open(Screen::Lab);
        m_camera.settle();
        shownIn<TimeScrubber>(screen).setTimeS(420);
        m_camera.forManual(m_window, "lab");
        QTabWidget& tabs = shownIn<QTabWidget>(screen);
        tabs.setCurrentIndex(1);
        if (m_camera.all())
            click(screen, "runStudy");
        tabs.setCurrentIndex(tabs.count() - 1);
        m_camera.forManual(m_window, "design");
        everyChoice(shownIn<SegmentedChoice>(screen, "designPage"), 3, "design");
        tabs.setTabEnabled(tabs.count() - 1, false);
        m_camera.everyTab(m_window, screen, "lab");
    }

    void desk()
    {
        QWidget& screen = open(Screen::Desk);
        m_camera.everyTab(m_window, screen, "desk");
        click(screen, "start");
        shownIn<QAbstractButton>(screen, "pause").click();
        DeskPage& page = shownIn<DeskPage>(screen);
        page.advanceTo(page.desk()->timeS() + 30);
        m_camera.forManual(m_window, "desk");
        page.advanceTo(1e9);
        m_camera.everyTab(m_window, page, "desk-result");
    }

    void studies()
    {
        QWidget& screen = open(Screen::Studies);
        QTabWidget& tabs = shownIn<QTabWidget>(screen, "studyTabs");
        // The tour of every tab needs only their layout, and so runs the shortest studies.
        for (QSpinBox* days : screen.findChildren<QSpinBox*>()) {
            if (m_camera.all() && days->objectName().endsWith("Days"))
                days->setValue(days->minimum());
        }
        for (int tab = m_camera.all() ? 2 : 0; tab >= 0; --tab) {
            tabs.setCurrentIndex(tab);
            click(screen, "runStudy");
            m_camera.settle();
        }
        m_camera.forManual(m_window, "studies");
        m_camera.everyTab(m_window, screen, "studies");
    }

    void history()
    {
        const qint64 first = session().storedId().value_or(0);
        for (const char* key : {"quiet-day", "winter-wind"}) {
            Scenario scenario = builtInScenario(key);
            scenario.hours = 3;
            emit m_workspace.shiftOrdered({.scenario = scenario});
            finishShift();
        }
        emit m_workspace.debriefOrdered(first);
        auto& debrief = shownIn<DebriefWindow>(m_window);
        m_camera.forManual(debrief, "debrief");
        m_camera.everyTab(debrief, debrief, "debrief");
        debrief.close();
        QWidget& screen = open(Screen::History);
        m_camera.forManual(m_window, "history");
        everyChoice(shownIn<SegmentedChoice>(screen, "historyView"), 2, "history");
    }

    template <typename Window>
    void visit(const QString& name)
    {
        auto& window = shownIn<Window>(m_window);
        m_camera.everyTab(window, window, name);
        window.hide();
    }

    void windows()
    {
        emit m_workspace.lessonsOrdered();
        visit<LessonsWindow>("lessons");
        emit m_workspace.scenarioEditorOrdered(builtInScenario("rush"));
        auto& editor = shownIn<ScenarioEditor>(m_window);
        auto& pages = shownIn<QListWidget>(editor, "scenarioPages");
        for (int page = 0; page < pages.count(); ++page) {
            pages.setCurrentRow(page);
            m_camera.everyTab(editor, editor, QString("editor-%1").arg(page + 1));
        }
        editor.hide();
        emit m_workspace.importOrdered({});
        click(shownIn<ImportWindow>(m_window), "openSample");
        visit<ImportWindow>("import");
        m_window.findChild<Screens*>()->showManual();
        visit<ManualWindow>("manual");
    }

    Camera& m_camera;
    Workspace m_workspace;
    MainWindow m_window;
};

/// The tour has a screen, settings and a history of its own. QT_SCALE_FACTOR sets the scale.
void isolate(const QTemporaryDir& home)
{
    const double scale = std::max(1.0, qEnvironmentVariable("QT_SCALE_FACTOR").toDouble());
    QFile screen(home.filePath("screen.json"));
    screen.open(QIODevice::WriteOnly);
    screen.write(
        QString(
            R"({"screens": [{"name": "small", "width": %1, "height": %2, "logicalDpi": 96, "logicalBaseDpi": 96}]})")
            .arg(1366 * scale)
            .arg(700 * scale)
            .toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + screen.fileName().toUtf8());
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toUtf8());
    qputenv("QT_LOGGING_RULES", "default.warning=false");
}

} // namespace
} // namespace hirka::test

int main(int argc, char** argv)
{
    using namespace hirka;
    const QTemporaryDir home;
    test::isolate(home);
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Hirka");
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addPositionalArgument("folder", "Where the pictures go.");
    parser.addOptions({{"all", "Every tab of every screen, not only the manual's pictures."},
                       {"dark", "The dark theme."},
                       {"language", "en, uk or ru.", "code", "en"}});
    parser.process(application);
    installLanguage(parser.value("language"));
    Theme::instance().apply(parser.isSet("dark") ? ThemeMode::Dark : ThemeMode::Light);

    test::Camera camera(parser.positionalArguments().value(0, "."), parser.isSet("all"));
    test::Tour(camera, home.filePath("history.sqlite")).walk();
    QStringList faults = camera.faults().values();
    faults.sort();
    for (const QString& fault : faults)
        std::puts(qUtf8Printable(fault));
    return faults.isEmpty() ? 0 : 1;
}
