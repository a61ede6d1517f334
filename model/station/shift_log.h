#pragma once

#include "model/station/cost.h"
#include "model/station/decision.h"
#include "model/station/removal.h"
#include "model/station/work_network.h"

/// What a shift has done so far. Times are seconds from its start.
namespace hirka {

struct DecisionRecord {
    double timeS = 0;
    Request request{};
    Decision decision{};
};

/// A train whose breakup is over.
struct TrainRecord {
    int ordinal = 0;
    std::string name{};
    double arrivalS = 0;
    double readyS = 0; ///< when it could have been pushed
    double startS = 0;
    double endS = 0;
    double waitS = 0;
    int readyTrains = 0; ///< when its speed was chosen
    Release release{};
    BreakupTotals totals{};
    Cost cost{}; ///< the breakup's own, and the train's wagon-hours
};

struct ShiftEvent {
    enum class Kind : std::uint8_t {
        Arrival,
        Ready,
        Breakup,
        Incident,
        Placing,
        Resorting,
        Settling,
        Removal,
        Departure,
        Disturbance,
        Order
    };

    double timeS = 0;
    Kind kind = Kind::Arrival;
    Text words{};
    int train = -1; ///< its ordinal, where there is one
    int track = 0;  ///< the sorting track, where there is one
    int cut = -1;
    bool warning = false;
};

/// One bar of the graph of work done.
struct WorkBar {
    enum class Row : std::uint8_t {
        Outside,
        ArrivalTrack,
        Performer,
        Hump,
        FormationLocomotive,
        DepartureTrack,
        Accumulation ///< of a train on a sorting track, from its first wagon to the order to remove it
    };

    Row row = Row::ArrivalTrack;
    Performer performer = Performer::Signaller; ///< Row::Performer
    int unit = 0;                               ///< which track, performer or locomotive, from 1
    double startS = 0;
    double endS = 0;
    int train = -1;
    Text label{};
};

/// The queue and the cost, each time the queue changes.
struct ShiftSample {
    double timeS = 0;
    int trainsPresent = 0; ///< in the arrival park and outside
    int readyTrains = 0;
    double cost = 0;
};

enum class Park : std::uint8_t {
    Arrival, ///< with the trains outside, to the end of the breakup
    Sorting, ///< with the spare siding, until a train leaves its track
    Departure
};
constexpr int kParks = 3;

struct ParkStay {
    double wagonSeconds = 0;
    int wagonsIn = 0;
    int wagonsOut = 0;

    /// As stations reckon it: wagon-hours over the mean of the wagons that came and went.
    [[nodiscard]] double dwellH() const;
    bool operator==(const ParkStay&) const = default;
};

struct ShiftSummary {
    double elapsedS = 0;
    int trainsArrived = 0;
    int trains = 0;   ///< broken up
    int wagonsIn = 0; ///< with those in the park at the start: always departed + in the yard
    int wagonsAtStart = 0;
    int wagonsDeparted = 0;
    int wagonsInYard = 0;
    double meanWaitMin = 0;
    double meanSpeedMps = 0;
    int misroutes = 0;
    int catchUps = 0;
    int overspeedCouplings = 0;
    int gaps = 0;
    int stalls = 0;
    int resortedWagons = 0;
    int placedCuts = 0;
    int settlings = 0;
    int removals = 0;
    int forcedRemovals = 0; ///< ordered by the station, since a track was full
    double fuelKg = 0;
    double electricityKwh = 0;
    double formationLoad = 0;
    double formationMeanQueue = 0;
    std::optional<double> formationFormulaQueue{}; ///< nothing where the formula does not apply
    Cost cost{};
    int violations = 0;
    int closeCalls = 0;
    int missedUncouplings = 0;
    int trainsDeparted = 0;
    int shortTrains = 0;
    int pullDowns = 0;
    double reserveS = 0;                  ///< paid for
    std::array<ParkStay, kParks> stays{}; ///< by Park
    double humpIntervalMin = 0;           ///< from one breakup's start to the next, while trains wait
    /// Above the floor that the traffic sets. While the shift runs it allows for the work that is left.
    double avoidableCost = 0;
    std::string currency = "UAH";

    [[nodiscard]] const ParkStay& stay(Park park) const { return stays[static_cast<int>(park)]; }
    /// Through all three parks.
    [[nodiscard]] double meanDwellH() const;
    bool operator==(const ShiftSummary&) const = default;
};

/// A figure of a summary under its JSON key, such as "mean_wait_min".
struct Figure {
    const char* key = "";
    Text name{}; ///< with its unit
    double value = 0;
    int decimals = 0;
};

/// Every figure of a summary: the one list behind JSON, the history, reports and lesson goals.
std::vector<Figure> figures(const ShiftSummary& summary);

} // namespace hirka
