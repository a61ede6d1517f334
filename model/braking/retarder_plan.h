#pragma once

#include "model/base/parallel.h"
#include "model/braking/breakup_task.h"

/// Recommended stages and braking times, after section 4.2 of Bantiukova, "Managing the safety of
/// breaking up trains on humps".
namespace hirka {

/// Braking times come in bands of this width. A band is reckoned at its middle.
constexpr double kBandS = 0.5;

struct TimeBand {
    double fromS = 0;
    double toS = 0;
};
/// Empty for a retarder that stays open.
TimeBand bandOf(const TimedBraking& braking);

enum class PlanMethod : std::uint8_t {
    Best,     ///< quick on a whole train; its plan is not always the best
    Full,     ///< tries every plan
    Directed, ///< passes over plans that keep a known cause of incidents
    Bound,    ///< branch and bound
};
constexpr int kPlanMethods = 4;

/// "best", "full", "directed" or "bound": the name in flags and JSON.
const char* planMethodKey(PlanMethod method);
Text planMethodName(PlanMethod method);

struct PlanRequest {
    PlanMethod method = PlanMethod::Best;
    std::optional<int> position{}; ///< from 0; the others stay automatic. All are planned without it.
    /// For the exact methods: each retarder has a stage and a band of its own. Otherwise, as in the
    /// paper's table, those of a position share a stage and their bands differ by one at most.
    bool eachRetarder = false;
    int threads = 0; ///< 0 = all cores; the plan is the same for any number
};

struct RetarderPlan {
    RetarderControl control{};
    BreakupResult result{}; ///< at the expected w0
    int objective = 0;
    bool proven = false;    ///< no plan has a lower objective
    std::int64_t tried = 0; ///< breakups that the search ran

    /// Those that it sets, from 0.
    [[nodiscard]] std::vector<int> positions() const;
};

/// Catch-ups + entry overspeeds + overspeed couplings.
int planObjective(const BreakupTotals& totals);

/// The task as a planner sees it: a wagon without a w0 has the mean for its weight, and automatic
/// control makes no error.
BreakupTask atExpectedValues(BreakupTask task);

/// Throws InputError, within a moment, if the search is too large for the method.
RetarderPlan planRetarders(const BreakupTask& task, const PlanRequest& request, Progress& progress);

} // namespace hirka
