#pragma once

#include "model/files/clock_reading.h"
#include "model/files/traffic_file.h"

/// The standing table: what is on the sorting tracks now.
namespace hirka {

struct ListedTrack {
    /// Its destination is named as the station names it, and its wagons run from the far end to the hump.
    StandingTrack standing{};
    std::vector<ClockReading> since{}; ///< as its rows give it; a bare time waits for a day
    int line = 0;                      ///< its first
    std::vector<int> wagonLines{};
};

struct StandingTable {
    std::string file{};
    std::vector<ListedTrack> tracks{}; ///< in the order of the file
    std::vector<Fault> faults{};
    std::vector<Fault> warnings{};
    ReadingAccount account{};

    /// For a start at this moment. A bare time is the latest such before it. Adds a warning for a time that
    /// cannot be right, which is then left out.
    [[nodiscard]] std::vector<StandingTrack> at(std::int64_t clockS, std::vector<Fault>& found) const;
    /// The same without the times.
    [[nodiscard]] std::vector<StandingTrack> untimed() const;
};

/// A row for each wagon, or for each group of them with its count. Reads all that can be read, and lists what
/// cannot, or cannot be true. Throws only Cancelled.
StandingTable inspectStanding(const InputFile& file, const Scenario& station, Progress* progress = nullptr);

/// Where readFile() finds a made-up park that goes with the made-up day.
constexpr const char* kSampleStandingPath = ":/samples/made-up-park.csv";

/// The latest moment up to `clockS` that the reading may stand for, or just its own if it has a date.
std::int64_t latestClockS(const ClockReading& reading, std::int64_t clockS);

} // namespace hirka
