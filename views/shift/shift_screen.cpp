#include "views/shift/shift_screen.h"

#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "views/common/file_dialogs.h"
#include "views/common/scenario_opening.h"
#include "views/shift/shift_actions.h"
#include "views/shift/shift_board.h"
#include "views/shift/shift_words.h"
#include "views/shift/welcome_page.h"

#include <QMessageBox>
#include <QPushButton>
#include <QShowEvent>

namespace hirka {

ShiftScreen::ShiftScreen(Workspace& workspace, QWidget* parent)
    : QStackedWidget(parent), m_workspace(workspace), m_actions(new ShiftActions(this)),
      m_welcome(new WelcomePage(workspace, m_opening, this))
{
    setObjectName("shiftScreen");
    addWidget(m_welcome);
    connect(m_welcome, &WelcomePage::resumeWanted, this, &ShiftScreen::resumeRequested);
    connect(m_welcome, &WelcomePage::returnWanted, this, &ShiftScreen::showBoard);
    connect(m_welcome, &WelcomePage::fileWanted, this, &ShiftScreen::chooseScenarioFile);
    connect(&workspace, &Workspace::historyChanged, this, [this] {
        if (!m_session)
            m_welcome->offerReturn(std::nullopt);
    });
    connect(&m_opening, &TaskRunner::failed, this, &ShiftScreen::report);
    // The first page holds the progress bar, which only a slow opening needs.
    auto* slow = new QTimer(this);
    slow->setInterval(200);
    slow->setSingleShot(true);
    connect(slow, &QTimer::timeout, this, &ShiftScreen::showWelcome);
    connect(&m_opening, &TaskRunner::busyChanged, slow,
            [slow](bool busy) { busy ? slow->start() : slow->stop(); });
    showWelcome();
}

ShiftScreen::~ShiftScreen()
{
    takeSession();
}

void ShiftScreen::start(const ShiftOrder& order)
{
    const bool saving = m_session && !m_session->shift().decisions().empty() && m_session->keeper().writing();
    if (saving || !opensAtOnce(order)) {
        openInBackground([order = order]() mutable { return std::move(order); });
        return;
    }
    m_opening.cancel();
    try {
        Progress progress;
        begin(openShift(order, progress));
    } catch (const InputError& error) {
        report(toQString(error));
    }
}

void ShiftScreen::openInBackground(std::function<ShiftOrder()> makeOrder)
{
    m_opening.run(
        [makeOrder = std::move(makeOrder),
         saved = HistoryThread::of(m_workspace).whenDone()](Progress& progress) {
            saved.wait();
            return openShift(makeOrder(), progress);
        },
        [this](OpenedShift opened) { begin(std::move(opened)); });
}

void ShiftScreen::begin(OpenedShift opened)
{
    if (!mayDiscard())
        return;
    if (const std::unique_ptr<ShiftSession> old = takeSession())
        old->keeper().leave();
    m_welcome->showError({});
    adopt(std::make_unique<ShiftSession>(m_workspace, std::move(opened)));
}

void ShiftScreen::order(Scenario scenario)
{
    m_welcome->order(std::move(scenario));
}

void ShiftScreen::openScenario(const QString& path)
{
    m_opening.run([path](Progress&) { return readScenarioAndTell(path); },
                  [this, path](Scenario scenario) {
                      rememberFile(FileKind::Scenario, path);
                      order(std::move(scenario));
                  });
}

void ShiftScreen::chooseScenarioFile()
{
    const QString path = chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"),
                                          tr("Scenarios (*.toml);;All files (*)"));
    if (!path.isEmpty())
        openScenario(path);
}

void ShiftScreen::report(const QString& message)
{
    showWelcome();
    m_welcome->showError(message);
}

void ShiftScreen::showWelcome()
{
    const bool running = m_session && (!m_session->shift().finished() || m_session->keeper().error());
    m_welcome->offerReturn(running ? std::optional(shiftName(m_session->shift().scenario().name))
                                   : std::nullopt);
    setCurrentWidget(m_welcome);
    m_welcome->setFocus();
    setWindowTitle({});
    followAttention();
}

void ShiftScreen::showBoard()
{
    setCurrentWidget(m_board);
    setWindowTitle(shiftName(m_session->shift().scenario().name) + " · " +
                   toQString(modeName(m_session->mode())));
    followAttention();
}

bool ShiftScreen::mayDiscard()
{
    if (!m_session || m_session->shift().decisions().empty() || !m_session->storageError())
        return true;
    m_session->keeper().tryAgain();
    if (!m_session->storageError())
        return true;
    QMessageBox box(QMessageBox::Warning, tr("The shift is not saved"),
                    tr("The latest decisions of this shift could not be saved, and would be lost. Go back "
                       "and choose “Save elsewhere…” to keep them."),
                    QMessageBox::NoButton, this);
    const QPushButton* discard = box.addButton(tr("Discard them"), QMessageBox::DestructiveRole);
    box.setDefaultButton(box.addButton(tr("Back to the shift"), QMessageBox::RejectRole));
    box.setObjectName("unsavedShift");
    box.exec();
    if (box.clickedButton() == discard)
        return true;
    showBoard();
    return false;
}

std::unique_ptr<ShiftSession> ShiftScreen::takeSession()
{
    if (m_session && std::exchange(m_heldWhileAway, false))
        m_session->setPaused(false);
    m_actions->setSession(nullptr);
    delete std::exchange(m_board, nullptr);
    return std::move(m_session);
}

void ShiftScreen::adopt(std::unique_ptr<ShiftSession> session)
{
    if (!session)
        return;
    m_session = std::move(session);
    m_board = new ShiftBoard(*m_session, *m_actions, this);
    connect(m_board, &ShiftBoard::newShiftWanted, this, &ShiftScreen::showWelcome);
    connect(m_board, &ShiftBoard::debriefWanted, this, [this] {
        HistoryThread::of(m_workspace).run([] {}, m_board, [this](const auto&) { openDebrief(); });
    });
    connect(m_board, &ShiftBoard::againWanted, this, [this] {
        openInBackground([atStart = m_session->atStart(), mode = m_session->mode()] {
            return ShiftOrder{.scenario = atStart.scenario(), .mode = mode};
        });
    });
    addWidget(m_board);
    showBoard();
}

void ShiftScreen::openDebrief()
{
    const std::optional<qint64> id = m_session->storedId();
    if (!id || m_session->storageError())
        return;
    // The person may have turned to another history meanwhile, where this number is another shift's.
    if (const QString path = m_session->keeper().path(); path != m_workspace.historyPath())
        m_workspace.setHistoryPath(path);
    emit m_workspace.debriefOrdered(*id);
}

QMenu* ShiftScreen::menu() const
{
    return m_actions->menu();
}

/// A shift that a person plays waits for them while they look at something else.
void ShiftScreen::followAttention()
{
    const bool watched = m_board && currentWidget() == m_board && isVisible();
    m_actions->setSession(watched ? m_session.get() : nullptr);
    if (!m_board)
        return;
    if (watched && std::exchange(m_heldWhileAway, false)) {
        m_session->setPaused(false);
    } else if (!watched && !m_session->paused() && !m_session->autopilotOn()) {
        m_heldWhileAway = true;
        m_session->setPaused(true);
    }
}

void ShiftScreen::showEvent(QShowEvent* event)
{
    if (!event->spontaneous())
        followAttention();
}

void ShiftScreen::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous())
        followAttention();
}

} // namespace hirka
