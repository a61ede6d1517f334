#include "model/base/random.h"
#include "model/hump/park_work.h"
#include "model/hump/scene.h"
#include "tests/model/hump/published.h"
#include "tests/support/own_yards.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace hirka::test {
namespace {

/// A small yard of any build that fills quickly, in any weather, with failed retarders, a careless operator
/// and a fickle dispatcher.
struct RoughYard {
    explicit RoughYard(std::uint64_t seed)
        : random(seed, Purpose::Study),
          equipment((random.below(3) == 0 ? defaultScenario() : workingYard()).equipment)
    {
        equipment.yard.bundles = evenBundles(3 + random.below(12));
        equipment.yard.trackLengthM = random.uniform(200, 950);
        equipment.retarders.exitErrorMps = random.uniform(0, 0.5);
        equipment.pushing.traction = random.below(2) == 0;
        equipment.shunting.stopShort = random.below(2) == 0;
        equipment.shunting.trainWagons = 10 + random.below(40);
        if (random.below(4) == 0)
            equipment.yard.ownRoutes[2] = {publishedRoute(Hump::Low), publishedRoute(Hump::Main)};
        else if (const int build = random.below(5); build < 3)
            keepBrakingPositions(equipment, std::array<std::vector<int>, 3>{{{3}, {1, 3}, {2, 3}}}[build]);
        if (random.below(4) == 0)
            makeLadder(equipment.yard);
        equipment.yard.ownTracks[anyTrack()] = {"short", random.uniform(150, 400)};
        equipment.retarders.ownTypes.push_back({{anyPosition(), anyTrack(), 0}, {"weak", 0.3, 6, 0.1}});
        equipment.uncoupling.secondFromM *= random.below(2);
        park = SortingPark(equipment.yard);
    }

    int anyTrack() { return 1 + random.below(equipment.yard.trackCount()); }

    int anyPosition() { return random.below(equipment.yard.brakingPositions()); }

    Train nextTrain()
    {
        std::vector<Wagon> wagons(1 + random.below(45));
        int track = 1;
        for (Wagon& wagon : wagons) {
            track = random.below(2) == 0 ? track : anyTrack();
            wagon = {.type = static_cast<WagonType>(random.below(kWagonTypeCount)),
                     .noHump = random.below(25) == 0,
                     .axles = random.below(20) == 0 ? 8 : 4,
                     .grossT = random.uniform(21, 92),
                     .track = track,
                     .number = ++numbered};
        }
        return makeTrain("", wagons);
    }

    BreakupOptions nextOptions()
    {
        BreakupOptions options{
            {random.uniform(kMinReleaseMps, kMaxReleaseMps), random.below(2) == 0 ? Hump::Main : Hump::Low},
            {random.uniform(-30, 30), random.uniform(0, 5) * random.uniform(0, 5), random.uniform(0, 180),
             random.uniform()},
            random.bits()};
        if (random.below(3) == 0)
            options.control.outages.push_back(
                {anyPosition(), anyTrack(), std::nullopt, random.below(2) * random.uniform()});
        if (random.below(3) == 0) {
            const int position = anyPosition();
            options.control.modes[position] = ControlMode::Manual;
            for (int command = 0; command < 60; ++command)
                options.control.commands.push_back(
                    {100 + 10.0 * command, position, anyTrack(), random.below(5)});
        }
        for (double timeS = random.uniform(0, 900); timeS < 600; timeS += random.uniform(0, 200))
            options.signalChanges.push_back(
                {timeS, std::array<std::optional<double>, 3>{0.0, std::nullopt,
                                                             random.uniform(0.8, 2.7)}[random.below(3)]});
        return options;
    }

