#pragma once

#include "model/advice/stand_in/trial_breakups.h"
#include "model/hump/track_fill.h"
#include "model/station/arrival_park.h"

namespace hirka {

/// The sorting park and its far end, kept as counts and lengths. It is a small value that a future copies,
/// and it adds up what its work and its waits cost. The observation and the trials must outlive it.
class CountedPark {
public:
    /// The wagons of one train for one destination.
    struct Group {
        int destination = 0;
        int wagons = 0;
        double lengthM = 0;
    };

    CountedPark(const Observation& observation, const TrialBreakups& trials);

    /// Until when a pull-down keeps this train off the hump; no later than `timeS` if none does.
    [[nodiscard]] double closedUntilS(std::span<const Group> train, double timeS) const;
    /// A breakup from `startS` to `endS`. Gives the time that re-sorting takes after it.
    double receive(std::span<const Group> train, double startS, double endS, std::uint64_t luck);
    /// Orders every finished train away. Gives their wagons.
    int sendFinished(double timeS);
    /// What a dispatcher does by rule for a train that will not fit. Gives the time that it takes the hump.
    double makeRoom(std::span<const Group> train, double timeS, double breakupS, bool mayPullDown);

    /// Gives the time that it takes the hump.
    double settle(int number, double timeS);
    void pullDown(int number, double timeS);
    /// Frees the track. Its wagons still count toward the next train, since what they gain is priced apart.
    void sendShort(int number, double timeS);
    void lend(int number, int destination);

    [[nodiscard]] double cost() const { return m_cost; }

private:
    struct Track {
        int destination = 0;
        int trainWagons = 0;
        int gathered = 0;
        int sentShort = 0; ///< of those gathered
        bool open = true;
        bool lent = false;
        bool fenced = false;
        double lengthM = 0;
        double takenM = 0;
        double slackM = 0;
        double farEndM = 0;
        double leavingM = 0;
        double leavesS = kNever;
        double rollingUntilS = 0;
        double pullStartS = kNever;
        double pullEndS = 0;

        [[nodiscard]] double freeM() const { return open ? lengthM - takenM - slackM : 0; }
        [[nodiscard]] int lacks() const;
        [[nodiscard]] TrackFill fill() const;
        void catchUp(double timeS);
    };

    /// As TrackPlan::routed does. `put` gets each part of a group with its track, and must add it there.
    template <typename Put>
    static void route(std::vector<Track>& tracks, std::span<const Group> train, Put put);
    /// Gives the time for which the train waits beyond its own work.
    double send(Track& track, int wagons, double timeS);
    [[nodiscard]] double pathS(int destination, double readyS) const;
    [[nodiscard]] double splittingCost(const Track& lent, int wagons) const;

    const Observation* m_observation;
    const TrialBreakups* m_trials;
    std::vector<Track> m_tracks;
    std::vector<double> m_locomotiveFreeS;
    std::vector<double> m_departureFreeS;
    double m_cost = 0;
};

} // namespace hirka
