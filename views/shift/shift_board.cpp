#include "views/shift/shift_board.h"

#include "model/files/track_wording.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/progress_strip.h"
#include "views/common/remembered_layout.h"
#include "views/common/scrolling.h"
#include "views/shift/arrival_view.h"
#include "views/shift/control_bar.h"
#include "views/shift/departure_view.h"
#include "views/shift/event_list.h"
#include "views/shift/lesson_card.h"
#include "views/shift/park_dialog.h"
#include "views/shift/release_dialog.h"
#include "views/shift/shift_actions.h"
#include "views/shift/shift_words.h"
#include "views/shift/signal_bar.h"
#include "views/shift/storage_banner.h"
#include "views/shift/summary_dialog.h"
#include "views/shift/yard_panel.h"
#include "views/yard/time_scrubber.h"

#include <QAction>
#include <QKeyEvent>
#include <QScrollArea>

namespace hirka {
namespace {

/// Wagons move at every frame; figures and charts follow at this interval.
constexpr int kDetailsMs = 120;

Release previousRelease(const Shift& shift)
{
    return shift.breakup() ? shift.breakup()->options.release : Release{};
}

} // namespace

ShiftBoard::ShiftBoard(ShiftSession& session, ShiftActions& actions, QWidget* parent)
    : QWidget(parent), m_session(session), m_actions(actions), m_bar(new ControlBar(session, actions)),
      m_storage(new StorageBanner(session.keeper(), this)), m_notice(named(new Banner, "notice")),
      m_explanation(named(new Banner, "explanation")), m_pastBanner(named(new Banner, "past")),
      m_arrivals(new ArrivalView), m_lesson(new LessonCard(session.shift().scenario(), m_bar->strip())),
      m_events(new EventList(session.shift().scenario())),
      m_yard(new YardPanel(session.shift().scenario().equipment)), m_host(new SheetHost(m_yard))
{
    setFocusPolicy(Qt::ClickFocus);
    m_detailsDue.setInterval(kDetailsMs);
    m_detailsDue.setSingleShot(true);
    connect(&m_detailsDue, &QTimer::timeout, this, &ShiftBoard::showAll);
    layOut();
    if (session.shift().scenario().equipment.signal.inUse) {
        m_signal = new SignalBar(session);
        m_yard->addToHump(m_signal);
        connect(m_signal, &SignalBar::failed, m_notice, &Banner::showError);
    }
    wireStorage();
    wireAutopilot();
    wirePast();
    wireOrders();
    connect(&session, &ShiftSession::timePassed, this, &ShiftBoard::showFrame);
    connect(&session, &ShiftSession::stateChanged, this, &ShiftBoard::followState);
    connect(&actions, &ShiftActions::sheetWanted, this, [this] {
        leavePast();
        leavePark();
        showSheet(true);
    });
    connect(m_yard, &YardPanel::markChanged, this, &ShiftBoard::showAll);
    showAutopilot();
    offerSheet();
    showAll();
}

void ShiftBoard::layOut()
{
    auto* arrivalCard = new Card(tr("Arrival park"));
    arrivalCard->body()->addWidget(scrollingColumn(m_arrivals));
    m_departures = new DepartureView;
    m_departureCard = new Card(tr("Departure park"));
    m_departureCard->body()->addWidget(scrollingColumn(m_departures));
    auto* eventCard = new Card(tr("Events"));
    eventCard->setNote(tr("click one to see it"));
    eventCard->layout()->setContentsMargins(12, 8, 3, 8);
    eventCard->body()->addWidget(m_events);
    eventCard->body()->addWidget(new ProgressStrip(m_replaying));

    const bool lesson = m_session.shift().scenario().lesson.has_value();
    auto* side = new QSplitter(Qt::Vertical);
    side->setMinimumWidth(240);
    side->addWidget(arrivalCard);
    side->addWidget(m_departureCard);
    m_departureCard->hide();
    side->addWidget(m_lesson);
    side->addWidget(eventCard);
    m_lesson->setVisible(lesson);
    rememberSplit(side, lesson ? "shiftLessonParks" : "shiftParks",
                  lesson ? QList{236, 110, 264, 130} : QList{300, 170, 0, 250});

    auto* main = new QWidget;
    auto* column = new QVBoxLayout(main);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(m_explanation);
    column->addWidget(m_pastBanner);
    column->addWidget(m_host, 1);
    auto* columns = new QSplitter;
    columns->addWidget(side);
    columns->addWidget(main);
    columns->setStretchFactor(1, 1);
    rememberSplit(columns, "shiftColumns", {296, 960});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);
    layout->setSpacing(kCardGap);
    layout->addWidget(m_bar);
    layout->addWidget(m_storage);
    layout->addWidget(m_notice);
    layout->addWidget(columns, 1);
}

