#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "model/history/history.h"
#include "tests/support/own_yards.h"
#include "tests/support/widgets.h"
#include "views/charts/result_table.h"
#include "views/common/banner.h"
#include "views/common/scenario_choice.h"
#include "views/common/segmented_choice.h"
#include "views/common/task_runner.h"
#include "views/desk/desk_page.h"
#include "views/desk/desk_screen.h"
#include "views/desk/position_panel.h"
#include "views/desk/run_keeper.h"
#include "views/desk/speed_gauge.h"
#include "views/desk/stage_button.h"

#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

namespace hirka {

class DeskScreenTest : public QObject {
    Q_OBJECT

    template <typename Widget>
    Widget* find(const QString& name, const QWidget* within = nullptr) const
    {
        auto* widget = (within ? within : m_screen.get())->findChild<Widget*>(name);
        if (!widget)
            qFatal("No widget is named %s", qPrintable(name));
        return widget;
    }

    [[nodiscard]] DeskPage& page() const { return *find<DeskPage>("deskPage"); }
    [[nodiscard]] const Desk& desk() const { return *page().desk(); }
    [[nodiscard]] PositionPanel* panel(int position) const
    {
        return find<PositionPanel>(QString("position%1").arg(position + 1));
    }
    [[nodiscard]] std::vector<StoredDeskRun> runs() const
    {
        if (!QTest::qWaitFor([] { return !TaskRunner::anyBusy(); }, 60'000))
            qFatal("A run is still being stored");
        return History(m_workspace->historyPath()).deskRuns();
    }
    void click(const char* name) const { QTest::mouseClick(find<QPushButton>(name), Qt::LeftButton); }
    void choose(const char* name, int index) const
    {
        QTest::mouseClick(find<SegmentedChoice>(name)->button(index), Qt::LeftButton);
    }
    void playToTheEnd() const { page().advanceTo(1e9); }

    /// The test moves the clock itself.
    void startPaused() const
    {
        click("start");
        click("pause");
    }

    /// Reads only what the panel shows, ten times a second, and presses the button that it marks.
    void followTheScreen(int position) const
    {
        while (const auto toWorkS = desk().secondsToWork()) {
            page().advanceTo(desk().timeS() + std::max(0.1, *toWorkS - 1.5));
            for (StageButton* button : panel(position)->findChildren<StageButton*>()) {
                if (button->look().advised && !button->look().on)
                    QTest::mouseClick(button, Qt::LeftButton);
            }
        }
        playToTheEnd();
    }

    static Scenario lessonAt(std::array<bool, 3> positions)
    {
        Scenario scenario = defaultScenario();
        scenario.name = "<b>Braking</b>";
        scenario.traffic.arrivals = {{.train = firstCuts(publishedTrain(), 5)}};
        scenario.lesson = Lesson{.guidance = {"Watch the arrow."},
                                 .goals = {{.figure = "score", .atLeast = 70}},
                                 .manualPositions = positions};
        return scenario;
    }

    std::optional<QTemporaryDir> m_folder;
    std::unique_ptr<Workspace> m_workspace;
    std::unique_ptr<DeskScreen> m_screen;

private slots:
    void initTestCase() { test::prepareWidgets(); }

    void init()
    {
        QSettings().remove("risk");
        m_workspace = std::make_unique<Workspace>(m_folder.emplace().filePath("history.sqlite"));
        m_workspace->setTrainee("Trainee");
        m_screen = std::make_unique<DeskScreen>(*m_workspace);
        m_screen->resize(1270, 700);
        m_screen->show();
    }

    void cleanup() { m_screen.reset(); }

    void followingTheAdviceScoresBetterThanDoingNothing_data()
    {
        QTest::addColumn<bool>("published");
        QTest::addColumn<int>("position");
        QTest::addRow("published") << true << 1;
        for (const int position : {0, 1, 2})
            QTest::addRow("working, position %d", position + 1) << false << position;
    }

    void followingTheAdviceScoresBetterThanDoingNothing()
    {
        QFETCH(const bool, published);
        QFETCH(const int, position);
        if (published)
            QTest::keyClick(find<QComboBox>("scenario"), Qt::Key_Down);
        choose("positions", position);
        startPaused();
        QCOMPARE(desk().task().equipment.instruments.inUse, !published);
        followTheScreen(position);
        click("again");
        playToTheEnd();
        const std::vector<StoredDeskRun> kept = runs();
        QCOMPARE(kept.size(), 2);
        QVERIFY(kept[0].score > 85);
        QVERIFY(kept[1].score < 50);
        QVERIFY(kept[0].exitErrorMps < kept[1].exitErrorMps);
        QVERIFY(kept[0].reactionS < kept[1].reactionS);
        QCOMPARE(kept[0].operatorIncidents, 0);
        QCOMPARE(kept[0].trainee, "Trainee");
        QCOMPARE(kept[0].cuts, 10);
    }

    void aSmallYardOffersOnlyWhatItHas_data()
    {
        QTest::addColumn<int>("positions");
        for (const int positions : {1, 2})
            QTest::addRow("%d", positions) << positions;
    }

    void aSmallYardOffersOnlyWhatItHas()
    {
        QFETCH(const int, positions);
        const QString path = m_folder->filePath("ladder.toml");
        writeScenario(path, test::ladderYard(positions));
        choose("positions", 2);
        choose("hump", 1);
        find<ScenarioChoice>({})->open(path);
        QTRY_VERIFY(!find<SegmentedChoice>("hump")->isVisible());
        QCOMPARE(find<SegmentedChoice>("positions")->currentIndex(), positions - 1);
        QVERIFY(!find<SegmentedChoice>("positions")->button(positions)->isVisible());
        startPaused();
        QCOMPARE(desk().task().options.release.hump, Hump::Main);
        QVERIFY(panel(positions - 1)->isVisible() && !panel(positions)->isVisible());
        QTest::keyClick(&page(), Qt::Key_Right);
        QTest::keyClick(&page(), 'X');
        QVERIFY(desk().task().options.control.commands.empty());
        followTheScreen(positions - 1);
        QCOMPARE(runs().size(), 1);

        m_screen->setCurrentIndex(1);
        find<QSpinBox>("cuts", m_screen->widget(1))->setValue(3);
        find<SegmentedChoice>("shownPosition")->setCurrentIndex(2);
        find<ScenarioChoice>({}, m_screen->widget(1))->open(path);
        QTRY_COMPARE(find<QComboBox>("plannedPositions")->count(), positions + 1);
        QTRY_VERIFY_WITH_TIMEOUT(!TaskRunner::anyBusy(), 60'000);
        QCOMPARE(find<ResultTable>("plan")->data().title, QString("Braking position %1").arg(positions));
    }

    void allThreePositionsCanBeWorkedFromTheKeyboard()
    {
        m_screen->startLesson(lessonAt({true, true, true}), TrainingMode::Practice);
        QVERIFY(find<QLabel>("guidance")->text().contains("Watch the arrow."));
        startPaused();
        Desk mirror(desk().task());
        ScriptedOperator script;
        while (const auto move = script.nextMove(mirror, 1e9)) {
            mirror.setStage(move->position, move->cut, move->stage);
            page().advanceTo(move->timeS);
            for (int step = 0; step < 2; ++step)
                QTest::keyClick(&page(), Qt::Key_Left);
            for (int step = 0; step < move->position; ++step)
                QTest::keyClick(&page(), Qt::Key_Right);
            for (const Qt::Key key : {Qt::Key_Up, Qt::Key_Up, Qt::Key_Down, Qt::Key_Down}) {
                if (panel(move->position)->cutInHand() != move->cut)
                    QTest::keyClick(&page(), key);
            }
            QTest::keyClick(&page(), move->stage == 0 ? ' ' : static_cast<char>('0' + move->stage));
        }
        playToTheEnd();
        QCOMPARE(desk().task().options.control.commands, mirror.task().options.control.commands);
        QCOMPARE(runs().at(0).lessonPassed, true);
        QVERIFY(find<QLabel>("goals")->text().startsWith("✓"));
    }

    void letterKeysWorkInCyrillicLayoutsToo()
    {
        startPaused();
        QTest::keyClick(&page(), 'S');
        QCOMPARE(desk().stage(1, 0), 1);
        QKeyEvent cyrillic(QEvent::KeyPress, u'В', Qt::NoModifier);
        QCoreApplication::sendEvent(&page(), &cyrillic);
        QCOMPARE(desk().stage(1, 0), 2);
        QTest::keyClick(&page(), 'W');
        QCOMPARE(desk().stage(0, 0), 0);
    }

    void aStageTooHighIsShownAsAnIncident()
    {
        startPaused();
        QVERIFY(find<StageButton>("stage4", panel(1))->look().tooHigh);
        QTest::mouseClick(find<StageButton>("stage4", panel(1)), Qt::LeftButton);
        page().advanceTo(desk().pass(1, 0).entryS + 0.1);
        QCOMPARE(find<StatTile>("incidents")->value(), "1");
        click("stop");
        QVERIFY(runs().empty());
    }

    void theClockRunsUntilTheDeskIsPausedOrHidden()
    {
        click("start");
        const double startS = desk().timeS();
        QTRY_VERIFY(desk().timeS() > startS);
        m_screen->setCurrentIndex(2);
        const double hiddenS = desk().timeS();
        QTest::qWait(100);
        QCOMPARE(desk().timeS(), hiddenS);

        m_screen->setCurrentIndex(0);
        click("pause");
        QEvent elsewhere(QEvent::WindowDeactivate);
        QCoreApplication::sendEvent(m_screen.get(), &elsewhere);
        QCOMPARE(find<QLabel>("status")->text(), "Paused");
    }

    void anExamGivesNoAdviceAndNoLeverWhilePaused()
    {
        m_screen->startLesson(lessonAt({false, true, false}), TrainingMode::Exam);
        startPaused();
        QVERIFY(!find<SpeedGauge>("gauge", panel(1))->reading()->forecastMps);
        QVERIFY(!find<SegmentedChoice>("timeFactor")->isEnabled());
        QTest::keyClick(&page(), '1');
        QCOMPARE(desk().stage(1, 0), 0);
        playToTheEnd();
        QCOMPARE(runs().at(0).lessonPassed, false);
        QCOMPARE(runs().at(0).mode, TrainingMode::Exam);
        QVERIFY(runs().size() == 1 && runs().at(0).finished);
    }

    void aStoppedExamStillCounts()
    {
        m_screen->startLesson(lessonAt({false, true, false}), TrainingMode::Exam);
        startPaused();
        click("stop");
        QCOMPARE(runs().size(), 1U);
        QVERIFY(!runs().at(0).finished && runs().at(0).mode == TrainingMode::Exam);
        QVERIFY(find<Banner>("deskError")->text().contains("counts as an attempt"));
    }

    void aDemonstrationPlaysItselfAndIsNotKept()
    {
        choose("mode", 1);
        startPaused();
        playToTheEnd();
        QVERIFY(desk().score().points() > 85);
        QVERIFY(runs().empty());
    }

    void aHistoryThatCannotBeWrittenStillLeavesTheResult()
    {
        m_workspace->setHistoryPath(m_folder->path());
        startPaused();
        playToTheEnd();
        auto* keeper = find<RunKeeper>("runKeeper");
        QTRY_VERIFY(keeper->isVisible());
        QVERIFY(find<Banner>("verdict")->isVisible());
        QTimer::singleShot(0, this, [] { QApplication::activeModalWidget()->close(); });
        QVERIFY(!keeper->mayDiscard());

        m_workspace->setHistoryPath(m_folder->filePath("other.sqlite"));
        click("keepAgain");
        QCOMPARE(runs().size(), 1);
        QVERIFY(keeper->isHidden() && keeper->mayDiscard());
    }

    void aNoHumpCutIsPlacedByTheLocomotiveAndNeverComesToHand()
    {
        Scenario lesson = lessonAt({false, true, false});
        Train& train = lesson.traffic.arrivals[0].train;
        train.wagons[train.cuts[2].firstWagon].noHump = true;
        m_screen->startLesson(lesson, TrainingMode::Practice);
        startPaused();
        const Interruption placing = desk().result().interruptions.at(0);
        page().advanceTo(placing.startS + totalSeconds(placing.operations) / 2);
        QCOMPARE(find<QLabel>("status")->text(), toQString(describe(placing)));
        QVERIFY(panel(1)->cutInHand() > 2);
        QCOMPARE(find<QLabel>("cue", panel(1))->text(), "Wait for the locomotive");
        followTheScreen(1);
        QCOMPARE(runs().size(), 1);
    }

    void thePlanFollowsItsControlsAndRefusesTooLargeASearch()
    {
        m_screen->setCurrentIndex(1);
        QWidget* plan = m_screen->widget(1);
        const ResultData& table = find<ResultTable>("plan")->data();
        QTRY_COMPARE_WITH_TIMEOUT(table.rows.size(), 35, 60'000);
        QCOMPARE(find<StatTile>("objective")->value(), "0");
        find<QComboBox>("method")->setCurrentIndex(1);
        QTRY_VERIFY(find<Banner>("planMessage")->text().contains("too large"));
        QVERIFY(table.rows.empty());
        find<QComboBox>("plannedPositions")->setCurrentIndex(2);
        find<QSpinBox>("cuts", plan)->setValue(1);
        QTRY_COMPARE_WITH_TIMEOUT(table.rows.size(), 1, 60'000);
        QCOMPARE(table.exported().title, "Braking position 2");
        QCOMPARE(table.exported().rows[0][2], 80.0);
    }

    void riskComesFromATraineesRuns()
    {
        History history(m_workspace->historyPath(), History::Access::Write);
        history.addDeskRun({.trainee = "A", .cuts = 30, .operatorIncidents = 2, .otherIncidents = 1});
        history.addDeskRun({.trainee = "A", .cuts = 70, .operatorIncidents = 1});
        history.addDeskRun({.trainee = "B", .cuts = 10, .operatorIncidents = 9});
        m_screen->setCurrentIndex(2);
        auto* source = find<QComboBox>("riskSource");
        find<QDoubleSpinBox>("riskCuts")->setValue(777);
        QTRY_COMPARE(source->count(), 3);
        source->setCurrentIndex(1);
        QCOMPARE(find<StatTile>("risk")->value(), "400.00");
        QVERIFY(find<Banner>("riskVerdict")->text().startsWith("No pair"));
        source->setCurrentIndex(0);
        QCOMPARE(find<QDoubleSpinBox>("riskCuts")->value(), 777);
    }

    void editedActionsChangeTheChoiceAndAreRemembered()
    {
        m_screen->setCurrentIndex(2);
        QCOMPARE(find<StatTile>("riskAfter")->value(), "2.80");
        auto* table = find<QWidget>("operators")->findChild<QTableWidget*>();
        table->editItem(table->item(0, 3));
        auto* editor = table->findChild<QDoubleSpinBox*>();
        editor->selectAll();
        QTest::keyClicks(editor, "0");
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_COMPARE(find<StatTile>("riskAfter")->value(), "2.00");

        m_screen = std::make_unique<DeskScreen>(*m_workspace);
        m_screen->setCurrentIndex(2);
        m_screen->show();
        QCOMPARE(find<StatTile>("riskAfter")->value(), "2.00");
        find<QDoubleSpinBox>("riskCuts")->setValue(5);
        QVERIFY(find<Banner>("riskError")->text().contains("more incidents"));
    }
};

} // namespace hirka

QTEST_MAIN(hirka::DeskScreenTest)
#include "desk_screen_test.moc"
