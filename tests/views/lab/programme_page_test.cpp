#include "model/files/scenario_file.h"
#include "tests/support/own_yards.h"
#include "tests/support/widgets.h"
#include "views/charts/chart.h"
#include "views/charts/result_table.h"
#include "views/common/banner.h"
#include "views/common/number_slider.h"
#include "views/common/scenario_choice.h"
#include "views/common/segmented_choice.h"
#include "views/common/workspace.h"
#include "views/lab/lab_screen.h"
#include "views/lab/train_editor.h"
#include "views/yard/side_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

using namespace hirka;

/// The lab on the working yard.
class ProgrammePageTest : public QObject {
    Q_OBJECT

    template <typename Widget>
    Widget& shown(const QString& name = {}) const
    {
        if (!QTest::qWaitFor([] { return !TaskRunner::anyBusy(); }, 200'000))
            qFatal("The lab is still at work");
        return test::shownIn<Widget>(*m_screen, name);
    }

    [[nodiscard]] double figure(const char* table, const QString& name, int column) const
    {
        for (const ResultRow& row : shown<ResultTable>(table).data().rows) {
            if (row.cells[0].shown == name)
                return row.cells.at(column).value.toDouble();
        }
        qFatal("No row is named %s", qPrintable(name));
    }

    void turnTo(int tab) const { shown<QTabWidget>("labTabs").setCurrentIndex(tab); }

    QTemporaryDir m_folder;
    Workspace m_workspace{{}};
    std::unique_ptr<LabScreen> m_screen;

private slots:
    void initTestCase() { test::prepareWidgets(); }

    void init()
    {
        m_screen = std::make_unique<LabScreen>(m_workspace);
        m_screen->resize(1240, 700);
        m_screen->show();
    }

    void cleanup() { m_screen.reset(); }

    void speedBreaksTheRulesOnlyOnTheWorkingYard()
    {
        QVERIFY(shown<SideView>().signalShown());
        QCOMPARE(figure("differences", "Violations", 1), 0.0);
        QTest::keyClick(shown<NumberSlider>("releaseSpeed").slider(), Qt::Key_End);
        QCOMPARE(figure("differences", "Violations", 1), 35.0);
        QVERIFY(figure("differences", "Missed uncouplings", 1) > 0);
        QTest::keyClick(&shown<QComboBox>("scenario"), Qt::Key_Down);
        QCOMPARE(figure("differences", "Violations", 1), 0.0);
        QVERIFY(figure("differences", "Close calls", 1) > 0);
        QVERIFY(!shown<SideView>().signalShown());
    }

    void theProgrammeStandsBesideASteadySpeedOfTheUsersChoice()
    {
        turnTo(1);
        QVERIFY(figure("programmeTable", "From the first cut to the last, s", 3) < 0);
        QVERIFY(shown<QLabel>("programmeVerdict").text().contains("less time"));
        QCOMPARE(shown<Chart>("cutSpeedChart").data().series.at(1).points.size(), 35);
        QTest::keyClick(shown<NumberSlider>("releaseSpeed").slider(), Qt::Key_End);
        QCOMPARE(shown<SegmentedChoice>("steadyChoice").currentIndex(), 1);
        QCOMPARE(figure("programmeTable", "Violations", 1), 35.0);
        QCOMPARE(figure("programmeTable", "Violations", 2), 0.0);
        QVERIFY(shown<QLabel>("programmeVerdict").text().contains("breaks the signal's rules"));
        turnTo(0);
        QCOMPARE(shown<NumberSlider>("releaseSpeed").value(), 2.7);
        QCOMPARE(figure("differences", "Violations", 1), 35.0);
    }

    void aWagonTickedWithCareIsHeldToYellow()
    {
        turnTo(1);
        QTest::mouseClick(&shown<QAbstractButton>("editTrain"), Qt::LeftButton);
        auto& table = shown<QTableView>("trainTable");
        table.setCurrentIndex(table.model()->index(0, TrainModel::WithCare));
        QTest::keyClick(&table, Qt::Key_Space);
        shown<QTabWidget>("resultTabs").setCurrentIndex(0);
        QCOMPARE(figure("differences", "Violations", 1), 1.0);
        turnTo(1);
        QVERIFY(shown<Chart>("cutSpeedChart").data().series.at(0).points.at(0).y() <= 4 / 3.6);

        TrainModel& model = m_screen->findChild<TrainEditor*>()->model();
        model.setData(model.index(0, TrainModel::Track), 31);
        QVERIFY(shown<Banner>("programmeFault").text().contains("31"));
        QVERIFY(!shown<Chart>("cutSpeedChart").isEnabled());
    }

    void theSweepFollowsTheTrain()
    {
        m_screen->setTrain(makeTrain("7", {{.track = 1}, {.track = 20}, {.track = 2}}));
        turnTo(1);
        shown<QTabWidget>("programmeTabs").setCurrentIndex(1);
        const QList<QPointF>& violations = shown<Chart>("safetyChart").data().series.at(0).points;
        QCOMPARE(violations.first(), QPointF(0.8, 0));
        QCOMPARE(violations.last(), QPointF(2.7, 3));
        QTest::keyClick(&shown<QComboBox>("trainSource"), Qt::Key_Up);
        QCOMPARE(shown<Chart>("safetyChart").data().series.at(0).points.last(), QPointF(2.7, 1));
        QVERIFY(shown<QLabel>("sweepCaption").text().contains("The working yard"));
    }

    void aYardOfOneCrestOffersNoLowHump()
    {
        writeScenario(m_folder.filePath("ladder.toml"), test::ladderYard(2));
        shown<ScenarioChoice>().open(m_folder.filePath("ladder.toml"));
        QCOMPARE(shown<ResultTable>("differences").data().columns.size(), 2U);
        QCOMPARE(shown<QComboBox>("trainSource").currentText(), "Generated train");
        const QList<SideView*> humps = m_screen->findChildren<SideView*>();
        QVERIFY(humps[0]->isVisible() && !humps[1]->isVisible());
        for (int tab = 1; tab <= 5; ++tab)
            shown<QTabWidget>("resultTabs").setCurrentIndex(tab);
        for (const Chart* chart : m_screen->findChildren<Chart*>()) {
            for (const ChartSeries& series : chart->data().series)
                QVERIFY(series.name != "Low hump");
        }
        turnTo(1);
        QVERIFY(figure("programmeTable", "From the first cut to the last, s", 2) > 0);
        QVERIFY(!test::findShown<SegmentedChoice>(*m_screen, "programmeHump"));
    }
};

QTEST_MAIN(ProgrammePageTest)
#include "programme_page_test.moc"
