#pragma once

#include "model/advice/policy.h"
#include "model/station/shift.h"

namespace hirka {

/// A plan's decisions by train and not by the clock, so that it can be followed in a shift that goes a little
/// otherwise.
struct PlanScript {
    struct Order {
        Decision decision{};
        int train = -1; ///< ChooseTrain: its ordinal, as its arrival track may differ
        int wagons = 0; ///< Remove
    };
    /// What is done in the park after one train.
    struct Stop {
        std::vector<Order> orders{};
        Decision leftUndone{}; ///< that the usual rule of park work would still have done
    };

    std::vector<Decision> opening{}; ///< unasked, in the first seconds
    std::map<int, Release> releases{};
    std::map<int, Stop> stops{};
};

/// Answers requests as the plan does. Where the yard has turned out otherwise, it leaves out what cannot be
/// done, and goes by the station's rule. It keeps no state, and any thread may ask it.
class PlanFollower : public Autopilot {
public:
    explicit PlanFollower(PlanScript script) : m_script(std::move(script)) {}

    Suggestion suggest(const Observation& observation, const Request& request) override;

private:
    PlanScript m_script;
};

/// Those of the opening orders that can be given in this shift, which has not begun. It gives them.
std::vector<Decision> giveOpeningOrders(Shift& shift, const PlanScript& script);
/// Plays a shift from its start to its end.
void follow(Shift& shift, const PlanScript& script, Progress& progress);

/// A locomotive may run in to it, or has, and it is not yet on the hump.
bool isInspected(const ObservedTrain& train);

} // namespace hirka
