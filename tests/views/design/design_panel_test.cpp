#include "model/design/two_crests.h"
#include "model/files/built_in.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"
#include "tests/support/own_yards.h"
#include "tests/support/widgets.h"
#include "views/charts/chart.h"
#include "views/charts/result_table.h"
#include "views/common/banner.h"
#include "views/common/segmented_choice.h"
#include "views/design/design_panel.h"
#include "views/design/editor_page.h"
#include "views/design/profile_canvas.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <QToolButton>

using namespace hirka;

class DesignPanelTest : public QObject {
    Q_OBJECT

    static constexpr int kFirstBraking = 7; ///< the element of 15 ‰

    template <typename Widget>
    Widget* part(const char* name)
    {
        return m_panel->findChild<Widget*>(name);
    }

    void click(const char* name) { QTest::mouseClick(part<QAbstractButton>(name), Qt::LeftButton); }
    void choose(const char* name, int index)
    {
        QTest::mouseClick(part<SegmentedChoice>(name)->button(index), Qt::LeftButton);
    }
    QString height() { return part<StatTile>("height")->value(); }
    QString banner() { return part<Banner>("designBanner")->text(); }
    const Route& route() { return m_panel->document().route(); }

    void type(const char* name, int row, int column, const QString& text)
    {
        auto* table = part<QTableWidget>(name);
        table->setCurrentCell(row, column);
        QTest::keyClick(table, Qt::Key_F2);
        auto* editor = table->findChildren<QLineEdit*>().last();
        editor->setText(text);
        QTest::keyClick(editor, Qt::Key_Return);
        QTest::qWait(1);
        QCoreApplication::processEvents();
    }

    QStringList brokenRules()
    {
        QStringList names;
        const auto* table = part<QTableWidget>("checklist");
        for (int row = 0; row < table->rowCount(); ++row) {
            if (table->item(row, 0)->toolTip().contains("Broken"))
                names << table->item(row, 0)->text();
        }
        return names;
    }

    void reopen()
    {
        m_panel.reset();
        m_panel = std::make_unique<DesignPanel>(m_workspace);
        m_panel->resize(1150, 650);
        m_panel->show();
        QVERIFY(QTest::qWaitForWindowActive(m_panel.get()));
    }

    QTemporaryDir m_folder;
    Workspace m_workspace{m_folder.filePath("history.db")};
    std::unique_ptr<DesignPanel> m_panel;

private slots:
    void initTestCase() { test::prepareWidgets(); }

    void init()
    {
        QSettings().clear();
        reopen();
    }

    void cleanup() { m_panel.reset(); }

    void draggingUpdatesFiguresAndIsOneStepOfUndo()
    {
        auto* canvas = part<ProfileCanvas>("profileCanvas");
        const QPoint point = canvas->drawing().breakPoint(kFirstBraking + 1).toPoint();
        QCOMPARE(brokenRules(), QStringList());
        QTest::mousePress(canvas, Qt::LeftButton, {}, point);
        QTest::mouseMove(canvas, point - QPoint(0, 5));
        QTest::mouseMove(canvas, point - QPoint(0, 12));
        QVERIFY(route().heightM() < 3.7);
        QVERIFY(brokenRules().contains("Braking position 1"));
        QVERIFY(QLineF(canvas->drawing().breakPoint(kFirstBraking + 1), point - QPoint(0, 12)).length() <
                1.5);
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, point - QPoint(0, 12));
        const QString dragged = height();

