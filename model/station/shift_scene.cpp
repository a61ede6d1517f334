#include "model/station/shift_scene.h"

#include "model/station/outlook.h"

#include <algorithm>

namespace hirka {
namespace {

/// One move from rest to rest; places are metres from the crest.
struct ShownMove {
    int track = 1;
    double fromM = 0;
    double toM = 0;
    double seconds = 0;
};

/// Where the locomotive is once `share` of the time of all the moves has gone, and in which of them.
std::pair<SceneLocomotive, std::size_t> alongMoves(const std::vector<ShownMove>& moves, double share,
                                                   const Equipment& equipment)
{
    double leftS = 0;
    for (const ShownMove& move : moves)
        leftS += move.seconds * std::clamp(share, 0.0, 1.0);
    std::size_t index = 0;
    for (; index + 1 < moves.size() && leftS >= moves[index].seconds; ++index)
        leftS -= moves[index].seconds;
    const ShownMove& move = moves[index];
    const double speedMps = (move.toM - move.fromM) / move.seconds;
    return {{.track = move.track,
             .frontM = move.fromM + speedMps * leftS,
             .lengthM = equipment.pushing.locomotive.lengthM,
             .speedMps = speedMps},
            index};
}

double crestToParkM(const Shift& shift, int track)
{
    const Hump hump = shift.breakup() ? shift.breakup()->options.release.hump : Hump::Main;
    return shift.scenario().equipment.yard.route(hump, track).parkOriginM();
}

/// A shift does a job to its park at once, when it is ordered. So the park before the job is found from
/// the one that the breakup left.
SortingPark parkAfterResorting(const Shift& shift)
{
    SortingPark park = shift.breakup()->result.park;
    resortAt(park, shift.scenario());
    return park;
}

/// Puts a track's wagons back where they stood, unless others have been taken away since.
void undoSettling(SortingTrack& track, const SortingTrack& before)
{
    if (track.wagonCount() == before.wagonCount()) {
        track.wagons = before.wagons;
        track.skateM = before.skateM;
    }
}

ParkWorkMoment settlingNow(const Shift& shift, const HumpActivity& work)
{
    SortingPark park = shift.park();
    for (const HumpActivity& undone : shift.settlings())
        undoSettling(park.track(undone.track), *undone.before);

    const Equipment& equipment = shift.scenario().equipment;
    const Shunting& norms = equipment.shunting;
    SortingTrack& track = park.track(work.track);
    const double wagonsM = crestToParkM(shift, work.track) + track.freeM();
    const double settledM = wagonsM + track.slackM();
    const auto [locomotive, move] = alongMoves(
        {{work.track, 0, wagonsM, halfTripS(wagonsM, 0, norms.lightEngineKmh)},
         {work.track, wagonsM, settledM, halfTripS(track.slackM(), track.wagonCount(), norms.pushKmh)},
         {work.track, settledM, 0, halfTripS(settledM, 0, norms.lightEngineKmh)}},
        (shift.timeS() - work.startS) / (work.endS - work.startS), equipment);
    if (move == 1) {
        track.skateM.reset();
        pushUp(track, locomotive.frontM - wagonsM);
    } else if (move == 2) {
        track = shift.park().track(work.track);
    }
    return {std::move(park), locomotive};
}

std::optional<ParkWorkMoment> resortingNow(const Shift& shift, const HumpActivity& work)
{
    const ShiftBreakup& breakup = *shift.breakup();
    const SortingPark& before = breakup.result.park;
    const SortingPark after = parkAfterResorting(shift);
    std::vector<int> tracks;
    for (const SortingTrack& track : before.tracks) {
        if (track.wagons != after.track(track.number).wagons)
            tracks.push_back(track.number);
    }
    // The locomotive sets out once the last cuts stand, and fetches the strays before it delivers them.
    const double startS = std::max(work.startS, breakup.startS + breakup.result.restS);
    if (tracks.empty() || shift.timeS() < startS)
        return std::nullopt;
    std::stable_partition(tracks.begin(), tracks.end(), [&](int track) {
        return after.track(track).wagonCount() <= before.track(track).wagonCount();
    });

    const Equipment& equipment = shift.scenario().equipment;
    std::vector<ShownMove> moves;
    for (const int track : tracks) {
        const double wagonsM =
            crestToParkM(shift, track) + std::min(before.track(track).freeM(), after.track(track).freeM());
        const double seconds = halfTripS(wagonsM, 0, equipment.shunting.lightEngineKmh);
        moves.push_back({track, 0, wagonsM, seconds});
        moves.push_back({track, wagonsM, 0, seconds});
    }
    const auto [locomotive, move] =
        alongMoves(moves, (shift.timeS() - startS) / (work.endS - startS), equipment);
    SortingPark park = shift.park();
    for (std::size_t unreached = (move + 1) / 2; unreached < tracks.size(); ++unreached) {
        SortingTrack& track = park.track(tracks[unreached]);
        if (track.wagons == after.track(track.number).wagons) {
            track.wagons = before.track(track.number).wagons;
            track.skateM = before.track(track.number).skateM;
        }
    }
    return ParkWorkMoment{std::move(park), locomotive};
}

} // namespace

std::optional<ParkWorkMoment> parkWorkNow(const Shift& shift)
{
    const HumpActivity work = shift.activity();
    if (work.kind == HumpActivity::Kind::Settling)
        return settlingNow(shift, work);
    return work.kind == HumpActivity::Kind::Resorting ? resortingNow(shift, work) : std::nullopt;
}

SortingPark standingIn(const Scene& scene, const Shift& shift)
{
    SortingPark park = shift.park();
    for (SortingTrack& track : park.tracks) {
        track.wagons.clear();
        track.skateM.reset();
    }
    for (const SceneWagon& wagon : scene.wagons) {
        const double frontM = wagon.frontM - crestToParkM(shift, wagon.track);
        // A cut that is still on its way would show a gap that it has not left.
        if (frontM > 0 && !wagon.inTrain && (wagon.speedMps == 0 || wagon.cut < 0))
            park.track(wagon.track).wagons.push_back({wagon.wagon, frontM, wagon.lengthM});
    }
    for (const SceneSkate& skate : scene.skates)
        park.track(skate.track).skateM = skate.atM - crestToParkM(shift, skate.track);
    for (SortingTrack& track : park.tracks)
        std::sort(track.wagons.begin(), track.wagons.end(),
                  [](const StandingWagon& a, const StandingWagon& b) { return a.frontM > b.frontM; });
    return park;
}

const Interruption* interruptionAt(const BreakupResult& result, double timeS)
{
    for (const Interruption& interruption : result.interruptions) {
        if (timeS >= interruption.startS - 1e-6 &&
            timeS < interruption.startS + totalSeconds(interruption.operations))
            return &interruption;
    }
    return nullptr;
}

} // namespace hirka
