#pragma once

#include "model/design/throat.h"
#include "model/station/track_rows.h"

/// What a hump master does to a station. Each change keeps the tracks, the switches and the route in step,
/// and throws InputError if it cannot; work on a copy.
namespace hirka {

/// What Hirka may have filled in. While the throat or the profile is, it follows the tracks and retarders.
enum class StationPart : std::uint8_t {
    Tracks,
    Throat,
    Profile,
    Retarders,
    Destinations,
    Work,
    Signal,
    Rates
};
constexpr int kStationParts = 8;

bool isAssumed(const Scenario& station, StationPart part);
void setAssumed(Scenario& station, StationPart part, bool assumed);
/// What was taken for it, in a sentence.
Text assumptionOf(StationPart part);

void setTracks(Scenario& station, const std::vector<TrackRow>& rows);
/// The tree is grown anew, by growTree().
void setSwitches(Scenario& station, const std::vector<YardSwitch>& wished);
void setGrades(Scenario& station, const std::vector<Grade>& grades);
/// A low hump is derived from the main one.
void setTwoCrests(Scenario& station, bool two);
/// A drawing's own route. A new main hump does away with the low one.
void setRoute(Scenario& station, Hump hump, const Route& route);
/// The yard and the retarders of `designed`, and nothing else of it. Destinations lose the tracks that are
/// gone.
void setDesignedHump(Scenario& station, const Equipment& designed);
/// Lets Hirka choose the throat and the profile again.
void layOutAnew(Scenario& station);

struct BrakingChoice {
    RetarderType type{};
    int retarders = 2;

    bool operator==(const BrakingChoice&) const = default;
};
std::vector<BrakingChoice> brakingOf(const Scenario& station);
/// Another number of positions or retarders, or a change to or from skates, lays the throat anew.
void setBraking(Scenario& station, const std::vector<BrakingChoice>& positions);
std::vector<BrakingChoice> usualBraking(int positions, bool skates);

/// What a hump master knows by heart.
struct StationOutline {
    std::string name{};
    std::vector<TrackRow> tracks{};
    bool tracksAssumed = false; ///< they are all of one length, for want of a table
    bool twoCrests = false;
    int brakingPositions = kBrakingPositions;
    bool skates = false; ///< at the last of them
    int arrivalTracks = 6;
    int humpLocomotives = 1;
    double trainsPerDay = 30;
    std::string currency = "UAH";
};

/// All the rest is as at `base`, and is marked as assumed.
Scenario stationFrom(const StationOutline& outline, Scenario base);

} // namespace hirka
