#include "model/files/built_in.h"
#include "model/files/file_io.h"
#include "model/files/wording.h"
#include "model/history/replay.h"
#include "tests/views/shift/workplace.h"
#include "views/charts/chart.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/shift/event_list.h"
#include "views/shift/release_dialog.h"
#include "views/shift/shift_actions.h"
#include "views/yard/plan_view.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSemaphore>
#include <QSettings>
#include <QSignalSpy>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

using namespace hirka;
using test::Workplace;

namespace {

Scenario shortShift(double hours)
{
    Scenario scenario = builtInScenario("sample");
    scenario.hours = hours;
    return scenario;
}

std::vector<Decision> decisionsOf(const Shift& shift)
{
    std::vector<Decision> decisions;
    for (const DecisionRecord& record : shift.decisions())
        decisions.push_back(record.decision);
    return decisions;
}

Shift playedByRule(const Scenario& scenario)
{
    Shift shift(scenario);
    play(shift, *makeAutopilot(Policy::table({})));
    return shift;
}

} // namespace

class ShiftTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("HirkaTests");
        QLocale::setDefault(QLocale::c());
        QSettings().clear();
        QSettings().setValue("shift/adviceAtOnce", false);
    }

    void threeTrainsGoThroughTheDialogsIntoTheDatabase()
    {
        const Workplace desk;
        desk.click("startSample");
        std::vector<Decision> taken;
        for (int train = 0; train < 3; ++train) {
            auto* dialog = desk.shown<ReleaseDialog>("releaseDialog");
            QVERIFY(dialog);
            QVERIFY(desk.shown("arrivalView")->visibleRegion().rectCount() == 1);
            const double suggestedMps = dialog->release().speedMps;
            Workplace::press(Qt::Key_Right);
            Workplace::press(Qt::Key_Right);
            QCOMPARE(dialog->release().speedMps, suggestedMps + 0.1);
            taken.push_back(Decision::releaseAt(dialog->release()));
            desk.click("release");
            desk.click("nextDecision");

            taken.push_back(Decision::settle(desk.pickTrack(&TrackOutlook::settleS)));
            QVERIFY(desk.shown<QLabel>("settleTime")->text().contains("min"));
            desk.click("settle");
            QVERIFY(!desk.shown("settle")->isEnabled());
            taken.push_back(Decision::remove(desk.pickTrack(&TrackOutlook::removeS)));
            desk.click("remove");
            QCOMPARE(desk.stored().info.decisions, std::ssize(taken));
            taken.push_back(Decision::goOn());
            desk.click("goOn");
            desk.click("nextDecision");
        }
        const StoredSession stored = desk.stored();
        QVERIFY(stored.choices() == taken);
        QCOMPARE(stored.trains.size(), 3U);
        QCOMPARE(stored.trains[0].figures.at("wagons"), 57);
        QVERIFY(replay(stored).exact());
    }

    void theTimeFactorChangesNoResult_data()
    {
        QTest::addColumn<double>("factor");
        QTest::addColumn<double>("frameS");
        QTest::newRow("real time") << 1.0 << 0.25;
        QTest::newRow("ten times") << 10.0 << 0.0167;
        QTest::newRow("sixty times") << 60.0 << 0.11;
        QTest::newRow("automatic") << ShiftSession::kAutomaticFactor << 0.02;
    }

    void theTimeFactorChangesNoResult()
    {
        QFETCH(const double, factor);
        QFETCH(const double, frameS);
        const Shift plain = playedByRule(shortShift(3));
        QVERIFY(plain.summary().trains >= 2);
        const QTemporaryDir folder;
        Workspace workspace(folder.filePath("history.sqlite"));
        Progress progress;
        ShiftSession session(workspace, openShift({.scenario = plain.scenario()}, progress));
        session.setTimeFactor(factor);
        while (!session.shift().finished()) {
            if (session.question())
                session.decide(plain.decisions().at(session.shift().decisions().size()).decision);
            session.elapse(frameS);
        }
        QVERIFY(session.shift().summary() == plain.summary());
        QVERIFY(session.shift().park() == plain.park());
    }

    void theParkWindowWaitsForTheLastCutToStop()
    {
        Workplace desk;
        desk.screen.start({.scenario = shortShift(2)});
        desk.click("release");
        ShiftSession* session = desk.screen.session();
        while (!desk.shift().request())
            session->elapse(0.5);
        QVERIFY(session->motionS() && !desk.shown("parkDialog"));
        const double askedS = desk.shift().timeS();
        while (session->motionS())
            session->elapse(0.5);
        QVERIFY(desk.shown("parkDialog"));
        QCOMPARE(desk.shift().timeS(), askedS);
    }

    void anExamIsPlayedByKeyboardWithNoHelp()
    {
        Workplace desk;
        desk.screen.start({.scenario = shortShift(2), .mode = TrainingMode::Exam});
        QVERIFY(!desk.shown("rule") && !desk.shown("advisor") && !desk.shown("expectedCost"));
        Workplace::press(Qt::Key_F8);
        QVERIFY(!desk.screen.session()->autopilotOn());
        Workplace::press(Qt::Key_Escape);
        QVERIFY(!desk.shown("releaseDialog"));
        Workplace::press(Qt::Key_F6);
        Workplace::press(Qt::Key_L, Qt::AltModifier);
        QCOMPARE(desk.shown<ReleaseDialog>("releaseDialog")->release().hump, Hump::Low);
        Workplace::press(Qt::Key_Return);
        Workplace::press(Qt::Key_Space);
        QVERIFY(desk.screen.session()->paused());
        for (int step = 0; step < 30 && !desk.shown("summaryDialog"); ++step) {
            Workplace::press(desk.shift().request() ? Qt::Key_Return : Qt::Key_F6);
            QVERIFY(!desk.shown("advisor"));
        }
        const QTableWidget* costs = desk.shown<QTableWidget>("costs");
        QVERIFY(costs);
        QCOMPARE(costs->item(kCostItems, 1)->text().section(QChar::Nbsp, 0, 0).toInt(),
                 qRound(desk.shift().summary().cost.total()));
        const QSignalSpy debriefs(&desk.workspace, &Workspace::debriefOrdered);
        Workplace::press(Qt::Key_Return);
        const SessionInfo stored = desk.stored().info;
        QTRY_COMPARE(debriefs.value(0), QVariantList{stored.id});
        QCOMPARE(stored.state, SessionState::Finished);
    }

    void theAdvisorAnswersOnRequestWithoutBlocking()
    {
        Workplace desk;
        desk.screen.start({.scenario = shortShift(2)});
        const auto* chart = desk.screen.findChild<Chart*>("costChart");
        QVERIFY(chart->data().series.empty());
        QPushButton* ask = desk.shown<SuggestionBox>("advisor")->button();
        ask->click();
        QVERIFY(chart->data().series.empty());
        QTRY_VERIFY_WITH_TIMEOUT(chart->isVisible() && !chart->data().series.empty(), 60000);
        const auto bands =
            std::count_if(chart->data().series.begin(), chart->data().series.end(),
                          [](const ChartSeries& series) { return series.kind == ChartSeries::Kind::Band; });
        QCOMPARE(bands, 2);
        ask->click();
        QCOMPARE(desk.shown<ReleaseDialog>("releaseDialog")->release().speedMps,
                 chart->data().series.back().points[0].x());
        QVERIFY(desk.shown<StatTile>("misrouteChance")->value().endsWith('%'));
    }

    void aDemonstrationExplainsItselfAndPlaysItsPolicy()
    {
        Workplace desk;
        Scenario scenario = shortShift(2);
        scenario.lesson = {.guidance = {"<b>Watch.</b>"}, .goals = {{.figure = "trains", .atLeast = 1}}};
        desk.screen.start({.scenario = scenario, .mode = TrainingMode::Demonstration, .policy = "table"});
        QVERIFY(desk.shown<Banner>("explanation"));
        QTRY_VERIFY(desk.shown<Banner>("explanation")->text().contains("the rule gives"));
        QVERIFY(desk.shown<QLabel>("goal")->text().startsWith("○"));
        Workplace::press(Qt::Key_F8, Qt::ShiftModifier);
        QTRY_VERIFY_WITH_TIMEOUT(desk.shown("verdict"), 60000);
        QVERIFY(desk.shown<QLabel>("goal")->text().startsWith("✓"));
        QVERIFY(desk.shift().summary() == playedByRule(scenario).summary());
        const SessionInfo stored = desk.stored().info;
        QCOMPARE(stored.autopilotDecisions, stored.decisions);
    }

    void aSavedPolicyDrivesTheAutopilot()
    {
        Workplace desk;
        const QString path = desk.folder.filePath("mine.policy");
        saveAtomically(path, QByteArray::fromStdString(policyFileText(Policy::constant(1.85))));
        QSettings().setValue("recent/policy", QStringList{path});
        desk.screen.start({.scenario = shortShift(1)});
        QMenu* policies = desk.screen.findChild<ShiftActions*>()->policyMenu();
        emit policies->aboutToShow();
        for (QAction* action : policies->actions()) {
            if (action->text() == "mine.policy")
                action->trigger();
        }
        desk.click("autopilot");
        QTRY_VERIFY(!desk.shift().decisions().empty());
        QCOMPARE(desk.shift().decisions()[0].decision.release.speedMps, 1.85);
    }

    void aPlacingListsItsOperationsAndCanBeLookedAtAgain()
    {
        Workplace desk;
        Scenario scenario = shortShift(3);
        Train& train = scenario.traffic.arrivals.at(0).train;
        train.wagons[train.cuts[2].firstWagon].noHump = true;
        desk.screen.start({.scenario = scenario});
        desk.click("release");
        const Interruption placing = desk.shift().breakup()->result.interruptions.at(0);
        desk.click("nextDecision");
        const double nowS = desk.shift().timeS();

        auto* events = desk.shown<EventList>("events");
        const QListWidgetItem* item =
            events->findItems(toQString(describe(placing)), Qt::MatchStartsWith).at(0);
        events->scrollToItem(item);
        QTest::mouseClick(events->viewport(), Qt::LeftButton, {}, events->visualItemRect(item).center());
        QTRY_VERIFY(desk.shown("past"));
        QVERIFY(!desk.shown("parkDialog"));
        const auto* operations = desk.shown<QTableWidget>("operations");
        QCOMPARE(operations->rowCount(), std::ssize(placing.operations));
        QCOMPARE(operations->item(0, 1)->text(), "22.2 s");
        QVERIFY(desk.shown<PlanView>("planView")->scene().locomotive);

        desk.click("backToNow");
        QVERIFY(desk.shown("parkDialog"));
        QCOMPARE(desk.shift().timeS(), nowS);
    }

    void aShiftThatCannotBeStoredGoesOnAndIsSavedElsewhere()
    {
        Workplace desk;
        saveAtomically(desk.folder.filePath("plain file"), "x");
        desk.workspace.setHistoryPath(desk.folder.filePath("plain file/history.sqlite"));
        desk.screen.start({.scenario = shortShift(2)});
        desk.click("release");
        desk.click("nextDecision");
        desk.click("goOn");
        QTRY_VERIFY(desk.shown("storageError"));
        QVERIFY(desk.shown<Banner>("storageError")->text().contains("plain file"));

        QTimer::singleShot(0, [] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return); });
        QVERIFY(!desk.screen.mayDiscard());

        desk.saveElsewhere(desk.folder.filePath("plain file/no better.sqlite"));
        QVERIFY(desk.shown<Banner>("storageError")->text().contains("no better"));
        const QString elsewhere = desk.folder.filePath("elsewhere.sqlite");
        desk.saveElsewhere(elsewhere);
        QVERIFY(!desk.shown("storageError"));
        desk.click("nextDecision");
        QCOMPARE(desk.workspace.historyPath(), elsewhere);
        QVERIFY(desk.stored().choices() == decisionsOf(desk.shift()));
    }

    void decisionsThatWaitForTheDiskSurviveQuitting()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("history.sqlite");
        const Shift plain = playedByRule(shortShift(3));
        {
            Workspace workspace(path);
            QSemaphore slowDisk;
            HistoryThread::of(workspace).run([&slowDisk] { slowDisk.acquire(); });
            Progress progress;
            ShiftSession session(workspace, openShift({.scenario = plain.scenario()}, progress));
            for (const Decision& decision : decisionsOf(plain)) {
                session.decide(decision);
                session.skipToDecision();
            }
            const bool heldBack = session.keeper().writing() && !QFile::exists(path);
            slowDisk.release();
            QVERIFY(heldBack);
        }
        const StoredSession stored = History(path).session(1);
        QVERIFY(stored.choices() == decisionsOf(plain));
        QVERIFY(stored.info.finished() && replay(stored).exact());
    }

    void theDebriefIsOfTheHistoryThatHoldsTheShift()
    {
        Workplace desk;
        const QString own = desk.workspace.historyPath();
        desk.screen.start({.scenario = shortShift(0.1)});
        desk.workspace.setHistoryPath(desk.folder.filePath("a student's.sqlite"));
        const QSignalSpy debriefs(&desk.workspace, &Workspace::debriefOrdered);
        desk.click("debrief");
        QTRY_COMPARE(debriefs.size(), 1);
        QCOMPARE(desk.workspace.historyPath(), own);
    }

    void playingAgainStoresASecondShift()
    {
        Workplace desk;
        desk.screen.start({.scenario = shortShift(0.1), .mode = TrainingMode::Exam});
        desk.click("playAgain");
        QTRY_COMPARE(desk.stored().info.id, 2);
        QCOMPARE(desk.stored().info.mode, TrainingMode::Exam);
        QVERIFY(desk.shift().scenario() == shortShift(0.1));
    }

    void aShiftOrderedWithAPolicyPlaysItUntilThePersonTakesOver()
    {
        Workplace desk;
        desk.screen.start({.scenario = shortShift(2), .policy = "constant:1.85"});
        QVERIFY(desk.shown<Banner>("explanation")->text().contains("1.85 m/s"));
        QTRY_VERIFY(!desk.shift().decisions().empty());
        QCOMPARE(desk.shift().decisions()[0].decision.release.speedMps, 1.85);
        desk.click("takeOver");
        desk.click("nextDecision");
        QVERIFY(desk.shown("parkDialog") && !desk.shown("explanation"));
    }

    void theLocomotiveIsSeenToSettleATrack()
    {
        Workplace desk;
        desk.screen.start({.scenario = shortShift(2)});
        desk.click("release");
        desk.click("nextDecision");
        const int track = desk.pickTrack(&TrackOutlook::settleS);
        desk.click("settle");
        desk.click("goOn");
        const auto locomotive = [&] {
            desk.screen.session()->elapse(0.2);
            return desk.shown<PlanView>("planView")->scene().locomotive.value_or(SceneLocomotive{});
        };
        // It sets out once the cuts of its track have stopped.
        while (desk.shift().timeS() < desk.shift().activity().startS)
            locomotive();
        const SceneLocomotive before = locomotive();
        QCOMPARE(before.track, track);
        QVERIFY(locomotive().frontM > before.frontM);
    }

    void aWholeShiftIsPlayedByKeyboardAlone()
    {
        const Workplace desk;
        desk.screen.currentWidget()->setFocus();
        Workplace::press(Qt::Key_Return);
        std::vector<Decision> meant;
        while (!desk.shift().finished()) {
            const auto* dialog = desk.shown<ReleaseDialog>("releaseDialog");
            QVERIFY(dialog || desk.shown("parkDialog"));
            if (dialog) {
                Workplace::press(Qt::Key_Right);
                meant.push_back(Decision::releaseAt(dialog->release()));
            } else {
                Workplace::workThePark(desk.shift(), meant);
                meant.push_back(Decision::goOn());
            }
            Workplace::press(Qt::Key_Return);
            Workplace::press(Qt::Key_F6);
        }
        QVERIFY(desk.shift().summary().trains >= 10);
        QVERIFY(desk.shift().summary().settlings > 0 && desk.shift().summary().removals > 0);
        QVERIFY(desk.stored().choices() == meant);
        const QSignalSpy debriefs(&desk.workspace, &Workspace::debriefOrdered);
        Workplace::press(Qt::Key_Return);
        QTRY_COMPARE(debriefs.size(), 1);
    }

    void anInterruptedShiftIsOfferedAndResumesWhereItWas()
    {
        Workplace desk;
        desk.screen.start({.scenario = shortShift(2)});
        desk.click("release");
        desk.click("nextDecision");
        const ShiftSummary before = desk.shift().summary();
        desk.screen.takeSession();
        desk.screen.showWelcome();
        const QSignalSpy requests(&desk.screen, &ShiftScreen::resumeRequested);
        QTRY_VERIFY(desk.shown("takeOffer"));
        desk.click("takeOffer");
        const qint64 id = requests.value(0).value(0).toLongLong();
        const StoredSession stored = History(desk.workspace.historyPath()).session(id);
        desk.screen.start(
            {.scenario = stored.scenario(), .decisions = stored.choices(), .resumedSession = id});
        QTRY_VERIFY(desk.screen.session());
        desk.click("nextDecision");
        QVERIFY(desk.shift().summary() == before);
        QCOMPARE(desk.stored().info.id, id);
        QCOMPARE(History(desk.workspace.historyPath()).sessions().size(), 1U);
    }

    void aFaultyScenarioIsExplainedAndTheRunningShiftKept()
    {
        Workplace desk;
        desk.screen.start({.scenario = shortShift(2)});
        const QString path = desk.folder.filePath("typo.toml");
        saveAtomically(path, "hours = 2\nhuors = 3\n");
        desk.screen.openScenario(path);
        QTRY_VERIFY(desk.shown("startError"));
        const QString message = desk.shown<Banner>("startError")->text();
        QVERIFY2(message.contains("typo.toml") && message.contains("line 2") && message.contains("huors"),
                 qPrintable(message));
        desk.click("takeOffer");
        QVERIFY(desk.shown("releaseDialog"));
        QVERIFY(!desk.screen.session()->paused());
    }
};

QTEST_MAIN(ShiftTest)
#include "shift_test.moc"
