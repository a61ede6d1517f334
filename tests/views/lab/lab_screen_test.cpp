#include "model/files/built_in.h"
#include "model/files/train_file.h"
#include "model/history/recorder.h"
#include "model/lab/hump_study.h"
#include "tests/support/widgets.h"
#include "views/charts/chart.h"
#include "views/common/banner.h"
#include "views/common/format.h"
#include "views/common/number_slider.h"
#include "views/common/segmented_choice.h"
#include "views/common/workspace.h"
#include "views/design/design_panel.h"
#include "views/import/traffic_file_row.h"
#include "views/lab/comparison_page.h"
#include "views/lab/fuel_page.h"
#include "views/lab/hump_study_page.h"
#include "views/lab/lab_screen.h"
#include "views/lab/train_editor.h"
#include "views/lab/train_picker.h"
#include "views/yard/side_view.h"
#include "views/yard/time_scrubber.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

using namespace hirka;

class LabScreenTest : public QObject {
    Q_OBJECT

    static constexpr int kPatienceMs = 60000;

    QTemporaryDir m_folder;
    Workspace m_workspace{m_folder.filePath("history.db")};
    std::unique_ptr<LabScreen> m_screen;

    template <typename Widget>
    Widget* part(const QString& name = {}) const
    {
        return m_screen->findChild<Widget*>(name);
    }

    /// Whether new results come after `act`.
    bool comparesAfter(const std::function<void()>& act)
    {
        QSignalSpy compared(part<ComparisonPage>(), &ComparisonPage::compared);
        act();
        return compared.wait(kPatienceMs);
    }

    void click(const char* name) { QTest::mouseClick(part<QAbstractButton>(name), Qt::LeftButton); }

    /// Column 1 is the main hump, 2 the low one, and 3 the change.
    [[nodiscard]] QVariant figure(const QString& name, int column) const
    {
        for (const ResultRow& row : part<ResultTable>("differences")->data().rows) {
            if (row.cells[0].shown.trimmed() == name)
                return row.cells.at(column).value;
        }
        return {};
    }

    QString written(const char* name, const QByteArray& bytes)
    {
        saveAtomically(m_folder.filePath(name), bytes);
        return m_folder.filePath(name);
    }

private slots:
    void initTestCase() { test::prepareWidgets(); }

    void init()
    {
        m_screen = std::make_unique<LabScreen>(m_workspace);
        m_screen->resize(1240, 700);
        QVERIFY(comparesAfter([this] { m_screen->show(); }));
    }

    void cleanup() { m_screen.reset(); }

    void opensOnTheSampleTrainWithEveryChartAndThenItsRisk()
    {
        QVERIFY(part<QLabel>("trainSummary")->text().contains("3,869"));
        QVERIFY(figure("Fuel, kg", 3).toDouble() < 0);
        for (const int tab : {1, 2, 3, 0})
            part<QTabWidget>("resultTabs")->setCurrentIndex(tab);
        for (const char* name : {"speedChart", "timeChart", "energyChart", "trainSpeedChart", "notchChart",
                                 "intervalChart", "couplingChart"}) {
            const ChartData& chart = part<Chart>(name)->data();
            QVERIFY2(!chart.series.at(0).points.isEmpty() && !chart.x.title.isEmpty() &&
                         !chart.y.title.isEmpty(),
                     name);
        }
        QVERIFY(m_screen->minimumSizeHint().width() <= 1180 && m_screen->minimumSizeHint().height() <= 660);
        QTRY_VERIFY_WITH_TIMEOUT(figure("Risk per cut, UAH", 1).isValid(), kPatienceMs);
    }

    void resultsFollowTheSliderAndTheLocomotive()
    {
        const double slowS = figure("Duration, s", 1).toDouble();
        QVERIFY(comparesAfter(
            [this] { QTest::keyClick(part<NumberSlider>("releaseSpeed")->slider(), Qt::Key_PageUp); }));
        QVERIFY(figure("Duration, s", 1).toDouble() < slowS);
        const double byNotchKg = figure("Method 2: by notch", 1).toDouble();
        QVERIFY(comparesAfter([this] { part<SegmentedChoice>("locomotive")->button(1)->click(); }));
        QVERIFY(figure("Method 2: by notch", 1).toDouble() != byNotchKg);
    }

