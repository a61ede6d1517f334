#pragma once

#include "model/history/session.h"
#include "views/common/banner.h"
#include "views/common/task_runner.h"
#include "views/common/unsaved_work.h"

#include <deque>

namespace hirka {

class Workspace;

/// Stores runs in the background. It shows itself only to say why one could not be stored, and
/// holds on to that run until it can be.
class RunKeeper : public Banner, public UnsavedWork {
    Q_OBJECT

public:
    explicit RunKeeper(Workspace& workspace, QWidget* parent = nullptr);

    /// A finished run, or an exam as it starts, so that it counts however it is stopped. A finished exam
    /// takes the place of the one that started last.
    void keep(StoredDeskRun run);
    bool mayDiscard() override;

signals:
    /// Every run so far is in the history.
    void kept();

private:
    void storeNext();

    Workspace& m_workspace;
    std::deque<StoredDeskRun> m_unsaved;
    QString m_startedExam; ///< its uuid, until it is finished
    TaskRunner m_writer;
};

} // namespace hirka
