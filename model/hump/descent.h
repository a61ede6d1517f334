#pragma once

#include "model/hump/brake_control.h"

#include <deque>

namespace hirka {

/// All the cuts of one uninterrupted push, rolling in one clock until they stand. Each body takes
/// steps of its own length, and whichever step ends first is the next event.
class Descent {
public:
    Descent(BreakupState& state, BrakeControl& control);

    /// Runs until the cut leaves the train, and lets it go. False, with the cut kept back, when wagons
    /// that have stalled block the way.
    bool release(int cut, Dynamics dynamics, const MotionPoint& firstAxle);
    /// Runs until everything stands, and puts the wagons in the park.
    void finish();

    /// When the last wagon has passed the park retarders or stopped.
    [[nodiscard]] double clearS() const { return m_clearS; }

private:
    struct Contact {
        double timeS;
        int leader;
        int follower;
    };

    /// The last body to enter a switch or a retarder.
    struct Occupancy {
        int body = -1;
        int cut = 0;
        int track = 0;
        double leftS = kNeverS;
    };

    void runUntil(double timeS);
    void catchUpTo(Body& body, double timeS);
    void beginStep(int id);
    void chooseStep(Body& body);
    void passDevices(int id);
    void enterSwitch(int id, const Device& device);
    void follow(int id, int track);
    void setRoute(Body& body);
    void record(const Body& body);
    [[nodiscard]] int resolve(int id) const;
    [[nodiscard]] Target targetOf(int id) const;
    [[nodiscard]] bool blocksRelease(double frontM, double timeS) const;

    // Contacts
    void watchContacts(int id);
    void watchPair(int leader, int follower, double timeS);
    void collide(Contact contact);
    void noteImpact(const Body& leader, const Body& follower, double impactMps);
    void absorb(int leaderId, int followerId);

    // Lanes: the bodies bound for one track, from its far end
    std::vector<int>& lane(int track);
    void addSkate(int track, double parkM);
    void storeLane(int track);
    void noteStop(const Body& body, const Body& ahead);

    BreakupState& m_state;
    BrakeControl& m_control;
    std::deque<Body> m_bodies;
    std::vector<std::vector<int>> m_lanes;
    std::vector<int> m_awake;  ///< bodies that have a next event
    std::vector<int> m_throat; ///< bodies not yet past the last switch, in order of release
    std::vector<Contact> m_contacts;
    std::vector<Occupancy> m_occupancy;
    double m_clearS = 0;
};

} // namespace hirka
