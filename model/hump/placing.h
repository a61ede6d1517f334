#pragma once

#include "model/hump/shunting.h"

namespace hirka {

/// What is known when the breakup stops to place a cut. Lengths along the sorting track count from
/// the end of its park retarders.
struct PlacingTask {
    int trainWagons = 30; ///< with the cut
    int cutWagons = 5;
    double cutLengthM = 73.65;
    int coverInCut = 0;   ///< wagons behind the cut's last no-hump wagon
    double toParkM = 400; ///< from the head of the train to the end of the park retarders
    double freeM = 200;   ///< to the nearest standing wagon, or to the far skates; may be negative
    int standingWagons = 1;
    std::vector<double> gapsM{}; ///< ahead of each standing group, from the hump; the last is to the far end
    std::vector<int> groupWagons{}; ///< in each of those groups
    double followingM = 0;          ///< of the later cuts of this train for the same track
    double toFullTrainM = 1000;     ///< what the track lacks of a finished train, before this cut
    int oldSkates = 0;              ///< that fence wagons on the track
    double toFencedGroupM = 0;      ///< the gaps between the nearest wagon and the fenced ones
};

enum class PlacingCase : std::uint8_t {
    EmptyToSkate,      ///< 1А
    EmptyStopShort,    ///< 1Б
    Join,              ///< 2А
    OccupiedStopShort, ///< 2Б
    CloseGaps,         ///< 3
};

struct Placing {
    int variant = 1; ///< 1 to 6
    PlacingCase placingCase = PlacingCase::Join;
    int fencingCase = 0; ///< 1 to 3; 0 when the cut is not fenced
    std::vector<ShuntOperation> operations{};
    double frontM = 0; ///< where the front of the cut is left
    double closedGapsM = 0;
    std::optional<double> skateM{}; ///< the skate nearest the hump

    /// The cut completes a train, and a locked switch guards the track in place of skates.
    [[nodiscard]] bool closesTrack() const { return variant >= 5; }
    [[nodiscard]] double totalS() const { return totalSeconds(operations); }
};

/// The operations of placing a cut by locomotive, after Zhuravel and Zhuravel. Throws InputError.
Placing planPlacing(const PlacingTask& task, const Shunting& shunting);
Text placingCaseName(PlacingCase placingCase);

} // namespace hirka
