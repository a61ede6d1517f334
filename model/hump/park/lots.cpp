#include "model/hump/park/lots.h"

#include <cmath>

namespace hirka {

LotPark::LotPark(const BreakupSetup& setup, BreakupLog& log, SortingPark park)
    : m_setup(setup), m_log(log), m_park(std::move(park)), m_lots(m_park.tracks.size() + 1)
{
    int nextGroup = setup.cutCount();
    for (const SortingTrack& track : m_park.tracks)
        addStandingLots(track, nextGroup);
}

void LotPark::addStandingLots(const SortingTrack& track, int& nextGroup)
{
    if (track.skateM)
        m_log.recordChange({.kind = YardChange::Kind::Skate, .track = track.number, .value = *track.skateM});
    Recording* const recording = m_log.recording();
    double groupFrontM = 0;
    for (std::size_t index = 0; index < track.wagons.size(); ++index) {
        const StandingWagon& standing = track.wagons[index];
        if (index == 0 || track.wagons[index - 1].rearM() - standing.frontM > kTouchingM) {
            m_lots[track.number].push_back({nextGroup++, 0});
            groupFrontM = standing.frontM;
            if (recording)
                recording->groups.push_back(
                    {.track = track.number,
                     .motion = {{0, m_setup.parkOriginM(track.number) + groupFrontM, 0}}});
        }
        ++m_lots[track.number].back().wagons;
        if (recording)
            recording->groups.back().wagons.push_back(
                {standing.wagon, standing.frontM - groupFrontM, standing.lengthM});
    }
}

void LotPark::recordShunt(int track, double fromS, double toS)
{
    const Recording* const recording = m_log.recording();
    if (!recording)
        return;
    const SortingTrack& sorting = m_park.track(track);
    int first = 0;
    for (const Lot& lot : m_lots[track]) {
        const double frontM = m_setup.parkOriginM(track) + sorting.wagons[first].frontM;
        const std::vector<MotionPoint>& motion = recording->groups[lot.group].motion;
        if (!motion.empty() && std::abs(motion.back().atM - frontM) > 1e-6) {
            m_log.recordMotion(lot.group, {fromS, motion.back().atM, 0});
            m_log.recordMotion(lot.group, {toS, frontM, 0});
        }
        first += lot.wagons;
    }
}

void LotPark::holdLastLot(int track, double timeS)
{
    const Lot lot = m_lots[track].back();
    m_lots[track].pop_back();
    std::vector<StandingWagon>& wagons = m_park.track(track).wagons;
    for (auto standing = wagons.end() - lot.wagons; standing != wagons.end(); ++standing)
        m_park.held.push_back(standing->wagon);
    wagons.erase(wagons.end() - lot.wagons, wagons.end());
    if (lot.group < m_setup.cutCount())
        m_log.cut(lot.group).fate = CutFate::Held;
    m_log.recordGone(lot.group, timeS);
}

void LotPark::holdCut(int cut, double timeS)
{
    const std::span<const Wagon> wagons = m_setup.wagonsOf(cut);
    m_park.held.insert(m_park.held.end(), wagons.begin(), wagons.end());
    m_log.cut(cut).fate = CutFate::Held;
    m_log.cut(cut).releaseS = timeS;
    m_log.recordGone(cut, timeS);
}

} // namespace hirka
