#pragma once

#include "model/rolling/wagon.h"

namespace hirka {

/// Wagons that are uncoupled together at the crest.
struct TrainCut {
    int firstWagon = 0;
    int wagonCount = 0;
    int track = 1;
    /// From the crest of the main hump, where standing wagons end. Only train files give it.
    std::optional<double> aimM{};

    bool operator==(const TrainCut&) const = default;
};

constexpr int kMaxTrainWagons = 200;
/// The longest cut in the published statistics; a longer group is uncoupled in parts.
constexpr int kMaxCutWagons = 20;

struct Train {
    std::string name{};          ///< its number, as the user wrote it
    std::vector<Wagon> wagons{}; ///< from the head
    std::vector<TrainCut> cuts{};

    [[nodiscard]] std::span<const Wagon> wagonsOf(const TrainCut& cut) const
    {
        return std::span(wagons).subspan(cut.firstWagon, cut.wagonCount);
    }

    bool operator==(const Train&) const = default;
};

/// A train whose cuts are its runs of wagons for one track.
Train makeTrain(std::string name, std::vector<Wagon> wagons);
/// With each longer cut uncoupled in as few, and as even, parts as keep the limit.
Train withLongestCut(Train train, int wagons);
/// As the sorting list gives it: with no w0.
Train asListed(Train train);
/// Draws each missing w0, keyed by the seed, `trainKey` and the wagon's place in the train.
Train withDrawnResistances(Train train, const Stock& stock, std::uint64_t seed, std::uint64_t trainKey);
std::vector<Fault> trainFaults(const Train& train, int trackCount);

} // namespace hirka
