#include "model/hump/descent/descent.h"

#include <utility>

// How a descent takes wagons from the sorting park, and gives them back.
namespace hirka {

void Descent::addSkate(int track, double parkM)
{
    m_lanes[track].push_back(m_bodies.count());
    m_bodies.add({.track = track, .anchored = true, .frontM = m_setup.parkOriginM(track) + parkM});
}

std::vector<int>& Descent::lane(int track)
{
    std::vector<int>& way = m_lanes[track];
    if (!way.empty())
        return way;
    const SortingTrack& sorting = m_park.track(track);
    const double originM = m_setup.parkOriginM(track);
    addSkate(track, sorting.lengthM);
    std::optional<double> skateM = sorting.skateM;
    auto standing = sorting.wagons.begin();
    for (const Lot& lot : m_park.lots(track)) {
        if (skateM && standing->frontM <= *skateM + kTouchingM)
            addSkate(track, *std::exchange(skateM, std::nullopt));
        const Body& ahead = m_bodies.last();
        const bool touches = ahead.frontM - ahead.lengthM - originM - standing->frontM <= kTouchingM;
        if (!touches || ahead.wagons.empty()) {
            way.push_back(m_bodies.count());
            m_bodies.add({.track = track,
                          .anchored = touches,
                          .frontM = std::min(originM + standing->frontM, ahead.frontM - ahead.lengthM)});
        }
        Body& body = m_bodies.last();
        body.members.push_back({lot, body.lengthM});
        for (const auto end = standing + lot.wagons; standing != end; ++standing) {
            body.wagons.push_back(standing->wagon);
            body.lengthM += standing->lengthM;
            body.anchored = body.anchored || standing->wagon.noHump;
        }
    }
    if (skateM)
        addSkate(track, *skateM);
    return way;
}

void Descent::noteStop(const Body& body, const Body& ahead)
{
    const int cut = body.firstGroup();
    if (!body.dynamics)
        return;
    const int lastCut = body.members.back().lot.group;
    const double gapM = ahead.frontM - ahead.lengthM - body.frontM;
    const bool leavesGap = cut < m_setup.cutCount() && !ahead.wagons.empty() && gapM > kTouchingM;
    if (body.frontM - body.lengthM < m_setup.parkOriginM(body.track) - kTouchingM) {
        m_log.addIncident(IncidentKind::Stalled, body.movedS, lastCut, 0,
                          body.frontM - body.members.back().behindM);
        if (leavesGap && m_log.cut(cut).gapM == 0)
            m_log.cut(cut).stalledGapM = gapM;
        return;
    }
    if (!leavesGap)
        return;
    CutResult& outcome = m_log.cut(cut);
    if (outcome.fate == CutFate::StoppedShort && outcome.gapM == 0) {
        outcome.gapM = gapM;
        m_log.addIncident(IncidentKind::Gap, body.movedS, cut, 0, gapM);
    }
}

void Descent::storeLane(int track)
{
    const Stock& stock = m_setup.equipment.stock;
    const double originM = m_setup.parkOriginM(track);
    const std::vector<int>& way = m_lanes[track];
    SortingTrack& sorting = m_park.track(track);
    sorting.wagons.clear();
    m_park.lots(track).clear();
    for (std::size_t index = 1; index < way.size(); ++index) {
        Body& body = m_bodies[way[index]];
        if (body.wagons.empty())
            continue;
        if (body.dynamics)
            letGo(body);
        noteStop(body, m_bodies[way[index - 1]]);
        for (const BodyMember& member : body.members)
            m_park.lots(track).push_back(member.lot);
        double frontM = std::min(body.frontM - originM, sorting.freeM());
        for (const Wagon& wagon : body.wagons) {
            sorting.wagons.push_back({wagon, frontM, stock.lengthM(wagon)});
            frontM = sorting.wagons.back().rearM();
        }
    }
}

} // namespace hirka
