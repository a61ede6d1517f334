#include "views/lab/differences.h"

#include "model/braking/risk.h"
#include "model/lab/fuel_check.h"
#include "views/common/format.h"

namespace hirka {
namespace {

class DifferenceRows {
public:
    explicit DifferenceRows(ResultData& table) : m_table(table) {}

    /// `figure` gives the value for a hump's index.
    template <typename Figure>
    ResultRow& add(const Text& name, int decimals, Figure figure, const Text& help = {})
    {
        const std::optional<double> main = figure(0);
        const std::optional<double> other = figure(1);
        ResultRow row{{toQString(name), {main, decimals}, {other, decimals}}, false, toQString(help)};
        if (main && other)
            row.cells.emplace_back(formatSigned(*other - *main, decimals), *other - *main);
        return m_table.rows.emplace_back(std::move(row));
    }

private:
    ResultData& m_table;
};

Text indented(const Text& name)
{
    return Text::raw("    " + toQString(name).toStdString());
}

void addOutcomeRows(DifferenceRows& rows, const HumpComparison& comparison)
{
    const auto totals = [&](int hump) -> const BreakupTotals& {
        return comparison.runs[hump].breakup.totals;
    };
    const auto of = [&](auto field) {
        return [&, field](int hump) { return static_cast<double>(totals(hump).*field); };
    };
    rows.add(Text::tr("Duration, s"), 0, of(&BreakupTotals::durationS)).strong = true;
    rows.add(Text::tr("Fuel, kg"), 2, of(&BreakupTotals::fuelKg),
             Text::tr("By the method that the scenario chooses."))
        .strong = true;
    for (int method = 0; method < std::ssize(totals(0).work.fuelKg); ++method)
        rows.add(indented(fuelMethodTitle(static_cast<FuelMethod>(method))), 2,
                 [&](int hump) { return totals(hump).work.fuelKg[method]; });
    rows.add(Text::tr("Tractive work, tf·km"), 2, [&](int hump) { return totals(hump).work.tractionTkm; });
    rows.add(Text::tr("Electricity, kWh"), 2, of(&BreakupTotals::electricityKwh),
             Text::tr("For the compressed air of the retarders."))
        .strong = true;
    rows.add(Text::tr("Gaps"), 0, of(&BreakupTotals::gaps),
             Text::tr("A cut that stops short of the standing wagons leaves a gap."))
        .strong = true;
    rows.add(indented(Text::tr("Length of gaps, m")), 0, of(&BreakupTotals::gapLengthM));
    rows.add(Text::tr("Smallest interval, s"), 1, [&](int hump) {
        return totals(hump).intervals > 0 ? std::optional(totals(hump).minIntervalS) : std::nullopt;
    });
    rows.add(Text::tr("Misroutes"), 0, of(&BreakupTotals::misroutes),
             Text::tr("The switch could not be thrown in time, and the cut followed the one ahead."));
    rows.add(Text::tr("Catch-ups"), 0, of(&BreakupTotals::catchUps));
    rows.add(Text::tr("Overspeed couplings"), 0, of(&BreakupTotals::overspeedCouplings));
}

void addRiskRows(DifferenceRows& rows, const HumpComparison& comparison,
                 const std::optional<HumpRisks>& risks)
{
    const auto cuts = static_cast<double>(comparison.trial.train.cuts.size());
    const Text help = Text::tr("From %1 more breakups of this train, each with new errors of the retarders.")
                          .arg(kRiskRepeats);
    const auto chance = [&](double TrialRisk::*field) {
        return [&, field](int hump) {
            return risks ? std::optional(100 * ((*risks)[hump].*field)) : std::nullopt;
        };
    };
    const auto perCut = [&](int hump) -> std::optional<double> {
        if (!risks)
            return std::nullopt;
        return riskOf({.cuts = cuts, .otherIncidents = (*risks)[hump].meanIncidentCuts}).total();
    };
    rows.add(Text::tr("Risk per cut, ₴"), 0, perCut, help).strong = true;
    rows.add(indented(Text::tr("Chance of a misroute, %")), 0, chance(&TrialRisk::misrouteChance), help);
    rows.add(indented(Text::tr("Chance of a catch-up, %")), 0, chance(&TrialRisk::catchUpChance), help);
    rows.add(indented(Text::tr("Chance of an overspeed, %")), 0, chance(&TrialRisk::overspeedChance), help);
}

void addCostRows(DifferenceRows& rows, const HumpComparison& comparison)
{
    rows.add(
            Text::tr("Cost, ₴"), 0, [&](int hump) { return comparison.runs[hump].cost.total(); },
            Text::tr("This breakup's own cost, without the waiting of other trains."))
        .strong = true;
    for (int index = 0; index < kCostItems; ++index) {
        const auto item = static_cast<CostItem>(index);
        if (item != CostItem::Waiting && item != CostItem::Removal)
            rows.add(indented(costItemName(item)), 1,
                     [&](int hump) { return comparison.runs[hump].cost[item]; });
    }
}

} // namespace

ResultData differenceTable(const HumpComparison& comparison, const HumpNames& names,
                           const std::optional<HumpRisks>& risks)
{
    ResultData table{
        toQString(Text::tr("Differences")),
        {{toQString(Text::tr("Figure"))}, {names[0]}, {names[1]}, {toQString(Text::tr("Change"))}}};
    DifferenceRows rows(table);
    addOutcomeRows(rows, comparison);
    addRiskRows(rows, comparison, risks);
    addCostRows(rows, comparison);
    return table;
}

} // namespace hirka
