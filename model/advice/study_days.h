#pragma once

#include "model/advice/study.h"

namespace hirka {

/// Days of one kind never recur in another.
enum class DayKind : std::uint8_t { Search, Test, Bank, Surface };

/// The scenario as studies take it: with no disturbances, and with recorded trains only where they are all
/// its traffic. Those come in order, and the rate is then their mean. Throws InputError.
Scenario studyStation(Scenario scenario);
void checkSettings(const StudySettings& settings);

std::uint64_t daySeed(const Scenario& station, DayKind kind, int day);
/// The trains that arrive in 24 hours. Without a closing cost, it lasts until the last is broken up. Of
/// recorded traffic, the test days are the record's own, and every other kind draws its trains from the
/// record at its mean rate.
Scenario studyDay(const Scenario& station, DayKind kind, int day);

/// Steps `progress` once for each policy and day; the caller has added that work.
std::vector<PolicyResult> playDays(const Scenario& station, const std::vector<Policy>& policies, DayKind kind,
                                   const StudySettings& settings, Progress& progress);

} // namespace hirka
