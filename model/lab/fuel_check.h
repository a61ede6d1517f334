#pragma once

#include "model/base/statistics.h"
#include "model/base/text.h"
#include "model/hump/locomotive.h"
#include "model/lab/signed_rank.h"

namespace hirka {

/// A model's fuel against the measured fuel of the same trains.
struct FuelAgreement {
    double measuredKg = 0;
    double modelledKg = 0;
    double rmsErrorKg = 0; ///< for one train
    SignedRankTest test{};
};

FuelAgreement fuelAgreement(std::span<const double> measuredKg, std::span<const double> modelledKg);
/// "agrees", "too high", "too low", or that there are too few trains to tell.
Text fuelVerdict(const FuelAgreement& agreement);

struct FuelFit {
    Estimate kgPerTkm{};
    std::vector<double> modelledKg{}; ///< by train
};

/// The coefficient of method 4, by least squares through zero with errors that grow with the work. That
/// is all fuel over all work, so the totals agree. Throws InputError unless every work is above zero.
FuelFit fitFuelCoefficient(std::span<const double> measuredKg, std::span<const double> workTkm);

/// Such as "Method 2: by notch".
Text fuelMethodTitle(FuelMethod method);
/// The title of a column of the published measurements; any other header as it is.
Text fuelColumnTitle(const std::string& header);

} // namespace hirka
