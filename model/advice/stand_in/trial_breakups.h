#pragma once

#include "model/base/parallel.h"
#include "model/station/observation.h"

namespace hirka {

/// The wagons of one train that are listed for one track.
struct WagonGroup {
    int track = 1;
    int wagons = 0;
    double lengthM = 0;
};

std::vector<WagonGroup> groupsOf(const Train& train, const Stock& stock);

/// What the futures know of the physics, from a few trains broken up in the present weather and with the
/// retarders as they are.
class TrialBreakups {
public:
    /// A train of the station's statistics, to stand for one that is not announced yet.
    struct Usual {
        std::vector<WagonGroup> groups{};
        double wagons = 0;
        double humpS = 0;
    };

    /// Made once and then remembered: the same arguments always give the same.
    static std::shared_ptr<const TrialBreakups> of(const Observation& observation, int threads,
                                                   Progress& progress);

    /// At the advised speeds, with the mean share of stalls, misroutes and missed uncouplings.
    [[nodiscard]] double humpS(const Train& train) const;
    /// The room that a group wastes by stopping short, on a track that is free this far. `luck` is in [0, 1).
    [[nodiscard]] double wastedM(double freeM, double luck) const;
    /// What the low hump adds for each cut in damage, gaps and strays; 0 unless the trials bear it out.
    [[nodiscard]] double lowHumpCostPerCut() const { return m_lowCostPerCut; }
    /// The same in time, by stalls and re-sorting.
    [[nodiscard]] double lowHumpSPerCut() const { return m_lowSPerCut; }
    /// To fetch a few wagons from a wrong track and bring them home.
    [[nodiscard]] const ParkJob& strayJob() const { return m_strayJob; }
    [[nodiscard]] const std::vector<Usual>& usualTrains() const { return m_usual; }

private:
    TrialBreakups(Scenario station, std::vector<RetarderOutage> outages, int threads, Progress& progress);

    [[nodiscard]] double steadyS(const Train& train) const;

    Scenario m_station;
    std::vector<RetarderOutage> m_outages;
    double m_shareOfSteady = 1;
    double m_mishapsS = 0;
    double m_lowCostPerCut = 0;
    double m_lowSPerCut = 0;
    double m_placingS = 0;                      ///< for each no-hump cut
    std::vector<std::vector<double>> m_wastedM; ///< by band of free length, each rising
    ParkJob m_strayJob;
    std::vector<Usual> m_usual;
};

/// The seed of all that the advisor imagines. A shift's own seed is never known to it.
constexpr std::uint64_t kAdvisorSeed = 0x4869726b61;

} // namespace hirka
