#pragma once

#include "model/lab/comparison.h"

/// What the lab's charts draw of a comparison.
namespace hirka {

struct TracePoint {
    double timeS = 0;
    double atM = 0; ///< the cut's centre of mass, from the crest
    double speedMps = 0;
    /// The height of the rail under the cut above the design point, plus v²/2g′.
    double energyHeightM = 0;
};

/// A cut's way from the train to rest.
std::vector<TracePoint> cutTrace(const HumpComparison& comparison, Hump hump, int cut);
/// The height of the rail above the design point.
double railHeightM(const Route& route, double atM);

/// Intervals on the dividing switches between cuts that follow each other, as the thesis counts them.
std::vector<double> neighbourIntervalsS(const BreakupResult& breakup);
/// Of the cuts that reached standing wagons.
std::vector<double> couplingSpeedsMps(const BreakupResult& breakup);

} // namespace hirka
