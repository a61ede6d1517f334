#include "model/files/scenario_file.h"
#include "tests/screenshots/tour.h"
#include "views/common/segmented_choice.h"
#include "views/desk/desk_page.h"

#include <QAbstractButton>

namespace hirka::test {
namespace {

DeskPage& startDeskPaused(Tour& tour, QWidget& screen)
{
    tour.click(screen, "start");
    shownIn<QAbstractButton>(screen, "pause").click();
    return shownIn<DeskPage>(screen);
}

/// A leap over minutes of the run, which the desk itself takes a frame at a time.
void leapDesk(Tour& tour, DeskPage& page, double timeS)
{
    page.advanceTo(timeS);
    tour.camera.forgetPauses();
}

void tourDeskLessons(Tour& tour, QWidget& screen)
{
    emit tour.workspace.deskOrdered(readScenario(":/lessons/07-manual-braking.toml"), TrainingMode::Exam);
    tour.camera.forTour(tour.window, "desk-briefing");
    tour.workspace.setHistoryPath(tour.folder.path());
    startDeskPaused(tour, screen).advanceTo(1e9);
    tour.camera.forTour(tour.window, "desk-not-kept");
    tour.workspace.setHistoryPath(tour.folder.filePath("other.sqlite"));
    tour.click(screen, "keepAgain");

    Scenario noHump = readScenario(":/lessons/06-no-hump.toml");
    noHump.disturbances.push_back({.kind = Disturbance::Kind::RetarderWorn, .retarder = {1, 9}});
    noHump.lesson = Lesson{.manualPositions = {true, true, true}};
    emit tour.workspace.deskOrdered(noHump, TrainingMode::Demonstration);
    DeskPage& page = startDeskPaused(tour, screen);
    leapDesk(tour, page, page.desk()->timeS() + 40);
    tour.camera.forTour(tour.window, "desk-three");
    const Interruption placing = page.desk()->result().interruptions.at(0);
    leapDesk(tour, page, placing.startS + 0.4 * totalSeconds(placing.operations));
    tour.camera.forTour(tour.window, "desk-no-hump");
}

} // namespace

void tourDesk(Tour& tour)
{
    QWidget& screen = tour.open(Screen::Desk);
    tour.camera.everyTab(tour.window, screen, "desk");
    shownIn<SegmentedChoice>(screen, "mode").button(static_cast<int>(TrainingMode::Demonstration))->click();
    DeskPage& page = startDeskPaused(tour, screen);
    constexpr int kShownCut = 5;
    leapDesk(tour, page, page.desk()->pass(1, kShownCut).entryS + 0.3);
    tour.camera.forManual(tour.window, "desk");
    leapDesk(tour, page, 1e9);
    tour.camera.forTour(tour.window, "desk-result");
    if (tour.camera.all())
        tourDeskLessons(tour, screen);
}

} // namespace hirka::test
