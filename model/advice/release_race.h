#pragma once

#include "model/advice/advisor.h"
#include "model/advice/futures.h"

namespace hirka {

/// Weighs every speed and hump for one train. The response surface gives each a first guess, and runs
/// of this train through the physics correct it; in each round the dearer half drops out, so that most
/// runs go to the close ones. Run number n draws the same w0 and exit errors for every candidate.
class ReleaseRace {
public:
    /// `entered`, if given, is run to the end whatever it costs.
    ReleaseRace(const Observation& observation, int ordinal, const AdvisorSettings& settings,
                std::optional<Release> entered, Progress& progress);

    /// For the grid of candidates, in its order.
    [[nodiscard]] std::vector<ReleaseForecast> forecasts();
    [[nodiscard]] Release best() const { return m_candidates[m_running.front()].release; }
    /// What `entered` is expected to cost above the best.
    [[nodiscard]] Estimate lossOfEntered();

private:
    struct Candidate {
        Release release{};
        double guess = 0;
        double guessHumpS = 0;
        std::vector<Outcome> outcomes{};
        std::vector<double> costs{}; ///< of each run, with all wagon-hours
        double expected = 0;
    };

    [[nodiscard]] double fullCost(double cost, const HumpTime& time);
    void runUpTo(int runs);
    void rank();
    void keep(std::size_t count);
    [[nodiscard]] RunningMean surprises(const Candidate& candidate) const;
    [[nodiscard]] double meanHumpS(const Candidate& candidate) const;
    [[nodiscard]] double delayHalfWidth(const Candidate& candidate);
    [[nodiscard]] ReleaseForecast forecast(const Candidate& candidate);

    const Observation& m_observation;
    const ObservedTrain& m_train;
    AdvisorSettings m_settings;
    Progress& m_progress;
    std::shared_ptr<const ResponseSurface> m_surface;
    Futures m_futures;
    std::vector<Candidate> m_candidates;
    std::optional<int> m_entered;
    std::vector<int> m_running; ///< the cheapest first
    std::vector<double> m_luck; ///< by run: what it cost the running candidates above their guesses
};

} // namespace hirka
