#pragma once

#include "model/base/fault.h"

namespace hirka {

struct Weather {
    double temperatureC = -10;
    double windMps = 0;
    double windAngleDeg = 0; ///< 0 is a head wind, 180 a tail wind
    double snowW = 0;        ///< resistance of snow and frost past braking position 2, N/kN

    /// Negative in a tail wind.
    [[nodiscard]] double headWindMps() const;
    [[nodiscard]] double crossWindMps() const;
    [[nodiscard]] std::vector<Fault> faults() const;

    bool operator==(const Weather&) const = default;
};

} // namespace hirka
