#pragma once

#include "model/base/fault.h"

#include <array>
#include <optional>

namespace hirka {

constexpr int kNotches = 8;

struct Locomotive {
    std::string key{}; ///< "chme3" or "tem2" for those that ship
    std::string name{};
    double massT = 0;
    double lengthM = 0;
    int axles = 6;
    double shoeForcePerAxleTf = 11;
    double brakeBuildUpS = 4;
    double railEfficiency = 0.73;          ///< the share of the diesel's power that reaches the rail
    std::vector<double> effortSpeedsKmh{}; ///< rising, from 0
    std::array<std::vector<double>, kNotches> effortTf{}; ///< by notch, at those speeds
    double idleFuelKgPerMin = 0;
    std::array<double, kNotches> fuelKgPerH{};           ///< by notch, for method 2
    std::array<double, kNotches> specificFuelKgPerKwh{}; ///< by notch, for method 1

    /// Tractive effort on a notch from 1 to 8, limited by adhesion; 0 on notch 0.
    [[nodiscard]] double tractiveEffortTf(int notch, double speedMps) const;
    /// Its own specific resistance, N/kN.
    [[nodiscard]] double resistance(double speedMps, bool underPower) const;
    [[nodiscard]] double fullBrakeForceTf(double speedMps) const;
    [[nodiscard]] std::vector<Fault> faults() const;

    bool operator==(const Locomotive&) const = default;
};

/// The resistance of wagons to being started from rest.
double startingResistanceTf(double massT, double axleLoadT);

/// The four ways of reckoning fuel in section 3.5.1 of the thesis.
enum class FuelMethod : std::uint8_t { DieselPower, ByNotch, GeneratorWork, TractiveWork };

struct FuelSettings {
    FuelMethod method = FuelMethod::TractiveWork;
    /// Method 4: kg per tonne-force·km, as a polynomial in km/h from the constant term up.
    std::vector<double> kgPerTkm{0.85};
    double kgPerGeneratorKwh = 0.28;
    double motorEfficiency = 0.98;

    bool operator==(const FuelSettings&) const = default;
};

struct Pushing {
    Locomotive locomotive{};
    bool traction = true; ///< false pushes at exactly the set speed; work and fuel are still reckoned
    double startBeforeCrestM = 220;
    double speedBandMps = 0.1; ///< the driver keeps within this of the set speed
    double lookAheadS = 3;
    double notchDelayS = 3;
    double startWithinS = 10;
    FuelSettings fuel{};
    double approachKmh = 0;         ///< up to the crest; 0 comes up at the release speed
    double slowedBeforeCrestM = 30; ///< where the head is down to the first cut's speed

    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const Pushing&) const = default;
};

} // namespace hirka
