#include "model/debrief/report_tables.h"
#include "model/design/station_edit.h"
#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "tests/views/station/station_run.h"
#include "views/common/chosen_station.h"
#include "views/common/scenario_choice.h"
#include "views/common/segmented_choice.h"
#include "views/common/track_box.h"
#include "views/design/design_document.h"
#include "views/design/design_panel.h"
#include "views/desk/stage_button.h"
#include "views/import/import_window.h"
#include "views/lessons/scenario_editor.h"
#include "views/plan/standing_grid.h"
#include "views/shift/event_list.h"
#include "views/shift/shift_screen.h"
#include "views/shift/shift_session.h"
#include "views/window/screens.h"

#include <QApplication>
#include <QLabel>
#include <QMessageBox>
#include <QSettings>
#include <QSpinBox>
#include <QStandardPaths>

using namespace hirka;
using namespace hirka::test;

namespace {

Scenario euroStation()
{
    Scenario station =
        stationFrom({.name = "Euro", .tracks = evenTrackRows(12, 2, 800), .currency = "EUR"}, workingYard());
    station.rates.wagonHour = 1.5;
    station.work.performers[static_cast<int>(Performer::HumpLocomotive)] = 2;
    return station;
}

void checkEveryScreen(Run& run, const Scenario& station)
{
    QCOMPARE(run.workspace.station(), station);
    for (const char* screen : {"labButton", "deskButton", "studiesButton"}) {
        run.click(screen);
        QCOMPARE(run.shown<ScenarioChoice>().scenario(), station);
        QVERIFY2(!Run::words(run.window).contains("Low hump", Qt::CaseInsensitive), screen);
        QVERIFY(run.window.windowTitle().startsWith(QString::fromStdString(station.name)));
    }
    run.click("labButton");
    run.turnToTab("labTabs", "Hump design");
    const Scenario designed = run.shown<DesignPanel>().document().scenario();
    QCOMPARE(designed.equipment, station.equipment);
    QCOMPARE(designed.rates, station.rates);
    QCOMPARE(designed.work, station.work);
    run.click("planButton");
    const QTableWidget& park = *run.window.findChild<StandingGrid*>();
    QCOMPARE(park.rowCount(), 24);
    QCOMPARE(park.item(23, StandingGrid::Track)->text(), "38");
    run.click("stationButton");
    QCOMPARE(run.draft(), station);
}

/// The station's tracks are 11–18, 21–28 and 31–38, so a place in its table shows as a name that it lacks.
void checkTrackNames(const QString& words, const Yard& yard)
{
    static const QRegularExpression track("(?<![Aa]rrival |[Dd]eparture )\\b[Tt]rack\\W(\\d+)");
    QSet<QString> names;
    for (const QRegularExpressionMatch& match : track.globalMatch(words)) {
        QVERIFY2(yard.trackNamed(match.captured(1).toStdString()), qPrintable(match.captured()));
        names << match.captured(1);
    }
    QVERIFY(!names.isEmpty());
}

QString wordsOf(const std::vector<Table>& tables)
{
    QStringList cells;
    for (const Table& table : tables) {
        for (const QVariantList& row : table.rows) {
            for (const QVariant& cell : row)
                cells << cell.toString();
        }
    }
    return cells.join(" | ");
}

} // namespace

class StationTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        prepareWidgets();
        QStandardPaths::setTestModeEnabled(qEnvironmentVariableIsEmpty("XDG_DATA_HOME"));
    }

    void init()
    {
        QSettings().clear();
        QDir(stationsFolder()).removeRecursively();
    }

    void aHumpMasterBuildsAStationPlaysADayAndFindsItEverywhere()
    {
        Scenario station;
        {
            Run run;
            run.makeStation();
            QVERIFY2(run.shown<Banner>("verdict").text().startsWith("The hump keeps the norms. Every cut"),
                     qPrintable(run.shown<Banner>("verdict").text()));
            QVERIFY(run.shown<QLabel>("assumedList").text().contains("The profile is a usual one"));
            run.turnTo("Cost rates");
            run.type("rates.wagon_hour", "1,25");
            run.type("rates.locomotive_hour", "48");
            QCOMPARE(run.workspace.station(), workingYard());
            run.click("saveStation");
            QCOMPARE(run.actions, 11);

            station = run.workspace.station();
            const Yard& yard = station.equipment.yard;
            QCOMPARE(yard.bundles, (std::vector{8, 8, 8}));
            QCOMPARE(yard.trackName(24), "38");
            QCOMPARE(yard.usableLengthM(1), 800);
            QCOMPARE(yard.usableLengthM(24), 1050);
            QVERIFY(!yard.hasLowHump());
            QCOMPARE(station.formation.destinations.size(), 12U);
            QCOMPARE(station.work.performers[static_cast<int>(Performer::HumpLocomotive)], 2);
            QCOMPARE(station.rates.wagonHour, 1.25);
            QCOMPARE(station.rates.locomotiveHour, 48);

            run.importDay();
            checkTrackNames(Run::words(run.shown<ImportWindow>()), yard);
            run.turnToTab("importTabs", "New destinations: 2");
            auto& table = run.shown<QTableWidget>("newDestinations");
            run.pick(*qobject_cast<QComboBox*>(
                         table.cellWidget(table.findItems("Чоп", Qt::MatchExactly).at(0)->row(), 2)),
                     "Львів");
            run.click("keepDestinations");
            QVERIFY(!run.shown<QTabWidget>("importTabs").isTabVisible(3));
            station = run.workspace.station();
            QVERIFY(std::ranges::count(station.formation.destinations[1].takes, "Чоп") == 1);
            run.click("trainOnTraffic");
            QTRY_VERIFY_WITH_TIMEOUT(run.shown<ShiftScreen>().session(), kPatienceMs);
            ShiftSession& session = *run.shown<ShiftScreen>().session();
            QCOMPARE(session.shift().scenario().equipment, station.equipment);
            QCOMPARE(session.shift().scenario().rates, station.rates);
            session.setPolicy(Policy::table({}));
            session.rushToEnd();
            QTRY_VERIFY_WITH_TIMEOUT(session.shift().finished(), kPatienceMs);
            const ShiftSummary summary = session.shift().summary();
            QCOMPARE(summary.trains, kSheetTrains);
            QCOMPARE(summary.wagonsDeparted + summary.wagonsInYard - summary.wagonsAtStart,
                     kSheetTrains * kSheetTrainWagons);
            Run::settle();
            QStringList events;
            for (const QListWidgetItem* event :
                 run.window.findChild<EventList*>()->findItems({}, Qt::MatchContains))
                events << event->text();
            checkTrackNames(events.join(" | "), yard);
            const QString history = run.workspace.historyPath();
            checkTrackNames(wordsOf(shiftTables(openShown(history, History(history).sessions().at(0).id))),
                            yard);
            checkEveryScreen(run, station);
            QCOMPARE(QDir(stationsFolder()).entryList({"*.toml"}), QStringList{"Stepova-b-Co.toml"});
        }
        Run again;
        again.click("startSample");
        QTRY_VERIFY_WITH_TIMEOUT(again.shown<ShiftScreen>().session(), kPatienceMs);
        QCOMPARE(again.shown<ShiftScreen>().session()->shift().scenario().equipment, station.equipment);
        checkEveryScreen(again, station);
    }

    void aPastedTableIsShownAndCanBeDroppedForThreeNumbers()
    {
        Run run;
        run.click("stationButton");
        run.click("newStation");
        run.type("newName", "Plain");
        QGuiApplication::clipboard()->setText(trackSheet());
        run.click("pasteTracks");
        QCOMPARE(run.shown<QTableWidget>("pastedTracks").item(23, 3)->text(), "Сарни");
        QVERIFY(!run.window.findChild<QWidget*>("newLength")->isVisible());
        run.click("dropTracks");
        run.type("newTracks", "12");
        run.click("makeStation");
        QCOMPARE(run.draft().equipment.yard.bundles, (std::vector{4, 4, 4}));
    }

    void aTrackIsTypedByItsName()
    {
        TrackBox box({"11", "2", "2а"});
        for (const auto& [typed, track] : {std::pair("2", 2), {"3", 2}, {"11", 1}}) {
            box.selectAll();
            QTest::keyClicks(&box, typed);
            QTest::keyClick(&box, Qt::Key_Return);
            QCOMPARE(box.value(), track);
        }
        box.stepBy(2);
        QCOMPARE(box.text(), "2а");
    }

    void aScenarioTellsHowItsTrafficFileWasRead()
    {
        Run run;
        saveAtomically(run.folder.filePath("day.csv"), daySheet());
        saveAtomically(run.folder.filePath("day.toml"),
                       "start_clock = 2026-03-14T00:00:00\n[traffic]\nfile = \"day.csv\"\n");
        run.window.openFile(run.folder.filePath("day.toml"));
        const QMessageBox* notes = nullptr;
        QTRY_VERIFY_WITH_TIMEOUT(std::ranges::any_of(QApplication::topLevelWidgets(),
                                                     [&](const QWidget* each) {
                                                         notes = qobject_cast<const QMessageBox*>(each);
                                                         return notes != nullptr && notes->isVisible();
                                                     }),
                                 kPatienceMs);
        QVERIFY2(notes->text().contains("come from day.csv"), qPrintable(notes->text()));
        QVERIFY(notes->detailedText().contains("Each row is a wagon"));
        QVERIFY(notes->detailedText().contains("Чоп is not in the formation plan"));
    }

    void aHalfMadeStationIsKeptAsADraftWithItsFaults()
    {
        Scenario draft;
        {
            Run run;
            run.makeStation();
            run.turnTo("Formation plan");
            run.typeCell("destinationTable", 0, 3, "4050-4150");
            QVERIFY2(run.banner().contains("overlap"), qPrintable(run.banner()));
            run.click("saveStation");
            QCOMPARE(run.workspace.station(), workingYard());
            draft = run.draft();
        }
        Run again;
        again.click("stationButton");
        QCOMPARE(again.draft(), draft);
        again.turnTo("Formation plan");
        again.typeCell("destinationTable", 0, 3, "4050 - 4099, 1234");
        again.typeCell("destinationTable", 0, 4, "18:15 6.40");
        again.click("saveStation");
        const Destination& first = again.workspace.station().formation.destinations.at(0);
        QCOMPARE(first.takes, (std::vector<std::string>{"4050-4099", "1234"}));
        QCOMPARE(first.departuresMin, (std::vector<double>{400, 1095}));
    }

    void eachPageEditsTheStationAndBadInputChangesNothing()
    {
        Run run;
        run.makeStation();
        const Yard& yard = run.draft().equipment.yard;
        run.turnTo("Tracks");
        run.typeCell("trackTable", 0, 1, "1300,5");
        QCOMPARE(yard.usableLengthM(1), 1300.5);
        run.typeCell("trackTable", 6, 2, "2");
        QCOMPARE(yard.bundles, (std::vector{6, 10, 8}));
        const Scenario before = run.draft();
        for (const auto& [column, text] : {std::pair(0, "12"), {1, "8OO"}, {1, "50"}, {2, "0"}}) {
            run.typeCell("trackTable", 0, column, text);
            QVERIFY2(!run.banner().isEmpty(), text);
            QCOMPARE(run.draft(), before);
        }
        run.click("addTrack");
        QCOMPARE(yard.trackName(2), "19");
        run.click("undoStation");
        QCOMPARE(run.draft(), before);

        run.turnTo("Switches");
        run.typeCell("switchTable", 0, 2, "13");
        QVERIFY(run.banner().contains("Choose one of: 16, 28."));
        run.typeCell("switchTable", 0, 2, "16");
        QCOMPARE(SwitchTree(yard).dividingPosition(6, 7), 0);

        run.turnTo("Profile");
        run.typeCell("gradeTable", 0, 2, "44");
        QCOMPARE(gradesOf(*yard.routes.main)[0].gradientPermille, 44);
        QVERIFY(!isAssumed(run.draft(), StationPart::Profile));
        run.click(*run.shown<SegmentedChoice>("crests").button(1));
        QVERIFY(yard.hasLowHump() && yard.routes.low->heightM() < yard.routes.main->heightM());

        run.turnTo("Braking positions");
        run.click(*run.shown<SegmentedChoice>("brakingPositions").button(1));
        run.pick(shownIn<QComboBox>(run.shown<QWidget>("position1")), "ВЗП-5");
        run.pick(shownIn<QComboBox>(run.shown<QWidget>("position2")), "Skates");
        run.type("energyHeight", "1.55");
        const std::vector<BrakingChoice> braking = brakingOf(run.draft());
        QCOMPARE(braking.size(), 2U);
        QCOMPARE(braking[0].type, (RetarderType{"ВЗП-5", 1.55, 8.5, 0.214}));
        QVERIFY(braking[1].type.skates);
        QCOMPARE(gradesOf(*yard.routes.main)[0].gradientPermille, 44);
        QVERIFY(run.draft().faults().empty());
    }

    void anotherCurrencyShowsInTheLabStudiesImportAndEditor()
    {
        ChosenStation::instance().save(euroStation(), {});
        Run run;
        const auto check = [](const QWidget& part) {
            const QString words = Run::words(part);
            QVERIFY2(words.contains("EUR") && !words.contains("₴"), qPrintable(words));
            for (const QString& line : words.split('\n')) {
                // The published cost of an incident is in hryvnias at any station.
                QVERIFY2(!line.contains("UAH") || line.startsWith("Risk per cut"), qPrintable(line));
            }
        };
        run.click("labButton");
        QTRY_VERIFY_WITH_TIMEOUT(Run::words(run.window).contains("EUR"), kPatienceMs);
        check(run.window);
        run.click("studiesButton");
        run.turnToTab("studyTabs", "Compare");
        run.type("compareDays", "2");
        run.click("runStudy");
        check(run.window);

        saveAtomically(run.folder.filePath("speeds.csv"),
                       "train,arrival,wagons,speed\n2104,8:00,12,1.2\n3510,8:10,12,1.0\n");
        run.window.openFile(run.folder.filePath("speeds.csv"));
        Run::settle();
        run.turnToTab("importTabs", "Recorded speeds");
        run.click("scoreSpeeds");
        check(run.shown<ImportWindow>());
        run.shown<ImportWindow>().hide();

        emit run.workspace.scenarioEditorOrdered(run.workspace.station());
        run.turnTo("Rule and costs", "scenarioPages");
        check(run.shown<ScenarioEditor>());
        QVERIFY(!Run::words(run.shown<ScenarioEditor>()).contains("Low hump"));
    }

    void aScenarioIsSavedBasedOnTheStation()
    {
        ChosenStation::instance().save(euroStation(), {});
        Run run;
        emit run.workspace.scenarioEditorOrdered(run.workspace.station());
        run.type("hours", "3");
        run.shown<ScenarioEditor>().saveFile(run.folder.filePath("short.toml"));
        Run::settle();
        Scenario dearer = euroStation();
        dearer.rates.wagonHour = 9;
        ChosenStation::instance().save(dearer, ChosenStation::instance().source());
        const Scenario saved = readScenario(run.folder.filePath("short.toml"));
        QCOMPARE(saved.hours, 3);
        QCOMPARE(saved.rates.wagonHour, 9);
    }

    void aDesignedHumpComesBackToTheStationAndNothingElseChanges()
    {
        ChosenStation::instance().save(euroStation(), {});
        Run run;
        run.click("labButton");
        run.turnToTab("labTabs", "Hump design");
        DesignDocument& design = run.shown<DesignPanel>().document();
        design.editRoute([](const Route& route) {
            return withGradesFromCrest(route, {{40, 41}, {90, 12}, {0, 1}});
        });
        run.click("useAtStation");
        run.click("saveStation");
        Scenario expected = euroStation();
        expected.equipment.yard.routes = design.routePair();
        setAssumed(expected, StationPart::Profile, false);
        setAssumed(expected, StationPart::Throat, false);
        QCOMPARE(run.workspace.station(), expected);
        QCOMPARE(gradesOf(*expected.equipment.yard.routes.main).size(), 3U);
    }

    void aHandWrittenFileIsNeverSavedOverAndALostOneIsTold()
    {
        const QTemporaryDir folder;
        const QByteArray text = "based_on = \"small-yard\" # ours\n";
        saveAtomically(folder.filePath("ours.toml"), text);
        {
            Run run;
            run.click("stationButton");
            run.shown<StationScreen>().choose(folder.filePath("ours.toml"));
            Run::settle();
            run.typeCell("trackTable", 0, 1, "777");
            run.click("saveStation");
            QCOMPARE(run.workspace.station().equipment.yard.usableLengthM(1), 777);
            QCOMPARE(readFile(folder.filePath("ours.toml")).bytes, text);
        }
        QFile::remove(ChosenStation::instance().source());
        Run again;
        QCOMPARE(again.workspace.station(), workingYard());
        QVERIFY(again.shown<Banner>("startError").text().contains("ours.toml"));
    }

    void aSmallYardIsOfferedNothingThatItLacks()
    {
        ChosenStation::instance().choose(builtInScenario("small-yard"), "small-yard");
        Run run;
        run.click("deskButton");
        QVERIFY(run.shown<SegmentedChoice>("positions").button(2)->isHidden());
        run.click("labButton");
        QCOMPARE(run.shown<QTabWidget>("labTabs").tabText(0), "One breakup");
    }

    void aLessonKeepsItsYardAndLeavesTheTitleWithItsScreen()
    {
        Run run;
        run.click("stationButton");
        run.pick(run.shown<QComboBox>("stationList"), "Small yard");
        const Scenario lesson = readScenario(":/lessons/01-first-breakup.toml");
        run.window.openShiftScreen()->order(lesson);
        QTRY_VERIFY_WITH_TIMEOUT(run.shown<ShiftScreen>().session(), kPatienceMs);
        QCOMPARE(run.shown<ShiftScreen>().session()->shift().scenario().equipment, lesson.equipment);
        QVERIFY(run.window.windowTitle().contains(QString::fromStdString(lesson.name)));
        run.click("deskButton");
        QCOMPARE(run.window.windowTitle(), "Small yard — Hirka");

        emit run.workspace.deskOrdered(readScenario(":/lessons/07-manual-braking.toml"),
                                       TrainingMode::Practice);
        Run::settle();
        run.click("start");
        QStringList keys;
        for (const StageButton* button : run.window.findChildren<StageButton*>()) {
            if (button->isVisible())
                keys << button->shownKey();
        }
        QVERIFY2(keys.join(' ').contains("Space 1 2 3 4"), qPrintable(keys.join(' ')));
    }
};

QTEST_MAIN(StationTest)
#include "station_screen_test.moc"
