#include "model/advice/box_wilson.h"

#include "model/station/decision.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace hirka {
namespace {

constexpr int kMaxDescentTrials = 12;
constexpr double kDescentStrideMps = 0.15; ///< of the factor that moves fastest
constexpr double kSecondStepMps = 0.2;

using DayCosts = std::vector<std::vector<double>>;

/// A product of up to two factors; -1 stands for none.
struct ProductTerm {
    int first = -1;
    int second = -1;
};

std::vector<ProductTerm> productTerms(bool squares)
{
    std::vector<ProductTerm> terms{{}};
    for (int factor = 0; factor < kFactors; ++factor)
        terms.push_back({factor});
    for (int first = 0; first < kFactors; ++first)
        for (int second = first + 1; second < kFactors; ++second)
            terms.push_back({first, second});
    for (int factor = 0; squares && factor < kFactors; ++factor)
        terms.push_back({factor, factor});
    return terms;
}

std::vector<double> termValues(const std::vector<ProductTerm>& terms, const Factors& coded)
{
    std::vector<double> row;
    row.reserve(terms.size());
    for (const ProductTerm& term : terms)
        row.push_back((term.first < 0 ? 1 : coded[term.first]) * (term.second < 0 ? 1 : coded[term.second]));
    return row;
}

double toHundredths(double speedMps)
{
    return std::round(speedMps * 100) / 100;
}

Factors speedsAt(const FactorPlan& plan, const Factors& coded)
{
    Factors speedsMps{};
    for (int factor = 0; factor < kFactors; ++factor)
        speedsMps[factor] = toHundredths(plan.centreMps[factor] + coded[factor] * plan.stepMps[factor]);
    return speedsMps;
}

/// The `levels`⁴ points of an even grid from -1 to 1, the first factor changing fastest.
std::vector<Factors> codedGrid(int levels)
{
    std::vector<Factors> points(static_cast<std::size_t>(std::pow(levels, kFactors)));
    for (int index = 0; index < std::ssize(points); ++index)
        for (int factor = 0, rest = index; factor < kFactors; ++factor, rest /= levels)
            points[index][factor] = 2.0 * (rest % levels) / (levels - 1) - 1;
    return points;
}

std::vector<Factors> compositeDesign()
{
    std::vector<Factors> points = codedGrid(2);
    for (int factor = 0; factor < kFactors; ++factor)
        for (const double level : {-1.0, 1.0})
            points.emplace_back()[factor] = level;
    points.emplace_back();
    return points;
}

/// Each day gives a fit of its own. Their spread is the error, free of what the days have in common.
Regression regress(const std::vector<FactorTrial>& trials, const DayCosts& dayCosts,
                   const std::vector<ProductTerm>& terms)
{
    std::vector<std::vector<double>> rows;
    std::vector<double> costs;
    for (const FactorTrial& trial : trials) {
        rows.push_back(termValues(terms, trial.coded));
        costs.push_back(trial.costPerDay);
    }
    const int days = static_cast<int>(dayCosts.front().size());
    Regression regression{.criticalT = studentT95(days - 1), .rSquared = leastSquares(rows, costs).rSquared};
    std::vector<RunningMean> coefficients(terms.size());
    for (int day = 0; day < days; ++day) {
        for (std::size_t trial = 0; trial < trials.size(); ++trial)
            costs[trial] = dayCosts[trial][day];
        const LinearFit fit = leastSquares(rows, costs);
        for (std::size_t term = 0; term < terms.size(); ++term)
            coefficients[term].add(fit.coefficients[term]);
    }
    // A factor that no day reaches has a coefficient of mere rounding error.
    const double negligible = 1e-9 * std::abs(coefficients.front().mean());
    for (std::size_t index = 0; index < terms.size(); ++index) {
        const auto [first, second] = terms[index];
        RegressionTerm term{.name = "b" + std::to_string(first + 1) +
                                    (second < 0 ? "" : std::to_string(second + 1))};
        if (std::abs(coefficients[index].mean()) > negligible) {
            term.coefficient = coefficients[index].mean();
            term.standardError = std::max(negligible, coefficients[index].sigma() / std::sqrt(days));
            term.t = std::abs(term.coefficient) / term.standardError;
            term.significant = term.t > regression.criticalT;
        }
        regression.terms.push_back(term);
    }
    return regression;
}

Regression runDesign(const FactorPlan& plan, const std::vector<Factors>& points, bool squares,
                     const TableCosts& costs, std::vector<FactorTrial>& trials)
{
    std::vector<Factors> tables;
    tables.reserve(points.size());
    for (const Factors& coded : points)
        tables.push_back(speedsAt(plan, coded));
    const DayCosts dayCosts = costs(tables);
    for (std::size_t index = 0; index < points.size(); ++index)
        trials.push_back({points[index], tables[index], estimateOf(dayCosts[index]).mean});
    return regress(trials, dayCosts, productTerms(squares));
}

/// Against the gradient, in proportion to coefficient × step, for the significant factors.
Factors descentStep(const FactorPlan& plan, const Regression& regression)
{
    Factors stepMps{};
    double largest = 0;
    for (int factor = 0; factor < kFactors; ++factor) {
        const RegressionTerm& term = regression.terms[factor + 1];
        stepMps[factor] = term.significant ? -term.coefficient * plan.stepMps[factor] : 0;
        largest = std::max(largest, std::abs(stepMps[factor]));
    }
    for (double& step : stepMps)
        step *= largest > 0 ? kDescentStrideMps / largest : 0;
    return stepMps;
}

/// A longer queue never gets a lower speed: it takes that of the shorter one.
FactorTrial descentTrial(const BoxWilson& study, int stride)
{
    FactorTrial trial;
    double leastMps = kMinReleaseMps;
    for (int factor = 0; factor < kFactors; ++factor) {
        const double wantedMps =
            toHundredths(study.plan.centreMps[factor] + stride * study.descentStepMps[factor]);
        leastMps = std::clamp(wantedMps, leastMps, study.plan.topMps);
        trial.speedsMps[factor] = leastMps;
        trial.coded[factor] = (leastMps - study.plan.centreMps[factor]) / study.plan.stepMps[factor];
    }
    return trial;
}

/// Gives the best table on the way. One rise may be chance, so it takes two in a row to stop.
Factors descend(BoxWilson& study, const TableCosts& costs)
{
    int best = 0;
    study.stopReason = Text::tr("The descent made all its steps.");
    for (int stride = 0; stride < kMaxDescentTrials; ++stride) {
        FactorTrial trial = descentTrial(study, stride);
        if (stride > 0 && trial.speedsMps == study.descent.back().speedsMps) {
            study.stopReason = study.descentStepMps == Factors{}
                                   ? Text::tr("No factor is significant, so there is no slope to follow.")
                                   : Text::tr("The speeds met their limit.");
            break;
        }
        trial.costPerDay = estimateOf(costs({trial.speedsMps}).front()).mean;
        study.descent.push_back(trial);
        if (trial.costPerDay < study.descent[best].costPerDay)
            best = stride;
        if (stride >= best + 2) {
            study.stopReason = Text::tr("The cost began to rise.");
            break;
        }
    }
    return study.descent[best].speedsMps;
}

Factors leastOfFit(const FactorPlan& plan, const Regression& regression)
{
    const std::vector<ProductTerm> terms = productTerms(true);
    LinearFit fit;
    for (const RegressionTerm& term : regression.terms)
        fit.coefficients.push_back(term.coefficient);
    // Where the fit is flat, the point nearest the centre wins.
    const auto score = [&](const Factors& coded) {
        return std::pair(fit.predict(termValues(terms, coded)),
                         std::inner_product(coded.begin(), coded.end(), coded.begin(), 0.0));
    };
    Factors best{};
    for (const Factors& coded : codedGrid(9)) {
        const Factors speedsMps = speedsAt(plan, coded);
        if (std::is_sorted(speedsMps.begin(), speedsMps.end()) && score(coded) < score(best))
            best = coded;
    }
    return speedsAt(plan, best);
}

} // namespace

