#pragma once

#include <cstdint>

namespace hirka {

/// The reserve hump locomotive.
struct Reserve {
    enum class State : std::uint8_t {
        Away,
        Coming,
        Working,
        Leaving, ///< released, but still with a train or a job
    };

    State state = State::Away;
    double calledS = 0;
    double comesS = 0;
    double paidUntilS = 0; ///< at the least
};

} // namespace hirka
