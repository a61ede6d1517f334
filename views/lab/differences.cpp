#include "views/lab/differences.h"

#include "model/braking/risk.h"
#include "model/lab/fuel_check.h"
#include "views/common/format.h"
#include "views/lab/programme_charts.h"

namespace hirka {
namespace {

/// Builds the table: the main figures first, so that they are seen without scrolling, and then their parts.
class DifferenceRows {
public:
    DifferenceRows(const HumpComparison& comparison, const std::optional<HumpRisks>& risks)
        : m_comparison(comparison), m_risks(risks)
    {
        addMainFigures();
        for (ResultRow& row : m_rows)
            row.strong = true;
        addCostItems();
        addFuelMethods();
        addIncidents();
    }

    [[nodiscard]] const std::vector<ResultRow>& rows() const { return m_rows; }

private:
    [[nodiscard]] Text currency() const { return currencyName(m_comparison.trial.scenario.rates.currency); }

    /// `figure` gives the value for a hump's index.
    template <typename Figure>
    void add(const Text& name, int decimals, Figure figure, const Text& help = {})
    {
        const std::optional<double> main = figure(0);
        const std::optional<double> other = figure(1);
        ResultRow row{{toQString(name), {main, decimals}, {other, decimals}}, false, toQString(help)};
        if (main && other)
            row.cells.emplace_back(formatSigned(*other - *main, decimals), *other - *main);
        m_rows.push_back(std::move(row));
    }

    void addHeading(const Text& name) { m_rows.push_back({{toQString(name)}, true}); }

    template <typename Number>
    void addTotal(const Text& name, int decimals, Number BreakupTotals::*field, const Text& help = {})
    {
        add(
            name, decimals, [&](int hump) { return static_cast<double>(totals(hump).*field); }, help);
    }

    template <typename Figure>
    void addRisk(const Text& name, Figure figure)
    {
        add(
            name, 0,
            [&](int hump) { return m_risks ? std::optional(figure((*m_risks)[hump])) : std::nullopt; },
            Text::tr("From %n more breakup(s) of this train, each with new errors of the retarders.", nullptr,
                     kRiskRepeats));
    }

    [[nodiscard]] const BreakupTotals& totals(int hump) const
    {
        return m_comparison.runs[hump].breakup.totals;
    }

    [[nodiscard]] QString closestCuts(int hump) const
    {
        const std::vector<SwitchInterval>& intervals = m_comparison.runs[hump].breakup.intervals;
        const auto least = std::min_element(intervals.begin(), intervals.end(),
                                            [](const SwitchInterval& one, const SwitchInterval& other) {
                                                return one.seconds < other.seconds;
                                            });
        return least == intervals.end()
                   ? QStringLiteral("–")
                   : QStringLiteral("%1; %2").arg(least->leader + 1).arg(least->follower + 1);
    }

    void addMainFigures()
    {
        const auto cuts = static_cast<double>(m_comparison.trial.train.cuts.size());
        addTotal(Text::tr("Duration, s"), 0, &BreakupTotals::durationS,
                 Text::tr("From the start of the push until the hump is free."));
        addTotal(Text::tr("Fuel, kg"), 2, &BreakupTotals::fuelKg,
                 Text::tr("By the method that the scenario chooses."));
        addTotal(Text::tr("Electricity, kWh"), 2, &BreakupTotals::electricityKwh,
                 Text::tr("For the compressed air of the retarders."));
        for (const SafetyCount& count : safetyCounts())
            addTotal(count.name, 0, count.ofRun, count.help);
        addTotal(Text::tr("Gaps"), 0, &BreakupTotals::gaps,
                 Text::tr("A cut that stops short of the standing wagons leaves a gap."));
        addRisk(Text::tr("Risk per cut, UAH"), [cuts](const TrialRisk& risk) {
            return riskOf({.cuts = cuts, .otherIncidents = std::min(risk.meanIncidentCuts, cuts)}).total();
        });
        add(
            Text::tr("Cost of this run, %1").arg(currency()), 0,
            [&](int hump) { return m_comparison.runs[hump].cost.total(); },
            Text::tr("This breakup's own cost, without the waiting of other trains."));
        addRisk(Text::tr("Mean cost of many runs, %1").arg(currency()),
                [](const TrialRisk& risk) { return estimateOf(risk.costs).mean; });
    }

    void addCostItems()
    {
        addHeading(Text::tr("Items of the cost, %1").arg(currency()));
        for (int index = 0; index < kCostItems; ++index) {
            const auto item = static_cast<CostItem>(index);
            if (belongsToBreakup(item) ||
                (item == CostItem::Waiting && m_comparison.trial.scenario.accounts.wholeStay))
                add(costItemName(item), 1, [&](int hump) { return m_comparison.runs[hump].cost[item]; });
        }
    }

