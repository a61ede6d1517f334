#pragma once

#include "model/hump/equipment.h"
#include "model/rolling/weather.h"
#include "model/station/cost.h"
#include "model/station/formation.h"
#include "model/station/lesson.h"
#include "model/station/traffic.h"
#include "model/station/work_network.h"

namespace hirka {

/// The thesis's rule: faster as more trains are ready, and the low hump when it is calm and slow.
struct ThresholdRule {
    std::vector<double> speedsMps{1.2, 1.4, 1.7}; ///< at 1, 2, and 3 or more ready trains
    double lowHumpUpToMps = 1.5;
    double lowHumpBelowHeadWindMps = 5;

    bool operator==(const ThresholdRule&) const = default;
};

/// Something that an instructor makes happen. The dispatcher learns of it when it does.
struct Disturbance {
    enum class Kind : std::uint8_t { Weather, RetarderOut, TrackOut, BunchedArrivals, RetarderWorn };

    Kind kind = Kind::Weather;
    double atMin = 0;
    double durationMin = 0;    ///< 0 lasts to the end of the shift
    Weather weather{};         ///< Weather
    RetarderOutage retarder{}; ///< RetarderOut and RetarderWorn: which
    int track = 1;             ///< TrackOut
    int trains = 3;            ///< BunchedArrivals: extra trains, spread over the duration or all at once
    double forceShare = 0.6;   ///< RetarderWorn: what is left of their force

    /// What the two kinds that touch retarders do to them.
    [[nodiscard]] std::optional<RetarderOutage> outage() const;

    bool operator==(const Disturbance&) const = default;
};

/// How a shift is reckoned. The defaults are the thesis's.
struct Accounts {
    bool wholeStay = false;   ///< wagon-hours run to departure, and what is left at the end is valued
    bool waitByNorm = false;  ///< a wait is the time beyond a train's own work, wherever that work fell
    bool warmStudies = false; ///< each day of a study begins with `warmPark`

    bool operator==(const Accounts&) const = default;
};

/// What stands on a sorting track at the start.
struct StandingTrack {
    int track = 1;
    std::string destination{};
    std::vector<Wagon> wagons{};
    double sinceS = 0;

    bool operator==(const StandingTrack&) const = default;
};

/// Which station a scenario is played at. It changes no result.
struct StationMark {
    std::string name{};                 ///< empty for the thesis's yard
    std::vector<std::string> assumed{}; ///< the parts that Hirka filled in, such as "profile"

    bool operator==(const StationMark&) const = default;
};

constexpr double kMaxShiftHours = 24 * 366 * 5;

/// Everything that fixes a shift except the decisions.
struct Scenario {
    std::string name{};
    std::string description{};
    std::uint64_t seed = 1;
    double hours = 8; ///< 0, with recorded traffic, lasts until every train is broken up; none are generated
    /// The station clock at the start, in seconds since 1970 with no time zone.
    std::int64_t startClockS = 1767254400;
    double initialFill = 0.3; ///< the mean share of a finished train that stands on a track at the start
    Equipment equipment{};
    DesignRunners runners{};
    Weather weather{};
    Traffic traffic{};
    WorkNetwork work{};
    Formation formation{};
    Rates rates{};
    ThresholdRule rule{};
    std::vector<Disturbance> disturbances{};
    std::optional<Lesson> lesson{};
    Accounts accounts{};
    /// In place of `initialFill`, the park as long running leaves it: each destination has anything short
    /// of a train, on one track.
    bool warmPark = false;
    std::vector<StandingTrack> standing{};
    StationMark station{};

    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const Scenario&) const = default;
};

} // namespace hirka
