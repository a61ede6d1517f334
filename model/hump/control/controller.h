#pragma once

#include "model/hump/park/lots.h"

#include <limits>

/// All that passes between the physics and whoever works the retarders. Places are those of a first axle.
namespace hirka {

struct Body;

constexpr double kNeverS = std::numeric_limits<double>::infinity();

/// Wagons that move or stand as one, during one push.
enum class BodyId : int {};

/// One of the lots that make up a body.
struct BodyMember {
    Lot lot{};
    double behindM = 0; ///< from the body's front to the lot's
};

/// Wagons, or a skate, on the track for which a cut is bound.
struct SeenWagons {
    BodyId body{};
    double frontM = 0;
    double lengthM = 0;
    bool moving = false;
    double overhangM = 0; ///< this and the next, of those that move
    double inertiaT = 0;
};

/// What control learns of a cut at one moment.
struct Reading {
    double timeS = 0;
    BodyId body{};
    int cut = 0; ///< the leading one, where several have joined
    std::span<const BodyMember> members{};
    int track = 1;
    int position = 0;
    int retarder = 0; ///< that it enters or leaves
    int stage = 0;    ///< at which the position's retarders stand
    double atM = 0;
    double speedMps = 0;
    std::span<const SeenWagons> ahead{}; ///< from the far end; given as it comes to the park retarders
    const Body* truth = nullptr;         ///< null where control sees by instruments
};

/// Sets retarders to a stage, after their delay, for whatever is inside them or comes.
struct RetarderSetting {
    double timeS = 0;
    RetarderPlace place{};
    int stage = 0;
};

/// Brakes one cut alone in the retarder that it enters, with no delay.
struct Hold {
    int stage = 0;
    double untilS = kNeverS;
};

struct Commands {
    std::vector<RetarderSetting> settings{};
    std::optional<Hold> hold{};
    std::optional<double> doseM{}; ///< the energy height after which the holds of this position let go
    std::optional<double> lookAgainS{};
    /// These two are only noted.
    std::optional<double> wantedMps{};
    std::optional<double> measuredW0{};
};

/// How the commands for a position reach its cuts.
enum class Actuation : std::uint8_t { Dose, TimedHold, Setting };

/// Gets readings and returns commands.
class Controller {
public:
    virtual ~Controller() = default;

    [[nodiscard]] virtual Actuation actuation() const = 0;
    /// Before the first cut.
    virtual Commands start() { return {}; }
    /// The first axle comes to a retarder.
    virtual Commands enter(const Reading& /*reading*/) { return {}; }
    /// At the time that it asked for.
    virtual Commands look(const Reading& /*reading*/) { return {}; }
    /// The last axle is out of a retarder.
    virtual Commands leave(const Reading& /*reading*/) { return {}; }
};

} // namespace hirka
