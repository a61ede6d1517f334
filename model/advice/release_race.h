#pragma once

#include "model/advice/advisor.h"
#include "model/advice/futures.h"

namespace hirka {

/// Weighs every speed and hump by running one train through the physics. After each round only the
/// cheapest third go on, with twice the runs. Run number n draws the same w0 and exit errors for every
/// candidate. The response surface picks the shortlist, and stands in for what is left off it.
/// A candidate that breaks the station's rules never wins.
class ReleaseRace {
public:
    /// `entered`, if given, is run to the end whatever it costs.
    ReleaseRace(const Observation& observation, int ordinal, const AdvisorSettings& settings,
                std::optional<Release> entered, Progress& progress);

    /// For the grid of candidates, in its order.
    [[nodiscard]] std::vector<ReleaseForecast> forecasts();
    [[nodiscard]] Release best() const { return m_candidates[m_ranking.front()].release; }
    [[nodiscard]] const SortingList& list() const { return m_list; }
    [[nodiscard]] ReleaseForecast forecastOfEntered();
    /// What `entered` is expected to cost above the best; nothing if it is cheaper by breaking a rule.
    [[nodiscard]] Estimate lossOfEntered();

private:
    /// What is averaged over runs.
    enum Column : std::uint8_t {
        FullCost,
        BreakupS,
        HumpS,
        MisrouteChance,
        OverspeedChance,
        GapChance,
        Misroutes,
        OverspeedCouplings,
        Gaps,
        CloseCalls,
        MissedUncouplings,
        FigureCount
    };
    using Figures = std::array<double, FigureCount>;

    struct Candidate {
        Release release{};
        Figures guess{};
        std::vector<Figures> runs{};
        Figures expected{};
        double costVariance = 0; ///< of a run, apart from its luck
        bool keepsRules = true;
    };

    [[nodiscard]] Figures figuresOf(const Outcome& outcome);
    void markRuleBreakers();
    [[nodiscard]] ReleaseForecast forecastOf(const Candidate& candidate);
    void runUpTo(int runs, std::size_t leaders);
    [[nodiscard]] std::vector<Figures> luckOfRuns(const std::vector<int>& running) const;
    void estimate(const std::vector<int>& running);
    void rank();
    [[nodiscard]] double physicsHalfWidth(const Candidate& candidate) const;
    [[nodiscard]] double delayHalfWidth(const Candidate& candidate);

    const Observation& m_observation;
    SortingList m_list;
    int m_ordinal;
    int m_threads;
    Progress& m_progress;
    std::shared_ptr<const ResponseSurface> m_surface;
    Futures m_futures;
    double m_misrouteCost;
    std::vector<Candidate> m_candidates;
    std::optional<int> m_entered;
    std::vector<int>
        m_ranking; ///< those that keep the rules and have been run, and among them the cheapest, first
};

} // namespace hirka
