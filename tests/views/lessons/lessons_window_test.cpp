#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "model/files/settings.h"
#include "model/history/history.h"
#include "model/lessons/variant.h"
#include "views/common/banner.h"
#include "views/common/segmented_choice.h"
#include "views/lessons/lessons_window.h"
#include "views/lessons/scenario_editor.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

using namespace hirka;

class LessonsWindowTest : public QObject {
    Q_OBJECT

    static void click(const QWidget& window, const char* name)
    {
        window.findChild<QAbstractButton*>(name)->click();
    }
    static void setNumber(const QWidget& window, const char* key, double value)
    {
        window.findChild<QDoubleSpinBox*>(key)->setValue(value);
    }
    static QString banner(const QWidget& window) { return window.findChild<Banner*>()->text(); }

    QTemporaryDir m_folder;
    std::unique_ptr<Workspace> m_workspace;
    std::optional<ShiftOrder> m_shift;
    std::optional<Scenario> m_desk;

private slots:
    void initTestCase()
    {
        QLocale::setDefault(QLocale(QLocale::English));
        QCoreApplication::setOrganizationName("HirkaTest");
        Theme::instance().apply(ThemeMode::Light);
    }

    void init()
    {
        QSettings().clear();
        m_shift.reset();
        m_desk.reset();
        m_workspace = std::make_unique<Workspace>(m_folder.filePath(QTest::currentTestFunction()));
        connect(m_workspace.get(), &Workspace::shiftOrdered, this,
                [this](const ShiftOrder& order) { m_shift = order; });
        connect(m_workspace.get(), &Workspace::deskOrdered, this,
                [this](const Scenario& scenario) { m_desk = scenario; });
    }

    void aLessonStartsInItsModeAndVariant()
    {
        LessonsWindow window(*m_workspace);
        window.show();
        auto* list = window.findChild<QListWidget*>("lessonList");
        QVERIFY(list->count() >= 8);
        QTest::keyClick(list, Qt::Key_Down);
        QTest::keyClick(list, Qt::Key_Down);
        QVERIFY(window.findChild<QLabel*>("lessonGoals")->text().contains("Mean wait, min: at most"));
        QTest::mouseClick(window.findChild<SegmentedChoice*>()->button(1), Qt::LeftButton);
        window.findChild<QSpinBox*>("variant")->setValue(7);
        QTest::keyClick(list, Qt::Key_Return);

        const ShiftOrder order = m_shift.value_or(ShiftOrder{});
        QCOMPARE(order.scenario, variantOf(readScenario(":/lessons/03-rush.toml"), 7));
        QCOMPARE(order.mode, TrainingMode::Demonstration);
        QVERIFY(!window.isVisible());
    }

    void manualBrakingGoesToTheDeskAndAnExamStaysAnExam()
    {
        LessonsWindow window(*m_workspace);
        auto* list = window.findChild<QListWidget*>("lessonList");
        list->setCurrentItem(list->findItems("Manual braking", Qt::MatchContains).first());
        click(window, "startLesson");
        QVERIFY(m_desk && !m_shift);
        list->setCurrentItem(list->findItems("Exam", Qt::MatchContains).first());
        QVERIFY(!window.findChild<SegmentedChoice*>()->isEnabled());
        click(window, "startLesson");
        QCOMPARE(m_shift.value_or(ShiftOrder{}).mode, TrainingMode::Exam);
    }

    void theListShowsTheTraineesOwnBestResult()
    {
        m_workspace->setTrainee("first");
        History history(m_workspace->historyPath(), History::Access::Write);
        history.addDeskRun({.trainee = "first", .name = "Manual braking", .score = 71, .lessonPassed = true});
        history.addDeskRun(
            {.trainee = "first", .name = "Manual braking", .score = 30, .lessonPassed = false});
        history.addDeskRun(
            {.trainee = "second", .name = "Manual braking", .score = 95, .lessonPassed = true});
        const LessonsWindow window(*m_workspace);
        const QListWidgetItem* item =
            window.findChild<QListWidget*>()->findItems("Manual braking", Qt::MatchContains).first();
        QTRY_VERIFY(item->text().endsWith("Passed, best score 71"));
    }

