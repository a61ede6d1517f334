#include "model/lessons/goals.h"
#include "model/lessons/variant.h"
#include "tests/model/history/sample_shifts.h"
#include "tests/screenshots/tour.h"
#include "views/common/segmented_choice.h"
#include "views/debrief/debrief_window.h"
#include "views/history/history_screen.h"

#include <QAbstractButton>
#include <QDir>
#include <QListWidget>
#include <QMessageBox>

namespace hirka::test {
namespace {

/// Three trainees try one lesson three times, each time faster.
void recordTourClass(const QString& path)
{
    const Scenario lesson = readScenario(":/lessons/03-rush.toml");
    for (int attempt = 0; attempt < 3; ++attempt) {
        for (int trainee = 1; trainee <= 3; ++trainee)
            recordShift(path, {.trainee = QString("No. %1").arg(trainee)},
                        Policy::constant(0.8 + 0.1 * trainee + 0.35 * attempt), kToTheEnd, lesson);
    }
}

/// They go on through the course, each on a variant of their own, and one stops an exam at the desk.
void recordTourCourse(const QString& path)
{
    const QStringList files = QDir(":/lessons").entryList({"*.toml"});
    for (int number = 0; number < files.size(); ++number) {
        for (int trainee = 1 + number / 5; trainee <= 3; ++trainee) {
            const Scenario lesson = variantOf(readScenario(":/lessons/" + files[number]), trainee);
            const QString name = QString("No. %1").arg(trainee);
            const TrainingMode mode = lesson.lesson.value_or(Lesson()).mode == TrainingMode::Exam
                                          ? TrainingMode::Exam
                                          : TrainingMode::Practice;
            if (atDesk(lesson.lesson.value_or(Lesson()))) {
                History(path, History::Access::Write)
                    .addDeskRun({.trainee = name,
                                 .name = QString::fromStdString(lesson.name),
                                 .mode = TrainingMode::Exam,
                                 .variant = trainee,
                                 .finished = false});
            } else if (trainee == 3 || number % 3 == 0) {
                recordShift(path, {.trainee = name, .mode = mode}, Policy::constant(1.1 + 0.1 * trainee),
                            kToTheEnd, lesson);
            }
        }
    }
}

void tourDebrief(Tour& tour)
{
    const QString path = tour.workspace.historyPath();
    const qint64 id = recordShift(path, {}, Policy::table({}), kToTheEnd, builtInScenario("sample"));
    if (tour.camera.all())
        playOn(path, id, 12, {.rewoundSession = id}, Policy::constant(2));
    tour.camera.forgetPauses();
    emit tour.workspace.debriefOrdered(id);
    auto& debrief = shownIn<DebriefWindow>(tour.window);
    tour.camera.forManual(debrief, "debrief");
    tour.camera.everyTab(debrief, debrief, "debrief");
    if (tour.camera.all()) {
        debrief.saveReport(tour.folder.filePath("shift-report.pdf"));
        tour.camera.forTour(debrief, "debrief-saved");
    }
    debrief.close();
}

} // namespace

void tourHistory(Tour& tour)
{
    auto& screen = static_cast<HistoryScreen&>(tour.open(Screen::History));
    tour.camera.forTour(tour.window, "history-empty");
    tourDebrief(tour);
    recordTourClass(tour.workspace.historyPath());
    tour.camera.forgetPauses();
    emit tour.workspace.historyChanged();
    tour.click(screen, "scoreShifts");
    tour.camera.forManual(tour.window, "history");
    if (!tour.camera.all())
        return;

    tour.click(screen, "deleteShift");
    auto& question = shownIn<QMessageBox>(screen);
    tour.camera.forTour(question, "history-delete");
    question.reject();
    auto& view = shownIn<SegmentedChoice>(screen, "historyView");
    view.button(1)->click();
    screen.saveClassReport(tour.folder.filePath("class-report.pdf"));
    tour.camera.forTour(tour.window, "history-class");
    recordTourCourse(tour.workspace.historyPath());
    tour.camera.forgetPauses();
    emit tour.workspace.historyChanged();
    view.button(2)->click();
    tour.camera.forTour(tour.window, "history-gradebook");
    view.button(0)->click();
    shownIn<QListWidget>(screen, "trainees").setCurrentRow(2);
    screen.saveClassReport(tour.folder.filePath("trainee-report.pdf"));
    tour.camera.forTour(tour.window, "history-trainee");
    shownIn<SegmentedChoice>(screen, "listKind").button(1)->click();
    screen.mergeFiles({tour.folder.filePath("missing.sqlite")});
    tour.camera.forTour(tour.window, "history-merge");
}

} // namespace hirka::test