void ShiftBoard::wireStorage()
{
    connect(m_storage, &StorageBanner::focusGivenUp, this, &ShiftBoard::takeKeyboard);
    connect(&m_session.keeper(), &ShiftKeeper::noticed, this,
            [this](const QString& words) { m_notice->showMessage(words); });
    m_notice->addCloseButton();
}

void ShiftBoard::wirePast()
{
    connect(m_events, &EventList::entryChosen, this, &ShiftBoard::lookBack);
    connect(named(m_pastBanner->addButton(tr("Back to now")), "backToNow"), &QPushButton::clicked, this,
            &ShiftBoard::leavePast);
    connect(m_yard->scrubber(), &TimeScrubber::timeChanged, this, [this](double sinceS) {
        if (!m_past || m_yard->scrubber()->isHidden())
            return;
        m_past->motionS = sinceS;
        m_yard->scrubber()->playing() ? showFrame() : showAll();
    });
    connect(&m_replaying, &TaskRunner::failed, m_notice, &Banner::showError);
}

void ShiftBoard::wireAutopilot()
{
    QPushButton* takeOver = named(m_explanation->addButton(tr("Take over")), "takeOver");
    takeOver->setFocusPolicy(Qt::TabFocus);
    explain(takeOver, tr("Turn the autopilot off, and decide yourself (F8)."));
    connect(takeOver, &QPushButton::clicked, this, [this] {
        setFocus();
        m_session.setAutopilot(false);
    });
    connect(&m_session, &ShiftSession::autopilotExplained, this, [this](const Suggestion& suggestion) {
        if (m_session.mode() != TrainingMode::Demonstration)
            return;
        m_explanation->showMessage(
            toQString(explanation(suggestion), m_session.shift().scenario().equipment.yard));
        m_yard->mark(-1, suggestion.decision.track);
    });
    connect(&m_session, &ShiftSession::autopilotFailed, m_notice, &Banner::showError);
    connect(&m_actions, &ShiftActions::failed, m_notice, &Banner::showError);
}

/// In a demonstration, the reason for each decision then takes the place of these words.
void ShiftBoard::showAutopilot()
{
    if (!m_session.autopilotOn() || m_session.shift().finished())
        m_explanation->clear();
    else if (m_session.mode() != TrainingMode::Demonstration || m_explanation->text().isEmpty())
        m_explanation->showMessage(m_session.followsPlan()
                                       ? tr("The autopilot follows the plan") + '.'
                                       : tr("The autopilot is deciding. Its policy: %1.")
                                             .arg(toQString(describe(m_session.policy()))));
}

void ShiftBoard::showFrame()
{
    if (!m_detailsDue.isActive())
        m_detailsDue.start();
    m_bar->showClock();
    const Shift& shown = m_past ? m_past->shift : m_session.shift();
    const std::optional<double> motionS = m_past ? m_past->motionS : m_session.motionS();
    if (isVisible() && (motionS || shown.activity().kind != HumpActivity::Kind::Idle))
        m_yard->showMotion(shown, motionS);
}

void ShiftBoard::showAll()
{
    m_detailsDue.stop();
    const Shift& now = m_session.shift();
    Observation observation = now.observe();
    m_bar->showClock();
    m_bar->showFigures(observation);
    m_lesson->showGoals(now);
    m_events->follow(m_session.log());
    if (m_signal != nullptr)
        m_signal->follow(!m_past);

    const Shift& shown = m_past ? m_past->shift : now;
    const std::optional<double> motionS = m_past ? m_past->motionS : m_session.motionS();
    if (m_past)
        observation = shown.observe();
    const bool releasing = m_asked && m_asked->kind == Request::Kind::Release;
    m_arrivals->setObservation(observation, m_past ? m_past->event.train : releasing ? m_asked->train : -1);
    showDepartures(shown, observation);
    m_yard->showMotion(shown, motionS);
    m_yard->showDetails(shown, observation, motionS);
}

void ShiftBoard::followState()
{
    if (m_past && !m_session.paused()) {
        m_past->wasPaused = false;
        leavePast();
    }
    if (m_pausedBeforeVisit && (!m_session.paused() || m_session.shift().finished())) {
        m_pausedBeforeVisit = false;
        leavePark();
    }
    showAutopilot();
    offerSheet();
    // A rushing autopilot decides faster than figures can be read.
    if (m_session.rushing())
        showFrame();
    else
        showAll();
}

void ShiftBoard::offerSheet()
{
    if (m_pausedBeforeVisit)
        return;
    const std::optional<Request> question = m_session.question();
    const bool summaryDue = m_session.shift().finished() && !qobject_cast<SummaryDialog*>(m_host->sheet());
    if (std::exchange(m_asked, question) == question && !summaryDue)
        return;
    m_yard->mark(-1, 0);
    Sheet* sheet = makeSheet();
    if (sheet)
        connect(sheet, &Sheet::putAside, this, [this] { showSheet(false); });
    m_host->setSheet(sheet);
    showSheet(sheet != nullptr);
}

