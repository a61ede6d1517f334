#include "views/history/resume.h"

#include "model/files/wording.h"
#include "model/history/history.h"
#include "model/history/replay.h"
#include "views/common/task_runner.h"
#include "views/common/workspace.h"
#include "views/debrief/debrief_words.h"

#include <QMessageBox>
#include <QPushButton>

#include <algorithm>

namespace hirka {
namespace {

struct Resumption {
    ShiftOrder order{};
    QString warning{}; ///< empty if the shift goes on exactly
};

Resumption prepareResumption(const QString& path, qint64 id, Progress& progress)
{
    const History history(path);
    const std::vector<qint64> inPlay = history.sessionsInPlay();
    if (std::find(inPlay.begin(), inPlay.end(), id) != inPlay.end())
        throw HistoryError(HistoryError::Kind::InPlay, path);
    const StoredSession session = history.session(id);
    const Replay again = replay(session, Detail::Totals, {}, &progress);
    ShiftOrder order{.scenario = again.shift.scenario(),
                     .mode = session.info.mode,
                     .decisions = again.choices(),
                     .resumedSession = id,
                     .policy = session.info.policy};
    return {std::move(order), replayWarning(session.info, again.differences)};
}

QMessageBox* resumeMessage(const QString& text, QMessageBox::StandardButton button, QWidget* parent)
{
    auto* box = new QMessageBox(QMessageBox::Warning, toQString(Text::tr("Resume")), text, button, parent);
    box->setObjectName("resumeMessage");
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

void offerBranch(Workspace& workspace, const Resumption& resumption, QWidget* parent)
{
    const Text offer = Text::tr("You can go on in a new branch, with the %n decision(s) that still fit.",
                                nullptr, static_cast<int>(resumption.order.decisions.size()));
    QMessageBox* box = resumeMessage(resumption.warning + "\n\n" + toQString(offer) + u' ' +
                                         toQString(Text::tr("It still counts as the same attempt.")),
                                     QMessageBox::Cancel, parent);
    QPushButton* goOn = box->addButton(toQString(Text::tr("Go on in a branch")), QMessageBox::AcceptRole);
    goOn->setObjectName("goOnInBranch");
    QObject::connect(goOn, &QPushButton::clicked, &workspace,
                     [&workspace, order = resumption.order] { emit workspace.shiftOrdered(order); });
    box->open();
}

} // namespace

void resumeShift(Workspace& workspace, qint64 id, QWidget* parent)
{
    // A second click while the first is at work would order the shift twice.
    if (parent->findChild<TaskRunner*>("resumeRunner", Qt::FindDirectChildrenOnly))
        return;
    auto* runner = new TaskRunner(parent);
    runner->setObjectName("resumeRunner");
    const auto retire = [runner] {
        runner->setObjectName({});
        runner->deleteLater();
    };
    QObject::connect(runner, &TaskRunner::failed, parent, [parent, retire](const QString& message) {
        retire();
        resumeMessage(message, QMessageBox::Close, parent)->open();
    });
    runner->run([path = workspace.historyPath(),
                 id](Progress& progress) { return prepareResumption(path, id, progress); },
                [&workspace, parent, retire](const Resumption& resumption) {
                    retire();
                    if (resumption.warning.isEmpty())
                        emit workspace.shiftOrdered(resumption.order);
                    else
                        offerBranch(workspace, resumption, parent);
                });
}

} // namespace hirka
