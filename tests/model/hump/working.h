#pragma once

#include "model/station/timetable.h"
#include "tests/model/hump/published.h"

namespace hirka::test {

inline const Equipment& working()
{
    return workingYard().equipment;
}

/// A generated train of the working yard, and the park that it meets.
struct WorkingTrain {
    explicit WorkingTrain(std::uint64_t trainSeed) : seed(trainSeed)
    {
        Scenario scenario = workingYard();
        scenario.seed = seed;
        train = withLongestCut(
            generateTrain(scenario.traffic, working().stock, working().yard.trackCount(), seed, 0),
            working().safety.longestCutWagons);
        park = initialPark(scenario);
    }

    [[nodiscard]] BreakupResult run(const Release& release, std::uint64_t draw = 0) const
    {
        return breakUp(working(), train, park, {.release = release, .seed = seed, .trainKey = draw});
    }

    std::uint64_t seed;
    Train train;
    SortingPark park;
};

/// Cuts of so many loaded gondolas, for tracks 1 and 30 in turn.
inline Train trainOfCuts(const std::vector<int>& sizes)
{
    std::vector<Wagon> wagons;
    for (std::size_t cut = 0; cut < sizes.size(); ++cut)
        wagons.insert(wagons.end(), sizes[cut], {.grossT = 70, .w0 = 1.25, .track = cut % 2 == 0 ? 1 : 30});
    return makeTrain("1", wagons);
}

inline BreakupResult breakUpIntoEmptyPark(const Equipment& equipment, const Train& train,
                                          const BreakupOptions& options)
{
    return breakUp(equipment, train, SortingPark(equipment.yard), options);
}

} // namespace hirka::test
