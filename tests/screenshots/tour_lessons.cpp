#include "model/files/scenario_file.h"
#include "model/history/history.h"
#include "tests/screenshots/tour.h"
#include "views/lessons/lessons_window.h"
#include "views/lessons/scenario_editor.h"

#include <QListWidget>

namespace hirka::test {

void tourLessons(Tour& tour)
{
    History(tour.workspace.historyPath(), History::Access::Write)
        .addDeskRun({.name = "Manual braking", .score = 82, .lessonPassed = true});
    tour.camera.forgetPauses();
    emit tour.workspace.lessonsOrdered();
    auto& lessons = shownIn<LessonsWindow>(tour.window);
    tour.camera.forTour(lessons, "lessons");
    shownIn<QListWidget>(lessons, "lessonList").setCurrentRow(8);
    lessons.openLesson(tour.folder.filePath("missing.toml"));
    tour.visit<LessonsWindow>("lessons-error");

    Scenario scenario = readScenario(":/lessons/08-failed-retarder.toml");
    scenario.disturbances.front().retarder.track = 31;
    scenario.disturbances.insert(scenario.disturbances.begin(), {.kind = Disturbance::Kind::RetarderWorn});
    scenario.equipment.yard.ownTracks[1].name = "21";
    emit tour.workspace.scenarioEditorOrdered(scenario);
    auto& editor = shownIn<ScenarioEditor>(tour.window);
    auto& pages = shownIn<QListWidget>(editor, "scenarioPages");
    for (int page = 0; page < pages.count(); ++page) {
        pages.setCurrentRow(page);
        tour.camera.forTour(editor, QString("editor-%1").arg(page + 1));
    }
    editor.hide();
}

} // namespace hirka::test