    void oneScrubberMovesBothHumps()
    {
        part<TimeScrubber>()->setTimeS(0);
        QTest::keyClick(part<TimeScrubber>()->findChild<QSlider*>(), Qt::Key_End);
        const QList<SideView*> views = part<ComparisonPage>()->findChildren<SideView*>();
        QCOMPARE(views.size(), 2);
        QVERIFY(views[0]->scene().hump != views[1]->scene().hump);
        for (const SideView* view : views) {
            const auto humped = [](const SceneWagon& wagon) { return wagon.cut >= 0 && !wagon.inTrain; };
            QCOMPARE(std::count_if(view->scene().wagons.begin(), view->scene().wagons.end(), humped), 57);
        }
    }

    void aRecordedTrainGetsAVerdictFromManyRuns()
    {
        auto* const source = part<QComboBox>("trainSource");
        QTest::keyClick(source, Qt::Key_Down);
        QTest::keyClick(source, Qt::Key_Down);
        part<TrafficFileRow>()->open(kSampleTrafficPath);
        QTRY_COMPARE_WITH_TIMEOUT(part<QComboBox>("recordedTrain")->count(), 10, kPatienceMs);
        QVERIFY(comparesAfter([this] { QTest::keyClick(part<QComboBox>("recordedTrain"), Qt::Key_Down); }));
        QCOMPARE(part<TrainPicker>()->train().name, "2256");
        QTRY_VERIFY_WITH_TIMEOUT(part<QLabel>("humpVerdict")->isEnabled(), kPatienceMs);
        QVERIFY(part<QLabel>("humpVerdict")->text().contains("of 40 runs"));
    }

    void aDesignRunnerIsATrainOfOneCut()
    {
        QVERIFY(comparesAfter([this] { QTest::keyClick(part<QComboBox>("trainSource"), Qt::Key_End); }));
        QCOMPARE(part<Chart>("speedChart")->data().series.size(), 2U);
        part<QTabWidget>("resultTabs")->setCurrentIndex(5);
        const QList<QPointF> runs = part<Chart>("runChart")->data().series.at(0).points;
        QCOMPARE(part<ResultTable>("runTable")->data().rows.at(0).cells[1].value.toDouble(), runs[0].y());
        part<SegmentedChoice>("runSource")->button(1)->click();
        const std::vector<ResultCell>& calm = part<ResultTable>("runTable")->data().rows.at(0).cells;
        QCOMPARE(calm[2].shown, "642");
        QVERIFY(std::abs(calm[1].value.toDouble() - 642) < 3);
        QCOMPARE(part<Chart>("runChart")->data().series.size(), 2U);
    }

    void anIncidentLeadsToItsMomentAndItsCut()
    {
        QVERIFY(comparesAfter([this] { QTest::keyClick(part<QComboBox>("scenario"), Qt::Key_Down); }));
        QVERIFY(comparesAfter(
            [this] { QTest::keyClick(part<NumberSlider>("releaseSpeed")->slider(), Qt::Key_End); }));
        const QString follower = figure("It is between cuts", 1).toString().section("; ", 1);
        part<QTabWidget>("resultTabs")->setCurrentIndex(4);
        const QTableWidget* table = part<ResultTable>("incidents")->table();
        const QTableWidgetItem* incident =
            table->findItems("Cut " + follower + ' ', Qt::MatchStartsWith).value(0);
        QVERIFY(incident);
        part<ResultTable>("incidents")->table()->selectRow(incident->row());
        QCOMPARE(part<QComboBox>("shownCut")->currentText(), "Cut " + follower);
        QCOMPARE(formatStopwatch(part<TimeScrubber>()->timeS()), table->item(incident->row(), 0)->text());
    }

    void anEditedTrainIsNotDroppedWithoutAQuestion()
    {
        const auto goesOnAfter = [this](QMessageBox::StandardButton answer) {
            QTimer::singleShot(0, this, [this, answer] { part<QMessageBox>()->button(answer)->click(); });
            return part<ComparisonPage>()->mayDiscard();
        };
        QVERIFY(part<ComparisonPage>()->mayDiscard());
        part<TrainEditor>()->model().removeWagon(0);
        click("generateTrain");
        QVERIFY(!goesOnAfter(QMessageBox::Cancel));
        QVERIFY(goesOnAfter(QMessageBox::Discard));
        QCOMPARE(part<TrainPicker>()->train().wagons.size(), 56U);
        QVERIFY(part<TrainEditor>()->save(m_folder.filePath("shorter.txt")));
        QVERIFY(part<ComparisonPage>()->mayDiscard());
    }

