#pragma once

#include "model/rolling/wagon.h"

/// What the dispatcher must keep to at a working hump, and the people and instruments that work it.
namespace hirka {

enum class Aspect : std::uint8_t { Red, Yellow, YellowGreen, Green, DrawBack };

Text aspectName(Aspect aspect);

/// The dispatcher's order while a train is on the hump.
struct SignalChange {
    double timeS = 0;
    /// For every cut that is left. 0 stops the train, and none returns to the speeds of its release.
    std::optional<double> speedMps{};

    [[nodiscard]] bool stops() const { return speedMps == 0.0; }
    bool operator==(const SignalChange&) const = default;
};

/// What the changes so far tell the driver, beyond the speed of each cut.
struct SignalOrder {
    std::optional<double> speedMps{}; ///< for every cut
    bool stop = false;

    bool operator==(const SignalOrder&) const = default;
};

/// The hump signal with the station's three set speeds (table 2.11 of the thesis).
struct HumpSignal {
    bool inUse = false;
    double greenKmh = 9;
    double yellowGreenKmh = 6;
    double yellowKmh = 4;
    bool holdSingleWagons = true; ///< to yellow-green
    bool holdWithCare = true;     ///< to yellow
    double longestStopMin = 5;    ///< a stopped train goes on after this, if no signal comes sooner

    /// 0 for the aspects that do not allow humping.
    [[nodiscard]] double speedMps(Aspect aspect) const;
    /// The slowest aspect that allows this speed; green for any above it too.
    [[nodiscard]] Aspect aspectFor(double speedMps) const;
    /// The fastest aspect under which these wagons may be released as one cut.
    [[nodiscard]] Aspect allowed(std::span<const Wagon> cut) const;
    /// Never, where no signal is in use.
    [[nodiscard]] bool forbids(std::span<const Wagon> cut, double speedMps) const;
    [[nodiscard]] SignalOrder orderAt(std::span<const SignalChange> changes, double timeS) const;
    [[nodiscard]] std::vector<Fault> faults() const;

    bool operator==(const HumpSignal&) const = default;
};

struct Safety {
    double closeCallS = 3; ///< a shorter interval on a dividing switch is a close call
    bool listCloseCalls = false;
    double allowedMisrouteRisk = 1; ///< of each cut, that advice may run
    int longestCutWagons = 200;

    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const Safety&) const = default;
};

/// Uncoupling by hand.
struct Uncoupling {
    bool byHand = false;
    double reachM = 30; ///< before the place where a coupling stretches
    double workS = 3;
    double workSigmaS = 1;
    double walkMps = 1.4;
    /// Couplings that stretch further than this before the crest, as long cuts' do, fall to a second
    /// uncoupler. With 0 there is none.
    double secondFromM = 0;

    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const Uncoupling&) const = default;
};

/// What automatic control sees by. Where none are in use it knows every cut exactly.
struct Instruments {
    bool inUse = false;
    double radarErrorMps = 0.08; ///< σ of each reading
    double fillErrorM = 10;      ///< σ of the place of wagons on a sorting track

    [[nodiscard]] std::vector<Fault> faults() const;
    bool operator==(const Instruments&) const = default;
};

} // namespace hirka