Help ShiftBoard::help() const
{
    if (m_session.mode() == TrainingMode::Exam)
        return Help::None;
    return m_actions.adviceAtOnce() && !m_session.shift().scenario().lesson ? Help::AtOnce : Help::OnRequest;
}

Sheet* ShiftBoard::makeSheet()
{
    const Shift& shift = m_session.shift();
    if (shift.finished()) {
        auto* summary = new SummaryDialog(shift, m_session.keeper());
        connect(summary, &SummaryDialog::judged, m_lesson, &LessonCard::showVerdict);
        connect(summary, &SummaryDialog::debriefWanted, this, &ShiftBoard::debriefWanted);
        connect(summary, &SummaryDialog::againWanted, this, &ShiftBoard::againWanted);
        connect(summary, &SummaryDialog::newShiftWanted, this, &ShiftBoard::newShiftWanted);
        return summary;
    }
    if (!m_asked)
        return nullptr;
    if (m_asked->kind == Request::Kind::Release) {
        auto* dialog = new ReleaseDialog(shift.observe(), *m_asked, help(), previousRelease(shift));
        connect(dialog, &ReleaseDialog::decided, this, &ShiftBoard::decide);
        return dialog;
    }
    ParkDialog* dialog = makeParkDialog();
    connect(dialog, &ParkDialog::decided, this, &ShiftBoard::decide);
    return dialog;
}

void ShiftBoard::showSheet(bool shown)
{
    m_host->setSheetShown(shown);
    takeKeyboard();
}

void ShiftBoard::takeKeyboard()
{
    if (!isVisible())
        return;
    if (Sheet* sheet = m_host->sheet(); sheet && !sheet->isHidden())
        sheet->setFocus();
    else
        setFocus();
}

void ShiftBoard::decide(const Decision& decision)
{
    try {
        m_session.decide(decision);
    } catch (const InputError& error) {
        m_host->sheet()->showError(toQString(error));
        return;
    }
    if (auto* park = qobject_cast<ParkDialog*>(m_host->sheet()))
        park->setObservation(m_session.shift().observe());
}

void ShiftBoard::lookBack(int logIndex)
{
    const ShiftEvent event = m_session.log()[logIndex].event;
    leavePark();
    m_replaying.run(
        [atStart = m_session.atStart(), decisions = m_session.shift().decisions(),
         event](Progress& progress) { return shiftAsItWas(atStart, decisions, event.timeS, progress); },
        [this, event](Shift shift) { showPast(std::move(shift), event); });
}

void ShiftBoard::showPast(Shift shift, const ShiftEvent& event)
{
    const bool wasPaused = m_past ? m_past->wasPaused : m_session.paused();
    m_session.setPaused(true);
    m_past = std::make_unique<Past>(Past{std::move(shift), event, std::nullopt, wasPaused});
    m_events->setFocus();
    m_host->setSheetShown(false);
    m_yard->mark(event.cut, event.track);
    const QString clock = formatClock(m_session.shift().scenario().startClockS, event.timeS);
    m_pastBanner->showMessage(
        tr("Looking back at %1. %2")
            .arg(clock, toQString(event.words, m_session.shift().scenario().equipment.yard)));

    const HumpActivity activity = m_past->shift.activity();
    TimeScrubber* scrubber = m_yard->scrubber();
    scrubber->hide();
    if (activity.kind == HumpActivity::Kind::Breakup) {
        // The scrubber stops at the present, so that it gives away nothing that is still to come.
        scrubber->setDurationS(std::min(activity.endS, m_session.shift().timeS()) - activity.startS);
        scrubber->setTimeS(event.timeS - activity.startS);
        m_past->motionS = scrubber->timeS();
        scrubber->show();
    }
    showAll();
}

void ShiftBoard::leavePast()
{
    m_replaying.cancel();
    const std::unique_ptr<Past> past = std::move(m_past);
    if (!past)
        return;
    m_pastBanner->clear();
    m_yard->scrubber()->hide();
    m_yard->mark(-1, 0);
    m_events->clearSelection();
    m_events->scrollToTop();
    m_session.setPaused(past->wasPaused);
    showSheet(true);
}

void ShiftBoard::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape && m_past)
        leavePast();
    else if (event->key() == Qt::Key_Space && !m_asked)
        m_actions.pause()->trigger();
    else if (enter && m_host->sheet())
        emit m_actions.sheetWanted();
    else
        QWidget::keyPressEvent(event);
}

void ShiftBoard::showEvent(QShowEvent* event)
{
    if (!event->spontaneous())
        takeKeyboard();
}

} // namespace hirka
