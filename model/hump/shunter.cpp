#include "model/hump/shunter.h"

#include "model/hump/fuel.h"
#include "model/hump/park_work.h"

#include <algorithm>
#include <utility>

namespace hirka {
namespace {

int noHumpCover(std::span<const Wagon> wagons, int coverBefore)
{
    const auto last =
        std::find_if(wagons.rbegin(), wagons.rend(), [](const Wagon& wagon) { return wagon.noHump; });
    return static_cast<int>(last - wagons.rbegin()) + (last == wagons.rend() ? coverBefore : 0);
}

/// The gaps between the nearest wagon and the last no-hump wagon.
double gapsToFencedM(const SortingTrack& track)
{
    double sumM = 0;
    for (int index = track.wagonCount() - 1; index > 0 && !track.wagons[index].wagon.noHump; --index)
        sumM += track.wagons[index - 1].rearM() - track.wagons[index].frontM;
    return sumM;
}

} // namespace

Shunter::Shunter(BreakupState& state, TrainStand& stand)
    : m_state(state), m_stand(stand), m_norms(state.equipment.shunting)
{
}

std::span<const Wagon> Shunter::wagonsLeft() const
{
    const Train& train = m_state.train;
    return m_stand.nextCut < m_state.cutCount()
               ? std::span(train.wagons).subspan(train.cuts[m_stand.nextCut].firstWagon)
               : std::span<const Wagon>();
}

bool Shunter::canPlace(int cut) const
{
    const TrainCut& own = m_state.train.cuts[cut];
    const SortingTrack& track = m_state.park().track(own.track);
    return !track.locked && !track.outOfUse &&
           track.occupiedM() + m_state.equipment.stock.lengthM(m_state.train.wagonsOf(own)) <= track.lengthM;
}

PlacingTask Shunter::placingTask() const
{
    const Train& train = m_state.train;
    const Stock& stock = m_state.equipment.stock;
    const TrainCut& cut = train.cuts[m_stand.nextCut];
    const SortingTrack& track = m_state.park().track(cut.track);
    const double cutLengthM = stock.lengthM(train.wagonsOf(cut));
    PlacingTask task{
        .trainWagons = static_cast<int>(wagonsLeft().size()),
        .cutWagons = cut.wagonCount,
        .cutLengthM = cutLengthM,
        .coverInCut = noHumpCover(train.wagonsOf(cut), track.coverCount().value_or(m_norms.coverWagons)),
        .toParkM = m_state.parkOriginM(cut.track) - m_stand.headM,
        .freeM = track.freeM(),
        .standingWagons = track.wagonCount(),
        // A train is finished by its count of wagons; half a wagon keeps rounding from deciding it.
        .toFullTrainM =
            (m_norms.trainWagons - track.wagonCount() + track.leaving - 0.5) * cutLengthM / cut.wagonCount};
    for (auto later = train.cuts.begin() + m_stand.nextCut + 1; later != train.cuts.end(); ++later)
        task.followingM += later->track == cut.track ? stock.lengthM(train.wagonsOf(*later)) : 0;
    int groupWagons = 0;
    for (int index = track.wagonCount() - 1; index >= 0; --index) {
        const double gapM =
            (index == 0 ? track.lengthM : track.wagons[index - 1].rearM()) - track.wagons[index].frontM;
        ++groupWagons;
        if (gapM > kTouchingM || index == 0) {
            task.gapsM.push_back(std::max(0.0, gapM));
            task.groupWagons.push_back(std::exchange(groupWagons, 0));
        }
    }
    if (track.skateM) {
        task.oldSkates = *track.skateM > m_norms.skateClearanceM ? 2 : 1;
        task.toFencedGroupM = gapsToFencedM(track);
    }
    return task;
}

void Shunter::placeNextCut()
{
    const int index = m_stand.nextCut;
    const TrainCut& cut = m_state.train.cuts[index];
    SortingTrack& track = m_state.park().track(cut.track);
    const Placing placing = planPlacing(placingTask(), m_norms);
    const auto [pushedFromS, pushedToS] =
        perform({Interruption::Kind::Placing, m_stand.timeS, index, cut.track, placing.operations, placing});

    pushUp(track, placing.closedGapsM);
    m_state.recordShunt(cut.track, pushedFromS, pushedToS);
    double frontM = std::min(placing.frontM, track.freeM());
    m_state.recordMotion(index, {pushedToS, m_state.parkOriginM(cut.track) + frontM, 0});
    for (const Wagon& wagon : m_state.train.wagonsOf(cut)) {
        track.wagons.push_back({wagon, frontM, m_state.equipment.stock.lengthM(wagon)});
        frontM = track.wagons.back().rearM();
    }
    m_state.lots[cut.track].push_back({index, cut.wagonCount});
    track.skateM = placing.skateM;
    track.locked = placing.closesTrack();
    recordSkate(cut.track, pushedFromS, m_stand.timeS - placing.operations.back().seconds - m_norms.orderS);
    m_state.result.cuts[index].fate = CutFate::Placed;
    m_state.result.cuts[index].releaseS = pushedToS;
    ++m_stand.nextCut;
}

void Shunter::holdNextCut()
{
    const int index = m_stand.nextCut;
    const TrainCut& cut = m_state.train.cuts[index];
    const std::span<const Wagon> wagons = m_state.train.wagonsOf(cut);
    const auto count = static_cast<double>(wagonsLeft().size());
    // The spare siding leaves the route at its first switch.
    const double backM =
        std::max(0.0, m_state.wayside.route(cut.track).switches().front().toM - m_stand.headM);
    const double inM = backM + m_state.equipment.stock.lengthM(wagons);
    const double goneS =
        perform({.kind = Interruption::Kind::Holding,
                 .startS = m_stand.timeS,
                 .cut = index,
                 .track = cut.track,
                 .operations = {{Text::tr("Order to push in"), m_norms.orderS, 0},
                                {Text::tr("Push to the stopping place"),
                                 halfTripS(inM, count, m_norms.pushKmh), inM},
                                {Text::tr("Uncouple the cut"), m_norms.uncoupleS, 0},
                                {Text::tr("Pull out to the hump"),
                                 halfTripS(backM, count - cut.wagonCount, m_norms.pushKmh), -backM}}})
            .second;
    m_state.park().held.insert(m_state.park().held.end(), wagons.begin(), wagons.end());
    m_state.result.cuts[index].fate = CutFate::Held;
    m_state.result.cuts[index].releaseS = goneS;
    if (m_state.recording)
        m_state.recording->groups[index].goneS = goneS;
    ++m_stand.nextCut;
}

void Shunter::pushOn(Interruption::Kind kind, int number, double pushM, double pushKmh)
{
    SortingTrack& track = m_state.park().track(number);
    const auto wagons = static_cast<double>(wagonsLeft().size());
    const double inM = std::max(0.0, m_state.parkOriginM(number) + track.freeM() - m_stand.headM);
    Interruption job{.kind = kind,
                     .startS = m_stand.timeS,
                     .cut = std::min(m_stand.nextCut, m_state.cutCount() - 1),
                     .track = number};
    job.operations.push_back({Text::tr("Order to push in"), m_norms.orderS, 0});
    job.operations.push_back({Text::tr("Run up to the wagons"),
                              halfTripS(inM, wagons, wagons > 0 ? m_norms.pushKmh : m_norms.lightEngineKmh),
                              inM});
    if (track.skateM)
        job.operations.push_back({Text::tr("Lift the old skates"),
                                  2 * m_norms.skateS + m_norms.fenceM / 2 * m_norms.walkSPerM, 0});
    job.operations.push_back({Text::tr("Close the gaps"),
                              halfTripS(pushM, wagons + m_state.lots[number].back().wagons, pushKmh), pushM});
    job.operations.push_back(
        {Text::tr("Pull out to the hump"), halfTripS(inM + pushM, wagons, m_norms.pullOutKmh), -inM - pushM});
    const auto [fromS, toS] = perform(std::move(job));
    pushUp(track, pushM);
    refence(track, m_norms);
    m_state.recordShunt(number, fromS, toS);
    recordSkate(number, fromS, toS);
}

bool Shunter::clearThroat()
{
    bool cleared = false;
    // The wagons nearest the hump first, since they stand in the way to the others.
    for (;;) {
        std::vector<SortingTrack>& tracks = m_state.park().tracks;
        SortingTrack& track =
            *std::min_element(tracks.begin(), tracks.end(), [](const SortingTrack& a, const SortingTrack& b) {
                return a.freeM() < b.freeM();
            });
        if (track.freeM() >= -kTouchingM)
            return cleared;
        cleared = true;
        m_stand.timeS = std::max(m_stand.timeS, m_state.result.restS);
        while (track.occupiedM() > track.lengthM)
            m_state.holdLastLot(track.number, m_stand.timeS);
        if (track.freeM() >= -kTouchingM)
            continue;
        // Far enough to make room for what this train still brings, and a little more.
        double neededM = m_norms.fenceM - track.freeM();
        for (const Wagon& wagon : wagonsLeft())
            neededM += wagon.track == track.number ? m_state.equipment.stock.lengthM(wagon) : 0;
        pushOn(Interruption::Kind::ClearingThroat, track.number, std::min(neededM, track.slackM()),
               m_norms.pushKmh);
    }
}

void Shunter::joinCoverGroups()
{
    for (SortingTrack& track : m_state.park().tracks) {
        if (!track.skateM)
            continue;
        const bool finished = track.wagonCount() - track.leaving >= m_norms.trainWagons;
        const int cover = track.coverCount().value_or(0);
        const double gapsM = gapsToFencedM(track);
        if (gapsM <= kTouchingM || (cover < m_norms.coverWagons && !finished))
            continue;
        m_stand.timeS = std::max(m_stand.timeS, m_state.result.restS);
        track.locked = finished && cover < m_norms.coverWagons;
        pushOn(Interruption::Kind::JoiningCover, track.number, gapsM, m_norms.closeGapsKmh);
    }
}

void Shunter::callHelp()
{
    const Pushing& pushing = m_state.equipment.pushing;
    const double reachM = m_state.equipment.stock.lengthM(m_state.train.wagons) + pushing.startBeforeCrestM;
    perform({.kind = Interruption::Kind::CallingHelp,
             .startS = m_stand.timeS,
             .cut = m_stand.nextCut,
             .track = m_state.train.cuts[m_stand.nextCut].track,
             .operations = {{Text::tr("Try to start"), pushing.startWithinS, 0},
                            {Text::tr("Order to the other locomotive"), m_norms.orderS, 0},
                            {Text::tr("It runs in and couples"),
                             2 * halfTripS(reachM, 0, m_norms.lightEngineKmh) + m_norms.uncoupleS, 0}}});
}

std::pair<double, double> Shunter::perform(Interruption interruption)
{
    const Equipment& equipment = m_state.equipment;
    BreakupTotals& totals = m_state.result.totals;
    double couplerM = m_stand.headM - equipment.stock.lengthM(wagonsLeft());
    std::pair<double, double> pushedS{m_stand.timeS, m_stand.timeS};
    m_state.recordChange(
        {.timeS = m_stand.timeS, .kind = YardChange::Kind::TrainRoute, .track = interruption.track});
    for (int position = 0; position < m_state.wayside.tree().positions(); ++position)
        m_state.recordChange({.timeS = m_stand.timeS,
                              .kind = YardChange::Kind::Switch,
                              .position = position,
                              .track = interruption.track});
    for (const ShuntOperation& operation : interruption.operations) {
        const double endS = m_stand.timeS + operation.seconds;
        if (operation.moveM > 0)
            pushedS = {m_stand.timeS, endS};
        if (m_state.recording) {
            m_state.recording->locomotive.push_back({m_stand.timeS, couplerM, 0});
            m_state.recording->locomotive.push_back({endS, couplerM + operation.moveM, 0});
            m_state.recording->driver.push_back({m_stand.timeS, operation.moveM == 0 ? 0 : 1, false});
        }
        couplerM += operation.moveM;
        totals.shuntingS += operation.seconds;
        totals.shuntingM += std::abs(operation.moveM);
        m_stand.timeS = endS;
    }
    // The moves are timed by norms, not by traction, so only the engine's running is reckoned.
    const double idleKg =
        fuelBurntKg(equipment.pushing, 0, 0, 0, totalSeconds(interruption.operations)).front();
    for (double& fuelKg : totals.work.fuelKg)
        fuelKg += idleKg;
    m_state.result.interruptions.push_back(std::move(interruption));
    return pushedS;
}

void Shunter::recordSkate(int track, double liftedS, double laidS)
{
    m_state.recordChange({.timeS = liftedS, .kind = YardChange::Kind::Skate, .track = track, .value = -1});
    if (const std::optional<double>& skateM = m_state.park().track(track).skateM)
        m_state.recordChange(
            {.timeS = laidS, .kind = YardChange::Kind::Skate, .track = track, .value = *skateM});
}

} // namespace hirka
