#include "views/shift/shift_actions.h"

#include "model/files/decoding.h"
#include "model/files/file_io.h"
#include "model/files/wording.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/shift/shift_session.h"

#include <QFileInfo>
#include <QMenu>
#include <QSettings>

namespace hirka {

ShiftActions::ShiftActions(QWidget* screen)
    : QObject(screen), m_screen(screen), m_menu(new QMenu(tr("Sh&ift"), screen)),
      m_policies(new QMenu(tr("Autopilot's policy"), screen))
{
    m_pause = m_menu->addAction({}, Qt::Key_F5, this, [this] { m_session->setPaused(!m_session->paused()); });
    m_next = m_menu->addAction({}, Qt::Key_F6, this, [this] {
        m_session->skipToDecision();
        emit sheetWanted();
    });
    m_park = m_menu->addAction(tr("Give orders…"), Qt::Key_F4, this, &ShiftActions::parkWanted);
    m_factor = m_menu->addAction(tr("Next time factor"), Qt::Key_F7, this, [this] {
        m_session->setTimeFactor(kTimeFactors[(factorIndex(*m_session) + 1) % kTimeFactors.size()]);
    });
    m_menu->addSeparator();
    m_autopilot = m_menu->addAction(icon(Icon::Autopilot), tr("Autopilot"), Qt::Key_F8, this,
                                    [this](bool on) { m_session->setAutopilot(on); });
    m_autopilot->setCheckable(true);
    m_autopilot->setIconVisibleInMenu(false);
    m_menu->addMenu(m_policies);
    m_rush = m_menu->addAction(tr("Let the autopilot finish the shift"), Qt::SHIFT | Qt::Key_F8, this,
                               [this] { m_session->rushToEnd(); });
    m_menu->addSeparator();
    m_advice = m_menu->addAction(tr("Show advice without being asked"), this,
                                 [](bool on) { QSettings().setValue("shift/adviceAtOnce", on); });
    m_advice->setCheckable(true);
    m_advice->setChecked(QSettings().value("shift/adviceAtOnce", true).toBool());
    for (QAction* action : {m_pause, m_next})
        action->setIconVisibleInMenu(false);
    for (QAction* action : {m_pause, m_next, m_park, m_factor, m_autopilot, m_rush}) {
        action->setAutoRepeat(false);
        screen->addAction(action);
    }
    connect(m_policies, &QMenu::aboutToShow, this, &ShiftActions::fillPolicyMenu);
    refresh();
}

void ShiftActions::setSession(ShiftSession* session)
{
    if (m_session)
        m_session->disconnect(this);
    m_session = session;
    if (session)
        connect(session, &ShiftSession::stateChanged, this, &ShiftActions::refresh);
    refresh();
}

int ShiftActions::factorIndex(const ShiftSession& session)
{
    return static_cast<int>(std::find(kTimeFactors.begin(), kTimeFactors.end(), session.timeFactor()) -
                            kTimeFactors.begin());
}

bool ShiftActions::adviceAtOnce() const
{
    return m_advice->isChecked();
}

void ShiftActions::refresh()
{
    const bool running = m_session && !m_session->shift().finished();
    const bool paused = running && m_session->paused();
    const bool helped = running && m_session->mode() != TrainingMode::Exam;
    m_pause->setEnabled(running);
    m_pause->setText(paused ? tr("Play") : tr("Pause"));
    m_pause->setIcon(paused ? icon(Icon::Play, Tone::Accent) : icon(Icon::Pause));
    m_next->setEnabled(m_session);
    m_next->setIcon(icon(Icon::Next));
    m_next->setText(running && m_session->question() ? tr("Decide")
                    : running || !m_session          ? tr("Next decision")
                                                     : tr("Summary"));
    m_park->setEnabled(running);
    m_factor->setEnabled(running);
    m_autopilot->setEnabled(helped);
    m_autopilot->setChecked(helped && m_session->autopilotOn());
    m_policies->menuAction()->setEnabled(helped);
    m_rush->setEnabled(helped);
}

void ShiftActions::fillPolicyMenu()
{
    m_policies->clear();
    if (!m_session)
        return;
    std::vector<Policy> policies{Policy::advisor(), Policy::table({})};
    for (const double speedMps : {1.1, 1.4, 1.6, 2.0})
        policies.push_back(Policy::constant(speedMps));
    if (std::find(policies.begin(), policies.end(), m_session->policy()) == policies.end())
        policies.push_back(m_session->policy());
    for (const Policy& policy : policies) {
        QAction* choice = m_policies->addAction(toQString(describe(policy)), this,
                                                [this, policy] { m_session->setPolicy(policy); });
        choice->setCheckable(true);
        choice->setChecked(policy == m_session->policy());
    }
    m_policies->addSeparator();
    for (const QString& path : recentFiles(FileKind::Policy))
        m_policies->addAction(withoutMnemonic(QFileInfo(path).fileName()), this,
                              [this, path] { loadPolicy(path); });
    m_policies->addAction(tr("A saved policy…"), this, [this] {
        loadPolicy(chooseFileToOpen(m_screen, FileKind::Policy, tr("Open a policy"),
                                    tr("Policies (*.policy *.txt);;All files (*)")));
    });
}

void ShiftActions::loadPolicy(const QString& path)
{
    if (path.isEmpty() || !m_session)
        return;
    try {
        m_session->setPolicy(namingFile(
            path, [&] { return parsePolicy(decode(readFile(path, kMaxSmallFileBytes).bytes).text); }));
    } catch (const InputError& error) {
        emit failed(toQString(error));
    }
}

} // namespace hirka
