#pragma once

#include "views/common/task_runner.h"

#include <QDateTime>
#include <QTimer>

#include <set>

namespace hirka {

class Workspace;

/// Completes the history in the background: scores each shift that a person has finished, and fills in what
/// the shifts of earlier releases lack. The file itself tells what is left to do, so a quit loses nothing.
class Archivist : public QObject {
    Q_OBJECT

public:
    explicit Archivist(Workspace& workspace);

signals:
    /// Nothing more can be done for now.
    void idle();

private:
    struct Done;
    /// A shift, and whether it is to be scored or only filled in.
    using Job = std::pair<qint64, bool>;

    static Done work(const QString& path, const std::set<Job>& tried, const QDateTime& since,
                     Progress& progress);
    void takeNext();
    void finish(const Done& done);

    Workspace& m_workspace;
    QDateTime m_since = QDateTime::currentDateTimeUtc();
    QString m_path;
    std::set<Job> m_tried; ///< in that file; what fails is tried again at the next start
    bool m_wanted = false; ///< the history changed while a job ran
    QTimer m_delay;
    TaskRunner m_runner;
};

} // namespace hirka
