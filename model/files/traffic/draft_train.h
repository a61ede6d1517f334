#pragma once

#include "model/files/clock_reading.h"
#include "model/rolling/wagon.h"

#include <deque>

namespace hirka {

/// The seconds that a number in a column of times may stand for. The rest of the column decides.
struct TypedTime {
    std::optional<int> asDayFraction{}; ///< 0.25 is 06:00
    std::optional<int> asHourPoint{};   ///< 0.25 is 00:25, 10.3 is 10:30, and 12 is 12:00
    std::optional<int> asDigits{};      ///< 835 is 08:35, and 12 is 00:12
    bool whole = false;
};

/// Where an arrival's date stands, which tells how far it binds the bare times after it.
enum class DatePlace : std::uint8_t {
    WithTime,
    Apart, ///< in its own column or row
    Title,
};

/// Where a wagon stands in the file, and, if a column says so, in its train.
struct WagonSource {
    int line = 0;
    int place = 0;
};

/// A train, or a run of its rows, as a file gives it.
struct DraftTrain {
    int line = 0;
    std::string name{};
    ClockReading arrival{};
    DatePlace datePlace = DatePlace::WithTime;
    std::optional<TypedTime> typedTime{};
    std::int64_t clockS = 0; ///< once the whole file is read
    std::vector<Wagon> wagons{};
    std::vector<WagonSource> sources{}; ///< one for each wagon
    int wagonCount = 0;                 ///< as the file states it
    double massT = 0;                   ///< as a row per train states it
    bool massesDrawn = false;
    std::optional<double> speedMps{};
    bool faulty = false;
};
using DraftTrains = std::deque<DraftTrain>;

} // namespace hirka
