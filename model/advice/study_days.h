#pragma once

#include "model/advice/study.h"

namespace hirka {

/// Days of one kind never recur in another.
enum class DayKind : std::uint8_t { Search, Test, Bank, Surface };

/// The scenario as studies take it: generated traffic only, and no disturbances. Throws InputError.
Scenario studyStation(Scenario scenario);
void checkSettings(const StudySettings& settings);

std::uint64_t daySeed(const Scenario& station, DayKind kind, int day);
/// The trains that arrive in 24 hours. Without a closing cost, it lasts until the last is broken up.
Scenario studyDay(const Scenario& station, DayKind kind, int day);

/// Steps `progress` once for each policy and day; the caller has added that work.
std::vector<PolicyResult> playDays(const Scenario& station, const std::vector<Policy>& policies, DayKind kind,
                                   const StudySettings& settings, Progress& progress);

} // namespace hirka
