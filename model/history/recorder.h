#pragma once

#include "model/history/history.h"
#include "model/station/shift.h"

namespace hirka {

class ShiftLogger;
struct ShownRow;

struct SessionStart {
    QString trainee{};
    TrainingMode mode = TrainingMode::Practice;
    QString policy{};
    std::optional<qint64> resumedSession{}; ///< go on recording into this session
    std::optional<qint64> rewoundSession{}; ///< record a new branch of this session
    bool patient = true; ///< false waits only a moment for a locked file; the caller then tries again
};

/// What a shift has done since the step before: a small value that can go to another thread.
struct ShiftStep {
    std::vector<DecisionRecord> decisions{}; ///< only the new ones
    std::vector<TrainRecord> trains{};       ///< only the new ones
    ShiftSummary summary{};
    bool finished = false;
};

ShiftStep stepOf(const Shift& shift, std::size_t knownDecisions, std::size_t knownTrains);

/// Commits a shift to a history as it is played, with its log and its breakups.
/// For a resumed or rewound shift, first apply the
/// decisions that were already taken (see takeAgain), then record.
class Recorder {
public:
    /// Touches no file: that waits for the first record().
    Recorder(QString path, SessionStart start);
    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;
    ~Recorder();

    /// Call it after every apply() and advance(); it costs nothing when there is nothing new. When it
    /// returns, all decisions and results so far are on the disk. When it throws HistoryError, play may
    /// go on: a later call, or saveAs(), writes whatever is missing. `decider` took the new decisions.
    void record(const Shift& shift, Decider decider = Decider::Person);
    /// The two halves of record(), for a caller that plays on one thread and writes on another.
    void note(const Scenario& scenario, const ShiftStep& step, Decider decider);
    void write();
    /// Writes all that was noted to another history, new or not, and records there from now on.
    void saveAs(const QString& path);
    /// The person puts an unfinished shift aside, so it is not offered as interrupted. Never throws.
    void leave() noexcept;

    /// Nothing until something is stored.
    [[nodiscard]] std::optional<qint64> session() const { return m_id; }
    [[nodiscard]] QString path() const { return m_path; }
    /// Words to show once, if another copy of the program was recording there when this one began.
    [[nodiscard]] std::optional<Text> notice() const { return m_notice; }

private:
    struct Target;

    [[nodiscard]] std::span<const ShownRow> shownRows() const;
    [[nodiscard]] int lockWaitMs() const;
    void noteResults(const Scenario& scenario, const ShiftStep& step);
    void adoptOrigin(Database& database);
    void begin(const QString& path, int waitMs);
    void keep(std::unique_ptr<Target> target);

    QString m_path;
    SessionStart m_start;
    StoredSession m_session;               ///< all that should be on the disk
    std::unique_ptr<ShiftLogger> m_logger; ///< and what it showed; null before the first note()
    bool m_unsaved = true;
    bool m_failing = false;
    std::optional<qint64> m_id;
    std::optional<Text> m_notice;
    std::unique_ptr<Target> m_target; ///< null before the first record() and after a failure
};

} // namespace hirka
