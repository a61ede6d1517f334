#pragma once

#include "model/base/parallel.h"
#include "model/braking/desk.h"

namespace hirka {

/// One press of a lever.
struct LeverMove {
    double timeS = 0;
    int position = 0;
    int cut = 0;
    int stage = 0;
};

/// Brakes every cut to its recommended exit speed. One operator serves one desk.
class ScriptedOperator {
public:
    ScriptedOperator() = default;
    /// Its moves throw Cancelled once `progress`, which must outlive it, is cancelled.
    explicit ScriptedOperator(Progress* progress) : m_progress(progress) {}

    /// Advances the desk to the operator's next move and gives it, for the caller to make. If none is
    /// due by `untilS`, advances the desk to that time and gives nothing.
    std::optional<LeverMove> nextMove(Desk& desk, double untilS);
    /// Makes every move that is due by `untilS`.
    void playUntil(Desk& desk, double untilS);

private:
    /// Advice by instruments changes as they read, so there he watches it instead of aiming once.
    enum class Step : std::uint8_t { Close, Aim, Open, Watch, Done };
    struct Duty {
        Step step = Step::Close;
        double openS = 0;
        double watchedS = 0;
    };

    [[nodiscard]] std::optional<LeverMove> nextDuty(const Desk& desk);

    Progress* m_progress = nullptr;
    std::vector<std::array<Duty, kBrakingPositions>> m_duties; ///< by cut
};

/// The score of a ScriptedOperator at the positions that `task` leaves to a person.
/// For a lesson, `figures(playAttentively(deskTask(scenario)))`.
DeskScore playAttentively(const BreakupTask& task, Progress* progress = nullptr);
/// The score of one who touches nothing.
DeskScore playIdly(const BreakupTask& task);

} // namespace hirka
