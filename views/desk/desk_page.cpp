#include "views/desk/desk_page.h"

#include "model/files/language.h"
#include "model/files/track_wording.h"
#include "model/lessons/variant.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/workspace.h"
#include "views/desk/desk_bar.h"
#include "views/desk/desk_log.h"
#include "views/desk/desk_results.h"
#include "views/desk/desk_setup.h"
#include "views/desk/desk_yard.h"
#include "views/desk/position_panel.h"
#include "views/desk/run_keeper.h"

#include <QKeyEvent>
#include <QStackedWidget>

namespace hirka {
namespace {

constexpr int kDeskFrameMs = 30;
/// After a hitch the clock loses time, so that no cut slips past unseen.
constexpr double kDeskLongestStepS = 0.2;
/// While no cut is this near, time runs kDeskQuietFactor times faster.
constexpr double kDeskWarningS = 12;
constexpr double kDeskQuietFactor = 20;
/// The same while the locomotive shunts, and after the last cut.
constexpr double kDeskIdleFactor = 80;

/// A row of the keyboard for each position, in the Latin, Ukrainian and Russian layouts.
constexpr std::array<std::array<QStringView, 3>, kBrakingPositions> kLeverKeys{
    {{u"QWERT", u"ЙЦУКЕ", u"ЙЦУКЕ"}, {u"ASDFG", u"ФІВАП", u"ФЫВАП"}, {u"ZXCVB", u"ЯЧСМИ", u"ЯЧСМИ"}}};
constexpr int kCyrillicPauseKey = u'З';

/// The locomotive's work that holds the breakup up at this moment, if there is any.
const Interruption* presentInterruption(const Desk& desk)
{
    for (const Interruption& interruption : desk.result().interruptions) {
        const double endS = interruption.startS + totalSeconds(interruption.operations);
        if (interruption.startS <= desk.timeS() && desk.timeS() < endS)
            return &interruption;
    }
    return nullptr;
}

} // namespace

DeskPage::DeskPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_bar(new DeskBar), m_error(named(new Banner, "deskError")),
      m_keeper(new RunKeeper(workspace)), m_yard(new DeskYard), m_stack(new QStackedWidget),
      m_setup(new DeskSetup), m_results(new DeskResults), m_log(new DeskLog)
{
    named(this, "deskPage", tr("Retarder desk"));
    setFocusPolicy(Qt::StrongFocus);
    m_levers = makeLevers();
    for (QWidget* page : std::initializer_list<QWidget*>{m_setup, m_levers, m_results})
        m_stack->addWidget(page);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_stack, 4);
    bottom->addWidget(m_log, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kCardGap, kCardGap, kCardGap, kCardGap);
    layout->setSpacing(kCardGap);
    layout->addWidget(m_bar);
    layout->addWidget(m_error);
    layout->addWidget(m_keeper);
    layout->addWidget(m_yard, 1);
    layout->addLayout(bottom);
    m_stack->setFixedHeight(m_levers->sizeHint().height());

    m_timer.setInterval(kDeskFrameMs);
    m_timer.setTimerType(Qt::PreciseTimer);
    connectParts();
    showSetup();
}

void DeskPage::connectParts()
{
    connect(&m_timer, &QTimer::timeout, this, &DeskPage::tick);
    connect(m_bar, &DeskBar::pauseToggled, this, [this] { setPaused(m_timer.isActive()); });
    connect(m_bar, &DeskBar::stopped, this, [this] {
        const bool exam = playing() && m_order.mode == TrainingMode::Exam;
        showSetup();
        m_setup->setFocus();
        if (exam)
            m_error->showMessage(
                tr("The exam was stopped, and counts as an attempt. Starting again makes another."),
                Tone::Warning);
    });
    connect(m_bar, &DeskBar::timeFactorChanged, this, [this] {
        if (m_timer.isActive())
            setFocus();
    });
    connect(m_setup, &DeskSetup::changed, this, &DeskPage::showSetup);
    connect(m_setup, &DeskSetup::started, this, &DeskPage::start);
    connect(m_results, &DeskResults::againAsked, this, &DeskPage::start);
    connect(m_results, &DeskResults::newRunAsked, this, [this] {
        m_setup->setLesson({});
        m_setup->setFocus();
    });
    connect(m_yard, &DeskYard::retarderClicked, this, &DeskPage::choosePosition);
    connect(m_yard, &DeskYard::cutClicked, this, [this](int cut) {
        if (playing())
            m_panels[m_position]->takeCut(cut);
    });
    connect(m_keeper, &RunKeeper::kept, this, [this] {
        if (m_desk && m_desk->finished() && m_order.mode != TrainingMode::Demonstration)
            m_bar->setStatus(tr("The run is kept in the history."));
    });
}

