#include "model/hump/descent/descent.h"

// How the bodies of a descent meet and join.
namespace hirka {
namespace {

/// A quick look, which rules out nearly all pairs: within the follower's step.
bool mayMeet(const Body& ahead, const Body& behind)
{
    return behind.moving() &&
           ahead.frontM - ahead.lengthM - behind.frontM <= 2 * (behind.stepEnd.atM - behind.place.atM) + 1;
}

} // namespace

void Descent::watchContacts(int id)
{
    std::erase_if(m_contacts,
                  [id](const Contact& contact) { return contact.leader == id || contact.follower == id; });
    const Body& body = m_bodies[id];
    const std::vector<int>& way = m_lanes[body.track];
    const auto own = std::find(way.rbegin(), way.rend(), id);
    if (mayMeet(m_bodies[*(own + 1)], body))
        watchPair(*(own + 1), id, body.timeS);
    if (own != way.rbegin() && mayMeet(body, m_bodies[*(own - 1)]))
        watchPair(id, *(own - 1), body.timeS);

    if (std::find(m_throat.begin(), m_throat.end(), id) == m_throat.end())
        return;
    for (const int other : m_throat) {
        // Bodies are numbered in order of release, and none overtakes another on shared rails.
        const int leader = std::min(id, other);
        const int follower = std::max(id, other);
        if (m_bodies[other].track != body.track && mayMeet(m_bodies[leader], m_bodies[follower]))
            watchPair(leader, follower, body.timeS);
    }
}

void Descent::watchPair(int leader, int follower, double timeS)
{
    const Body& ahead = m_bodies[leader];
    const Body& behind = m_bodies[follower];
    const double gapM = ahead.rearAtM(timeS) - behind.frontAtM(timeS);
    if (gapM > behind.stepEnd.atM - behind.place.atM)
        return;
    const std::optional<double> seconds =
        secondsToClose(gapM, behind.speedAtMps(timeS) - ahead.speedAtMps(timeS),
                       behind.accelerationMps2 - ahead.accelerationMps2);
    if (!seconds || timeS + *seconds > std::min(ahead.stepEndS, behind.stepEndS))
        return;
    if (ahead.track != behind.track) {
        const int position = m_setup.wayside.tree().dividingPosition(ahead.track, behind.track);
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
        m_log.addIncident(
            IncidentKind::Misroute, contact.timeS, follower.firstGroup(),
            m_setup.wayside.tree().dividingPosition(leader.track, m_log.cut(follower.firstGroup()).track) %
                m_setup.wayside.tree().positions());
    }
    noteImpact(leader, follower, std::max(0.0, follower.speedMps - leader.speedMps));

    if (leader.anchored) {
        follower.anchored = true;
        follower.speedMps = 0;
        follower.frontM = leader.frontM - leader.lengthM;
        letGo(follower);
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
    m_log.addImpact(follower.wagons.size(), impactMps);
    const bool leads = follower.firstGroup() < m_setup.cutCount();
    const int cut = follower.leadCut(m_setup.cutCount());
    const bool onTheWay = leader.speedMps > 0 && leader.frontM < m_setup.parkOriginM(leader.track);
    if (onTheWay)
        m_log.addIncident(IncidentKind::CatchUp, follower.timeS, cut, 0, impactMps);
    else if (impactMps > m_setup.equipment.retarders.overspeedMps)
        m_log.addIncident(IncidentKind::OverspeedCoupling, follower.timeS, cut, 0, impactMps);
    if (CutResult& outcome = m_log.cut(cut); leads && outcome.fate == CutFate::StoppedShort) {
        outcome.fate = onTheWay ? CutFate::CaughtUp : CutFate::Coupled;
        outcome.couplingMps = impactMps;
    }
}

void Descent::absorb(int leaderId, int followerId)
{
    Body& leader = m_bodies[leaderId];
    Body& follower = m_bodies[followerId];
    m_retarders.merge(leader, follower);
    const std::array ledBy{leader.leadCut(m_setup.cutCount()), follower.leadCut(m_setup.cutCount())};
    const std::optional<std::size_t> entered =
        leader.dynamics ? std::optional(leader.nextEntered) : std::nullopt;
    for (const BodyMember& member : follower.members)
        leader.members.push_back({member.lot, leader.lengthM + member.behindM});
    leader.wagons.insert(leader.wagons.end(), follower.wagons.begin(), follower.wagons.end());
    leader.lengthM += follower.lengthM;
    setRoute(leader);
    leader.nextEntered = std::max(entered.value_or(leader.nextEntered), follower.nextEntered);
    leader.nextLeft = follower.nextLeft;
    leader.speedMps =
        std::lerp(leader.speedMps, follower.speedMps, follower.cut().inertiaT() / leader.cut().inertiaT());

    // Control goes on with the cut that leads the joined body.
    for (const int cut : ledBy) {
        if (cut != leader.leadCut(m_setup.cutCount()))
            lose(cut, leader.timeS);
    }
    follower.mergedInto = leaderId;
    std::erase(m_lanes[follower.track], followerId);
    wakeAt(followerId, kNeverS);
    std::erase_if(m_contacts, [=](const Contact& other) {
        return other.leader == followerId || other.follower == followerId;
    });
    if (std::erase(m_throat, followerId) > 0 &&
        std::find(m_throat.begin(), m_throat.end(), leaderId) == m_throat.end())
        m_throat.push_back(leaderId);
    if (leader.nextEntered == m_setup.wayside.devices(leader.track).size())
        m_post.automatic().joined(readWithTrack(leaderId));
}

} // namespace hirka
