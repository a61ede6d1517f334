#include "model/lab/lab_trains.h"

#include "model/base/random.h"

#include <algorithm>
#include <map>

namespace hirka {
namespace {

constexpr double kRoomPerWagonM = 15;

/// Only the first cut for a track says where the standing wagons end.
std::map<int, double> aimPointsByTrack(const Train& train)
{
    std::map<int, double> aimsM;
    for (const TrainCut& cut : train.cuts) {
        if (cut.aimM)
            aimsM.emplace(cut.track, *cut.aimM);
    }
    return aimsM;
}

/// `pattern` must hold a cut that fits, or else any is taken.
template <typename Fits>
const TrainCut& drawCut(const Train& pattern, Random& random, Fits fits)
{
    std::vector<double> weights(pattern.cuts.size());
    std::transform(pattern.cuts.begin(), pattern.cuts.end(), weights.begin(),
                   [&](const TrainCut& cut) { return fits(cut) ? 1.0 : 1e-12; });
    return pattern.cuts[random.pick(weights)];
}

} // namespace

Train trainLike(const Train& pattern, std::uint64_t seed, std::uint64_t trainKey)
{
    Random random(seed, Purpose::Study, trainKey);
    std::vector<TrainCut> cuts = pattern.cuts;
    for (int last = static_cast<int>(cuts.size()) - 1; last > 0; --last)
        std::swap(cuts[last], cuts[random.below(last + 1)]);

    Train train{.name = std::to_string(trainKey + 1)};
    for (const TrainCut& shape : cuts) {
        // Single wagons roll worse than those of groups, so each kind lends to its own.
        const TrainCut& lender = drawCut(pattern, random, [&](const TrainCut& cut) {
            return (cut.wagonCount > 1) == (shape.wagonCount > 1);
        });
        const int lastTrack = train.cuts.empty() ? 0 : train.cuts.back().track;
        const int track =
            drawCut(pattern, random, [&](const TrainCut& cut) { return cut.track != lastTrack; }).track;
        train.cuts.push_back({static_cast<int>(train.wagons.size()), shape.wagonCount, track});
        for (int wagon = 0; wagon < shape.wagonCount; ++wagon) {
            train.wagons.push_back(pattern.wagonsOf(lender)[wagon % lender.wagonCount]);
            train.wagons.back().track = track;
        }
    }
    return withAimPointsLike(std::move(train), pattern, random.bits());
}

Train withAimPointsLike(Train train, const Train& pattern, std::uint64_t seed)
{
    std::vector<double> choicesM;
    for (const auto& [track, aimM] : aimPointsByTrack(pattern))
        choicesM.push_back(aimM);
    if (choicesM.empty())
        return train;
    std::sort(choicesM.begin(), choicesM.end());

    std::map<int, double> aimsM = aimPointsByTrack(train);
    for (TrainCut& cut : train.cuts) {
        if (aimsM.contains(cut.track))
            continue;
        const auto wagons = std::count_if(train.wagons.begin(), train.wagons.end(),
                                          [&](const Wagon& wagon) { return wagon.track == cut.track; });
        const double roomyM = choicesM.front() + kRoomPerWagonM * static_cast<double>(wagons - 1);
        Random random(seed, Purpose::InitialPark, static_cast<std::uint64_t>(cut.track));
        const double drawnM = choicesM[random.below(static_cast<int>(choicesM.size()))];
        cut.aimM = aimsM[cut.track] = std::min(std::max(drawnM, roomyM), choicesM.back());
    }
    return train;
}

std::vector<TrainRow> rowsOfTrain(const Train& train)
{
    std::vector<TrainRow> rows;
    int lastTrack = 0;
    for (const TrainCut& cut : train.cuts) {
        for (const Wagon& wagon : train.wagonsOf(cut))
            rows.push_back({wagon});
        rows[cut.firstWagon].startsCut = cut.track == lastTrack;
        rows[cut.firstWagon].aimM = cut.aimM;
        lastTrack = cut.track;
    }
    return rows;
}

Train trainOfRows(std::string name, std::span<const TrainRow> rows)
{
    Train train{.name = std::move(name)};
    for (const TrainRow& row : rows) {
        const bool joins = !train.cuts.empty() && !row.startsCut &&
                           train.cuts.back().track == row.wagon.track &&
                           train.cuts.back().wagonCount < kMaxCutWagons;
        if (!joins)
            train.cuts.push_back({static_cast<int>(train.wagons.size()), 0, row.wagon.track, row.aimM});
        ++train.cuts.back().wagonCount;
        train.wagons.push_back(row.wagon);
    }
    return train;
}

} // namespace hirka
