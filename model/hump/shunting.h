#pragma once

#include "model/base/fault.h"

#include <optional>

namespace hirka {

/// Norms and the operator's choices for moves by locomotive (Zhuravel and Zhuravel).
struct Shunting {
    double pushKmh = 5;
    double closeGapsKmh = 3;
    double drawBackKmh = 5;
    double pullOutKmh = 25;
    double lightEngineKmh = 25;
    double orderS = 22.2;
    double skateS = 3.6; ///< to take, lay or lift one
    double uncoupleS = 4.8;
    double walkSPerM = 0.6;
    double fenceM = 50;           ///< from the wagons to the skate nearest the hump
    double skateClearanceM = 0.5; ///< the least distance from the park retarders to a skate
    int coverWagons = 10;
    double coverWagonLengthM = 13.92;
    int trainWagons = 50;      ///< a sorting track holds a finished train at this many
    bool stopShort = false;    ///< cases 1Б and 2Б: leave the cut as near the hump as the rules allow
    bool closeAllGaps = false; ///< formula 14, in place of closing only as many as are needed
    std::optional<double> meetingPointM{}; ///< past the park retarders; at their end if not given

    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const Shunting&) const = default;
};

/// Formula 1: one move from rest to rest.
double halfTripS(double lengthM, double wagons, double speedKmh);

/// One timed step of a job done by locomotive.
struct ShuntOperation {
    Text name{};
    double seconds = 0;
    double moveM = 0; ///< toward the sorting park; negative back toward the hump
};

double totalSeconds(const std::vector<ShuntOperation>& operations);

} // namespace hirka
