#include "model/files/built_in.h"
#include "model/files/scenario_file.h"
#include "tests/screenshots/tour.h"
#include "views/shift/event_list.h"
#include "views/shift/shift_screen.h"
#include "views/yard/park_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDialog>
#include <QTableWidget>
#include <QTest>

namespace hirka::test {
namespace {

/// Lets so many seconds of the station's time go by, and holds the picture.
void watchFor(ShiftSession& session, double seconds)
{
    session.setTimeFactor(1);
    session.setPaused(false);
    session.elapse(seconds);
    session.setPaused(true);
}

/// Pictures the modal dialog that `open` brings up, and cancels it.
void visitModal(Tour& tour, const QString& name, const std::function<void()>& open)
{
    QTimer::singleShot(0, &tour.window, [&] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog)
            qFatal("No dialog opened for %s", qUtf8Printable(name));
        tour.camera.forTour(*dialog, name);
        dialog->reject();
    });
    open();
}

void tourSampleShift(Tour& tour)
{
    tour.camera.forTour(tour.window, "welcome");
    tour.click(tour.window, "startSample");
    tour.camera.forManual(tour.window, "release");
    tour.click(tour.window, "advisedProgramme");
    tour.camera.forTour(tour.window, "programme");
    tour.click(tour.window, "showList");
    shownIn<QTableWidget>(tour.window, "sortingList").selectRow(2);
    tour.camera.forManual(tour.window, "sorting-list");
    tour.click(tour.window, "release");
    watchFor(tour.session(), 340);
    tour.camera.forManual(tour.window, "shift");
    tour.session().skipToDecision();
    shownIn<ParkView>(shownIn<QWidget>(tour.window, "parkDialog")).setFocus();
    QTest::keyClick(tour.window.focusWidget(), Qt::Key_6);
    tour.camera.forManual(tour.window, "park");
    if (!tour.camera.all())
        return;
    tour.click(tour.window, "settle");
    tour.click(tour.window, "goOn");
    watchFor(tour.session(), 260);
    tour.camera.forTour(tour.window, "settling");
    tour.finishShift();
    tour.camera.forTour(tour.window, "summary");
}

/// An exam whose first train ends in no-hump wagons, which are left with no cover.
void tourNoHumpWagons(Tour& tour)
{
    Scenario scenario = builtInScenario("sample");
    Train& train = scenario.traffic.arrivals.front().train;
    const TrainCut last = train.cuts.back();
    train.wagons.back().noHump = true;
    emit tour.workspace.shiftOrdered({.scenario = scenario, .mode = TrainingMode::Exam});
    tour.camera.forTour(tour.window, "exam");
    tour.session().decide(Decision::releaseAt({kMaxReleaseMps, Hump::Low}));
    const double startS = tour.session().shift().timeS();
    const double placingS = tour.session().shift().breakup()->result.interruptions.back().startS;
    watchFor(tour.session(), placingS + 200);
    tour.camera.forTour(tour.window, "placing");
    watchFor(tour.session(),
             startS + tour.session().shift().breakup()->result.restS + 300 - tour.session().shift().timeS());
    tour.camera.forTour(tour.window, "resorting");
    tour.session().skipToDecision();
    if (!tour.session().shift().park().track(last.track).skateM)
        qFatal("The no-hump wagons are not fenced");
    QTest::keyClicks(&shownIn<ParkView>(shownIn<QWidget>(tour.window, "parkDialog")),
                     QString::number(last.track));
    tour.camera.forTour(tour.window, "fenced");

    const std::vector<LogEntry>& log = tour.session().log();
    const auto incident = std::find_if(log.begin(), log.end(), [](const LogEntry& entry) {
        return entry.event.kind == ShiftEvent::Kind::Incident;
    });
    emit shownIn<EventList>(tour.window).entryChosen(static_cast<int>(incident - log.begin()));
    tour.camera.forTour(tour.window, "past");
}