std::vector<Fault> FactorPlan::faults() const
{
    Faults faults;
    for (int factor = 0; factor < kFactors; ++factor) {
        if (stepMps[factor] >= 0.01 && toHundredths(centreMps[factor] - stepMps[factor]) >= kMinReleaseMps &&
            toHundredths(centreMps[factor] + stepMps[factor]) <= kMaxReleaseMps)
            continue;
        faults.add(
            {.cause = Text::tr("Factor %1 cannot be varied as %2 ± %3 m/s.")
                          .arg(factor + 1)
                          .arg(centreMps[factor])
                          .arg(stepMps[factor]),
             .remedy = Text::tr("Give a step of at least 0.01, and keep both levels from %1 to %2 m/s.")
                           .arg(kMinReleaseMps)
                           .arg(kMaxReleaseMps)});
    }
    return faults.list();
}

FactorPlan FactorPlan::keptUnder(double speedMps) const
{
    FactorPlan kept = *this;
    kept.topMps = std::min(topMps, speedMps);
    for (int factor = 0; factor < kFactors && speedMps < topMps; ++factor)
        kept.centreMps[factor] =
            std::min(centreMps[factor],
                     toHundredths(std::max(kMinReleaseMps + stepMps[factor], speedMps - stepMps[factor])));
    return kept;
}

BoxWilson boxWilson(const FactorPlan& plan, const TableCosts& costs)
{
    if (std::vector<Fault> faults = plan.faults(); !faults.empty())
        throw InputError(std::move(faults));
    BoxWilson study{.plan = plan};
    study.firstOrder = runDesign(plan, codedGrid(2), false, costs, study.factorial);
    study.descentStepMps = descentStep(plan, study.firstOrder);
    study.secondPlan.centreMps = descend(study, costs);
    study.secondPlan.stepMps.fill(kSecondStepMps);
    for (double& centreMps : study.secondPlan.centreMps)
        centreMps = toHundredths(
            std::max(kMinReleaseMps + kSecondStepMps, std::min(centreMps, plan.topMps - kSecondStepMps)));
    study.secondOrder = runDesign(study.secondPlan, compositeDesign(), true, costs, study.composite);
    study.optimumMps = leastOfFit(study.secondPlan, study.secondOrder);
    return study;
}

} // namespace hirka
