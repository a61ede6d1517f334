#pragma once

#include "model/debrief/debrief.h"
#include "model/history/history.h"
#include "model/history/shown.h"

namespace hirka {

/// All that a debrief or a report shows of a shift. It comes from the history, and from a replay only where
/// the history lacks it.
struct ShownShift {
    QString historyPath{};
    StoredSession session{};
    Scenario scenario{};
    ShownLog log{};
    std::optional<ShownReview> review{};
    std::optional<ShownLesson> lesson{};
    bool logIsTrue = true;           ///< false if it is that of a replay that differs
    std::vector<Text> differences{}; ///< of a replay that had to stand in; none if it was exact

    [[nodiscard]] std::string trainName(int ordinal) const;
    /// The advisor's verdict on a finished shift; null until there is one.
    [[nodiscard]] const ShownScore* verdict() const;
    /// As first stored, whatever a later review gives.
    [[nodiscard]] std::optional<double> score() const;
    [[nodiscard]] std::optional<double> advisorCost() const;
    /// Null for a decision that the advisor has not judged.
    [[nodiscard]] const ShownJudgement* judgement(int index) const;
    /// The advisor has yet to judge it, and may.
    [[nodiscard]] bool awaitsReview() const { return !review && mayAdvise(session.info); }
};

/// Only reads. Throws InputError.
ShownShift openShown(const QString& historyPath, qint64 id, Progress* progress = nullptr);
ShownShift shownShift(const Recollection& shift, const Debrief* debrief = nullptr);

/// Has the advisor judge a shift that awaitsReview(), and stores that if the shift replays as recorded. Long
/// work. A history that cannot be written is no error here: the review can be made again.
ShownShift withReview(ShownShift shift, const AdvisorSettings& settings, Progress& progress);

/// Nothing if it is not stored, and the decisions do not lead to it.
std::optional<ShownBreakup> breakupToWatch(const ShownShift& shift, int train, Progress* progress = nullptr);

/// How the score follows from the losses, or that it is on the earlier scale; empty without a score.
Text scoreAccount(const ShownShift& shift);
/// Which versions of Hirka played and judged it.
Text enginesOf(const ShownShift& shift);
/// With sorting tracks called as the shift's station calls them.
QString toQString(const Text& words, const ShownShift& shift);
/// Empty for a decision that kept the rules.
Text safetyMark(const ShownJudgement& judged);

ShownReview shownReview(const StoredSession& session, const Debrief& debrief);
/// Stores the debrief of a shift that replays exactly, with its lesson's outcome. False if it has one.
bool storeDebrief(History& history, const StoredSession& session, const Debrief& debrief,
                  Progress* progress = nullptr);

} // namespace hirka
