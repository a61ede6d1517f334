#pragma once

#include "model/station/observation.h"

/// What the state of the yard is worth, and what no dispatcher can save.
namespace hirka {

/// Measured by breaking up two trains of the station's statistics at the first speed of its rule.
BreakupNorm measureBreakupNorm(const Scenario& station);

/// For the places that a train of `wagons` leaves empty.
double shortTrainCost(int wagons, int trainWagons, const Rates& rates);

/// What it will still cost to see off all that is in the yard. A finished train counts as if it were
/// ordered away now, and every other wagon as its share of a full train, so that neither leaving work
/// undone nor clearing the park at the last minute pays. Accumulation that is still to come is left out.
double closingCost(const Observation& observation, const BreakupNorm& norm);

/// The cost of the same traffic if no train waited, nothing went wrong, and every train left full.
class CostFloor {
public:
    CostFloor(const TrackPlan& plan, const SortingPark& atStart);

    /// In order of arrival.
    void add(const Train& train, double arrivalS, const TrackPlan& plan, const Scenario& station);
    /// With the closing cost, where the station's accounts have one.
    [[nodiscard]] double at(double timeS, const Scenario& station, const BreakupNorm& norm) const;

private:
    struct Coming {
        double arrivalS = 0;
        double humpedS = 0;
        double massT = 0;
        std::vector<int> destinations{}; ///< of each wagon
    };
    struct Gathering {
        int trainWagons = 0;
        int wagons = 0; ///< that lack a full train
        int total = 0;
        double countedS = 0;
    };

    void humpUntil(double timeS);

    std::vector<Coming> m_coming; ///< by `humpedS`
    std::vector<Gathering> m_gathering;
    double m_arrivalWagonS = 0;
    double m_gatheringWagonS = 0;
    double m_massT = 0;
};

} // namespace hirka
