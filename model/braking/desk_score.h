#pragma once

#include "model/braking/breakup_task.h"
#include "model/station/shift_log.h"

namespace hirka {

/// A cut's way through a manual position, where it was braked or should have been.
struct JudgedPass {
    int cut = 0;
    int position = 0;
    double exitS = 0;
    double exitMps = 0;
    double wantedMps = 0;
    /// From the last moment at which a retarder can close in time, to the first command to brake. For
    /// a cut that was never braked, to its exit.
    double reactionS = 0;
    bool missed = false; ///< it was never braked

    [[nodiscard]] double errorMps() const { return exitMps - wantedMps; }
    /// 1 within kExactMps of the recommended speed, and falling evenly to 0 at kWorthlessMps.
    [[nodiscard]] double accuracy() const;

    /// Braking goes on to the near half of the exact band, so that a slight slip stays inside it.
    static bool needsBraking(double exitMps, double wantedMps) { return exitMps > wantedMps + kExactMps / 2; }

    static constexpr double kExactMps = 0.1;
    static constexpr double kWorthlessMps = 1.0;
};

struct JudgedIncident {
    Incident incident{};
    bool byOperator = false; ///< automatic control has no such incident with this cut
};

struct DeskScore {
    int cuts = 0;
    std::vector<JudgedPass> passes{};        ///< in order of exit
    std::vector<JudgedIncident> incidents{}; ///< the dangerous ones, in order of time
    int gaps = 0;

    /// From 0 to 100: the mean accuracy, in which a cut with an incident by the operator earns nothing.
    [[nodiscard]] double points() const;
    /// Means over the passes; nothing without any.
    [[nodiscard]] std::optional<double> exitErrorMps() const;
    [[nodiscard]] std::optional<double> reactionS() const;
    /// As in the risk model, these count cuts, and no cut counts twice.
    [[nodiscard]] int operatorIncidents() const;
    [[nodiscard]] int otherIncidents() const;
    /// What to do better next time.
    [[nodiscard]] Text advice() const;
};

/// "score", "exit_error_mps", "reaction_s", "operator_incidents", "other_incidents", "squeeze_outs",
/// "entry_overspeeds", "overspeed_couplings", "catch_ups", "misroutes", "stalls", "gaps" and "cuts".
std::vector<Figure> figures(const DeskScore& score);

/// An operator's first command to brake a cut at a position.
struct FirstBraking {
    int cut = 0;
    int position = 0;
    double timeS = 0;
};

/// Judges what has happened by `untilS`. `automatic` is the same breakup with nobody at the desk.
DeskScore scoreDesk(const BreakupTask& task, const BreakupResult& played, const BreakupResult& automatic,
                    std::span<const FirstBraking> firstBrakings, double untilS);

} // namespace hirka