QWidget* DeskPage::makeLevers()
{
    auto* levers = new QWidget;
    auto* layout = new QHBoxLayout(levers);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    for (int position = 0; position < kBrakingPositions; ++position) {
        auto* panel = m_panels[position] = new PositionPanel(position, kLeverKeys[position][0].toString());
        layout->addWidget(panel, 1);
        connect(panel, &PositionPanel::stagePressed, this,
                [this, position](int stage) { press(position, stage); });
        connect(panel, &PositionPanel::cutTaken, this, [this, position] { choosePosition(position); });
    }
    return levers;
}

void DeskPage::offerLesson(const Scenario& scenario, TrainingMode mode)
{
    try {
        m_setup->setLesson(DeskOrder{deskTask(scenario), QString::fromStdString(scenario.name), mode,
                                     scenario.lesson, variantNumber(scenario)});
        m_setup->setFocus();
    } catch (const InputError& error) {
        m_error->showError(toQString(error));
    }
}

void DeskPage::showSetup()
{
    m_timer.stop();
    m_desk.reset();
    m_error->clear();
    m_log->hide();
    m_stack->setCurrentWidget(m_setup);
    m_bar->showState(false, false, false);
    m_bar->showScore({});
    m_bar->setStatus({});
    try {
        m_yard->showTask(m_setup->order().task);
    } catch (const InputError& error) {
        m_error->showError(toQString(error));
    }
}

void DeskPage::start()
{
    m_error->clear();
    try {
        m_order = m_setup->order();
        m_order.task.options.record = true;
        m_desk.emplace(m_order.task);
    } catch (const InputError& error) {
        showSetup();
        m_error->showError(toQString(error));
        return;
    }
    if (m_order.mode == TrainingMode::Exam)
        store({}, std::nullopt);
    m_demonstrator = {};
    m_yard->showTask(m_order.task);
    for (int position = kBrakingPositions - 1; position >= 0; --position) {
        m_panels[position]->reset();
        m_panels[position]->setVisible(m_desk->isManual(position));
        choosePosition(position);
    }
    m_stack->setCurrentWidget(m_levers);
    m_log->show();
    setPaused(false);
}

void DeskPage::setPaused(bool paused)
{
    if (!playing())
        return;
    if (paused)
        m_timer.stop();
    else
        m_timer.start();
    m_sinceTick.start();
    m_bar->showState(true, paused, m_order.mode == TrainingMode::Exam);
    if (isVisible())
        setFocus();
    refresh();
}

void DeskPage::tick()
{
    const double realS = std::min(kDeskLongestStepS, static_cast<double>(m_sinceTick.restart()) / 1000);
    const auto toWorkS = m_desk->secondsToWork();
    const bool idle = !toWorkS || presentInterruption(*m_desk);
    const double quietS = realS * (idle ? kDeskIdleFactor : kDeskQuietFactor);
    const double skipS = toWorkS ? std::min(quietS, *toWorkS - kDeskWarningS) : quietS;
    advanceTo(m_desk->timeS() + std::max(realS * m_bar->timeFactor(), skipS));
}

void DeskPage::advanceTo(double timeS)
{
    if (!playing())
        return;
    if (m_order.mode == TrainingMode::Demonstration)
        m_demonstrator.playUntil(*m_desk, timeS);
    else
        m_desk->advanceTo(timeS);
    refresh();
    if (m_desk->finished())
        finish();
}

void DeskPage::refresh()
{
    for (int position = 0; position < kBrakingPositions; ++position) {
        if (m_desk->isManual(position))
            m_panels[position]->showDesk(*m_desk, m_order.mode != TrainingMode::Exam);
    }
    const DeskScore score = m_desk->score();
    m_bar->showScore(score);
    m_log->showScore(score, m_desk->task().equipment.yard);
    m_bar->setStatus(status());
    m_yard->showDesk(*m_desk, m_panels[m_position]->cutInHand());
}

QString DeskPage::status() const
{
    const auto toWorkS = m_desk->secondsToWork();
    const bool quiet = !toWorkS || *toWorkS > kDeskWarningS;
    if (const Interruption* interruption = presentInterruption(*m_desk); interruption && quiet)
        return toQString(describe(*interruption), m_desk->task().equipment.yard);
    if (!m_timer.isActive())
        return tr("Paused");
    if (quiet)
        return toWorkS ? tr("Skipping to the next cut…") : tr("The last cuts are rolling out…");
    return m_order.mode == TrainingMode::Demonstration ? tr("Demonstration")
                                                       : scenarioWords(m_order.name.toStdString());
}

