#pragma once

#include "model/plan/pin.h"
#include "model/plan/plan_script.h"

/// One way through the next hours. Times are seconds from the start.
namespace hirka {

/// A breakup, or an order for the sorting park or the reserve.
struct PlanStep {
    double timeS = 0;
    Decision decision{};
    /// That is broken up, or after which the order is given; empty for an order at the start.
    std::string train{};
    int place = -1;     ///< of that train among the breakups, from 0
    double endS = 0;    ///< of a breakup
    int wagons = 0;     ///< of a breakup or a removal
    Text destination{}; ///< of a removal, or that borrows a track
    int violations = 0;
    Text reason{};

    [[nodiscard]] bool isBreakup() const { return decision.kind == Decision::Kind::Release; }
};

/// A train that is made up within the plan. It may leave after its end.
struct PlannedDeparture {
    Removal train{};
    Text destination{};
    std::string closedBy{}; ///< the inbound train that brings its last wagons; empty if they stand there now
    /// Of its being ready, over the plan itself and the shifts that followed it with noise.
    double earliestS = 0;
    double latestS = 0;
    double chance = 1; ///< the share of those shifts that made it up at all
};

struct Course {
    std::shared_ptr<const Shift> shift{}; ///< played to its end, with no noise
    ShiftSummary summary{};
    std::map<int, std::string> trainNames{};    ///< by ordinal
    std::vector<PlanStep> steps{};              ///< in order of time
    std::vector<PlannedDeparture> departures{}; ///< as they are ready
    std::vector<std::string> trainsLeft{};      ///< whose breakup does not start within the hours
    PlanScript script{};

    /// The names of the trains in the order of their breakups.
    [[nodiscard]] std::vector<std::string> order() const;
};

/// Every duration, resistance, reading and force is its mean. The seed still draws the consists that are not
/// listed.
Scenario withoutNoise(Scenario scenario);

/// Plays the scenario with no noise, by the advisor under these pins. Steps `progress` once for each train.
Course steerCourse(const Scenario& scenario, const std::vector<Pin>& pins, const AdvisorSettings& advisor,
                   Progress& progress);

/// Those that have left a finished shift, and those that are ordered and will, as they are ready.
std::vector<Removal> outboundTrains(const Shift& shift);

} // namespace hirka
