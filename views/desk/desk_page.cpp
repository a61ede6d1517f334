#include "views/desk/desk_page.h"

#include "model/files/language.h"
#include "model/history/history.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/workspace.h"
#include "views/desk/desk_bar.h"
#include "views/desk/desk_log.h"
#include "views/desk/desk_results.h"
#include "views/desk/desk_setup.h"
#include "views/desk/position_panel.h"
#include "views/yard/plan_view.h"
#include "views/yard/side_view.h"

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

/// A row of the keyboard for each position, in the Latin, Ukrainian and Russian layouts.
constexpr std::array<std::array<QStringView, 3>, kBrakingPositions> kLeverKeys{
    {{u"QWERT", u"ЙЦУКЕ", u"ЙЦУКЕ"}, {u"ASDFG", u"ФІВАП", u"ФЫВАП"}, {u"ZXCVB", u"ЯЧСМИ", u"ЯЧСМИ"}}};
constexpr int kCyrillicPauseKey = u'З';

std::array<bool, kBrakingPositions> manualPositionsOf(const BreakupTask& task)
{
    std::array<bool, kBrakingPositions> manual{};
    for (int position = 0; position < kBrakingPositions; ++position)
        manual[position] = task.options.control.modes[position] == ControlMode::Manual;
    return manual;
}

} // namespace

DeskPage::DeskPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_bar(new DeskBar), m_error(named(new Banner, "deskError")),
      m_stack(new QStackedWidget), m_setup(new DeskSetup), m_results(new DeskResults), m_log(new DeskLog)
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
    layout->addWidget(makeYard(), 1);
    layout->addLayout(bottom);
    m_stack->setFixedHeight(m_levers->sizeHint().height());

    m_timer.setInterval(kDeskFrameMs);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &DeskPage::tick);
    connect(m_bar, &DeskBar::pauseToggled, this, [this] { setPaused(m_timer.isActive()); });
    connect(m_bar, &DeskBar::stopped, this, &DeskPage::showSetup);
    connect(m_bar, &DeskBar::timeFactorChanged, this, [this] {
        if (m_timer.isActive())
            setFocus();
    });
    connect(m_setup, &DeskSetup::changed, this, &DeskPage::showSetup);
    connect(m_setup, &DeskSetup::started, this, &DeskPage::start);
    connect(m_results, &DeskResults::againAsked, this, &DeskPage::start);
    connect(m_results, &DeskResults::newRunAsked, this, [this] { m_setup->setLesson({}); });
    showSetup();
}

QWidget* DeskPage::makeYard()
{
    auto* card = new Card;
    m_views = {new SideView, new PlanView};
    card->body()->setSpacing(0);
    card->body()->addWidget(m_views[0], 2);
    card->body()->addWidget(m_views[1], 3);
    for (SceneView* view : m_views) {
        connect(view, &SceneView::retarderClicked, this, &DeskPage::choosePosition);
        connect(view, &SceneView::cutClicked, this, [this](int cut) {
            if (playing())
                m_panels[m_position]->takeCut(cut);
        });
    }
    return card;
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
        m_setup->setLesson(
            DeskOrder{deskTask(scenario), QString::fromStdString(scenario.name), mode, scenario.lesson});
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
        showYardOf(m_setup->order().task);
    } catch (const InputError& error) {
        m_error->showError(toQString(error));
    }
}

void DeskPage::showYardOf(const BreakupTask& task)
{
    for (SceneView* view : m_views) {
        view->setYard(task.equipment.yard);
        view->setScene(sceneOf(task.park, task.equipment.yard, task.options.release.hump));
        view->setManualPositions(manualPositionsOf(task));
        view->setOutages(task.options.control.outages);
        view->setHighlight(-1);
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
    m_demonstrator = {};
    showYardOf(m_order.task);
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
    const double quietS = realS * kDeskQuietFactor;
    const double skipS = toWorkS ? std::min(quietS, *toWorkS - kDeskWarningS) : 4 * quietS;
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
    m_log->showScore(score);
    const auto toWorkS = m_desk->secondsToWork();
    if (!m_timer.isActive())
        m_bar->setStatus(tr("Paused"));
    else if (!toWorkS || *toWorkS > kDeskWarningS)
        m_bar->setStatus(toWorkS ? tr("Skipping to the next cut…") : tr("The last cuts are rolling out…"));
    else
        m_bar->setStatus(m_order.mode == TrainingMode::Demonstration
                             ? tr("Demonstration")
                             : scenarioWords(m_order.name.toStdString()));
    showScene();
}

void DeskPage::showScene()
{
    const BreakupResult& result = m_desk->result();
    const Scene scene = sceneAt(*result.recording, m_order.task.equipment.yard, m_desk->timeS());
    std::vector<CutLabel> labels;
    for (int cut = 0; cut < std::ssize(result.cuts); ++cut) {
        const BrakingPass& last = result.cuts[cut].braking.back();
        if (result.cuts[cut].releaseS <= m_desk->timeS() && last.reached && m_desk->timeS() < last.exitS)
            labels.push_back({cut, tr("Cut %1").arg(cut + 1)});
    }
    const std::optional<int> inHand = m_panels[m_position]->cutInHand();
    for (SceneView* view : m_views) {
        view->setScene(scene);
        view->setHighlight(inHand.value_or(-1), inHand ? result.cuts[*inHand].track : 0);
    }
    m_views[0]->setCutLabels(labels);
    m_views[1]->setCutLabels({});
}

void DeskPage::finish()
{
    m_timer.stop();
    const DeskScore score = m_desk->score();
    std::optional<LessonResult> lesson;
    if (m_order.lesson)
        lesson = judge(*m_order.lesson, figures(score));
    m_results->showScore(score, lesson);
    m_stack->setCurrentWidget(m_results);
    m_bar->showState(false, false, false);
    m_bar->setStatus(tr("A demonstration is not kept in the history."));
    if (m_order.mode != TrainingMode::Demonstration)
        store(score, lesson ? std::optional(lesson->passed()) : std::nullopt);
}

void DeskPage::store(const DeskScore& score, std::optional<bool> lessonPassed)
{
    try {
        History(m_workspace.historyPath(), History::Access::Write)
            .addDeskRun({.trainee = m_workspace.trainee(),
                         .name = m_order.name,
                         .mode = m_order.mode,
                         .manualPositions = manualPositionsOf(m_order.task),
                         .speedMps = m_order.task.options.release.speedMps,
                         .cuts = score.cuts,
                         .exitErrorMps = score.exitErrorMps(),
                         .reactionS = score.reactionS(),
                         .operatorIncidents = score.operatorIncidents(),
                         .otherIncidents = score.otherIncidents(),
                         .score = score.points(),
                         .lessonPassed = lessonPassed});
        m_bar->setStatus(tr("The run is kept in the history."));
        emit m_workspace.historyChanged();
    } catch (const InputError& error) {
        m_bar->setStatus(tr("The run could not be kept."));
        m_error->showError(toQString(error));
    }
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
    if (!playing() || !plain || !handleKey(event->key()))
        QWidget::keyPressEvent(event);
}

void DeskPage::hideEvent(QHideEvent*)
{
    setPaused(true);
}

} // namespace hirka
