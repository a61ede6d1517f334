#pragma once

#include "model/station/arrival_park.h"
#include "model/station/observation.h"

namespace hirka {

/// Draws when trains that are not announced yet arrive: none after the horizon or the end of the shift, and
/// no more than the list still holds.
class UnannouncedArrivals {
public:
    UnannouncedArrivals(const Observation& observation, double horizonS);

    /// kNever once there are no more.
    double nextS(Random& random);

private:
    const Traffic& m_traffic;
    double m_untilS;
    double m_lastS;
    std::optional<double> m_unheardS; ///< until the first is drawn
    int m_left;
};

/// Puts a train on its arrival track as it was seen.
void restoreTrain(ArrivalPark& park, const Entrant& entrant, const ObservedTrain& seen);

} // namespace hirka
