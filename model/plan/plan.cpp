#include "model/plan/plan.h"

#include "model/base/random.h"
#include "model/plan/pinning.h"
#include "model/station/timetable.h"

#include <algorithm>

namespace hirka {
namespace {

/// A noisy shift runs so much longer, so that a train which is only late is not taken for lost.
constexpr double kNoisyOverrunH = 1;

/// A destination's first train is its first in every shift, and so on.
void addSpread(std::vector<PlannedDeparture>& departures, const std::vector<std::vector<Removal>>& noisy)
{
    std::map<int, int> earlierTrains;
    for (PlannedDeparture& departure : departures) {
        const int turn = earlierTrains[departure.train.destination]++;
        int made = 0;
        for (const std::vector<Removal>& trains : noisy) {
            int seen = 0;
            const auto same = std::ranges::find_if(trains, [&](const Removal& train) {
                return train.destination == departure.train.destination && seen++ == turn;
            });
            if (same == trains.end())
                continue;
            ++made;
            departure.earliestS = std::min(departure.earliestS, same->readyS);
            departure.latestS = std::max(departure.latestS, same->readyS);
        }
        departure.chance = noisy.empty() ? 1 : made / static_cast<double>(noisy.size());
    }
}

void tryWithNoise(Plan& plan, Progress& progress)
{
    std::vector<std::vector<Removal>> noisy(plan.settings.noisyShifts);
    parallelFor(plan.settings.noisyShifts, plan.settings.threads, [&](int run) {
        Scenario scenario = plan.scenario;
        scenario.seed = Random(scenario.seed, Purpose::Study, run).bits();
        scenario.hours += scenario.hours > 0 ? kNoisyOverrunH : 0;
        Shift shift(std::move(scenario));
        follow(shift, plan.course.script, progress);
        noisy[run] = outboundTrains(shift);
        progress.step();
    });
    addSpread(plan.course.departures, noisy);
}

AdvisorSettings planAdvisor(const PlanSettings& settings, bool inTurn)
{
    AdvisorSettings advisor = settings.advisor;
    advisor.threads = 1;
    advisor.levers.order = advisor.levers.order && !inTurn;
    return advisor;
}

void layPins(Plan& plan, Progress& progress)
{
    plan.course = plan.pins.empty() ? plan.unpinned
                                    : steerCourse(plan.scenario, plan.pins,
                                                  planAdvisor(plan.settings, plan.keepsTurn), progress);
    plan.warnings = unkeptPins(plan.pins, plan.course);
    for (const PlanStep& step : plan.course.steps) {
        if (step.violations > 0)
            plan.warnings.push_back(
                Text::tr("Train %1 goes faster than the signal's rules allow.").arg(step.train));
    }
    tryWithNoise(plan, progress);
}

} // namespace

Plan makePlan(const Scenario& scenario, std::vector<Pin> pins, const PlanSettings& settings,
              Progress& progress)
{
    Plan plan{scenario, settings, std::move(pins)};
    progress.addWork((plan.pins.empty() ? 2 : 3) * Timetable(scenario).trainCount() + settings.noisyShifts);
    parallelFor(2, settings.threads, [&](int inTurn) {
        (inTurn != 0 ? plan.firstCome : plan.unpinned) =
            steerCourse(scenario, {}, planAdvisor(settings, inTurn != 0), progress);
    });
    // The advisor looks only so far ahead, and here the whole outcome is known.
    plan.keepsTurn = plan.firstCome.summary.avoidableCost < plan.unpinned.summary.avoidableCost;
    if (plan.keepsTurn)
        plan.unpinned = plan.firstCome;
    layPins(plan, progress);
    return plan;
}

Plan repinned(Plan plan, std::vector<Pin> pins, Progress& progress)
{
    plan.pins = std::move(pins);
    progress.addWork((plan.pins.empty() ? 0 : static_cast<int>(plan.course.trainNames.size())) +
                     plan.settings.noisyShifts);
    layPins(plan, progress);
    return plan;
}

} // namespace hirka
