#include "model/hump/descent.h"

// How the bodies of a descent meet and join.
namespace hirka {

void Descent::watchContacts(int id)
{
    std::erase_if(m_contacts,
                  [id](const Contact& contact) { return contact.leader == id || contact.follower == id; });
    const Body& body = m_bodies[id];
    const std::vector<int>& way = m_lanes[body.track];
    const auto own = std::find(way.rbegin(), way.rend(), id);
    watchPair(*(own + 1), id, body.timeS);
    if (own != way.rbegin())
        watchPair(id, *(own - 1), body.timeS);

    if (std::find(m_throat.begin(), m_throat.end(), id) == m_throat.end())
        return;
    for (const int other : m_throat) {
        // Bodies are numbered in order of release, and none overtakes another on shared rails.
        if (m_bodies[other].track != body.track)
            watchPair(std::min(id, other), std::max(id, other), body.timeS);
    }
}

void Descent::watchPair(int leader, int follower, double timeS)
{
    const Body& ahead = m_bodies[leader];
    const Body& behind = m_bodies[follower];
    if (!behind.moving())
        return;
    const double gapM = ahead.rearAtM(timeS) - behind.frontAtM(timeS);
    if (gapM > behind.stepEnd.atM - behind.place.atM)
        return;
    const std::optional<double> seconds =
        secondsToClose(gapM, behind.speedAtMps(timeS) - ahead.speedAtMps(timeS),
                       behind.accelerationMps2 - ahead.accelerationMps2);
    if (!seconds || timeS + *seconds > std::min(ahead.stepEndS, behind.stepEndS))
        return;
    if (ahead.track != behind.track) {
        const int position = m_state.wayside.tree().dividingPosition(ahead.track, behind.track);
        const double partedM = ahead.dynamics->route().switches()[position].toM;
        if (std::max(ahead.rearAtM(timeS + *seconds), behind.frontAtM(timeS)) >=
            partedM - ahead.cut().overhangM)
            return;
    }
    m_contacts.push_back({timeS + *seconds, leader, follower});
}

void Descent::collide(Contact contact)
{
    Body& leader = m_bodies[contact.leader];
    Body& follower = m_bodies[contact.follower];
    catchUpTo(leader, contact.timeS);
    catchUpTo(follower, contact.timeS);
    if (follower.track != leader.track) {
        follow(contact.follower, leader.track);
        m_state.addIncident(IncidentKind::Misroute, contact.timeS, follower.firstGroup(),
                            m_state.wayside.tree().dividingPosition(
                                leader.track, m_state.result.cuts[follower.firstGroup()].track) %
                                m_state.wayside.tree().positions());
    }
    noteImpact(leader, follower, std::max(0.0, follower.speedMps - leader.speedMps));

    if (leader.anchored) {
        follower.anchored = true;
        follower.speedMps = 0;
        follower.frontM = leader.frontM - leader.lengthM;
        m_control.openAll(follower);
        record(follower);
        beginStep(contact.follower);
        return;
    }
    absorb(contact.leader, contact.follower);
    record(leader);
    beginStep(contact.leader);
}

void Descent::noteImpact(const Body& leader, const Body& follower, double impactMps)
{
    const double square = impactMps * impactMps;
    m_state.result.totals.impactSum += static_cast<double>(follower.wagons.size()) * square * square;
    // Wagons that stood in the park move only when a cut has struck them, and that cut is their last.
    const bool leads = follower.firstGroup() < m_state.cutCount();
    const int cut = leads ? follower.firstGroup() : follower.members.back().lot.group;
    const bool onTheWay = leader.speedMps > 0 && leader.frontM < m_state.parkOriginM(leader.track);
    if (onTheWay)
        m_state.addIncident(IncidentKind::CatchUp, follower.timeS, cut, 0, impactMps);
    else if (impactMps > m_state.equipment.retarders.overspeedMps)
        m_state.addIncident(IncidentKind::OverspeedCoupling, follower.timeS, cut, 0, impactMps);
    if (CutResult& outcome = m_state.result.cuts[cut]; leads && outcome.fate == CutFate::StoppedShort) {
        outcome.fate = onTheWay ? CutFate::CaughtUp : CutFate::Coupled;
        outcome.couplingMps = impactMps;
    }
}

void Descent::absorb(int leaderId, int followerId)
{
    Body& leader = m_bodies[leaderId];
    Body& follower = m_bodies[followerId];
    m_control.merge(leader, follower);
    const std::optional<std::size_t> entered =
        leader.dynamics ? std::optional(leader.nextEntered) : std::nullopt;
    for (const Body::Member& member : follower.members)
        leader.members.push_back({member.lot, leader.lengthM + member.behindM});
    leader.wagons.insert(leader.wagons.end(), follower.wagons.begin(), follower.wagons.end());
    leader.lengthM += follower.lengthM;
    setRoute(leader);
    leader.nextEntered = std::max(entered.value_or(leader.nextEntered), follower.nextEntered);
    leader.nextLeft = follower.nextLeft;
    leader.speedMps =
        std::lerp(leader.speedMps, follower.speedMps, follower.cut().inertiaT() / leader.cut().inertiaT());

    follower.mergedInto = leaderId;
    std::erase(m_lanes[follower.track], followerId);
    std::erase(m_awake, followerId);
    std::erase_if(m_contacts, [=](const Contact& other) {
        return other.leader == followerId || other.follower == followerId;
    });
    if (std::erase(m_throat, followerId) > 0 &&
        std::find(m_throat.begin(), m_throat.end(), leaderId) == m_throat.end())
        m_throat.push_back(leaderId);
    if (leader.nextEntered == m_state.wayside.devices(leader.track).size())
        leader.way = forecast(*leader.dynamics, {leader.timeS, leader.place.atM, leader.speedMps},
                              targetOf(leaderId).rearM - leader.cut().overhangM);
}

} // namespace hirka
