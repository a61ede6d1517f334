#include "model/files/file_io.h"
#include "tests/support/widgets.h"
#include "views/charts/result_table.h"
#include "views/common/banner.h"
#include "views/common/progress_strip.h"
#include "views/common/workspace.h"
#include "views/debrief/work_graph.h"
#include "views/plan/plan_paper.h"
#include "views/plan/plan_screen.h"
#include "views/plan/plan_sources.h"
#include "views/plan/standing_grid.h"

#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDateTimeEdit>
#include <QDialog>
#include <QLabel>
#include <QPrinter>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>

using namespace hirka;

class PlanScreenTest : public QObject {
    Q_OBJECT

    using Names = std::vector<std::string>;
    static constexpr int kPatienceMs = 60000;

    QTemporaryDir m_folder;
    std::unique_ptr<Workspace> m_workspace;
    std::unique_ptr<PlanScreen> m_screen;

    template <typename Widget>
    Widget* part(const QString& name = {}) const
    {
        return m_screen->findChild<Widget*>(name);
    }

    void openScreen()
    {
        m_screen = std::make_unique<PlanScreen>(*m_workspace);
        m_screen->resize(1280, 680);
        m_screen->show();
    }

    QString written(const char* name, const QByteArray& bytes)
    {
        saveAtomically(m_folder.filePath(name), bytes);
        return m_folder.filePath(name);
    }

    /// Each has six wagons for East.
    QString trains(const QList<QByteArray>& names)
    {
        QByteArray rows = "train,arrival,cut,wagons,destination\n";
        for (const QByteArray& name : names)
            rows += name + ",2026-03-14 06:0" + name.right(1) + ",1,6,East\n";
        return written("trains.csv", rows);
    }

    bool plansAfter(const char* button)
    {
        QSignalSpy planned(m_screen.get(), &PlanScreen::planned);
        QTest::mouseClick(part<QAbstractButton>(button), Qt::LeftButton);
        return planned.wait(kPatienceMs);
    }

    void type(int track, StandingGrid::Column column, const QString& words)
    {
        auto* const grid = part<StandingGrid>();
        part<QTabWidget>("planTabs")->setCurrentIndex(2);
        grid->setCurrentCell(track - 1, column);
        QTest::keyClicks(grid, words.left(1));
        QWidget* const editor = grid->indexWidget(grid->currentIndex());
        QTest::keyClicks(editor, words.mid(1));
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_COMPARE(grid->currentItem()->text(), words);
    }

    void chooseStep(const QString& words)
    {
        auto* const steps = part<QTableWidget>("planSteps");
        steps->setCurrentItem(steps->findItems(words, Qt::MatchContains).at(0));
    }

    void giveMorning()
    {
        m_screen->sources().openStanding(written("park.csv", "track,destination,wagons\n5,East,40\n"));
        m_screen->sources().openTraffic(trains({"2002", "2004", "2006"}));
        part<QCheckBox>("byClock")->setChecked(false);
        part<QDateTimeEdit>("planStart")->setDateTime(QDateTime(QDate(2026, 3, 14), QTime(9, 0), Qt::UTC));
    }

private slots:
    void initTestCase() { test::prepareWidgets(); }

    void init()
    {
        QSettings().clear();
        m_workspace = std::make_unique<Workspace>(QString());
        openScreen();
    }

    void cleanup() { m_screen.reset(); }

    void aTypedParkIsCheckedPlannedAndKept()
    {
        type(5, StandingGrid::Destination, "East");
        type(5, StandingGrid::Wagons, "140");
        QVERIFY(part<StandingGrid>()->item(4, StandingGrid::Remark)->text().contains("cannot hold 140"));
        QTest::mouseClick(part<QPushButton>("makePlan"), Qt::LeftButton);
        QTRY_VERIFY(part<Banner>("planMessage")->text().contains("Row of track 5"));

        type(5, StandingGrid::Wagons, "46");
        m_screen->sources().openTraffic(trains({"2002"}));
        QVERIFY(plansAfter("makePlan"));
        QCOMPARE(part<QDateTimeEdit>("planStart")->time(), QTime(6, 2));
        QCOMPARE(part<ResultTable>("planDepartures")->data().rows.at(0).cells[0].shown, "East");
        QCOMPARE(m_screen->findChildren<WorkGraph*>().size(), 2);
        QVERIFY(part<QLabel>("planDisclaimer")->text().contains("controls nothing"));

        const Scenario before = m_screen->plan()->scenario;
        openScreen();
        QVERIFY(plansAfter("makePlan"));
        QVERIFY(m_screen->plan()->scenario == before);
    }

