#pragma once

#include "model/advice/policy.h"
#include "model/advice/stand_in/counted_park.h"

namespace hirka {

/// The next hours of the whole station, imagined many times over from what a dispatcher knows. Each step is
/// tried in the same futures; after it trains go in turn, and the park is worked by rule. The observation
/// must outlive it.
class YardFutures {
public:
    /// What is done now.
    struct Step {
        Decision order = Decision::goOn();
        std::optional<int> released{};  ///< the ordinal of the train that is asked about
        double humpS = 0;               ///< which takes the hump this long
        bool putOff = false;            ///< the order is given only after the next breakup
        std::vector<Decision> before{}; ///< orders that are given first
    };

    struct Outcomes {
        std::vector<double> costs{};     ///< in each future; only their differences mean anything
        std::vector<double> waitCosts{}; ///< the part of them that comes of time at the hump
        std::vector<double> meanEndsS{}; ///< of the breakups of the observed trains
    };

    YardFutures(const Observation& observation, int futures, const AdvisorSettings& settings,
                Progress& progress);

    [[nodiscard]] Outcomes run(const Step& step) const;
    [[nodiscard]] const TrialBreakups& trials() const { return *m_trials; }

private:
    struct Coming {
        Entrant entrant{};
        double humpS = 0;
        int consist = 0; ///< its place in m_consists, where the observed trains come first
    };

    struct Future {
        std::uint64_t seed = 0;
        ArrivalPark park;
        std::vector<Coming> trains{}; ///< by ordinal, which here counts from the first observed
        std::size_t firstOffTrack = 0;
    };

    class Playing;

    [[nodiscard]] Future imagine(std::uint64_t seed) const;

    const Observation& m_observation;
    Progress& m_progress; ///< only to be cancelled by
    std::shared_ptr<const TrialBreakups> m_trials;
    bool m_pullsDown;
    double m_horizonS;
    CountedPark m_park;
    std::vector<std::vector<CountedPark::Group>> m_consists;
    std::vector<Coming> m_observed;
    std::vector<Future> m_futures;
};

} // namespace hirka
