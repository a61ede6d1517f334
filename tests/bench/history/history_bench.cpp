#include "model/debrief/shown_shift.h"
#include "model/history/rows.h"
#include "model/history/shown/shown_rows.h"
#include "tests/model/history/sample_shifts.h"
#include "tests/support/widget_bench.h"
#include "views/common/workspace.h"
#include "views/debrief/debrief_window.h"
#include "views/history/history_screen.h"

#include <QFileInfo>
#include <QTableView>
#include <QTemporaryDir>
#include <QUuid>
#include <benchmark/benchmark.h>

namespace hirka {
namespace {

QString benchPath(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

/// A history that holds one shift, played by the threshold rule.
QString historyOf(const QString& name, const Scenario& scenario)
{
    QString path = benchPath(name);
    test::recordShift(path, {}, Policy::table({}), test::kToTheEnd, scenario);
    return path;
}

/// With its review, which takes no more room for being careful.
QString reviewedHistoryOf(const QString& name, const Scenario& scenario)
{
    Progress progress;
    return withReview(openShown(historyOf(name, scenario), 1), AdvisorSettings::quick(), progress)
        .historyPath;
}

/// Twelve hours of the working yard at 2 trains/h.
const QString& busyShiftHistory()
{
    static const QString path = [] {
        Scenario scenario = builtInScenario("working-yard");
        scenario.hours = 12;
        scenario.traffic.trainsPerHour = 2;
        return reviewedHistoryOf("busy", scenario);
    }();
    return path;
}

/// The sample shift with all that it showed, stored 10,000 times for 100 trainees over three years, as their
/// attempts at 10 lessons.
const QString& largeHistory()
{
    static const QString path = [] {
        const QString sample = reviewedHistoryOf("sample", builtInScenario("sample"));
        StoredSession session = History(sample).session(1);
        Database source(sample, History::Access::Read);
        Database database(benchPath("large"), History::Access::Write);
        database.write([&] {
            for (int shift = 0; shift < 10'000; ++shift) {
                session.info.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);
                session.info.trainee = QString("Trainee %1").arg(shift % 100);
                session.info.name = QString("Lesson %1").arg(shift / 1000);
                session.info.started = session.info.started.addSecs(-9500);
                session.info.score = 60 + shift % 41;
                session.info.lessonPassed = session.info.score > 80;
                copyShown(database, insertSession(database, session), source, 1);
            }
        });
        return database.path();
    }();
    return path;
}

void showLoaded(HistoryScreen& screen)
{
    QEventLoop loop;
    QObject::connect(&screen, &HistoryScreen::loaded, &loop, &QEventLoop::quit);
    screen.resize(1280, 720);
    screen.show();
    loop.exec();
}

/// From making the screen to its first full painting. Target: under 0.5 s.
void historyOpensWith10000Shifts(benchmark::State& state)
{
    Workspace workspace(largeHistory());
    for ([[maybe_unused]] auto turn : state) {
        HistoryScreen screen(workspace);
        showLoaded(screen);
        benchmark::DoNotOptimize(screen.grab());
    }
    state.counters["file_MB"] = static_cast<double>(QFileInfo(largeHistory()).size()) / 1e6;
}

/// A click on the heading of one column, which the interface thread answers itself.
void sorting10000Shifts(benchmark::State& state)
{
    Workspace workspace(largeHistory());
    HistoryScreen screen(workspace);
    showLoaded(screen);
    auto* shifts = screen.findChild<QTableView*>("shifts");
    for ([[maybe_unused]] auto turn : state)
        shifts->model()->sort(static_cast<int>(state.range(0)));
}

/// A shift's first commit checks the file for damage.
void firstCommitWith10000Shifts(benchmark::State& state)
{
    const Shift shift(builtInScenario("sample"));
    const QString& path = largeHistory();
    for ([[maybe_unused]] auto turn : state)
        Recorder(path, {}).record(shift);
}

void showComplete(DebriefWindow& window)
{
    window.showSession(1);
    while (!window.complete())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    benchmark::DoNotOptimize(window.grab());
}

/// From making the window until it shows the score, with the review made and stored. Target: 3 s on two
/// threads. The advisor remembers a shift, so this runs once, and not after any other review of that shift.
void debriefOfSampleShift(benchmark::State& state)
{
    Workspace workspace(historyOf("unreviewed", builtInScenario("sample")));
    for ([[maybe_unused]] auto turn : state) {
        DebriefWindow window(workspace);
        showComplete(window);
    }
}

/// From making the window to its first full painting. Targets: under 0.2 s, and a file under 1 MB.
void storedDebriefOf12Hours(benchmark::State& state)
{
    Workspace workspace(busyShiftHistory());
    for ([[maybe_unused]] auto turn : state) {
        DebriefWindow window(workspace);
        showComplete(window);
    }
    state.counters["file_MB"] = static_cast<double>(QFileInfo(busyShiftHistory()).size()) / 1e6;
    state.counters["trains"] = History(busyShiftHistory()).session(1).info.trains;
}

BENCHMARK(debriefOfSampleShift)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->MeasureProcessCPUTime()
    ->Iterations(1);
BENCHMARK(storedDebriefOf12Hours)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->MeasureProcessCPUTime()
    ->Iterations(5);
BENCHMARK(historyOpensWith10000Shifts)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->MeasureProcessCPUTime()
    ->Iterations(5);
BENCHMARK(sorting10000Shifts)
    ->ArgName("column")
    ->Arg(1)
    ->Arg(2)
    ->Arg(9)
    ->Unit(benchmark::kMillisecond)
    ->Iterations(5);
BENCHMARK(firstCommitWith10000Shifts)->Unit(benchmark::kMillisecond)->UseRealTime()->Iterations(3);

} // namespace
} // namespace hirka

int main(int argc, char** argv)
{
    return hirka::test::widgetBenchMain(argc, argv);
}
