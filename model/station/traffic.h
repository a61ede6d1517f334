#pragma once

#include "model/base/random.h"
#include "model/hump/train.h"

#include <map>

namespace hirka {

struct Arrival {
    double atS = 0;                           ///< from the start of the shift
    Train train{};                            ///< with no wagons, its consist is drawn from the statistics
    std::optional<double> recordedSpeedMps{}; ///< the release speed that was really used
    double earlierS = 0; ///< it came so long before the start, and has been worked on since

    bool operator==(const Arrival&) const = default;
};

/// Tables 2.3 to 2.7 of the thesis. Shares are relative weights.
struct ConsistStatistics {
    int shortestTrain = 12;
    int trainBandWagons = 5;
    std::vector<double> trainLengthShares{4, 8, 7, 16, 10, 16, 14, 26, 57, 42}; ///< 12–16, 17–21, …
    std::vector<double> cutLengthShares{1994, 618, 278, 186, 114, 88, 57, 50, 34, 34,
                                        25,   17,  12,  6,   9,   6,  9,  6,  6,  23}; ///< 1, 2, …
    std::array<double, kWagonTypeCount> typeShares{0.512, 0.086, 0.013, 0.038, 0.351};
    /// By type: empty, then loads of 0–12, 12–24, 24–36 and 36–48 t, then full.
    std::array<std::array<double, 6>, kWagonTypeCount> loadShares{
        {{0.480, 0.012, 0.005, 0.020, 0.099, 0.384},
         {0.499, 0.042, 0.075, 0.040, 0.054, 0.290},
         {0.689, 0.025, 0.059, 0.168, 0.034, 0.025},
         {0.619, 0.000, 0.000, 0.000, 0.045, 0.335},
         {0.610, 0.036, 0.025, 0.040, 0.036, 0.252}}};
    double fullLoadT = 60;
    /// Wagons a day for each destination; they are dealt out over the tracks.
    std::vector<double> destinationShares{99, 56,  145, 107, 8, 56,  14,  196, 141, 39, 58, 214,
                                          81, 263, 88,  183, 7, 210, 165, 46,  81,  6,  8};

    bool operator==(const ConsistStatistics&) const = default;
};

constexpr double kMaxTrainsPerHour = 20;
constexpr int kMaxErlangK = 100;

struct Traffic {
    /// Trains that come as given. Generated ones follow the last of them.
    std::vector<Arrival> arrivals{};
    double trainsPerHour = 1.3; ///< 0 generates none
    int erlangK = 2;
    ConsistStatistics consists{};
    double noHumpTrainShare = 0; ///< P′: a generated train has no-hump wagons
    double noHumpWagonShare = 0; ///< P″: a wagon of such a train is one
    double announceMin = 30;     ///< the dispatcher hears of a train this long before it arrives
    std::map<std::string, int> formationPlan{}; ///< destination to track, for reading traffic files
    std::vector<int> noHumpCoverCodes{3, 5};    ///< in consist telegrams
    std::vector<int> noHumpMarks{7};            ///< in the third special mark of a telegram's wagon line
    std::vector<int> withCareMarks{9};          ///< in the same mark
    double withCareCutShare = 0;                ///< of generated cuts

    bool operator==(const Traffic&) const = default;
};

/// The consist of train number `trainKey`, without w0.
Train generateTrain(const Traffic& traffic, const Stock& stock, int trackCount, std::uint64_t seed,
                    std::uint64_t trainKey);

/// The arrival times of the trains that `traffic` generates in its first `untilS` seconds, as a shift
/// with this seed meets them.
std::vector<double> generatedArrivalsS(const Traffic& traffic, std::uint64_t seed, double untilS);
/// From the arrival before to that of generated train number `index`.
double generatedIntervalS(const Traffic& traffic, std::uint64_t seed, std::uint64_t index);
/// `trainsPerHour`, or where that is 0, the mean rate of the recorded trains.
double meanTrainsPerHour(const Traffic& traffic);
/// How many tracks each destination that has wagons gets, in order from track 1: with tracks to spare, the
/// busiest get several; with too few, the later ones share the first tracks.
std::vector<int> tracksOfFlows(const ConsistStatistics& consists, int trackCount);
/// The share of the wagons that each track gets, by track number - 1. None is zero.
std::vector<double> trackShares(const ConsistStatistics& consists, int trackCount);
double meanTrainWagons(const ConsistStatistics& consists);
/// A wagon of the published mix of types and loads.
Wagon generateWagon(const ConsistStatistics& consists, const Stock& stock, Random& random);

} // namespace hirka
