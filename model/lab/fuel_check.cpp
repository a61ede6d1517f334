#include "model/lab/fuel_check.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace hirka {
namespace {

double sumOverTrains(std::span<const double> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}

Estimate fittedCoefficient(std::span<const double> measuredKg, std::span<const double> workTkm)
{
    Estimate kgPerTkm{sumOverTrains(measuredKg) / sumOverTrains(workTkm)};
    double weightedSquares = 0;
    for (std::size_t train = 0; train < workTkm.size(); ++train)
        weightedSquares += std::pow(measuredKg[train] - kgPerTkm.mean * workTkm[train], 2) / workTkm[train];
    if (const int freedom = static_cast<int>(workTkm.size()) - 1; freedom > 0)
        kgPerTkm.halfWidth =
            studentT95(freedom) * std::sqrt(weightedSquares / freedom / sumOverTrains(workTkm));
    return kgPerTkm;
}

/// The columns of the published measurements have titles; any other keeps its header.
Text fuelColumnTitle(const std::string& header)
{
    const std::map<std::string, Text> titles{
        {"method1_kg", fuelMethodTitle(FuelMethod::DieselPower)},
        {"method2_kg", fuelMethodTitle(FuelMethod::ByNotch)},
        {"method3_kg", fuelMethodTitle(FuelMethod::GeneratorWork)},
        {"method4_kv_kg", Text::tr("Method 4, coefficient by speed")},
        {"method4_k085_kg", Text::tr("Method 4, coefficient %1").arg(0.85)},
        {"fitted", Text::tr("Method 4, fitted")}};
    const auto found = titles.find(header);
    return found == titles.end() ? Text::raw(header) : found->second;
}

void judgeModel(FuelAgreement& model, std::span<const double> measuredKg)
{
    double squares = 0;
    for (std::size_t train = 0; train < measuredKg.size(); ++train)
        squares += std::pow(measuredKg[train] - model.kg[train], 2);
    model.title = fuelColumnTitle(model.key);
    model.totalKg = sumOverTrains(model.kg);
    model.rmsErrorKg = std::sqrt(squares / static_cast<double>(measuredKg.size()));
    model.test = signedRankTest(measuredKg, model.kg);
}

} // namespace

FuelCheck checkFuel(std::span<const double> measuredKg, std::span<const double> workTkm,
                    std::vector<FuelAgreement> models)
{
    FuelCheck check{.measuredKg = sumOverTrains(measuredKg), .models = std::move(models)};
    if (!workTkm.empty() &&
        std::all_of(workTkm.begin(), workTkm.end(), [](double work) { return work > 0; })) {
        check.kgPerTkm = fittedCoefficient(measuredKg, workTkm);
        check.models.push_back({.key = "fitted"});
        for (const double work : workTkm)
            check.models.back().kg.push_back(check.kgPerTkm->mean * work);
    }
    for (FuelAgreement& model : check.models)
        judgeModel(model, measuredKg);
    return check;
}

Text fuelVerdict(const FuelAgreement& model)
{
    if (std::ssize(model.kg) < kLeastTellingPairs)
        return Text::tr("too few trains to tell");
    if (model.test.agrees())
        return Text::tr("agrees");
    return model.test.z < 0 ? Text::tr("too high") : Text::tr("too low");
}

Text fuelMethodTitle(FuelMethod method)
{
    const std::array titles{Text::tr("Method 1: diesel power"), Text::tr("Method 2: by notch"),
                            Text::tr("Method 3: generator work"), Text::tr("Method 4: tractive work")};
    return titles[static_cast<int>(method)];
}

} // namespace hirka
