#pragma once

#include "model/station/scenario.h"

namespace hirka {

/// The limits that a profile must keep. limits() tells the standing of each.
struct Norms {
    double firstGradientPermille = 50;
    double gradientChangePermille = 25;
    double firstStraightM = 20;
    double firstBrakingPermille = 12;
    double intermediatePermille = 7;
    double secondBrakingPermille = 7;
    double verticalRadiusM = 250;
    double dropToRetardersM = 2.394; ///< bounds the search for the crest only
    double lowApproachPermille = 8;  ///< the climb to a derived low hump

    bool operator==(const Norms&) const = default;
};

/// A member of Norms, for tables and flags.
struct Limit {
    const char* key = "";
    Text name{}; ///< with its unit
    Text source{};
    double Norms::*value = nullptr;
    double low = 0;
    double high = 0;
};
const std::vector<Limit>& limits();

/// What a hump is designed for.
struct DesignBrief {
    Weather weather{.windMps = 5, .windAngleDeg = 30};
    double releaseMps = 1.2;    ///< at which a wagon must still reach the design point
    double topReleaseMps = 2.2; ///< at which the runners must still separate
    /// The share of real wagons that must reach the design point; without it, the very poor runner must.
    std::optional<double> wagonShare{};
    Norms norms{};
    DesignRunners runners{};
    Stock stock{};
    Retarders retarders{};
    ConsistStatistics consists{};
    std::uint64_t seed = 1;

    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const DesignBrief&) const = default;
};

constexpr double kLeastWagonPercent = 50;
constexpr double kGreatestWagonPercent = 99.95;

/// With the runners, rolling stock, retarders and traffic of a scenario, but not its weather.
DesignBrief briefFor(const Scenario& scenario);

} // namespace hirka