    void anEditedTrainIsComparedKeptAndSaved()
    {
        click("editTrain");
        auto* table = part<QTableView>("trainTable");
        table->setCurrentIndex(table->model()->index(0, TrainModel::GrossT));
        QTest::keyClick(table, Qt::Key_F2);
        auto* field = table->findChild<QDoubleSpinBox*>();
        field->selectAll();
        QTest::keyClicks(field, "90");
        QVERIFY(comparesAfter([&] { QTest::keyClick(field, Qt::Key_Return); }));
        QVERIFY(part<QLabel>("trainSummary")->text().contains("3,919"));
        click("addWagon");
        click("removeWagon");

        part<TrainEditor>()->save(m_folder.filePath("mine.txt"));
        const Train saved = readTrain(m_folder.filePath("mine.txt"));
        QCOMPARE(saved.cuts, publishedTrain().cuts);
        QCOMPARE(saved.wagons[0].grossT, 90.0);
        click("generateTrain");
        QVERIFY(part<TrainPicker>()->train().wagons != saved.wagons);
        QTest::keyClick(part<QComboBox>("trainSource"), Qt::Key_End);
        QCOMPARE(part<TrainPicker>()->train().wagons, saved.wagons);
    }

    void badTrainsAreExplainedAndNothingIsLost()
    {
        part<TrainPicker>()->open(written("bad.txt", "1 3 700\nпв 4р heavy 1.0\n"));
        QVERIFY(part<Banner>("trainError")->text().contains("line 2"));
        QCOMPARE(part<TrainPicker>()->train(), publishedTrain());

        TrainModel& model = part<TrainEditor>()->model();
        model.setData(model.index(0, TrainModel::Track), 31);
        QTRY_VERIFY_WITH_TIMEOUT(part<Banner>("trialFault")->text().contains("31"), kPatienceMs);
        QVERIFY(!part<Chart>("speedChart")->isEnabled());
        QVERIFY(comparesAfter([&] { model.setData(model.index(0, TrainModel::Track), 3); }));
        QVERIFY(part<Chart>("speedChart")->isEnabled() && part<Banner>("trialFault")->isHidden());
    }

    void aNoHumpWagonIsPlacedAndAHeavyTrainGetsHelp()
    {
        const double rolledS = figure("Duration, s", 1).toDouble();
        TrainModel& model = part<TrainEditor>()->model();
        QVERIFY(comparesAfter(
            [&] { model.setData(model.index(2, TrainModel::NoHump), Qt::Checked, Qt::CheckStateRole); }));
        QVERIFY(figure("Duration, s", 1).toDouble() > rolledS + 300);
        const Train heavy = makeTrain("1", std::vector<Wagon>(60, {.axles = 8, .grossT = 150, .w0 = 3}));
        QVERIFY(comparesAfter([&] { m_screen->setTrain(heavy); }));
        QVERIFY(part<Banner>("trialFault")->text().contains("cannot start"));
        QVERIFY(!m_screen->grab().isNull());
    }

    void aVeryLongTrainIsDrawnBySomeOfItsCuts()
    {
        std::vector<Wagon> wagons(60, {.grossT = 40});
        for (int wagon = 0; wagon < std::ssize(wagons); ++wagon)
            wagons[wagon].track = wagon % 30 + 1;
        QVERIFY(comparesAfter([&] { m_screen->setTrain(makeTrain("1", wagons)); }));
        QCOMPARE(part<Chart>("speedChart")->data().series.size(), 100U);
        QVERIFY(part<Chart>("speedChart")->data().title.contains("50 of 60"));
    }

    void aTrainFromAnotherScreenMeetsStandingWagons()
    {
        part<QTabWidget>("labTabs")->setCurrentIndex(3);
        QVERIFY(
            comparesAfter([this] { m_screen->setTrain(makeTrain("2104", {{.grossT = 80, .track = 4}})); }));
        QCOMPARE(part<QComboBox>("trainSource")->currentText(), "Train 2104");
        QVERIFY(part<TrainPicker>()->train().cuts[0].aimM.has_value());
    }

