#include "model/braking/risk.h"

#include <algorithm>
#include <tuple>

namespace hirka {
namespace {

/// The table's rows, after a first one that does nothing.
std::vector<ManagementAction> withNoAction(std::vector<ManagementAction> actions)
{
    actions.insert(actions.begin(), {.name = Text::tr("No action")});
    return actions;
}

std::optional<int> tableRow(int choice)
{
    return choice > 0 ? std::optional(choice - 1) : std::nullopt;
}

Text riskVerdict(const ActionChoice& choice, const Text& forOperators, const Text& forServices,
                 double allowedRisk)
{
    const ActionPair& pair = choice.pair;
    if (!choice.meetsAllowedRisk)
        return Text::tr("No pair of actions brings the risk down to %1 UAH a cut. The least that can be "
                        "reached is %2 UAH.")
            .arg(allowedRisk, 2)
            .arg(pair.risk, 2);
    if (!pair.forOperators && !pair.forServices)
        return Text::tr("The risk is within the allowed level. No action is needed.");
    return Text::tr("The cheapest pair is “%1” for the operators and “%2” for the services. It costs %3 UAH "
                    "and brings the risk to %4 UAH a cut.")
        .arg(forOperators)
        .arg(forServices)
        .arg(pair.cost, 0)
        .arg(pair.risk, 2);
}

} // namespace

std::vector<Fault> RiskRecord::faults() const
{
    Faults faults;
    faults.requireRange("cuts", cuts, 1, kMaxRiskAmount);
    faults.requireRange("operator_incidents", operatorIncidents, 0, kMaxRiskAmount);
    faults.requireRange("other_incidents", otherIncidents, 0, kMaxRiskAmount);
    faults.requireRange("incident_cost", incidentCost, 0, kMaxRiskAmount);
    if (faults.empty() && operatorIncidents + otherIncidents > cuts)
        faults.add({.cause = Text::tr("There are more incidents (%1) than cuts (%2).")
                                 .arg(operatorIncidents + otherIncidents)
                                 .arg(cuts),
                    .remedy = Text::tr("Count each cut that had an incident once.")});
    return faults.list();
}

Risk riskOf(const RiskRecord& record)
{
    Faults faults;
    faults.add(record.faults());
    faults.throwIfAny();
    return {.byOperator = record.incidentCost * record.operatorIncidents / record.cuts,
            .byOtherCauses = record.incidentCost * record.otherIncidents / record.cuts};
}

double ManagementAction::incidentsLeft(double incidents) const
{
    return incidents * (1 - avoidedPercent / 100);
}

void ManagementAction::setIncidentsLeft(double left, double incidents)
{
    if (incidents > 0)
        avoidedPercent = std::clamp(100 * (1 - left / incidents), 0.0, 100.0);
}

std::vector<Fault> ManagementAction::faults() const
{
    Faults faults;
    faults.requireRange("cost", cost, 0, kMaxRiskAmount);
    faults.requireRange("avoided_percent", avoidedPercent, 0, 100);
    return faults.list();
}

ActionTables exampleActions()
{
    return {.operators = {{Text::tr("Briefing before each shift"), 5000, 15},
                          {Text::tr("Regular practice at the desk"), 20000, 40},
                          {Text::tr("Practice and planned rest breaks"), 45000, 60},
                          {Text::tr("Retraining and a second operator"), 120000, 80}},
            .services = {{Text::tr("More frequent inspections"), 15000, 20},
                         {Text::tr("Adjusting the retarders"), 40000, 45},
                         {Text::tr("Restoring the profile"), 150000, 65},
                         {Text::tr("Overhaul of retarders and track"), 400000, 85}}};
}

ActionChoice chooseActions(const RiskRecord& record, const ActionTables& tables, double allowedRisk)
{
    Faults faults;
    faults.add(record.faults());
    for (const auto* table : {&tables.operators, &tables.services}) {
        for (const ManagementAction& action : *table)
            faults.add(action.faults());
    }
    faults.requireRange("allowed_risk", allowedRisk, 0, kMaxRiskAmount);
    faults.throwIfAny();

    // A pair that lands exactly on the allowed level must not be lost to rounding.
    const auto meets = [&](const ActionPair& pair) { return pair.risk <= allowedRisk * (1 + 1e-12); };
    const auto rank = [&](const ActionPair& pair) {
        return meets(pair) ? std::tuple(0, pair.cost, pair.risk) : std::tuple(1, pair.risk, pair.cost);
    };
    const std::vector<ManagementAction> operators = withNoAction(tables.operators);
    const std::vector<ManagementAction> services = withNoAction(tables.services);
    ActionPair best{.risk = riskOf(record).total()};
    for (int first = 0; first < std::ssize(operators); ++first) {
        for (int second = 0; second < std::ssize(services); ++second) {
            RiskRecord after = record;
            after.operatorIncidents = operators[first].incidentsLeft(record.operatorIncidents);
            after.otherIncidents = services[second].incidentsLeft(record.otherIncidents);
            const ActionPair pair{tableRow(first), tableRow(second),
                                  operators[first].cost + services[second].cost, riskOf(after).total()};
            if (rank(pair) < rank(best))
                best = pair;
        }
    }
    ActionChoice choice{.meetsAllowedRisk = meets(best), .pair = best};
    choice.verdict = riskVerdict(choice, operators[best.forOperators.value_or(-1) + 1].name,
                                 services[best.forServices.value_or(-1) + 1].name, allowedRisk);
    return choice;
}

} // namespace hirka
