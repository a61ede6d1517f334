#include "model/lab/fuel_check.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace hirka {

FuelAgreement fuelAgreement(std::span<const double> measuredKg, std::span<const double> modelledKg)
{
    FuelAgreement agreement{.test = signedRankTest(measuredKg, modelledKg)};
    double meanSquare = 0;
    for (std::size_t train = 0; train < measuredKg.size(); ++train) {
        agreement.measuredKg += measuredKg[train];
        agreement.modelledKg += modelledKg[train];
        meanSquare +=
            std::pow(measuredKg[train] - modelledKg[train], 2) / static_cast<double>(measuredKg.size());
    }
    agreement.rmsErrorKg = std::sqrt(meanSquare);
    return agreement;
}

Text fuelVerdict(const FuelAgreement& agreement)
{
    if (agreement.test.pairs < kLeastTellingPairs)
        return Text::tr("too few differences to tell");
    if (agreement.test.agrees())
        return Text::tr("agrees");
    return agreement.test.z < 0 ? Text::tr("too high") : Text::tr("too low");
}

FuelFit fitFuelCoefficient(std::span<const double> measuredKg, std::span<const double> workTkm)
{
    if (workTkm.empty() ||
        !std::all_of(workTkm.begin(), workTkm.end(), [](double work) { return work > 0; })) {
        throw InputError(Text::tr("The fuel coefficient cannot be fitted without the work of every train."),
                         Text::tr("Give each train a work_tkm above zero."));
    }
    const double allWorkTkm = std::accumulate(workTkm.begin(), workTkm.end(), 0.0);
    FuelFit fit{{std::accumulate(measuredKg.begin(), measuredKg.end(), 0.0) / allWorkTkm}};
    double weightedSquares = 0;
    for (std::size_t train = 0; train < workTkm.size(); ++train) {
        fit.modelledKg.push_back(fit.kgPerTkm.mean * workTkm[train]);
        weightedSquares += std::pow(measuredKg[train] - fit.modelledKg.back(), 2) / workTkm[train];
    }
    if (const int freedom = static_cast<int>(workTkm.size()) - 1; freedom > 0)
        fit.kgPerTkm.halfWidth = studentT95(freedom) * std::sqrt(weightedSquares / freedom / allWorkTkm);
    return fit;
}

Text fuelMethodTitle(FuelMethod method)
{
    const std::array titles{Text::tr("Method 1: diesel power"), Text::tr("Method 2: by notch"),
                            Text::tr("Method 3: generator work"), Text::tr("Method 4: tractive work")};
    return titles[static_cast<int>(method)];
}

Text fuelColumnTitle(const std::string& header)
{
    const std::map<std::string, Text> titles{
        {"method1_kg", fuelMethodTitle(FuelMethod::DieselPower)},
        {"method2_kg", fuelMethodTitle(FuelMethod::ByNotch)},
        {"method3_kg", fuelMethodTitle(FuelMethod::GeneratorWork)},
        {"method4_kv_kg", Text::tr("Method 4, coefficient by speed")},
        {"method4_k085_kg", Text::tr("Method 4, coefficient %1").arg(0.85)}};
    const auto found = titles.find(header);
    return found == titles.end() ? Text::raw(header) : found->second;
}

} // namespace hirka
