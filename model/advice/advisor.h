#pragma once

#include "model/advice/policy.h"
#include "model/base/parallel.h"
#include "model/base/statistics.h"
#include "model/hump/programme.h"

/// The advisor knows only the observation, and the same observation always gets the same advice. Any
/// thread may call it. With a Progress, a call can be watched and throws Cancelled when cancelled.
namespace hirka {

/// What to expect of one speed and hump for this train.
struct ReleaseForecast {
    Release release{};
    /// The breakup, the re-sorting after it, and the waiting that it causes. The interval leaves out
    /// the luck that all candidates share, so it tells how surely they differ.
    Estimate cost{};
    double breakupCost = 0; ///< of which this train's own, with its wagon-hours and re-sorting
    double delayCost = 0;   ///< and the wagon-hours that other trains lose while it holds the hump
    double durationS = 0;
    double misrouteChance = 0; ///< of at least one, from 0 to 1
    double overspeedChance = 0;
    double gapChance = 0;
    double meanMisroutes = 0;
    double meanOverspeedCouplings = 0;
    double meanGaps = 0;
    int runs = 0;           ///< through the physics; with none, only cost and duration are known
    bool keepsRules = true; ///< no violation, and no more than the station's allowed risk of a misroute
    double meanCloseCalls = 0;
    double meanMissedUncouplings = 0;

    bool operator==(const ReleaseForecast&) const = default;
};

struct ReleaseAdvice {
    std::vector<ReleaseForecast> forecasts{}; ///< the main hump, then the low one, by rising speed
    Release best{};
    Text reason{};
    int futures = 0;
    /// Beside that grid: the advised programme of each hump, where it keeps the rules, and `best`.
    std::vector<ReleaseForecast> programmes{};

    /// For one of `programmes`, or for any speed as a slider moves: interpolated between the candidates of
    /// that hump.
    [[nodiscard]] ReleaseForecast forecast(const Release& release) const;
    bool operator==(const ReleaseAdvice&) const = default;
};

/// Choices that differ by less than the cost of so many wagon-hours hardly differ.
constexpr double kTellingCost = 1;

/// The cheapest speeds and hump of those that keep the station's rules.
ReleaseAdvice adviseRelease(const Observation& observation, const Request& request,
                            const AdvisorSettings& settings = {}, Progress* progress = nullptr);

/// For a release that is none of the candidates, such as a programme.
ReleaseForecast forecastRelease(const Observation& observation, const Request& request,
                                const Release& release, const AdvisorSettings& settings = {},
                                Progress* progress = nullptr);
/// Of the train that is asked about. The observation's station must outlive it.
SortingList sortingListOf(const Observation& observation, const Request& request);

/// One order that may be given.
struct ParkOption {
    Decision decision{};
    double gain = 0; ///< the cost that it is expected to save, less its own; may be negative
    bool advised = false;
    Text reason{};

    bool operator==(const ParkOption&) const = default;
};

struct ParkAdvice {
    /// Every Settle and Remove that is possible, and the other orders that may pay; the advised ones first.
    std::vector<ParkOption> options{};
    Decision best{}; ///< what to do now; GoOn when nothing is advised
    Text reason{};

    bool operator==(const ParkAdvice&) const = default;
};

/// Takes a few milliseconds, and a tenth of a second the first time in each weather.
ParkAdvice advisePark(const Observation& observation, const AdvisorSettings& settings = {},
                      Progress* progress = nullptr);

/// A past decision, weighed by what was known when it was taken.
struct Judgement {
    Decision best{};
    Estimate loss{};         ///< expected, against `best`; its mean is never negative
    Text reason{};           ///< why `best` is better, or that the decision was sound
    bool brokeRules = false; ///< it was a violation or too great a risk, whatever it cost
    double earned = 0;       ///< what it is expected to save against doing nothing; never negative
    bool violation = false;  ///< it released a cut faster than the signal allows
};

Judgement judge(const Observation& observation, const Request& request, const Decision& decision,
                const AdvisorSettings& settings = {}, Progress* progress = nullptr);

} // namespace hirka