    void anInstructorMakesALessonThatAStudentOpens()
    {
        ScenarioEditor editor(*m_workspace);
        QTest::keyClicks(editor.findChild<QLineEdit*>("name"), "<b>Gale");
        setNumber(editor, "hours", 1);
        click(editor, "addTrain1");
        for (const char* kind : {"addDisturbance0", "addDisturbance1", "addDisturbance2", "addDisturbance3"})
            click(editor, kind);
        setNumber(editor, "disturbances[0].wind_mps", 6);
        setNumber(editor, "disturbances[1].position", 2);
        click(editor, "remove:disturbances[2]");
        click(editor, "addLesson0");
        editor.findChild<QPlainTextEdit*>()->setPlainText("Watch the wind.\n\nThen decide.");
        click(editor, "addGoal0");
        auto* figure = editor.findChild<QComboBox*>("lesson.goals[0].figure");
        figure->setCurrentIndex(figure->findData("stalls"));
        const QString path = m_folder.filePath("gale.toml");
        QVERIFY(editor.saveFile(path));

        LessonsWindow window(*m_workspace);
        window.openLesson(path);
        QCOMPARE(window.findChild<QLabel*>("lessonTitle")->textFormat(), Qt::PlainText);
        click(window, "startLesson");
        const Scenario played = m_shift.value_or(ShiftOrder{}).scenario;
        QCOMPARE(played, editor.scenario());
        QCOMPARE(played.disturbances.size(), 3U);
        QCOMPARE(played.disturbances[0].weather.windMps, 6.0);
        QCOMPARE(played.disturbances[1].retarder.position, 1);
        QCOMPARE(played.disturbances[2].kind, Disturbance::Kind::BunchedArrivals);
        QCOMPARE(played.lesson, (Lesson{.guidance = {"Watch the wind.", "Then decide."},
                                        .goals = {{.figure = "stalls", .atMost = 0}}}));
        QCOMPARE(LessonsWindow(*m_workspace)
                     .findChild<QListWidget*>()
                     ->findItems("Gale", Qt::MatchContains)
                     .size(),
                 1);
    }

    void everySettingHasAControlAndLookingChangesNothing()
    {
        ScenarioEditor editor(*m_workspace);
        const Scenario exam = readScenario(":/lessons/09-exam.toml");
        editor.setScenario(exam);
        for (const SettingGroup& group : scenarioSettings()) {
            for (const Setting& setting : group.settings)
                QVERIFY2(editor.findChildren<QWidget*>(setting.key.c_str()).size() == 1, setting.key.c_str());
        }
        QCOMPARE(editor.findChild<QDoubleSpinBox*>("rates.damage_per_kmh4")->value(), 1.43e-6);
        click(editor, "playScenario");
        QCOMPARE(m_shift.value_or(ShiftOrder{}).scenario, exam);
    }

    void aFaultStandsBesideItsCauseAndStopsPlay()
    {
        ScenarioEditor editor(*m_workspace);
        editor.show();
        click(editor, "addDisturbance2");
        setNumber(editor, "disturbances[0].track", 31);
        click(editor, "playScenario");
        QVERIFY(!m_shift);
        QVERIFY(!editor.saveFile(m_folder.filePath("faulty.toml")));
        const auto* fault = editor.findChild<QLabel*>("fault:disturbances[0].track");
        QTRY_VERIFY(fault->isVisible());
        QVERIFY(fault->text().contains("30"));
        setNumber(editor, "yard.bundles", 32);
        QVERIFY(!fault->isVisible());

        saveAtomically(m_folder.filePath("typo.toml"),
                       "[[lesson.goals]]\nfigure = \"misrouts\"\nat_most = 0\n");
        LessonsWindow window(*m_workspace);
        window.openLesson(m_folder.filePath("typo.toml"));
        QVERIFY(banner(window).contains("misrouts") && banner(window).contains("misroutes"));
    }

    void variantsAreTriedAndSavedWithoutOverwriting()
    {
        ScenarioEditor editor(*m_workspace);
        QVERIFY(editor.openFile(":/lessons/01-first-breakup.toml"));
        editor.findChild<QSpinBox*>("students")->setValue(3);
        click(editor, "tryVariants");
        QTRY_VERIFY_WITH_TIMEOUT(banner(editor).startsWith("The autopilot passes every variant."), 60000);
        QVERIFY(editor.saveVariants(m_folder.filePath("class.toml")));
        QCOMPARE(readScenario(m_folder.filePath("class-03.toml")), variantOf(editor.scenario(), 3));
        QVERIFY(!editor.saveVariants(m_folder.filePath("class.toml")));
        QVERIFY(banner(editor).contains("class-01.toml"));
    }

    void closingAsksAboutUnsavedChanges()
    {
        ScenarioEditor editor(*m_workspace);
        editor.show();
        setNumber(editor, "hours", 2);
        QTimer::singleShot(0, this, [] { QApplication::activeModalWidget()->close(); });
        editor.close();
        QVERIFY(editor.isVisible());
        QTimer::singleShot(0, this, [] { click(*QApplication::activeModalWidget(), "discard"); });
        editor.close();
        QVERIFY(!editor.isVisible());
    }
};

QTEST_MAIN(LessonsWindowTest)
#include "lessons_window_test.moc"
