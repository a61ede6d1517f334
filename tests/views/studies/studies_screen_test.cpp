#include "tests/support/widgets.h"
#include "views/charts/chart.h"
#include "views/common/banner.h"
#include "views/common/number_fields.h"
#include "views/common/progress_strip.h"
#include "views/common/segmented_choice.h"
#include "views/common/workspace.h"
#include "views/import/traffic_file_row.h"
#include "views/studies/policy_list.h"
#include "views/studies/studies_screen.h"
#include "views/studies/study_pages.h"

#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QSlider>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>

using namespace hirka;

class StudiesScreenTest : public QObject {
    Q_OBJECT

    static constexpr int kPatienceMs = 200000;

    Workspace m_workspace{{}};
    std::unique_ptr<StudiesScreen> m_screen;

    template <typename Widget>
    Widget* part(const QString& name = {}) const
    {
        return m_screen->findChild<Widget*>(name);
    }

    void press(StudyPage* page)
    {
        part<QTabWidget>("studyTabs")
            ->setCurrentWidget(qobject_cast<OptimizePage*>(page) ? page : page->parentWidget());
        QTest::mouseClick(page->findChild<QPushButton*>("runStudy"), Qt::LeftButton);
    }

    bool runs(StudyPage* page)
    {
        QSignalSpy finished(page, &StudyPage::finished);
        press(page);
        return finished.wait(kPatienceMs);
    }

    void typePolicy(const QString& speeds)
    {
        part<QLineEdit>("policySpeeds")->setText(speeds);
        QTest::keyClick(part<QLineEdit>("policySpeeds"), Qt::Key_Return);
    }

private slots:
    void initTestCase() { test::prepareWidgets(); }

    void init()
    {
        QSettings().clear();
        m_screen = std::make_unique<StudiesScreen>(m_workspace);
        m_screen->resize(1240, 700);
        m_screen->show();
        part<NumberSlider>("arrivalRate")->setValue(0.2);
        for (const int tab : {1, 2, 3, 0})
            part<QTabWidget>("studyTabs")->setCurrentIndex(tab);
        for (const char* days : {"searchDays", "testDays", "compareDays", "sweepDays"})
            part<QSpinBox>(days)->setValue(2);
    }

    void cleanup() { m_screen.reset(); }

    void boxWilsonShowsEveryStepAndItsTableGoesIntoAShift()
    {
        auto* page = part<OptimizePage>();
        QVERIFY(runs(page));
        QCOMPARE(page->sections().size(), 6U);
        QVERIFY(page->sections()[0].figures[1].note.contains("14"));
        QCOMPARE(page->sections()[1].tables[0].rows.size(), 16U);
        QCOMPARE(page->sections()[2].tables[0].rows.size(), 11U);
        QCOMPARE(page->sections()[5].tables[0].rows.size(), 15U);

        ShiftOrder order;
        connect(&m_workspace, &Workspace::shiftOrdered, m_screen.get(),
                [&](const ShiftOrder& given) { order = given; });
        QTest::mouseClick(part<QPushButton>("usePolicy"), Qt::LeftButton);
        QCOMPARE(parsePolicy(order.policy.toStdString()).speedsMps.size(), 4U);
        QCOMPARE(order.scenario.traffic.trainsPerHour, 0.2);
        QVERIFY(order.scenario.equipment.signal.inUse);
    }

    void theBestSearchListsEachBetterTable()
    {
        part<SegmentedChoice>("method")->button(1)->click();
        auto* page = part<OptimizePage>();
        QVERIFY(runs(page));
        QCOMPARE(page->sections().size(), 2U);
        QCOMPARE(page->sections()[1].tables[0].rows.back().cells[1].shown,
                 page->sections()[0].figures[0].value);
    }

    void comparesTheTickedPolicies()
    {
        typePolicy("1,3; 1,5");
        auto* page = part<ComparePage>();
        QVERIFY(runs(page));
        const ResultData& costs = page->sections()[0].tables[0];
        QCOMPARE(costs.rows.size(), 4U);
        QCOMPARE(costs.rows[0].cells[3].value.toDouble(), 0.0);
        // A constant 1.7 m/s is above what single wagons are allowed.
        QCOMPARE(costs.rows[0].cells[7].value.toDouble(), 0.0);
        QVERIFY(costs.rows[2].cells[7].value.toDouble() > 0);
        QCOMPARE(costs.rows[2].cells[8].shown, "breaks the rules");
        const ResultData& items = page->sections()[1].tables[0];
        double sum = 0;
        for (int item = 0; item < kCostItems; ++item)
            sum += items.rows[item].cells[4].value.toDouble();
        QVERIFY(std::abs(sum - items.rows[kCostItems].cells[4].value.toDouble()) < 1e-6);
        QVERIFY(costs.columns[1].title.startsWith("Avoidable"));
        QCOMPARE(costs.rows[3].cells[1].value, items.rows.back().cells[4].value);
    }

