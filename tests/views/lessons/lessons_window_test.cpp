#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "model/files/settings.h"
#include "model/history/history.h"
#include "model/lessons/variant.h"
#include "tests/support/own_yards.h"
#include "tests/support/widgets.h"
#include "views/common/banner.h"
#include "views/common/segmented_choice.h"
#include "views/lessons/lessons_window.h"
#include "views/lessons/scenario_editor.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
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

    static void turnTo(const ScenarioEditor& editor, const QString& page)
    {
        auto* pages = editor.findChild<QListWidget*>("scenarioPages");
        pages->setCurrentItem(pages->findItems(page, Qt::MatchExactly).first());
    }
    [[nodiscard]] static bool settled()
    {
        return QTest::qWaitFor([] { return !TaskRunner::anyBusy(); }, 60'000);
    }

    QTemporaryDir m_folder;
    std::unique_ptr<Workspace> m_workspace;
    std::optional<ShiftOrder> m_shift;
    std::optional<Scenario> m_desk;

private slots:
    void initTestCase() { test::prepareWidgets(); }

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
        editor.show();
        QTest::keyClicks(editor.findChild<QLineEdit*>("name"), "<b>Gale");
        setNumber(editor, "hours", 1);
        turnTo(editor, "Trains");
        click(editor, "addTrain1");
        turnTo(editor, "Disturbances");
        for (const char* kind : {"addDisturbance0", "addDisturbance1", "addDisturbance2", "addDisturbance3"})
            click(editor, kind);
        setNumber(editor, "disturbances[0].wind_mps", 6);
        setNumber(editor, "disturbances[1].position", 2);
        click(editor, "remove:disturbances[2]");
        turnTo(editor, "Lesson");
        click(editor, "addLesson0");
        editor.findChild<QPlainTextEdit*>("lesson.guidance")->setPlainText("Watch the wind.\n\nThen decide.");
        click(editor, "addGoal0");
        auto* figure = editor.findChild<QComboBox*>("lesson.goals[0].figure");
        figure->setCurrentIndex(figure->findData("stalls"));
        const QString path = m_folder.filePath("gale.toml");
        editor.saveFile(path);
        QVERIFY(settled() && !editor.isWindowModified());

        LessonsWindow window(*m_workspace);
        window.openLesson(path);
        QVERIFY(settled());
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
        const LessonsWindow later(*m_workspace);
        QVERIFY(settled());
        QCOMPARE(later.findChild<QListWidget*>()->findItems("Gale", Qt::MatchContains).size(), 1);
    }

    void everySettingHasAControlAndLookingChangesNothing()
    {
        ScenarioEditor editor(*m_workspace);
        const Scenario exam = readScenario(":/lessons/09-exam.toml");
        editor.setScenario(exam);
        editor.show();
        auto* pages = editor.findChild<QListWidget*>("scenarioPages");
        for (int page = 0; page < pages->count(); ++page)
            pages->setCurrentRow(page);
        for (const SettingGroup& group : scenarioSettings()) {
            for (const Setting& setting : group.settings)
                QVERIFY2(editor.findChildren<QWidget*>(setting.key.c_str()).size() == 1, setting.key.c_str());
        }
        QCOMPARE(editor.findChild<QDoubleSpinBox*>("rates.damage_per_kmh4")->value(), 1.43e-6);
        click(editor, "playScenario");
        QCOMPARE(m_shift.value_or(ShiftOrder{}).scenario, exam);
    }

    void aNewScenarioIsAWorkingYardWhoseRetardersCanWear()
    {
        ScenarioEditor editor(*m_workspace);
        editor.show();
        QCOMPARE(editor.scenario(), workingYard());
        turnTo(editor, "Signal and safety");
        test::shownIn<QDoubleSpinBox>(editor, "signal.green_kmh").setValue(10);
        turnTo(editor, "Disturbances");
        click(editor, "addDisturbance4");
        setNumber(editor, "disturbances[0].position", 2);
        setNumber(editor, "disturbances[0].force_share", 45);
        editor.saveFile(m_folder.filePath("worn.toml"));
        QVERIFY(settled());
        const Scenario saved = readScenario(m_folder.filePath("worn.toml"));
        QCOMPARE(saved.equipment.signal.greenKmh, 10.0);
        QCOMPARE(saved.disturbances.at(0).outage(), (RetarderOutage{.position = 1, .forceShare = 0.45}));
    }

    void whatOnlyAFileCanHoldSurvivesEditing()
    {
        Scenario own = test::ladderYard(2);
        own.equipment.retarders.ownTypes = {{{1, 3}, {"ПНЗ-1", 0.26, 6, 0.02}}};
        writeScenario(m_folder.filePath("ladder.toml"), own);
        ScenarioEditor editor(*m_workspace);
        editor.show();
        editor.openFile(m_folder.filePath("ladder.toml"));
        QVERIFY(settled());
        turnTo(editor, "Hump");
        QVERIFY(!test::shownIn<QDoubleSpinBox>(editor, "yard.bundles").isEnabled());
        test::shownIn<QDoubleSpinBox>(editor, "yard.track_length_m").setValue(800);
        editor.saveFile(m_folder.filePath("edited.toml"));
        QVERIFY(settled());
        own.equipment.yard.trackLengthM = 800;
        QCOMPARE(readScenario(m_folder.filePath("edited.toml")), own);
    }

    void aFaultStandsBesideItsCauseAndStopsPlay()
    {
        ScenarioEditor editor(*m_workspace);
        editor.show();
        turnTo(editor, "Disturbances");
        click(editor, "addDisturbance2");
        setNumber(editor, "disturbances[0].track", 31);
        turnTo(editor, "Hump");
        click(editor, "playScenario");
        QVERIFY(!m_shift);
        editor.saveFile(m_folder.filePath("faulty.toml"));
        QVERIFY(settled() && !QFile::exists(m_folder.filePath("faulty.toml")));
        const auto* fault = editor.findChild<QLabel*>("fault:disturbances[0].track");
        QTRY_VERIFY(fault->isVisible());
        QVERIFY(fault->text().contains("30") && !fault->text().contains("disturbances"));
        setNumber(editor, "yard.bundles", 32);
        QVERIFY(!fault->isVisible());

        saveAtomically(m_folder.filePath("typo.toml"),
                       "[[lesson.goals]]\nfigure = \"misrouts\"\nat_most = 0\n");
        LessonsWindow window(*m_workspace);
        window.openLesson(m_folder.filePath("typo.toml"));
        QVERIFY(settled());
        QVERIFY(banner(window).contains("misrouts") && banner(window).contains("misroutes"));
    }

    void variantsAreTriedAndSavedWithoutOverwriting()
    {
        ScenarioEditor editor(*m_workspace);
        editor.openFile(":/lessons/01-first-breakup.toml");
        QVERIFY(settled());
        editor.findChild<QSpinBox*>("trainees")->setValue(3);
        click(editor, "tryVariants");
        QTRY_VERIFY_WITH_TIMEOUT(banner(editor).startsWith("The autopilot passes every variant."), 60000);
        editor.saveVariants(m_folder.filePath("class.toml"));
        QVERIFY(settled());
        QCOMPARE(readScenario(m_folder.filePath("class-03.toml")), variantOf(editor.scenario(), 3));
        editor.saveVariants(m_folder.filePath("class.toml"));
        QVERIFY(settled());
        QVERIFY(banner(editor).contains("class-01.toml"));
    }

    void aFaultOnAPageThatWasNeverOpenedIsFound()
    {
        ScenarioEditor editor(*m_workspace);
        Scenario scenario = defaultScenario();
        scenario.disturbances = {{.kind = Disturbance::Kind::TrackOut, .track = 31}};
        editor.setScenario(scenario);
        editor.show();
        click(editor, "playScenario");
        QVERIFY(!m_shift);
        QTRY_VERIFY(editor.findChild<QLabel*>("fault:disturbances[0].track")->isVisible());
    }

    void quittingOffersToSaveAndWaitsForTheFile()
    {
        ScenarioEditor editor(*m_workspace);
        editor.show();
        UnsavedWork& work = editor;
        QVERIFY(work.mayDiscard());
        setNumber(editor, "hours", 2);
        const QString path = m_folder.filePath("kept.toml");
        QTimer user;
        connect(&user, &QTimer::timeout, this, [&] {
            QWidget* dialog = QApplication::activeModalWidget();
            if (auto* files = qobject_cast<QFileDialog*>(dialog)) {
                files->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                static_cast<QDialog*>(files)->accept();
            } else if (auto* question = qobject_cast<QMessageBox*>(dialog)) {
                question->button(QMessageBox::Save)->click();
            }
        });
        user.start(10);
        QVERIFY(work.mayDiscard());
        QCOMPARE(readScenario(path).hours, 2.0);
    }

    void closingAsksAboutUnsavedChanges()
    {
        ScenarioEditor editor(*m_workspace);
        editor.show();
        setNumber(editor, "hours", 2);
        QTimer::singleShot(0, this, [] { QApplication::activeModalWidget()->close(); });
        editor.close();
        QVERIFY(editor.isVisible());
        QTimer::singleShot(0, this, [] {
            qobject_cast<QMessageBox*>(QApplication::activeModalWidget())
                ->button(QMessageBox::Discard)
                ->click();
        });
        editor.close();
        QVERIFY(!editor.isVisible());
    }
};

QTEST_MAIN(LessonsWindowTest)
#include "lessons_window_test.moc"
