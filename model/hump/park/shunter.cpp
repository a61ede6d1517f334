#include "model/hump/park/shunter.h"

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

Shunter::Shunter(const BreakupSetup& setup, BreakupLog& log, LotPark& park, TrainStand& stand)
    : m_setup(setup), m_log(log), m_park(park), m_stand(stand), m_norms(setup.equipment.shunting)
{
}

bool Shunter::canPlace(int cut) const
{
    const TrainCut& own = m_setup.train.cuts[cut];
    const SortingTrack& track = m_park.track(own.track);
    return !track.locked && !track.outOfUse &&
           track.occupiedM() + m_setup.equipment.stock.lengthM(m_setup.train.wagonsOf(own)) <= track.lengthM;
}

PlacingTask Shunter::placingTask() const
{
    const Train& train = m_setup.train;
    const Stock& stock = m_setup.equipment.stock;
    const TrainCut& cut = train.cuts[m_stand.nextCut];
    const SortingTrack& track = m_park.track(cut.track);
    const double cutLengthM = stock.lengthM(train.wagonsOf(cut));
    PlacingTask task{
        .trainWagons = static_cast<int>(wagonsLeft().size()),
        .cutWagons = cut.wagonCount,
        .cutLengthM = cutLengthM,
        .coverInCut = noHumpCover(train.wagonsOf(cut), track.coverCount().value_or(m_norms.coverWagons)),
        .toParkM = m_setup.parkOriginM(cut.track) - m_stand.headM,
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
    const TrainCut& cut = m_setup.train.cuts[index];
    SortingTrack& track = m_park.track(cut.track);
    const Placing placing = planPlacing(placingTask(), m_norms);
    const auto [pushedFromS, pushedToS] =
        perform({Interruption::Kind::Placing, m_stand.timeS, index, cut.track, placing.operations, placing});

    pushUp(track, placing.closedGapsM);
    m_park.recordShunt(cut.track, pushedFromS, pushedToS);
    double frontM = std::min(placing.frontM, track.freeM());
    m_log.recordMotion(index, {pushedToS, m_setup.parkOriginM(cut.track) + frontM, 0});
    for (const Wagon& wagon : m_setup.train.wagonsOf(cut)) {
        track.wagons.push_back({wagon, frontM, m_setup.equipment.stock.lengthM(wagon)});
        frontM = track.wagons.back().rearM();
    }
    m_park.lots(cut.track).push_back({index, cut.wagonCount});
    track.skateM = placing.skateM;
    track.locked = placing.closesTrack();
    recordSkate(cut.track, pushedFromS, m_stand.timeS - placing.operations.back().seconds - m_norms.orderS);
    m_log.cut(index).fate = CutFate::Placed;
    m_log.cut(index).releaseS = pushedToS;
    ++m_stand.nextCut;
}

void Shunter::holdNextCut()
{
    const int index = m_stand.nextCut;
    const TrainCut& cut = m_setup.train.cuts[index];
    const std::span<const Wagon> wagons = m_setup.train.wagonsOf(cut);
    const auto count = static_cast<double>(wagonsLeft().size());
    // The spare siding leaves the route at its first switch.
    const double backM =
        std::max(0.0, m_setup.wayside.route(cut.track).switches().front().toM - m_stand.headM);
    const double inM = backM + m_setup.equipment.stock.lengthM(wagons);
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
    m_park.holdCut(index, goneS);
    ++m_stand.nextCut;
}

void Shunter::pushOn(Interruption::Kind kind, int number, double pushM, double pushKmh)
{
    SortingTrack& track = m_park.track(number);
    const auto wagons = static_cast<double>(wagonsLeft().size());
    const double inM = std::max(0.0, m_setup.parkOriginM(number) + track.freeM() - m_stand.headM);
    Interruption job{.kind = kind,
                     .startS = m_stand.timeS,
                     .cut = std::min(m_stand.nextCut, m_setup.cutCount() - 1),
                     .track = number};
    job.operations.push_back({Text::tr("Order to push in"), m_norms.orderS, 0});
    job.operations.push_back({Text::tr("Run up to the wagons"),
                              halfTripS(inM, wagons, wagons > 0 ? m_norms.pushKmh : m_norms.lightEngineKmh),
                              inM});
    if (track.skateM)
        job.operations.push_back({Text::tr("Lift the old skates"),
                                  2 * m_norms.skateS + m_norms.fenceM / 2 * m_norms.walkSPerM, 0});
    job.operations.push_back({Text::tr("Close the gaps"),
                              halfTripS(pushM, wagons + m_park.lots(number).back().wagons, pushKmh), pushM});
    job.operations.push_back(
        {Text::tr("Pull out to the hump"), halfTripS(inM + pushM, wagons, m_norms.pullOutKmh), -inM - pushM});
    const auto [fromS, toS] = perform(std::move(job));
    pushUp(track, pushM);
    refence(track, m_norms);
    m_park.recordShunt(number, fromS, toS);
    recordSkate(number, fromS, toS);
}

bool Shunter::clearThroat()
{
    bool cleared = false;
    // The wagons nearest the hump first, since they stand in the way to the others.
    for (;;) {
        std::vector<SortingTrack>& tracks = m_park.tracks();
        SortingTrack& track =
            *std::min_element(tracks.begin(), tracks.end(), [](const SortingTrack& a, const SortingTrack& b) {
                return a.freeM() < b.freeM();
            });
        if (track.freeM() >= -kTouchingM)
            return cleared;
        cleared = true;
        m_stand.timeS = std::max(m_stand.timeS, m_log.restS());
        while (track.occupiedM() > track.lengthM)
            m_park.holdLastLot(track.number, m_stand.timeS);
        if (track.freeM() >= -kTouchingM)
            continue;
        // Far enough to make room for what this train still brings, and a little more.
        double neededM = m_norms.fenceM - track.freeM();
        for (const Wagon& wagon : wagonsLeft())
            neededM += wagon.track == track.number ? m_setup.equipment.stock.lengthM(wagon) : 0;
        pushOn(Interruption::Kind::ClearingThroat, track.number, std::min(neededM, track.slackM()),
               m_norms.pushKmh);
    }
}

void Shunter::joinCoverGroups()
{
    for (SortingTrack& track : m_park.tracks()) {
        if (!track.skateM)
            continue;
        const bool finished = track.wagonCount() - track.leaving >= m_norms.trainWagons;
        const int cover = track.coverCount().value_or(0);
        const double gapsM = gapsToFencedM(track);
        if (gapsM <= kTouchingM || (cover < m_norms.coverWagons && !finished))
            continue;
        m_stand.timeS = std::max(m_stand.timeS, m_log.restS());
        track.locked = finished && cover < m_norms.coverWagons;
        pushOn(Interruption::Kind::JoiningCover, track.number, gapsM, m_norms.closeGapsKmh);
    }
}

void Shunter::callHelp()
{
    const Pushing& pushing = m_setup.equipment.pushing;
    const double reachM = m_setup.equipment.stock.lengthM(m_setup.train.wagons) + pushing.startBeforeCrestM;
    perform({.kind = Interruption::Kind::CallingHelp,
             .startS = m_stand.timeS,
             .cut = m_stand.nextCut,
             .track = m_setup.train.cuts[m_stand.nextCut].track,
             .operations = {{Text::tr("Try to start"), pushing.startWithinS, 0},
                            {Text::tr("Order to the other locomotive"), m_norms.orderS, 0},
                            {Text::tr("It runs in and couples"),
                             2 * halfTripS(reachM, 0, m_norms.lightEngineKmh) + m_norms.uncoupleS, 0}}});
}

std::pair<double, double> Shunter::perform(Interruption interruption)
{
    const Equipment& equipment = m_setup.equipment;
    double couplerM = m_stand.headM - equipment.stock.lengthM(wagonsLeft());
    std::pair<double, double> pushedS{m_stand.timeS, m_stand.timeS};
    m_log.recordChange(
        {.timeS = m_stand.timeS, .kind = YardChange::Kind::TrainRoute, .track = interruption.track});
    for (int position = 0; position < m_setup.wayside.tree().positions(); ++position)
        m_log.recordChange({.timeS = m_stand.timeS,
                            .kind = YardChange::Kind::Switch,
                            .position = position,
                            .track = interruption.track});
    for (const ShuntOperation& operation : interruption.operations) {
        const double endS = m_stand.timeS + operation.seconds;
        if (operation.moveM > 0)
            pushedS = {m_stand.timeS, endS};
        if (m_log.recording()) {
            m_log.recording()->locomotive.push_back({m_stand.timeS, couplerM, 0});
            m_log.recording()->locomotive.push_back({endS, couplerM + operation.moveM, 0});
            m_log.recording()->driver.push_back({m_stand.timeS, operation.moveM == 0 ? 0 : 1, false});
        }
        couplerM += operation.moveM;
        m_stand.timeS = endS;
    }
    // The moves are timed by norms, not by traction, so only the engine's running is reckoned.
    const double idleKg =
        fuelBurntKg(equipment.pushing, 0, 0, 0, totalSeconds(interruption.operations)).front();
    m_log.addWork({.fuelKg = {idleKg, idleKg, idleKg, idleKg}});
    m_log.addInterruption(std::move(interruption));
    return pushedS;
}

void Shunter::recordSkate(int track, double liftedS, double laidS)
{
    m_log.recordChange({.timeS = liftedS, .kind = YardChange::Kind::Skate, .track = track, .value = -1});
    if (const std::optional<double>& skateM = m_park.track(track).skateM)
        m_log.recordChange(
            {.timeS = laidS, .kind = YardChange::Kind::Skate, .track = track, .value = *skateM});
}

} // namespace hirka
