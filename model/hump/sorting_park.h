#pragma once

#include "model/hump/shunting.h"
#include "model/hump/train.h"
#include "model/hump/yard.h"

namespace hirka {

/// Places in the park are metres past the park retarders (Route::parkOriginM), the same from both humps.
struct StandingWagon {
    Wagon wagon{};
    double frontM = 0; ///< the end away from the hump
    double lengthM = 0;

    [[nodiscard]] double rearM() const { return frontM - lengthM; }
    bool operator==(const StandingWagon&) const = default;
};

/// Wagons nearer to each other than this are coupled.
constexpr double kTouchingM = 0.01;

struct SortingTrack {
    int number = 1;
    double lengthM = 0;
    std::vector<StandingWagon> wagons{}; ///< from the far end toward the hump
    std::optional<double> skateM{};      ///< the skate that fences no-hump wagons; no cut passes it
    bool locked = false;                 ///< it holds a finished train that ends in no-hump wagons
    bool outOfUse = false;
    int leaving = 0; ///< wagons at the far end that wait for a formation locomotive

    [[nodiscard]] int wagonCount() const { return static_cast<int>(wagons.size()); }
    [[nodiscard]] double occupiedM() const;
    /// From the park retarders to the nearest wagon, or to the far end.
    [[nodiscard]] double freeM() const;
    /// The length of wagons that may still roll in: up to the skate, and none if it is closed.
    [[nodiscard]] double roomM() const;
    /// The gaps between wagons, from the far end.
    [[nodiscard]] std::vector<Span> gaps() const;
    /// The length that settling would free: the gaps, and the space at the far end.
    [[nodiscard]] double slackM() const { return lengthM - occupiedM() - freeM(); }
    /// Wagons on the hump side of the last no-hump wagon; nothing if the track holds none.
    [[nodiscard]] std::optional<int> coverCount() const;

    bool operator==(const SortingTrack&) const = default;
};

struct SortingPark {
    SortingPark() = default;
    explicit SortingPark(const Yard& yard);

    std::vector<SortingTrack> tracks;
    /// Wagons on the spare siding, waiting for room on their own track.
    std::vector<Wagon> held;

    [[nodiscard]] SortingTrack& track(int number) { return tracks[number - 1]; }
    [[nodiscard]] const SortingTrack& track(int number) const { return tracks[number - 1]; }
    /// With those that are held.
    [[nodiscard]] int wagonCount() const;

    bool operator==(const SortingPark&) const = default;
};

/// The park that a train file describes: on each track with an aim point, a group of loaded
/// gondolas ends there.
SortingPark parkForAimPoints(const Train& train, const Yard& yard, const Stock& stock);

} // namespace hirka
