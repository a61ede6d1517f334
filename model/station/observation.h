#pragma once

#include "model/station/decision.h"
#include "model/station/removal.h"
#include "model/station/reserve.h"
#include "model/station/scenario.h"
#include "model/station/track_plan.h"

namespace hirka {

enum class TrainStage : std::uint8_t {
    Approaching, ///< announced
    Outside,     ///< no arrival track is free
    InWork,
    Ready, ///< inspected and listed; it waits only for the hump and its locomotive
    Humping,
};

struct ObservedOperation {
    std::optional<double> startedS{};
    bool done = false;

    bool operator==(const ObservedOperation&) const = default;
};

struct ObservedTrain {
    int ordinal = 0;
    std::shared_ptr<const Train> train{}; ///< with no w0, and the tracks that it would go to now
    TrainStage stage = TrainStage::Approaching;
    double arrivalS = 0;
    int arrivalTrack = 0; ///< from 1; 0 while it has none
    std::array<ObservedOperation, kOperations> operations{};
    double progress = 0;               ///< toward ready, from 0 to 1, by the mean durations
    double waitS = 0;                  ///< so far, outside or with no work being done on it
    std::optional<double> atSignalS{}; ///< when it is pushed up, once that has begun
    bool chosen = false;               ///< to go out of turn
    double humpedInS = 0;              ///< about when its breakup will be over
    std::vector<int> closes{};         ///< the tracks whose trains it completes if it goes next
    bool mayChoose = false;            ///< it can be ordered to go next

    [[nodiscard]] bool hasLocomotive() const { return operations[kOperationsToReady].startedS.has_value(); }
};

/// The longest chain of work that is left until a train is ready, by the mean durations.
double remainingWorkS(const std::array<ObservedOperation, kOperations>& operations, const WorkNetwork& work,
                      double nowS);

/// What may be done to a sorting track, and what the next train brings it.
struct TrackOutlook {
    int incomingWagons = 0;
    double incomingM = 0;
    bool overflows = false;          ///< they will not fit as the track stands
    bool finished = false;           ///< it holds a whole train that is not yet ordered away
    std::optional<double> settleS{}; ///< nothing when there is nothing to settle
    std::optional<double>
        removeS{}; ///< a formation locomotive's time; nothing when there is nothing to remove
    int removeWagons = 0;
    double leavesInS = 0; ///< about when the wagons that are ordered away will be off the track
    int gathered = 0;     ///< wagons that are not yet ordered away
    int trainWagons = 0;
    std::optional<double> trainInS{};       ///< about when it will hold a train; nothing if none is foreseen
    std::optional<int> closedBy{};          ///< the known train that will complete it
    std::optional<double> oldestArrivalS{}; ///< 0 for wagons that stood there at the start
    std::optional<double> pullDownS{};      ///< nothing where that cannot be ordered
    bool pullingDown = false;               ///< ordered or under way
    double busyForS = 0;                    ///< cuts still roll onto it, or a pull-down is under way
    bool mayLend = false;                   ///< it can be given to another destination
};

/// Only what a real dispatcher knows: no true w0, no unannounced trains, no coming disturbances.
struct Observation {
    /// The scenario without its seed, its list of arrivals and its disturbances. Where the traffic
    /// is recorded, `traffic.trainsPerHour` is its mean rate.
    std::shared_ptr<const Scenario> station{};
    double timeS = 0;
    Weather weather{};
    std::vector<RetarderOutage> outages{};
    std::vector<ObservedTrain> trains{}; ///< in order of arrival
    int readyTrains = 0;                 ///< with the one that is being asked about
    std::optional<int> nextTrain{};      ///< the ordinal that `outlook` is for
    SortingPark park{};                  ///< with no w0
    std::vector<TrackOutlook> outlook{}; ///< by track number - 1
    double orderedWorkS = 0;             ///< what the hump locomotive must do before the next train
    int removalsWaiting = 0;             ///< for a formation locomotive or a departure track
    int freeDepartureTracks = 0;
    double removalLeadS = 0;   ///< about how soon wagons ordered away now would be off their track
    double nextBreakupInS = 0; ///< the soonest that the next train is likely to be pushed
    TrackPlan plan{};
    Reserve reserve{};
    std::vector<Removal> outbound{};  ///< ordered and not yet gone, with their times if nothing intervenes
    std::vector<Removal> unordered{}; ///< finished trains, with their times if they were ordered now
    std::vector<double>
        formationFreeS{};         ///< when each formation locomotive will have done all that is ordered
    bool maySettle = true;        ///< a hump locomotive can be had for it
    std::optional<double> endS{}; ///< of a shift of set hours
    /// Where all trains are listed, how many of the list are not announced yet.
    std::optional<int> trainsToCome{};

    [[nodiscard]] const ObservedTrain* find(int ordinal) const;
};

/// How soon a train will be ready if it need not wait for a track or a performer.
double readyInS(const ObservedTrain& train, const Observation& observation);

/// A person, a rule, the advisor and a replay are all dispatchers.
class Dispatcher {
public:
    virtual ~Dispatcher() = default;
    virtual Decision decide(const Observation& observation, const Request& request) = 0;
};

} // namespace hirka
