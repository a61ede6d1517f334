#include "app/cli/command.h"
#include "model/braking/risk.h"
#include "model/files/fields.h"

namespace hirka::cli {
namespace {

ActionTables readActionTables(const QString& path)
{
    const auto describeAction = [](Fields& fields, ManagementAction& action) {
        std::string name;
        fields.words("name", name);
        fields.number("cost", action.cost);
        fields.number("avoided_percent", action.avoidedPercent);
        fields.require("");
        action.name = Text::raw(name);
        for (const Fault& fault : action.faults())
            fields.refuse(fault.key, fault);
    };
    ActionTables tables;
    readToml(readFile(path, kMaxSmallFileBytes), [&](Fields& fields) {
        fields.list("operators", tables.operators, describeAction);
        fields.list("services", tables.services, describeAction);
    });
    return tables;
}

void reportActionTable(const char* key, const Text& title, const std::vector<ManagementAction>& actions,
                       std::optional<int> chosen, double incidents, Report& report)
{
    std::vector<std::vector<Value>> rows;
    rows.reserve(actions.size());
    for (const ManagementAction& action : actions)
        rows.push_back({action.name,
                        {action.cost, 0},
                        {action.avoidedPercent, -1},
                        {action.incidentsLeft(incidents), 1},
                        chosen == std::ssize(rows)});
    report.table(key, title,
                 {{"name", Text::tr("Action")},
                  {"cost", Text::tr("Cost, UAH")},
                  {"avoided_percent", Text::tr("Avoided, %")},
                  {"incidents_left", Text::tr("Incidents left")},
                  {"chosen", Text::tr("Chosen")}},
                 rows);
}

void reportActionChoice(const Arguments& arguments, const RiskRecord& record, Report& report)
{
    arguments.require({"allowed-risk"});
    const double allowedRisk = *arguments.number("allowed-risk", 0, kMaxRiskAmount);
    const auto path = arguments.text("actions");
    const ActionTables tables = path ? readActionTables(*path) : exampleActions();
    const ActionChoice choice = chooseActions(record, tables, allowedRisk);
    report.add("allowed_risk", Text::tr("Allowed risk"), {allowedRisk, 2});
    report.set("meets_allowed_risk", choice.meetsAllowedRisk);
    report.set("risk_after", choice.pair.risk);
    report.set("actions_cost", choice.pair.cost);
    report.heading(Text::tr("Management actions"));
    report.note(choice.verdict);
    if (!path)
        report.note(Text::tr("These actions are assumed examples. Give your station's own with --actions."));
    reportActionTable("operators", Text::tr("Actions for the operators"), tables.operators,
                      choice.pair.forOperators, record.operatorIncidents, report);
    reportActionTable("services", Text::tr("Actions for the maintenance services"), tables.services,
                      choice.pair.forServices, record.otherIncidents, report);
}

void runRiskCommand(const Arguments& arguments, Report& report)
{
    arguments.require({"cuts"});
    RiskRecord record;
    record.cuts = *arguments.integer("cuts", 1, INT_MAX);
    record.operatorIncidents = arguments.number("operator-incidents", 0, kMaxRiskAmount).value_or(0);
    record.otherIncidents = arguments.number("other-incidents", 0, kMaxRiskAmount).value_or(0);
    record.incidentCost = arguments.number("incident-cost", 0, kMaxRiskAmount).value_or(record.incidentCost);
    const Risk risk = riskOf(record);
    report.heading(Text::tr("Risk, UAH a cut"));
    report.add("operator_risk", Text::tr("From the operator"), {risk.byOperator, 2});
    report.add("other_risk", Text::tr("From other causes"), {risk.byOtherCauses, 2});
    report.add("risk", Text::tr("Total"), {risk.total(), 2});
    if (arguments.has("allowed-risk") || arguments.has("actions"))
        reportActionChoice(arguments, record, report);
}

Command riskCommand()
{
    return {
        .name = "risk",
        .summary = Text::tr("Reckon the risk of breakups, and the cheapest actions that lower it."),
        .details = Text::tr("Risk is the cost of an incident times the share of cuts that have one."),
        .flags = {{"cuts", "N", Text::tr("Cuts that rolled in the period.")},
                  {"operator-incidents", "N", Text::tr("Cuts with an incident by the operator (default 0).")},
                  {"other-incidents", "N", Text::tr("Cuts with an incident from other causes (default 0).")},
                  {"incident-cost", "UAH", Text::tr("Mean cost of an incident (default 10000).")},
                  {"allowed-risk", "UAH",
                   Text::tr("Find the cheapest pair of actions that meets this risk.")},
                  {"actions", "FILE",
                   Text::tr("A TOML file with [[operators]] and [[services]] tables, each with name, cost "
                            "and avoided_percent.")}},
        .examples = {"risk --cuts 20000 --operator-incidents 6 --other-incidents 4",
                     "risk --cuts 20000 --operator-incidents 6 --other-incidents 4 --allowed-risk 3"},
        .run = runRiskCommand};
}

const Registration kRiskRegistration(riskCommand);

} // namespace
} // namespace hirka::cli
