#pragma once

#include "model/hump/control/control_post.h"
#include "model/hump/descent/retarder_bank.h"

#include <memory>

namespace hirka {

/// Bodies by their number. Adding one moves no other, and a look-up is cheaper than a deque's.
class BodyList {
public:
    [[nodiscard]] int count() const { return static_cast<int>(m_bodies.size()); }
    Body& operator[](int id) { return *m_bodies[id]; }
    const Body& operator[](int id) const { return *m_bodies[id]; }
    [[nodiscard]] Body& last() { return *m_bodies.back(); }
    Body& add(Body body) { return *m_bodies.emplace_back(std::make_unique<Body>(std::move(body))); }

private:
    std::vector<std::unique_ptr<Body>> m_bodies;
};

/// All the cuts of one uninterrupted push, rolling in one clock until they stand. Each body takes
/// steps of its own length, and whichever step ends first is the next event.
class Descent {
public:
    Descent(const BreakupSetup& setup, BreakupLog& log, LotPark& park, RetarderBank& retarders,
            ControlPost& post);

    void runUntil(double timeS);
    /// Lets a cut go that leaves the train now. False, with the cut kept back, when wagons that have stalled
    /// block the way.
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

    /// The end of a body's step, or what control has timed before it.
    struct Waking {
        double timeS;
        int body;
    };

    /// The last body to enter a switch or a retarder.
    struct Occupancy {
        int body = -1;
        int cut = 0;
        int track = 0;
        double leftS = kNeverS;
    };

    void applySetting(double timeS);
    void catchUpTo(Body& body, double timeS);
    void beginStep(int id);
    void wakeAt(int id, double timeS);
    void chooseStep(Body& body);
    void passDevices(int id);
    void enterSwitch(int id, const Device& device);
    void follow(int id, int track);
    void setRoute(Body& body);
    void record(const Body& body);
    [[nodiscard]] int resolve(int id) const;
    [[nodiscard]] bool blocksRelease(double frontM, double timeS) const;

    // Readings
    Reading read(int id, int position, int retarder);
    Reading readWithTrack(int id);
    void enterRetarder(int id, const Device& device, bool free);
    void leaveRetarder(int id, const Device& device);
    void showToControl(int id);
    void tell(Commands (Controller::*event)(const Reading&), int id, const Reading& reading);
    void letGo(Body& body);
    void lose(int cut, double timeS);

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

    const BreakupSetup& m_setup;
    BreakupLog& m_log;
    LotPark& m_park;
    RetarderBank& m_retarders;
    ControlPost& m_post;
    BodyList m_bodies;
    std::vector<std::vector<int>> m_lanes;
    std::vector<Waking> m_awake; ///< the soonest last
    std::vector<int> m_throat;   ///< bodies not yet past the last switch, in order of release
    std::vector<Contact> m_contacts;
    DeviceTable<Occupancy> m_occupancy;
    std::vector<SeenWagons> m_seen; ///< of the latest reading
    double m_quietUntilS = 0;       ///< no event comes before it
    double m_clearS = 0;
};

} // namespace hirka
