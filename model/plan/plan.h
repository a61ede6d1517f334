#pragma once

#include "model/plan/course.h"

/// The plan for the next hours: a shift with no noise, played by the advisor. Each call throws InputError for
/// a faulty scenario and Cancelled when cancelled, and no result depends on the thread count.
namespace hirka {

struct PlanSettings {
    int noisyShifts = 10; ///< that follow the plan, to tell how sure its departures are
    int threads = 0;      ///< 0 uses all cores
    AdvisorSettings advisor = AdvisorSettings::quick();
};

struct Plan {
    Scenario scenario{}; ///< with its noise
    PlanSettings settings{};
    std::vector<Pin> pins{};
    Course course{};              ///< under the pins
    Course unpinned{};            ///< never dearer than `firstCome`, which it may be
    Course firstCome{};           ///< the trains in turn, and all else as advised
    bool keepsTurn = false;       ///< no other order of the advisor's was cheaper
    std::vector<Text> warnings{}; ///< of pins that could not be kept, and of rules that are broken

    [[nodiscard]] double costOfPins() const
    {
        return course.summary.avoidableCost - unpinned.summary.avoidableCost;
    }
    [[nodiscard]] double savingOnFirstCome() const
    {
        return firstCome.summary.avoidableCost - course.summary.avoidableCost;
    }
};

Plan makePlan(const Scenario& scenario, std::vector<Pin> pins, const PlanSettings& settings,
              Progress& progress);
/// The same with other pins, in less time.
Plan repinned(Plan plan, std::vector<Pin> pins, Progress& progress);

} // namespace hirka
