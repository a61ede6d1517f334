#pragma once

#include "model/advice/policy.h"
#include "model/plan/pin.h"
#include "model/station/shift.h"

namespace hirka {

/// The advisor with the dispatcher's pins laid over it, for one shift.
class Steering {
public:
    /// `station` is shown to the advisor in place of the shift's own, so that it allows for the noise which a
    /// plan's shift lacks.
    Steering(std::shared_ptr<const Scenario> station, std::vector<Pin> pins, const AdvisorSettings& settings,
             Progress& progress);

    /// Whatever it answers must be applied. A Park request for train -1 asks for an order at the start.
    Suggestion next(const Shift& shift, const Request& request);

private:
    Suggestion release(const Observation& observation, const Request& request);
    std::optional<Suggestion> pinnedOrder(const Shift& shift);
    /// The train that the next free locomotive must fetch, where the pins leave the advisor no say.
    [[nodiscard]] const ObservedTrain* forcedTrain(const Observation& observation) const;
    [[nodiscard]] std::optional<int> pinnedPlace(const ObservedTrain& train) const;
    [[nodiscard]] int nextPlace(const Observation& observation) const;
    [[nodiscard]] bool hasPassed(const std::string& train) const;
    [[nodiscard]] bool isHeld(const Decision& order) const;
    void hideWhatIsHeld(Observation& observation, bool atStart) const;

    std::shared_ptr<const Scenario> m_station;
    std::vector<Pin> m_pins; ///< an order's is dropped once it has been tried
    std::unique_ptr<Autopilot> m_advisor;
    std::unique_ptr<Autopilot> m_inTurn; ///< the same, but it leaves the order of trains alone
    std::vector<std::string> m_humped;
};

} // namespace hirka
