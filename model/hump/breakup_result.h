#pragma once

#include "model/hump/placing.h"
#include "model/hump/recording.h"

/// Times count from the start of the push. Cuts, switch positions and braking positions count from 0.
namespace hirka {

/// A cut's way through one braking position.
struct BrakingPass {
    bool reached = false;
    double entryS = 0;
    double exitS = 0;
    double entryMps = 0;
    double exitMps = 0;
    double wantedMps = 0; ///< the exit speed that automatic control chose, or would choose
    int stage = 0;        ///< the highest one used; 0 if it was not braked
    std::array<TimedBraking, kMaxRetardersPerPosition> retarders{}; ///< what each one did to it
};

enum class CutFate : std::uint8_t {
    Coupled,      ///< it reached standing wagons or the skates
    StoppedShort, ///< it left a gap, or stopped short on an empty track
    CaughtUp,     ///< it ran into the cut ahead on the way down, and rolled on with it
    Placed,       ///< by the locomotive
    Held,         ///< put on the spare siding by the locomotive
};

struct CutResult {
    int track = 1;       ///< where it is bound
    int actualTrack = 1; ///< where it went
    int wagons = 0;
    double massT = 0;
    double w0 = 0;
    int highestStage = 0; ///< that its lightest axle allows
    double releaseS = 0;
    double releaseMps = 0;
    std::array<BrakingPass, kBrakingPositions> braking{};
    CutFate fate = CutFate::StoppedShort;
    double couplingMps = 0; ///< the difference of speeds at impact
    double gapM = 0;        ///< to the wagons ahead, where it stopped short of them
    bool misrouted = false;
    bool diverted = false;              ///< sent elsewhere, since its own track was full or closed
    double orderedMps = 0;              ///< the speed that was set as it left
    std::optional<double> measuredW0{}; ///< as instruments found it, on the way to the first retarders
    double stalledGapM = 0;             ///< to the wagons ahead, where it stopped before its track
};

/// From the leader's last axle leaving the track circuit of a switch that parts two cuts, to the
/// follower's first axle entering it. Below zero when both were on it.
struct SwitchInterval {
    int leader = 0;
    int follower = 0;
    int position = 0;
    double seconds = 0;

    [[nodiscard]] bool neighbours() const { return follower == leader + 1; }
};

enum class IncidentKind : std::uint8_t {
    Misroute,
    CatchUp,           ///< value: the difference of speeds, m/s
    OverspeedCoupling, ///< value: m/s
    EntryOverspeed,    ///< value: m/s
    SqueezedOut,       ///< a stage too high for the axle load; value: the stage
    Gap,               ///< value: m
    Stalled,           ///< it stopped before its track; value: m from the crest
    Diverted,
    TooHeavy,  ///< the locomotive could not start the train, and a second one helped
    Violation, ///< value: m/s; position: the Aspect that the cut was allowed
    CloseCall, ///< value: the interval, s
    MissedUncoupling,
};

struct Incident {
    IncidentKind kind = IncidentKind::Misroute;
    double timeS = 0;
    int cut = 0;
    int track = 1;    ///< where the cut went
    int position = 0; ///< of the switch or the retarders, where there is one
    double value = 0;
};

/// One sentence, such as "Cut 4 coupled at 1.8 m/s on track 12."
Text describe(const Incident& incident);

/// Work by locomotive while the breakup stands.
struct Interruption {
    enum class Kind : std::uint8_t {
        Placing,
        Holding,
        ClearingThroat,
        JoiningCover,
        CallingHelp,
        DrawingBack
    };

    Kind kind = Kind::Placing;
    double startS = 0;
    int cut = 0;
    int track = 1;
    std::vector<ShuntOperation> operations{};
    std::optional<Placing> placing{};
};

/// A title, such as "Placing cut 3 on track 7".
Text describe(const Interruption& interruption);

/// Work in tonne-force·km: traction = lift + resistance + braking + kinetic.
struct PushWork {
    double tractionTkm = 0;
    double liftTkm = 0;
    double resistanceTkm = 0;
    double brakingTkm = 0;
    double kineticTkm = 0;
    double distanceM = 0;
    std::array<double, 4> fuelKg{}; ///< by FuelMethod

    PushWork& operator+=(const PushWork& other);
};

/// The figures of a breakup that are priced, stored and compared.
struct BreakupTotals {
    int cuts = 0;
    int wagons = 0;
    double massT = 0;
    double durationS = 0; ///< until the locomotive and the hump are free
    double shuntingS = 0; ///< of which interruptions
    double shuntingM = 0;
    int intervals = 0;        ///< between neighbours
    double minIntervalS = 0;  ///< between any two cuts
    double meanIntervalS = 0; ///< between neighbours, as the thesis reckons it
    int misroutes = 0;
    int catchUps = 0;
    int couplings = 0;
    double meanCouplingMps = 0;
    int overspeedCouplings = 0;
    /// Σ wagons × (impact speed, m/s)⁴ over couplings and catch-ups: the measure of damage.
    double impactSum = 0;
    int entryOverspeeds = 0;
    int squeezeOuts = 0;
    int gaps = 0;
    double gapLengthM = 0;
    int stalls = 0;
    int placedCuts = 0;
    int strayWagons = 0; ///< left on a wrong track or the spare siding
    bool tooHeavy = false;
    PushWork work{};
    double fuelKg = 0; ///< by the chosen method
    double airM3 = 0;
    double electricityKwh = 0;
    int violations = 0; ///< cuts released faster than the signal allows them
    int closeCalls = 0; ///< short intervals that were no misroute
    int missedUncouplings = 0;
    double firstToLastS = 0; ///< from the first cut leaving the train to the last
    double stalledGapsM = 0; ///< that stalled cuts left, which `gapLengthM` does not hold
};

/// What control by instruments would order at a position that a person works.
struct BrakingAdvice {
    double timeS = 0;
    int cut = 0;
    int position = 0;
    int stage = 0; ///< 0 to release
};

struct BreakupResult {
    BreakupTotals totals{};
    double restS = 0; ///< when the last wagon stands; may be after totals.durationS
    std::vector<CutResult> cuts{};
    std::vector<SwitchInterval> intervals{};
    std::vector<Incident> incidents{}; ///< in order of time
    std::vector<Interruption> interruptions{};
    SortingPark park{};                           ///< afterwards
    std::shared_ptr<const Recording> recording{}; ///< if asked for
    std::vector<BrakingAdvice> advice{};
};

} // namespace hirka
