#pragma once

#include "model/files/standing_file.h"

/// From the yard as it stands to the scenario of its next hours.
namespace hirka {

constexpr double kUsualPlanHours = 6;
constexpr double kMaxPlanHours = 24;
constexpr int kMaxPlanTrains = 60;

/// The station with the standing table's tracks given out, as the traffic must be read. `clockS` dates what
/// has no day or year.
Scenario stationAsStanding(const Scenario& station, const StandingTable& standing, std::int64_t clockS);

/// The tracks that the reading gave to unplanned destinations take their names.
void nameUnplannedTracks(Scenario& scenario, const RecordedTraffic& traffic);

struct PlanStart {
    Scenario scenario{};
    std::vector<Fault> warnings{}; ///< of what was left out or is in doubt
};

/// Every train of `traffic` is taken as not yet broken up, and all are announced. Throws InputError, also if
/// a wagon is both in a train and on a track.
PlanStart startPlan(const Scenario& station, const StandingTable& standing, const RecordedTraffic& traffic,
                    std::int64_t nowClockS, double hours);

} // namespace hirka