    void recordedDaysAreStudiedAndSavedAsPdf()
    {
        auto* page = part<ComparePage>();
        part<SegmentedChoice>("trafficSource")->button(1)->click();
        press(page);
        QVERIFY(page->findChild<Banner*>("studyMessage")->text().contains("no recorded days"));
        QSignalSpy read(part<TrafficFileRow>(), &TrafficFileRow::changed);
        part<TrafficFileRow>()->open(kSampleTrafficPath);
        QVERIFY(read.wait(kPatienceMs));
        QVERIFY(runs(page));
        const QList<QLabel*> labels = page->findChildren<QLabel*>();
        QVERIFY(std::ranges::any_of(labels, [](const QLabel* label) {
            return label->text().contains("Recorded days: 1, with 10 trains");
        }));

        const QTemporaryDir folder;
        page->save(folder.filePath("study.pdf"));
        QTRY_VERIFY_WITH_TIMEOUT(page->findChild<Banner*>("studyMessage")->text().contains("study.pdf"),
                                 kPatienceMs);
        QVERIFY(readFile(folder.filePath("study.pdf")).bytes.startsWith("%PDF"));
    }

    void aSweepStandsBesideThePublishedTables()
    {
        auto* page = part<SweepPage>();
        part<QLineEdit>("sweepRates")->setText("fast");
        press(page);
        QVERIFY(page->findChild<Banner*>("studyMessage")->text().contains("fast"));
        part<QLineEdit>("sweepRates")->setText("1 0.2");
        part<QLineEdit>("sweepErlangKs")->setText("2");
        QVERIFY(runs(page));
        QCOMPARE(page->sections()[1].tables[0].rows[1].cells[3].value.toDouble(), 85.0);
        QCOMPARE(page->sections()[2].tables[0].rows[2].cells[4].value.toDouble(), 8.9);
        const ResultData& flows = page->sections()[3].tables[0];
        QVERIFY(flows.rows[0].cells[5].value.isNull());
        QCOMPARE(flows.rows[1].cells[5].value.toDouble(), 1.9);
    }

    void aLongStudyCanBeCancelled()
    {
        auto* page = part<ComparePage>();
        part<QSpinBox>("compareDays")->setValue(2000);
        press(page);
        auto* cancel = page->findChild<ProgressStrip*>()->findChild<QPushButton*>();
        QTRY_VERIFY(cancel->isVisible());
        QTest::mouseClick(cancel, Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(!page->busy(), kPatienceMs);
        QVERIFY(page->sections().empty());
        QVERIFY(page->findChild<Banner*>("studyMessage")->text().contains("cancelled"));
    }

    void aPolicyIsSavedAndOpenedAgain()
    {
        const QTemporaryDir folder;
        typePolicy("1.1, 1.6,2");
        part<PolicyList>()->saveCurrent(folder.filePath("a.policy"));
        QSettings().clear();
        PolicyList another;
        another.open(folder.filePath("a.policy"));
        QCOMPARE(another.current(), Policy::table({1.1, 1.6, 2}));
        typePolicy("9");
        QVERIFY(part<Banner>("policyMessage")->text().contains("2.7"));
        QCOMPARE(part<PolicyList>()->current(), another.current());
    }

    void thePoliciesOutliveTheScreen()
    {
        typePolicy("1.1 1.6 2");
        part<QListWidget>("policies")->setCurrentRow(1);
        part<QAbstractButton>("removePolicy")->click();
        const std::vector<Policy> wanted{Policy::table({}), Policy::constant(1.7), Policy::advisor(),
                                         Policy::table({1.1, 1.6, 2})};
        const PolicyList later;
        QCOMPARE(later.all(), wanted);
        QCOMPARE(later.ticked().size(), 3U);
    }

    void formationCurvesOpenOnThePublishedCheckPoint()
    {
        QCOMPARE(part<StatTile>("formationQueue")->value(), "4.103");
        QCOMPARE(part<Chart>("queueByTime")->data().series.size(), 3U);
        QTest::keyClick(part<NumberSlider>("formationTime")->slider(), Qt::Key_End);
        QCOMPARE(part<StatTile>("formationQueue")->value(), "13.678");
        QCOMPARE(part<Chart>("queueByTime")->data().series.size(), 4U);
    }
};

QTEST_MAIN(StudiesScreenTest)
#include "studies_screen_test.moc"
