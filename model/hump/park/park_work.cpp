#include "model/hump/track_fill.h"

#include <algorithm>

namespace hirka {
namespace {

void closeUp(SortingTrack& track)
{
    double frontM = track.lengthM;
    for (StandingWagon& standing : track.wagons) {
        standing.frontM = frontM;
        frontM = standing.rearM();
    }
}

void addMove(ParkJob& job, double lengthM, double wagons, double speedKmh)
{
    job.seconds += halfTripS(lengthM, wagons, speedKmh);
    job.distanceM += lengthM;
}

/// Takes the strays off a track. The locomotive must draw out all that stands before the furthest.
void fetchStrays(SortingTrack& track, SortingPark& park, double toParkM, const Shunting& shunting,
                 Resorting& done)
{
    const auto astray = [&](const StandingWagon& standing) { return standing.wagon.track != track.number; };
    const auto first = std::find_if(track.wagons.begin() + track.leaving, track.wagons.end(), astray);
    if (first == track.wagons.end())
        return;
    const double reachM = toParkM + first->rearM();
    addMove(done.job, reachM, 0, shunting.lightEngineKmh);
    addMove(done.job, reachM, static_cast<double>(track.wagons.end() - first), shunting.pullOutKmh);
    done.job.seconds += shunting.orderS + shunting.uncoupleS;
    for (auto standing = first; standing != track.wagons.end(); ++standing) {
        if (astray(*standing)) {
            park.held.push_back(standing->wagon);
            ++done.strays;
        }
    }
    track.wagons.erase(std::remove_if(first, track.wagons.end(), astray), track.wagons.end());
    refence(track, shunting);
}

/// Puts the held wagons of one track on it, as many as fit.
void deliverHeld(SortingTrack& track, SortingPark& park, const Stock& stock, double toParkM,
                 const Shunting& shunting, Resorting& done)
{
    if (track.outOfUse)
        return;
    std::vector<Wagon> delivered;
    double roomM = track.locked ? 0 : track.lengthM - track.occupiedM();
    bool full = false;
    std::erase_if(park.held, [&](const Wagon& wagon) {
        if (wagon.track != track.number)
            return false;
        full = full || stock.lengthM(wagon) > roomM;
        if (!full) {
            roomM -= stock.lengthM(wagon);
            delivered.push_back(wagon);
        }
        return !full;
    });
    if (full)
        done.fullTracks.push_back(track.number);
    if (delivered.empty())
        return;

    const auto count = static_cast<double>(delivered.size());
    const double pushM = std::max(0.0, stock.lengthM(delivered) - track.freeM());
    addMove(done.job, toParkM + track.freeM(), count, shunting.pullOutKmh);
    if (pushM > 0)
        addMove(done.job, pushM, count + track.wagonCount(), shunting.pushKmh);
    pushUp(track, pushM);
    for (const Wagon& wagon : delivered)
        track.wagons.push_back({wagon, track.freeM(), stock.lengthM(wagon)});
    addMove(done.job, toParkM + track.freeM(), 0, shunting.lightEngineKmh);
    done.job.seconds += shunting.orderS + shunting.uncoupleS;
    done.placed += static_cast<int>(delivered.size());
    refence(track, shunting);
}

} // namespace

TrackFill fillOf(const SortingTrack& track)
{
    return {track.wagonCount(), track.freeM(), track.slackM(),
            track.wagons.empty() ? 0 : track.lengthM - track.wagons.front().frontM, track.skateM.has_value()};
}

ParkJob settlingJob(const SortingTrack& track, double toParkM, const Shunting& shunting)
{
    return settlingJobFor(fillOf(track), toParkM, shunting);
}

ParkJob pullDownJob(const SortingTrack& track, double leadM, const Shunting& shunting)
{
    return pullDownJobFor(fillOf(track), leadM, shunting);
}

ParkJob settlingJobFor(const TrackFill& fill, double toParkM, const Shunting& shunting)
{
    if (fill.slackM <= kTouchingM)
        return {};
    ParkJob job{.seconds = shunting.orderS + (fill.fenced ? 4 * shunting.skateS : 0)};
    addMove(job, toParkM + fill.freeM, 0, shunting.lightEngineKmh);
    addMove(job, fill.slackM, fill.wagons, shunting.pushKmh);
    addMove(job, toParkM + fill.freeM + fill.slackM, 0, shunting.lightEngineKmh);
    return job;
}

ParkJob pullDownJobFor(const TrackFill& fill, double leadM, const Shunting& shunting)
{
    if (fill.slackM <= kTouchingM)
        return {};
    ParkJob job{.seconds = shunting.orderS + shunting.uncoupleS + (fill.fenced ? 4 * shunting.skateS : 0)};
    addMove(job, leadM + fill.farEndM, 0, shunting.lightEngineKmh);
    if (fill.slackM - fill.farEndM > kTouchingM)
        addMove(job, fill.slackM - fill.farEndM, fill.wagons, shunting.pushKmh);
    addMove(job, fill.slackM, fill.wagons, shunting.pullOutKmh);
    addMove(job, leadM, 0, shunting.lightEngineKmh);
    return job;
}

void settle(SortingTrack& track, const Shunting& shunting)
{
    closeUp(track);
    refence(track, shunting);
}

std::vector<Wagon> takeTrain(SortingTrack& track, int count, const Shunting& shunting)
{
    count = std::clamp(count, 0, track.wagonCount());
    std::vector<Wagon> taken;
    taken.reserve(count);
    for (int index = 0; index < count; ++index)
        taken.push_back(track.wagons[index].wagon);
    track.wagons.erase(track.wagons.begin(), track.wagons.begin() + count);
    track.leaving = std::max(0, track.leaving - count);
    track.locked = false;
    settle(track, shunting);
    return taken;
}

void pushUp(SortingTrack& track, double lengthM)
{
    double rearM = track.freeM() + std::min(lengthM, track.slackM());
    for (auto standing = track.wagons.rbegin(); standing != track.wagons.rend() && standing->rearM() < rearM;
         ++standing) {
        standing->frontM = std::min(rearM + standing->lengthM, track.lengthM);
        rearM = standing->frontM;
    }
}

void refence(SortingTrack& track, const Shunting& shunting)
{
    track.skateM.reset();
    const std::optional<int> cover = track.coverCount();
    track.locked = track.locked && cover;
    if (!cover || track.locked)
        return;
    // Wagons that stand inside the fence are drawn up to the fenced ones, and count as their cover.
    const int noHump = track.wagonCount() - 1 - *cover;
    int last = noHump;
    for (double drawnM = 0; last + 1 < track.wagonCount(); ++last) {
        const double gapM = track.wagons[last].rearM() - track.wagons[last + 1].frontM;
        const bool coupled = gapM - drawnM <= kTouchingM;
        if (!coupled && (gapM >= shunting.fenceM - kTouchingM || last - noHump >= shunting.coverWagons))
            break;
        track.wagons[last + 1].frontM += gapM;
        drawnM = gapM;
    }
    const double rearM = track.wagons[last].rearM();
    if (last - noHump < shunting.coverWagons)
        track.skateM = std::max(rearM - shunting.fenceM, std::min(shunting.skateClearanceM, rearM));
}

Resorting resort(SortingPark& park, const Stock& stock, double toParkM, const Shunting& shunting)
{
    Resorting done;
    for (SortingTrack& track : park.tracks)
        fetchStrays(track, park, toParkM, shunting, done);
    for (SortingTrack& track : park.tracks) {
        if (!park.held.empty())
            deliverHeld(track, park, stock, toParkM, shunting, done);
    }
    return done;
}

} // namespace hirka
