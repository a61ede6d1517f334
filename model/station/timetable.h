#pragma once

#include "model/station/scenario.h"
#include "model/station/track_plan.h"

#include <mutex>

namespace hirka {

/// Everything that will happen to a shift from outside, whatever the dispatcher does.
class Timetable {
public:
    /// A disturbance begins or ends.
    struct Change {
        double atS = 0;
        int disturbance = 0;
        bool begins = true;
    };

    /// The weather and what is out of use at one time.
    struct Conditions {
        Weather weather{};
        std::vector<RetarderOutage> outages{};
        std::vector<int> closedTracks{};
    };

    /// Throws InputError for a faulty scenario.
    explicit Timetable(Scenario scenario);

    [[nodiscard]] const Scenario& scenario() const { return m_scenario; }
    /// The scenario as a dispatcher knows it.
    [[nodiscard]] const std::shared_ptr<const Scenario>& station() const { return m_station; }
    [[nodiscard]] int trainCount() const { return static_cast<int>(m_slots.size()); }
    /// Below zero for a train that came before the start, and infinite past the last train.
    [[nodiscard]] double arrivalS(int ordinal) const;
    /// As recorded, or generated without w0.
    [[nodiscard]] Train train(int ordinal) const;
    [[nodiscard]] bool hasRecordedConsist(int ordinal) const;
    /// Before any track is lent.
    [[nodiscard]] const TrackPlan& plan() const { return m_plan; }
    /// Measured when it is first asked for. Any thread may ask.
    [[nodiscard]] const BreakupNorm& norm() const;
    /// In order of time.
    [[nodiscard]] const std::vector<Change>& changes() const { return m_changes; }
    [[nodiscard]] Conditions conditionsAfter(std::size_t changeCount) const;

private:
    struct Slot {
        double atS = 0;
        int recorded = -1; ///< its place among the scenario's arrivals
    };

    struct LazyNorm {
        std::once_flag measured;
        BreakupNorm norm;
    };

    void addDisturbance(int index);

    Scenario m_scenario;
    std::shared_ptr<const Scenario> m_station;
    TrackPlan m_plan;
    std::shared_ptr<LazyNorm> m_norm = std::make_shared<LazyNorm>();
    std::vector<Slot> m_slots;
    std::vector<Change> m_changes;
};

/// What the dispatcher is told when a disturbance begins or ends.
Text describe(const Disturbance& disturbance, bool begins);

/// The park at the start: as `standing` gives it, or else filled by `initialFill` or `warmPark`, and by the
/// aim points of the first train.
SortingPark initialPark(const Scenario& scenario);

} // namespace hirka