/// Some hours into a rush, with trains waiting and others on their way out.
void tourFurtherOrders(Tour& tour)
{
    ShiftOrder order{.scenario = builtInScenario("rush")};
    order.scenario.warmPark = true;
    order.scenario.formation.pathIntervalMin = 40;
    Shift shift(order.scenario);
    const auto rule = makeAutopilot({});
    for (auto request = shift.advance(); request && shift.trains().size() < 7; request = shift.advance()) {
        order.decisions.push_back(rule->decide(shift.observe(), *request));
        shift.apply(order.decisions.back());
    }
    emit tour.workspace.shiftOrdered(order);
    tour.click(tour.window, "moreOrders");
    tour.click(tour.window, "reserve");
    tour.camera.forTour(tour.window, "orders");
    tour.click(tour.window, "goOn");
    watchFor(tour.session(), 60);
    tour.camera.forTour(tour.window, "departures");
    tour.click(tour.window, "giveOrders");
    tour.camera.forTour(tour.window, "unasked");
    tour.click(tour.window, "moreOrders");
}

bool awaitsOverflow(const Shift& shift)
{
    const std::vector<TrackOutlook> outlook = shift.observe().outlook;
    return shift.request().value_or(Request{}).kind == Request::Kind::Park &&
           std::any_of(outlook.begin(), outlook.end(),
                       [](const TrackOutlook& track) { return track.overflows; });
}

void tourLessonAndAutopilot(Tour& tour)
{
    const Scenario lesson = readScenario(":/lessons/05-full-park.toml");
    emit tour.workspace.shiftOrdered({.scenario = lesson});
    tour.camera.forTour(tour.window, "lesson");
    // With no orders given, the park soon has a track that will overflow.
    for (ShiftSession& session = tour.session(); !awaitsOverflow(session.shift()); session.skipToDecision()) {
        const bool release = session.question().value_or(Request{}).kind == Request::Kind::Release;
        session.decide(release ? Decision::releaseAt({}) : Decision::goOn());
    }
    shownIn<QAbstractButton>(shownIn<QWidget>(tour.window, "advisor")).click();
    tour.camera.forTour(tour.window, "overflow");
    tour.finishShift();
    tour.camera.forTour(tour.window, "verdict");

    emit tour.workspace.shiftOrdered(
        {.scenario = builtInScenario("rush"), .mode = TrainingMode::Demonstration, .policy = "table"});
    tour.camera.forTour(tour.window, "demonstration");
    emit tour.workspace.shiftOrdered({.scenario = builtInScenario("winter-wind"), .policy = "constant:1.7"});
    tour.camera.forTour(tour.window, "autopilot");
}

void tourShiftTroubles(Tour& tour)
{
    ShiftScreen& screen = *tour.window.openShiftScreen();
    const QString typo = tour.folder.filePath("typo.toml");
    saveAtomically(typo, "hours = 2\nhuors = 3\n");
    screen.openScenario(typo);
    tour.camera.forTour(tour.window, "faulty");

    tour.workspace.setHistoryPath(typo + "/history.sqlite");
    screen.order(builtInScenario("sample"));
    tour.camera.settle();
    tour.session().decide(Decision::releaseAt({}));
    tour.session().skipToDecision();
    tour.session().decide(Decision::goOn());
    tour.session().skipToDecision();
    if (!QTest::qWaitFor([&] { return tour.session().keeper().troubled(); }, 60000))
        qFatal("The history takes the shift after all");
    tour.camera.forTour(tour.window, "unsaved");
    visitModal(tour, "discard", [&] { (void)screen.mayDiscard(); });
    visitModal(tour, "elsewhere", [&] { shownIn<QAbstractButton>(screen, "saveElsewhere").click(); });

    tour.session().keeper().saveElsewhere(tour.folder.filePath("elsewhere.sqlite"));
    tour.session().keeper().wait();
    screen.takeSession();
    screen.showWelcome();
    HistoryThread::of(tour.workspace).wait();
    tour.camera.forTour(tour.window, "interrupted");
}

} // namespace

void tourShift(Tour& tour)
{
    tourSampleShift(tour);
    if (!tour.camera.all())
        return;
    tourNoHumpWagons(tour);
    tourFurtherOrders(tour);
    tourLessonAndAutopilot(tour);
    tourShiftTroubles(tour);
}

} // namespace hirka::test
