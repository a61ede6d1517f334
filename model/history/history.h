#pragma once

#include "model/history/history_error.h"
#include "model/history/session.h"

#include <QStringList>

namespace hirka {

class Database;
struct Replay;
struct ShownBreakup;
struct ShownLesson;
struct ShownParts;
struct ShownReview;
class Progress;

/// In the user's data folder; the same for both programs.
QString defaultHistoryPath();

struct MergeCounts {
    int added = 0;     ///< shifts
    int continued = 0; ///< shifts that the other file had played further, or scored
    int known = 0;
    int deskRuns = 0;                ///< added
    std::vector<Fault> passedOver{}; ///< names each shift or desk run that could not be read

    MergeCounts& operator+=(const MergeCounts& other);
};

/// A history file. Opening is cheap: make one where it is needed, and use it on that thread only.
/// Every call may throw HistoryError, and then has changed nothing.
class History {
public:
    enum class Access : std::uint8_t {
        Read,  ///< a file that does not exist reads as empty, and is not made
        Write, ///< makes the file and its folder
    };

    explicit History(const QString& path, Access access = Access::Read);
    History(History&& other) noexcept;
    ~History();

    /// The latest first. One that cannot be listed is left out, and named in `passedOver`.
    [[nodiscard]] std::vector<SessionInfo> sessions(Faults& passedOver) const;
    [[nodiscard]] std::vector<SessionInfo> sessions() const;
    /// Throws InputError if there is no such shift, and UnreadableRecord if this one cannot be read.
    [[nodiscard]] StoredSession session(qint64 id) const;
    /// The same shift with what it showed, from one state of the file.
    [[nodiscard]] StoredSession session(qint64 id, ShownParts& shown) const;
    /// Of the train with this ordinal; nothing if it is not stored. `yard` is that of the shift's scenario.
    [[nodiscard]] std::optional<ShownBreakup> breakup(qint64 id, int train, const Yard& yard) const;
    /// The shifts that have no log, as those of an earlier release. The latest first.
    [[nodiscard]] std::vector<qint64> unlogged() const;
    /// The finished shifts that a person played and the advisor has not reviewed. The latest first.
    [[nodiscard]] std::vector<qint64> unreviewed() const;
    /// The latest shift that was neither finished nor left, and that no running program is playing.
    [[nodiscard]] std::optional<SessionInfo> interrupted() const;
    /// Shifts that a running program, this one included, is recording.
    [[nodiscard]] std::vector<qint64> sessionsInPlay() const;
    [[nodiscard]] QStringList trainees() const;
    /// Known even of a shift that cannot be read.
    [[nodiscard]] QString traineeOf(qint64 id) const;
    [[nodiscard]] QDateTime startOf(qint64 id) const;
    /// The earliest first; otherwise as sessions().
    [[nodiscard]] std::vector<StoredDeskRun> deskRuns(Faults& passedOver) const;
    [[nodiscard]] std::vector<StoredDeskRun> deskRuns() const;
    /// What is wrong with the file; nothing if it is sound.
    [[nodiscard]] std::vector<Text> check() const;

    void addDeskRun(StoredDeskRun run);
    /// The same for a run that has its `uuid`, so that a finished exam can take the place of its start.
    void keepDeskRun(StoredDeskRun run);
    /// The shift is no longer offered by interrupted().
    void leave(qint64 id);
    /// A score that is already stored stays as it is.
    void setScore(qint64 id, double advisorCost, double score);
    /// Fills in the log and the breakups of a shift from its exact replay. This and keepReview() return
    /// false, and change nothing, if it has them already or is no longer as `session` was read.
    bool keepLog(const StoredSession& session, const Replay& exact, Progress* progress = nullptr);
    /// With it go the score and the lesson's outcome, where the shift has none.
    bool keepReview(const StoredSession& session, const ShownReview& review, const ShownLesson* lesson);
    void remove(qint64 id);
    /// Takes in what another history holds, and never changes that one. Twice changes nothing.
    MergeCounts merge(const QString& otherPath);

private:
    std::unique_ptr<Database> m_database;
};

} // namespace hirka
