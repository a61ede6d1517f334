#pragma once

#include "model/hump/yard.h"

#include <array>

namespace hirka {

constexpr int kTopStage = 4;

struct RetarderType {
    std::string name{};
    double energyHeightM = 0; ///< taken by one retarder at stage IV from a wagon of the rated axle load
    double maxEntryMps = 0;
    double airVolumeM3 = 0;
    /// No retarder, but skates laid by hand. They brake by a wagon's own weight, so they take the same
    /// energy height from every wagon and squeeze none out. A stage is then a share of the longest skid.
    bool skates = false;
    double eyeErrorMps = 0; ///< of skates: σ of a cut's speed as the skateman judges it

    bool operator==(const RetarderType&) const = default;
};

/// A type as it is made, with the length over which it brakes.
struct CatalogueRetarder {
    RetarderType type{};
    double lengthM = 0;
    bool forPark = false;
};
/// The thesis's two types, those of a design manual, and last of all skates.
const std::vector<CatalogueRetarder>& retarderCatalogue();

/// Retarders that are out of use or worn: those that a cut for `track` meets at `position` (from 0).
struct RetarderOutage {
    int position = 0;
    int track = 1;
    std::optional<int> retarder{}; ///< which of the position's, from 0; all of them if not given
    double forceShare = 0;         ///< that is left; above 0 they are worn, but still in use

    [[nodiscard]] bool worn() const { return forceShare > 0; }
    bool operator==(const RetarderOutage&) const = default;
};

/// One sentence, such as "Braking position 2 on the way to track 9 is out of use."
Text describe(const RetarderOutage& outage);

/// The retarders that a cut for `track` meets at `position` (from 0).
struct RetarderPlace {
    int position = 0;
    int track = 1;
    std::optional<int> retarder{}; ///< which of the position's, from 0; all of them if not given

    bool operator==(const RetarderPlace&) const = default;
};

/// Unless a sound yard has them. Each fault's key is `keyStem` and the member's name.
std::vector<Fault> placeFaults(const RetarderPlace& place, const Yard& yard, const std::string& keyStem);

/// Retarders of another type than the rest of their position.
struct OwnRetarder {
    RetarderPlace place{};
    RetarderType type{};

    bool operator==(const OwnRetarder&) const = default;
};

/// The retarders and the limits that their control keeps.
struct Retarders {
    std::array<RetarderType, kBrakingPositions> types{
        {{"КНП-5", 1.2, 7, 0.214}, {"КНП-5", 1.2, 7, 0.214}, {"РНЗ-2М", 0.45, 6, 0.029}}};
    std::array<double, kTopStage> stagePressureKgfCm2{1.9, 3.6, 5.4, 6.5};
    std::array<double, kTopStage> stageLeastAxleLoadT{5.0, 9.4, 14.0, 17.8};
    double ratedAxleLoadT = 23;
    double applyS = 0.8;
    double releaseS = 1.0;
    double electricityKwhPerM3 = 0.10;
    /// σ of the exit speed under automatic control. With instruments, the error that control allows for.
    double exitErrorMps = 0.1;
    double couplingMps = 1.39; ///< the speed that control aims at, or just under
    double overspeedMps = 1.5;
    double switchThrowS = 1.0;
    double forceSpread = 0;  ///< σ of the force from cut to cut, as a share of it
    double delaySpreadS = 0; ///< σ of the time to apply or release
    std::vector<OwnRetarder> ownTypes{};

    /// The highest stage that does not squeeze out such an axle; 0 if even the first would.
    [[nodiscard]] int highestStage(double axleLoadT) const;
    /// Force on one axle inside a retarder, in tonnes-force.
    [[nodiscard]] double axleForceTf(int position, int stage, double retarderLengthM) const;
    [[nodiscard]] double axleForceTf(const RetarderType& type, int stage, double retarderLengthM) const;
    [[nodiscard]] double airPerApplicationM3(int position, int stage) const;
    [[nodiscard]] double airPerApplicationM3(const RetarderType& type, int stage) const;
    /// Keeps the park retarders last, when a route of `before` braking positions gives way to one of `after`.
    void refit(int before, int after);
    [[nodiscard]] std::vector<Fault> faults() const;

    bool operator==(const Retarders&) const = default;
};

enum class ControlMode : std::uint8_t {
    Automatic,
    Timed,  ///< by a plan of stages and times
    Manual, ///< by an operator's commands
};

/// Brake at `stage` for `seconds` from the moment the first axle enters the retarder.
struct TimedBraking {
    int stage = 0;
    double seconds = 0;

    bool operator==(const TimedBraking&) const = default;
};
using CutBraking = std::array<std::array<TimedBraking, kMaxRetardersPerPosition>, kBrakingPositions>;

/// An operator sets the retarders that serve `track` at `position` to `stage`; 0 releases them.
/// It takes effect after the apply or release delay.
struct RetarderCommand {
    double timeS = 0;
    int position = 0;
    int track = 1;
    int stage = 0;

    bool operator==(const RetarderCommand&) const = default;
};

/// Who works each braking position. A command changes nothing before its own time, so a live desk
/// adds the command and runs the breakup again.
struct RetarderControl {
    std::array<ControlMode, kBrakingPositions> modes{};
    std::vector<CutBraking> plan{};          ///< by cut, for Timed positions; a missing cut is unbraked
    std::vector<RetarderCommand> commands{}; ///< in order of time, for Manual positions
    std::vector<RetarderOutage> outages{};
};

} // namespace hirka
