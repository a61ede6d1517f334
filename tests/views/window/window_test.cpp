#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "tests/support/widgets.h"
#include "views/common/file_dialogs.h"
#include "views/common/theme.h"
#include "views/common/unsaved_work.h"
#include "views/debrief/debrief_window.h"
#include "views/desk/desk_screen.h"
#include "views/import/import_window.h"
#include "views/lab/lab_screen.h"
#include "views/lessons/lessons_window.h"
#include "views/lessons/scenario_editor.h"
#include "views/manual/manual_page.h"
#include "views/manual/manual_window.h"
#include "views/shift/shift_screen.h"
#include "views/shift/shift_session.h"
#include "views/window/main_window.h"
#include "views/window/screens.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QSplitter>
#include <QTemporaryDir>
#include <QTest>

using namespace hirka;

namespace {

struct Program {
    QTemporaryDir folder;
    Workspace workspace{folder.filePath("history.sqlite")};
    MainWindow window{workspace};

    Program()
    {
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    [[nodiscard]] ShiftSession* session() const { return window.findChild<ShiftScreen*>()->session(); }
    void click(const char* name) const
    {
        QTest::mouseClick(window.findChild<QAbstractButton*>(name), Qt::LeftButton);
    }
    template <typename Widget>
    [[nodiscard]] bool shows() const
    {
        const auto* widget = window.findChild<Widget*>();
        return widget && widget->isVisible();
    }

    void drop(const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent entering({}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &entering);
        QDropEvent dropping({}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &dropping);
    }
};

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        QCoreApplication::setOrganizationName("HirkaTests");
        QSettings().clear();
        QSettings().setValue("shift/adviceAtOnce", false);
        installLanguage("en");
    }

    void screensAreBuiltWhenFirstShownAndFitASmallDisplay()
    {
        Theme::instance().apply(ThemeMode::Light);
        Program program;
        QVERIFY(!program.window.findChild<LabScreen*>());
        program.click("startSample");
        program.click("labButton");
        QVERIFY(program.shows<LabScreen>());
        for (const Qt::Key key : {Qt::Key_7, Qt::Key_6, Qt::Key_3, Qt::Key_4, Qt::Key_5})
            QTest::keyClick(&program.window, key, Qt::ControlModifier);
        QCOMPARE(program.window.findChild<Screens*>()->count(), kScreens);
        QVERIFY(program.window.findChild<QAbstractButton*>("historyButton")->isChecked());
        QCOMPARE(program.window.minimumSizeHint().expandedTo({1366, 720}), QSize(1366, 720));
    }

    void aShiftWaitsWhileAnotherScreenIsShown()
    {
        Program program;
        program.click("startSample");
        program.click("release");
        program.click("historyButton");
        QVERIFY(program.session()->paused());
        program.click("shiftButton");
        QVERIFY(!program.session()->paused());
    }

    void workIsHandedToItsScreenOrWindow()
    {
        Program program;
        emit program.workspace.labTrainOrdered(publishedTrain());
        QVERIFY(program.shows<LabScreen>());
        emit program.workspace.deskOrdered(builtInScenario("sample"), TrainingMode::Practice);
        QVERIFY(program.shows<DeskScreen>());
        emit program.workspace.shiftOrdered({.scenario = builtInScenario("rush")});
        QVERIFY(program.shows<ShiftScreen>());
        emit program.workspace.debriefOrdered(program.session()->storedId().value_or(0));
        QVERIFY(program.shows<DebriefWindow>());
        emit program.workspace.lessonsOrdered();
        emit program.workspace.lessonsOrdered();
        QCOMPARE(program.window.findChildren<LessonsWindow*>().size(), 1);
        emit program.workspace.scenarioEditorOrdered(defaultScenario());
        QVERIFY(program.shows<ScenarioEditor>());
    }

    void helpOpensWithF1AndAboutWarnsOffRealUse()
    {
        Program program;
        QTest::keyClick(&program.window, Qt::Key_F1);
        QVERIFY(program.shows<ManualWindow>());
        QCOMPARE(program.window.findChild<ManualPage*>()->url().fileName(), "dispatcher.md");
        program.window.findChild<QAction*>("about")->trigger();
        QVERIFY(program.window.findChild<QMessageBox*>()->text().contains("controls no real equipment"));
    }

