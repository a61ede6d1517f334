#include "model/files/built_in.h"
#include "model/files/file_io.h"
#include "model/files/scenario_file.h"
#include "tests/screenshots/tour.h"
#include "tests/support/own_yards.h"
#include "views/common/number_slider.h"
#include "views/common/scenario_choice.h"
#include "views/common/segmented_choice.h"
#include "views/design/design_document.h"
#include "views/design/design_panel.h"
#include "views/lab/fuel_page.h"
#include "views/lab/train_picker.h"
#include "views/yard/time_scrubber.h"

#include <QAbstractButton>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QTabWidget>
#include <QTableWidget>

namespace hirka::test {
namespace {

enum LabTab : std::uint8_t { TwoHumpsTab, ProgrammeTab, ChapterFourTab, FuelTab, PlacingTab, DesignTab };

void tourDesignEditor(Tour& tour, DesignPanel& panel)
{
    tour.everyChoice(shownIn<SegmentedChoice>(panel, "tableChoice"), 4, "design-table");
    shownIn<SegmentedChoice>(panel, "tableChoice").button(1)->click();
    std::vector<RouteRow> rows = panel.document().rows();
    rows[2].marker = "ES9";
    panel.document().setRows(rows);
    tour.camera.forTour(tour.window, "design-unsound");
    tour.click(panel, "undo");

    tour.click(panel, "conditions");
    auto& conditions = shownIn<QDialog>(panel);
    tour.camera.forTour(conditions, "design-conditions");
    shownIn<QDoubleSpinBox>(conditions, "first_gradient").setValue(30);
    tour.camera.forTour(tour.window, "design-broken");
    shownIn<SegmentedChoice>(panel, "designPage").button(1)->click();
    tour.camera.forTour(tour.window, "design-refused");
    tour.click(conditions, "restoreDefaults");
    conditions.close();
}

void tourDesignSteps(Tour& tour, DesignPanel& panel)
{
    auto& steps = shownIn<QListWidget>(panel, "designSteps");
    for (int step = 0; step < steps.count(); ++step) {
        steps.setCurrentRow(step);
        tour.camera.forTour(tour.window, QString("design-step-%1").arg(step + 1));
    }
    auto& pages = shownIn<SegmentedChoice>(panel, "designPage");
    pages.button(2)->click();
    tour.camera.forTour(tour.window, "design-crests");
    pages.button(0)->click();
}

/// What the lab says of trials and of bad input.
void tourLabMessages(Tour& tour, QWidget& screen, QTabWidget& tabs)
{
    const QString badFile = tour.folder.filePath("bad.txt");
    saveAtomically(badFile, "1 3 700\nten wagons\n");
    tabs.setCurrentIndex(PlacingTab);
    shownIn<QLineEdit>(screen, "gaps").setText("60 20");
    tour.camera.forTour(tour.window, "lab-placing-error");
    tabs.setCurrentIndex(FuelTab);
    shownIn<FuelPage>(screen).open(badFile);
    tour.camera.forTour(tour.window, "lab-fuel-error");
    tour.click(screen, "useCoefficient");
    tabs.setCurrentIndex(DesignTab);
    tour.click(screen, "tryInLab");
    shownIn<NumberSlider>(screen, "releaseSpeed").slider()->triggerAction(QSlider::SliderToMaximum);
    shownIn<TrainPicker>(screen).open(badFile);
    tour.camera.forTour(tour.window, "lab-trials");
}

void tourPastTrains(Tour& tour)
{
    tour.click(tour.open(Screen::Lab), "historyTrain");
    tour.visit<QDialog>("lab-no-past-trains");
    Scenario scenario = defaultScenario();
    scenario.hours = 3;
    emit tour.workspace.shiftOrdered({.scenario = scenario});
    tour.finishShift();
    tour.click(tour.open(Screen::Lab), "historyTrain");
    tour.visit<QDialog>("lab-past-trains");
}

void tourOneCrest(Tour& tour)
{
    QWidget& screen = tour.open(Screen::Lab);
    writeScenario(tour.folder.filePath("ladder.toml"), ladderYard(2));
    shownIn<ScenarioChoice>(screen).open(tour.folder.filePath("ladder.toml"));
    tour.camera.forTour(tour.window, "lab-one-crest");
}

} // namespace

void tourLab(Tour& tour)
{
    QWidget& screen = tour.open(Screen::Lab);
    tour.camera.settle();
    shownIn<TimeScrubber>(screen).setTimeS(300);
    tour.camera.forManual(tour.window, "lab");
    QTabWidget& tabs = shownIn<QTabWidget>(screen, "labTabs");
    tabs.setCurrentIndex(ProgrammeTab);
    tour.camera.forManual(tour.window, "lab-programme");
    shownIn<QTabWidget>(screen, "programmeTabs").setCurrentIndex(1);
    tour.camera.forTour(tour.window, "lab-sweep");
    tour.camera.forManual(shownIn<QWidget>(screen, "speedSafety"), "lab-speed-safety");
    tabs.setCurrentIndex(DesignTab);
    tour.camera.forManual(tour.window, "design");
    if (!tour.camera.all())
        return;
    tourDesignEditor(tour, shownIn<DesignPanel>(screen));
    tourDesignSteps(tour, shownIn<DesignPanel>(screen));
    tabs.setCurrentIndex(ChapterFourTab);
    tour.camera.forTour(tour.window, "lab-study-empty");
    shownIn<QSpinBox>(screen, "studyTrains").setValue(4);
    tour.click(screen, "runStudy");
    for (const LabTab tab : {TwoHumpsTab, ChapterFourTab, FuelTab, PlacingTab}) {
        tabs.setCurrentIndex(tab);
        tour.camera.everyTab(tour.window, *tabs.currentWidget(), QString("lab-%1").arg(tab + 1));
    }
    tabs.setCurrentIndex(TwoHumpsTab);
    auto& results = shownIn<QTabWidget>(screen, "resultTabs");
    results.setCurrentIndex(5);
    shownIn<SegmentedChoice>(screen, "runSource").button(1)->click();
    tour.camera.forTour(tour.window, "lab-published-runs");
    results.setCurrentIndex(0);
    shownIn<QTableWidget>(results).scrollToBottom();
    tour.camera.forTour(tour.window, "lab-differences-end");
    tourLabMessages(tour, screen, tabs);
    tourPastTrains(tour);
    tourOneCrest(tour);
}

} // namespace hirka::test
