#pragma once

#include <cstdint>
#include <vector>

namespace hirka {

/// Wagons that came in one train for one destination.
struct Consignment {
    int train = -1; ///< its ordinal; -1 for those in the park at the start, whose times are 0
    int destination = 0;
    int wagons = 0;
    double arrivalS = 0;
    double humpedS = 0;
};

/// An outbound train, from the order to remove it to its departure.
struct Removal {
    enum class Stage : std::uint8_t { Queued, Forming, Moving, Preparing, WaitingForPath, Departed };

    int track = 1;
    int wagons = 0;
    int destination = 0;
    std::vector<Consignment> consignments{};
    int departureTrack = 0; ///< from 1
    double startS = 0;      ///< a formation locomotive begins to finish it
    double leftS = 0;       ///< it leaves its sorting track
    double parkedS = 0;     ///< it stands on its departure track
    double readyS = 0;
    double departureS = 0;

    [[nodiscard]] Stage stageAt(double timeS) const
    {
        int passed = 0;
        for (const double atS : {startS, leftS, parkedS, readyS, departureS})
            passed += atS <= timeS ? 1 : 0;
        return static_cast<Stage>(passed);
    }
};

} // namespace hirka
