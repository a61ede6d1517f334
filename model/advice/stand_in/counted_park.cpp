#include "model/advice/stand_in/counted_park.h"

#include "model/base/units.h"
#include "model/station/formation_yard.h"
#include "model/station/outlook.h"

#include <algorithm>
#include <cmath>

namespace hirka {
namespace {

/// About how long the last cut rolls on once the train is gone.
constexpr double kLastCutRollsS = 60;
constexpr double kUsualWagonM = 14;

} // namespace

int CountedPark::Track::lacks() const
{
    return open && !(lent && leavingM > 0) ? std::max(0, trainWagons - gathered) : 0;
}

TrackFill CountedPark::Track::fill() const
{
    return {static_cast<int>(takenM / kUsualWagonM), std::max(0.0, freeM()), slackM,
            std::min(farEndM, slackM), fenced};
}

void CountedPark::Track::catchUp(double timeS)
{
    if (leavesS > timeS && pullStartS > timeS)
        return;
    if (leavesS <= timeS) {
        takenM -= std::exchange(leavingM, 0);
        leavesS = kNever;
    }
    if (pullStartS <= timeS)
        pullStartS = kNever;
    slackM = 0;
    farEndM = 0;
}

CountedPark::CountedPark(const Observation& observation, const TrialBreakups& trials)
    : m_observation(&observation), m_trials(&trials), m_locomotiveFreeS(observation.formationFreeS),
      m_departureFreeS(observation.station->formation.departureTracks, observation.timeS)
{
    const double nowS = observation.timeS;
    m_locomotiveFreeS.resize(observation.station->formation.locomotives, nowS);
    for (const SortingTrack& seen : observation.park.tracks) {
        const TrackOutlook& outlook = observation.outlook[seen.number - 1];
        const TrackFill fill = fillOf(seen);
        Track& track = m_tracks.emplace_back(Track{.destination = observation.plan.userOf(seen.number),
                                                   .trainWagons = outlook.trainWagons,
                                                   .gathered = outlook.gathered,
                                                   .open = !seen.outOfUse,
                                                   .lent = observation.plan.isLent(seen.number),
                                                   .fenced = fill.fenced,
                                                   .lengthM = seen.lengthM,
                                                   .takenM = seen.occupiedM(),
                                                   .slackM = fill.slackM,
                                                   .farEndM = fill.farEndM,
                                                   .rollingUntilS = nowS + outlook.busyForS});
        for (const StandingWagon& wagon : std::span(seen.wagons).first(seen.leaving))
            track.leavingM += wagon.lengthM;
        if (seen.leaving > 0)
            track.leavesS = nowS + outlook.leavesInS;
        if (!outlook.pullingDown)
            continue;
        // One that has begun has closed its gaps already. One that waits is among the locomotives' work.
        const double takesS = pullDownJobAt(seen, *observation.station).seconds;
        track.pullStartS =
            takesS > 0 ? std::max(track.rollingUntilS, std::ranges::min(m_locomotiveFreeS) - takesS) : nowS;
        track.pullEndS = takesS > 0 ? track.pullStartS + takesS : track.rollingUntilS;
        if (takesS == 0)
            track.pullStartS = kNever;
    }
    for (const Wagon& wagon : observation.park.held)
        ++m_tracks[wagon.track - 1].gathered;
    for (const Removal& train : observation.outbound)
        m_departureFreeS[train.departureTrack - 1] =
            std::max(m_departureFreeS[train.departureTrack - 1], train.departureS);
}

template <typename Put>
void CountedPark::route(std::vector<Track>& tracks, std::span<const Group> train, Put put)
{
    for (Group rest : train) {
        while (rest.wagons > 0) {
            const auto merit = [&](const Track& track) {
                const bool takes = track.lacks() > 0;
                return std::tuple(takes, takes ? track.gathered : 0, !track.lent, track.freeM());
            };
            Track* best = nullptr;
            Track* lent = nullptr;
            int taking = 0;
            for (Track& track : tracks) {
                if (track.destination != rest.destination)
                    continue;
                taking += track.lacks() > 0 ? 1 : 0;
                if (best == nullptr || merit(track) > merit(*best))
                    best = &track;
                if (track.lent && track.lacks() > 0 && rest.lengthM <= track.freeM())
                    lent = &track;
            }
            if (best == nullptr)
                break; // a spare track that is lent: only imagined wagons are listed for it
            if (lent != nullptr && rest.lengthM > best->freeM())
                best = lent;
            const int wagons = taking > 1 ? std::min(rest.wagons, best->lacks()) : rest.wagons;
            const Group part{rest.destination, wagons, rest.lengthM * wagons / rest.wagons};
            put(*best, part);
            rest.wagons -= part.wagons;
            rest.lengthM -= part.lengthM;
        }
    }
}

double CountedPark::closedUntilS(std::span<const Group> train, double timeS) const
{
    double untilS = timeS;
    for (const Track& track : m_tracks) {
        const bool begun = track.pullStartS <= timeS || track.pullStartS == kNever;
        if (begun && track.pullEndS > untilS &&
            std::ranges::find(train, track.destination, &Group::destination) != train.end())
            untilS = track.pullEndS;
    }
    return untilS;
}

double CountedPark::receive(std::span<const Group> train, double startS, double endS, std::uint64_t luck)
{
    const Scenario& station = *m_observation->station;
    for (Track& track : m_tracks)
        track.catchUp(startS);
    double resortingS = 0;
    route(m_tracks, train, [&](Track& track, const Group& group) {
        const double freeM = std::max(0.0, track.freeM());
        if (group.lengthM > freeM) {
            m_cost += std::ceil(group.wagons * (1 - freeM / group.lengthM)) * station.rates.resortWagon +
                      jobCost(m_trials->strayJob(), station);
            resortingS += m_trials->strayJob().seconds;
            track.slackM =
                std::min(std::max(0.0, track.lengthM - track.takenM - group.lengthM), track.slackM);
        } else {
            const double drawn = Random(luck, Purpose::TrackFill, group.destination).uniform();
            const double wastedM = std::min(m_trials->wastedM(freeM, drawn), freeM - group.lengthM);
            if (track.takenM < kTouchingM)
                track.farEndM = wastedM;
            else
                m_cost += wastedM * station.rates.gapM;
            track.slackM += wastedM;
        }
        m_cost += splittingCost(track, group.wagons);
        track.takenM += group.lengthM;
        track.gathered += group.wagons;
        track.rollingUntilS = station.formation.waitsForCuts ? endS + kLastCutRollsS : endS;
        // A pull-down that has not begun now waits for these cuts.
        if (track.pullStartS != kNever && track.pullStartS < track.rollingUntilS) {
            track.pullEndS += track.rollingUntilS - track.pullStartS;
            track.pullStartS = track.rollingUntilS;
        }
    });
    return resortingS;
}

/// Wagons on a lent track miss the train that gathers on their own, which then waits for as many more.
double CountedPark::splittingCost(const Track& lent, int wagons) const
{
    const auto gathersMore = [&](const Track& other) {
        return other.destination == lent.destination && other.gathered > lent.gathered &&
               other.gathered < other.trainWagons;
    };
    if (!lent.lent || std::ranges::none_of(m_tracks, gathersMore))
        return 0;
    const double wagonsPerHour =
        std::max(1.0, m_observation->plan.destination(lent.destination).wagonsPerHour);
    return lent.trainWagons * wagons / wagonsPerHour * m_observation->station->rates.wagonHour;
}

double CountedPark::pathS(int destination, double readyS) const
{
    const Scenario& station = *m_observation->station;
    return nextPathS(station.formation, m_observation->plan.destination(destination).departuresMin,
                     station.startClockS, readyS);
}

double CountedPark::send(Track& track, int wagons, double timeS)
{
    const Formation& formation = m_observation->station->formation;
    const FormationJob job = formationJob(formation, wagons);
    double& locomotiveS = *std::ranges::min_element(m_locomotiveFreeS);
    double& departureS = *std::ranges::min_element(m_departureFreeS);
    const double startS = std::max({timeS, locomotiveS, departureS, track.rollingUntilS, track.pullEndS});
    const double readyS = startS + job.finishS + job.moveS + formation.departureStayMin * kSecondsPerMinute;
    locomotiveS = startS + job.totalS();
    departureS = pathS(track.destination, readyS);
    const int standing = track.gathered - track.sentShort;
    track.leavingM +=
        (track.takenM - track.leavingM) * std::max(0, wagons - track.sentShort) / std::max(1, standing);
    track.leavesS = startS + job.finishS;
    return startS - timeS + departureS - readyS;
}

int CountedPark::sendFinished(double timeS)
{
    int wagons = 0;
    for (Track& track : m_tracks) {
        while (track.open && track.gathered >= track.trainWagons) {
            track.catchUp(timeS);
            const double waitS = send(track, track.trainWagons, timeS);
            if (m_observation->station->accounts.wholeStay)
                m_cost += waitingCost(track.trainWagons * waitS, m_observation->station->rates);
            wagons += track.trainWagons;
            track.gathered -= track.trainWagons;
            track.sentShort = 0;
        }
    }
    return wagons;
}

void CountedPark::sendShort(int number, double timeS)
{
    Track& track = m_tracks[number - 1];
    send(track, track.gathered, timeS);
    track.sentShort = track.gathered;
}

double CountedPark::makeRoom(std::span<const Group> train, double timeS, double breakupS, bool mayPullDown)
{
    thread_local std::vector<Track> tried;
    tried = m_tracks;
    for (Track& track : tried)
        track.catchUp(breakupS);
    route(tried, train, [](Track& track, const Group& group) {
        track.takenM += group.lengthM;
        track.gathered += group.wagons;
    });
    double settlingS = 0;
    for (int number = 1; number <= std::ssize(tried); ++number) {
        const Track& after = tried[number - 1];
        if (after.freeM() >= 0 || after.takenM > after.lengthM || after.pullStartS != kNever)
            continue;
        m_tracks[number - 1].catchUp(timeS);
        if (mayPullDown && after.leavingM == 0 &&
            std::ranges::min(m_locomotiveFreeS) <= timeS + kLastCutRollsS)
            pullDown(number, timeS);
        else
            settlingS += settle(number, timeS + settlingS);
    }
    return settlingS;
}

double CountedPark::settle(int number, double timeS)
{
    const Equipment& equipment = m_observation->station->equipment;
    Track& track = m_tracks[number - 1];
    const ParkJob job = settlingJobFor(track.fill(), equipment.yard.route(Hump::Main, number).parkOriginM(),
                                       equipment.shunting);
    m_cost += jobCost(job, *m_observation->station);
    track.slackM = 0;
    track.farEndM = 0;
    return std::max(0.0, track.rollingUntilS - timeS) + job.seconds;
}

void CountedPark::pullDown(int number, double timeS)
{
    const Scenario& station = *m_observation->station;
    Track& track = m_tracks[number - 1];
    const ParkJob job = pullDownJobFor(track.fill(), station.formation.leadM, station.equipment.shunting);
    m_cost += jobCost(job, station);
    double& locomotiveS = *std::ranges::min_element(m_locomotiveFreeS);
    track.pullStartS = std::max({timeS, locomotiveS, track.rollingUntilS});
    track.pullEndS = track.pullStartS + job.seconds;
    locomotiveS = track.pullEndS;
}

void CountedPark::lend(int number, int destination)
{
    Track& track = m_tracks[number - 1];
    track.destination = destination;
    track.trainWagons = m_observation->plan.destination(destination).trainWagons;
    track.lent = destination != m_observation->plan.ownerOf(number);
}

} // namespace hirka
