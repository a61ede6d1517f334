#include "views/history/archivist.h"

#include "model/debrief/score.h"
#include "views/common/workspace.h"

#include <QElapsedTimer>
#include <QFileInfo>

namespace hirka {
namespace {

/// The window opens first, and changes that come together are met once.
constexpr int kArchivistDelayMs = 300;
/// After a locked file or a full disk.
constexpr int kArchivistRetryMs = 30'000;

} // namespace

struct Archivist::Done {
    std::vector<Job> jobs{};
    bool scored = false;
};

Archivist::Archivist(Workspace& workspace) : m_workspace(workspace)
{
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &Archivist::takeNext);
    connect(&workspace, &Workspace::historyChanged, this, [this] { m_delay.start(kArchivistDelayMs); });
    // The screens that use the history tell of its faults.
    connect(&m_runner, &TaskRunner::failed, this, [this] {
        m_delay.start(m_wanted ? kArchivistDelayMs : kArchivistRetryMs);
        emit idle();
    });
    m_delay.start(kArchivistDelayMs);
}

/// A short turn, so that a shift that ends meanwhile does not wait behind the older ones.
Archivist::Done Archivist::work(const QString& path, const std::set<Job>& tried, const QDateTime& since,
                                Progress& progress)
{
    constexpr int kTurnMs = 2000;
    if (!QFileInfo::exists(path))
        return {};
    const History reader(path);
    const auto untried = [&](std::vector<qint64> ids, bool scoring) {
        std::erase_if(ids, [&](qint64 id) { return tried.contains({id, scoring}); });
        return ids;
    };
    const std::vector<qint64> unlogged = untried(reader.unlogged(), false);
    const std::vector<qint64> unreviewed = untried(reader.unreviewed(), true);
    if (unlogged.empty() && unreviewed.empty())
        return {};

    History history(path, History::Access::Write);
    // Somebody waits for a shift of this sitting. The others leave the cores to whoever is playing.
    const bool awaited = !unreviewed.empty() && history.startOf(unreviewed.front()) >= since;
    if (awaited || unlogged.empty()) {
        const qint64 id = unreviewed.front();
        return {{{id, true}},
                scoreSessions(history, {id}, {.threads = awaited ? 0 : 1}, progress).reviewed > 0};
    }
    Done done;
    QElapsedTimer turn;
    turn.start();
    for (const qint64 id : unlogged) {
        logSessions(history, {id}, progress);
        done.jobs.emplace_back(id, false);
        if (turn.hasExpired(kTurnMs))
            break;
    }
    return done;
}

void Archivist::takeNext()
{
    m_wanted = m_runner.busy();
    if (m_wanted)
        return;
    if (std::exchange(m_path, m_workspace.historyPath()) != m_workspace.historyPath())
        m_tried.clear();
    m_runner.run([path = m_path, tried = m_tried,
                  since = m_since](Progress& progress) { return work(path, tried, since, progress); },
                 [this](const Done& done) { finish(done); });
}

void Archivist::finish(const Done& done)
{
    m_tried.insert(done.jobs.begin(), done.jobs.end());
    if (done.scored)
        emit m_workspace.historyChanged();
    if (!done.jobs.empty() || m_wanted)
        m_delay.start(0);
    else if (!m_delay.isActive())
        emit idle();
}

} // namespace hirka
