#include "model/lessons/variant.h"
#include "tests/model/history/sample_shifts.h"
#include "tests/support/widgets.h"
#include "views/charts/chart.h"
#include "views/common/banner.h"
#include "views/common/empty_state.h"
#include "views/common/segmented_choice.h"
#include "views/common/workspace.h"
#include "views/history/archivist.h"
#include "views/history/hand_in.h"
#include "views/history/history_screen.h"

#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollBar>
#include <QSignalSpy>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

using namespace hirka;
using namespace hirka::test;

namespace {

constexpr int kPatienceMs = 120'000;

struct OpenHistory {
    OpenHistory()
    {
        QObject::connect(&workspace, &Workspace::shiftOrdered, &screen,
                         [this](const ShiftOrder& given) { order = given; });
        screen.resize(1280, 720);
    }

    template <typename Widget>
    Widget* child(const char* name) const
    {
        return screen.findChild<Widget*>(name);
    }

    /// Does something, and waits until the screen has read the history again.
    [[nodiscard]] bool reloadsAfter(const std::function<void()>& action)
    {
        QSignalSpy loaded(&screen, &HistoryScreen::loaded);
        action();
        return loaded.wait(kPatienceMs);
    }

    [[nodiscard]] bool show()
    {
        return reloadsAfter([this] { screen.show(); });
    }
    void click(const char* name) const { QTest::mouseClick(child<QPushButton>(name), Qt::LeftButton); }
    [[nodiscard]] int rows(const char* table) const { return child<QTableView>(table)->model()->rowCount(); }
    [[nodiscard]] QString cell(const char* table, int row, int column) const
    {
        return child<QTableView>(table)->model()->index(row, column).data().toString();
    }
    [[nodiscard]] QString message() const { return child<Banner>("historyMessage")->text(); }

    QTemporaryDir folder;
    QString path = folder.filePath("history.sqlite");
    Workspace workspace{path};
    HistoryScreen screen{workspace};
    ShiftOrder order;
};

Scenario oneTrain()
{
    Scenario scenario = fourTrains();
    scenario.traffic.arrivals.resize(1);
    return scenario;
}

} // namespace

class HistoryScreenTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { prepareWidgets(); }

    void listsSortsSearchesAndDeletes()
    {
        OpenHistory history;
        QVERIFY(history.show());
        QVERIFY(history.child<EmptyState>("historyEmpty")->isVisible());
        for (const char* trainee : {"<b>", "Second", "Second"})
            recordShift(history.path, {.trainee = trainee}, Policy::constant(1.5), kToTheEnd, oneTrain());
        QVERIFY(history.reloadsAfter([&] { emit history.workspace.historyChanged(); }));
        QCOMPARE(history.rows("shifts"), 3);
        QCOMPARE(history.cell("shifts", 2, 2), "<b>");
        QVERIFY(!history.child<QPushButton>("resume")->isEnabled());

        QTest::keyClicks(history.child<QLineEdit>("search"), "<B");
        QCOMPARE(history.rows("shifts"), 1);
        history.child<QLineEdit>("search")->clear();
        QTest::keyClick(history.child<QListWidget>("trainees"), Qt::Key_End);
        QCOMPARE(history.rows("shifts"), 2);
        history.child<QTableView>("shifts")->sortByColumn(0, Qt::AscendingOrder);
        QTest::keyClick(history.child<QTableView>("shifts"), Qt::Key_Up);
        const QSignalSpy debriefs(&history.workspace, &Workspace::debriefOrdered);
        history.click("debrief");
        QCOMPARE(debriefs.value(0), QVariantList{qint64(2)});

        history.click("deleteShift");
        QVERIFY(history.reloadsAfter([&] { history.click("confirmDelete"); }));
        QCOMPARE(history.rows("shifts"), 1);
        QCOMPARE(history.cell("shifts", 0, 0), "3");
    }

    void resumesAnInterruptedShift()
    {
        OpenHistory history;
        recordShift(history.path, {.mode = TrainingMode::Exam}, Policy::constant(1.5), 3);
        QVERIFY(history.show());
        history.click("resume");
        QTRY_VERIFY_WITH_TIMEOUT(history.order.resumedSession == 1, kPatienceMs);
        QVERIFY(history.order.scenario == fourTrains() && history.order.mode == TrainingMode::Exam);
        QVERIFY(history.order.decisions == History(history.path).session(1).choices());
    }

    void offersABranchWhenTheShiftNoLongerFits()
    {
        OpenHistory history;
        recordShift(history.path, {}, Policy::constant(1.5), 3);
        runSql(history.path, "UPDATE decisions SET kind = 'settle', track = 999 WHERE position = 1");
        QVERIFY(history.show());
        history.click("resume");
        QTRY_VERIFY_WITH_TIMEOUT(history.child<QMessageBox>("resumeMessage"), kPatienceMs);
        QVERIFY(history.child<QMessageBox>("resumeMessage")->text().contains("no longer fits"));
        history.click("goOnInBranch");
        QVERIFY(history.order.resumedSession == 1);
        QCOMPARE(history.order.decisions.size(), 1U);
    }

    void mergesScoresAndReportsAClass()
    {
        OpenHistory history;
        const QStringList files{history.folder.filePath("a"), history.folder.filePath("broken"),
                                history.folder.filePath("b")};
        recordShift(files[0], {.trainee = "=1+1"}, Policy::constant(2.7), kToTheEnd, oneTrain());
        saveAtomically(files[1], "not a history");
        recordShift(files[2], {.trainee = "<b>"}, Policy::constant(1.4), kToTheEnd, oneTrain());
        QVERIFY(history.show());
        for (const char* added : {"Shifts added: 2", "Shifts added: 0"}) {
            QVERIFY(history.reloadsAfter([&] { history.screen.mergeFiles(files); }));
            QVERIFY2(history.message().contains(added) && history.message().contains("broken"),
                     qPrintable(history.message()));
            QCOMPARE(history.rows("shifts"), 2);
        }
        QVERIFY(history.reloadsAfter([&] { history.click("scoreShifts"); }));
        QVERIFY(history.child<QPushButton>("scoreShifts")->isHidden());
        const ChartData& progress = history.child<Chart>("progress")->data();
        QTRY_VERIFY(!progress.series.empty());
        QCOMPARE(progress.series.at(0).points.size(), 2);
        QTest::mouseClick(history.child<SegmentedChoice>("historyView")->button(1), Qt::LeftButton);
        QVERIFY(history.child<QTableView>("classTable")->isVisible());
        QCOMPARE(history.rows("classTable"), 2);
        QTRY_COMPARE(history.child<QTableView>("classTable")->horizontalScrollBar()->maximum(), 0);
        QVERIFY(history.cell("classTable", 0, 3).toInt() > 0);

        for (const char* name : {"class.pdf", "class.xlsx", "class.csv"}) {
            history.screen.saveClassReport(history.folder.filePath(name));
            QTRY_VERIFY_WITH_TIMEOUT(
                history.message().startsWith("Saved") && history.message().endsWith(name), kPatienceMs);
        }
        const QByteArray csv = bytesOf(history.folder.filePath("class.csv"));
        QVERIFY(csv.contains("<b>") && csv.contains("=1+1") && !csv.contains("\n=1+1") &&
                !csv.contains("\"=1+1"));
        history.screen.saveShiftReport(1, history.folder.filePath("shift.pdf"));
        QTRY_VERIFY_WITH_TIMEOUT(history.message().endsWith("shift.pdf"), kPatienceMs);
        QVERIFY(bytesOf(history.folder.filePath("shift.pdf")).startsWith("%PDF"));

        history.screen.saveCopy(history.folder.filePath("copy"));
        QTRY_VERIFY_WITH_TIMEOUT(history.message().endsWith("copy"), kPatienceMs);
        QCOMPARE(History(history.folder.filePath("copy")).sessions().size(), 2U);
    }

    void keepsAGradebookAndNoExamCanBeDeleted()
    {
        OpenHistory history;
        Scenario lesson = oneTrain();
        lesson.lesson = Lesson{.goals = {{.figure = "mean_speed_mps", .atLeast = 1.4}}};
        const SessionStart exam{.trainee = "<b>", .mode = TrainingMode::Exam};
        recordShift(history.path, exam, Policy::constant(1.5), 1, variantOf(lesson, 4));
        recordShift(history.path, exam, Policy::constant(1.5), kToTheEnd, variantOf(lesson, 7));
        runSql(history.path, "UPDATE sessions SET score = 88, score_scale = 1 WHERE id = 2");
        QVERIFY(history.show());
        QVERIFY(!history.child<QPushButton>("deleteShift")->isEnabled());
        QCOMPARE(history.cell("shifts", 0, 9), "–");
        QCOMPARE(history.cell("shifts", 0, 10), "88");
        const auto* progress = history.child<Chart>("progress");
        QTRY_VERIFY(!progress->data().title.isEmpty());
        QVERIFY(progress->data().series.empty());

        QTest::mouseClick(history.child<SegmentedChoice>("historyView")->button(2), Qt::LeftButton);
        QCOMPARE(history.cell("gradebook", 0, 0), "✓ 88*\nv. 7 · 2/2");
        QCOMPARE(history.rows("attempts"), 2);
        QCOMPARE(history.cell("attempts", 0, 4), "Unfinished");
        const QSignalSpy debriefs(&history.workspace, &Workspace::debriefOrdered);
        QTest::keyClick(history.child<QTableView>("gradebook"), Qt::Key_Return);
        QCOMPARE(debriefs.value(0), QVariantList{qint64(2)});
    }

    void namesAHandInFileAfterItsTrainee()
    {
        QCOMPARE(handInName("Слухач 1", nullptr), "Слухач 1.sqlite");
        QCOMPARE(handInName("../a\\b: c?.", nullptr), "a b c.sqlite");
        QCOMPARE(handInName("Con", nullptr), "_Con.sqlite");
        QCOMPARE(handInName({}, nullptr), "history.sqlite");
        const HistoryListing listing{.contents = {.standings = {{.trainee = ""}, {.trainee = "No. 2"}}}};
        QCOMPARE(handInName({}, &listing), "No. 2.sqlite");
    }

    void scoresInTheBackgroundAndGoesOnAfterAQuit()
    {
        OpenHistory history;
        recordShift(history.path, {}, Policy::constant(1.2), kToTheEnd, oneTrain());
        forgetWhatWasShown(history.path);
        Shift byAutopilot(oneTrain());
        Recorder recorder(history.path, {});
        playRecorded(byAutopilot, recorder, Policy::constant(1.5), kToTheEnd, Decider::Autopilot);
        recordShift(history.path, {}, Policy::constant(1.3), kToTheEnd, oneTrain());
        runSql(history.path, "UPDATE decisions SET kind = 'teleport' WHERE session = 3");
        {
            const Archivist quitting(history.workspace);
            QTRY_VERIFY_WITH_TIMEOUT(TaskRunner::anyBusy() || History(history.path).unlogged().empty(),
                                     kPatienceMs);
        }
        const Archivist archivist(history.workspace);
        QSignalSpy idle(&archivist, &Archivist::idle);
        QVERIFY(idle.wait(kPatienceMs));
        QVERIFY(History(history.path).unlogged().empty());
        QVERIFY(History(history.path).session(1).info.score);
        QVERIFY(!History(history.path).session(2).info.score);

        const qint64 id = recordShift(history.path, {}, Policy::constant(1.4), kToTheEnd, oneTrain());
        QVERIFY(history.show());
        emit history.workspace.historyChanged();
        QTRY_VERIFY_WITH_TIMEOUT(history.cell("shifts", 0, 9) != "–", kPatienceMs);
        QVERIFY(History(history.path).session(id).info.score);
    }

    void namesTheShiftsThatItPassesOver()
    {
        OpenHistory history;
        for (const char* trainee : {"Anna", "Bohdan", "Clara"})
            recordShift(history.path, {.trainee = trainee}, Policy::constant(1.5), kToTheEnd, oneTrain());
        runSql(history.path, "UPDATE sessions SET mode = 'contest' WHERE id = 1");
        runSql(history.path, "UPDATE decisions SET kind = 'teleport' WHERE session = 3");
        QVERIFY(history.show());
        QCOMPARE(history.rows("shifts"), 2);
        QVERIFY(history.child<Banner>("historyUnlisted")->text().contains("Shift 1 (Anna)"));

        QVERIFY(history.reloadsAfter([&] { history.click("scoreShifts"); }));
        QVERIFY(history.message().contains("Shift 3 (Clara)"));
        QVERIFY(History(history.path).session(2).info.score);

        history.screen.saveCopy(history.folder.filePath("copy"));
        QTRY_VERIFY_WITH_TIMEOUT(history.message().startsWith("Saved"), kPatienceMs);
        QVERIFY(history.message().contains("Shift 1 (Anna)") &&
                history.message().contains("Shift 3 (Clara)"));
    }

    void saysWhyAHistoryCannotBeOpened()
    {
        OpenHistory history;
        runSql(history.path, "PRAGMA user_version = 999");
        history.screen.show();
        const QList<QLabel*> labels = history.child<EmptyState>("historyEmpty")->findChildren<QLabel*>();
        QTRY_VERIFY(std::any_of(labels.begin(), labels.end(),
                                [](const QLabel* label) { return label->text().contains("newer Hirka"); }));
        QVERIFY(QFile::remove(history.path));
        QVERIFY(history.reloadsAfter([&] { history.click("readAgain"); }));
        QVERIFY(history.child<QPushButton>("openLessons")->isVisible());
    }
};

QTEST_MAIN(HistoryScreenTest)
#include "history_screen_test.moc"
