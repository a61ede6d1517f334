#include "model/files/built_in.h"
#include "tests/model/history/sample_shifts.h"
#include "tests/support/widgets.h"
#include "views/charts/chart.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/format.h"
#include "views/common/workspace.h"
#include "views/debrief/comparison_view.h"
#include "views/debrief/debrief_window.h"
#include "views/debrief/work_graph.h"
#include "views/yard/breakup_player.h"

#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

using namespace hirka;
using namespace hirka::test;

namespace {

constexpr int kPatienceMs = 120'000;

Scenario twoTrains()
{
    Scenario scenario = fourTrains();
    scenario.name = "<b>Two</b>";
    scenario.traffic.arrivals.resize(2);
    return scenario;
}

/// The window over a history with one reckless shift.
struct Debriefed {
    explicit Debriefed(TrainingMode mode = TrainingMode::Practice)
    {
        recordShift(path, {.trainee = "=1+1", .mode = mode}, Policy::constant(2.7), kToTheEnd, twoTrains());
    }

    template <typename Widget>
    Widget* child(const char* name) const
    {
        return window.findChild<Widget*>(name);
    }

    [[nodiscard]] bool show(qint64 id)
    {
        window.showSession(id);
        return QTest::qWaitFor([this] { return child<QTabWidget>("debriefTabs")->isVisible(); }, kPatienceMs);
    }

    /// The labels, and the cells of the table of decisions.
    [[nodiscard]] QStringList wordsOnShow() const
    {
        QCoreApplication::processEvents();
        QStringList words;
        for (const QLabel* label : window.findChildren<QLabel*>()) {
            if (label->isVisible())
                words << label->text();
        }
        const QAbstractItemModel* rows = child<QTableView>("decisions")->model();
        for (int cell = 0; cell < rows->rowCount() * rows->columnCount(); ++cell)
            words << rows->index(cell / rows->columnCount(), cell % rows->columnCount()).data().toString();
        return words;
    }

    QTemporaryDir folder;
    QString path = folder.filePath("history.sqlite");
    Workspace workspace{path};
    DebriefWindow window{workspace};
};

} // namespace

class DebriefWindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { prepareWidgets(); }

    void scoresExplainsAndReports()
    {
        Debriefed shift;
        QVERIFY(shift.show(1));
        QTRY_VERIFY_WITH_TIMEOUT(shift.window.complete(), kPatienceMs);
        const SessionInfo info = History(shift.path).session(1).info;
        QVERIFY(info.score.value_or(100) < 100);
        QCOMPARE(shift.child<StatTile>("score")->value(), formatNumber(info.score.value_or(0)));
        QCOMPARE(shift.child<QTableView>("decisions")->model()->rowCount(), info.decisions);
        QVERIFY(shift.window.findChildren<QWidget*>("matteredEntry").size() >= 2);
        shift.child<QTabWidget>("debriefTabs")->setCurrentIndex(1);
        QCOMPARE(shift.child<ComparisonView>("advisorComparison")
                     ->findChild<Chart*>("costChart")
                     ->data()
                     .series.size(),
                 2U);
        QCOMPARE(shift.child<QLabel>("debriefTitle")->textFormat(), Qt::PlainText);
        QVERIFY(shift.child<Banner>("replayWarning")->isHidden());

        const auto* message = shift.child<Banner>("debriefMessage");
        for (const char* name : {"report.pdf", "report.xlsx", "report.csv"}) {
            shift.window.saveReport(shift.folder.filePath(name));
            QTRY_VERIFY_WITH_TIMEOUT(message->text().endsWith(name), kPatienceMs);
        }
        QVERIFY(bytesOf(shift.folder.filePath("report.pdf")).startsWith("%PDF"));
        QVERIFY(bytesOf(shift.folder.filePath("report.xlsx")).startsWith("PK"));
        const QByteArray csv = bytesOf(shift.folder.filePath("report.csv"));
        QVERIFY(csv.contains("Expected loss") && csv.contains("=1+1") && !csv.contains(",=1+1") &&
                !csv.contains(",\"=1+1"));
        shift.window.saveReport(shift.path + "/report.pdf");
        shift.window.close();
        QTRY_VERIFY_WITH_TIMEOUT(message->isVisible(), kPatienceMs);
        QVERIFY(!message->text().startsWith("Saved"));

        shift.window.saveReport(shift.folder.filePath("last.pdf"));
        shift.window.close();
        QTRY_VERIFY_WITH_TIMEOUT(shift.window.isHidden(), kPatienceMs);
        QVERIFY(bytesOf(shift.folder.filePath("last.pdf")).startsWith("%PDF"));
    }

    void replaysABreakupAndDrawsTheWork()
    {
        Debriefed shift;
        QVERIFY(shift.show(1));
        QTest::keyClick(shift.child<QTableView>("decisions"), Qt::Key_End, Qt::ControlModifier);
        QTest::mouseClick(shift.child<QPushButton>("watch"), Qt::LeftButton);
        const auto* player = shift.child<BreakupPlayer>("replayPlayer");
        QVERIFY(player->isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(player->scrubber()->timeS() > 0, kPatienceMs);

        shift.child<QTabWidget>("debriefTabs")->setCurrentIndex(2);
        auto* graph = shift.child<WorkGraph>("workGraph");
        QTRY_VERIFY_WITH_TIMEOUT(graph->isVisible() && graph->rowCount() > 8, kPatienceMs);
        QTest::keyClick(graph, Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(graph->followedTrain(), 0);
        const double wholeS = graph->shownS();
        QTest::keyClick(graph, Qt::Key_Plus);
        QVERIFY(graph->shownS() < wholeS);
        QTest::keyClick(graph, Qt::Key_0);
        QCOMPARE(graph->shownS(), wholeS);
    }

    void rewindsAndComparesTheBranches()
    {
        Debriefed shift;
        QVERIFY(shift.show(1));
        ShiftOrder order;
        connect(&shift.workspace, &Workspace::shiftOrdered, this,
                [&](const ShiftOrder& given) { order = given; });
        shift.child<QTableView>("decisions")->selectRow(1);
        QTest::mouseClick(shift.child<QPushButton>("rewind"), Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(order.rewoundSession == 1, kPatienceMs);
        QVERIFY(order.scenario == twoTrains());
        QCOMPARE(order.decisions.size(), 1U);
        QVERIFY(shift.window.isHidden());

        QVERIFY(shift.show(
            playOn(shift.path, 1, 1, {.rewoundSession = order.rewoundSession}, Policy::constant(1.4))));
        const auto* verdict = shift.child<Banner>("branchVerdict");
        QTRY_VERIFY_WITH_TIMEOUT(verdict->isVisible(), kPatienceMs);
        QVERIFY2(verdict->text().contains("train 2104") && verdict->text().endsWith("less."),
                 qPrintable(verdict->text()));
    }

    void rewindsToTheMomentOfAChangeOfTheSignal()
    {
        Debriefed shift;
        Shift played(builtInScenario("sample"));
        played.advance();
        played.apply(Decision::releaseAt({}));
        const double stopS = played.timeS() + 300;
        played.advanceUntil(stopS);
        played.apply(Decision::changeSignal({stopS, 0}));
        Recorder recorder(shift.path, {});
        recorder.record(played);
        QVERIFY(shift.show(2));
        ShiftOrder order;
        connect(&shift.workspace, &Workspace::shiftOrdered, this,
                [&](const ShiftOrder& given) { order = given; });
        shift.child<QTableView>("decisions")->selectRow(1);
        QTest::mouseClick(shift.child<QPushButton>("rewind"), Qt::LeftButton);
        QTRY_COMPARE_WITH_TIMEOUT(order.decisions.size(), 1U, kPatienceMs);
        QCOMPARE(order.opensAtS.value_or(0), stopS);
    }

    void anExamCannotBeRewound()
    {
        Debriefed shift(TrainingMode::Exam);
        QVERIFY(shift.show(1));
        QVERIFY(shift.child<QPushButton>("watch")->isEnabled());
        QVERIFY(!shift.child<QPushButton>("rewind")->isEnabled());
    }

    void showsTheSameAfterThePhysicsChangesAndOnlyARewindSaysSo()
    {
        Debriefed shift;
        QVERIFY(shift.show(1));
        QTRY_VERIFY_WITH_TIMEOUT(shift.window.complete(), kPatienceMs);
        const QStringList before = shift.wordsOnShow();
        changePhysics(shift.path);
        QVERIFY(shift.show(1));
        QVERIFY(shift.window.complete());
        QCOMPARE(shift.wordsOnShow(), before);

        ShiftOrder order;
        connect(&shift.workspace, &Workspace::shiftOrdered, this,
                [&](const ShiftOrder& given) { order = given; });
        shift.child<QTableView>("decisions")->selectRow(2);
        QTest::mouseClick(shift.child<QPushButton>("rewind"), Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(shift.child<QMessageBox>("rewindMessage"), kPatienceMs);
        QVERIFY(shift.child<QMessageBox>("rewindMessage")->text().contains("Train 2102"));
        QVERIFY(!order.rewoundSession);
        QTest::mouseClick(shift.child<QPushButton>("goOnInBranch"), Qt::LeftButton);
        QVERIFY(order.rewoundSession == 1 && order.decisions.size() == 2);
    }

    void setsAViolationApartFromTheMoney()
    {
        Debriefed shift;
        Scenario scenario = builtInScenario("working-yard");
        scenario.hours = 0;
        scenario.traffic = twoTrains().traffic;
        scenario.traffic.arrivals.resize(1);
        QVERIFY(shift.show(recordShift(shift.path, {}, Policy::constant(2.7), kToTheEnd, scenario)));
        QTRY_VERIFY_WITH_TIMEOUT(shift.window.complete(), kPatienceMs);
        const StoredSession stored = History(shift.path).session(2);
        QVERIFY(stored.figures.at("violations") > 0 && stored.info.score.value_or(100) <= 50);
        QCOMPARE(shift.child<StatTile>("safety")->value(), formatNumber(stored.figures.at("violations")));
        QCOMPARE(shift.window.findChildren<QWidget*>("unsafeEntry").size(), 1);
        QVERIFY(shift.wordsOnShow().contains("Violation"));
    }

    void keepsAndMarksAScoreOnTheEarlierScale()
    {
        Debriefed shift;
        runSql(shift.path, "UPDATE sessions SET score = 91, advisor_cost = 1000, score_scale = 1");
        QVERIFY(shift.show(1));
        QTRY_VERIFY_WITH_TIMEOUT(shift.window.complete(), kPatienceMs);
        QCOMPARE(shift.child<StatTile>("score")->value(), "91");
        QVERIFY(shift.wordsOnShow().contains("on the earlier scale"));
    }

    void saysWhenAnOlderShiftReplaysOtherwiseOrIsGone()
    {
        Debriefed shift;
        forgetWhatWasShown(shift.path);
        changePhysics(shift.path);
        QVERIFY(shift.show(1));
        QVERIFY(shift.child<Banner>("replayWarning")->text().contains("differs"));
        QCOMPARE(shift.child<StatTile>("cost")->value(),
                 formatMoney(History(shift.path).session(1).info.cost));

        shift.window.showSession(2);
        QTRY_VERIFY_WITH_TIMEOUT(shift.child<Banner>("debriefMessage")->text().contains("no shift 2"),
                                 kPatienceMs);
    }
};

QTEST_MAIN(DebriefWindowTest)
#include "debrief_window_test.moc"
