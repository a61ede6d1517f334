#include "views/shift/shift_screen.h"

#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "views/common/file_dialogs.h"
#include "views/shift/shift_actions.h"
#include "views/shift/shift_board.h"
#include "views/shift/welcome_page.h"

#include <QMessageBox>
#include <QPushButton>
#include <QShowEvent>

namespace hirka {

ShiftScreen::ShiftScreen(Workspace& workspace, QWidget* parent)
    : QStackedWidget(parent), m_workspace(workspace), m_actions(new ShiftActions(this)),
      m_welcome(new WelcomePage(workspace))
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
    showWelcome();
}

ShiftScreen::~ShiftScreen()
{
    takeSession();
}

void ShiftScreen::start(const ShiftOrder& order)
{
    if (const std::vector<Fault> faults = order.scenario.faults(); !faults.empty()) {
        report(InputError(faults));
        return;
    }
    if (!mayDiscard())
        return;
    if (const std::unique_ptr<ShiftSession> old = takeSession())
        old->leave();
    try {
        adopt(std::make_unique<ShiftSession>(m_workspace, order));
    } catch (const InputError& error) {
        report(error);
    }
}

void ShiftScreen::order(const Scenario& scenario)
{
    m_welcome->order(scenario);
}

void ShiftScreen::openScenario(const QString& path)
{
    try {
        const Scenario scenario = readScenario(path);
        rememberFile(FileKind::Scenario, path);
        order(scenario);
    } catch (const InputError& error) {
        report(error);
    }
}

void ShiftScreen::chooseScenarioFile()
{
    const QString path = chooseFileToOpen(this, FileKind::Scenario, tr("Open a scenario"),
                                          tr("Scenarios (*.toml);;All files (*)"));
    if (!path.isEmpty())
        openScenario(path);
}

void ShiftScreen::report(const InputError& error)
{
    showWelcome();
    m_welcome->showError(toQString(error));
}

void ShiftScreen::showWelcome()
{
    const bool running = m_session && (!m_session->shift().finished() || m_session->storageError());
    m_welcome->offerReturn(running ? std::optional(scenarioWords(m_session->shift().scenario().name))
                                   : std::nullopt);
    setCurrentWidget(m_welcome);
    m_welcome->setFocus();
    setWindowTitle({});
    followAttention();
}

void ShiftScreen::showBoard()
{
    setCurrentWidget(m_board);
    setWindowTitle(scenarioWords(m_session->shift().scenario().name) + " · " +
                   toQString(modeName(m_session->mode())));
    followAttention();
}

bool ShiftScreen::mayDiscard()
{
    if (!m_session || !m_session->storageError() || m_session->shift().decisions().empty())
        return true;
    m_session->record();
    if (!m_session->storageError())
        return true;
    QMessageBox box(QMessageBox::Warning, tr("The shift is not saved"),
                    tr("The latest decisions of this shift could not be saved, and would be lost. Go back "
                       "and choose “Save elsewhere…” to keep them."),
                    QMessageBox::NoButton, this);
    const QPushButton* discard = box.addButton(tr("Discard them"), QMessageBox::DestructiveRole);
    box.setDefaultButton(box.addButton(tr("Back to the shift"), QMessageBox::RejectRole));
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
    m_board = new ShiftBoard(*m_session, *m_actions);
    connect(m_board, &ShiftBoard::newShiftWanted, this, &ShiftScreen::showWelcome);
    connect(m_board, &ShiftBoard::debriefWanted, this,
            [this] { emit m_workspace.debriefOrdered(m_session->storedId().value_or(0)); });
    // Queued, since the new shift deletes the button that asked for it.
    connect(
        m_board, &ShiftBoard::againWanted, this,
        [this] { start({.scenario = m_session->shift().scenario(), .mode = m_session->mode()}); },
        Qt::QueuedConnection);
    addWidget(m_board);
    showBoard();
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
