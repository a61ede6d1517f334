#pragma once

#include "model/base/statistics.h"
#include "model/hump/locomotive.h"
#include "model/lab/signed_rank.h"

namespace hirka {

/// A model's fuel against the measured fuel of the same trains.
struct FuelAgreement {
    std::string key{}; ///< the header of its column, or "fitted"
    Text title{};
    std::vector<double> kg{}; ///< by train
    double totalKg = 0;
    double rmsErrorKg = 0; ///< for one train
    SignedRankTest test{};
};

struct FuelCheck {
    double measuredKg = 0;
    /// The coefficient of method 4, by least squares through zero with errors that grow with the work.
    /// That is all fuel over all work, so the totals agree. Nothing unless every train has its work.
    std::optional<Estimate> kgPerTkm{};
    std::vector<FuelAgreement> models{}; ///< those given, and then the fitted one
};

/// Of each model, the key and the fuel are given. Every list is by train; `workTkm` may be empty.
FuelCheck checkFuel(std::span<const double> measuredKg, std::span<const double> workTkm,
                    std::vector<FuelAgreement> models);

/// For the FuelMeasurements of a file, whose header would bring Qt into the model.
template <typename Measurements>
FuelCheck checkFuel(const Measurements& measurements)
{
    std::vector<double> measuredKg;
    std::vector<double> workTkm;
    for (const auto& train : measurements.trains) {
        measuredKg.push_back(train.measuredFuelKg);
        workTkm.push_back(train.workTkm.value_or(0));
    }
    std::vector<FuelAgreement> models;
    for (const auto& column : measurements.models)
        models.push_back({.key = column.name, .kg = column.kg});
    return checkFuel(measuredKg, workTkm, std::move(models));
}

/// "agrees", "too high", "too low", or that there are too few trains to tell.
Text fuelVerdict(const FuelAgreement& model);
/// Such as "Method 2: by notch".
Text fuelMethodTitle(FuelMethod method);

} // namespace hirka