    void aDroppedFileGoesWhereItBelongs()
    {
        Program program;
        Scenario scenario = builtInScenario("quiet-day");
        scenario.name = "Night & day";
        const QString path = program.folder.filePath("night.TOML");
        writeScenario(path, scenario);
        program.drop(path);
        QTRY_VERIFY(program.session());
        QVERIFY(program.session()->shift().scenario() == scenario);
        QVERIFY(program.window.windowTitle().startsWith("Night & day"));
        QCOMPARE(recentFiles(FileKind::Scenario), QStringList{path});

        saveAtomically(program.folder.filePath("day.csv"), "train,arrival\n1,08:00\n");
        program.drop(program.folder.filePath("day.csv"));
        QVERIFY(program.shows<ImportWindow>());
    }

    void aLanguageChangeCarriesTheShiftOver()
    {
        Program program;
        program.click("startSample");
        program.click("release");
        const ShiftSession* session = program.session();
        const QPointer<QWidget> oldScreen = program.window.findChild<ShiftScreen*>();
        program.window.findChild<QAction*>("language-uk")->trigger();
        QTRY_VERIFY(!oldScreen);
        QCOMPARE(currentLanguage(), "uk");
        QCOMPARE(program.session(), session);
        QCOMPARE(program.window.findChild<ShiftScreen*>()->locale().decimalPoint(), ",");
        QVERIFY(!session->paused());
        program.click("nextDecision");
        program.click("goOn");
        QVERIFY(program.session()->storedId());
        QCOMPARE(History(program.workspace.historyPath()).sessions().at(0).decisions, 2);
        installLanguage("en");
        installChosenLanguage();
        QCOMPARE(currentLanguage(), "uk");
    }

    void unsavedWorkHoldsBackQuittingAndAChangeOfLanguage()
    {
        struct Draft : QWidget, UnsavedWork {
            using QWidget::QWidget;
            bool mayDiscard() override { return ++asked > 2; }
            int asked = 0;
        };
        Program program;
        const auto* draft = new Draft(program.window.findChild<Screens*>()->open(Screen::Studies));
        program.window.findChild<QAction*>("language-uk")->trigger();
        QTRY_VERIFY(program.shows<QMessageBox>());
        QCOMPARE(draft->asked, 0);
        program.window.findChild<QMessageBox*>()->button(QMessageBox::Ok)->click();
        QTRY_COMPARE(draft->asked, 1);
        QCOMPARE(currentLanguage(), "en");
        QVERIFY(!program.window.close());
        QVERIFY(program.window.close());
    }

    void theLayoutIsRemembered()
    {
        const auto splitterOfAShift = [](Program& program) -> QSplitter& {
            program.click("startSample");
            program.click("release");
            QCoreApplication::processEvents();
            return test::shownIn<QSplitter>(program.window);
        };
        QList<int> dragged;
        {
            Program first;
            QSplitter& splitter = splitterOfAShift(first);
            const QList<int> before = splitter.sizes();
            QSplitterHandle* const handle = splitter.handle(1);
            QTest::mousePress(handle, Qt::LeftButton, {}, {2, 2});
            QTest::mouseMove(handle, {32, 32});
            QTest::mouseRelease(handle, Qt::LeftButton, {}, {2, 2});
            dragged = splitter.sizes();
            QVERIFY(dragged != before);
            first.window.findChild<Screens*>()->showManual();
            first.window.findChild<ManualWindow*>()->resize(700, 500);
            QVERIFY(first.window.close());
        }
        Program second;
        QCOMPARE(splitterOfAShift(second).sizes(), dragged);
        second.window.findChild<Screens*>()->showManual();
        QCOMPARE(second.window.findChild<ManualWindow*>()->size(), QSize(700, 500));
    }

    void aClosedWindowOffersItsShiftAgain()
    {
        const QTemporaryDir folder;
        Workspace workspace(folder.filePath("history.sqlite"));
        {
            MainWindow first(workspace);
            first.show();
            first.findChild<QAbstractButton*>("startSample")->click();
            first.findChild<QAbstractButton*>("release")->click();
            QVERIFY(first.close());
        }
        MainWindow second(workspace);
        second.show();
        QTRY_VERIFY(second.findChild<QAbstractButton*>("takeOffer")->isVisible());
        second.findChild<QAbstractButton*>("takeOffer")->click();
        const ShiftScreen* screen = second.findChild<ShiftScreen*>();
        QTRY_VERIFY(screen->session());
        QCOMPARE(screen->session()->shift().decisions().size(), 1U);
        QVERIFY(screen->session()->paused());
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
