#pragma once

#include "model/hump/breakup.h"

/// What can be told of a breakup from the sorting list alone, and the speeds that follow from it.
namespace hirka {

/// Why a cut is hard to part from one that goes before it.
enum class Hardship : std::uint8_t {
    ShortCuts,       ///< they leave the crest one soon after the other
    HeavyAfterLight, ///< the better runner gains on the poorer
    LateSwitch,      ///< their ways part far down, where small errors have grown
    Uncoupler,       ///< he has little time to get to its coupling
};

/// What to expect of one cut.
struct CutOutlook {
    Aspect allowed = Aspect::Green;
    bool violation = false;
    bool uncouplerLate = false; ///< if every coupling takes him rather long
    /// The riskiest meeting on a dividing switch with a cut that goes before it, where any could be close.
    std::optional<SwitchInterval> interval{};
    double misrouteChance = 0;
    double closeCallChance = 0;
    bool crowded = false; ///< those chances are more than the station allows

    [[nodiscard]] bool safe() const { return !violation && !uncouplerLate && !crowded; }
};

struct ReleaseOutlook {
    std::vector<CutOutlook> cuts{};
    double firstToLastS = 0; ///< without the stops for no-hump wagons
    int violations = 0;
    int lateUncouplings = 0;
    double misroutes = 0; ///< to expect
    double closeCalls = 0;
    /// No violation, and no more than the allowed risk of a misroute.
    bool keepsRules = true;
};

/// A cut, and the one before it from which it is hard to part.
struct HardPair {
    int leader = 0;
    int follower = 0;
    int position = 0; ///< of the dividing switch
    Hardship hardship = Hardship::ShortCuts;
    double fromMps = 0; ///< the steady speed from which it is unsafe
};

/// Such as "Cuts 3 and 4 are short, and leave the crest one soon after the other."
Text describe(const HardPair& pair);

struct AdvisedProgramme {
    Release release{};
    ReleaseOutlook outlook{};
};

/// A train as a dispatcher knows it before its breakup. No true w0 has any bearing on its answers, and any
/// thread may ask. `equipment` must outlive it.
class SortingList {
public:
    /// Throws InputError for a bad train or weather.
    SortingList(const Equipment& equipment, const Train& train, const SortingPark& park,
                const Weather& weather, std::vector<RetarderOutage> outages = {});

    /// With its cuts as they will be uncoupled.
    [[nodiscard]] const Train& train() const { return m_train; }
    /// Takes about a millisecond. Throws InputError for a bad speed.
    [[nodiscard]] ReleaseOutlook outlook(const Release& release) const;
    /// Those that give trouble first as a steady speed rises: before it is halfway from yellow-green to
    /// green.
    [[nodiscard]] std::vector<HardPair> hardPairs(Hump hump) const;
    /// Why a cut is crowded, or its uncoupler late, in the outlook of a release at `speedMps`.
    [[nodiscard]] HardPair hardPair(int cut, const CutOutlook& outlook, double speedMps) const;
    /// Each cut as fast as is safe; where even the least speed is not, at that.
    [[nodiscard]] AdvisedProgramme advisedProgramme(Hump hump) const;
    /// The fastest single speed with no violation that is no riskier than `programme`, or than the station
    /// allows.
    [[nodiscard]] Release fastestSteady(const AdvisedProgramme& programme) const;

private:
    /// `topsMps`, if given, gets the highest speed that the train reaches for each cut.
    ReleaseOutlook foresee(const Release& release, std::vector<double>* topsMps) const;
    [[nodiscard]] double allowedMisroutes() const;

    const Equipment* m_equipment;
    Train m_train;
    std::vector<double> m_roomM; ///< that each cut should find on its track
    Weather m_weather;
    std::vector<RetarderOutage> m_outages;
};

/// The fastest speed of a programme's steps that an aspect allows.
double topSpeedMps(const HumpSignal& signal, Aspect aspect);
/// The same for the aspect under which these wagons may go as one cut.
double topSpeedMps(const HumpSignal& signal, std::span<const Wagon> cut);
/// The same for every cut of a train at once.
double topSteadySpeedMps(const HumpSignal& signal, const Train& train);

} // namespace hirka
