#pragma once

#include "model/base/fault.h"

#include <array>
#include <optional>
#include <span>

namespace hirka {

enum class WagonType : std::uint8_t { Gondola, Covered, Flat, Tank, Hopper };
constexpr int kWagonTypeCount = 5;

struct Wagon {
    WagonType type = WagonType::Gondola;
    bool plainBearings = false;
    bool noHump = false; ///< may not roll without a locomotive
    int axles = 4;       ///< 4, 6 or 8
    double grossT = 22;
    std::optional<double> w0{}; ///< basic resistance, N/kN; where not known it is drawn by weight
    int track = 1;              ///< the sorting track it is bound for, from 1
    std::uint32_t number = 0;   ///< its 8-digit number, or 0
    bool withCare = false;      ///< to be humped no faster than the yellow signal

    bool operator==(const Wagon&) const = default;
};

constexpr std::array<double, 7> kYawKnotsDeg{0, 10, 20, 30, 50, 70, 90};
using YawTable = std::array<double, kYawKnotsDeg.size()>;

struct WagonSpec {
    double lengthM = 0;
    double baseM = 0; ///< between the centres of the bogies
    double tareT = 0;
    double areaM2 = 0;
    YawTable leadingDrag{};  ///< Cx of the first wagon of a cut
    YawTable trailingDrag{}; ///< Cxx of the others

    bool operator==(const WagonSpec&) const = default;
};

/// The gamma distribution of w0 for wagons lighter than `belowT`.
struct WeightClass {
    double belowT = 0;
    double meanW0 = 0;
    double sigmaW0 = 0;

    bool operator==(const WeightClass&) const = default;
};

std::array<WagonSpec, kWagonTypeCount> standardWagonSpecs();

/// What the physics needs to know of rolling stock. A scenario may change any of it.
struct Stock {
    std::array<WagonSpec, kWagonTypeCount> specs = standardWagonSpecs();
    /// In rising order; the last also serves anything heavier.
    std::vector<WeightClass> weightClasses{
        {28, 1.75, 0.67}, {44, 1.54, 0.59}, {60, 1.40, 0.50}, {72, 1.25, 0.38}, {1000, 1.23, 0.35}};
    double axleSpacingM = 1.85;
    double rotatingMassPerAxleT = 0.42;
    double airCoefficient = 17.8;
    double plainBearingW0 = 0; ///< what plain bearings add to a w0 that is not given, N/kN

    [[nodiscard]] const WagonSpec& spec(WagonType type) const { return specs[static_cast<int>(type)]; }
    [[nodiscard]] double lengthM(const Wagon& wagon) const { return spec(wagon.type).lengthM; }
    [[nodiscard]] double lengthM(std::span<const Wagon> wagons) const;
    [[nodiscard]] const WeightClass& weightClass(double grossT) const;
    [[nodiscard]] double bearingW0(const Wagon& wagon) const
    {
        return wagon.plainBearings ? plainBearingW0 : 0;
    }
    /// The wagon's own w0, or else the mean for its weight and bearings.
    [[nodiscard]] double expectedW0(const Wagon& wagon) const;
    [[nodiscard]] std::vector<Fault> faults() const;

    bool operator==(const Stock&) const = default;
};

constexpr double kMinGrossT = 10;
constexpr double kMaxGrossT = 250;
constexpr double kMaxW0 = 20;

/// What is impossible about a wagon, apart from its track.
std::vector<Fault> wagonFaults(const Wagon& wagon);
double massT(std::span<const Wagon> wagons);
/// "gondola", "covered", "flat", "tank" or "hopper": the name in files and flags.
const char* wagonTypeKey(WagonType type);
Text wagonTypeName(WagonType type);

/// The gondolas by which humps are designed.
enum class Runner : std::uint8_t { VeryPoor, Poor, Good, VeryGood };
struct DesignRunners {
    std::array<double, 4> grossT{22, 25, 70, 85};
    std::array<double, 4> w0{4.5, 4.0, 0.8, 0.5};

    bool operator==(const DesignRunners&) const = default;
};
Wagon designRunner(Runner runner, const DesignRunners& runners = {});
Text runnerName(Runner runner);

} // namespace hirka