    Random random;
    Equipment equipment;
    SortingPark park;
    std::uint32_t numbered = 0;
};

void requireSoundTrack(const SortingTrack& track)
{
    double limitM = track.lengthM;
    for (const StandingWagon& standing : track.wagons) {
        RC_ASSERT(standing.frontM <= limitM + 1e-6);
        limitM = standing.rearM();
    }
    RC_ASSERT(limitM >= -kTouchingM);
    // No-hump wagons stand behind a skate, a locked switch, or ten wagons coupled to them.
    const std::optional<int> cover = track.coverCount();
    if (!cover || track.locked)
        return;
    const int last = track.wagonCount() - 1 - *cover;
    if (track.skateM) {
        RC_ASSERT(*track.skateM <= track.wagons[last].rearM() + 1e-6);
        return;
    }
    RC_ASSERT(*cover >= 10);
    RC_ASSERT(track.wagons[last].rearM() - track.wagons[last + 10].rearM() < 10 * 14.8);
}

RC_GTEST_PROP(RoughBreakups, LoseNoWagonAndOverlapNone, (std::uint64_t seed))
{
    RoughYard yard(seed);
    std::vector<std::uint32_t> departed;
    for (int train = 0; train < 8; ++train) {
        yard.park = breakUp(yard.equipment, yard.nextTrain(), yard.park, yard.nextOptions()).park;
        for (const SortingTrack& track : yard.park.tracks)
            requireSoundTrack(track);
        resort(yard.park, yard.equipment.stock, 350, yard.equipment.shunting);
        settle(yard.park.track(yard.anyTrack()), yard.equipment.shunting);
        for (const Wagon& wagon : takeTrain(yard.park.track(yard.anyTrack()), 30, yard.equipment.shunting))
            departed.push_back(wagon.number);
        for (const SortingTrack& track : yard.park.tracks)
            requireSoundTrack(track);
    }
    for (const SortingTrack& track : yard.park.tracks) {
        for (const StandingWagon& standing : track.wagons)
            departed.push_back(standing.wagon.number);
    }
    for (const Wagon& wagon : yard.park.held)
        departed.push_back(wagon.number);
    std::sort(departed.begin(), departed.end());
    RC_ASSERT(departed.size() == yard.numbered);
    RC_ASSERT(std::adjacent_find(departed.begin(), departed.end()) == departed.end());
}

RC_GTEST_PROP(RoughBreakups, BalanceTheWorkOfThePush, (std::uint64_t seed))
{
    RoughYard yard(seed);
    const PushWork work =
        breakUp(yard.equipment, yard.nextTrain(), yard.park, yard.nextOptions()).totals.work;
    const double scaleTkm = work.tractionTkm + work.brakingTkm + std::abs(work.liftTkm);
    RC_ASSERT(std::abs(work.tractionTkm - work.liftTkm - work.resistanceTkm - work.brakingTkm -
                       work.kineticTkm) <= 0.01 * scaleTkm);
}

RC_GTEST_PROP(RoughBreakups, LeaveNoRetarderClosedUnderAutomaticControl, (std::uint64_t seed))
{
    RoughYard yard(seed);
    BreakupOptions options = yard.nextOptions();
    options.control.modes = {};
    options.record = true;
    const BreakupResult result = breakUp(yard.equipment, yard.nextTrain(), yard.park, options);
    RC_ASSERT(sceneAt(*result.recording, yard.equipment.yard, result.restS + 60).retarders.empty());
}

RC_GTEST_PROP(RoughBreakups, NoHumpWagonsNeverRollAndAreNeverStruck, (std::uint64_t seed))
{
    RoughYard yard(seed);
    for (int count = 0; count < 6; ++count) {
        BreakupOptions options = yard.nextOptions();
        options.record = true;
        const BreakupResult result = breakUp(yard.equipment, yard.nextTrain(), yard.park, options);
        // Moves by locomotive are recorded from rest to rest, so any speed is a roll or a blow.
        for (const RecordedGroup& group : result.recording->groups) {
            const bool noHump =
                std::any_of(group.wagons.begin(), group.wagons.end(),
                            [](const StandingWagon& standing) { return standing.wagon.noHump; });
            RC_ASSERT(!noHump || std::all_of(group.motion.begin(), group.motion.end(),
                                             [](const MotionPoint& point) { return point.speedMps == 0; }));
        }
        // A rolling cut that ends up touching a no-hump wagon was pushed there by the locomotive.
        for (const SortingTrack& track : result.park.tracks) {
            const bool shunted =
                std::any_of(result.interruptions.begin(), result.interruptions.end(),
                            [&](const Interruption& job) { return job.track == track.number; });
            const SortingTrack& before = yard.park.track(track.number);
            const int first = before.wagonCount();
            if (!shunted && first > 0 && first < track.wagonCount() && before.wagons.back().wagon.noHump)
                RC_ASSERT(track.wagons[first].frontM < track.wagons[first - 1].rearM() - 20);
        }
        yard.park = result.park;
    }
}

RC_GTEST_PROP(RoughBreakups, TheRecordingChangesNothingAndEndsInThePark, (std::uint64_t seed))
{
    RoughYard yard(seed);
    for (int count = 0; count < 4; ++count) {
        const Train train = yard.nextTrain();
        BreakupOptions options = yard.nextOptions();
        const BreakupResult plain = breakUp(yard.equipment, train, yard.park, options);
        options.record = true;
        const BreakupResult recorded = breakUp(yard.equipment, train, yard.park, options);
        RC_ASSERT(recorded.park == plain.park);
        RC_ASSERT(recorded.totals.durationS == plain.totals.durationS);

        const auto places = [](const Scene& scene) {
            std::map<std::uint32_t, std::pair<int, double>> byNumber;
            for (const SceneWagon& wagon : scene.wagons)
                byNumber[wagon.wagon.number] = {wagon.track, wagon.frontM};
            return byNumber;
        };
        auto shown = places(sceneAt(*recorded.recording, yard.equipment.yard, recorded.restS));
        const auto standing = places(sceneOf(plain.park, yard.equipment.yard, options.release.hump));
        RC_ASSERT(shown.size() == standing.size());
        for (const auto& entry : standing) {
            RC_ASSERT(shown[entry.first].first == entry.second.first);
            RC_ASSERT(std::abs(shown[entry.first].second - entry.second.second) < 0.05);
        }
        yard.park = plain.park;
    }
}

} // namespace
} // namespace hirka::test
