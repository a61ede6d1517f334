#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace hirka {

constexpr int kSecondsPerDay = 86400;

/// A date, a time of day, or both, as it was written.
struct ClockReading {
    std::optional<int> day{};      ///< since 1970
    std::optional<int> otherDay{}; ///< 01/02/2026 read month first; `day` reads it day first
    std::optional<int> second{};   ///< of the day; 24:00 is 86400, and a time with no date may run to 47:59
    bool slashes = false;          ///< the order of day and month is not marked
    bool monthFirst = false;       ///< and only month first makes a date, as in 03/14/2026
    bool yearless = false;         ///< the year was not written
    std::optional<int> offsetS{};  ///< from UTC, where it is written
};

/// Reads ISO, 14.03.2026 8:35, 14 березня 2026, 8:35 PM, a spreadsheet's serial number and the like.
/// A date without a year takes `year`. A zone is noted, but not applied.
std::optional<ClockReading> parseClockReading(std::string_view text, int year = 1970);
/// For a column of times, where 8.35, 8-35 and 0835 can be nothing else.
std::optional<int> parseTimeOfDay(std::string_view text);

struct DateInText {
    ClockReading reading{};
    bool introduced = false; ///< by "за", "for", "Дата:" or the like
};
/// The whole dates that stand among other words, as in a title.
std::vector<DateInText> datesInText(std::string_view text);
/// The first day of the month in "за березень 2026".
std::optional<int> monthInText(std::string_view text);

/// Days since 1970, if there is such a date between the years 1900 and 2199.
std::optional<int> civilDay(int year, int month, int day);
int yearOfClock(std::int64_t clockS);
std::int64_t clockSeconds(const ClockReading& reading);
/// Such as "2026-03-14T08:35:00".
std::string isoClock(std::int64_t clockS);

} // namespace hirka
