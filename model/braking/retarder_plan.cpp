#include "model/braking/retarder_plan.h"

#include "model/braking/exact_search.h"
#include "model/braking/plan_bound.h"
#include "model/braking/plan_fit.h"
#include "model/braking/plan_polish.h"

namespace hirka {

const char* planMethodKey(PlanMethod method)
{
    return std::array{"best", "full", "directed", "bound"}[static_cast<int>(method)];
}

Text planMethodName(PlanMethod method)
{
    return std::array{Text::tr("Quick search"), Text::tr("Full enumeration"),
                      Text::tr("Directed enumeration"),
                      Text::tr("Branch and bound")}[static_cast<int>(method)];
}

int planObjective(const BreakupTotals& totals)
{
    return totals.catchUps + totals.entryOverspeeds + totals.overspeedCouplings;
}

BreakupTask atExpectedValues(BreakupTask task)
{
    for (Wagon& wagon : task.train.wagons)
        wagon.w0 = task.equipment.stock.expectedW0(wagon);
    Equipment& equipment = task.equipment;
    // Or a plan would be fitted to one draw of the errors, which nobody can know beforehand.
    for (double* spread : {&equipment.retarders.exitErrorMps, &equipment.retarders.forceSpread,
                           &equipment.retarders.delaySpreadS, &equipment.instruments.radarErrorMps,
                           &equipment.instruments.fillErrorM, &equipment.uncoupling.workSigmaS})
        *spread = 0;
    return task;
}

RetarderPlan planRetarders(const BreakupTask& task, const PlanRequest& request, Progress& progress)
{
    const BreakupTask expected = atExpectedValues(task);
    PlanSpace space(expected, request.position);
    PlanBraking braking;
    if (request.method != PlanMethod::Full)
        braking = polish(space, fitToAutomatic(space, progress), progress);
    if (request.eachRetarder)
        space.separateRetarders();
    if (request.method == PlanMethod::Full)
        braking = enumerateFully(space, request.threads, progress);
    else if (request.method == PlanMethod::Directed)
        braking = enumerateDirected(space, braking, progress);
    else if (request.method == PlanMethod::Bound)
        braking = branchAndBound(space, braking, progress);

    RetarderPlan plan{.control = space.control(braking), .tried = space.runs()};
    plan.result = space.run(braking);
    plan.objective = planObjective(plan.result.totals);
    plan.proven =
        request.method != PlanMethod::Best || plan.objective == unavoidableIncidents(space, plan.result, 0);
    return plan;
}

std::vector<int> RetarderPlan::positions() const
{
    std::vector<int> timed;
    for (int position = 0; position < kBrakingPositions; ++position) {
        if (control.modes[position] == ControlMode::Timed)
            timed.push_back(position);
    }
    return timed;
}

TimeBand bandOf(const TimedBraking& braking)
{
    return braking.stage == 0 ? TimeBand{}
                              : TimeBand{braking.seconds - kBandS / 2, braking.seconds + kBandS / 2};
}

} // namespace hirka
