#include "views/desk/run_keeper.h"

#include "model/history/history.h"
#include "views/common/controls.h"
#include "views/common/workspace.h"

#include <QMessageBox>
#include <QUuid>

namespace hirka {

RunKeeper::RunKeeper(Workspace& workspace, QWidget* parent) : Banner(parent), m_workspace(workspace)
{
    setObjectName("runKeeper");
    connect(named(addButton(tr("Try again")), "keepAgain"), &QPushButton::clicked, this,
            &RunKeeper::storeNext);
    connect(&m_writer, &TaskRunner::failed, this,
            [this](const QString& why) { showError(tr("The run could not be kept.") + u' ' + why); });
}

void RunKeeper::keep(StoredDeskRun run)
{
    run.started = QDateTime::currentDateTimeUtc();
    const bool endsExam = run.finished && run.mode == TrainingMode::Exam && !m_startedExam.isEmpty();
    run.uuid = endsExam ? m_startedExam : QUuid::createUuid().toString(QUuid::WithoutBraces);
    m_startedExam = run.finished ? QString() : run.uuid;
    m_unsaved.push_back(std::move(run));
    storeNext();
}

void RunKeeper::storeNext()
{
    if (m_writer.busy())
        return;
    clear();
    if (m_unsaved.empty()) {
        emit kept();
        return;
    }
    m_writer.run(
        [path = m_workspace.historyPath(), run = m_unsaved.front()](Progress&) {
            History(path, History::Access::Write).keepDeskRun(run);
            return true;
        },
        [this](bool) {
            m_unsaved.pop_front();
            storeNext();
            emit m_workspace.historyChanged();
        });
}

bool RunKeeper::mayDiscard()
{
    if (m_unsaved.empty())
        return true;
    QMessageBox question(QMessageBox::Warning, tr("Retarder desk"),
                         tr("The history does not yet hold %n run(s) at the desk.", nullptr,
                            static_cast<int>(m_unsaved.size())),
                         QMessageBox::Cancel, this);
    const QPushButton* discard =
        named(question.addButton(tr("Discard"), QMessageBox::DestructiveRole), "discard");
    question.setDefaultButton(QMessageBox::Cancel);
    question.exec();
    return question.clickedButton() == discard;
}

} // namespace hirka