    void aTableIsPastedAndABadFileNamesItsRow()
    {
        QApplication::clipboard()->setText("Колія\tПризначення\tВагонів\n7\tСхід\t31\n");
        QTest::keyClick(part<StandingGrid>(), Qt::Key_V, Qt::ControlModifier);
        QTRY_COMPARE(part<StandingGrid>()->item(6, StandingGrid::Wagons)->text(), "31");
        m_screen->sources().openStanding(written("bad.csv", "track,destination,wagons\n1,A,3\n77,B,3\n"));
        QTRY_VERIFY(part<Banner>("standingStatus")->text().contains("line 3"));
        QCOMPARE(part<StandingGrid>()->item(6, StandingGrid::Wagons)->text(), "31");
        QTest::mouseClick(part<QAbstractButton>("standingAccount"), Qt::LeftButton);
        QCOMPARE(part<QTableView>("readingProblems")->model()->rowCount(), 1);
    }

    void aMovedStepShowsItsCostAndOutlastsFresherFiles()
    {
        giveMorning();
        QVERIFY(plansAfter("makePlan"));
        const Names before = m_screen->plan()->course.order();
        chooseStep(QString::fromStdString(before.at(2)));
        QVERIFY(!part<QAbstractButton>("stepLater")->isEnabled());
        QVERIFY(plansAfter("stepEarlier"));
        QCOMPARE(m_screen->plan()->course.order().at(1), before[2]);
        QVERIFY(part<StatTile>("pinsCost")->value().contains(u'₴'));
        QCOMPARE(part<QPushButton>("pinStep")->text(), "Unpin");

        trains({QByteArray::fromStdString(before[1]), QByteArray::fromStdString(before[2])});
        QVERIFY(plansAfter("makePlan"));
        QCOMPARE(m_screen->plan()->course.order(), (Names{before[2], before[1]}));
        QVERIFY(plansAfter("unpinAll"));
        QCOMPARE(part<StatTile>("pinsCost")->value(), "–");

        type(9, StandingGrid::Wagons, "3");
        QVERIFY(part<Banner>("planMessage")->text().contains("out of date"));
        QVERIFY(!part<QPushButton>("printPlan")->isEnabled());
    }

    void itIsSavedPrintedAndPlayed()
    {
        giveMorning();
        QVERIFY(plansAfter("makePlan"));
        for (const auto& [name, start] : {std::pair{"plan.pdf", "%PDF"}, {"plan.xlsx", "PK"}}) {
            m_screen->save(m_folder.filePath(name));
            QTRY_VERIFY_WITH_TIMEOUT(part<Banner>("planMessage")->text().contains(name), kPatienceMs);
            QVERIFY(readFile(m_folder.filePath(name)).bytes.startsWith(start));
        }
        QPrinter printer(QPrinter::HighResolution);
        printer.setOutputFileName(m_folder.filePath("printed.pdf"));
        printPlan(printer, *m_screen->plan(), {});
        QVERIFY(readFile(printer.outputFileName()).bytes.size() > 10000);

        chooseStep("2006");
        QVERIFY(!part<QAbstractButton>("stepEarlier")->isEnabled() || plansAfter("stepEarlier"));
        ShiftOrder order;
        connect(m_workspace.get(), &Workspace::shiftOrdered, this,
                [&](const ShiftOrder& given) { order = given; });
        part<QAction>("followPlan")->trigger();
        Shift shift(order.scenario);
        for (const Decision& decision : order.decisions) {
            shift.advanceTo(decision);
            shift.apply(decision);
        }
        play(shift, *order.guide);
        Names played;
        std::ranges::transform(shift.trains(), std::back_inserter(played), &TrainRecord::name);
        QCOMPARE(played, m_screen->plan()->course.order());
        QCOMPARE(shift.summary().wagonsAtStart, 40);
    }

    void planningCanBeCancelled()
    {
        auto* const cancel = part<ProgressStrip>()->findChild<QPushButton*>();
        connect(&m_screen->sources(), &PlanSources::gathered, cancel, &QPushButton::click);
        QTest::mouseClick(part<QPushButton>("planSample"), Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(part<Banner>("planMessage")->text().contains("cancelled"), kPatienceMs);
        QVERIFY(!m_screen->plan());
    }
};

QTEST_MAIN(PlanScreenTest)
#include "plan_screen_test.moc"
