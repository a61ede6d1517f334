#pragma once

#include "model/advice/advisor.h"
#include "model/advice/stand_in/delay_ladder.h"
#include "model/advice/stand_in/yard_futures.h"

namespace hirka {

/// Weighs the releases of one train at a station with a signal. Within the rules a breakup's own cost hardly
/// depends on its speed, and the luck of couplings and gaps would drown what does. So only a slow speed, the
/// fastest that keeps the rules and the advised programme go through the physics, on each hump. The speeds
/// between are read off a line, and a difference in luck counts only as far as the runs bear it out.
class RuledRelease {
public:
    /// With `entered`, speeds that break the rules are not run, unless it is one of them.
    RuledRelease(const Observation& observation, int ordinal, const AdvisorSettings& settings,
                 std::optional<Release> entered, Progress& progress);

    /// For the grid of steady speeds, in its order.
    [[nodiscard]] std::vector<ReleaseForecast> forecasts();
    /// For the advised programme of each hump.
    [[nodiscard]] std::vector<ReleaseForecast> programmes();
    [[nodiscard]] Release best() const { return m_best; }
    [[nodiscard]] const SortingList& list() const { return m_list; }
    [[nodiscard]] int futures() const { return m_futureCount; }
    [[nodiscard]] ReleaseForecast forecastOfEntered() { return forecastOf(m_entered.value_or(m_best)); }
    [[nodiscard]] ReleaseForecast forecastOfBest() { return forecastOf(m_best); }
    [[nodiscard]] Estimate lossOfEntered();

private:
    struct Run {
        double steadyCost = 0; ///< fuel, work, distance and electricity
        double luckCost = 0;   ///< damage, gaps and overflows
        double mishapCost = 0; ///< misroutes, and work by locomotive with the delay that it causes
        double rollingS = 0;
        double mishapS = 0;
        double overflowS = 0;
        ReleaseForecast seen{}; ///< its counts, and its duration
    };

    struct Tried {
        Release release{};
        bool anchor = false; ///< a steady speed that keeps the rules; the others that do are reckoned from it
        std::vector<Run> runs{};
    };

    /// A cost of the anchors' runs, as a level and what the hump and the speed add to it.
    struct Trend {
        double level = 0;
        double lowHump = 0;
        double perMps = 0;
        double variance = 0; ///< of the mean of one anchor's runs
    };

    void findAnchors(Hump hump, bool programme);
    void runAll(int anchorRuns, int otherRuns, int threads);
    [[nodiscard]] Trend trendOf(double Run::*cost, double lowHumpPrior) const;
    [[nodiscard]] double trendAt(const Trend& trend, const Release& release) const;
    [[nodiscard]] const Tried& topAnchor(Hump hump) const;
    [[nodiscard]] std::vector<double> excessOf(const Release& programme, double (*figure)(const Run&)) const;
    [[nodiscard]] bool keepsRules(const Release& release) const;
    [[nodiscard]] Run meanRun(const Release& release) const;
    [[nodiscard]] ReleaseForecast forecastOf(const Release& release);
    [[nodiscard]] double delayCost(double humpS);
    [[nodiscard]] double delayHalfWidth(double humpS);
    void chooseBest();

    const Observation& m_observation;
    SortingList m_list;
    int m_ordinal;
    Progress& m_progress;
    int m_futureCount;
    YardFutures m_futures;
    std::vector<double> m_unhindered;
    DelayLadder m_delay;
    std::optional<Release> m_entered;
    std::array<double, 2> m_topMps{}; ///< the fastest steady speed that keeps the rules, by hump
    std::vector<Release> m_programmes;
    std::vector<Tried> m_tried;
    double m_meanMps = 0;
    double m_meanLow = 0;
    double m_usualMishapS = 0;
    Trend m_luck;
    Trend m_mishaps;
    Release m_best;
    std::optional<double> m_bestHumpS;
    double m_leastHumpS = 0;
};

} // namespace hirka