        QTest::keyClick(canvas, Qt::Key_Z, Qt::ControlModifier);
        QTRY_COMPARE(height(), "3.820 m");
        QCOMPARE(route(), *publishedRoute(Hump::Main));
        click("redo");
        QCOMPARE(height(), dragged);
    }

    void theKeyboardMovesAndRemovesBreaks()
    {
        auto* canvas = part<ProfileCanvas>("profileCanvas");
        QTest::keyClick(canvas, Qt::Key_PageDown);
        QTest::keyClick(canvas, Qt::Key_Down);
        QCOMPARE(height(), "3.830 m");
        QCOMPARE(part<QTableWidget>("profileTable")->currentRow(), kFirstBraking + 1);
        QTest::keyClick(canvas, Qt::Key_Delete);
        QCOMPARE(descentGradients(route()).size(), 5U);
        QTest::mouseDClick(canvas, Qt::LeftButton, {},
                           QPoint(static_cast<int>(canvas->drawing().xOf(260)), 60));
        QCOMPARE(descentGradients(route()).size(), 6U);
    }

    void theProfileTableTakesNumbersAndRefusesTheRest()
    {
        type("profileTable", kFirstBraking, 3, "12");
        QCOMPARE(height(), "3.701 m");
        type("profileTable", kFirstBraking, 3, "steep");
        QVERIFY(banner().contains("not a number"));
        QCOMPARE(part<QTableWidget>("profileTable")->item(kFirstBraking, 3)->text(), "12.00");
        type("profileTable", kFirstBraking, 1, "90");
        QVERIFY(banner().contains("inside a retarder"));
        QCOMPARE(height(), "3.701 m");
    }

    void anUnsoundPlanIsMarkedAndCannotBeUsed()
    {
        bool ordered = false;
        const QObject listener;
        connect(&m_workspace, &Workspace::shiftOrdered, &listener, [&] { ordered = true; });
        choose("tableChoice", 1);
        type("planTable", 16, 1, "");
        QVERIFY(banner().startsWith("Row 19 "));
        QVERIFY(!part<QTableWidget>("planTable")->item(18, 0)->icon().isNull());
        click("useInShift");
        QVERIFY(!ordered);
        type("planTable", 15, 1, "es1");
        QCOMPARE(banner(), "");
        QVERIFY(std::abs(route().switches().front().fromM - 31.25) < 1e-6);
    }

    void aFileIsSavedWithoutLoss()
    {
        const QByteArray original = "* the north hump\n" + routeText(publishedRoute(Hump::Main)->rows());
        saveAtomically(m_folder.filePath("in.hump"), original);
        m_panel->document().open(m_folder.filePath("in.hump"));
        m_panel->document().save(m_folder.filePath("out.hump"));
        QCOMPARE(readFile(m_folder.filePath("out.hump")).bytes, original);

        type("profileTable", kFirstBraking, 1, "70.5");
        m_panel->document().save(m_folder.filePath("out.hump"));
        QCOMPARE(readRoute(m_folder.filePath("out.hump")), route());
        QVERIFY(readFile(m_folder.filePath("out.hump")).bytes.startsWith("* the north hump"));

        const Route edited = route();
        saveAtomically(m_folder.filePath("bad.hump"), "12 0 TH\nten 0\n");
        m_panel->document().open(m_folder.filePath("bad.hump"));
        QVERIFY(banner().contains("bad.hump"));
        reopen();
        QCOMPARE(route(), edited);
        m_panel->document().save(m_folder.filePath("later.hump"));
        QVERIFY(readFile(m_folder.filePath("later.hump")).bytes.startsWith("* the north hump"));
    }

    void theConditionsAndAHalfEnteredPlanOutliveThePanel()
    {
        DesignBrief brief = m_panel->document().brief();
        brief.weather.windMps = 7;
        brief.topReleaseMps = 1.7;
        brief.norms.firstGradientPermille = 45;
        m_panel->document().setBrief(brief);
        m_panel->document().select({.hump = Hump::Low});
        std::vector<RouteRow> rows = route().rows();
        std::find_if(rows.begin(), rows.end(), [](const RouteRow& row) {
            return row.marker == "ES1";
        })->marker.clear();
        m_panel->document().setRows(rows);
        const QString fault = banner();
        QVERIFY(fault.startsWith("Row "));

        QVERIFY(m_panel->mayDiscard());
        reopen();
        QCOMPARE(m_panel->document().brief(), brief);
        QCOMPARE(m_panel->document().rows(), rows);
        QCOMPARE(part<QComboBox>("routeChoice")->currentText(), "Low hump");
        QCOMPARE(banner(), fault);
    }

    void aYardThatCannotBeKeptIsNotDroppedWithoutAQuestion()
    {
        const auto goesOnAfter = [this](QMessageBox::StandardButton answer) {
            QTimer::singleShot(
                0, this, [this, answer] { m_panel->findChild<QMessageBox*>()->button(answer)->click(); });
            return m_panel->mayDiscard();
        };
        type("profileTable", kFirstBraking, 3, "12");
        QVERIFY(m_panel->mayDiscard());
        m_panel->document().editYard(
            [](Equipment& equipment, RouteSlot&) { equipment.yard.trackLengthM = 1; });
        QVERIFY(!goesOnAfter(QMessageBox::Cancel));
        QVERIFY(goesOnAfter(QMessageBox::Discard));
        reopen();
        QCOMPARE(height(), "3.701 m");
        QVERIFY(m_panel->document().equipment().faults().empty());
    }

    void aScenarioBringsItsWholeYard()
    {
        Scenario scenario = defaultScenario();
        scenario.equipment.yard.bundles = evenBundles(18);
        scenario.equipment.yard.ownRoutes[7] = scenario.equipment.yard.routes;
        writeScenario(m_folder.filePath("own.toml"), scenario);
        m_panel->document().open(m_folder.filePath("own.toml"));
        QTRY_COMPARE(m_panel->document().equipment(), scenario.equipment);
        QCOMPARE(part<QComboBox>("routeChoice")->count(), 4);
        saveAtomically(m_folder.filePath("bad.toml"), "seed = \n");
        m_panel->document().open(m_folder.filePath("bad.toml"));
        QTRY_VERIFY(banner().contains("bad.toml"));
        click("undo");
        QCOMPARE(m_panel->document().equipment(), workingYard().equipment);
    }

    void theDrawingIsExported()
    {
        m_panel->findChild<EditorPage*>()->exportDrawing(m_folder.filePath("hump.svg"));
        m_panel->findChild<EditorPage*>()->exportDrawing(m_folder.filePath("hump.pdf"));
        QTRY_VERIFY(!TaskRunner::anyBusy());
        const QByteArray svg = readFile(m_folder.filePath("hump.svg")).bytes;
        QVERIFY(svg.contains("47.30") && svg.contains("height 3.820"));
        QVERIFY(readFile(m_folder.filePath("hump.pdf")).bytes.startsWith("%PDF"));
    }

    void anEditedYardGoesIntoAShift()
    {
        Scenario ordered;
        const QObject listener;
        connect(&m_workspace, &Workspace::shiftOrdered, &listener,
                [&](const ShiftOrder& order) { ordered = order.scenario; });
        choose("tableChoice", 3);
        part<QSpinBox>("tracks")->setValue(18);
        type("retarderTable", 2, 1, "0.5");
        part<QSpinBox>("ownTrack")->setValue(7);
        click("ownRoute");
        QCOMPARE(part<QComboBox>("routeChoice")->currentText(), "Main hump, track 7");
        choose("tableChoice", 0);
        type("profileTable", kFirstBraking, 3, "12");
        click("useInShift");

        QVERIFY(ordered.faults().empty());
        const Yard& yard = ordered.equipment.yard;
        QCOMPARE(yard.trackCount(), 18);
        QCOMPARE(ordered.equipment.retarders.types[2].energyHeightM, 0.5);
        QCOMPARE(yard.route(Hump::Main, 7), route());
        QCOMPARE(yard.route(Hump::Main, 6), *publishedRoute(Hump::Main));
    }

    void theOptimiserShowsEachStepAndHandsOverItsResult()
    {
        choose("designPage", 1);
        QTRY_VERIFY_WITH_TIMEOUT(!part<ResultTable>("trialFigures")->data().rows.empty(), 60000);
        auto* steps = part<QListWidget>("designSteps");
        QSet<QString> explanations;
        for (int step = 0; step < steps->count(); ++step) {
            steps->setCurrentRow(step);
            explanations << part<QLabel>("stepExplanation")->text();
            QVERIFY(!part<Chart>("stepChart")->data().series.front().points.isEmpty());
        }
        QCOMPARE(explanations.size(), 7);
        click("adoptDesign");
        QVERIFY(part<ProfileCanvas>("profileCanvas")->isVisible());
        QVERIFY(route().heightM() < 3.5);
        QCOMPARE(brokenRules(), QStringList());
        QVERIFY(shareThroat(route(), *m_panel->document().routePair().low));
    }

    void aLimitThatCannotBeMetIsNamed()
    {
        choose("designPage", 1);
        click("conditions");
        part<QDoubleSpinBox>("first_gradient")->setValue(30);
        QTRY_VERIFY_WITH_TIMEOUT(part<Banner>("designRefusal")->text().contains("First gradient"), 60000);
        QVERIFY(!part<QPushButton>("adoptDesign")->isEnabled());
    }

    void aLowHumpIsDerivedAndTheCrestMoved()
    {
        choose("designPage", 2);
        click("useLowHump");
        QCOMPARE(part<QComboBox>("routeChoice")->currentText(), "Low hump");
        QCOMPARE(height(), "3.520 m");
        choose("designPage", 2);
        QTRY_VERIFY_WITH_TIMEOUT(part<QPushButton>("moveCrest")->isEnabled(), 60000);
        click("moveCrest");
        QCOMPARE(part<QComboBox>("routeChoice")->currentText(), "Main hump");
        QVERIFY(descentGradients(route()).front() > 47.3);
    }

    void aLadderOfFewPositionsOpensOnEveryPageAndIsKept()
    {
        const QTemporaryDir folder;
        for (const int positions : {1, 2}) {
            const Scenario ladder = test::ladderYard(positions);
            writeScenario(folder.filePath("ladder.toml"), ladder);
            m_panel->document().open(folder.filePath("ladder.toml"));
            QTRY_COMPARE(m_panel->document().equipment(), ladder.equipment);
            for (const int table : {0, 1, 2, 3}) {
                choose("tableChoice", table);
                m_panel->grab();
            }
            QCOMPARE(part<QTableWidget>("retarderTable")->rowCount(), positions);
            QVERIFY(!part<QWidget>("tracks")->isEnabled());
            for (const int page : {1, 2, 0}) {
                choose("designPage", page);
                QTRY_VERIFY_WITH_TIMEOUT(!TaskRunner::anyBusy(), 120'000);
                m_panel->grab();
            }
            reopen();
            QCOMPARE(m_panel->document().scenario().equipment, ladder.equipment);
        }
    }
};

QTEST_MAIN(DesignPanelTest)
#include "design_panel_test.moc"
