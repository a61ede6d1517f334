#include "model/hump/scene.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

constexpr double kSwitchMoveS = 0.6;

void applyChange(Scene& scene, const YardChange& change, const Yard& yard, const SwitchTree& tree,
                 double timeS)
{
    const int position = change.position;
    switch (change.kind) {
    case YardChange::Kind::Retarder:
        std::erase_if(scene.retarders, [&](const SceneRetarder& old) {
            return old.position == position && old.index == change.index &&
                   tree.retarderBranch(position, old.track) == tree.retarderBranch(position, change.track);
        });
        if (change.value > 0)
            scene.retarders.push_back({position, change.index, change.track, static_cast<int>(change.value)});
        break;
    case YardChange::Kind::Switch: {
        const auto old =
            std::find_if(scene.switches.begin(), scene.switches.end(), [&](const SceneSwitch& set) {
                return set.position == position &&
                       tree.branch(position, set.track) == tree.branch(position, change.track);
            });
        if (old == scene.switches.end())
            scene.switches.push_back({position, change.track, change.track, 1});
        else
            *old = {position, change.track, old->track, std::min(1.0, (timeS - change.timeS) / kSwitchMoveS)};
        break;
    }
    case YardChange::Kind::Skate:
        std::erase_if(scene.skates, [&](const SceneSkate& old) { return old.track == change.track; });
        if (change.value >= 0)
            scene.skates.push_back(
                {change.track, yard.route(scene.hump, change.track).parkOriginM() + change.value});
        break;
    case YardChange::Kind::TrainRoute:
        scene.locomotive->track = change.track;
        break;
    case YardChange::Kind::Signal:
        scene.signal = static_cast<Aspect>(change.index);
        break;
    }
}

SceneUncoupler uncouplerAt(const std::vector<UncouplerPoint>& way, double timeS)
{
    const auto next =
        std::upper_bound(way.begin(), way.end(), timeS,
                         [](double atS, const UncouplerPoint& point) { return atS < point.timeS; });
    if (next == way.begin() || next == way.end())
        return {next == way.begin() ? way.front().atM : way.back().atM, false};
    const UncouplerPoint& last = *(next - 1);
    return {std::lerp(last.atM, next->atM, (timeS - last.timeS) / (next->timeS - last.timeS)), last.working};
}

} // namespace

Scene sceneAt(const Recording& recording, const Yard& yard, double timeS)
{
    const MotionPoint coupler = motionAtTime(recording.locomotive, timeS);
    SceneLocomotive locomotive{
        .frontM = coupler.atM, .lengthM = recording.locomotiveLengthM, .speedMps = coupler.speedMps};
    for (auto action = recording.driver.begin(); action != recording.driver.end() && action->timeS <= timeS;
         ++action) {
        locomotive.notch = action->notch;
        locomotive.braking = action->braking;
    }
    Scene scene{.hump = recording.hump, .locomotive = locomotive};
    for (const std::vector<UncouplerPoint>& way : recording.uncouplers) {
        if (!way.empty())
            scene.uncouplers.push_back(uncouplerAt(way, timeS));
    }
    const SwitchTree tree(yard);
    for (auto change = recording.changes.begin(); change != recording.changes.end() && change->timeS <= timeS;
         ++change)
        applyChange(scene, *change, yard, tree, timeS);

    for (const RecordedGroup& group : recording.groups) {
        if (group.goneS && timeS >= *group.goneS)
            continue;
        const bool inTrain = group.cut >= 0 && (group.motion.empty() || timeS < group.motion.front().timeS);
        const MotionPoint front = inTrain ? MotionPoint{timeS, coupler.atM + group.inTrainM, coupler.speedMps}
                                          : motionAtTime(group.motion, timeS);
        const int track = inTrain ? scene.locomotive->track : group.track;
        for (const StandingWagon& standing : group.wagons)
            scene.wagons.push_back({standing.wagon, track, group.cut,
                                    group.cut >= 0 && &standing == group.wagons.data(), inTrain,
                                    front.atM + standing.frontM, standing.lengthM, front.speedMps});
    }
    return scene;
}

Scene sceneOf(const SortingPark& park, const Yard& yard, Hump hump)
{
    Scene scene{.hump = hump};
    for (const SortingTrack& track : park.tracks) {
        const double originM = yard.route(hump, track.number).parkOriginM();
        for (const StandingWagon& standing : track.wagons)
            scene.wagons.push_back({.wagon = standing.wagon,
                                    .track = track.number,
                                    .frontM = originM + standing.frontM,
                                    .lengthM = standing.lengthM});
        if (track.skateM)
            scene.skates.push_back({track.number, originM + *track.skateM});
    }
    return scene;
}

} // namespace hirka
