#include "model/hump/sorting_park.h"

#include <algorithm>

namespace hirka {

double SortingTrack::occupiedM() const
{
    double sumM = 0;
    for (const StandingWagon& standing : wagons)
        sumM += standing.lengthM;
    return sumM;
}

double SortingTrack::freeM() const
{
    return wagons.empty() ? lengthM : wagons.back().rearM();
}

double SortingTrack::roomM() const
{
    return locked || outOfUse ? 0 : std::clamp(freeM(), 0.0, skateM.value_or(lengthM));
}

std::vector<Span> SortingTrack::gaps() const
{
    std::vector<Span> found;
    for (std::size_t index = 1; index < wagons.size(); ++index) {
        const Span gap{wagons[index].frontM, wagons[index - 1].rearM()};
        if (gap.lengthM() > kTouchingM)
            found.push_back(gap);
    }
    return found;
}

std::optional<int> SortingTrack::coverCount() const
{
    const auto last = std::find_if(wagons.rbegin(), wagons.rend(),
                                   [](const StandingWagon& standing) { return standing.wagon.noHump; });
    if (last == wagons.rend())
        return std::nullopt;
    return static_cast<int>(last - wagons.rbegin());
}

SortingPark::SortingPark(const Yard& yard)
{
    for (int number = 1; number <= yard.trackCount(); ++number)
        tracks.push_back({.number = number, .lengthM = yard.usableLengthM(number)});
}

int SortingPark::wagonCount() const
{
    int count = static_cast<int>(held.size());
    for (const SortingTrack& sorting : tracks)
        count += sorting.wagonCount();
    return count;
}

SortingPark parkForAimPoints(const Train& train, const Yard& yard, const Stock& stock)
{
    constexpr int kGroupWagons = 10;
    constexpr double kLoadedT = 70;

    SortingPark park(yard);
    std::vector<bool> aimed(park.tracks.size());
    for (const TrainCut& cut : train.cuts) {
        if (!cut.aimM || cut.track < 1 || cut.track > yard.trackCount() || aimed[cut.track - 1])
            continue;
        aimed[cut.track - 1] = true;
        SortingTrack& track = park.track(cut.track);
        const Wagon wagon{.grossT = kLoadedT, .track = cut.track};
        const double lengthM = stock.lengthM(wagon);
        const double rearM =
            std::clamp(*cut.aimM - yard.route(Hump::Main, cut.track).parkOriginM(), 0.0, track.lengthM);
        for (int count = std::min(kGroupWagons, static_cast<int>((track.lengthM - rearM) / lengthM));
             count > 0; --count)
            track.wagons.push_back({wagon, rearM + count * lengthM, lengthM});
    }
    return park;
}

} // namespace hirka
