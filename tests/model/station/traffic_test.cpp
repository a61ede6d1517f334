#include "model/base/statistics.h"
#include "model/hump/yard.h"
#include "model/station/traffic.h"

#include <gtest/gtest.h>
#include <numeric>
#include <set>

namespace hirka {
namespace {

std::vector<Train> manyTrains(const Traffic& traffic, int count, int tracks = 30)
{
    std::vector<Train> trains;
    trains.reserve(count);
    for (int key = 0; key < count; ++key)
        trains.push_back(generateTrain(traffic, {}, tracks, 7, key));
    return trains;
}

} // namespace

TEST(Traffic, ConsistsHaveThePublishedStatistics)
{
    const Traffic traffic;
    const std::vector<double> shares = trackShares(traffic.consists, 30);
    RunningMean trainWagons;
    RunningMean cutWagons;
    RunningMean gondolas;
    RunningMean emptyGondolas;
    std::vector<double> onTrack(30);
    for (const Train& train : manyTrains(traffic, 4000)) {
        ASSERT_TRUE(trainFaults(train, 30).empty());
        trainWagons.add(static_cast<double>(train.wagons.size()));
        // The end of the train cuts short only what starts near it.
        for (const TrainCut& cut : train.cuts)
            if (cut.firstWagon + kMaxCutWagons <= std::ssize(train.wagons))
                cutWagons.add(cut.wagonCount);
        for (const Wagon& wagon : train.wagons) {
            ++onTrack[wagon.track - 1];
            gondolas.add(wagon.type == WagonType::Gondola);
            if (wagon.type == WagonType::Gondola)
                emptyGondolas.add(wagon.grossT == 22);
        }
    }
    EXPECT_NEAR(meanTrainWagons(traffic.consists), 46.25, 0.01);
    EXPECT_NEAR(trainWagons.mean(), 46.25, 0.6);
    EXPECT_NEAR(cutWagons.mean(), 2.56, 0.05);
    EXPECT_NEAR(gondolas.mean(), 0.512, 0.008);
    EXPECT_NEAR(emptyGondolas.mean(), 0.480, 0.011);
    for (int track = 0; track < 30; ++track)
        EXPECT_NEAR(onTrack[track] / gondolas.count(), shares[track], 0.004) << track;
}

TEST(Traffic, IntervalsAreErlang)
{
    for (const int order : {1, 2, 4}) {
        const Traffic traffic{.trainsPerHour = 60 / 45.6, .erlangK = order};
        RunningMean minutes;
        for (int index = 0; index < 40000; ++index)
            minutes.add(generatedIntervalS(traffic, 3, index) / 60);
        EXPECT_NEAR(minutes.mean(), 45.6, 0.7);
        EXPECT_NEAR(minutes.mean() * minutes.mean() / minutes.variance(), order, 0.04 * order);
    }
}

TEST(Traffic, EveryTrackGetsWagonsHoweverManyThereAre)
{
    for (const int tracks : {1, 2, 7, 23, 30, kMaxTracks}) {
        const std::vector<double> shares = trackShares({}, tracks);
        EXPECT_NEAR(std::accumulate(shares.begin(), shares.end(), 0.0), 1, 1e-12);
        std::set<int> used;
        for (const Train& train : manyTrains({}, 300, tracks))
            for (const Wagon& wagon : train.wagons)
                used.insert(wagon.track);
        EXPECT_EQ(std::ssize(used), tracks);
        EXPECT_EQ(*used.rbegin(), tracks);
    }
}

TEST(Traffic, NoHumpWagonsComeByTheirTwoChances)
{
    RunningMean trains;
    RunningMean wagons;
    for (const Train& train : manyTrains({.noHumpTrainShare = 0.4, .noHumpWagonShare = 0.5}, 2000)) {
        const auto count = std::count_if(train.wagons.begin(), train.wagons.end(),
                                         [](const Wagon& wagon) { return wagon.noHump; });
        trains.add(count > 0);
        if (count > 0)
            wagons.add(static_cast<double>(count) / static_cast<double>(train.wagons.size()));
    }
    EXPECT_NEAR(trains.mean(), 0.4, 0.03);
    EXPECT_NEAR(wagons.mean(), 0.5, 0.01);
}

} // namespace hirka