void DeskPage::finish()
{
    m_timer.stop();
    const DeskScore score = m_desk->score();
    std::optional<LessonResult> lesson;
    if (m_order.lesson)
        lesson = judge(*m_order.lesson, figures(score));
    const bool demonstration = m_order.mode == TrainingMode::Demonstration;
    m_results->showScore(score, lesson, demonstration);
    m_stack->setCurrentWidget(m_results);
    m_bar->showState(false, false, false);
    m_bar->setStatus(demonstration ? tr("A demonstration is not kept in the history.") : QString());
    if (!demonstration)
        store(score, lesson ? std::optional(lesson->passed()) : std::nullopt);
}

void DeskPage::store(const DeskScore& score, std::optional<bool> lessonPassed)
{
    m_keeper->keep({.trainee = m_workspace.trainee(),
                    .name = m_order.name,
                    .mode = m_order.mode,
                    .manualPositions = manualPositionsOf(m_order.task),
                    .speedMps = m_order.task.options.release.speedMps,
                    .cuts = score.cuts,
                    .exitErrorMps = score.exitErrorMps(),
                    .reactionS = score.reactionS(),
                    .operatorIncidents = score.operatorIncidents(),
                    .otherIncidents = score.otherIncidents(),
                    .score = playing() ? 0 : score.points(),
                    .lessonPassed = lessonPassed,
                    .variant = m_order.variant,
                    .finished = !playing()});
}

void DeskPage::choosePosition(int position)
{
    if (!playing() || !m_desk->isManual(position))
        return;
    m_position = position;
    for (int other = 0; other < kBrakingPositions; ++other)
        m_panels[other]->setChosen(other == position);
    refresh();
}

void DeskPage::stepPosition(int step)
{
    int position = m_position + step;
    while (position >= 0 && position < kBrakingPositions && !m_desk->isManual(position))
        position += step;
    if (position >= 0 && position < kBrakingPositions)
        choosePosition(position);
}

void DeskPage::press(int position, int stage)
{
    // A learner may stop the clock to think and then move the lever; a candidate may not.
    const bool allowed =
        m_order.mode == TrainingMode::Practice || (m_order.mode == TrainingMode::Exam && m_timer.isActive());
    const std::optional<int> cut = m_panels[position]->cutInHand();
    if (!playing() || !allowed || !cut)
        return;
    m_desk->setStage(position, *cut, stage);
    choosePosition(position);
    setFocus();
}

bool DeskPage::handleKey(int key)
{
    for (int position = 0; position < kBrakingPositions && key <= 0xffff; ++position) {
        for (const QStringView row : kLeverKeys[position]) {
            if (const auto stage = row.indexOf(QChar(key)); stage >= 0) {
                press(position, static_cast<int>(stage));
                return true;
            }
        }
    }
    if (key == Qt::Key_Space || (key >= Qt::Key_0 && key <= Qt::Key_0 + kTopStage))
        press(m_position, key == Qt::Key_Space ? 0 : key - Qt::Key_0);
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        stepPosition(key == Qt::Key_Left ? -1 : 1);
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        m_panels[m_position]->stepCut(key == Qt::Key_Up ? -1 : 1);
    else if (key == Qt::Key_P || key == kCyrillicPauseKey || key == Qt::Key_Escape)
        setPaused(m_timer.isActive());
    else
        return false;
    return true;
}

void DeskPage::keyPressEvent(QKeyEvent* event)
{
    // A key that is held down must not go on to brake the next cut.
    const bool plain =
        !event->isAutoRepeat() && !(event->modifiers() & (Qt::ControlModifier | Qt::AltModifier));
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (plain && enter && !playing() && hasFocus())
        start();
    else if (!playing() || !plain || !handleKey(event->key()))
        QWidget::keyPressEvent(event);
}

bool DeskPage::event(QEvent* event)
{
    // The keys now go to another window, so the cuts would roll on unbraked.
    if (event->type() == QEvent::WindowDeactivate && m_timer.isActive() &&
        m_order.mode != TrainingMode::Demonstration)
        setPaused(true);
    return QWidget::event(event);
}

void DeskPage::hideEvent(QHideEvent*)
{
    setPaused(true);
}

} // namespace hirka
