#pragma once

#include "model/advice/policy.h"
#include "model/advice/response_surface.h"
#include "model/advice/stand_in/delay_ladder.h"
#include "model/advice/stand_in/trial_breakups.h"

namespace hirka {

/// The next hours of the arrival park alone, imagined many times over from what a dispatcher knows at a
/// Release request.
class Futures {
public:
    Futures(const Observation& observation, int ordinal, const ResponseSurface& surface,
            const AdvisorSettings& settings, Progress& progress);
    Futures(const Futures&) = delete;
    Futures& operator=(const Futures&) = delete;

    /// In each future, the cost of the wagon-hours that other trains lose.
    [[nodiscard]] std::vector<double> delayCosts(double humpS);
    [[nodiscard]] double meanDelayCost(double humpS);

private:
    struct ComingTrain {
        Entrant entrant{};
        double humpS = 0;
    };
    struct Future {
        ArrivalPark park;
        std::vector<ComingTrain> trains{}; ///< by ordinal, which here counts from the first observed
        int firstOffTrack = 0;
        double unhinderedWagonS = 0;
    };

    [[nodiscard]] Future imagine(const Observation& observation, std::uint64_t seed, double horizonS) const;
    [[nodiscard]] double wagonSeconds(const Future& future, double humpS) const;
    [[nodiscard]] std::vector<double> costsAt(double humpS) const;

    const ResponseSurface& m_surface;
    Progress& m_progress; ///< only to be cancelled by
    Rates m_rates;
    Release m_later; ///< how the later trains are taken to be released
    int m_asked = 0; ///< the train's place in the observation
    std::vector<TrainFeatures> m_features;
    std::vector<Future> m_futures;
    DelayLadder m_ladder{[this](double humpS) { return costsAt(humpS); }};
};

} // namespace hirka
