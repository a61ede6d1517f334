#include "views/studies/optimization_sections.h"

#include "views/common/format.h"
#include "views/studies/policy_sections.h"
#include "views/studies/study_pages.h"

#include <cmath>

namespace hirka {
namespace {

QString speedsLine(std::span<const double> speedsMps)
{
    QStringList speeds;
    for (const double speedMps : speedsMps)
        speeds << formatNumber(speedMps, 2);
    return speeds.join(QStringLiteral("; "));
}

ResultData trialTable(const QString& title, const std::vector<FactorTrial>& trials, bool coded,
                      const QString& costTitle)
{
    ResultData table{title, {{OptimizePage::tr("No.", "the number of a trial"), OptimizePage::tr("Trial")}}};
    for (int factor = 1; coded && factor <= kFactors; ++factor)
        table.columns.push_back({QStringLiteral("x%1").arg(factor),
                                 OptimizePage::tr("The coded level: (speed − centre) / step.")});
    for (int factor = 1; factor <= kFactors; ++factor)
        table.columns.push_back(
            {QStringLiteral("v%1").arg(factor),
             OptimizePage::tr("The release speed with %n train(s) ready, m/s.", nullptr, factor)});
    table.columns.push_back({costTitle});
    const auto cheapest =
        std::min_element(trials.begin(), trials.end(), [](const FactorTrial& a, const FactorTrial& b) {
            return a.costPerDay < b.costPerDay;
        });
    for (const FactorTrial& trial : trials) {
        ResultRow row{{{static_cast<double>(table.rows.size() + 1), 0}}, &trial == &*cheapest};
        for (int factor = 0; coded && factor < kFactors; ++factor)
            row.cells.emplace_back(formatSigned(trial.coded[factor]), trial.coded[factor]);
        for (const double speedMps : trial.speedsMps)
            row.cells.emplace_back(speedMps, 2);
        row.cells.emplace_back(trial.costPerDay, 0);
        table.rows.push_back(std::move(row));
    }
    return table;
}

template <typename Step>
ChartData trialChart(const QString& title, const std::vector<Step>& trials, ChartSeries::Kind kind,
                     const QString& costTitle)
{
    ChartSeries costs{OptimizePage::tr("On the search days"), {}, kind};
    for (const Step& trial : trials)
        costs.points.append({static_cast<double>(costs.points.size() + 1), trial.costPerDay});
    return {.title = title,
            .x = {OptimizePage::tr("Trial"), 0.5, static_cast<double>(trials.size()) + 0.5,
                  ChartAxis::Kind::Count},
            .y = {costTitle},
            .series = {costs}};
}

ResultData regressionTable(const QString& title, const Regression& regression, const std::string& currency)
{
    ResultData table{
        title,
        {{OptimizePage::tr("Term"),
          OptimizePage::tr(
              "b0 is the constant, b1 the effect of v1, and b12 the joint effect of v1 and v2.")},
         {OptimizePage::tr("Coefficient, %1").arg(toQString(currencyName(currency)))},
         {OptimizePage::tr("Standard error, %1").arg(toQString(currencyName(currency)))},
         {QStringLiteral("t"), OptimizePage::tr("The coefficient divided by its standard error.")},
         {OptimizePage::tr("Significant")}}};
    for (const RegressionTerm& term : regression.terms) {
        table.rows.push_back({{QString::fromStdString(term.name),
                               {term.coefficient, 1},
                               {term.standardError, 1},
                               {term.t, 2},
                               term.significant ? OptimizePage::tr("yes") : OptimizePage::tr("no")},
                              term.significant});
    }
    return table;
}

/// Without the constant term, which would dwarf the rest.
ChartData significanceChart(const Regression& regression)
{
    ChartData chart{.title = OptimizePage::tr("Which terms matter"),
                    .x = {OptimizePage::tr("Term")},
                    .y = {OptimizePage::tr("Student's |t|")},
                    .series = {{OptimizePage::tr("Student's |t|"), {}, ChartSeries::Kind::Bars}},
                    .limits = {{OptimizePage::tr("Significant"), regression.criticalT}}};
    for (const RegressionTerm& term : std::span(regression.terms).subspan(1)) {
        chart.series[0].points.append({static_cast<double>(chart.x.categories.size()), std::abs(term.t)});
        chart.x.categories << QString::fromStdString(term.name);
    }
    return chart;
}

std::vector<StudySection> boxWilsonSections(const BoxWilson& method, const QString& costTitle,
                                            const std::string& currency)
{
    const QString factorial = OptimizePage::tr("Factorial plan");
    const QString descent = OptimizePage::tr("Steepest descent");
    return {
        {.title = OptimizePage::tr("1. Factorial"),
         .explanation = OptimizePage::tr(
                            "There is one factor for each queue: v1 is the speed with one train ready, up to "
                            "v4 with four or more. Each is set a step below (−1) and above (+1) its centre, "
                            "and all 16 tables are tried on the same days. Centres: %1 m/s. Steps: %2 m/s.")
                            .arg(speedsLine(method.plan.centreMps), speedsLine(method.plan.stepMps)),
         .tables = {trialTable(factorial, method.factorial, true, costTitle)},
         .charts = {trialChart(factorial, method.factorial, ChartSeries::Kind::Scatter, costTitle)}},
        {.title = OptimizePage::tr("2. Regression"),
         .explanation =
             OptimizePage::tr("The cost is fitted as b0 + b1·x1 + … + b12·x1·x2 + …. A negative b1 says that "
                              "a higher v1 is cheaper. A term is significant at 5 % when its |t| exceeds %1. "
                              "A factor whose queue never formed on the search days has no effect. R² = %2.")
                 .arg(formatNumber(method.firstOrder.criticalT, 2),
                      formatNumber(method.firstOrder.rSquared, 3)),
         .tables = {regressionTable(OptimizePage::tr("First-order fit"), method.firstOrder, currency)},
         .charts = {significanceChart(method.firstOrder)}},
        {.title = OptimizePage::tr("3. Descent"),
         .explanation =
             OptimizePage::tr(
                 "From the centre, the speeds move together the way that the cost falls fastest, by %1 m/s "
                 "at each trial. A speed is raised where it would fall behind that of a shorter queue. %2")
                 .arg(speedsLine(method.descentStepMps), toQString(method.stopReason)),
         .tables = {trialTable(descent, method.descent, false, costTitle)},
         .charts = {trialChart(descent, method.descent, ChartSeries::Kind::MarkedLine, costTitle)}},
        {.title = OptimizePage::tr("4. Near the optimum"),
         .explanation =
             OptimizePage::tr("A plane no longer describes the cost here. A composite plan around the best "
                              "point of the descent adds middle levels (0), so that curvature can be "
                              "measured. Centres: %1 m/s. Steps: %2 m/s.")
                 .arg(speedsLine(method.secondPlan.centreMps), speedsLine(method.secondPlan.stepMps)),
         .tables = {trialTable(OptimizePage::tr("Composite plan"), method.composite, true, costTitle)},
         .charts = {trialChart(OptimizePage::tr("Composite plan"), method.composite,
                               ChartSeries::Kind::Scatter, costTitle)}},
        {.title = OptimizePage::tr("5. Second order"),
         .explanation = OptimizePage::tr("The fit now has squares as well: b11·x1² and so on. Within the "
                                         "plan it is least at %1 m/s. R² = %2.")
                            .arg(speedsLine(method.optimumMps), formatNumber(method.secondOrder.rSquared, 3)),
         .tables = {regressionTable(OptimizePage::tr("Second-order fit"), method.secondOrder, currency)},
         .charts = {significanceChart(method.secondOrder)}}};
}

StudySection bestSearchSection(const std::vector<SearchStep>& improvements, const QString& costTitle)
{
    ResultData table{OptimizePage::tr("Each better table"),
                     {{OptimizePage::tr("Trial")}, {OptimizePage::tr("Speeds, m/s")}, {costTitle}},
                     {},
                     2};
    for (const SearchStep& step : improvements)
        table.rows.push_back({{{static_cast<double>(table.rows.size() + 1), 0},
                               speedsLine(step.speedsMps),
                               {step.costPerDay, 0}}});
    return {.title = OptimizePage::tr("The search"),
            .explanation = OptimizePage::tr("The search tries tables whose speed never falls as the queue "
                                            "grows, and keeps each one that is cheaper than the last."),
            .tables = {table},
            .charts = {trialChart(table.title, improvements, ChartSeries::Kind::MarkedLine, costTitle)}};
}

ChartData constantSpeedChart(const Optimization& optimization, const std::string& currency)
{
    ChartSeries line{OptimizePage::tr("On the search days"), {}, ChartSeries::Kind::MarkedLine};
    for (const SearchStep& step : optimization.constantSpeeds)
        line.points.append({step.speedsMps.front(), step.costPerDay});
    return {.title = optimization.found.byAvoidableCost
                         ? OptimizePage::tr("A day's hump work and waiting alone, at a constant speed")
                         : OptimizePage::tr("A day's cost at a constant speed"),
            .x = {OptimizePage::tr("Release speed, m/s")},
            .y = {OptimizePage::tr("Cost, %1").arg(toQString(currencyName(currency)))},
            .series = {line}};
}

QString bankCostTitle(const Optimization& optimization, const std::string& currency)
{
    return (optimization.found.byAvoidableCost ? OptimizePage::tr("Hump work and waiting, %1")
                                               : OptimizePage::tr("Cost per day, %1"))
        .arg(toQString(currencyName(currency)));
}

StudySection resultSection(const Optimization& optimization, const std::string& currency)
{
    const auto percent = [](const Estimate& saving) {
        return OptimizePage::tr("%1 %").arg(formatEstimate(saving, 1));
    };
    ResultData costs =
        policyCostTable({optimization.baseline, optimization.bestConstant, optimization.found}, currency);
    // The baseline goes by the name that it has in the list of policies; its speeds are in the tooltip.
    costs.rows[0].help = costs.rows[0].cells[0].shown;
    costs.rows[0].cells[0] = toQString(describe(Policy::table({})));
    const bool beaten =
        optimization.savingOnConstantPercent.high() < 0 && optimization.bestConstant.violationsPerDay == 0;
    const QString warning =
        beaten ? u' ' + OptimizePage::tr("Here the best constant speed is cheaper than it.") : QString();
    return {
        .title = OptimizePage::tr("Result"),
        .explanation =
            OptimizePage::tr("Measured on days that the search never saw; ± is the 95 % interval. The table "
                             "is now among the policies, to be saved or used in a shift.") +
            warning,
        .figures = {{OptimizePage::tr("Speeds, m/s"), speedsLine(optimization.found.policy.speedsMps),
                     OptimizePage::tr("For 1, 2, 3… ready trains")},
                    {OptimizePage::tr("Saving on the threshold rule"), percent(optimization.savingPercent),
                     OptimizePage::tr(
                         "Thesis: %1 on the published yard at 0.9 trains/h; it prints no rates or baseline")
                         .arg(formatPercent(kPublishedSavingPercent / 100))},
                    {OptimizePage::tr("Saving on the best constant speed"),
                     percent(optimization.savingOnConstantPercent),
                     toQString(describe(optimization.bestConstant.policy))}},
        .tables = {costs},
        .charts = {constantSpeedChart(optimization, currency)},
        .wideTables = true};
}

} // namespace

std::vector<StudySection> optimizationSections(const Optimization& optimization, const std::string& currency)
{
    std::vector<StudySection> sections =
        optimization.boxWilson
            ? boxWilsonSections(*optimization.boxWilson,
                                comparedCostColumn(optimization.found, currency).title, currency)
            : std::vector{
                  bestSearchSection(optimization.improvements, bankCostTitle(optimization, currency))};
    sections.insert(sections.begin(), resultSection(optimization, currency));
    return sections;
}

} // namespace hirka
