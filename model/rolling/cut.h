#pragma once

#include "model/rolling/terrain.h"
#include "model/rolling/wagon.h"

namespace hirka {

/// Coupled wagons as one rigid body. A wagon without a w0 counts with the mean for its weight.
struct Cut {
    Cut() = default;
    Cut(std::span<const Wagon> wagons, const Stock& stock);

    std::vector<Axle> axles;
    double massT = 0;
    double lengthM = 0;
    double overhangM = 0;   ///< from the front coupler to the first axle
    double meanOffsetM = 0; ///< from the first axle to the centre of mass
    double w0 = 0;
    double reducedGravityMps2 = 0; ///< g′, which allows for the spinning wheels
    double leastAxleLoadT = 0;
    YawTable dragPerTonne{}; ///< air coefficient × Σ Cx·S / mass

    /// From the first axle to the last.
    [[nodiscard]] double wheelbaseM() const { return axles.back().offsetM; }
    /// The mass that takes part in a collision, with the spinning wheels.
    [[nodiscard]] double inertiaT() const;
};

} // namespace hirka
