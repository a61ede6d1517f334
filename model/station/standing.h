#pragma once

#include "model/station/scenario.h"

/// A shift that starts from the sorting park as it really stands.
namespace hirka {

/// The longest that a train or a wagon may have been in the yard before the start.
constexpr double kMaxEarlierS = 30 * 86400.0;

/// The formation plan, changed so that each standing destination has its tracks, the fullest first. One that
/// loses its last track gets a free one, or else a spare one of another, or else is left out.
std::vector<Destination> destinationsAsStanding(const Scenario& scenario);

/// With this in the sorting park and nothing else, and with the formation plan that follows from it. Read the
/// traffic afterwards, so that its destinations find their tracks.
Scenario withStanding(Scenario scenario, std::vector<StandingTrack> standing);

/// If the wagons are longer than the track.
std::optional<Fault> overfullFault(const StandingTrack& standing, const Equipment& equipment);
/// The equipment must be sound.
std::vector<Fault> standingFaults(const Scenario& scenario);

} // namespace hirka
