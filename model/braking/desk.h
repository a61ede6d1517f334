#pragma once

#include "model/braking/desk_score.h"
#include "model/braking/exit_forecast.h"

namespace hirka {

/// A breakup in which a person works the manual braking positions. It is a list of timed commands:
/// each new one runs the breakup again, so nothing depends on how the clock is advanced.
///
/// Retarders that were closed for a cut open by themselves once it has left them.
class Desk {
public:
    /// The clock starts just before the first cut leaves the train. Throws InputError.
    explicit Desk(BreakupTask task);

    [[nodiscard]] const BreakupTask& task() const { return m_task; }
    /// What has happened, and what will if nothing more is done.
    [[nodiscard]] const BreakupResult& result() const { return m_result; }
    /// What has happened, and what will if every retarder is released now. A closed one would often
    /// stop its cut, so the lanes go by this. A cut that stops inside counts as leaving at 0 m/s.
    [[nodiscard]] const BrakingPass& pass(int position, int cut) const;
    [[nodiscard]] bool isManual(int position) const;
    [[nodiscard]] double timeS() const { return m_timeS; }
    [[nodiscard]] double endS() const;
    [[nodiscard]] bool finished() const { return m_timeS >= endS(); }
    /// The clock never goes back.
    void advanceTo(double timeS);

    /// Of a cut now, in the train or rolling. The task must ask for a recording.
    [[nodiscard]] double speedMps(int cut) const;

    /// The cuts that have yet to leave a position, in the order in which they reach it.
    [[nodiscard]] std::vector<int> lane(int position) const;
    /// The cut of the lane that most needs the operator now.
    [[nodiscard]] std::optional<int> cutInHand(int position) const;
    /// Until the next cut reaches a manual position; 0 while one is inside, nothing if none is left.
    [[nodiscard]] std::optional<double> secondsToWork() const;
    /// When the cuts ahead of it have left the retarders that it will use.
    [[nodiscard]] double retardersFreeS(int position, int cut) const;

    /// Of the retarders that lie on the cut's way.
    [[nodiscard]] int stage(int position, int cut) const;
    /// Stage 0 releases them.
    void setStage(int position, int cut, int stage);

    /// Where the yard has instruments, these three come from them alone, with their errors.
    ///
    /// The exit speed if the retarders are released now; nothing while instruments cannot tell.
    [[nodiscard]] std::optional<double> forecastExitMps(int position, int cut) const;
    /// The lowest stage that can still give the recommended exit speed; 0 if no braking is needed.
    [[nodiscard]] int advisedStage(int position, int cut) const;
    /// When to release the retarders, as they are set now, for the recommended exit speed.
    [[nodiscard]] double advisedReleaseS(int position, int cut) const;

    /// Of what has happened so far.
    [[nodiscard]] DeskScore score() const;

private:
    /// Closed retarders, and the cut that they were closed for.
    struct Hold {
        int cut = 0;
        RetarderCommand command{};
    };

    [[nodiscard]] const BreakupResult& outlook() const;
    [[nodiscard]] std::optional<double> reckonedMps(int position, int cut, const Bite& bite) const;
    /// Whether the shortest bite that a lever can give leaves a cut nearer its speed than none.
    [[nodiscard]] bool worthClosing(int position, int cut, int stage) const;
    [[nodiscard]] bool needsNothing(int position, int cut) const;
    [[nodiscard]] int branchOf(int position, int cut) const;
    [[nodiscard]] std::vector<Hold>::const_iterator holdOn(int position, int cut) const;
    /// With every retarder released now, but for those that `kept` holds.
    [[nodiscard]] RetarderControl releasing(const Hold* kept) const;
    [[nodiscard]] BrakingPass passUnder(RetarderControl control, int position, int cut) const;
    [[nodiscard]] double exitAfterMps(int position, int cut, double commandS, int stage) const;
    void give(const RetarderCommand& command);

    BreakupTask m_task;
    SwitchTree m_tree;
    BreakupResult m_result;
    BreakupResult m_automatic;
    mutable std::optional<BreakupResult> m_outlook; ///< made when it is first needed
    double m_timeS = 0;
    std::vector<Hold> m_holds;
    std::vector<FirstBraking> m_firstBrakings;
};

} // namespace hirka
