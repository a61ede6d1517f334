#pragma once

#include "model/lab/comparison.h"

/// The study of chapter 4 of the thesis: many trains over both humps, at three speeds, in two seasons.
namespace hirka {

enum class Season : std::uint8_t { Winter, Summer };
Text seasonName(Season season);

constexpr std::array<double, 3> kHumpStudySpeedsMps{1.2, 1.5, 1.7};
/// What the thesis reports of the low hump against the main one.
constexpr double kPublishedFuelSaving = 0.10;
constexpr double kPublishedExtraGaps = 0.06;

struct HumpStudySettings {
    int trains = 20;
    /// By Season. Assumed: the thesis does not give its weather.
    std::array<Weather, 2> weather{{{.temperatureC = -10}, {.temperatureC = 20}}};
    int threads = 0; ///< 0 uses all cores; it changes no result
    /// In place of the pattern and its like: an even sample of these, with the pattern's aim points.
    std::vector<Train> ownTrains{};
};

struct Spread {
    double mean = 0;
    double sigma = 0;

    bool operator==(const Spread&) const = default;
};

/// A row of table 4.2: intervals between neighbouring cuts on their dividing switch.
struct IntervalFigures {
    Spread seconds{};
    double failedShare = 0; ///< too short to throw the switch

    bool operator==(const IntervalFigures&) const = default;
};

/// A row of tables 4.3 and 4.4.
struct ParkFigures {
    /// A cut that stops short counts as 0: our reading, since the published σ is too wide for couplings
    /// alone.
    Spread couplingMps{};
    double overspeedShare = 0;
    double gaps = 0; ///< in 20 trains
    Spread gapM{};

    bool operator==(const ParkFigures&) const = default;
};

struct HumpStudyCase {
    Season season = Season::Winter;
    Release release{};
    IntervalFigures intervals{};
    ParkFigures park{};
    double fuelKgPerTrain = 0;
    IntervalFigures publishedIntervals{};
    /// Tables 4.3 and 4.4 name no season; they stand beside winter.
    std::optional<ParkFigures> publishedPark{};

    bool operator==(const HumpStudyCase&) const = default;
};

struct HumpStudy {
    int trains = 0;
    std::vector<HumpStudyCase> cases{}; ///< by season, then hump, then speed
    double fuelSaving = 0;              ///< of the low hump, as a share of the main one's, over all cases
    double extraGaps = 0;               ///< likewise

    bool operator==(const HumpStudy&) const = default;
};

/// The first train is `pattern` itself, and the rest are like it. The scenario's weather is not used.
HumpStudy studyHumps(const Scenario& scenario, const Train& pattern, const HumpStudySettings& settings,
                     Progress& progress);

} // namespace hirka
