#include "model/files/built_in.h"
#include "model/history/replay.h"
#include "tests/views/shift/workplace.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/segmented_choice.h"
#include "views/shift/consist_strip.h"
#include "views/shift/release_dialog.h"
#include "views/yard/plan_view.h"

#include <QLabel>
#include <QPrintDialog>
#include <QPrinter>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QTableWidget>

using namespace hirka;
using test::Workplace;

namespace {

QString textOfPdf(const QString& path)
{
    QProcess reader;
    reader.start("pdftotext", {"-layout", path, "-"});
    return reader.waitForFinished() ? QString::fromUtf8(reader.readAllStandardOutput()) : QString();
}

} // namespace

class WorkingHumpTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("HirkaTests");
        QLocale::setDefault(QLocale::c());
        QSettings().clear();
        QSettings().setValue("shift/adviceAtOnce", false);
    }

    void aStretchIsSlowedWithTheMouseAndStored()
    {
        const Workplace desk;
        desk.click("startSample");
        QVERIFY(!desk.shown("slower"));
        auto* strip = desk.shown<ConsistStrip>("consist");
        QTest::mouseClick(strip, Qt::LeftButton, {}, strip->column(3).center().toPoint());
        QTest::mouseClick(strip, Qt::LeftButton, Qt::ShiftModifier, strip->column(5).center().toPoint());
        desk.click("slower");
        QCOMPARE(QApplication::focusWidget(), strip);
        Workplace::press(Qt::Key_Down);
        // The slider goes on setting the rest.
        desk.shown("releaseDialog")->setFocus();
        Workplace::press(Qt::Key_Right);
        Workplace::press(Qt::Key_Return);

        std::vector<double> expected(35, 1.25);
        std::fill_n(expected.begin() + 3, 3, 1.1);
        QCOMPARE(desk.stored().decisions.at(0).decision.release.programmeMps, expected);
        QCOMPARE(desk.shift().breakup()->result.cuts[4].orderedMps, 1.1);
    }

    void aViolationIsToldBeforeItIsMadeAndCountedAfter()
    {
        const Workplace desk;
        desk.click("startSample");
        QVERIFY(desk.shown<QLabel>("releaseVerdict")->text().startsWith("Safe."));
        QTest::mouseClick(desk.shown<SegmentedChoice>("presets")->button(2), Qt::LeftButton);
        QVERIFY(desk.shown<QLabel>("releaseVerdict")->text().startsWith("21 violation"));
        Workplace::press(Qt::Key_Return);
        ShiftSession& session = *desk.screen.session();
        session.setTimeFactor(1);
        session.elapse(desk.shift().breakup()->result.cuts[1].releaseS + 1);
        session.setPaused(true);
        QCOMPARE(desk.shown<QLabel>("safety")->text(), "1");
        desk.click("nextDecision");
        QCOMPARE(desk.shown<QLabel>("safety")->text(), "21");
        desk.screen.session()->setPolicy(Policy::table({}));
        desk.screen.session()->rushToEnd();
        QTRY_VERIFY_WITH_TIMEOUT(desk.shown("summaryDialog"), 60000);
        QCOMPARE(desk.shown<StatTile>("violations")->value(), "21");
    }

    void theAdvisedProgrammeIsOneKeyAndTheSliderLeavesIt()
    {
        const Workplace desk;
        desk.click("startSample");
        auto* dialog = desk.shown<ReleaseDialog>("releaseDialog");
        const Observation known = desk.shift().observe();
        const SortingList list = sortingListOf(known, desk.shift().request().value_or(Request()));
        Workplace::press(Qt::Key_P, Qt::AltModifier);
        QVERIFY(dialog->release() == list.advisedProgramme(Hump::Low).release);
        QVERIFY(desk.shown<QLabel>("releaseVerdict")->text().startsWith("Safe."));
        Workplace::press(Qt::Key_M, Qt::AltModifier);
        QVERIFY(dialog->release() == list.advisedProgramme(Hump::Main).release);
        Workplace::press(Qt::Key_Left);
        QVERIFY(dialog->release().programmeMps.empty());
    }

    void theListSaysWhyAndIsSavedAndPrintedAsText()
    {
        Workplace desk;
        Scenario scenario = builtInScenario("sample");
        scenario.traffic.arrivals[0].train.name = "<b>21&04";
        scenario.traffic.arrivals[0].train.wagons[0].withCare = true;
        scenario.equipment.yard.ownTracks[3].name = "<i>3a";
        desk.screen.order(scenario);
        QCOMPARE(desk.shown<ReleaseDialog>("releaseDialog")->release().speedMps, 1.1);
        Workplace::press(Qt::Key_G, Qt::AltModifier);
        auto* table = desk.shown<QTableWidget>("sortingList");
        QCOMPARE(table->rowCount(), 35);
        QVERIFY(table->item(0, 5)->text().startsWith("Hump with care."));
        QVERIFY(!table->findItems("Risky from", Qt::MatchContains).isEmpty());
        table->selectRow(7);
        desk.click("faster");
        QCOMPARE(table->item(7, 4)->text(), "1.15");

        const QString saved = desk.folder.filePath("list.pdf");
        const QString printed = desk.folder.filePath("printed.pdf");
        QTimer::singleShot(0, [saved] {
            auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
            dialog->findChild<QLineEdit*>()->setText(saved);
            static_cast<QDialog*>(dialog)->accept();
        });
        desk.click("saveList");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(saved), 30000);
        QTimer answer;
        connect(&answer, &QTimer::timeout, [printed] {
            if (auto* dialog = qobject_cast<QPrintDialog*>(QApplication::activeModalWidget())) {
                dialog->printer()->setOutputFileName(printed);
                dialog->QDialog::done(QDialog::Accepted);
            }
        });
        answer.start(10);
        desk.click("printList");
        for (const QString& path : {saved, printed}) {
            const QString text = textOfPdf(path);
            for (const char* words : {"Sorting list of train <b>21&04", "<i>3a", "Hump with care.", "1.15"})
                QVERIFY2(text.contains(words), qPrintable(path + '\n' + text));
        }
    }

    void anExamShowsTheListButNoVerdictOrProgramme()
    {
        Workplace desk;
        emit desk.workspace.shiftOrdered({.scenario = builtInScenario("sample"), .mode = TrainingMode::Exam});
        QTest::mouseClick(desk.shown<SegmentedChoice>("presets")->button(2), Qt::LeftButton);
        QVERIFY(desk.shown<QTableWidget>("sortingList")->findItems("Violation", Qt::MatchContains).isEmpty());
        QVERIFY(!desk.shown("advisedProgramme"));
        QVERIFY(!desk.shown<QLabel>("releaseVerdict")->text().contains("violation"));
    }

    void theSignalStopsTheTrainAndTheShiftResumesAsPlayed()
    {
        Workplace desk;
        desk.click("startSample");
        Workplace::press(Qt::Key_Return);
        ShiftSession& session = *desk.screen.session();
        session.setTimeFactor(1);
        const auto watch = [&](double seconds) {
            session.setPaused(false);
            session.elapse(seconds);
            session.setPaused(true);
        };
        const auto scene = [&] { return desk.shown<PlanView>("planView")->scene(); };
        watch(260);
        QCOMPARE(scene().signal, Aspect::YellowGreen);
        QVERIFY(!scene().uncouplers.empty());
        Workplace::press(Qt::Key_0, Qt::AltModifier);
        watch(90);
        QCOMPARE(scene().signal, Aspect::Red);
        QCOMPARE(scene().locomotive.value_or(SceneLocomotive{.speedMps = 1}).speedMps, 0.0);
        QCOMPARE(desk.shown<SegmentedChoice>("signal")->currentIndex(), 0);
        QTest::mouseClick(desk.shown<SegmentedChoice>("signal")->button(1), Qt::LeftButton);
        watch(5);
        QCOMPARE(scene().signal, Aspect::Yellow);

        const double endS = desk.shift().activity().endS;
        const StoredSession stored = desk.stored();
        QCOMPARE(stored.decisions.size(), 3U);
        QVERIFY(stored.decisions[1].decision.signal.stops());
        QVERIFY(replay(stored).exact());
        Shift again(stored.scenario());
        QCOMPARE(takeAgain(again, stored.choices()), 3);
        QCOMPARE(again.activity().endS, endS);
        desk.click("nextDecision");
        QVERIFY(!desk.shown("signal")->isEnabled());
    }

    void thePublishedYardHasNoSignalAndOneCrestNoLowHump()
    {
        Workplace desk;
        Scenario scenario = builtInScenario("published-yard");
        scenario.equipment.yard.routes.low = nullptr;
        desk.screen.order(scenario);
        QVERIFY(!desk.shown("signal") && !desk.shown("safety") && !desk.shown("humpChoice"));
        QCOMPARE(desk.shown<ReleaseDialog>("releaseDialog")->release().hump, Hump::Main);
    }

    void aLessonPreselectsNothingAndEndsWithItsScoreAndItsAlternative()
    {
        Workplace desk;
        Scenario scenario = builtInScenario("working-yard");
        scenario.hours = 0;
        scenario.traffic = {.arrivals = {{}}, .trainsPerHour = 0};
        scenario.lesson = {.goals = {{.figure = "score", .atLeast = 0}}, .alternative = "idle"};
        desk.screen.start({.scenario = scenario});
        Workplace::press(Qt::Key_F6);
        QTRY_VERIFY(desk.shown("releaseDialog"));
        QVERIFY(!desk.shown("rule"));
        Workplace::press(Qt::Key_Return);
        QCOMPARE(desk.shown<QPushButton>("release")->text(), "Choose a speed");
        Workplace::press(Qt::Key_Right);
        Workplace::press(Qt::Key_Return);
        QCOMPARE(desk.shown<QPushButton>("release")->text(), "Choose a hump");
        QVERIFY(desk.shift().decisions().empty());
        Workplace::press(Qt::Key_L, Qt::AltModifier);
        QTRY_VERIFY(desk.shown<QPushButton>("release")->isEnabled());
        Workplace::press(Qt::Key_Return);
        QCOMPARE(desk.shift().decisions().at(0).decision.release.hump, Hump::Low);

        QVERIFY(desk.shown<QLabel>("goal")->text().startsWith("○"));
        Workplace::press(Qt::Key_F8, Qt::ShiftModifier);
        QTRY_VERIFY_WITH_TIMEOUT(desk.shown("verdict"), 60000);
        QTRY_VERIFY_WITH_TIMEOUT(desk.shown<Banner>("verdict")->text().contains("“Doing nothing”"), 60000);
        QVERIFY(desk.shown<QLabel>("goal")->text().startsWith("✓ Score: "));
    }
};

QTEST_MAIN(WorkingHumpTest)
#include "working_hump_test.moc"