    void aTrainComesFromAPastShift()
    {
        Shift shift(defaultScenario());
        shift.advance();
        shift.apply(Decision::releaseAt({}));
        shift.advance();
        Recorder(m_workspace.historyPath(), {}).record(shift);

        click("historyTrain");
        auto* trains = part<QTableView>("trains");
        QTRY_COMPARE_WITH_TIMEOUT(trains->model()->rowCount(), 1, kPatienceMs);
        QTest::keyClicks(part<QLineEdit>("shiftSearch"), "nobody");
        QCOMPARE(part<QTableView>("shifts")->model()->rowCount(), 0);
        QCOMPARE(trains->model()->rowCount(), 0);
        part<QLineEdit>("shiftSearch")->clear();
        QTRY_COMPARE_WITH_TIMEOUT(trains->model()->rowCount(), 1, kPatienceMs);
        QVERIFY(comparesAfter([&] { QTest::keyClick(trains, Qt::Key_Return); }));
        QCOMPARE(massT(part<TrainPicker>()->train().wagons), massT(shift.breakup()->consist.wagons));
    }

    void aDesignedHumpStandsInForTheLowOne()
    {
        part<QTabWidget>("labTabs")->setCurrentIndex(5);
        QVERIFY(part<DesignPanel>());
        QVERIFY(comparesAfter([this] { click("tryInLab"); }));
        QCOMPARE(part<ResultTable>("differences")->data().columns[2].title, "Your design");
        QCOMPARE(figure("Fuel, kg", 3).toDouble(), 0.0); // the designer opens on the main hump
        QVERIFY(comparesAfter([this] { part<Banner>("routeNote")->findChild<QPushButton*>()->click(); }));
        QVERIFY(figure("Fuel, kg", 3).toDouble() < 0);
    }

    void theStudyStandsBesideTheThesis()
    {
        part<QTabWidget>("labTabs")->setCurrentIndex(2);
        auto* page = part<HumpStudyPage>();
        part<QSpinBox>("studyTrains")->setValue(2);
        QSignalSpy finished(page, &StudyPage::finished);
        click("runStudy");
        QVERIFY(finished.wait(kPatienceMs));
        QCOMPARE(page->sections().size(), 4U);
        const Table intervals = page->sections()[1].tables[0].exported();
        QCOMPARE(intervals.rows.size(), 12U);
        QCOMPARE(intervals.columns[4], "Mean, s (Thesis)");
        QCOMPARE(intervals.rows[0][4].toDouble(), 13.028);
        Progress progress;
        QCOMPARE(intervals.rows[0][3].toDouble(),
                 studyHumps(defaultScenario(), publishedTrain(), {.trains = 2}, progress)
                     .cases[0]
                     .intervals.seconds.mean);
    }

    void ownMeasurementsGiveACoefficientForTheLab()
    {
        part<QTabWidget>("labTabs")->setCurrentIndex(3);
        QTRY_VERIFY(!part<ResultTable>("fuelTests")->data().rows.empty());
        QCOMPARE(part<ResultTable>("fuelTests")->data().rows.at(3).cells[4].value.toDouble(), 130.0);
        part<FuelPage>()->open(written("bad.csv", "train,measured_fuel_kg,work_tkm\n1,much,2\n"));
        QTRY_VERIFY(part<Banner>("fuelError")->text().contains("line 2"));
        part<FuelPage>()->open(written("fuel.csv", "train;measured_fuel_kg;work_tkm\n1;4,5;3\n2;7,5;5\n"));
        QTRY_VERIFY(part<StatTile>("fuelCoefficient")->value().startsWith("1.500"));
        QVERIFY(comparesAfter([this] { click("useCoefficient"); }));
        QVERIFY(std::abs(figure("Fuel, kg", 1).toDouble() / figure("Tractive work, tf·km", 1).toDouble() -
                         1.5) < 1e-6);
    }

    void placingOpensOnThePublishedExampleAndFollowsTheOperator()
    {
        part<QTabWidget>("labTabs")->setCurrentIndex(4);
        const auto* total = part<StatTile>("placingTotal");
        QVERIFY2(total->value().startsWith("758.7"), qPrintable(total->value()));
        QCOMPARE(part<ResultTable>("placingOperations")->data().rows.size(), 10U);
        part<QLineEdit>("groups")->clear();
        part<QDoubleSpinBox>("free")->setValue(800);
        const QString toSkates = part<StatTile>("placingCase")->value();
        QTest::keyClick(part<QCheckBox>("stopShort"), Qt::Key_Space);
        QVERIFY(part<StatTile>("placingCase")->value() != toSkates);
        part<QSpinBox>("cutWagons")->setValue(31);
        QVERIFY(!part<Banner>("placingError")->text().isEmpty());
        QCOMPARE(total->value(), "–");
    }
};

QTEST_MAIN(LabScreenTest)
#include "lab_screen_test.moc"
