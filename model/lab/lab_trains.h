#pragma once

#include "model/hump/train.h"

namespace hirka {

/// Another train with as many wagons and cuts as `pattern`. The lengths of its cuts are the pattern's
/// in a new order; their wagons, tracks and aim points are drawn from the pattern's.
Train trainLike(const Train& pattern, std::uint64_t seed, std::uint64_t trainKey);

/// Gives each track that has no aim point one of the pattern's, so that its cuts meet standing wagons.
/// It lies further off where the track takes many wagons.
Train withAimPointsLike(Train train, const Train& pattern, std::uint64_t seed);

/// A wagon with its place in the train, as a row of an editor.
struct TrainRow {
    Wagon wagon{};
    bool startsCut = false; ///< a cut also starts wherever the track changes
    std::optional<double> aimM{};
};

std::vector<TrainRow> rowsOfTrain(const Train& train);
/// A cut takes the aim point of its first row.
Train trainOfRows(std::string name, std::span<const TrainRow> rows);

} // namespace hirka