    void addFuelMethods()
    {
        addHeading(Text::tr("Fuel by each method, kg"));
        for (int method = 0; method < std::ssize(totals(0).work.fuelKg); ++method)
            add(fuelMethodTitle(static_cast<FuelMethod>(method)), 2,
                [&](int hump) { return totals(hump).work.fuelKg[method]; });
        add(
            Text::tr("Tractive work, tf·km"), 2, [&](int hump) { return totals(hump).work.tractionTkm; },
            Text::tr("The force of the locomotive in tonnes, times the distance that it pushes."));
    }

    void addIncidents()
    {
        addHeading(Text::tr("Quality of the work"));
        addTotal(Text::tr("Length of gaps, m"), 0, &BreakupTotals::gapLengthM);
        add(
            Text::tr("Smallest interval, s"), 1,
            [&](int hump) {
                return totals(hump).intervals > 0 ? std::optional(totals(hump).minIntervalS) : std::nullopt;
            },
            Text::tr("The time between two cuts on the switch that parts them."));
        m_rows.push_back({{toQString(Text::tr("It is between cuts")), closestCuts(0), closestCuts(1)}});
        addTotal(Text::tr("Catch-ups"), 0, &BreakupTotals::catchUps,
                 Text::tr("A cut ran into the one ahead on the way down."));
        addTotal(Text::tr("Overspeed couplings"), 0, &BreakupTotals::overspeedCouplings,
                 Text::tr("A cut met the standing wagons faster than the coupling limit."));
        addRisk(Text::tr("Chance of a misroute, %"),
                [](const TrialRisk& risk) { return 100 * risk.misrouteChance; });
        addRisk(Text::tr("Chance of a catch-up, %"),
                [](const TrialRisk& risk) { return 100 * risk.catchUpChance; });
        addRisk(Text::tr("Chance of an overspeed, %"),
                [](const TrialRisk& risk) { return 100 * risk.overspeedChance; });
    }

    const HumpComparison& m_comparison;
    const std::optional<HumpRisks>& m_risks;
    std::vector<ResultRow> m_rows;
};

} // namespace

QString humpVerdictWords(const HumpRisks& risks, const HumpNames& names, const std::string& currency)
{
    const HumpVerdict verdict = judgeHumps(risks);
    if (verdict.bothMisroute)
        return toQString(Text::tr("Neither hump is safe here: both misroute cuts in most runs, so cost does "
                                  "not decide. Cuts with an incident: %1 and %2 a train.")
                             .arg(risks[0].meanIncidentCuts, 1)
                             .arg(risks[1].meanIncidentCuts, 1));
    const auto money = [&](double amount) { return formatMoney(amount, currency).toStdString(); };
    const Text finding = verdict.cheaper ? Text::tr("%1 is cheaper by %2 ± %3 a train.")
                                               .arg(names[static_cast<int>(*verdict.cheaper)].toStdString())
                                               .arg(std::abs(verdict.extraCost.mean), 0)
                                               .arg(money(verdict.extraCost.halfWidth))
                                         : Text::tr("No clear difference in cost: %1 ± %2 a train.")
                                               .arg(formatSigned(verdict.extraCost.mean).toStdString())
                                               .arg(money(verdict.extraCost.halfWidth));
    const int cheaperRuns =
        verdict.cheaper == Hump::Main ? verdict.runs - verdict.lowCheaperRuns : verdict.lowCheaperRuns;
    const Text tally = verdict.cheaper
                           ? Text::tr("It cost less in %1 of %2 runs.")
                           : Text::tr("%1 cost less in %2 of %3 runs.").arg(names[1].toStdString());
    QStringList words{
        toQString(finding), toQString(Text(tally).arg(cheaperRuns).arg(verdict.runs)),
        toQString(Text::tr("From run to run the difference varies by about %1.").arg(money(verdict.sigma)))};
    if (risks[0].meanStalls + risks[1].meanStalls > 0)
        words << toQString(Text::tr("Cuts that stall on the way: %1 and %2 a train.")
                               .arg(risks[0].meanStalls, 1)
                               .arg(risks[1].meanStalls, 1));
    return words.join(u' ');
}

void dropLowHump(ResultData& table)
{
    constexpr std::size_t kKept = 2;
    table.columns.resize(kKept);
    for (ResultRow& row : table.rows)
        row.cells.resize(std::min(row.cells.size(), kKept));
}

ResultData differenceTable(const HumpComparison& comparison, const HumpNames& names,
                           const std::optional<HumpRisks>& risks)
{
    ResultData table{
        toQString(Text::tr("Differences", "between two humps")),
        {{toQString(Text::tr("Figure"))},
         {names[0]},
         {names[1]},
         {toQString(Text::tr("Change")), toQString(Text::tr("The second column less the first."))}},
        DifferenceRows(comparison, risks).rows()};
    if (comparison.humps().size() == 1) {
        table.title = toQString(Text::tr("Results"));
        dropLowHump(table);
    }
    return table;
}

} // namespace hirka
