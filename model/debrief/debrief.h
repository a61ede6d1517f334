#pragma once

#include "model/advice/decision_score.h"
#include "model/history/replay.h"

namespace hirka {

/// A decision, weighed by what was known when it was taken.
struct ReviewedDecision {
    int readyTrains = 0;
    Judgement judgement{};
};

/// A stored shift as this release plays it. For what it showed when it was played, see ShownShift.
struct Recollection {
    StoredSession session{};
    Replay replay;                           ///< with the work bars and samples
    std::map<int, std::string> trainNames{}; ///< by ordinal

    [[nodiscard]] std::string trainName(int ordinal) const;
};

/// Here and in breakupAgain(), `progress` serves to cancel the replay of a long shift.
Recollection recollect(StoredSession session, Progress* progress = nullptr);

/// What the advisor makes of a shift. Long work.
struct Debrief {
    std::vector<ReviewedDecision> decisions{};    ///< for each stored decision that still fits
    std::optional<Shift> advisor{};               ///< the same traffic; only for a finished shift
    std::optional<double> advisorCost{};          ///< as stored, where it is
    std::optional<double> score{};                ///< as stored, where it is
    std::optional<DecisionScore> decisionScore{}; ///< as `decisions` give it; only for a finished shift

    [[nodiscard]] double expectedLoss() const;
    /// The indices of up to three decisions: those that broke a rule, then the largest expected losses. A
    /// loss that cannot be told from nothing does not count.
    [[nodiscard]] std::vector<int> mattered() const;
};

/// The first half of a debrief: each decision weighed.
Debrief reviewDecisions(const StoredSession& session, const AdvisorSettings& settings, Progress& progress);
/// The second half: the score, and the same traffic played by the advisor, who then thinks quickly.
Debrief withScore(Debrief review, const StoredSession& session, const AdvisorSettings& settings,
                  Progress& progress);
/// Both halves.
Debrief debrief(const StoredSession& session, const AdvisorSettings& settings, Progress& progress);

/// Stores the debrief and its score if the shift has no score and still replays exactly. Returns whether it
/// did. A history that cannot be written is no error here: the score can be reckoned again.
bool keepScore(const QString& historyPath, const Recollection& shift, const Debrief& debrief);

/// The advisor stays silent until an exam is over.
bool mayAdvise(const SessionInfo& info);
bool mayRewind(const SessionInfo& info);

/// The breakup of the train with this ordinal, run again with its motion recorded; nothing if the stored
/// decisions do not lead to it.
std::optional<ShiftBreakup> breakupAgain(const StoredSession& session, int train,
                                         Progress* progress = nullptr);

/// The other shifts that stem from the same original, the nearest relations first.
std::vector<SessionInfo> branchesOf(const SessionInfo& shift, const std::vector<SessionInfo>& all);

} // namespace hirka
